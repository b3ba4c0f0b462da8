"""The rows of the chosen index, for is-a and for each transitive role.

The closure and the cycles come from the hierarchy rules, with the relation in the place of is-a.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Symbols, number_codes
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link

from .addresses import addresses
from .concepts import ConceptGraph, Contents, Ids
from .hierarchy import Hierarchy
from .intervals import intervals, preorder_numbers, width


def index_contents(graph: ConceptGraph, index: str, options: RunOptions) -> Contents:
    builders = {"closure": _closure, "addresses": _addresses, "intervals": _intervals}
    return builders[index](graph, options) if index in builders else {}


def _closure(graph: ConceptGraph, options: RunOptions) -> Contents:
    parts = [np.empty((0, 3), np.int32)]
    for type_id, _, (pairs,) in _derived(graph, ["ancestor"], options):
        parts.append(np.insert(pairs, 0, type_id, axis=1))
    types, sources, targets = np.concatenate(parts).T
    order = np.lexsort((targets, types, sources))
    return {"ontologic_closure": [types[order], sources[order], targets[order]]}


def _addresses(graph: ConceptGraph, options: RunOptions) -> Contents:
    rows = [
        (type_id, *row)
        for type_id, name, hierarchy in _hierarchies(graph, options)
        for row in addresses(hierarchy, name)
    ]
    rows.sort(key=lambda row: (row[0], row[2]))
    return {
        "ontologic_address": [[row[at] for row in rows] for at in range(4)],
        "ontologic_address_length": [sorted({len(row[2]) for row in rows})],
    }


def _intervals(graph: ConceptGraph, options: RunOptions) -> Contents:
    numbered, spans = [], []
    for type_id, _, hierarchy in _hierarchies(graph, options):
        numbers = preorder_numbers(hierarchy)
        for node, own in intervals(hierarchy, numbers).items():
            for concept in hierarchy.concepts(node):
                numbered.append((type_id, concept, numbers[node]))
                spans += [(type_id, concept, low, high, width(low, high)) for low, high in own]
    return {
        "ontologic_number": list(np.array(sorted(numbered), np.int32).reshape(-1, 3).T),
        "ontologic_interval": list(np.array(sorted(spans), np.int32).reshape(-1, 5).T),
        "ontologic_interval_width": [sorted({span[-1] for span in spans})],
    }


def _hierarchies(graph: ConceptGraph, options: RunOptions) -> Iterator[tuple[int, str, Hierarchy]]:
    for type_id, name, found in _derived(graph, ["merged_is_a", "cycle_leader"], options):
        yield type_id, name, Hierarchy(*found)


def _derived(
    graph: ConceptGraph, wanted: Sequence[str], options: RunOptions
) -> Iterator[tuple[int, str, list[Ids]]]:
    """The wanted binary relations for each hierarchy. The rules see concept ids as numbers."""
    evaluator = Evaluator(link(wanted), wanted, options)
    for type_id, name, edges in graph.hierarchies():
        symbols = Symbols()
        found = evaluator.run(
            GivenFacts({"is_a": Table(number_codes(edges), symbols)}, symbols=symbols)
        )
        yield type_id, name, [found[predicate].numbers() for predicate in wanted]
