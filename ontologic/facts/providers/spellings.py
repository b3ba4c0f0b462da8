"""How texts and ids are spelt. In bulk, this costs far less than `@functions` would."""

from collections import Counter
from itertools import compress, repeat
from operator import methodcaller

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.support.arrays import Numbering, marked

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
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_BATCH = 2000


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The odd texts, the keys of labels and the shapes of ids."""
    values = [part.columns[2].texts for part in ontology.annotations.coded()]
    batches = (each[at : at + _BATCH] for each in values for at in range(0, len(each), _BATCH))
    odd = sorted({text for batch in batches for text in _odd_ones(batch)})
    labels = list(dict.fromkeys(map(str, ontology.facts.table("label").column(1))))
    keys = list(map("".join, map(str.split, map(str.casefold, labels))))
    shared = {key for key, count in Counter(keys).items() if count > 1}
    folded = dict(compress(zip(labels, keys, strict=True), map(shared.__contains__, keys)))
    classes = ontology.facts.table("class")
    names = map(methodcaller("encode", errors="replace"), classes.column(0))
    shapes = Numbering[bytes]()
    numbers = shapes.of(list(map(bytes.translate, names, repeat(_ZEROS))))
    zeroed = symbols.encode_strings(list(map(bytes.decode, shapes)))[numbers]
    return {
        "odd_text": string_table(symbols, [odd]),
        "folded_label": string_table(symbols, [list(folded), list(folded.values())]),
        "zeroed_id": Table(np.c_[classes.codes, zeroed], symbols),
    }


def _odd_ones(texts: list[str]) -> list[str]:
    joined = f" {' '.join(texts)} "
    codes = np.frombuffer(joined.encode("ascii", "replace"), np.uint8)
    is_space = codes == ord(" ")
    is_odd = (codes[1:] - np.uint8(0x20) >= 0x7F - 0x20) | is_space[1:] & is_space[:-1]
    if joined.isascii() and not is_odd.any():
        return []
    ends = np.cumsum(np.fromiter(map(len, texts), np.intp, len(texts)) + 1)
    found = np.zeros(len(texts), np.bool_) if joined.isascii() else ~marked(texts, str.isascii)
    found[ends.searchsorted(np.flatnonzero(is_odd), "right")] = True
    return list(compress(texts, found.tolist()))
