"""The few annotation values that checks of characters need to look at."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

READS_ANNOTATIONS = True
INPUTS = (
    Input(
        "odd_text",
        ("Text",),
        "An annotation's value that is not just printable ASCII with single spaces.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relation `odd_text`."""
    values = ontology.annotations.values
    odd = [text for text in values if "  " in text or not (text.isascii() and text.isprintable())]
    return {"odd_text": string_table(symbols, [odd])}
