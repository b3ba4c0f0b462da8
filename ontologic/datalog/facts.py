"""Input relations given directly, alone or in front of other facts."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

import numpy as np

from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table


class Facts(Protocol):
    """A source of input relations, all coded with one symbol table."""

    symbols: Symbols

    def table(self, predicate: str) -> Table:
        """An input relation. Rows may repeat, and an empty table may have any arity."""


class GivenFacts:
    """Facts from tables or rows that the caller gives.

    A Table must use the symbols of these facts. With no `base`, other relations are empty.
    """

    def __init__(
        self,
        relations: Mapping[str, Table | Iterable[Sequence[Value]]],
        base: Facts | None = None,
        symbols: Symbols | None = None,
    ) -> None:
        self.base = base
        self.symbols = base.symbols if base else symbols or Symbols()
        self.tables = {name: self._as_table(rows) for name, rows in relations.items()}

    def table(self, predicate: str) -> Table:
        if predicate in self.tables:
            return self.tables[predicate]
        if self.base:
            return self.base.table(predicate)
        return Table(np.empty((0, 0), np.int32), self.symbols)

    def _as_table(self, rows: Table | Iterable[Sequence[Value]]) -> Table:
        if isinstance(rows, Table):
            return rows
        listed = list(rows)
        return Table(
            self.symbols.encode_rows(listed, len(listed[0]) if listed else 0), self.symbols
        )
