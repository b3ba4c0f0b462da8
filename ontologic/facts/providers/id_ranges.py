"""The ranges of ids that an OBO project's X-idranges.owl gives to its editors."""

import re
from typing import Any

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

INPUTS = (
    Input("id_range", ("Range", "First", "Last"), "The first and last number of an editor's ids."),
    Input(
        "id_range_flaw", ("Subject", "Cause"), "Why a range or file is unreadable.", public=False
    ),
)
UNREADABLE = "urn:ontologic:unreadable"  # the annotation that stands for a file's parse error
_ALLOCATED_TO = "IAO:0000597"
_FIRST = {"xsd:minInclusive": 0, "xsd:minExclusive": 1}
_LAST = {"xsd:maxInclusive": 0, "xsd:maxExclusive": -1}


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The datatypes that are allocated to someone, with their bounds or else their flaw."""
    allocated = set(ontology.annotations.select({_ALLOCATED_TO}).subjects)
    errors = ontology.annotations.select({UNREADABLE})
    rows = zip(errors.subjects, errors.values, errors.places, strict=True)
    flaws: list[Any] = [field for row in rows for field in row]
    ranges, places = [], []
    for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
        if axiom[0] == "DatatypeDefinition" and axiom[1] in allocated:
            first, last = _bound(axiom[2], _FIRST), _bound(axiom[2], _LAST)
            if first is None or last is None:
                flaws += axiom[1], "lacks a lower or an upper bound of at most 9 digits", place
            else:
                ranges.append((axiom[1], first, last))
                places.append(place)
    return {
        "id_range": Table(symbols.encode_rows(ranges, 3), symbols, np.array(places, np.int64)),
        "id_range_flaw": placed_table(symbols, flaws, 2),
    }


def _bound(definition: Any, facets: dict[str, int]) -> int | None:
    if definition[0] == "DatatypeRestriction":
        for facet, (_, text, _) in zip(definition[2::2], definition[3::2], strict=True):
            if facet in facets and re.fullmatch(r"[+-]?0*([0-9]{1,9}|10{9})", text):
                return int(text) + facets[facet]
    return None
