"""A relation: rows of codes, with the symbols that give them meaning."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import Codes, Symbols, Value, natural_numbers


@dataclass(frozen=True, eq=False)
class Table:
    """A relation, as an array of codes.

    `codes` has shape (rows, arity). Rows that an engine gives are distinct, in no set order.

    An input relation may repeat a row, and may give for each row its place in the files.
    """

    codes: Codes
    symbols: Symbols
    places: NDArray[np.int64] | None = None

    def __len__(self) -> int:
        return len(self.codes)

    def __iter__(self) -> Iterator[tuple[Value, ...]]:
        if not self.arity:
            return iter([()] * len(self))
        return zip(*map(self.column, range(self.arity)), strict=True)

    @property
    def arity(self) -> int:
        return int(self.codes.shape[1])

    def column(self, position: int) -> list[Value]:
        return self.symbols.decode_all(self.codes[:, position])

    def numbers(self) -> Codes:
        """The rows of a relation that holds only natural numbers, as those numbers."""
        return natural_numbers(self.codes)

    def sorted(self) -> "Table":
        """The rows in the order of their values, the same on every engine."""
        if not self.codes.size:
            return self
        order = np.lexsort(self.symbols.ranks(self.codes).T[::-1])
        places = None if self.places is None else self.places[order]
        return Table(self.codes[order], self.symbols, places)
