"""Tables that carry their own values, to store them or to send them to another process."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ontologic.datalog.symbols import FIRST_NEGATIVE, Codes, Symbols, Value
from ontologic.datalog.table import Table


class Portable(NamedTuple):
    """The codes are those of `Symbols(values)`."""

    values: list[Value]
    codes: dict[str, Codes]

    def tables(self, symbols: Symbols) -> dict[str, Table]:
        recoded = np.array([0, *map(symbols.encode, self.values)], np.int32)
        return {name: Table(_mapped(codes, recoded), symbols) for name, codes in self.codes.items()}


def portable(tables: Mapping[str, Table], symbols: Symbols) -> Portable:
    used = np.zeros(len(symbols), np.bool_)
    for table in tables.values():
        used[table.codes[(table.codes > 0) & (table.codes < FIRST_NEGATIVE)]] = True
    renumbered = np.cumsum(used, dtype=np.int32)
    values = symbols.decode_all(np.flatnonzero(used).astype(np.int32))
    return Portable(values, {name: _mapped(t.codes, renumbered) for name, t in tables.items()})


def _mapped(codes: Codes, mapping: Codes) -> Codes:
    """Numbers keep their codes, which are the same under any symbols."""
    mapped = mapping.take(codes, mode="clip")
    np.copyto(mapped, codes, where=(codes < 0) | (codes >= FIRST_NEGATIVE))
    return mapped
