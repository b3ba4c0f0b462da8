"""The kinds of entity that each name is declared and used as, told apart."""

from typing import Any

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.providers.name_kinds import annotation_uses
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place, file_of

INPUTS = (
    Input("declared_as", ("Term", "Kind"), 'A declaration or a stanza, of a kind such as "Class".'),
    Input(
        "used_as",
        ("Term", "Kind", "Format"),
        "A file of this format uses Term as an entity of this kind.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The declarations, and the first use of each name as each kind in each format."""
    from ontologic.ontology.owl.signature import signature

    formats = [document.format for document in ontology.documents]
    first: dict[tuple[str, str, str], Place] = {}
    for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
        for kind, name in signature(axiom):
            first.setdefault((name, kind, formats[file_of(place)]), place)
    for name, place in annotation_uses(ontology):
        first.setdefault((name, "AnnotationProperty", formats[file_of(place)]), place)
    declarations: list[Any] = []
    for kind, names in ontology.declared.items():
        declarations += [field for name, place in names.items() for field in (name, kind, place)]
    return {
        "declared_as": placed_table(symbols, declarations, 2),
        "used_as": placed_table(symbols, [f for use, at in first.items() for f in (*use, at)], 3),
    }
