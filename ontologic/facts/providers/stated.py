"""Edges as the axioms state them, whichever hierarchy `is_a` holds."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

INPUTS = (
    Input(
        "stated_is_a",
        ("Child", "Parent"),
        "A stated subclass edge, even where is_a holds the inferred or released hierarchy.",
    ),
    Input("genus", ("Class", "Genus"), "A named conjunct in a logical definition of the class."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The stated is-a edges, and the genera of definitions."""
    from ontologic.facts.stated_edges import StatedEdges

    edges = StatedEdges(zip(ontology.axioms.items, ontology.axioms.places, strict=True))
    return {
        "stated_is_a": placed_table(symbols, edges.is_a, 2),
        "genus": placed_table(symbols, edges.genus, 2),
    }
