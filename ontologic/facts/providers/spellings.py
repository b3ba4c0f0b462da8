"""How texts and ids are spelt. In bulk, this costs far less than `@functions` would."""

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

READS_FACTS = True
INPUTS = (
    Input(
        "odd_text",
        ("Text",),
        "An annotation's value that is not just words of printable ASCII between single spaces.",
        public=False,
    ),
    Input(
        "folded_label",
        ("Label", "Key"),
        "Key is Label in lower case with no white space, if another label has that key too.",
        public=False,
    ),
    Input(
        "zeroed_id",
        ("Class", "Shape"),
        "Shape is the id of a class with a zero for each digit: GO:0000000.",
        public=False,
    ),
)
_PRINTABLE = bytes(range(0x20, 0x7F))
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_BATCH = 200


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The odd texts, the keys of labels and the shapes of ids."""
    values = [text for part in ontology.annotations.coded() for text in part.values.texts]
    # Most batches have no odd text, and one test of them all shows that.
    batches = (values[start : start + _BATCH] for start in range(0, len(values), _BATCH))
    odd = [text for each in batches if _is_odd(" ".join(each)) for text in filter(_is_odd, each)]
    first: dict[str, str] = {}
    folded: dict[str, str] = {}
    for label in map(str, ontology.facts.table("label").column(1)):
        key = "".join(label.casefold().split())
        if first.setdefault(key, label) != label:
            folded[label] = folded[first[key]] = key
    classes = ontology.facts.table("class")
    names = map(str, classes.column(0))
    shapes = [name.encode(errors="replace").translate(_ZEROS).decode() for name in names]
    return {
        "odd_text": string_table(symbols, [odd]),
        "folded_label": string_table(symbols, [list(folded), list(folded.values())]),
        "zeroed_id": Table(np.c_[classes.codes, symbols.encode_strings(shapes)], symbols),
    }


def _is_odd(text: str) -> bool:
    return (
        not text.isascii() or "  " in f" {text} " or bool(text.encode().translate(None, _PRINTABLE))
    )
