"""Turns a rule's @functions into relations, so that they join and are indexed as any other.

A part of the body gives the arguments that a call can meet. The function is applied once to each
distinct row of them, and the call becomes an atom over the table of its results.
"""

from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from itertools import count
from typing import Protocol

import numpy as np

from ontologic.datalog.joins import first_matches, rows_near
from ontologic.datalog.language.columns import call_on_columns
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Literal,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import global_variables, nodes, variable_names
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.support.errors import RuleError

from .names import name_for
from .ordering import Ordering, pending
from .statistics import Statistics

MOST_ARGUMENTS = 20_000_000  # rows; more are streamed through a callback
ROWS_AT_ONCE = 1 << 14  # between looks at the limits


class Run(Protocol):
    """What tabulating needs of the run."""

    statistics: Statistics

    def answers(self, rule: Rule) -> Codes: ...

    def add_input(self, name: str, rows: Codes) -> None: ...

    def raise_if_stopped(self) -> None: ...


class Results:
    """What the calls of one run have given so far, so that none is made twice."""

    def __init__(self, symbols: Symbols, add_column: Callable[[Codes], None]) -> None:
        self.symbols, self._add_column = symbols, add_column
        self._known: dict[tuple[object, ...], tuple[Codes, Codes]] = {}

    def of(self, call: Call, rows: Codes, between: Callable[[], None]) -> Codes:
        """Rows of a call's variable arguments, each with a result. They include those wanted."""
        constants = [getattr(each, "value", None) for each in call.arguments]
        key, nothing = (call.function, *constants), np.empty((0, rows.shape[1] + 1), np.int32)
        done, table = self._known.get(key, (rows[:0], nothing))
        new, parts = np.delete(rows, first_matches(rows, done)[0], axis=0), [nothing]
        for start in range(0, len(new), ROWS_AT_ONCE):
            between()
            part = new[start : start + ROWS_AT_ONCE]
            owners, results = call_on_columns(call.function, constants, part, self.symbols)
            parts.append(np.column_stack([part[owners], results]))
        if len(new):
            self._known[key] = np.concatenate([done, new]), np.concatenate([table, *parts])
            self._add_column(np.concatenate([part[:, -1] for part in parts]))
        return np.concatenate([table[rows_near(rows[:, 0], table[:, 0])], *parts])


class Tabulation:
    """Rewrites the rules of one stratum, whose `growing` relations cannot give arguments."""

    def __init__(self, run: Run, results: Results, growing: Container[str]) -> None:
        self.run, self.results, self.growing = run, results, growing
        self._numbers = count()

    def rule(self, rule: Rule) -> Rule:
        """The rule with an atom for each call whose arguments can be known beforehand."""
        return replace(rule, body=self._conjunction(rule, rule.body, ()))

    def _conjunction(
        self, rule: Rule, written: Sequence[Literal], around: Sequence[Literal]
    ) -> tuple[Literal, ...]:
        body = list(written)
        for literal in written:
            if isinstance(literal, Aggregate) and nodes(literal, Call):
                others = [each for each in body if not isinstance(each, Aggregate)]
                elements = tuple(
                    replace(each, condition=self._conjunction(rule, each.condition, others))
                    for each in literal.elements
                )
                body[body.index(literal)] = replace(literal, elements=elements)
            elif isinstance(literal, Assignment) and isinstance(literal.value, Call):
                table = self._table(rule, literal.value, [*around, *body])
                if table is not None:
                    self._put(rule, literal, table, body)
        return tuple(body)

    def _table(self, rule: Rule, call: Call, context: list[Literal]) -> Codes | None:
        variables = tuple(each for each in call.arguments if isinstance(each, Variable))
        usable = [each for each in context if self._is_settled(each)]
        body = pending(usable, global_variables(rule.head, context))
        ordering = Ordering(body, variable_names(variables), self.run.statistics, ())
        found = ordering.cheapest_binding() if variables else None
        if not found or found[1] > MOST_ARGUMENTS:
            return None
        head = Atom(f"arguments of @{call.function}", variables)
        rows = self.run.answers(Rule(head, tuple(x.literal for x in found[0].placed), rule.span))
        try:
            return self.results.of(call, rows, self.run.raise_if_stopped)
        except RuleError:
            return None  # the rest of the body may refuse those arguments; if not, it fails again

    def _is_settled(self, literal: Literal) -> bool:
        if isinstance(literal, Atom):
            return literal.predicate not in self.growing
        return not nodes(literal, Call)

    def _put(self, rule: Rule, literal: Assignment, table: Codes, body: list[Literal]) -> None:
        """Puts an atom in a call's place. If one result is wanted, the table keeps no other."""
        stands_for: Literal = literal
        if required := _required_value(rule, literal.variable, body):
            test, value = required
            body.remove(test)
            table = table[table[:, -1] == self.results.symbols.encode(value.value), :-1]
            stands_for = Comparison("=", literal.value, value)  # type: ignore[arg-type]
        else:
            table = np.roll(table, 1, axis=1)
        name = name_for(stands_for, next(self._numbers))
        self.run.add_input(name, np.ascontiguousarray(table))
        body[body.index(literal)] = Atom(name, tuple(nodes(stands_for, Variable)))


def _required_value(
    rule: Rule, result: Variable, body: list[Literal]
) -> tuple[Comparison, Constant] | None:
    """The test for equality with a constant, if that is all that reads a variable."""
    if nodes(rule, Variable).count(result) == 2:
        for literal in body:
            match literal:
                case Comparison("=", Variable() as tested, Constant() as value) if tested == result:
                    return literal, value
    return None
