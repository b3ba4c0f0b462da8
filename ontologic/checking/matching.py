"""Looks up rows of codes in other rows, a whole column at a time."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.symbols import Codes

Rows: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]


def _keys(rows: Codes) -> NDArray[np.int64]:
    """One number a row, equal exactly where the rows are."""
    keys = np.zeros(len(rows), np.int64)
    for position, column in enumerate(rows.T):
        if position >= 2:
            keys = np.unique(keys, return_inverse=True)[1].astype(np.int64)
        keys = keys << 32 | column.astype(np.uint32)
    return keys


def _ranges(wanted: Codes, table: Codes) -> tuple[Rows, Rows, Rows]:
    """Row numbers of the table, grouped by content, and each wanted row's range in them."""
    if not len(table):
        nowhere = np.zeros(len(wanted), np.intp)
        return np.empty(0, np.intp), nowhere, nowhere
    near = np.arange(len(table))
    if wanted.shape[1]:  # showing a few findings must not sort a large table
        near = np.flatnonzero(np.isin(table[:, 0], wanted[:, 0]))
    sought, offered = np.split(_keys(np.concatenate([wanted, table[near]])), [len(wanted)])
    order = np.argsort(offered, kind="stable")
    offered = offered[order]
    return near[order], offered.searchsorted(sought), offered.searchsorted(sought, "right")


def first_matches(wanted: Codes, table: Codes) -> tuple[Rows, Rows]:
    """The wanted rows that the table holds, and for each the first row that equals it."""
    rows, starts, ends = _ranges(wanted, table)
    found = np.flatnonzero(ends > starts)
    return found, rows[starts[found]]


def all_matches(wanted: Codes, table: Codes) -> tuple[Rows, Rows]:
    """Every pair of equal rows, in the order of the wanted ones."""
    rows, starts, ends = _ranges(wanted, table)
    owners = np.repeat(np.arange(len(wanted)), ends - starts)
    shift = ends - np.cumsum(ends - starts)
    return owners, rows[np.arange(len(owners)) + shift[owners]]
