"""Annotations of annotations. They are many, and no built-in check needs them."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

INPUTS = (
    Input(
        "qualifier",
        ("Term", "Property", "Value", "Key", "KeyValue"),
        "An annotation of an annotation, such as the source of a definition.",
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relation `qualifier`."""
    notes, flat = ontology.annotations, list[str | int]()
    subjects, properties, values, _ = notes.columns()
    for row, qualifiers in notes.annotations.items():
        for key, value, _type in qualifiers:
            flat += subjects[row], properties[row], values[row], key, value, notes.places[row]
    return {"qualifier": placed_table(symbols, flat, 5)}
