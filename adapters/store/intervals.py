"""The interval method, generalised to multiple inheritance.

Nodes are numbered in preorder along a spanning tree, so a subtree is one interval. A node's
intervals are its own merged with those of all its children. They are disjoint, and hold exactly
the numbers of the nodes at or below it. In a tree, each node has one.
"""

from collections import defaultdict

from .hierarchy import ROOT, Hierarchy

Interval = tuple[int, int]


def preorder_numbers(hierarchy: Hierarchy) -> dict[int, int]:
    """Each node's number in a preorder walk of a spanning tree.

    A node goes under its deepest parent, whose many ancestors then need no interval for it.
    """
    depth, branches = {ROOT: 0}, defaultdict[int, list[int]](list)
    for node in hierarchy.downward:
        parent = max(hierarchy.parents[node], key=depth.__getitem__)
        depth[node] = depth[parent] + 1
        branches[parent].append(node)
    numbers: dict[int, int] = {}
    waiting = branches[ROOT][::-1]
    while waiting:
        node = waiting.pop()
        numbers[node] = len(numbers) + 1
        waiting += reversed(branches[node])
    return numbers


def intervals(hierarchy: Hierarchy, numbers: dict[int, int]) -> dict[int, list[Interval]]:
    found: dict[int, list[Interval]] = {}
    for node in reversed(hierarchy.downward):
        below = [interval for child in hierarchy.children[node] for interval in found[child]]
        found[node] = _merged([(numbers[node], numbers[node]), *below])
    return found


def width(low: int, high: int) -> int:
    """The interval's length, rounded up to a power of two."""
    return 1 << (high - low).bit_length()


def _merged(pieces: list[Interval]) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(pieces):
        if not merged or low > merged[-1][1] + 1:
            merged.append((low, high))
        elif high > merged[-1][1]:
            merged[-1] = merged[-1][0], high
    return merged
