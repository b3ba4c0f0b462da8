"""Labels, and which terms are obsolete."""

from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.model import DEPRECATED, LABEL, Ontology
from ontologic.symbols import Symbols
from ontologic.table import Table

INPUTS = (
    Input("label", ("Term", "Text"), "A label of a term."),
    Input("obsolete", ("Term",), "A term that is marked obsolete or deprecated."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    notes = ontology.annotations
    labels = [row for row, name in enumerate(notes.properties) if name == LABEL]
    obsolete = [
        row
        for row, name in enumerate(notes.properties)
        if name == DEPRECATED and notes.values[row] == "true"
    ]
    return {
        name: string_table(
            symbols,
            [[column[row] for row in rows] for column in columns],
            [notes.places[row] for row in rows],
        )
        for name, rows, columns in (
            ("label", labels, (notes.subjects, notes.values)),
            ("obsolete", obsolete, (notes.subjects,)),
        )
    }
