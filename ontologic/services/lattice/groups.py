"""Splits a hierarchy into groups that share no class and no edge, and so are solved apart."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes, natural_numbers
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.compiled import is_small
from ontologic.support.graphs import components

MOST_GROUPS = 40  # smaller ones beyond these are solved together
_OUTPUTS = (
    "direct_is_a",
    "in_hierarchy",
    "hierarchies_touch",
    "ancestor_count",
    "cycle_follower",
    "lone_root",
)


@dataclass(frozen=True)
class Group:
    """Hierarchies that share classes, as the bare numbers that one task solves.

    Classes are numbered from 0, each after its ancestors, and hierarchies from 1.
    """

    edges: Codes
    members: Codes  # class, hierarchy
    size: int

    @property
    def whole(self) -> int:
        """The number of the hierarchy that holds every class of the group.

        A group of several hierarchies gets an extra one for this, numbered 0.
        """
        first = self.members[0, 1]
        return int(first) if (self.members[:, 1] == first).all() else 0

    @property
    def relations(self) -> dict[str, Codes]:
        """The input relations of the lattice rules."""
        classes = np.arange(0 if self.whole else self.size, dtype=np.int32)
        whole = np.stack([classes, np.zeros_like(classes)], axis=1)
        return {
            "is_a": self.edges,
            "direct_is_a": self.edges,
            "in_hierarchy": np.concatenate([self.members, whole]),
        }


class Split:
    """An ontology's hierarchies, split into groups, largest first.

    `classes[g][n]` is the code of class n of group g. `by_name` makes that numbering the same in
    every run, which only a list of pairs needs.
    """

    def __init__(self, knowledge: KnowledgeBase, by_name: bool = False) -> None:
        found = knowledge.run(_OUTPUTS)
        self.symbols = knowledge.facts.symbols
        self.lone_roots = len(found["lone_root"])
        if merged := len(found["cycle_follower"]):
            knowledge.monitor.warn(
                f"each cycle counts as one class, so {merged:,} merged into others; "
                "`ontologic check --only cycle` lists them"
            )
        self.groups: list[Group] = []
        self.classes: list[Codes] = []
        with knowledge.monitor.phase("reason"):
            members = found["in_hierarchy"].codes
            tops, hierarchy, sizes = np.unique(
                members[:, 1], return_inverse=True, return_counts=True
            )
            self.hierarchies = [str(name) for name in self.symbols.decode_all(tops)]
            touching = np.searchsorted(tops, found["hierarchies_touch"].codes)
            group_of = np.full(len(self.symbols), -1, np.int32)
            group_of[members[:, 0]] = self._group_numbers(touching, sizes)[hierarchy]
            numbered = np.stack([members[:, 0], hierarchy + 1], axis=1)
            for classes, group in _groups(found, numbered, group_of, by_name):
                self.classes.append(classes)
                self.groups.append(group)

    def is_small(self, options: RunOptions) -> bool:
        """Whether the groups are too small to repay starting worker processes."""
        return is_small(sum(len(group.edges) for group in self.groups), options)

    def _group_numbers(self, touching: NDArray[np.intp], sizes: NDArray[np.intp]) -> Codes:
        """The group of each hierarchy."""
        position = {name: index for index, name in enumerate(self.hierarchies)}
        graph: dict[str, list[str]] = {name: [] for name in self.hierarchies}
        for first, second in touching.tolist():
            graph[self.hierarchies[first]].append(self.hierarchies[second])
            graph[self.hierarchies[second]].append(self.hierarchies[first])
        found = [[position[name] for name in sorted(names)] for names in components(graph)]
        found.sort(key=lambda group: (-sizes[group].sum(), self.hierarchies[group[0]]))
        group_numbers = np.empty(len(position), np.int32)
        for number, group in enumerate(found):
            group_numbers[group] = min(number, MOST_GROUPS)
        return group_numbers


def _groups(
    found: dict[str, Table], members: Codes, group_of: Codes, by_name: bool
) -> Iterator[tuple[Codes, Group]]:
    counts = found["ancestor_count"].codes
    ties = found["ancestor_count"].symbols.ranks(counts[:, 0]) if by_name else counts[:, 0]
    counts = counts[np.lexsort((ties, natural_numbers(counts[:, 1])))]
    edges = found["direct_is_a"].codes
    # Edges to a lone root are dropped: it is in no group, and makes no pair non-lattice.
    edges = edges[group_of[edges[:, 1]] >= 0]
    of_count, of_edge, of_member = (group_of[rows[:, 0]] for rows in (counts, edges, members))
    number = np.zeros(len(group_of), np.int32)
    for group in range(group_of.max(initial=-1) + 1):
        classes = counts[of_count == group, 0]
        number[classes] = np.arange(len(classes))
        own = members[of_member == group].astype(np.int32)
        own[:, 0] = number[own[:, 0]]
        yield classes, Group(number[edges[of_edge == group]], own, len(classes))
