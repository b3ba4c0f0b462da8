"""Runs checks on an ontology, and leaves out the findings that the user has accepted."""

from collections.abc import Sequence
from dataclasses import replace

from ontologic.datalog.joins import Mask
from ontologic.services.checks.baseline import (
    Baseline,
    accepted_findings,
    earlier_findings,
    read_baseline,
    write_baseline,
)
from ontologic.services.checks.blame import Blame
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.evaluation import evaluate_checks
from ontologic.services.checks.id_ranges import evaluate_with_id_ranges
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.checks.ownership import (
    has_terms_under,
    left_to_ignored_imports,
    own_findings,
)
from ontologic.services.checks.repeats import repeated
from ontologic.services.checks.report import Report
from ontologic.services.checks.suppression import suppressed
from ontologic.services.project.configuration import Suppression
from ontologic.services.project.setup import OntologySource, Setup
from ontologic.services.project.severity import SEVERITIES
from ontologic.support.errors import UsageError


def check(setup: Setup, source: OntologySource, options: CheckOptions) -> Report:
    """The findings of the chosen checks, less those that are imported, suppressed or accepted."""
    monitor, project = setup.monitor, setup.project
    if options.write_baseline and options.since is not None:
        raise UsageError("a baseline holds all findings, so --write-baseline cannot take --since")
    with monitor.phase("compile"):
        texts = setup.rule_texts(options.rules)
        selection = choose_checks(options, project, texts)
    catalogue = selection.catalogue
    if texts and all(each.rows for each in catalogue.own.values()):
        monitor.warn("the rule files hold no check; put `%! check: ID` above a rule to make one")
    suppressions = [
        _with_known_rule(each, catalogue) for each in [*project.suppressions, *options.suppressions]
    ]
    baseline = options.baseline or project.baseline
    accepted = read_baseline(baseline) if baseline and not options.write_baseline else None

    hierarchy = setup.hierarchy(options.inferred, options.relation)
    knowledge = setup.knowledge(source, hierarchy, texts, options.parameters)
    if options.since is not None:
        knowledge = replace(knowledge, earlier=setup.load(options.since))
    checks = selection.checks_for(knowledge)
    is_stored = any(each.stored and each.format == "rf2" for each in knowledge.ontology.documents)
    if is_stored and any("snomed" in c.groups and c.id != "released-is-a" for c in checks):
        monitor.warn(
            "a store does not hold the rows of an RF2 release, so of the group snomed only"
            " released-is-a can find anything; check the release itself"
        )
    report = evaluate_with_id_ranges(knowledge, checks, project.id_ranges)
    report.left_out = selection.left_out(knowledge)
    earlier = None
    if knowledge.earlier and options.hide_since:
        # It is its own earlier version, so a check of changes finds none.
        quiet = [replace(each, warning=None) for each in checks]
        earlier = evaluate_checks(replace(knowledge, ontology=knowledge.earlier), quiet)

    base_iris = options.base_iris or project.base_iri
    with monitor.phase("write"):
        _hide_suppressed(report, suppressions, catalogue)
        if not project.is_covered_by(each.path for each in report.ontology.documents):
            report.stale_suppressions.clear()  # they may be about the files that were left out
        if not (options.include_imports or project.include_imports):
            _hide_imported(report, base_iris)
            report.may_suggest_base = not base_iris
        if accepted:
            report.baseline = str(baseline)
            _hide_accepted(report, accepted)
        for name, group in earlier.groups.items() if earlier is not None else ():
            _hide(report, name, earlier_findings(report.groups[name], group), "since")
        if options.write_baseline:
            write_baseline(options.write_baseline, report.groups.values())
        else:
            _hide_repeats(report)
    with monitor.phase("reason"):
        blame = Blame(knowledge, base_iris)
        report.groups = {name: blame.added_to(group) for name, group in report.groups.items()}
    return report


def _with_known_rule(suppression: Suppression, catalogue: Catalogue) -> Suppression:
    try:
        return suppression._replace(rule=catalogue.resolve(suppression.rule))
    except UsageError as error:
        raise UsageError(f"{suppression.where or 'a suppression'}: {error}") from None


def _hide(report: Report, name: str, hidden: Mask, cause: str) -> None:
    report.hidden[cause] += int(hidden.sum())
    report.groups[name] = report.groups[name].where(~hidden)


def _hide_suppressed(
    report: Report, suppressions: Sequence[Suppression], catalogue: Catalogue
) -> None:
    """A suppression is stale if all of its checks ran, and it matches a finding of none."""
    members = {rule: catalogue.members([rule]) for rule in {each.rule for each in suppressions}}
    used: set[Suppression] = set()
    for name, group in report.groups.items():
        if own := [each for each in suppressions if name in members[each.rule]]:
            hidden, unmatched = suppressed(group, own)
            used |= {*own} - {*unmatched}
            _hide(report, name, hidden, "suppressed")
    report.stale_suppressions += [
        each
        for each in suppressions
        if each not in used and report.groups.keys() >= {*members[each.rule]}
    ]


def _hide_imported(report: Report, base_iris: Sequence[str]) -> None:
    # A misspelt base would hide every finding, and the run would pass.
    if base_iris and not has_terms_under(report.ontology, base_iris):
        raise UsageError(f"no term has an IRI that starts with {' or '.join(base_iris)}")
    if base_iris or any(document.imported for document in report.ontology.documents):
        for name, group in report.groups.items():
            if len(group):
                _hide(report, name, ~own_findings(group, base_iris), "imported")
    for name, group in report.groups.items():
        if (left := left_to_ignored_imports(group, base_iris)).any():
            _hide(report, name, left, "ignored_imports")


def _hide_accepted(report: Report, baseline: Baseline) -> None:
    for name, group in report.groups.items():
        if name in baseline.findings:
            known, gone = accepted_findings(group, baseline.findings[name])
            report.gone_from_baseline += gone
            _hide(report, name, known, "baseline")
        if baseline.predates(group.check) and not group.check.fault:
            report.later_checks.add(name)


def _hide_repeats(report: Report) -> None:
    """A finding gives way only to one that counts as much, so no exit status depends on this."""
    groups = report.groups

    def weight(name: str) -> tuple[bool, int]:
        return name not in report.later_checks, -SEVERITIES.index(groups[name].check.severity)

    for name in groups:
        for other, arguments in groups[name].check.repeats:
            if groups[name] and groups.get(other) and weight(other) >= weight(name):
                _hide(report, name, repeated(groups[name], arguments, groups[other]), "repeated")
