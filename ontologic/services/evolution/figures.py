"""The size and the redundancy of one hierarchy: a row of FEDRR's tables."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes
from ontologic.knowledge.compiled import solve_numbers


@dataclass
class Figures:
    """The size and redundancy of a version, or of one source vocabulary in it.

    `path_lengths` counts the redundant edges by the length of their shortest indirect path.
    """

    name: str
    classes: int
    is_a: int
    closure: int
    path_lengths: Counter[int]
    seconds: float

    @property
    def redundant(self) -> int:
        """The number of edges that a longer path implies."""
        return self.path_lengths.total()

    @property
    def redundant_percent(self) -> float:
        """The redundant edges as a percentage of the closure."""
        return 100 * self.redundant / self.closure if self.closure else 0.0

    def as_json(self) -> dict[str, Any]:
        """The figures under the keys of the JSON report."""
        return {
            "name": self.name,
            "classes": self.classes,
            "is_a": self.is_a,
            "closure": self.closure,
            "redundant": self.redundant,
            "redundant_percent": round(self.redundant_percent, 6),
            "seconds": round(self.seconds, 4),
            "path_lengths": dict(sorted(self.path_lengths.items())),
        }


def measure(
    name: str, classes: int, edges: Codes, options: RunOptions
) -> tuple[Figures, Codes, Codes]:
    """The figures of some distinct edges, the redundant edges, and their segments' edges."""
    codes, numbered = np.unique(edges, return_inverse=True)
    found, seconds = solve_numbers(
        ("closure_count", "indirect_length", "segment_edge"),
        {"is_a": numbered.reshape(-1, 2).astype(np.int32)},
        options,
    )
    lengths = found["indirect_length"]
    closure = int(found["closure_count"][0, 0])
    figures = Figures(name, classes, len(edges), closure, Counter(lengths[:, 2].tolist()), seconds)
    return figures, codes[lengths[:, :2]], codes[found["segment_edge"]]


def added_up(name: str, classes: int, sources: Sequence[Figures]) -> Figures:
    """The figures of a version, as the sum of those of its sources."""
    return Figures(
        name,
        classes,
        sum(each.is_a for each in sources),
        sum(each.closure for each in sources),
        sum((each.path_lengths for each in sources), Counter[int]()),
        sum(each.seconds for each in sources),
    )
