"""Walks over rules, and rewritings that keep their shape."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from ontologic.datalog.language.syntax import (
    Aggregate,
    Argument,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Element,
    Interval,
    Literal,
    Negation,
    Operation,
    Rule,
    SolverRule,
    Variable,
)
from ontologic.datalog.symbols import Name, Value

Node = TypeVar("Node")
Statement = TypeVar("Statement", Rule, SolverRule)
_CHILDREN: dict[type, tuple[str, ...]] = {
    Rule: ("head", "body"),
    SolverRule: ("defines", "uses"),
    Atom: ("arguments",),
    Negation: ("atom",),
    Comparison: ("left", "right"),
    Assignment: ("variable", "value"),
    Aggregate: ("variable", "elements"),
    Element: ("terms", "condition"),
    Operation: ("operands",),
    Call: ("arguments",),
    Interval: ("low", "high"),
}


def nodes(root: object, kind: type[Node]) -> list[Node]:
    """All the nodes of one kind in a node, or in a tuple or list of nodes, in reading order."""
    found, waiting = [], [root]
    while waiting:
        node = waiting.pop()
        if isinstance(node, kind):
            found.append(node)
        if isinstance(node, tuple | list):
            waiting.extend(reversed(node))
        else:
            for child in reversed(_CHILDREN.get(type(node), ())):
                waiting.append(getattr(node, child))
    return found


def rewrite(root: Any, kind: type[Node], change: Callable[[Node], Any]) -> Any:
    """A copy with `change` applied to the outermost nodes of one kind."""
    if isinstance(root, kind):
        return change(root)
    if isinstance(root, tuple):
        return tuple(rewrite(each, kind, change) for each in root)
    if children := _CHILDREN.get(type(root)):
        return replace(root, **{c: rewrite(getattr(root, c), kind, change) for c in children})
    return root


def substituted(root: Node, values: Mapping[str, Argument]) -> Node:
    """A copy with other arguments in place of some variables."""
    copy: Node = rewrite(root, Variable, lambda each: values.get(each.name, each))
    return copy


def variable_names(root: object) -> set[str]:
    if type(root) is Atom:  # the commonest case by far
        return {each.name for each in root.arguments if type(each) is Variable}
    if type(root) is list or type(root) is tuple:
        return set[str]().union(*map(variable_names, root))
    return {variable.name for variable in nodes(root, Variable)}


def is_anonymous(name: str) -> bool:
    return name[0] == "_" and name[1:].isdigit()


def global_variables(head: object, body: Iterable[Literal]) -> set[str]:
    """The variables that occur outside aggregate elements."""
    outside = [each.variable if isinstance(each, Aggregate) else each for each in body]
    return variable_names([head, outside])


def body_atoms(body: Iterable[Literal]) -> Iterator[tuple[Atom, str]]:
    """Each atom with how it is read: "positive", "negation" or "aggregate"."""
    for literal in body:
        if isinstance(literal, Atom):
            yield literal, "positive"
        elif isinstance(literal, Negation):
            yield literal.atom, "negation"
        elif isinstance(literal, Aggregate):
            for element in literal.elements:
                yield from ((atom, "aggregate") for atom, _ in body_atoms(element.condition))


def calls_in(rule: Rule) -> list[Call]:
    return nodes([each for each in rule.body if isinstance(each, Assignment | Aggregate)], Call)


def rename_predicates(statement: Statement, names: Mapping[str, str]) -> Statement:
    if not any(atom.predicate in names for atom in nodes(statement, Atom)):
        return statement
    renamed: Statement = rewrite(
        statement, Atom, lambda a: replace(a, predicate=names.get(a.predicate, a.predicate))
    )
    if isinstance(renamed, SolverRule):
        from ontologic.datalog.language.solver_text import rewrite_text

        return replace(renamed, text=rewrite_text(renamed.text, predicates=names))
    return renamed


def substitute_constants(statement: Statement, values: Mapping[str, Value]) -> Statement:
    """Apply `#const` definitions."""

    def substitute(constant: Constant) -> Constant:
        value = constant.value
        return Constant(values.get(value.text, value)) if isinstance(value, Name) else constant

    if isinstance(statement, SolverRule):
        from ontologic.datalog.language.solver_text import rewrite_text

        return replace(statement, text=rewrite_text(statement.text, constants=values))
    if all(substitute(each) == each for each in nodes(statement, Constant)):
        return statement
    substituted: Rule = rewrite(statement, Constant, substitute)
    return substituted
