"""Joins the command line, ontologic.toml and a ROBOT profile into the options of one run."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ontologic.datalog.symbols import Value
from ontologic.knowledge.rules import read_rule_files
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.configuration import Configuration
from ontologic.services.checks.definition import Check
from ontologic.services.checks.options import CheckOptions
from ontologic.services.checks.profile import Profile, read_profile
from ontologic.support.errors import UsageError


class Flags(NamedTuple):
    """What the command line says. `rules` includes the configured ones."""

    rules: Sequence[str]
    only: Sequence[str]
    enable: Sequence[str]
    skip: Sequence[str]
    parameters: Mapping[str, Value]
    relation: str | None
    base_iris: Sequence[str]
    include_imports: bool
    baseline: Path | None
    inferred: bool | None
    sparql: Sequence[str]
    profile: Path | None


def check_options(flags: Flags, project: Configuration) -> CheckOptions:
    """Flags win over the file. Every id is looked up here, before a large ontology is read."""
    texts = read_rule_files(flags.rules)
    profile_path = flags.profile or project.profile
    profile = Profile({}, {})
    if profile_path:
        profile = read_profile(Path(profile_path), Catalogue(texts))
    queries = dict.fromkeys(map(Path, [*project.sparql, *flags.sparql]), "error") | profile.queries
    extra = [_query_check(path, severity) for path, severity in queries.items()]
    catalogue = Catalogue(texts, extra)

    def configured(name: str) -> str:
        try:
            return catalogue.resolve(name)
        except UsageError as error:
            raise project.error(name, str(error)) from None

    only, enable, skip = (
        list(map(catalogue.resolve, given)) for given in (flags.only, flags.enable, flags.skip)
    )
    usual_only, usual_enable, usual_skip = (
        list(map(configured, given)) for given in (project.only, project.enable, project.skip)
    )
    if profile_path:
        usual_only = [*profile.checks, *(c.id for c in catalogue.own.values() if c.on_by_default)]
    severities = {configured(name): severity for name, severity in project.severity.items()}
    return CheckOptions(
        rules=flags.rules,
        extra=extra,
        only=only or usual_only,
        enable=enable if only else enable + usual_enable,
        skip=skip + [name for name in usual_skip if name not in only + enable],
        severities=severities | profile.checks if flags.profile else profile.checks | severities,
        parameters={**project.parameters, **flags.parameters},
        inferred=project.inferred and not flags.relation
        if flags.inferred is None
        else flags.inferred,
        relation=flags.relation,
        base_iris=flags.base_iris or project.base_iri,
        include_imports=flags.include_imports or project.include_imports,
        suppressions=project.suppressions,
        baseline=flags.baseline or project.baseline,
    )


def is_whole_project(files: Sequence[str], project: Configuration) -> bool:
    """Only then can a suppression that matches nothing be called stale."""
    given = {Path(file).resolve() for file in files}
    return all(Path(file).resolve() in given for file in project.inputs)


def _query_check(path: Path, severity: str) -> Check:
    from ontologic.services.checks.sparql import sparql_check

    return replace(sparql_check(path), severity=severity)
