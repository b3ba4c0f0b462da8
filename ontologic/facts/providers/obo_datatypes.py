"""The datatypes of the property_value clauses in OBO files."""

from typing import Any

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import IRI, STRING, Ontology
from ontologic.ontology.places import file_of, place_of

INPUTS = (
    Input(
        "obo_datatype",
        ("Term", "Property", "Datatype"),
        "A typed value of a stanza, or of a file's header.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The typed annotations that OBO clauses state. Those of `owl-axioms` are OWL's."""
    files = {n: each for n, each in enumerate(ontology.documents) if each.format == "obo"}
    embedded = {clause.place for clause in ontology.clauses if clause.tag == "owl-axioms"}
    notes = ontology.annotations
    rows = [
        *zip(notes.subjects, notes.properties, notes.types, notes.places, strict=True),
        *((d.path, key, t, place_of(n)) for n, d in files.items() for key, _, t in d.annotations),
    ]
    flat: list[Any] = []
    for subject, key, kind, place in rows:
        if kind not in (STRING, IRI) and file_of(place) in files and place not in embedded:
            flat += subject, key, kind, place
    return {"obo_datatype": placed_table(symbols, flat, 3)}
