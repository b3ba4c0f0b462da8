"""The suggested concept of every non-lattice pair, and the edges that its fragment is made of.

Fragments overlap so much that the page is given the edges once, and picks out those of a fragment
when it draws it. Pairs with the same bounds have the same concept, so the rules see one of them.
"""

from itertools import pairwise
from typing import Any

import numpy as np

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.symbols import Codes
from ontologic.datalog.table import Table
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.lattice.fragments import by_pair, suggested_concept
from ontologic.support.text import printable

_OUTPUTS = ["concept_parent", "edge_over_fragments"]


def suggested_concepts(
    report: Report, findings: Findings, values: Values, bounds: str
) -> dict[str, Any]:
    """`bounds` names the detail that lists them."""
    owners, codes = findings.named_codes(bounds)
    flat, ends = codes.tolist(), owners.searchsorted(np.arange(len(findings) + 1)).tolist()
    first_with: dict[tuple[int, ...], int] = {}
    alike = [
        first_with.setdefault(tuple(flat[start:end]), row)
        for row, (start, end) in enumerate(pairwise(ends))
    ]
    rows, concept_of = np.unique(alike, return_inverse=True)
    pairs, kept = findings.table.codes[:, :2], np.isin(owners, rows)
    found = _derive(report, pairs[rows], np.column_stack([pairs[owners[kept]], codes[kept]]))

    symbols, parents_of = findings.facts.symbols, by_pair(found["concept_parent"])
    # Names say what a class is, and not what it is part of.
    labels = {} if report.knowledge.hierarchy.relation else report.ontology.terms.labels
    concepts = [
        suggested_concept(
            parents_of[str(first), str(second)], [str(symbols.decode(c)) for c in children], labels
        )
        for (first, second), children in zip(Table(pairs[rows], symbols), first_with, strict=True)
    ]
    parents = symbols.encode_strings([parent for each in concepts for parent in each.parents])
    return {
        "bounds": bounds,
        "edges": values.positions(found["edge_over_fragments"].sorted().codes),
        "concept": concept_of.tolist(),
        "conceptNames": [printable(each.label or "") for each in concepts],
        "conceptParents": {
            "values": values.positions(parents),
            "sizes": [len(each.parents) for each in concepts],
        },
    }


def _derive(report: Report, pairs: Codes, bounds: Codes) -> dict[str, Table]:
    knowledge, given = report.knowledge, {"fragment_key": pairs, "fragment_lower": bounds}
    program = knowledge.link(_OUTPUTS).given(tuple(given))
    tables = {name: Table(rows, knowledge.facts.symbols) for name, rows in given.items()}
    return evaluate(program, GivenFacts(tables, knowledge.facts), _OUTPUTS, report.running)
