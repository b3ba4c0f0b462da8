"""The direct approach, cut into slices that each fit in memory however many pairs there are.

A fork is a class with several parents. Only pairs of forks have to be tested.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.datalog.symbols import Codes
from ontologic.knowledge.compiled import Solved, solve_numbers
from ontologic.services.lattice.groups import Group

SLICE_PAIRS = 12_000_000  # the most pairs of forks that a slice may have to hold
_FORK_COST = 500  # what a fork needs besides its pairs, as a number of pairs
_FOR_SLICES = (
    "fork_ancestor",
    "reverse_pair_bound",
    "several_parents",
    "ancestor_count",
    "gained_ancestor",
)


@dataclass(frozen=True)
class Slice:
    """One task: the pairs that some of a group's forks form with the forks before them."""

    group: int
    output: str
    relations: dict[str, Codes]


def prepare(group: Group, options: RunOptions) -> Solved:
    """Solves what all slices of a group share, and counts the group's probes."""
    outputs = ("hierarchy_forks", "stand_in", "stand_in_weight", *_FOR_SLICES)
    return solve_numbers(outputs, group.relations, options, {"lattice_approach": "direct"})


def _solve_slice(task: Slice, options: RunOptions) -> Solved:
    return solve_numbers((task.output,), task.relations, options)


def _slices(number: int, group: Group, shared: Solved, output: str, pairs: int) -> Iterator[Slice]:
    if not len(shared.relations["reverse_pair_bound"]):
        return  # with no non-lattice pair in the reverse approach, there is none in the direct
    relations = group.relations | {name: shared.relations[name] for name in _FOR_SLICES}
    forks = np.sort(shared.relations["several_parents"][:, 0])
    # A fork's partners come before it, so later slices hold fewer forks.
    slice_of = np.cumsum(np.arange(len(forks)) + _FORK_COST) // pairs
    for each in np.split(forks, np.flatnonzero(np.diff(slice_of)) + 1):
        yield Slice(number, output, relations | {"in_slice": each[:, None]})


def solve_slices(
    groups: Sequence[Group],
    prepared: Sequence[Solved],
    output: str,
    pairs: int,
    options: RunOptions,
) -> Iterator[tuple[int, Codes, float]]:
    """Solves slices of about `pairs` pairs, and yields each one's group, rows and seconds."""
    slices = [
        each
        for number, (group, shared) in enumerate(zip(groups, prepared, strict=True))
        for each in _slices(number, group, shared, output, pairs)
    ]
    small = len(slices) <= len(groups) + 4
    results = run_tasks(_solve_slice, slices, options, small=small)
    for done, (task, solved) in enumerate(zip(slices, results, strict=True), 1):
        options.monitor.progress(f"slice {done} of {len(slices)}")
        yield task.group, solved.relations[output], solved.seconds
