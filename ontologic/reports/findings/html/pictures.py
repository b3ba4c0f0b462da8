"""What the page needs, beyond the findings themselves, to draw their pictures."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ontologic.datalog.table import Table
from ontologic.ontology.model import NOTHING, THING
from ontologic.reports.findings.html.concepts import suggested_concepts
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_JUSTIFIED = 50  # each takes a run of the reasoner


def picture_data(report: Report, findings: Findings, values: Values) -> dict[str, Any]:
    """The picture that the check's header declares, with the data that its kind needs."""
    if not (picture := findings.check.picture):
        return {}
    gather = _GATHERERS.get(picture.kind)
    gathered = gather(report, findings, values, *picture.arguments) if gather else {}
    return {"picture": picture._asdict(), **gathered}


def _cycle_edges(
    report: Report, findings: Findings, values: Values, members: str
) -> dict[str, Any]:
    table = report.knowledge.run(["is_a"])["is_a"]
    edges = np.unique(table.codes.reshape(-1, 2), axis=0)
    inside = np.isin(edges, findings.named_codes(members)[1]).all(axis=1)
    return {"edges": values.positions(Table(edges[inside], table.symbols).sorted().codes)}


def _justifications(report: Report, findings: Findings, _: Values, variable: str) -> dict[str, Any]:
    """Why the classes of the first findings are unsatisfiable, by the finding's row."""
    from ontologic.services.explanation.explainer import Explainer, Search

    explainer, found = Explainer(report.knowledge), {}
    wanted = findings[: _JUSTIFIED if report.limit is None else report.limit]
    classes = {THING, *findings.facts.table("class").column(0)}
    for row, subject in enumerate(
        findings.facts.symbols.decode_all(wanted.named_codes(variable)[1])
    ):
        if not isinstance(subject, str) or subject not in classes:
            continue
        answer = explainer.answer(subject, NOTHING, Search())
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


# The other kinds need only the findings.
_GATHERERS: dict[str, Callable[..., dict[str, Any]]] = {
    "cycle": _cycle_edges,
    "fragment": suggested_concepts,
    "justification": _justifications,
}
