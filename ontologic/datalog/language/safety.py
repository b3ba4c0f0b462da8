"""Puts a rule's body in an order in which every variable is bound before it is read."""

from collections.abc import Iterable
from dataclasses import replace

from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Comparison,
    Element,
    Literal,
    Negation,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import (
    global_variables,
    is_anonymous,
    nodes,
    variable_names,
)


class UnsafeVariable(Exception):
    """A variable to which nothing in its rule gives a value."""

    def __init__(self, variable: Variable) -> None:
        self.variable = variable


def reads(literal: Literal, outer: set[str]) -> set[str]:
    """The variables that must be bound before a literal. `outer` holds the rule's global ones."""
    match literal:
        case Atom():
            return set()
        case Negation():
            return {name for name in variable_names(literal) if not is_anonymous(name)}
        case Assignment():
            return variable_names(literal.value)
        case Aggregate():
            return variable_names(literal.elements) & outer
    return variable_names(literal)


def binds(literal: Literal) -> set[str]:
    if isinstance(literal, Assignment | Aggregate):
        return {literal.variable.name}
    return variable_names(literal) if isinstance(literal, Atom) else set()


def when_ready(literal: Literal, bound: set[str], outer: set[str]) -> Literal | None:
    """The literal as it can run now: an equality with one unbound side becomes an assignment."""
    if reads(literal, outer) <= bound:
        return literal
    if isinstance(literal, Comparison) and literal.operator == "=":
        for target, value in (literal.left, literal.right), (literal.right, literal.left):
            if isinstance(target, Variable) and variable_names(value) <= bound:
                return Assignment(target, value)
    return None


def _ordered(
    results: object, body: Iterable[Literal], bound: set[str], outer: set[str]
) -> tuple[Literal, ...]:
    waiting, ordered, bound = list(body), [], set(bound)
    while waiting:
        for position, literal in enumerate(waiting):
            if ready := when_ready(literal, bound, outer):
                del waiting[position]
                break
        else:
            break
        if isinstance(ready, Aggregate):
            elements = tuple(
                Element(each.terms, _ordered(each.terms, each.condition, bound, outer))
                for each in ready.elements
            )
            ready = replace(ready, elements=elements)
        ordered.append(ready)
        bound |= binds(ready)
    missing = variable_names(results).union(*(reads(each, outer) for each in waiting)) - bound
    unsafe = [each for each in nodes([waiting, results], Variable) if each.name in missing]
    if unsafe:
        # Blame a variable that the user wrote, and one that no stuck literal would have bound.
        would_bind = set[str]().union(*map(binds, waiting))
        raise UnsafeVariable(min(unsafe, key=lambda v: (not v.span.line, v.name in would_bind)))
    return tuple(ordered)


def safely_ordered(rule: Rule) -> Rule:
    """The body with each variable bound before it is read, in the written order where possible.

    Raises UnsafeVariable.
    """
    outer = global_variables(rule.head, rule.body)
    return replace(rule, body=_ordered(rule.head, rule.body, set(), outer))
