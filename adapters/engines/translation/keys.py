"""Values as 64-bit integers that any back end can join, compare and add.

A number is its own key. #inf lies below all numbers, and every other value above them.
"""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.language.syntax import Comparison, Constant, Rule
from ontologic.datalog.language.traversal import nodes, rewrite
from ontologic.datalog.symbols import FIRST_NEGATIVE, INFIMUM, Codes, Symbols, Value

from .arithmetic import LARGEST, SMALLEST
from .core import Core

Rows: TypeAlias = NDArray[np.int64]


class Keys:
    """The mapping between codes and keys, for the values in some tables and rules."""

    def __init__(
        self, core: Core, rules: Sequence[Rule], symbols: Symbols, tables: Iterable[Codes]
    ) -> None:
        self._symbols = symbols
        self._infimum = symbols.encode(INFIMUM)
        constants = np.array([symbols.encode(c.value) for c in nodes(rules, Constant)], np.int32)
        used = np.zeros(len(symbols), bool)
        for codes in (constants, *tables):
            used[codes[_is_entry(codes)]] = True
        entries = np.flatnonzero(used).astype(np.int32)
        if _needs_order(core, rules):
            entries = entries[np.argsort(symbols.ranks(entries))]
        self._entries = entries
        self._keys = np.zeros(len(symbols), np.int64)
        self._keys[entries] = np.arange(len(entries)) + LARGEST + 1
        self._keys[self._infimum] = SMALLEST - 1
        for code, value in zip(entries.tolist(), symbols.decode_all(entries), strict=True):
            if type(value) is int:
                self._keys[code] = value

    def of(self, value: Value) -> int:
        return value if isinstance(value, int) else int(self._keys[self._symbols.encode(value)])

    def in_rules(self, rules: Sequence[Rule]) -> tuple[Rule, ...]:
        keyed: tuple[Rule, ...] = rewrite(
            tuple(rules), Constant, lambda constant: Constant(self.of(constant.value))
        )
        return keyed

    def encode(self, codes: Codes) -> Rows:
        """Distinct rows, sorted."""
        rows = np.where(codes < 0, ~codes, codes.astype(np.int64) + SMALLEST)
        entry = _is_entry(codes)
        rows[entry] = self._keys[codes[entry]]
        rows = rows[np.lexsort(rows.T[::-1])]
        first = np.ones(len(rows), bool)
        first[1:] = (rows[1:] != rows[:-1]).any(axis=1)
        return rows[first]

    def decode(self, rows: Rows) -> Codes:
        codes = np.where(rows >= 0, ~rows, rows - SMALLEST).astype(np.int32)
        above, low = rows > LARGEST, (rows < -FIRST_NEGATIVE) & (rows >= SMALLEST)
        codes[above] = self._entries[rows[above] - LARGEST - 1]
        codes[low] = [self._symbols.encode(number) for number in rows[low].tolist()]
        codes[rows < SMALLEST] = self._infimum
        return codes


def _is_entry(codes: Codes) -> NDArray[np.bool_]:
    return (codes > 0) & (codes < FIRST_NEGATIVE)


def _needs_order(core: Core, rules: Sequence[Rule]) -> bool:
    return any(each.operator not in ("=", "!=") for each in nodes(rules, Comparison)) or any(
        core.groups.get(rule.head.predicate) in ("min", "max") for rule in rules
    )
