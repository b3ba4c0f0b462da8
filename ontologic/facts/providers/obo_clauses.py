"""What an OBO file, or the export to one, holds that axioms and annotations do not show."""

from itertools import compress, count
from typing import Any

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import DEPRECATED, LABEL, Annotation, Ontology
from ontologic.ontology.places import file_of, line_of

INPUTS = (
    Input(
        "written_clause",
        ("Term", "Tag", "Value"),
        "A name with a `!`, or a lone intersection_of or union_of, as it was written.",
        public=False,
    ),
    Input(
        "header_clause",
        ("File", "Tag", "Value", "Line"),
        "A clause in the header of an OBO file that was given, not imported.",
        public=False,
    ),
    Input(
        "restated_annotation",
        ("Term", "Property", "Value"),
        "A label, definition or comment that is stated again, with other annotations.",
        public=False,
    ),
    Input("merged_term", ("Term",), "A term that is obsolete only as an OBO alt_id.", public=False),
)
_TEXTS = frozenset({LABEL, "IAO:0000115", "rdfs:comment"})


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The clauses that the reader kept, restated annotations and merged terms."""
    annotations = ontology.facts.table("annotation")
    written = [field for clause in ontology.clauses if clause.subject for field in clause]
    header: list[Any] = []
    for subject, tag, value, place in ontology.clauses:
        if not subject and not ontology.documents[file_of(place)].imported:
            header += str(file_of(place)), tag, value, str(line_of(place)), place
    return {
        "written_clause": placed_table(symbols, written, 3),
        "header_clause": placed_table(symbols, header, 4),
        "restated_annotation": placed_table(symbols, _restated(ontology, annotations), 3),
        "merged_term": _merged(ontology, annotations),
    }


def _restated(ontology: Ontology, annotations: Table) -> list[Any]:
    suspects: set[Value] = set()  # the few terms that have a text twice
    for name in _TEXTS:
        texts = annotations.codes[_rows_of(annotations, name)].astype(np.int64)
        keys = np.sort(texts[:, 0] << 32 | texts[:, 2] & 0xFFFFFFFF)
        twice = (keys[1:][keys[1:] == keys[:-1]] >> 32).astype(np.int32)
        suspects.update(annotations.symbols.decode_all(twice))
    notes = ontology.annotations
    rows = compress(count(), map(suspects.__contains__, notes.subjects)) if suspects else ()
    first: dict[tuple[str, ...], set[Annotation]] = {}
    flat: list[Any] = []
    for row in rows:
        key = notes.subjects[row], notes.properties[row], notes.values[row]
        own = set(notes.annotations.get(row, ()))
        if key[1] in _TEXTS and first.setdefault(key, own) != own:
            flat += *key, notes.places[row]
    return flat


def _merged(ontology: Ontology, annotations: Table) -> Table:
    """The OBO reader marks such a term as obsolete on the line of the alt_id."""
    assert annotations.places is not None
    in_obo = np.array([each.format == "obo" for each in ontology.documents], np.bool_)
    merges = annotations.places[_rows_of(annotations, "oboInOwl:hasAlternativeId")]
    marks = _rows_of(annotations, DEPRECATED)
    terms = annotations.codes[marks, 0]
    stated = terms[~np.isin(annotations.places[marks], merges[in_obo[file_of(merges)]])]
    return Table(terms[~np.isin(terms, stated), None], annotations.symbols)


def _rows_of(annotations: Table, *properties: str) -> Mask:
    return np.isin(annotations.codes[:, 1], annotations.symbols.encode_strings(properties))
