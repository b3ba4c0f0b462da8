"""The outcome of a run of checks: what every output format receives."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.ontology.model import Ontology
from ontologic.services.checks.findings import Finding, Findings
from ontologic.services.checks.linking import link_checks
from ontologic.services.checks.umls_sources import source_summary
from ontologic.services.project.configuration import Suppression
from ontologic.services.project.severity import SEVERITIES, severity_named
from ontologic.support.tabular import SHOWN_ROWS, Columns, data_frame, html_table

if TYPE_CHECKING:
    from pandas import DataFrame

_SHORT_REPORT = 24


@dataclass(eq=False, repr=False)
class Report:
    """The outcome of `check`. Iterating gives each Finding, errors first.

    `groups` has the findings of each check that ran, whether or not there are any.
    """

    knowledge: KnowledgeBase
    groups: dict[str, Findings]
    sizes: dict[str, int]
    source_sizes: Table | None = None
    hidden: Counter[str] = field(default_factory=Counter)  # by cause
    stale_suppressions: list[Suppression] = field(default_factory=list)
    gone_from_baseline: int = 0
    baseline: str | None = None  # its file
    later_checks: set[str] = field(default_factory=set)  # newer than the baseline, so never failing
    left_out: list[str] = field(default_factory=list)  # the checks that are for other formats
    limit: int | None = None  # findings to write for each check; None leaves it to the format
    lists_info: bool = False  # whether a terminal lists info findings, or only counts them
    may_suggest_base: bool = False  # the user has not said which terms to report on

    def __len__(self) -> int:
        return sum(map(len, self.groups.values()))

    def __iter__(self) -> Iterator[Finding]:
        for group in self.groups.values():
            yield from group

    def __repr__(self) -> str:
        return f"<Report of {len(self)} findings from {len(self.groups)} checks>"

    def _repr_html_(self) -> str:
        counts = ", ".join(f"{severity}: {self.count(severity):,}" for severity in SEVERITIES)
        few = _columns(part for _, part in self.shown(min(self.few(), SHOWN_ROWS)))
        return html_table(f"{repr(self)[1:-1]} ({counts})", few, len(self), self.caveat)

    def to_pandas(self) -> "DataFrame":
        """The findings as a data frame, errors first."""
        return data_frame(_columns(self.groups.values()), self.caveat)

    @property
    def derivation(self) -> KnowledgeBase:
        """A released name for `knowledge`."""
        return self.knowledge

    @property
    def ontology(self) -> Ontology:
        return self.knowledge.ontology

    @property
    def running(self) -> RunOptions:
        return self.knowledge.options

    @property
    def inferred(self) -> bool:
        return self.knowledge.hierarchy.inferred

    @cached_property
    def findings(self) -> list[Finding]:
        return list(self)

    @property
    def summary(self) -> dict[str, Any]:
        summary: dict[str, Any] = {
            **self.sizes,
            "findings": {name: len(group) for name, group in self.groups.items()},
            "severities": {severity: self.count(severity) for severity in SEVERITIES},
            "hidden": dict(+self.hidden),
            "stale_suppressions": [
                {"rule": each.rule, "term": each.term, "reason": each.reason}
                for each in self.stale_suppressions
            ],
        }
        if self.left_out:
            summary["left_out_for_format"] = self.left_out
        if later := self.later_findings:
            summary["later_than_baseline"] = later
        if beyond_logic := self.knowledge.coverage.beyond_logic:
            summary["beyond_logic"] = beyond_logic
        if self.caveat:
            summary["caveat"] = self.caveat
        if self.source_sizes is not None:
            summary["sources"] = source_summary(self.source_sizes, self.groups.values())
        return summary

    @property
    def later_findings(self) -> dict[str, int]:
        """How many findings each of the `later_checks` has, if it has any."""
        return {n: len(each) for n, each in self.groups.items() if each and n in self.later_checks}

    @property
    def caveat(self) -> str:
        """Why the findings may be incomplete, or "" if they are not."""
        return caveat_of(self.knowledge)

    def count(self, severity: str) -> int:
        return sum(len(each) for each in self.groups.values() if each.check.severity == severity)

    def fails(self, fail_on: str = "error") -> bool:
        """Whether there is a finding of this severity or a worse one, `later_checks` aside."""
        failing = SEVERITIES[: SEVERITIES.index(severity_named(fail_on)) + 1]
        gating = (group for name, group in self.groups.items() if name not in self.later_checks)
        return any(len(group) for group in gating if group.check.severity in failing)

    def derive(self, predicates: Iterable[str]) -> dict[str, Table]:
        """Further built-in predicates, over the same hierarchy as the checks."""
        return self.knowledge.run(predicates)

    def explain(self) -> None:
        """Give a proof to the findings that a reader is shown: a few of each check, or `limit`."""
        from ontologic.services.proofs.build import prove

        shown = [part for _, part in self.shown(self.few()) if part.check.predicate]
        knowledge = self.knowledge
        program, checks = link_checks(
            knowledge, [replace(part.check, details=(), rank=None) for part in shown]
        )
        predicates = {check.id: check.predicate for check in checks}
        rows = [(part, row) for part in shown for row in part.table]
        if goals := [(predicates[part.check.id], row) for part, row in rows]:
            proofs = prove(knowledge, program, goals)
            for (part, row), proof in zip(rows, proofs, strict=True):
                part.proofs[row] = proof.lines() if proof else []

    def few(self, groups: Sequence[Findings] | None = None) -> int:
        """How many findings of each check, or of each of these groups, fit a screen or two."""
        sizes = [len(each) for each in (self.groups.values() if groups is None else groups) if each]
        if sum(sizes) <= _SHORT_REPORT:
            return _SHORT_REPORT
        return max(2, min(5, _SHORT_REPORT // len(sizes)))

    def shown(self, default: int | None = None) -> Iterator[tuple[Findings, Findings]]:
        """For each check that found anything, all its findings and those to write."""
        limit = default if self.limit is None else self.limit
        for group in filter(None, self.groups.values()):
            yield group, group if limit is None or limit >= len(group) else group.first(limit)


def _columns(groups: Iterable[Findings]) -> Columns:
    names = "rule", "severity", "subject", "label", "message", "file", "line"
    columns: dict[str, list[Any]] = {name: [] for name in names}
    for group in filter(None, groups):
        fields: list[list[Any]] = [[group.check.id] * len(group)]
        fields += [group.check.severity] * len(group), group.subjects(), group.labels()
        fields += group.messages(), *group.locations()
        for name, values in zip(names, fields, strict=True):
            columns[name] += values
    return columns
