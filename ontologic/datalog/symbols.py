"""The values that rules compute with, and their 32-bit codes.

    code < 0            the number ~code, from 0 up
    code = 0            no value: marks an empty slot
    0 < code < 2**30    an entry of the symbol table: a string, a Name, a number below -2**30
    2**30 <= code       the negative number code - 2**31

Small numbers and symbols thus form one dense range around zero, which an array can index.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import count, islice
from threading import RLock
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Codes: TypeAlias = NDArray[np.int32]
FIRST_NEGATIVE = 1 << 30


@dataclass(frozen=True, slots=True)
class Name:
    """A value that clingo writes without quotes: `part_of`, `#sup`, `f(1)`."""

    text: str

    def __str__(self) -> str:
        return self.text


Value: TypeAlias = int | str | Name
INFIMUM, SUPREMUM = Name("#inf"), Name("#sup")


def number_codes(numbers: NDArray[np.integer[Any]]) -> Codes:
    """The codes of natural numbers, which are the same under any symbols."""
    return ~numbers.astype(np.int32, copy=False)


def natural_numbers(codes: Codes) -> Codes:
    """The natural numbers that some codes stand for."""
    return ~codes


def order_key(value: Value) -> tuple[int, int | str]:
    """A sort key for clingo's order: #inf, numbers, names, strings, compound terms, #sup."""
    if isinstance(value, str):
        return 3, value
    if isinstance(value, int):
        return 1, value
    if value.text.startswith("#"):
        return (0 if value == INFIMUM else 5), ""
    return (4 if "(" in value.text else 2), value.text.replace("-", "~", 1)  # -a comes after z


class Symbols:
    """The symbol table, which only grows. `values[code]` is the value of an entry.

    Threads may share it. Adding takes a lock, and reading takes none.
    """

    def __init__(self, values: Iterable[Value] = ()) -> None:
        self.values: list[Value] = [Name(""), *values]
        # Built when a value is first encoded. Indexing adds a value, and so needs the lock.
        self._interner: dict[Value, int] | None = None
        self._lock = RLock()

    def __len__(self) -> int:
        return len(self.values)

    def __reduce__(self) -> tuple[type["Symbols"], tuple[list[Value]]]:
        return Symbols, (self.values[1:],)

    def _index(self) -> dict[Value, int]:
        with self._lock:
            if self._interner is None:
                codes = defaultdict(None, zip(self.values, count()))
                codes.default_factory = codes.__len__  # so that no Python code runs for a new value
                self._interner = codes
            return self._interner

    def _once_stored(self, code: int) -> int:
        """Waits for the thread that has given out a code to store its value."""
        with self._lock:
            return code

    def encode(self, value: Value) -> int:
        if isinstance(value, int) and value >= -FIRST_NEGATIVE:
            return ~value if value >= 0 else value + (1 << 31)
        code = (self._interner or self._index()).get(value)
        if code is None:
            with self._lock:
                if (code := self._index()[value]) == len(self.values):
                    self.values.append(value)
        return code if code < len(self.values) else self._once_stored(code)

    def find(self, text: str) -> int | None:
        """The code of a string, without adding it."""
        code = (self._interner or self._index()).get(text)
        return code if code is None or code < len(self.values) else self._once_stored(code)

    def decode(self, code: int) -> Value:
        if code < 0:
            return ~code
        return self.values[code] if code < FIRST_NEGATIVE else code - (1 << 31)

    def encode_strings(self, strings: Sequence[str]) -> Codes:
        known = self._index()
        with self._lock:
            try:
                return np.fromiter(map(known.__getitem__, strings), np.int32, len(strings))
            finally:
                self.values += list(islice(reversed(known), len(known) - len(self.values)))[::-1]

    def encode_rows(self, rows: Iterable[Sequence[Value]], arity: int) -> Codes:
        coded = [[self.encode(value) for value in row] for row in rows]
        return np.array(coded, np.int32).reshape(len(coded), arity)

    def decode_all(self, codes: Codes) -> list[Value]:
        plain = len(codes) and codes.min() > 0 and codes.max() < FIRST_NEGATIVE
        return list(map(self.values.__getitem__ if plain else self.decode, codes.tolist()))

    def ranks(self, codes: Codes) -> Codes:
        """For each code, the position of its value among those given, in clingo's order."""
        distinct, inverse = np.unique(codes, return_inverse=True)
        keys: list[Any] = self.decode_all(distinct)
        if len(set(map(type, keys))) > 1 or (keys and isinstance(keys[0], Name)):
            keys = list(map(order_key, keys))
        rank = np.empty(len(keys), np.int32)
        rank[sorted(range(len(keys)), key=keys.__getitem__)] = np.arange(len(keys))
        return rank[inverse].reshape(codes.shape)
