"""Annotations of named terms."""

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table, string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

READS_ANNOTATIONS = True
INPUTS = (
    Input("annotation", ("Term", "Property", "Value"), "An annotation of a term."),
    Input(
        "typed_annotation",
        ("Term", "Property", "Value", "Type"),
        'The same, with a datatype such as "xsd:string", a language such as "@en", or "iri".',
    ),
    Input(
        "synonym_type",
        ("Term", "Property", "Value", "SynonymType"),
        "The type that a synonym is marked with, such as abbreviation.",
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The annotation relations, without the annotations of anonymous individuals."""
    notes = ontology.annotations
    typed = string_table(symbols, notes.columns(), notes.places)
    subjects = np.unique(typed.codes[:, 0])
    blank = subjects[[str(name).startswith("_:") for name in symbols.decode_all(subjects)]]
    named = ~np.isin(typed.codes[:, 0], blank)
    codes, places = typed.codes[named], np.array(notes.places, np.int64)[named]
    synonym_types = [
        field
        for row, qualifiers in notes.annotations.items()
        for key, value, _ in qualifiers
        if key == "oboInOwl:hasSynonymType"
        for field in (
            notes.subjects[row],
            notes.properties[row],
            notes.values[row],
            value,
            notes.places[row],
        )
    ]
    return {
        "annotation": Table(codes[:, :3].copy(), symbols, places),
        "typed_annotation": Table(codes, symbols, places),
        "synonym_type": placed_table(symbols, synonym_types, 4),
    }
