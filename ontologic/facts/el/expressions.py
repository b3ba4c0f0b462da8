"""Class expressions as nodes, with the structural facts that say what each node means.

A superclass needs the facts that take it apart, and a subclass those that put it together. An
expression beyond the logic is a node with no such facts, which is sound on either side.
"""

from collections.abc import Callable, Iterable
from typing import cast

import numpy as np

from ontologic.datalog.symbols import Codes
from ontologic.facts.el.literals import by_value, canonical
from ontologic.facts.el.normal_form import Draft
from ontologic.facts.el.relations import ANY_VALUE
from ontologic.facts.el.roles import Roles, add_successor, built_with
from ontologic.ontology.model import NOTHING, THING, Expression
from ontologic.ontology.owl.signature import signature
from ontologic.support.arrays import first_uses

AND, OR, SOME = "ObjectIntersectionOf", "ObjectUnionOf", "ObjectSomeValuesFrom"
NOT, ONE_OF, HAS_VALUE = "ObjectComplementOf", "ObjectOneOf", "ObjectHasValue"
ONLY, DATA_SOME = "ObjectAllValuesFrom", "DataSomeValuesFrom"


class _Nodes(dict[Expression, int]):
    """The code of each expression on one side of an axiom, made when it is first looked up."""

    __slots__ = ("draft", "make")

    def __init__(self, draft: Draft, make: Callable[[Expression], int]) -> None:
        self.draft, self.make = draft, make

    def __missing__(self, expression: Expression) -> int:
        limits = self.draft.limits
        before = len(limits)
        code = self.make(expression)
        if len(limits) == before:  # otherwise each axiom that has it must meet its limits anew
            self[expression] = code
        return code


