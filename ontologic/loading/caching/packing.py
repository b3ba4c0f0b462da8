"""Nested tuples as integer arrays, with no loop in Python over their elements."""

from collections.abc import Iterator, Sequence
from itertools import chain, compress, islice, repeat
from typing import Any

import numpy as np

from ontologic.datalog.serialise import Arrays
from ontologic.support.arrays import Numbering


def flatten(items: Sequence[Any]) -> tuple[list[Any], Arrays]:
    """The distinct leaves of nested tuples, and an array for each depth.

    An element of an array is a leaf's position, or for a tuple the complement of its length.
    """
    leaves = Numbering[Any]()
    levels: Arrays = []
    while items:
        nested = np.fromiter(map(isinstance, items, repeat(tuple)), bool, len(items))
        tuples = list(compress(items, nested.tolist()))
        level = np.empty(len(items), np.int32)
        level[nested] = ~np.fromiter(map(len, tuples), np.int32, len(tuples))
        plain = compress(items, (~nested).tolist())
        level[~nested] = np.fromiter(map(leaves.__getitem__, plain), np.int32)
        levels.append(level)
        items = list(chain.from_iterable(tuples))
    return list(leaves), levels


def unflatten(leaves: list[Any], levels: Arrays) -> list[Any]:
    """The items that `flatten` was given."""
    items: list[Any] = []
    for level in reversed(levels):
        nested = level < 0
        tuples = map(tuple, map(islice, repeat(iter(items)), (~level[nested]).tolist()))
        plain = map(leaves.__getitem__, level[~nested].tolist())
        kinds: tuple[Iterator[Any], ...] = (plain, tuples)
        items = list(map(next, map(kinds.__getitem__, nested.tolist())))
    return items
