"""Rules that find how far the body of a rule gets towards a fact that it does not derive.

For `p(X) :- q(X, Y), not r(Y).` and the goal `p("a")`, given as the fact `probe(0, "a")`:

    probe_0(N, X)    :- probe(N, X).
    probe_1(N, X, Y) :- probe_0(N, X), q(X, Y).
    probe_2(N, X, Y) :- probe_1(N, X, Y), not r(Y).

The last of these relations that has a row holds the nearest miss.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ontologic.datalog.language.safety import binds, when_ready
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Literal,
    Operation,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import global_variables, nodes, variable_names
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.datalog.tracing.backward import with_names
from ontologic.datalog.tracing.trace import Row, binding

_GOAL_NUMBER = Variable("Goal__")


class Miss(NamedTuple):
    """The most conditions of a rule that hold together, in the order in which they are tried."""

    rule: Rule
    held: Sequence[Literal]
    rest: Sequence[Literal]  # the first of these fails; none is left if the rule gives the fact
    values: Mapping[str, Value]
    ways: int  # how many choices of values get as far


class Probe:
    """The probe of one rule, for goals that have their constants in the same positions.

    Of goals that get equally far, the first is reported. `name` starts its predicates.
    """

    def __init__(self, rule: Rule, goals: Sequence[Atom], name: str) -> None:
        self.rule, self.name = rule, name
        pairs = list(zip(goals[0].arguments, rule.head.arguments, strict=True))
        given = Atom(name, (_GOAL_NUMBER, *(own for at, own in pairs if isinstance(at, Constant))))
        self.rows: list[Row] = [
            (number, *(each.value for each in nodes(goal, Constant)))
            for number, goal in enumerate(goals)
        ]
        # A variable that the goal repeats equates arguments of the head.
        first = dict(reversed(pairs))
        same = [
            Comparison("=", first[at], own)
            for at, own in pairs
            if isinstance(at, Variable) and first[at] != own
        ]
        body = [*with_names(rule.body), *same]
        outer = global_variables(rule.head, body)
        self.conditions = list(_in_order(body, variable_names(given), outer))
        self.rules = [Rule(self._reached(0, variable_names(given)), (given,), rule.span)]
        for number, condition in enumerate(self.conditions, 1):
            before = self.rules[-1].head
            head = self._reached(number, variable_names(before) | binds(condition))
            self.rules.append(Rule(head, (before, condition), rule.span))

    def miss(self, tables: Mapping[str, Table]) -> Miss | None:
        """The outcome, from the relations of `rules`. None if the rule's head fits no goal."""
        for number, rule in reversed(list(enumerate(self.rules))):
            if len(table := tables[rule.head.predicate]):
                codes = table.sorted().codes
                (row,) = Table(codes[:1], table.symbols)
                ways = int((codes[:, 0] == codes[0, 0]).sum())
                held, rest = self.conditions[:number], self.conditions[number:]
                return Miss(self.rule, held, rest, binding(rule.head, row), ways)
        return None

    def _reached(self, number: int, names: set[str]) -> Atom:
        variables = map(Variable, sorted(names - {_GOAL_NUMBER.name}))
        return Atom(f"{self.name}_{number}", (_GOAL_NUMBER, *variables))


def _in_order(body: list[Literal], bound: set[str], outer: set[str]) -> Iterator[Literal]:
    """The conditions as written, but an atom waits while it shares no variable with those before.

    A computed value is found first and compared after, so that a miss can show it.
    """
    waiting = list(body)
    while waiting:
        ready = [
            (at, r) for at, each in enumerate(waiting) if (r := when_ready(each, bound, outer))
        ]
        at, literal = next((each for each in ready if _is_joined(each[1], bound)), ready[0])
        del waiting[at]
        if isinstance(literal, Aggregate | Assignment) and _tests_a_result(literal, bound):
            result = Variable(f"Result__{len(waiting)}")
            yield replace(literal, variable=result)
            yield Comparison("=", literal.variable, result)
        else:
            yield literal
        bound = bound | binds(literal)


def _is_joined(literal: Literal, bound: set[str]) -> bool:
    names = variable_names(literal)
    return not isinstance(literal, Atom) or not names or not names.isdisjoint(bound)


def _tests_a_result(literal: Aggregate | Assignment, bound: set[str]) -> bool:
    computes = isinstance(literal, Aggregate) or isinstance(literal.value, Operation | Call)
    return computes and literal.variable.name in bound
