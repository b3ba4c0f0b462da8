"""The checks that are on offer, and the choice among them."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, replace

from ontologic.datalog.language.library import library_checks, library_texts
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.checks.definition import Check
from ontologic.services.checks.headers import FORMAT_GROUPS, checks_in
from ontologic.services.project.severity import SEVERITIES, severity_named
from ontologic.support.errors import RuleError, UsageError, did_you_mean


class Catalogue:
    """Built-in checks and users' own. A user's check replaces a built-in one with the same id."""

    def __init__(self, texts: Mapping[str, str], extra: Iterable[Check] = ()) -> None:
        self.own: dict[str, Check] = {}
        for check in [*(c for file, text in texts.items() for c in checks_in(file, text)), *extra]:
            self._refuse_clash(check)
            self.own[check.id] = check
        self.ids = sorted({*library_checks(), *self.own})

    def __getitem__(self, given: str) -> Check:
        """The check with an id. Of the built-in files, only its own is parsed."""
        name = self.resolve(given)
        if name in self.own:
            return self.own[name]
        file = library_checks()[name]
        return next(c for c in checks_in(file, library_texts()[file], True) if c.id == name)

    def resolve(self, given: str) -> str:
        """The id of a check, which may be spelt with underscores as in ROBOT."""
        name = given if given in self.ids else given.strip().lower().replace("_", "-")
        if name not in self.ids:
            hint = did_you_mean(name, self.ids) or "; see `ontologic rules list`, or give --rules"
            raise UsageError(f"unknown check {given!r}{hint}")
        return name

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
    only: Set[str]
    enable: Set[str]
    skip: Set[str]
    severities: Mapping[str, str]

    def checks_for(self, knowledge: KnowledgeBase) -> list[Check]:
        """The checks to run, at their chosen severities, errors first."""
        named = self.only | self.enable
        candidates = named if self.only else set(self.catalogue.ids)
        chosen = [
            replace(check, severity=severity_named(self.severities.get(check.id, check.severity)))
            for check in map(self.catalogue.__getitem__, candidates - self.skip)
            if check.id in named or _runs_by_default(check, knowledge)
        ]
        return sorted(chosen, key=lambda check: (SEVERITIES.index(check.severity), check.id))


def _runs_by_default(check: Check, knowledge: KnowledgeBase) -> bool:
    if knowledge.hierarchy.relation and check.built_in and not check.within_hierarchy:
        return False
    formats = {each.format for each in knowledge.ontology.documents if not each.imported}
    suited = {each for name in check.formats for each in FORMAT_GROUPS.get(name, (name,))}
    return check.on_by_default and (not suited or bool(suited & formats))
