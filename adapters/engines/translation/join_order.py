"""An order of a rule's body for back ends that join from left to right."""

from collections.abc import Iterator
from dataclasses import replace

from ontologic.datalog.language.safety import binds, when_ready
from ontologic.datalog.language.syntax import (
    Assignment,
    Atom,
    Comparison,
    Literal,
    Negation,
    Rule,
    Variable,
)


def join_order(rule: Rule, first: int | None = None) -> Rule:
    """The rule with its body in the order in which to join it.

    Starts at the literal `first`, tests as early as it can, and avoids cross products.

    In the result, an Assignment always binds a new variable.
    """
    waiting, bound = list(rule.body), set[str]()
    ordered: list[Literal] = []

    def place(position: int, literal: Literal) -> None:
        del waiting[position]
        match literal:
            case Assignment(variable, value) if variable.name in bound:
                literal = Comparison("=", variable, value)  # type: ignore[arg-type]
        ordered.append(literal)
        bound.update(binds(literal))

    if first is not None:
        place(first, waiting[first])
    while waiting:
        for position, literal in enumerate(waiting):
            if not isinstance(literal, Atom) and (ready := when_ready(literal, bound, set())):
                place(position, ready)
                break
        else:
            atoms = {at: each for at, each in enumerate(waiting) if isinstance(each, Atom)}
            best = max(atoms, key=lambda at: _promise(atoms[at], bound))
            place(best, atoms[best])
    return replace(rule, body=tuple(ordered))


def _promise(atom: Atom, bound: set[str]) -> tuple[bool, int]:
    variables = binds(atom)
    return variables <= bound, len(variables & bound)


def lookups(rule: Rule) -> Iterator[tuple[str, tuple[int, ...]]]:
    """Each relation that an ordered rule reads, with the columns that are known by then."""
    bound: set[str] = set()
    for literal in rule.body:
        atom = literal.atom if isinstance(literal, Negation) else literal
        if isinstance(atom, Atom):
            known = [not isinstance(a, Variable) or a.name in bound for a in atom.arguments]
            yield atom.predicate, tuple(at for at, is_known in enumerate(known) if is_known)
        bound |= binds(literal)
