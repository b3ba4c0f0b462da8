"""Nodes for the values of properties that get a range from an inverse or through a chain.

A range holds of a filler only where the filler is a value of that property, so such values need a
node of their own. This only decides which nodes there are. The rules apply the ranges.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from ontologic.facts.el.expressions import HAS_VALUE
from ontologic.facts.el.roles import Roles, add_successor
from ontologic.ontology.model import THING


def reached(starts: Iterable[int], edges: Mapping[int, list[int]]) -> set[int]:
    """The nodes that some edges lead to from the starts, and the starts."""
    found, waiting = set(), list(starts)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += edges.get(node, ())
    return found


def add_successors(roles: Roles) -> None:
    """Adds the nodes, and makes restrictions lead to them."""
    draft = roles.draft
    inverse = {row[0]: row[1] for row in draft.read("el_inverse")}
    if not inverse and not (draft.rows["el_chain"] and draft.rows["el_range"]):
        return

    def mirrored(pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
        return [(inverse[one], inverse[other]) for one, other in pairs if one in inverse]

    inclusions = [(lower, upper) for lower, upper, _ in draft.read("el_sub_role")]
    inclusions += mirrored(inclusions)
    chains = draft.read("el_chain")
    endings = [(last, result) for _, last, result, _ in chains]
    endings += mirrored([(first, result) for first, _, result, _ in chains])
    thing = draft.code(THING)
    with_domain = {role for filler, role, _ in draft.read("el_restriction") if filler == thing}
    with_range = reached(
        [*draft.rows["el_range"][::3], *(inverse[role] for role in with_domain & inverse.keys())],
        _edges((upper, lower) for lower, upper in inclusions),
    )
    onwards = _edges(inclusions + endings)

    @cache
    def results_with_range(role: int) -> list[int]:
        """The other properties with a range that a chain can give a value of this one to."""
        leads_to = reached([role], onwards)
        return sorted(
            {result for last, result in endings if last in leads_to} & with_range - {role}
        )

    for row, (some, role, target) in enumerate(draft.read("el_some")):
        if role not in with_range and not results_with_range(role):
            continue
        kind, written = draft.expression(some)[0], draft.expression(role)
        if kind == HAS_VALUE and written not in roles.valued:
            continue  # an assertion: its value is an individual, which takes the ranges itself
        if role in with_range and written not in roles.ranges:
            target = draft.rows["el_some"][3 * row + 2] = add_successor(draft, role, target)
        for result in results_with_range(role):
            draft.add("el_narrowed", target, result, add_successor(draft, result, target))


def _edges(pairs: Iterable[tuple[int, int]]) -> dict[int, list[int]]:
    edges = defaultdict(list)
    for start, end in pairs:
        edges[start].append(end)
    return edges
