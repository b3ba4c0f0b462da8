"""What an OBO file, or the export to one, holds that axioms and annotations do not show."""

from typing import Any

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import DEPRECATED, LABEL, Annotations, Ontology
from ontologic.ontology.places import file_of, line_of

READS_ANNOTATIONS = True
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
_ALT_ID = "oboInOwl:hasAlternativeId"


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The clauses that the reader kept, restated annotations and merged terms."""
    notes = ontology.annotations
    wanted = _TEXTS | {DEPRECATED, _ALT_ID}
    rows = [row for row, name in enumerate(notes.properties) if name in wanted]
    written = [field for clause in ontology.clauses if clause.subject for field in clause]
    header: list[Any] = []
    for subject, tag, value, place in ontology.clauses:
        if not subject and not ontology.documents[file_of(place)].imported:
            header += str(file_of(place)), tag, value, str(line_of(place)), place
    return {
        "written_clause": placed_table(symbols, written, 3),
        "header_clause": placed_table(symbols, header, 4),
        "restated_annotation": placed_table(symbols, _restated(notes, rows), 3),
        "merged_term": placed_table(symbols, _merged(ontology, rows), 1),
    }


def _restated(notes: Annotations, rows: list[int]) -> list[Any]:
    subjects, properties, values, _ = notes.columns()
    first: dict[tuple[str, str, str], int] = {}
    flat: list[Any] = []
    for row in rows:
        key = subjects[row], properties[row], values[row]
        earlier = first.setdefault(key, row)
        if earlier != row and key[1] in _TEXTS:
            one, other = (set(notes.annotations.get(each, ())) for each in (earlier, row))
            if one != other:
                flat += *key, notes.places[row]
    return flat


def _merged(ontology: Ontology, rows: list[int]) -> list[Any]:
    """The OBO reader marks such a term on the line of the alt_id."""
    notes = ontology.annotations
    subjects, properties, places = notes.subjects, notes.properties, notes.places
    merges = {places[row] for row in rows if properties[row] == _ALT_ID}
    merges = {place for place in merges if ontology.documents[file_of(place)].format == "obo"}
    marks = [(subjects[row], places[row]) for row in rows if properties[row] == DEPRECATED]
    stated = {name for name, place in marks if place not in merges}
    return [field for mark in marks if mark[0] not in stated for field in mark]
