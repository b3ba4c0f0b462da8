"""The hierarchies that the findings' subjects are in."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ontologic.datalog.table import Table
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report


def hierarchies(report: Report, groups: Sequence[Findings], values: Values) -> dict[str, Any]:
    """Two columns: each subject, and the top or source vocabulary of a hierarchy that has it."""
    if not groups:
        return {"subjects": [], "tops": []}
    table = report.knowledge.run(["member_hierarchy"])["member_hierarchy"]
    rows = table.codes.reshape(-1, 2)
    subjects = np.concatenate([group.table.codes[:, 0] for group in groups])
    rows = Table(rows[np.isin(rows[:, 0], subjects)], table.symbols).sorted().codes
    return {"subjects": values.positions(rows[:, 0]), "tops": values.positions(rows[:, 1])}
