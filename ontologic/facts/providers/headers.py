"""What files say about themselves, and the names of what they declare."""

from pathlib import Path

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table, string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import place_of

ABOUT_AXIOMS = True
INPUTS = (
    Input("ontology", ("Ontology",), "The IRI of the first file given, or else its name."),
    Input(
        "ontology_annotation",
        ("Ontology", "Property", "Value"),
        "An annotation in the header of any file that was given, not imported.",
    ),
    Input("declared", ("Term",), "A term that has a declaration or a stanza."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relations of ontology headers and declarations."""
    own = [(place_of(n), each) for n, each in enumerate(ontology.documents) if not each.imported]
    first = [
        field for place, each in own[:1] for field in (each.iri or Path(each.path).name, place)
    ]
    header = [
        field
        for place, document in own
        for key, value, _ in document.annotations
        for field in (first[0], key, value, place)
    ]
    names = [name for kind in ontology.declared.values() for name in kind]
    places = [place for kind in ontology.declared.values() for place in kind.values()]
    return {
        "ontology": placed_table(symbols, first, 1),
        "ontology_annotation": placed_table(symbols, header, 3),
        "declared": string_table(symbols, [names], places),
    }
