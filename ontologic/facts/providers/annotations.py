"""Annotations of named terms."""

from typing import Any

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.support.arrays import marked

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
    blocks, kept_places, synonym_types = [], [], list[Any]()
    for part in ontology.annotations.coded():
        columns, subjects = part.columns, part.columns[0]
        codes = np.column_stack([symbols.encode_strings(c.texts)[c.numbers] for c in columns])
        for row, own in part.own(True).items():
            for key, value, _ in own:
                if key == "oboInOwl:hasSynonymType":
                    synonym_types += *symbols.decode_all(codes[row, :3]), value, part.places[row]
        named: Any = slice(None)
        if "_:" in "".join(subjects.texts):
            named = ~marked(subjects.texts, _is_anonymous)[subjects.numbers]
        blocks.append(codes[named])
        kept_places.append(part.places[named])
    codes, places = np.concatenate(blocks), np.concatenate(kept_places)
    return {
        "annotation": Table(codes[:, :3].copy(), symbols, places),
        "typed_annotation": Table(codes, symbols, places),
        "synonym_type": placed_table(symbols, synonym_types, 4),
    }


def _is_anonymous(name: str) -> bool:
    return name.startswith("_:")
