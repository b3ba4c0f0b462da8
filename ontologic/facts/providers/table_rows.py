"""What the rows of tables and ROBOT templates say, apart from what the other files do."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of

INPUTS = (
    Input("row_term", ("Term",), "A class or individual that only tables declare.", public=False),
    Input(
        "row_annotation",
        ("Term", "Property"),
        "An annotation in a table. The last row comes first, since it is the one that clashes.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The terms and annotations of tables, with their rows."""
    files = {at for at, d in enumerate(ontology.documents) if d.format in ("table", "template")}
    terms: list[str | int] = []
    annotations: list[str | int] = []
    if files:
        for kind in ("Class", "NamedIndividual"):
            declared = ontology.declared[kind].items()
            terms += [field for row in declared if file_of(row[1]) in files for field in row]
        notes = ontology.annotations
        rows = list(zip(notes.subjects, notes.properties, notes.places, strict=True))
        annotations = [field for row in rows[::-1] if file_of(row[2]) in files for field in row]
    return {
        "row_term": placed_table(symbols, terms, 1),
        "row_annotation": placed_table(symbols, annotations, 2),
    }
