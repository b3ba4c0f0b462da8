"""The findings that came and went between two runs of the checks."""

from collections.abc import Iterator
from typing import NamedTuple

from ontologic.services.checks.baseline import earlier_findings
from ontologic.services.checks.findings import Finding
from ontologic.services.checks.report import Report


class Turnover(NamedTuple):
    """The findings of only the later run, and those of only the earlier, errors first."""

    came: list[Finding]
    went: list[Finding]


def turnover(earlier: Report, later: Report) -> Turnover:
    """Findings are matched as a baseline matches them, so one that only moves is the same."""
    return Turnover(list(_only_in(later, earlier)), list(_only_in(earlier, later)))


def _only_in(report: Report, other: Report) -> Iterator[Finding]:
    for name, group in report.groups.items():
        known = other.groups.get(name)
        yield from group.where(~earlier_findings(group, known)) if group and known else group
