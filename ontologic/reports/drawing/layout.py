"""Places a small acyclic graph in layers, parents above their children."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

Point = tuple[float, int]  # the centre, and the layer from the top
Node = str | tuple[int, int]  # a bend of a long edge: the edge's number and the layer
_GAP, _SWEEPS = 16, 6


class GraphLayout(NamedTuple):
    """The places of a graph's nodes, the routes of its edges, and its whole width."""

    places: dict[str, Point]
    routes: list[list[Point]]  # for each edge, from child to parent
    width: float


def layered(widths: Mapping[str, float], edges: Sequence[tuple[str, str]]) -> GraphLayout:
    """Lays out nodes of the given widths, and edges from child to parent, with few crossings."""
    layer_of = _layers(list(widths), edges)
    chains: list[list[Node]] = []
    for number, (child, parent) in enumerate(edges):
        bends = [(number, layer) for layer in range(layer_of[child] - 1, layer_of[parent], -1)]
        layer_of.update((bend, bend[1]) for bend in bends)
        chains.append([child, *bends, parent])
    above: dict[Node, list[Node]] = defaultdict(list)
    below: dict[Node, list[Node]] = defaultdict(list)
    for lower, upper in (step for chain in chains for step in pairwise(chain)):
        above[lower].append(upper)
        below[upper].append(lower)
    rows: list[list[Node]] = [[] for _ in range(max(layer_of.values()) + 1)]
    for node, layer in layer_of.items():
        rows[layer].append(node)

    room = {node: (widths[node] if isinstance(node, str) else 0) + _GAP for node in layer_of}
    x: dict[Node, float] = {}
    for row in rows:
        x |= _spread(dict.fromkeys(row, 0.0), room)
    # Each layer in turn moves towards its neighbours, which takes out most crossings.
    for order, near in [(rows, above), (rows[::-1], below)] * _SWEEPS + [(rows, above)]:
        for row in order:
            row.sort(key=x.__getitem__)
            x |= _spread({n: fmean([x[m] for m in near[n] or [n]]) for n in row}, room)
    left = min(x[node] - room[node] / 2 for node in x)
    return GraphLayout(
        {name: (x[name] - left, layer_of[name]) for name in widths},
        [[(x[node] - left, layer_of[node]) for node in chain] for chain in chains],
        max(x[node] + room[node] / 2 for node in x) - left,
    )


def _layers(names: list[str], edges: Sequence[tuple[str, str]]) -> dict[Node, int]:
    parents: dict[str, list[str]] = {name: [] for name in names}
    for child, parent in edges:
        parents[child].append(parent)
    layer_of: dict[Node, int] = dict.fromkeys(names, 0)
    for name in TopologicalSorter(parents).static_order():
        layer_of[name] = max((layer_of[parent] + 1 for parent in parents[name]), default=0)
    return layer_of


def _spread(wanted: dict[Node, float], room: Mapping[Node, float]) -> dict[Node, float]:
    """The places nearest to those wanted with no overlap. Nodes that collide move as a block."""
    offsets, taken = {}, 0.0
    blocks: list[tuple[float, int]] = []  # the sum of the shifts that members want, and their count
    for node in sorted(wanted, key=wanted.__getitem__):
        offsets[node] = taken + room[node] / 2
        taken += room[node]
        shift, count = wanted[node] - offsets[node], 1
        while blocks and blocks[-1][0] / blocks[-1][1] > shift / count:
            shift, count = shift + blocks[-1][0], count + blocks.pop()[1]
        blocks.append((shift, count))
    shifts = [shift / count for shift, count in blocks for _ in range(count)]
    return {node: offsets[node] + shift for node, shift in zip(offsets, shifts, strict=True)}
