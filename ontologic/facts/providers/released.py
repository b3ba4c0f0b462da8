"""The classified hierarchy that a release ships, whichever one is being audited."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of

INPUTS = (
    Input("released_is_a", ("Child", "Parent"), "An inferred is-a edge that a release ships."),
    Input("released_term", ("Term",), "A term of a release that ships its is-a.", public=False),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The release's inferred edges, and the terms that its files declare."""
    released = ontology.released
    rows = [row for row, axiom in enumerate(released.items) if isinstance(axiom[2], str)]
    places = [released.places[row] for row in rows]
    ends = [[released.items[row][end] for row in rows] for end in (1, 2)]
    formats = {ontology.documents[file].format for file in {file_of(place) for place in places}}
    files = {at for at, document in enumerate(ontology.documents) if document.format in formats}
    declared = ontology.declared.values()
    terms = [name for names in declared for name, place in names.items() if file_of(place) in files]
    return {
        "released_is_a": string_table(symbols, ends, places),
        "released_term": string_table(symbols, [terms]),
    }
