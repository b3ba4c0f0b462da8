"""All that an ontology holds, as rows from which restoring.py reads it back."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ontologic.ontology.annotations import Annotations
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place, file_of, line_of

from ..database.connection import Column
from .concepts import Contents
from .texts import UNSTORABLE, as_json, storable

_HEADER = ("path", "format", "imported", "iri", "version_iri", "imports", "annotations")


def archive_contents(ontology: Ontology) -> Contents:
    headers = [as_json({key: getattr(d, key) for key in _HEADER}) for d in ontology.documents]
    declared = ontology.declared
    stated, released = ontology.axioms, ontology.released
    tables: Contents = {
        "ontologic_document": [headers],
        "ontologic_declaration": [
            [kind for kind, names in declared.items() for _ in names],
            [name for names in declared.values() for name in names],
            *_places([place for names in declared.values() for place in names.values()]),
        ],
        "ontologic_axiom": [
            np.repeat([0, 1], [len(stated), len(released)]),
            list(map(as_json, stated.items + released.items)),
            _sparse(stated.annotations, len(stated)) + _sparse(released.annotations, len(released)),
            *_places(stated.places + released.places),
        ],
        "ontologic_annotation": _annotations(ontology.annotations),
    }
    return {name: [np.arange(len(columns[0])), *columns] for name, columns in tables.items()}


def archive_settings(ontology: Ontology) -> dict[str, Any]:
    return {
        "prefixes": ontology.prefixes.saved(),
        "aliases": ontology.aliases,
        "warnings": ontology.warnings,
        "skipped": ontology.skipped,
        "prefers_released": ontology.prefers_released,
        "language": ontology.language,
        "clauses": ontology.clauses,
        "ignored_imports": [each.ignored_imports for each in ontology.documents],
    }


def _annotations(notes: Annotations) -> list[Column]:
    odd = {row: value for row, value in enumerate(notes.values) if UNSTORABLE.search(value)}
    return [
        notes.subjects,
        notes.properties,
        list(map(storable, notes.values)) if odd else notes.values,
        notes.types,
        _sparse(odd, len(notes)),
        _sparse(notes.annotations, len(notes)),
        *_places(notes.places),
    ]


def _sparse(values: Mapping[int, object], length: int) -> list[str | None]:
    column: list[str | None] = [None] * length
    for row, value in values.items():
        column[row] = as_json(value)
    return column


def _places(places: Sequence[Place]) -> list[Column]:
    packed = np.array(places, np.int64)
    return [file_of(packed), line_of(packed)]