class Expressions:
    """The normaliser of class expressions: `subclass[e]` and `superclass[e]` give e's node."""

    def __init__(self, draft: Draft, roles: Roles, classes: Iterable[str]) -> None:
        self.draft, self.roles = draft, roles
        self.classes = _Nodes(draft, draft.code)
        self._known_classes = [draft.form.symbols.encode_strings(list(classes))]
        self.superclass = _Nodes(draft, self._superclass)
        self.subclass = _Nodes(draft, self._subclass)
        self._nominals: dict[str, int] = {}

    def add_classes(self, codes: Codes) -> None:
        """Takes in some named classes."""
        self._known_classes.append(codes)

    def close(self) -> None:
        """Lists the classes, and breaks the cycle of references so that memory is freed at once."""
        bounds = [self.classes[THING], self.classes[NOTHING]]
        codes = np.concatenate([bounds, *self._known_classes, list(self.classes.values())])
        self.draft.add_rows("el_class", first_uses(codes)[2:])
        del self.superclass, self.subclass

    def nominal(self, individual: str) -> int:
        """The node of the class that has just this individual."""
        if individual not in self._nominals:
            code = self._nominals[individual] = self.draft.code((ONE_OF, individual))
            self.draft.add("el_nominal", code, self.draft.code(individual))
        return self._nominals[individual]

    def literal(self, literal: Expression) -> Expression:
        """The one spelling of a literal's value."""
        return by_value(literal) if self.draft.extended else canonical(literal)

    def mention(self, item: Expression) -> None:
        """Take in the entities of something that is otherwise left unread."""
        for kind, name in signature(item):
            if kind == "Class":
                self.classes[name] = self.draft.code(name)
            elif kind == "NamedIndividual":
                self.nominal(name)
            elif kind in ("ObjectProperty", "DataProperty"):
                self.roles.code(name, kind)

    def has_value(self, role: Expression, individual: str) -> int:
        """The superclass `role value individual`."""
        return self._some((HAS_VALUE, role, individual), self.nominal(individual))

    def _superclass(self, expression: Expression) -> int:
        if isinstance(expression, str):
            return self.classes[expression]
        kind, draft = expression[0], self.draft
        if kind == SOME:
            filler = expression[2]
            if built_with(filler, ONE_OF) and len(filler) == 2:
                return self.superclass[HAS_VALUE, expression[1], filler[1]]
            return self._some(expression, self.superclass[filler])
        if kind == AND:
            if len(expression) == 2:
                return self.superclass[expression[1]]
            code = draft.code(expression)
            for conjunct in expression[1:]:
                draft.add("el_conjunct", code, self.superclass[conjunct])
            return code
        if kind == HAS_VALUE:
            self.roles.valued.add(expression[1])
            if expression[1] in self.roles.ranges:
                draft.limits.append("ObjectHasValue on a property with a range")
            return self.has_value(*expression[1:])
        if kind == NOT:
            code = draft.code(expression)
            draft.add("el_pair", code, self.subclass[expression[1]], self.classes[NOTHING])
            return code
        if kind == OR and len(expression) == 2:
            return self.superclass[expression[1]]
        if kind in (OR, ONE_OF):
            draft.limits.append(f"{kind} as a superclass")
            if len(expression) == 2:
                return self.nominal(expression[1])
            return self._cases(_members(expression))
        if draft.extended and kind.endswith("Cardinality") and not _is_existential(expression):
            return self._cardinality(expression)
        code = self._either_side(expression, self.superclass)
        if draft.extended and kind == ONLY:
            draft.add(
                "el_only", code, self.roles.code(expression[1]), self.superclass[expression[2]]
            )
        return code

    def _cardinality(self, expression: Expression) -> int:
        """A superclass that counts values, with what its bounds of zero and one imply."""
        kind, count, role, filler = cast(tuple[str, int, Expression, Expression], expression)
        draft, code, of_objects = self.draft, self.draft.code(expression), kind.startswith("Object")
        some = (SOME if of_objects else DATA_SOME, role, filler)
        at_least, at_most = "Max" not in kind, "Min" not in kind
        if count and (at_most or not of_objects):
            draft.limits.append(kind)
        self.mention(expression)
        if at_least and count:
            draft.add("el_conjunct", code, self.superclass[some])
            if of_objects and count > 1:
                self.superclass[filler]  # for its limits: `some` takes one individual as a value
        if at_most and count == 0:
            draft.add("el_conjunct", code, self.superclass[NOT, some])
        if at_most and count == 1 and (of_objects or filler == ANY_VALUE):
            values = self.subclass[filler] if of_objects else draft.code(filler)
            draft.add("el_at_most_one", code, self.roles.code(role), values)
        return code

    def _some(self, expression: Expression, target: int) -> int:
        draft, role = self.draft, expression[1]
        code, role_code = draft.code(expression), self.roles.code(role)
        if role in self.roles.ranges:
            target = add_successor(draft, role_code, target)
        draft.add("el_some", code, role_code, target)
        return code

    def _cases(self, members: tuple[Expression, ...]) -> int:
        if len(members) == 1:
            return self.superclass[members[0]]
        code, half = self.draft.code((OR, *members)), len(members) // 2
        self.draft.add("el_cases", code, self._cases(members[:half]), self._cases(members[half:]))
        return code

    def _subclass(self, expression: Expression) -> int:
        if isinstance(expression, str):
            return self.classes[expression]
        kind, draft = expression[0], self.draft
        if kind == SOME:
            code, filler = draft.code(expression), self.subclass[expression[2]]
            draft.add("el_restriction", filler, self.roles.code(expression[1]), code)
            return code
        if kind == AND:
            code = self.subclass[expression[1]]
            for end in range(2, len(expression)):
                left, code = code, draft.code(expression[: end + 1])
                draft.add("el_pair", left, self.subclass[expression[end]], code)
            return code
        if kind == HAS_VALUE:
            return self.subclass[SOME, expression[1], (ONE_OF, expression[2])]
        if kind == ONE_OF and len(expression) == 2:
            return self.nominal(expression[1])
        if kind in (OR, ONE_OF):
            members = _members(expression)
            code = draft.code((OR, *members))
            for member in members:
                draft.add("el_member", self.subclass[member], code)
            return code
        if kind == NOT:
            draft.limits.append(f"{kind} as a subclass")
            self.mention(expression)
            return draft.code(expression)
        return self._either_side(expression, self.subclass)

    def _either_side(self, expression: Expression, side: _Nodes) -> int:
        kind, draft = expression[0], self.draft
        if _is_existential(expression):
            return side[SOME, expression[2], expression[3]]
        code = draft.code(expression)
        if kind == "ObjectHasSelf":
            draft.add("el_self", code, self.roles.code(expression[1]))
        elif kind in ("DataHasValue", DATA_SOME) and len(expression) == 3:
            value = expression[2]
            if kind == "DataHasValue":
                value = self.literal(value)
            elif value != ANY_VALUE:
                draft.limits.append(kind)
            role = self.roles.code(expression[1], "DataProperty")
            draft.add("el_value", code, role, draft.code(value))
        else:
            draft.limits.append(kind)
            self.mention(expression)
        return code


def _is_existential(expression: Expression) -> bool:
    return expression[:2] == ("ObjectMinCardinality", 1)


def _members(union: Expression) -> tuple[Expression, ...]:
    return tuple((ONE_OF, each) if union[0] == ONE_OF else each for each in union[1:])
