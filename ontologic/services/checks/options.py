"""The options of a check: everything that decides which findings it reports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ontologic.datalog.symbols import Value
from ontologic.services.checks.catalogue import Catalogue, Selection
from ontologic.services.checks.definition import Check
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


def choose_checks(
    options: CheckOptions, project: Configuration, texts: Mapping[str, str]
) -> Selection:
    """Joins the options, ontologic.toml and a ROBOT profile. The options win.

    Every id is looked up here, before a large ontology is read.
    """
    profile_path = options.profile or project.profile
    profile = (
        read_profile(Path(profile_path), Catalogue(texts)) if profile_path else Profile({}, {})
    )
    queries = (
        dict.fromkeys(map(Path, [*project.sparql, *options.sparql]), "error") | profile.queries
    )
    extra = [replace(sparql_check(path), severity=severity) for path, severity in queries.items()]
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
    if profile_path:
        usual_only = {*profile.checks, *(c.id for c in catalogue.own.values() if c.on_by_default)}
    severities = {configured(name): severity for name, severity in project.severity.items()}
    severities = severities | profile.checks if options.profile else profile.checks | severities
    return Selection(
        catalogue,
        only=only or usual_only,
        enable=enable if only else enable | usual_enable,
        skip=skip | usual_skip - only - enable,
        severities=severities | {catalogue.resolve(n): s for n, s in options.severities.items()},
    )
