"""Every non-lattice pair with its bounds, streamed: there may be more than memory holds."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.datalog.symbols import Codes
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.compiled import Solved, solve_numbers
from ontologic.ontology.model import Ontology
from ontologic.services.lattice import direct
from ontologic.services.lattice.groups import Group, Split

_ROWS_AT_ONCE = 100_000  # as Python objects


class Pair(NamedTuple):
    """A non-lattice pair with its bounds. Members and bounds are in the order of their ids."""

    first: str
    second: str
    probe: bool
    bounds: tuple[str, ...]


@dataclass(frozen=True)
class NonLatticePairs:
    """All non-lattice pairs of a hierarchy. They are derived anew each time they are iterated."""

    knowledge: KnowledgeBase
    approach: str
    probes_only: bool = False
    caveat: str = ""  # why it may be incomplete

    def __iter__(self) -> Iterator[Pair]:
        return _pairs(self.knowledge, self.approach, self.probes_only)

    def __repr__(self) -> str:
        return f"<NonLatticePairs: {self.approach} approach>"

    @property
    def ontology(self) -> Ontology:
        return self.knowledge.ontology


def _pairs(knowledge: KnowledgeBase, approach: str, probes_only: bool) -> Iterator[Pair]:
    split, options = Split(knowledge, by_name=True), knowledge.options
    names = [list(map(str, split.symbols.decode_all(classes))) for classes in split.classes]
    solve = direct.prepare if approach == "direct" else _solve_reverse
    solved = run_tasks(solve, split.groups, options, small=split.is_small(options))
    if approach == "direct":
        yield from _direct_pairs(split, list(solved), names, options, probes_only)
        return
    for own, (relations, _) in zip(names, solved, strict=True):
        forks = set(relations["probe_fork"][:, 0].tolist())
        for first, second, bounds in _with_bounds(relations["reverse_pair_bound"], own):
            probe = first in forks and second in forks
            if probe or not probes_only:
                yield _pair(own[first], own[second], probe, bounds)


def _solve_reverse(group: Group, options: RunOptions) -> Solved:
    outputs = ("reverse_pair_bound", "probe_fork")
    return solve_numbers(outputs, group.relations, options, {"lattice_approach": "reverse"})


def _direct_pairs(
    split: Split,
    prepared: list[Solved],
    names: list[list[str]],
    options: RunOptions,
    probes_only: bool,
) -> Iterator[Pair]:
    """The direct pairs. Rules give the probes, and each expands to the pairs it stands in for."""
    stood_for: list[dict[int, list[str]]] = [defaultdict(list) for _ in names]
    for members, own, (relations, _) in zip(stood_for, names, prepared, strict=True):
        for fork, member in sorted(relations["stand_in"].tolist()):
            if fork == member or not probes_only:
                members[fork].append(own[member])
    for group, rows, _ in direct.solve_slices(
        split.groups, prepared, "direct_probe_bound", direct.SLICE_PAIRS // 8, options
    ):
        own, members = names[group], stood_for[group]
        for fork, other, bounds in _with_bounds(rows, own):
            for first in members[fork]:
                for second in members[other]:
                    yield _pair(first, second, first == own[fork] and second == own[other], bounds)


def _pair(one: str, other: str, probe: bool, bounds: tuple[str, ...]) -> Pair:
    return Pair(one, other, probe, bounds) if one < other else Pair(other, one, probe, bounds)


def _with_bounds(rows: Codes, names: list[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    """Gathers rows of (member, member, bound) by pair."""
    rows = rows[np.lexsort((rows[:, 1], rows[:, 0]))]
    edges = np.flatnonzero(np.diff(rows[:, :2], axis=0, prepend=-1, append=-1).any(axis=1))
    for start in range(0, len(edges) - 1, _ROWS_AT_ONCE):
        cuts = edges[start : start + _ROWS_AT_ONCE + 1]
        bounds = [names[bound] for bound in rows[cuts[0] : cuts[-1], 2].tolist()]
        offsets = (cuts - cuts[0]).tolist()
        pairs = rows[cuts[:-1], :2].tolist()
        for (first, second), low, high in zip(pairs, offsets, offsets[1:], strict=False):
            yield first, second, tuple(sorted(bounds[low:high]))
