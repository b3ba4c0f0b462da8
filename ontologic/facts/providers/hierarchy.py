"""Entities, and the hierarchy to audit: the stated one, or the one that a release ships."""

from collections.abc import Iterator

import numpy as np

from ontologic.facts.columns import placed_table, string_table
from ontologic.facts.schema import Input
from ontologic.model import NOTHING, THING, Axiom, Ontology, Place
from ontologic.symbols import Symbols
from ontologic.table import Table

INPUTS = (
    Input("class", ("Class",), "A named class, declared or only referred to."),
    Input("is_a", ("Child", "Parent"), "A stated subclass edge between named classes."),
    Input("relation", ("Subject", "Role", "Filler"), "A stated existential restriction."),
    Input(
        "entity",
        ("Term", "Kind"),
        'A term, declared or only referred to, and its kind in OWL, such as "ObjectProperty".',
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    from ontologic.facts.stated_edges import StatedEdges

    edges = StatedEdges(_audited_axioms(ontology))
    kinds = {}
    for kind, declared in ontology.declared.items():
        names = declared | {n: at for n, at in edges.entities[kind].items() if n not in declared}
        names.pop(THING, None)
        names.pop(NOTHING, None)
        kinds[kind] = string_table(symbols, [list(names)], list(names.values()))
    kind_codes = np.repeat(symbols.encode_strings(list(kinds)), list(map(len, kinds.values())))
    entities = np.column_stack([np.concatenate([t.codes for t in kinds.values()]), kind_codes])
    places = np.concatenate([t.places for t in kinds.values() if t.places is not None])
    return {
        "class": kinds["Class"],
        "is_a": placed_table(symbols, edges.is_a, 2),
        "relation": placed_table(symbols, edges.relation, 3),
        "entity": Table(entities, symbols, places),
    }


def _audited_axioms(ontology: Ontology) -> Iterator[tuple[Axiom, Place]]:
    """A release's view stands in for its own axioms, but not for those of files merged with it."""
    if not ontology.prefers_released:
        yield from zip(ontology.axioms.items, ontology.axioms.places, strict=True)
        return
    yield from zip(ontology.released.items, ontology.released.places, strict=True)
    formats = [document.format for document in ontology.documents]
    if len(set(formats)) > 1:
        released = {formats[place >> 32] for place in ontology.released.places}
        for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
            if formats[place >> 32] not in released:
                yield axiom, place
