"""Builds input tables from columns of names."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ontologic.datalog.symbols import Symbols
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
