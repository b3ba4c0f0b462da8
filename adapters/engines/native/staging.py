"""Rewrites a program so that data is never compiled, and every output is a set.

An input that a rule reads with constants becomes an input of its own, with just the rows that
match. Such rows are counted before the rule is planned, and no others are scanned or indexed.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Constant, Rule, Span, Variable
from ontologic.datalog.language.traversal import body_atoms, rewrite
from ontologic.datalog.symbols import Codes, Symbols, Value

from .names import name_for


class Selection(NamedTuple):
    """The rows of an input that match a pattern, less its constants. None matches anything."""

    source: str
    pattern: tuple[Value | None, ...]

    @staticmethod
    def made_by(atom: Atom) -> "Selection":
        return Selection(atom.predicate, tuple(getattr(a, "value", None) for a in atom.arguments))

    def of(self, rows: Codes, symbols: Symbols) -> Codes:
        rows = rows.reshape(len(rows), len(self.pattern))  # an empty table may have any arity
        for column, value in enumerate(self.pattern):
            if value is not None:
                rows = rows.take(np.flatnonzero(rows[:, column] == symbols.encode(value)), axis=0)
        return rows[:, [column for column, value in enumerate(self.pattern) if value is None]]


class Staged(NamedTuple):
    """A program whose facts have been moved out of its rules."""

    program: Program
    written_facts: dict[str, list[list[Value]]]  # inputs that the rule files hold
    selections: dict[str, Selection]
    outputs: dict[str, str]  # the output that each of some relations holds


def staged(program: Program, outputs: Sequence[str]) -> Staged:
    inputs, selections = set(program.inputs), dict[str, Selection]()

    def copy(source: str, target: str, arity: int, span: Span) -> Rule:
        row = tuple(Variable(f"Column{column}") for column in range(arity))
        return Rule(Atom(target, row), (Atom(source, row),), span)

    def selects(atom: Atom) -> bool:
        return atom.predicate in inputs and Constant in map(type, atom.arguments)

    def selected(atom: Atom) -> Atom:
        if not selects(atom):
            return atom
        selections[name := name_for(atom)] = Selection.made_by(atom)
        return Atom(name, tuple(a for a in atom.arguments if isinstance(a, Variable)), atom.span)

    rules, facts = [], dict[str, list[list[Value]]]()
    for rule in program.rules:
        if rule.body:
            changes = any(selects(atom) for atom, _ in body_atoms(rule.body))
            rules.append(rewrite(rule, Atom, selected) if changes else rule)
            continue
        head, source = rule.head, f"{rule.head.predicate} as written"
        if source not in facts:
            rules.append(copy(source, head.predicate, len(head.arguments), rule.span))
        row = [each.value for each in head.arguments if isinstance(each, Constant)]
        facts.setdefault(source, []).append(row)
    names = {name: f"{name} as a set" if name in inputs else name for name in outputs}
    rules += [
        copy(old, new, program.arities[old], Span()) for old, new in names.items() if old != new
    ]
    holders = {relation: name for name, relation in names.items()}
    return Staged(replace(program, rules=()).with_rules(rules), facts, selections, holders)
