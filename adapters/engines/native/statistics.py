"""What the planner knows of the finished relations: their sizes, and their columns' skew."""

from collections.abc import Callable, Container, Mapping
from typing import NamedTuple

import numpy as np

from ontologic.datalog.language.syntax import Atom, Variable
from ontologic.datalog.symbols import Codes, Symbols

from .plan import Index
from .staging import Selection

SAMPLE_ROWS = 4096
_SCATTERED = (np.arange(SAMPLE_ROWS, dtype=np.uint64) ** 2 * np.uint64(0x9E3779B97F4A7C15)) >> 32


class Profile(NamedTuple):
    """The rows that match an atom, and for each variable the chance that two rows agree on it.

    Their product is the fan-out that a typical row sees, in which hubs weigh as they do in a join.
    """

    rows: float
    chances: dict[str, float]


class Statistics(NamedTuple):
    """The relations of one run, as far as it has come."""

    symbols: Symbols
    inputs: Mapping[str, Codes]
    sizes: Mapping[str, int]
    built: Container[Index]
    reused: frozenset[str]  # inputs whose indexes serve many runs
    sample_of_set: Callable[[str, int, int], Codes]
    measured: dict[Selection, tuple[float, list[float]]]

    def profile(self, atom: Atom) -> Profile:
        selection = Selection.made_by(atom)
        if selection not in self.measured:
            self.measured[selection] = self._measure(selection)
        rows, chances = self.measured[selection]
        names = (each.name for each in atom.arguments if isinstance(each, Variable))
        return Profile(rows, dict(zip(names, chances, strict=True)))

    def rows_to_index(self, index: Index) -> int:
        """The rows that have to be added before an index can be used."""
        is_own_set = index.kind == "set" and index.relation not in self.inputs
        if is_own_set or index in self.built or index.relation in self.reused:
            return 0
        return self.sizes.get(index.relation, 0)

    def _measure(self, selection: Selection) -> tuple[float, list[float]]:
        size = self.sizes.get(selection.source, 0)
        if size < 2 or not selection.pattern:
            return 1, [1] * selection.pattern.count(None)
        if (sample := self.inputs.get(selection.source)) is None:
            sample = self.sample_of_set(selection.source, len(selection.pattern), SAMPLE_ROWS)
        elif size > SAMPLE_ROWS:
            drawn = np.sort(_SCATTERED % np.uint64(size))
            sample = sample[drawn[np.append(True, drawn[1:] != drawn[:-1])]]
        matching = selection.of(sample, self.symbols)
        rows = max(1, size * max(len(matching), 0.5) / max(len(sample), 1))
        return rows, [1 / rows + (1 - 1 / rows) * _agreement(column) for column in matching.T]


def _agreement(column: Codes) -> float:
    """The share of pairs of different rows that have the same value."""
    if len(column) < 2:
        return 0
    ordered = np.sort(column)
    runs = np.diff(np.flatnonzero(ordered[1:] != ordered[:-1]), prepend=-1, append=len(column) - 1)
    return float(runs @ (runs - 1)) / (len(column) * (len(column) - 1))
