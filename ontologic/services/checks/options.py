"""The options of a check: everything that decides which findings it reports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ontologic.datalog.symbols import Value
from ontologic.services.checks.catalogue import Catalogue, Selection
from ontologic.services.checks.definition import Check
from ontologic.services.checks.id_ranges import ID_RANGES
from ontologic.services.checks.profile import Profile, read_profile
from ontologic.services.checks.sparql import sparql_check
from ontologic.services.project.configuration import Configuration, Suppression
from ontologic.services.project.setup import OntologySource
from ontologic.support.errors import UsageError
from ontologic.support.files import File


@dataclass(frozen=True)
class CheckOptions:
    """What the caller asks for. The project's settings fill in the rest."""

    rules: Sequence[File] = ()
    extra: Sequence[Check] = ()
    sparql: Sequence[File] = ()
    profile: File | None = None
    only: Sequence[str] = ()
    enable: Sequence[str] = ()
    skip: Sequence[str] = ()
    severities: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, Value] = field(default_factory=dict)
    inferred: bool | None = None
    relation: str | None = None
    base_iris: Sequence[str] = ()
    include_imports: bool = False
    suppressions: Sequence[Suppression] = ()
    baseline: File | None = None
    write_baseline: File | None = None
    since: OntologySource = None
    hide_since: bool = True  # else that version is only there for rules to see


def choose_checks(
    options: CheckOptions, project: Configuration, texts: Mapping[str, str]
) -> Selection:
    """Joins the options, ontologic.toml and a ROBOT profile. The options win.

    An id is more specific than its group, and wins over it. Every name is looked up here,
    before a large ontology is read.
    """
    profile_path = options.profile or project.profile
    profile = (
        read_profile(Path(profile_path), Catalogue(texts)) if profile_path else Profile({}, {})
    )
    queries = (
        dict.fromkeys(map(Path, [*project.sparql, *options.sparql]), "error") | profile.queries
    )
    with_imports = options.include_imports or project.include_imports
    extra = [
        replace(sparql_check(path, with_imports, path in profile.queries), severity=severity)
        for path, severity in queries.items()
    ]
    catalogue = Catalogue(texts, [*options.extra, *extra])

    def configured(name: str) -> str:
        try:
            return catalogue.resolve(name)
        except UsageError as error:
            raise project.error(name, str(error)) from None

    only, enable, skip = (
        set(map(catalogue.resolve, given)) for given in (options.only, options.enable, options.skip)
    )
    usual_only, usual_enable, usual_skip = (
        set(map(configured, given)) for given in (project.only, project.enable, project.skip)
    )
    if project.id_ranges:
        usual_enable.add(ID_RANGES)
    if profile_path:
        usual_only = {*profile.checks, *(c.id for c in catalogue.own.values() if c.on_by_default)}
    severities = {configured(name): severity for name, severity in project.severity.items()}
    severities = severities | profile.checks if options.profile else profile.checks | severities
    severities |= {catalogue.resolve(name): level for name, level in options.severities.items()}
    if only:
        usual_only = usual_enable = set()

    def skipped(names: set[str], wanted: set[str]) -> set[str]:
        """A skipped group keeps the members that are wanted by id."""
        return set(catalogue.members(names)) - (wanted - names)

    chosen, asked = only or usual_only, only | enable
    usually_skipped = skipped(usual_skip - asked, asked | usual_only | usual_enable)
    usually_skipped -= set(catalogue.members(asked)) - usual_skip
    return Selection(
        catalogue,
        only=set(catalogue.members(chosen)) if chosen else None,
        enable=set(catalogue.members(enable | usual_enable)),
        skip=skipped(skip, asked) | usually_skipped,
        severities=catalogue.by_id(severities),
    )
