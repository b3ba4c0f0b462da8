"""Strongly connected components of the predicate graph."""

from collections.abc import Mapping, Sequence


def components(graph: Mapping[str, Sequence[str]]) -> list[list[str]]:
    """Tarjan's algorithm without recursion. A component comes after all that it points to."""
    number: dict[str, int] = {}
    lowest: dict[str, int] = {}  # holds just the nodes that have no component yet
    unplaced: list[str] = []
    found: list[list[str]] = []
    for root in graph:
        path = [] if root in number else [(root, iter(graph[root]), 0)]
        while path:
            node, targets, depth = path[-1]
            if node not in number:
                number[node] = lowest[node] = len(number)
                unplaced.append(node)
            for target in targets:
                if target in graph and target not in number:
                    path.append((target, iter(graph[target]), len(unplaced)))
                    break
                if target in lowest:
                    lowest[node] = min(lowest[node], number[target])
            else:
                path.pop()
                if lowest[node] == number[node]:
                    found.append(unplaced[depth:])
                    del unplaced[depth:]
                    for member in found[-1]:
                        del lowest[member]
                else:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
    return found
