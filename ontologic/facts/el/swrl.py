"""DL-safe SWRL rules, as joins of patterns that each relate two of a rule's variables.

A variable that has at most two neighbours can be joined away, which leaves one pattern between
them. A body is reduced in that way to the variables of a head atom. It cannot be if, say, four
variables are all related to each other. A pattern of one variable relates it to itself.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import chain
from typing import NamedTuple

from ontologic.facts.el.expressions import ONE_OF, Expressions
from ontologic.facts.el.roles import built_with
from ontologic.ontology.model import NOTHING, THING, Axiom, Expression
from ontologic.ontology.owl.grammar import LITERAL, VARIABLE

_CLASS, _SAME, _DIFFERENT = "ClassAtom", "SameIndividualAtom", "DifferentIndividualsAtom"
_OBJECT, _DATA = "ObjectPropertyAtom", "DataPropertyAtom"
_USABLE = (_CLASS, _SAME, _DIFFERENT, _OBJECT, _DATA)


class _Pattern(NamedTuple):
    """Some atoms of a body, as a relation from one variable to another."""

    node: int
    start: Expression
    end: Expression
    atoms: tuple[Expression, ...]


class Rules:
    """The normaliser of SWRL rules."""

    def __init__(self, expressions: Expressions) -> None:
        self.expressions, self.draft = expressions, expressions.draft

    def add(self, rule: Axiom, axiom: int) -> bool:
        """Adds as much of a rule as can be used, and says whether that is all of it."""
        body, head = (list(map(_without_literal, part[1:])) for part in rule[1:])
        if any(atom[0] not in _USABLE for atom in body):
            return False
        bound = list(chain.from_iterable(map(_terms, body)))
        head = head or [(_CLASS, NOTHING, term) for term in bound[:1]]
        used = [self._conclude(body, atom, axiom) for atom in head]
        # Individuals may differ for reasons that the rules do not find.
        return bool(used) and all(used) and all(atom[0] != _DIFFERENT for atom in body)

    def _conclude(self, body: Sequence[Expression], atom: Expression, axiom: int) -> bool:
        bound = set(chain.from_iterable(map(_terms, body)))
        terms = _terms(atom)
        if atom[0] not in _USABLE or any(built_with(t, VARIABLE) for t in set(terms) - bound):
            return False
        constants = dict.fromkeys(t for a in (*body, atom) for t in _terms(a) if isinstance(t, str))
        atoms = [*body, *((_CLASS, (ONE_OF, name), name) for name in constants)]
        pattern = self._reduce(list(map(self._atom, atoms)), terms[0], terms[-1])
        if pattern is None:
            return False
        if atom[0] == _CLASS:
            self.draft.add(
                "el_then_class", pattern.node, self.expressions.superclass[atom[1]], axiom
            )
        elif atom[0] in (_OBJECT, _DATA):
            relation = "el_then_role" if atom[0] == _OBJECT else "el_then_value"
            self.draft.add(relation, pattern.node, self.expressions.roles.code(atom[1]), axiom)
        else:
            relation = "el_then_same" if atom[0] == _SAME else "el_then_different"
            self.draft.add(relation, pattern.node, axiom)
        return True

    def _atom(self, atom: Expression) -> _Pattern:
        terms = _terms(atom)
        pattern = _Pattern(self.draft.fresh(("Body", atom)), terms[0], terms[-1], (atom,))
        if atom[0] == _CLASS:
            self.draft.add("el_if_class", pattern.node, self.expressions.subclass[atom[1]])
            return pattern
        if atom[0] in (_OBJECT, _DATA):
            self.draft.add("el_if_role", pattern.node, self.expressions.roles.code(atom[1]))
        else:
            self.draft.add("el_if_same" if atom[0] == _SAME else "el_if_different", pattern.node)
        if terms[0] == terms[1]:
            anything = self._atom((_CLASS, THING, terms[0]))
            return self._made("el_both", pattern.start, pattern.end, pattern, anything)
        return pattern

    def _reduce(
        self, patterns: list[_Pattern], start: Expression, end: Expression
    ) -> _Pattern | None:
        """One pattern from `start` to `end` that holds where all of these do, if there is one."""
        while others := [v for v in _variables(patterns) if v not in (start, end)]:
            neighbours = {
                other: [v for v in _variables(_touching(patterns, other)) if v != other]
                for other in others
            }
            gone = min(others, key=lambda other: len(neighbours[other]))
            if len(neighbours[gone]) > 2:
                return None
            touching = _touching(patterns, gone)
            patterns = [each for each in patterns if each not in touching]
            patterns.append(self._without(gone, neighbours[gone] or [start], touching))
        return self._between(start, end, patterns)

    def _without(
        self, gone: Expression, neighbours: list[Expression], patterns: list[_Pattern]
    ) -> _Pattern:
        """The patterns of one variable, joined into one between its one or two neighbours."""
        first, last = neighbours[0], neighbours[-1]
        onward = _touching(patterns, last) if first != last else []
        inward = self._between(first, gone, [each for each in patterns if each not in onward])
        if not onward:
            return self._made("el_start", first, first, inward)
        return self._made("el_path", first, last, inward, self._between(gone, last, onward))

    def _between(self, start: Expression, end: Expression, patterns: list[_Pattern]) -> _Pattern:
        """Patterns that have no other variables than these two, joined into one."""
        at_start = self._all([each for each in patterns if each.start == each.end == start])
        if start == end:
            return at_start or self._atom((_CLASS, THING, start))
        at_end = self._all([each for each in patterns if each.start == each.end == end])
        joined = self._all(
            [
                each if each.start == start else self._made("el_reversed", start, end, each)
                for each in patterns
                if each.start != each.end
            ]
        )
        if joined is None:
            ends = (self._between(each, each, patterns) for each in (start, end))
            return self._made("el_any_two", start, end, *ends)
        if at_start:
            joined = self._made("el_path", start, end, at_start, joined)
        return self._made("el_path", start, end, joined, at_end) if at_end else joined

    def _all(self, patterns: list[_Pattern]) -> _Pattern | None:
        if len(patterns) < 2:
            return next(iter(patterns), None)
        return reduce(lambda a, b: self._made("el_both", a.start, a.end, a, b), patterns)

    def _made(self, how: str, start: Expression, end: Expression, *parts: _Pattern) -> _Pattern:
        atoms = tuple(atom for part in parts for atom in part.atoms)
        node = self.draft.fresh(("Body", *atoms))
        self.draft.add(how, *(part.node for part in parts), node)
        return _Pattern(node, start, end, atoms)


def _without_literal(atom: Expression) -> Expression:
    if atom[0] == _DATA and built_with(atom[3], LITERAL):
        return _CLASS, ("DataHasValue", atom[1], atom[3]), atom[2]
    return atom


def _terms(atom: Expression) -> Sequence[Expression]:
    """The variables and individuals of an atom. An individual is a variable that has one value."""
    return atom[1:] if atom[0] in (_SAME, _DIFFERENT) else atom[2:]


def _variables(patterns: list[_Pattern]) -> Iterator[Expression]:
    return iter(dict.fromkeys(end for each in patterns for end in (each.start, each.end)))


def _touching(patterns: list[_Pattern], variable: Expression) -> list[_Pattern]:
    return [each for each in patterns if variable in (each.start, each.end)]
