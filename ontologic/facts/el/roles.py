"""Properties, their chains, and which of them may have a range."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import permutations

from ontologic.facts.el.normal_form import Draft
from ontologic.facts.el.relations import ANY_VALUE, TOP_ROLE
from ontologic.ontology.model import THING, Axiom, Expression

CHAIN, INVERSE = "ObjectPropertyChain", "ObjectInverseOf"
_BEARS_ON_RANGES = {"ObjectPropertyRange", "SubObjectPropertyOf", "EquivalentObjectProperties"}


def built_with(expression: Expression, constructor: str) -> bool:
    """Whether an expression's outermost constructor is this one."""
    return not isinstance(expression, str) and expression[0] == constructor


def inverse_of(role: Expression) -> Expression:
    """A property or a chain, read backwards."""
    if built_with(role, CHAIN):
        return CHAIN, *map(inverse_of, reversed(role[1:]))
    return (INVERSE, role) if isinstance(role, str) else role[1]


def successor_expression(role: Expression, filler: Expression) -> Expression:
    """The members of `filler` that are values of `role`."""
    value = ("ObjectSomeValuesFrom", inverse_of(role), THING)
    return value if filler == THING else ("ObjectIntersectionOf", filler, value)


def add_successor(draft: Draft, role: int, filler: int) -> int:
    """The node for the members of a filler that are values of a role."""
    node = draft.code(successor_expression(draft.expression(role), draft.expression(filler)))
    draft.add("el_successor", node, role)
    draft.add("el_conjunct", node, filler)
    return node


class Roles:
    """The normaliser of property expressions and role inclusions."""

    def __init__(self, draft: Draft, axioms: Iterable[Axiom]) -> None:
        self.draft = draft
        self.named: dict[str, str] = {}  # name → ObjectProperty or DataProperty
        # Only decides which fillers get a node of their own. The rules apply the ranges.
        self.ranges = _inherited_ranges([a for a in axioms if a[0] in _BEARS_ON_RANGES])
        self.valued: set[Expression] = set()  # those in a superclass `role value individual`
        self._codes: dict[Expression, int] = {}
        self._plain: dict[Expression, int] = {}  # those that are inside the logic

    def code(self, role: Expression, kind: str = "ObjectProperty") -> int:
        """The node of a property expression. One that is beyond the logic is noted as a limit."""
        if role in self._plain:
            return self._plain[role]
        if role not in self._codes:
            self._node(role)
            if isinstance(role, str):
                self.named[role] = kind
            elif role[0] != CHAIN:
                self.code(role[1])
        if role == TOP_ROLE:
            self.draft.limits.append(TOP_ROLE)
        elif built_with(role, INVERSE):
            self.draft.limits.append(INVERSE)
            if self.draft.extended and role[1] == TOP_ROLE:
                self.draft.limits.append(TOP_ROLE)
        else:
            self._plain[role] = self._codes[role]
        return self._codes[role]

    def inverse(self, role: Expression) -> int:
        """The node of a property's inverse."""
        self.code(role)
        return self._node(inverse_of(role))

    def _node(self, role: Expression) -> int:
        if role not in self._codes:
            self._codes[role] = self.draft.code(role)
            self.draft.add("el_role", self._codes[role])
        return self._codes[role]

    def add_inverses(self) -> None:
        """Pairs each object property with its inverse, if any inverse is in use."""
        if any(built_with(role, INVERSE) for role in self._codes):
            for role, code in list(self._codes.items()):
                if not isinstance(role, str) or self.named[role] == "ObjectProperty":
                    inverse = self._node(inverse_of(role))
                    self.draft.add("el_inverse", code, inverse, inverse, code)

    def add_chain(self, steps: Sequence[Expression], role: Expression, axiom: int) -> None:
        """Adds a role inclusion. A long chain becomes pairs, through a role for each prefix."""
        start = steps[0]
        if len(steps) == 1:
            self.draft.add("el_sub_role", self.code(start), self.code(role), axiom)
        elif tuple(steps) == (role, role):
            self.draft.add("el_transitive", self.code(role), axiom)
        else:
            for length, step in enumerate(steps[1:], 2):
                result = role if length == len(steps) else (CHAIN, *steps[:length])
                self.draft.add("el_chain", *map(self.code, (start, step, result)), axiom)
                start = result
        if len(steps) > 1 and not self.ranges.get(role, set()) <= self.ranges.get(steps[-1], set()):
            self.draft.limits.append("ObjectPropertyChain that adds a range")

    def add_probes(self) -> None:
        """Adds a probe for each property: a class that has nothing but a value for it.

        Classifying the probes classifies the properties.
        """
        draft = self.draft
        for name, kind in self.named.items():
            role = self._codes[name]
            source = draft.fresh(("ObjectSomeValuesFrom", name, THING))
            target = draft.fresh(successor_expression(name, THING))
            draft.add("el_property", role, draft.code(kind))
            draft.add("el_probe", role, source, target)
            draft.add("el_some", source, role, target)
            draft.add("el_successor", target, role)
            if kind == "DataProperty":
                draft.add("el_value", source, role, draft.code(ANY_VALUE))


def _inherited_ranges(axioms: list[Axiom]) -> dict[Expression, set[Expression]]:
    below: dict[Expression, list[Expression]] = defaultdict(list)
    waiting = []
    for kind, *operands in axioms:
        if kind == "ObjectPropertyRange":
            if operands[1] != THING:
                waiting.append((operands[0], operands[1]))
        elif kind == "EquivalentObjectProperties":
            for one, other in permutations(operands, 2):
                below[one].append(other)
        elif not built_with(operands[0], CHAIN):
            below[operands[1]].append(operands[0])
        elif len(operands[0]) == 2:
            below[operands[1]].append(operands[0][1])
    ranges: dict[Expression, set[Expression]] = {}
    while waiting:
        role, value_class = waiting.pop()
        if value_class not in ranges.setdefault(role, set()):
            ranges[role].add(value_class)
            waiting += [(lower, value_class) for lower in below[role]]
    return ranges
