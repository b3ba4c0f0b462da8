"""The suggested concept of every non-lattice pair, and the edges that its fragment is made of.

Fragments overlap so much that the page is given the edges once, and picks out those of a fragment
when it draws it. Pairs with the same bounds have the same concept, so the rules see one of them.
"""

from itertools import pairwise
from typing import Any

import numpy as np

from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.reports.findings.html.values import Values
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.lattice.fragments import SuggestedConcept, by_pair, suggested_concept
from ontologic.support.text import printable

_OUTPUTS = ["concept_parent", "edge_over_fragments"]


def suggested_concepts(
    report: Report, findings: Findings, values: Values, first: str, second: str, bounds: str
) -> dict[str, Any]:
    """The data of `fragment` pictures. The last three arguments name columns of the findings."""
    owners, codes = findings.named_codes(bounds)
    flat, ends = codes.tolist(), owners.searchsorted(np.arange(len(findings) + 1)).tolist()
    first_with: dict[tuple[int, ...], int] = {}
    alike = [
        first_with.setdefault(tuple(flat[start:end]), row)
        for row, (start, end) in enumerate(pairwise(ends))
    ]
    rows, concept_of = np.unique(alike, return_inverse=True)
    pairs = np.column_stack([findings.named_codes(name)[1] for name in (first, second)])
    symbols, kept = findings.facts.symbols, np.isin(owners, rows)
    keys = Table(pairs[rows], symbols)
    lower = Table(np.column_stack([pairs[owners[kept]], codes[kept]]), symbols)
    found = report.knowledge.run(_OUTPUTS, {"fragment_key": keys, "fragment_lower": lower})

    parents_of: dict[Any, list[str]] = by_pair(found["concept_parent"])
    # Names say what a class is, and not what it is part of.
    labels = {} if report.knowledge.hierarchy.relation else report.ontology.terms.labels

    def concept(pair: tuple[Value, ...], bounds: tuple[int, ...]) -> SuggestedConcept:
        children = [str(symbols.decode(code)) for code in bounds]
        if pair not in parents_of:  # a user's check may list bounds with no common ancestor
            return SuggestedConcept(None, [], children)
        return suggested_concept(parents_of[pair], children, labels)

    concepts = [concept(*each) for each in zip(keys, first_with, strict=True)]
    parents = symbols.encode_strings([parent for each in concepts for parent in each.parents])
    return {
        "edges": values.positions(found["edge_over_fragments"].sorted().codes),
        "concept": concept_of.tolist(),
        "conceptNames": [printable(each.label or "") for each in concepts],
        "conceptParents": {
            "values": values.positions(parents),
            "sizes": [len(each.parents) for each in concepts],
        },
    }
