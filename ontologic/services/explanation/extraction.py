"""Three ways to one MinA.

The linear and logarithmic ones are Algorithms 1 and 2 of Baader and Suntisrivaraporn, "Debugging
SNOMED CT using axiom pinpointing in the description logic EL+". They start from the whole module.
"""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from ontologic.services.explanation.graph import InferenceGraph, Node, axioms_of

Entails: TypeAlias = Callable[[set[int]], bool]


def from_trace(graph: InferenceGraph, goal: Node) -> set[int]:
    """One MinA from a trace: the axioms of a proof, replaced while one of them can be spared."""
    allowed = None
    while True:
        used = axioms_of(graph.proof(goal, allowed) or ())
        allowed = set(used)
        graph = graph.restricted(allowed)
        spare = allowed - graph.indispensable(goal, used)
        if not spare:
            return allowed
        allowed.remove(max(spare))


def linear(module: Sequence[int], entails: Entails) -> set[int]:
    """One MinA, from trying to drop each axiom of the module in turn."""
    kept = set(module)
    for axiom in module:
        kept.remove(axiom)
        if not entails(kept):
            kept.add(axiom)
    return kept


def logarithmic(module: Sequence[int], entails: Entails) -> set[int]:
    """One MinA, from dropping half of the axioms at a time where possible."""

    def extract(support: set[int], axioms: Sequence[int]) -> set[int]:
        if len(axioms) == 1:
            return set(axioms)
        first, second = axioms[: len(axioms) // 2], axioms[len(axioms) // 2 :]
        for half in first, second:
            if entails(support.union(half)):
                return extract(support, half)
        needed = extract(support.union(second), first)
        return needed | extract(support | needed, second)

    return set() if entails(set()) else extract(set(), module)
