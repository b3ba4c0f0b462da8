"""Builds input tables from columns of names."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.ontology.places import Place


def string_table(
    symbols: Symbols, columns: Sequence[Sequence[str]], places: Sequence[Place] | None = None
) -> Table:
    """A table from columns of strings, with the place of each row if given."""
    codes = np.stack([symbols.encode_strings(column) for column in columns], axis=1)
    return Table(codes, symbols, None if places is None else np.array(places, np.int64))


def placed_table(symbols: Symbols, flat: list[Any], arity: int) -> Table:
    """A table from one flat list that holds, for each row in turn, its names and then its place."""
    *columns, places = (flat[position :: arity + 1] for position in range(arity + 1))
    return string_table(symbols, columns, places)


def coded_table(
    symbols: Symbols, columns: Sequence[Codes | str], places: NDArray[np.int64]
) -> Table:
    """A table from columns of codes. A string stands for a column that has it in every row."""
    codes = np.empty((len(places), len(columns)), np.int32)
    for at, column in enumerate(columns):
        codes[:, at] = symbols.encode(column) if isinstance(column, str) else column
    return Table(codes, symbols, places)


def merged(*tables: Table) -> Table:
    """The rows of some tables, in the order of their places."""
    places = np.concatenate([each.places for each in tables if each.places is not None])
    order = np.argsort(places, kind="stable")
    codes = np.concatenate([each.codes for each in tables]).take(order, axis=0)
    return Table(codes, tables[0].symbols, places[order])
