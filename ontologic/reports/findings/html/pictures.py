"""What the page needs, beyond the findings themselves, to draw those of built-in checks."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ontologic.datalog.table import Table
from ontologic.ontology.model import NOTHING
from ontologic.reports.findings.html.concepts import suggested_concepts
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_JUSTIFIED = 50  # each takes a run of the reasoner


def picture_data(report: Report, findings: Findings, values: Values) -> dict[str, Any]:
    check = findings.check
    gather = _GATHERERS.get(check.id) if check.built_in else None
    return {"picture": check.id, **gather(report, findings, values)} if gather else {}


def _cycle_edges(report: Report, findings: Findings, values: Values) -> dict[str, Any]:
    name = report.knowledge.hierarchy.predicate_for("is_a")
    table = report.derive([name])[name]
    edges = np.unique(table.codes, axis=0) if len(table) else table.codes.reshape(-1, 2)
    inside = np.isin(edges, findings.named_codes("members")[1]).all(axis=1)
    return {"edges": values.positions(Table(edges[inside], table.symbols).sorted().codes)}


def _justifications(report: Report, findings: Findings, _: Values) -> dict[str, Any]:
    """Root causes come first, so they are the last to go without."""
    from ontologic.services.explanation.explainer import Explainer

    explainer, found = Explainer(report.ontology, report.running), {}
    wanted = findings[: _JUSTIFIED if report.limit is None else report.limit]
    for row, subject in enumerate(wanted.subjects()):
        answer = explainer.explain(subject, NOTHING)
        for justification in answer.justifications:
            found[row] = {
                "unique": answer.unique,
                "axioms": [
                    {"text": printable(each.text), "place": printable(str(each.location))}
                    for each in justification.axioms
                ],
                "steps": [
                    {"text": printable(each.sentence), "axiom": each.axiom}
                    for each in justification.steps
                ],
            }
    return {"justifications": found}


_GATHERERS: dict[str, Callable[[Report, Findings, Values], dict[str, Any]]] = {
    "redundant-is-a": lambda *_: {},
    "missing-is-a": lambda *_: {},
    "cycle": _cycle_edges,
    "non-lattice": partial(suggested_concepts, bounds="bounds"),
    "missing-concept": partial(suggested_concepts, bounds="children"),
    "unsatisfiable": _justifications,
}
