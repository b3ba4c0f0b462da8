"""The random ontology of the FEDRR paper: a tree grown breadth first, plus random extra edges."""

from random import Random

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.model import Document, Ontology
from ontologic.support.errors import UsageError

NAMESPACE = "http://example.org/random/"


def random_edges(
    nodes: int, edges: int | None, min_children: int, max_children: int, seed: int = 1
) -> NDArray[np.int32]:
    """The distinct (child, parent) rows of a random graph, by default a tenth more than nodes.

    Node 0 is the root. A parent's number is the smaller, so no extra edge can close a cycle.
    """
    if edges is None:
        edges = min(nodes + nodes // 10, nodes * (nodes - 1) // 2)
    _require_possible(nodes, edges, min_children, max_children)
    draw = Random(seed).random  # the one method whose sequence Python promises to keep
    parents: list[int] = []
    parent = 0
    while len(parents) < nodes - 1:
        count = min_children + int(draw() * (max_children - min_children + 1))
        parents += [parent] * min(count, nodes - 1 - len(parents))
        parent += 1
    chosen = dict.fromkeys(child * nodes + parent for child, parent in enumerate(parents, 1))
    while len(chosen) < edges:
        first, second = int(draw() * nodes), int(draw() * nodes)
        if first != second:
            chosen[max(first, second) * nodes + min(first, second)] = None
    pairs = np.divmod(np.fromiter(chosen, np.int64, edges), nodes)
    return np.stack(pairs, axis=1).astype(np.int32)


def random_dag(
    nodes: int, edges: int | None, min_children: int, max_children: int, seed: int = 1
) -> Ontology:
    """The graph of `random_edges` as an ontology, with the classes n:0, n:1, …"""
    rows = random_edges(nodes, edges, min_children, max_children, seed)
    ontology = Ontology()
    ontology.prefixes.declare("n", NAMESPACE)
    place = ontology.add_document(Document("random DAG", "generated", iri=NAMESPACE.rstrip("/")))
    names = [f"n:{node}" for node in range(nodes)]
    ontology.declared["Class"] = dict.fromkeys(names, place)
    for child, parent in zip(*rows.T.tolist(), strict=True):
        ontology.axioms.add(("SubClassOf", names[child], names[parent]), place)
    return ontology


def _require_possible(nodes: int, edges: int, min_children: int, max_children: int) -> None:
    if not 1 <= nodes < 2**31:
        raise UsageError(f"--nodes must be from 1 to {2**31 - 1:,}")
    if not 1 <= min_children <= max_children:
        raise UsageError("--min-children must be at least 1, and at most --max-children")
    most = nodes * (nodes - 1) // 2
    if not nodes - 1 <= edges <= most:
        raise UsageError(f"with {nodes:,} nodes, --edges must be from {nodes - 1:,} to {most:,}")
