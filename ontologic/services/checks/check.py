"""Runs checks on an ontology, and leaves out the findings that the user has accepted."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ontologic.datalog.joins import Mask
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Value
from ontologic.knowledge.base import (
    Derivation,
    File,
    OntologySource,
    as_list,
    as_ontology,
    library_run,
)
from ontologic.knowledge.rules import read_rule_files
from ontologic.ontology.model import Ontology
from ontologic.services.checks.baseline import accepted_findings, earlier_findings, read_baseline
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.definition import Check
from ontologic.services.checks.evaluation import evaluate_checks
from ontologic.services.checks.options import CheckOptions, Suppression
from ontologic.services.checks.ownership import has_terms_under, own_findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.suppression import suppressed
from ontologic.support.errors import UsageError


def check(
    ontology: OntologySource,
    *,
    only: str | Iterable[str] = (),
    enable: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    rules: File | Iterable[File] = (),
    extra: Sequence[Check] = (),
    severities: Mapping[str, str] | None = None,
    parameters: Mapping[str, Value] | None = None,
    inferred: bool = False,
    relation: str | None = None,
    base_iris: str | Iterable[str] = (),
    include_imports: bool = False,
    suppressions: Iterable[tuple[str, str, str]] = (),
    baseline: File | None = None,
    since: OntologySource | None = None,
    engine: str | None = None,
    jobs: int | None = None,
) -> Report:
    """Audit an ontology, or the files that hold one. The options are those of the command.

    A suppression is a check's id, a term and a reason.
    """
    options = CheckOptions(
        rules=as_list(rules),
        extra=extra,
        only=as_list(only),
        enable=as_list(enable),
        skip=as_list(skip),
        severities=severities or {},
        parameters=parameters or {},
        inferred=inferred,
        relation=relation,
        base_iris=as_list(base_iris),
        include_imports=include_imports,
        suppressions=[Suppression(*each) for each in suppressions],
        baseline=baseline,
        since=None if since is None else as_ontology(since),
    )
    running = library_run(engine, jobs)
    return run_checks(as_ontology(ontology), options, running)


def run_checks(ontology: Ontology, options: CheckOptions, running: RunOptions) -> Report:
    monitor = running.monitor
    with monitor.phase("compile"):
        texts = read_rule_files(options.rules)
        catalogue = Catalogue(texts, options.extra)
        checks = catalogue.select(options, ontology)
    if texts and all(each.rows for each in catalogue.own.values()):
        monitor.warn("the rule files hold no check; put `%! check: ID` above a rule to make one")
    suppressions = [_with_known_rule(each, catalogue) for each in options.suppressions]
    accepted = read_baseline(options.baseline) if options.baseline else {}
    derivation = Derivation(
        ontology, running, texts, options.parameters, options.inferred, options.relation
    )
    report = evaluate_checks(derivation, checks)
    earlier = None
    if options.since is not None:
        earlier = evaluate_checks(replace(derivation, ontology=options.since), checks)
    with monitor.phase("write"):
        _hide_suppressed(report, suppressions)
        if not options.include_imports:
            _hide_imported(report, options.base_iris)
        for name in report.groups.keys() & accepted.keys():
            known, gone = accepted_findings(report.groups[name], accepted[name])
            report.gone_from_baseline += gone
            _hide(report, name, known, "baseline")
        for name, group in earlier.groups.items() if earlier is not None else ():
            _hide(report, name, earlier_findings(report.groups[name], group), "since")
    return report


def _with_known_rule(suppression: Suppression, catalogue: Catalogue) -> Suppression:
    try:
        return suppression._replace(rule=catalogue.resolve(suppression.rule))
    except UsageError as error:
        raise UsageError(f"{suppression.where or 'a suppression'}: {error}") from None


def _hide(report: Report, name: str, hidden: Mask, cause: str) -> None:
    report.hidden[cause] += int(hidden.sum())
    report.groups[name] = report.groups[name].where(~hidden)


def _hide_suppressed(report: Report, suppressions: Sequence[Suppression]) -> None:
    for name, group in report.groups.items():
        if own := [each for each in suppressions if each.rule == name]:
            hidden, stale = suppressed(group, own)
            report.stale_suppressions += stale
            _hide(report, name, hidden, "suppressed")


def _hide_imported(report: Report, base_iris: Sequence[str]) -> None:
    # A misspelt base would hide every finding, and the run would pass.
    if base_iris and not has_terms_under(report.ontology, base_iris):
        raise UsageError(f"no term has an IRI that starts with {' or '.join(base_iris)}")
    if base_iris or any(document.imported for document in report.ontology.documents):
        for name, group in report.groups.items():
            if len(group):
                _hide(report, name, ~own_findings(group, base_iris), "imported")
