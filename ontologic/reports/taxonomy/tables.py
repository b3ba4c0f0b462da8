"""A taxonomy as tab-separated rows. Each name is spelt once, however many rows have it."""

from collections.abc import Callable, Sequence
from typing import TextIO

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import Codes
from ontologic.reports.columnar import write_rows
from ontologic.services.checks.text_columns import Column
from ontologic.services.classification.taxonomy import Taxonomy
from ontologic.support.text import cells

_ROWS_AT_ONCE = 1_000_000


def write_taxonomy(taxonomy: Taxonomy, stream: TextIO, spell: Callable[[str], str]) -> None:
    """Writes a row for each direct parent, each equivalent and each unsatisfiable class."""
    stream.write("class\trelation\ttarget\n")
    relations = {
        "equivalents": "\tequivalent\t",
        "parents": "\tparent\t",
        "unsatisfiable": "\tunsatisfiable\t",
    }
    _write(taxonomy, relations, stream, spell)


def write_closure(taxonomy: Taxonomy, stream: TextIO, spell: Callable[[str], str]) -> None:
    """Writes a row for each class and each of its subsumers."""
    stream.write("class\tancestor\n")
    _write(taxonomy, {"closure": "\t"}, stream, spell)


def _write(
    taxonomy: Taxonomy, middles: dict[str, str], stream: TextIO, spell: Callable[[str], str]
) -> None:
    blocks = [_two_columns(taxonomy.table(name).codes) for name in middles]
    kinds = np.repeat(np.arange(len(blocks)), [len(block) for block in blocks])
    codes = np.concatenate(blocks)
    texts, rank = _spellings(codes, taxonomy.ontology.facts.symbols.values, spell)
    first, second = rank[codes[:, 0]], rank[codes[:, 1]]
    order = np.argsort((first * len(blocks) + kinds) * len(texts) + second)
    for start in range(0, len(order), _ROWS_AT_ONCE):
        rows = order[start : start + _ROWS_AT_ONCE]
        middle = Column(list(middles.values()), kinds[rows])
        line = [Column(texts, first[rows]), middle, Column(texts, second[rows])]
        write_rows(stream, [line], len(rows), "\t")


def _two_columns(codes: Codes) -> Codes:
    """The rows of a unary or binary relation. Code 0 fills a missing column."""
    filled = np.zeros((len(codes), 2), np.int32)
    filled[:, : codes.shape[1]] = codes
    return filled


def _spellings(
    codes: Codes, values: Sequence[object], spell: Callable[[str], str]
) -> tuple[list[str], NDArray[np.int64]]:
    """The cells in alphabetical order after an empty one, and the position of each code's."""
    used = np.zeros(len(values), bool)
    used[codes] = True
    present = np.flatnonzero(used[1:]) + 1
    texts = cells(list(map(spell, map(str, map(values.__getitem__, present.tolist())))))
    order = sorted(range(len(texts)), key=texts.__getitem__)
    rank = np.zeros(len(values), np.int64)
    rank[present[order]] = np.arange(1, len(order) + 1)
    return ["", *map(texts.__getitem__, order)], rank
