"""The findings that came and went between two runs of the checks."""

from typing import NamedTuple

from ontologic.services.checks.baseline import earlier_findings
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report


class Turnover(NamedTuple):
    """For each check that has any, the findings of only the later run, and of only the earlier."""

    came: list[Findings]
    went: list[Findings]


def turnover(earlier: Report, later: Report) -> Turnover:
    """Findings are matched as a baseline matches them, so one that only moves is the same."""
    return Turnover(_only_in(later, earlier), _only_in(earlier, later))


def _only_in(report: Report, other: Report) -> list[Findings]:
    groups = []
    for name, group in report.groups.items():
        known = other.groups.get(name)
        if group and known and known.check.parameters == group.check.parameters:
            group = group.where(~earlier_findings(group, known))
        if group:
            groups.append(group)
    return groups
