"""Edges as the axioms state them, whichever hierarchy `is_a` holds."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

ABOUT_AXIOMS = True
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
    from ontologic.facts.stated_edges import stated_edges

    plain = ontology.facts.plain
    edges = stated_edges(zip(plain.others, plain.other_places, strict=True), symbols, plain)
    return {"stated_is_a": edges.is_a, "genus": edges.genus}
