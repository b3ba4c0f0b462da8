"""Classes and the edges between them."""

from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.model import NOTHING, THING, Ontology
from ontologic.symbols import Symbols
from ontologic.table import Table

INPUTS = (
    Input("class", ("Class",), "A named class, declared or only referred to."),
    Input("is_a", ("Child", "Parent"), "A stated subclass edge between named classes."),
    Input("relation", ("Subject", "Role", "Filler"), "A stated existential restriction."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    classes = dict(ontology.declared["Class"])
    edges, relations = [], []
    axioms = ontology.released if ontology.prefers_released else ontology.axioms
    for axiom, place in zip(axioms.items, axioms.places, strict=True):
        if axiom[0] == "SubClassOf" and isinstance(axiom[1], str):
            classes.setdefault(axiom[1], place)
            parts = axiom[2][1:] if axiom[2][0] == "ObjectIntersectionOf" else [axiom[2]]
            for part in parts:
                if isinstance(part, str) and part not in (THING, NOTHING):
                    classes.setdefault(part, place)
                    edges.append((axiom[1], part, place))
                elif part[0] == "ObjectSomeValuesFrom" and isinstance(part[2], str):
                    relations.append((axiom[1], part[1], part[2], place))
    *edge_columns, edge_places = zip(*edges, strict=True) if edges else [()] * 3
    *relation_columns, relation_places = zip(*relations, strict=True) if relations else [()] * 4
    return {
        "class": string_table(symbols, [list(classes)], list(classes.values())),
        "is_a": string_table(symbols, edge_columns, edge_places),
        "relation": string_table(symbols, relation_columns, relation_places),
    }
