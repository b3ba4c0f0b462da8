"""One transitive relation with its cycles merged: what addresses and intervals are assigned to."""

from collections import defaultdict
from collections.abc import Iterator

from .concepts import Ids

ROOT = 0  # no concept has this id


class Hierarchy:
    """A transitive relation as a rooted acyclic graph.

    A node is a concept or the leader of a cycle. ROOT is the parent of all that have none.
    """

    def __init__(self, edges: Ids, leaders: Ids) -> None:
        self.members: dict[int, list[int]] = {}
        for concept, leader in sorted(leaders.tolist()):
            self.members.setdefault(leader, []).append(concept)
        self.children: dict[int, list[int]] = defaultdict(list)
        self.parents: dict[int, list[int]] = defaultdict(list)
        for child, parent in sorted(edges.tolist()):
            self.children[parent].append(child)
            self.parents[child].append(parent)
        for top in sorted({*self.children, *self.members} - self.parents.keys()):
            self.children[ROOT].append(top)
            self.parents[top].append(ROOT)
        self.downward = self._parents_first()

    def concepts(self, node: int) -> list[int]:
        return self.members.get(node) or [node]

    def steps(self) -> Iterator[tuple[int, int, int]]:
        """Each edge as (parent, the child's number from 1, child), after all edges above it."""
        for parent in (ROOT, *self.downward):
            for number, child in enumerate(self.children[parent], 1):
                yield parent, number, child

    def _parents_first(self) -> list[int]:
        waiting = {node: len(parents) for node, parents in self.parents.items()}
        order = [ROOT]
        for node in order:
            for child in self.children[node]:
                waiting[child] -= 1
                if not waiting[child]:
                    order.append(child)
        return order[1:]
