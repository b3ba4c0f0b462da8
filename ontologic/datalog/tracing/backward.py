"""Adds to a program the rules that record how some goals are derived.

For a goal predicate `p`, and rule number 7, `p(X) :- q(X, Y), not r(Y).`, it adds:

    needed__p(X)      :- goal__p(X), p(X).
    step__7(X, Y)     :- needed__p(X), q(X, Y), not r(Y).
    needed__q(X, Y)   :- step__7(X, Y).
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import (
    Aggregate,
    Atom,
    Comparison,
    Element,
    Literal,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import is_anonymous, nodes, rewrite

GOAL, NEEDED = "goal__", "needed__"


class Members(NamedTuple):
    """The relation of what one element of an aggregate ranges over, in each recorded instance."""

    position: int  # of the aggregate in the rule's body
    element: Element
    record: Atom  # the variables of the instance, then those of the element


class Recording(NamedTuple):
    """The relation that holds the instances of one rule."""

    rule: Rule
    record: Atom
    members: tuple[Members, ...]


class Backward(NamedTuple):
    """The rules that tracing adds to a program, and the relations in which they record."""

    rules: list[Rule]
    recordings: list[Recording]


def backward(program: Program, goals: Iterable[str], opaque: Collection[str] = ()) -> Backward:
    """The rules to add. Facts of `opaque` predicates are taken as they are, like inputs."""
    followed = program.dependencies.keys() - opaque
    waiting = list(dict.fromkeys(goals))
    added = [_seed(name, program.arities[name]) for name in waiting]
    rules_of: dict[str, list[tuple[int, Rule]]] = {}
    for number, rule in enumerate(program.rules):
        if rule.body:
            rules_of.setdefault(rule.head.predicate, []).append((number, rule))
    recordings = []
    while waiting:
        for number, rule in rules_of.pop(waiting.pop(), ()):
            recording = _recording(rule, f"step__{number}")
            recordings.append((number, recording))
            added += _recording_rules(recording)
            for record, premise in _premises(recording):
                if premise.predicate in followed:
                    added.append(Rule(_needed(premise), (record,), rule.span))
                    waiting.append(premise.predicate)
    return Backward(added, [recording for _, recording in sorted(recordings)])


def positive_atoms(body: Iterable[Literal]) -> list[Atom]:
    return [literal for literal in body if isinstance(literal, Atom)]


def _needed(atom: Atom) -> Atom:
    return Atom(NEEDED + atom.predicate, atom.arguments)


def _seed(name: str, arity: int) -> Rule:
    fact = Atom(name, tuple(Variable(f"X{position}") for position in range(arity)))
    return Rule(_needed(fact), (Atom(GOAL + name, fact.arguments), fact))


def with_names(body: tuple[Literal, ...]) -> tuple[Literal, ...]:
    """A `_` in a positive atom gets a name, since its value says which fact was used."""

    def name(variable: Variable) -> Variable:
        return Variable(f"Any_{variable.name}") if is_anonymous(variable.name) else variable

    def named(literal: Literal) -> Literal:
        if isinstance(literal, Aggregate):
            elements = (Element(e.terms, with_names(e.condition)) for e in literal.elements)
            return replace(literal, elements=tuple(elements))
        return rewrite(literal, Variable, name) if isinstance(literal, Atom) else literal

    return tuple(map(named, body))


def _bound(body: Iterable[Literal]) -> list[Variable]:
    outside = [each.variable if isinstance(each, Aggregate) else each for each in body]
    return [each for each in nodes(outside, Variable) if not is_anonymous(each.name)]


def _recording(rule: Rule, name: str) -> Recording:
    rule = replace(rule, body=with_names(rule.body))
    variables = tuple(dict.fromkeys(nodes(rule.head, Variable) + _bound(rule.body)))
    members = [
        Members(
            position,
            element,
            Atom(
                f"{name}_{position}_{index}",
                tuple(dict.fromkeys([*variables, *_bound(element.condition)])),
            ),
        )
        for position, literal in enumerate(rule.body)
        if isinstance(literal, Aggregate)
        for index, element in enumerate(literal.elements)
    ]
    return Recording(rule, Atom(name, variables), tuple(members))


def _recording_rules(recording: Recording) -> Iterator[Rule]:
    rule = recording.rule
    yield Rule(recording.record, (_needed(rule.head), *rule.body), rule.span)
    for position, element, record in recording.members:
        aggregate = rule.body[position]
        assert isinstance(aggregate, Aggregate)
        body = [recording.record, *element.condition]
        if aggregate.function in ("min", "max") and element.terms:
            body.append(Comparison("=", element.terms[0], aggregate.variable))
        yield Rule(record, tuple(body), rule.span)


def _premises(recording: Recording) -> Iterator[tuple[Atom, Atom]]:
    for atom in positive_atoms(recording.rule.body):
        yield recording.record, atom
    for _, element, record in recording.members:
        for atom in positive_atoms(element.condition):
            yield record, atom
