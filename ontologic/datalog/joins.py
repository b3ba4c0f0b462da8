"""Sorts rows of codes and looks them up in other rows, a whole column at a time."""

from collections.abc import Sequence
from math import prod
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import Codes, Symbols

Rows: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
_DENSE_RANGE = 1 << 20


def distinct(numbers: NDArray[np.int32] | NDArray[np.int64]) -> tuple[NDArray[np.int64], Rows]:
    """The distinct numbers, and the position of each given one among them."""
    wide = numbers.astype(np.int64)
    if len(wide) < 1000 or np.ptp(wide) > _DENSE_RANGE:
        found, positions = np.unique(wide, return_inverse=True)
        return found, positions
    lowest = wide.min()
    present = np.bincount(wide - lowest) > 0
    return np.flatnonzero(present) + lowest, (np.cumsum(present) - 1)[wide - lowest]


def ranks(symbols: Symbols, codes: Codes) -> Codes:
    """Numbers from 0 that sort as the values do."""
    found, positions = distinct(codes)
    return symbols.ranks(found.astype(np.int32))[positions]


def sort_order(keys: Sequence[Codes | Rows]) -> Rows:
    """The order of distinct rows by keys from 0, the first deciding. One packed key is quickest."""
    sizes = [int(key.max(initial=0)) + 1 for key in keys]
    if prod(sizes) >= 1 << 62:
        return np.lexsort(keys[::-1])
    packed = np.zeros(len(keys[0]), np.int64)
    for key, size in zip(keys, sizes, strict=True):
        packed = packed * size + key
    return np.argsort(packed)


def _keys(rows: Codes) -> NDArray[np.int64]:
    """One number a row, equal exactly where the rows are."""
    keys = np.zeros(len(rows), np.int64)
    for position, column in enumerate(rows.T):
        if position >= 2:
            keys = np.unique(keys, return_inverse=True)[1].astype(np.int64)
        keys = keys << 32 | column.astype(np.uint32)
    return keys


def rows_near(wanted: Codes, column: Codes) -> Rows:
    """The rows of a column that hold one of some codes, and perhaps others."""
    marks = np.zeros(min(int(wanted.max(initial=0)), 32 * _DENSE_RANGE) + 2, np.bool_)
    marks.put(wanted, True, mode="clip")
    return np.flatnonzero(marks.take(column, mode="clip"))


def _ranges(wanted: Codes, table: Codes, stable: bool) -> tuple[Rows, Rows, Rows]:
    """Row numbers of the table, grouped by content, and each wanted row's range in them."""
    if not len(table) or not len(wanted):
        nowhere = np.zeros(len(wanted), np.intp)
        return np.empty(0, np.intp), nowhere, nowhere
    near = np.arange(len(table))
    if wanted.shape[1] and 8 * len(wanted) < len(table):  # so a few rows sort no large table
        near = rows_near(wanted[:, 0], table[:, 0])
        table = table[near]
    sought, offered = np.split(_keys(np.concatenate([wanted, table])), [len(wanted)])
    order, ascending = np.argsort(offered, kind="stable" if stable else None), np.argsort(sought)
    sought, offered, bounds = sought[ascending], offered[order], np.empty((2, len(wanted)), np.intp)
    bounds[:, ascending] = offered.searchsorted(sought), offered.searchsorted(sought, "right")
    return near[order], bounds[0], bounds[1]


def first_matches(wanted: Codes, table: Codes) -> tuple[Rows, Rows]:
    """The wanted rows that the table holds, and for each the first row that equals it."""
    if (
        wanted.shape[1] == 1
        and min(len(wanted), len(table)) > 1000
        and 0 < table.min() <= table.max() < _DENSE_RANGE
    ):
        first = np.full(table.max() + 2, len(table))
        np.minimum.at(first, table[:, 0], np.arange(len(table)))
        rows = first.take(wanted[:, 0], mode="clip")
        return (found := np.flatnonzero(rows < len(table))), rows[found]
    rows, starts, ends = _ranges(wanted, table, stable=True)
    found = np.flatnonzero(ends > starts)
    return found, rows[starts[found]]


def all_matches(wanted: Codes, table: Codes) -> tuple[Rows, Rows]:
    """Every pair of equal rows, in the order of the wanted ones."""
    rows, starts, ends = _ranges(wanted, table, stable=False)
    owners = np.repeat(np.arange(len(wanted)), ends - starts)
    shift = ends - np.cumsum(ends - starts)
    return owners, rows[np.arange(len(owners)) + shift[owners]]
