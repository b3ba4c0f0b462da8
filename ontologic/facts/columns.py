"""Builds input tables from columns of names."""

from collections.abc import Sequence

import numpy as np

from ontologic.model import Place
from ontologic.symbols import Symbols
from ontologic.table import Table


def string_table(
    symbols: Symbols, columns: Sequence[Sequence[str]], places: Sequence[Place] | None = None
) -> Table:
    codes = np.stack([symbols.encode_strings(column) for column in columns], axis=1)
    return Table(codes, symbols, None if places is None else np.array(places, np.int64))
