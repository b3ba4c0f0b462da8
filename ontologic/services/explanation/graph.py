"""The inferences behind some goals, and what follows from them under a subset of the axioms."""

from collections.abc import Collection, Container, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

Node: TypeAlias = int


class OutOfTime(Exception):
    """A search of a graph has reached its deadline."""


class Inference(NamedTuple):
    """One step of reasoning: `conclusion` holds if `premises` do and `axiom` is in use.

    `axiom` is a number. `instance` is the rule instance behind the step, which graphs only carry.
    """

    conclusion: Node
    premises: tuple[Node, ...]
    axiom: int | None = None
    instance: Any = None


class InferenceGraph:
    """A hypergraph whose nodes are derived facts, and whose edges are the inferences among them."""

    def __init__(self, inferences: Sequence[Inference]) -> None:
        self.inferences = inferences
        self._premise_counts = [len(each.premises) for each in inferences]
        self._starts = [number for number, n in enumerate(self._premise_counts) if not n]
        self._users: dict[Node, list[int]] = {}
        for number, each in enumerate(inferences):
            for premise in each.premises:
                self._users.setdefault(premise, []).append(number)

    @property
    def axioms(self) -> set[int]:
        """The axioms that any inference uses."""
        return {each.axiom for each in self.inferences if each.axiom is not None}

    def derive(self, axioms: Container[int] | None = None) -> dict[Node, Inference]:
        """Each node that follows, with the last inference of its shallowest proof."""
        inferences, users = self.inferences, self._users
        missing, ready = self._premise_counts.copy(), self._starts.copy()
        derived: dict[Node, Inference] = {}
        for number in ready:
            each = inferences[number]
            if each.conclusion in derived:
                continue
            if axioms is None or each.axiom is None or each.axiom in axioms:
                derived[each.conclusion] = each
                for user in users.get(each.conclusion, ()):
                    missing[user] -= 1
                    if not missing[user]:
                        ready.append(user)
        return derived

    def proof(self, goal: Node, axioms: Container[int] | None = None) -> list[Inference] | None:
        """A shallowest proof, each inference after those that give its premises."""
        derived = self.derive(axioms)
        if goal not in derived:
            return None
        ordered, seen, waiting = [], set(), [(goal, False)]
        while waiting:
            node, expanded = waiting.pop()
            if expanded:
                ordered.append(derived[node])
            elif node not in seen:
                seen.add(node)
                waiting.append((node, True))
                waiting += [(premise, False) for premise in reversed(derived[node].premises)]
        return ordered

    def restricted(self, axioms: Container[int]) -> "InferenceGraph":
        """Only the inferences that can be made from these axioms."""
        holds = set(self.derive(axioms))
        return InferenceGraph(
            [
                each
                for each in self.inferences
                if holds.issuperset(each.premises) and (each.axiom is None or each.axiom in axioms)
            ]
        )

    def indispensable(self, goal: Node, among: Collection[int]) -> set[int]:
        """Those of `among` that every proof of the goal uses. The goal must follow.

        A node needs what all its inferences need, and an inference needs its own axiom and what
        any premise needs. The greatest solution is found as dominators are, on bit sets.
        """
        bits: dict[int | None, int] = {axiom: 1 << n for n, axiom in enumerate(among)}
        inferences, users = self.inferences, self._users
        missing, ready = self._premise_counts.copy(), self._starts.copy()
        needs: dict[Node, int] = {}
        for number in ready:
            conclusion, premises, axiom, _ = inferences[number]
            need = bits.get(axiom, 0)
            for premise in premises:
                need |= needs[premise]
            known = needs.get(conclusion)
            if known is None:
                needs[conclusion] = need
                for user in users.get(conclusion, ()):
                    missing[user] -= 1
                    if not missing[user]:
                        ready.append(user)
            elif known & need != known:
                needs[conclusion] = known & need
                ready += [user for user in users.get(conclusion, ()) if not missing[user]]
        return {axiom for axiom in among if needs[goal] & bits[axiom]}


def axioms_of(proof: Iterable[Inference]) -> list[int]:
    """The axioms of a proof, in the order of their first use."""
    return list(dict.fromkeys(each.axiom for each in proof if each.axiom is not None))
