"""The checks that are on offer, and the choice among them."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, replace

from ontologic.datalog.language.library import (
    Listing,
    library_checks,
    library_groups,
    library_texts,
)
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check
from ontologic.services.checks.headers import FORMAT_GROUPS, checks_in
from ontologic.services.project.severity import SEVERITIES, severity_named
from ontologic.support.errors import RuleError, UsageError, did_you_mean


class Catalogue:
    """Built-in checks and users' own, and the groups that they form.

    A user's check replaces a built-in one with the same id, and takes its place in its groups.
    """

    def __init__(self, texts: Mapping[str, str], extra: Iterable[Check] = ()) -> None:
        self.own: dict[str, Check] = {}
        for check in [*(c for file, text in texts.items() for c in checks_in(file, text)), *extra]:
            self._refuse_clash(check)
            inherited = [name for name, ids in library_groups().items() if check.id in ids]
            self.own[check.id] = replace(check, groups=tuple(sorted({*inherited, *check.groups})))
        self.ids = sorted({*library_checks(), *self.own})
        self._parsed: dict[str, Check] = {}
        self.groups = {name: set(ids) for name, ids in library_groups().items()}
        for check in self.own.values():
            for name in check.groups:
                self.groups.setdefault(name, set()).add(check.id)

    def __getitem__(self, given: str) -> Check:
        """The check with an id. Of the built-in files, only its own is parsed."""
        name = self.resolve(given)
        if name not in self.ids:
            raise UsageError(f"{name} is a group, not one check")
        if name in self.own:
            return self.own[name]
        if name not in self._parsed:
            file = library_checks()[name].file
            self._parsed |= {c.id: c for c in checks_in(file, library_texts()[file], True)}
        return self._parsed[name]

    def resolve(self, given: str) -> str:
        """The id of a check or the name of a group. Underscores may stand for hyphens."""
        known = [*self.ids, *self.groups]
        name = given if given in known else given.strip().lower().replace("_", "-")
        if name not in known:
            hint = did_you_mean(name, known) or "; see `ontologic rules list`, or give --rules"
            raise UsageError(f"unknown check {given!r}{hint}")
        return name

    def members(self, names: Iterable[str]) -> list[str]:
        """The ids that some ids and groups stand for. A name that is both is an id."""
        found = (
            [name] if name in self.ids else sorted(self.groups[name])
            for name in map(self.resolve, names)
        )
        return list(dict.fromkeys(each for ids in found for each in ids))

    def by_id(self, settings: Mapping[str, str]) -> dict[str, str]:
        """Settings for ids and groups as one for each id. An id's own wins over its group's."""
        names = sorted(settings, key=self.ids.__contains__)
        return {each: settings[name] for name in names for each in self.members([name])}

    def _refuse_clash(self, check: Check) -> None:
        for other in self.own.values():
            where = f"{check.file}:{check.line}" if check.line else check.file
            if other.id == check.id:
                raise RuleError(f"{where}: the check {check.id} is already in {other.file}")
            if check.predicate and other.predicate == check.predicate:
                raise RuleError(
                    f"{where}: {check.id} and {other.id} ({other.file}:{other.line}) both report "
                    f"{check.predicate}; give each check a predicate of its own"
                )


@dataclass(frozen=True)
class Selection:
    """A choice among the checks of a catalogue, by id."""

    catalogue: Catalogue
    only: Set[str] | None
    enable: Set[str]
    skip: Set[str]
    severities: Mapping[str, str]

    def checks_for(self, knowledge: KnowledgeBase) -> list[Check]:
        """The checks to run, at their chosen severities, errors first."""
        named = {*(self.only or ()), *self.enable}
        candidates = named | (self._usual(knowledge, suited=True) if self.only is None else set())
        checks = [
            check if check.id in named else _as_advice(check, own_formats(knowledge.ontology))
            for check in map(self.catalogue.__getitem__, candidates - self.skip)
            if check.id in named or _runs_by_default(check, knowledge)
        ]
        if not knowledge.earlier:  # a group may name one, which would read much and find nothing
            checks = [check for check in checks if not check.needs_earlier] or checks
        chosen = [
            replace(check, severity=severity_named(self.severities.get(check.id, check.severity)))
            for check in checks
        ]
        return sorted(chosen, key=lambda check: (SEVERITIES.index(check.severity), check.id))

    def left_out(self, knowledge: KnowledgeBase) -> list[str]:
        """The ids of the checks that would have run on another format."""
        ids = self._usual(knowledge, suited=False) if self.only is None else set()
        return sorted(ids - self.enable - self.skip)

    def _usual(self, knowledge: KnowledgeBase, suited: bool) -> set[str]:
        """The checks that are on by default and suit the formats, or do not. None is parsed."""
        formats, own = own_formats(knowledge.ontology), self.catalogue.own
        usual: dict[str, Check | Listing] = {
            name: each
            for name, each in library_checks().items()
            if each.default != ["off"] and name not in own
        }
        usual |= {name: each for name, each in own.items() if each.on_by_default}
        return {name for name, each in usual.items() if _suits(each, formats) == suited}


def own_formats(ontology: Ontology) -> set[str]:
    """The formats of the files that are audited, which imports are not."""
    return {each.format for each in ontology.documents if not each.imported}


def for_other_formats(checks: Iterable[Check], formats: Set[str]) -> list[Check]:
    """The checks that run by default, but on none of some formats."""
    return [check for check in checks if check.on_by_default and not _suits(check, formats)]


def _suits(check: Check | Listing, formats: Set[str]) -> bool:
    suited = _members(check.formats)
    if "rdf" in suited and "obo" not in check.groups:  # a thesaurus is RDF with other conventions
        suited.add("skos")
    return not suited or bool(suited & formats)


def _members(formats: Iterable[str]) -> set[str]:
    return {each for name in formats for each in FORMAT_GROUPS.get(name, (name,))}


def _as_advice(check: Check, formats: Set[str]) -> Check:
    """The check, as a warning at most if it runs only for formats on which it is advisory."""
    advisory = _members(check.advisory)
    is_advice = advisory & formats and not (check.formats and _suits(check, formats - advisory))
    return replace(check, severity="warning") if is_advice and check.severity == "error" else check


def _runs_by_default(check: Check, knowledge: KnowledgeBase) -> bool:
    if knowledge.hierarchy.relation and check.built_in and not check.within_hierarchy:
        return False
    return bool(knowledge.earlier) or not check.needs_earlier
