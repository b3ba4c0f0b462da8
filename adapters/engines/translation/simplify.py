"""Rewrites a stratified program into the core."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import count

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.render import render
from ontologic.datalog.language.safety import binds
from ontologic.datalog.language.syntax import (
    Aggregate,
    Argument,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Interval,
    Literal,
    Negation,
    Operation,
    Rule,
    Term,
    Variable,
)
from ontologic.datalog.language.traversal import global_variables, nodes, rewrite, variable_names
from ontologic.datalog.symbols import INFIMUM, SUPREMUM, Value

from .core import FILLER, Core, Question
from .names import relation_name, with_plain_variables

_ZERO = Constant(0)
# SQL repeats a variable's expression at each use, and SQLite's parser has a shallow stack.
_MOST_OPERATIONS = 6
# Every group gets one such member, so that an empty aggregate has a value too.
_SEEDS: dict[str, Value] = {"count": FILLER, "sum": 0, "min": SUPREMUM, "max": INFIMUM}


def simplify(program: Program, lacking: Collection[str]) -> Core:
    """The program in the core form.

    `lacking` holds the arithmetic operators that the back end does not have.
    """
    core = Core()
    for predicate, arity in program.arities.items():
        name = core.names[predicate] = relation_name(predicate, arity, core.arities)
        core.arities[name] = max(arity, 1)

    def renamed(atom: Atom) -> Atom:
        return Atom(core.names[atom.predicate], atom.arguments or (_ZERO,))

    for stratum in program.strata:
        recursion = {core.names[predicate] for predicate in stratum.predicates}
        for source in stratum.rules:
            rule = rewrite(with_plain_variables(source), Atom, renamed)
            rule = replace(rule, name=source.head.predicate, reading=render(source))
            _Simplifier(core, rule, recursion, lacking).add()
    return core


class _Simplifier:
    """Serves one rule, and adds the helper predicates that it needs."""

    def __init__(
        self, core: Core, rule: Rule, recursion: set[str], lacking: Collection[str]
    ) -> None:
        self.core, self.rule, self.lacking = core, rule, lacking
        self.recursive = any(atom.predicate in recursion for atom in nodes(rule.body, Atom))
        self.outer = global_variables(rule.head, rule.body)
        self.operations: dict[str, int] = {}  # how many lie behind each assigned variable
        self.fresh = (Variable(f"T_{number}") for number in count(1))

    def add(self) -> None:
        body: list[Literal] = []
        waiting = list(self.rule.body)
        while waiting:
            literal = waiting.pop(0)
            if isinstance(literal, Aggregate):
                body = self._aggregate(literal, body, waiting)
            else:
                self._append(literal, body)
        self._define(self.rule.head, body)

    def _append(self, literal: Literal, body: list[Literal]) -> None:
        match literal:
            case Assignment(variable, Interval(low, high)) if same := self._known(variable, body):
                body.append(Assignment(variable, same))
                body.append(Comparison("<=", _as_number(low), variable))
                body.append(Comparison("<=", variable, _as_number(high)))
            case Assignment(variable, Call() | Interval() as what):
                self._ask(what, variable, body)
            case Assignment(variable, Variable() | Constant() | Operation() as term):
                body.append(Assignment(variable, term := self._computable(term, body)))
                self.operations[variable.name] = self._size(term)
            case Comparison(operator, left, right):
                sides = self._computable(left, body), self._computable(right, body)
                body.append(Comparison(operator, *sides))
            case _:
                body.append(literal)

    def _known(self, variable: Variable, body: list[Literal]) -> Variable | None:
        """A bound variable that this one must equal, which makes its interval a mere test."""
        equals = [variable]
        for each in self.rule.body:
            if isinstance(each, Comparison) and each.operator == "=":
                sides = each.left, each.right
                equals += [s for s in sides if variable in sides and isinstance(s, Variable)]
        return next((each for each in equals if each.name in _bound(body)), None)

    def _computable(self, term: Term, body: list[Literal]) -> Term:
        if not isinstance(term, Operation):
            return term
        term = Operation(term.operator, tuple(self._computable(t, body) for t in term.operands))
        if term.operator not in self.lacking and self._size(term) <= _MOST_OPERATIONS:
            return term
        result = next(self.fresh)
        self._ask(term, result, body)
        return result

    def _size(self, term: Term) -> int:
        behind = sum(self.operations.get(variable.name, 0) for variable in nodes(term, Variable))
        return len(nodes(term, Operation)) + behind

    def _ask(
        self, what: Call | Interval | Operation, result: Variable, body: list[Literal]
    ) -> None:
        given = _arguments(variable_names(what))
        asks = self._helper("asks", given, body if variable_names(what) else ())
        answers = self._helper("answers", (*given, result))
        self.core.questions[answers.predicate] = Question(asks.predicate, what)
        body.append(answers)

    def _aggregate(
        self, aggregate: Aggregate, before: list[Literal], after: list[Literal]
    ) -> list[Literal]:
        """The body up to and with the aggregate. A test that this takes in leaves `after`."""
        bound, shared = _bound(before), variable_names(aggregate.elements) & self.outer
        if len(before) > 1:
            live = bound & (shared | variable_names([self.rule.head, aggregate.variable, after]))
            before = [self._helper("before", _arguments(live), before)]
        keys = _arguments(shared)
        match before:
            case [Atom(_, arguments) as domain] if arguments == keys:
                pass
            case _:
                domain = self._helper("keys", keys, before if shared else ())

        asked = len(self.core.questions)
        conditions = []
        for element in aggregate.elements:
            conditions.append(condition := list[Literal]([domain]))
            for literal in element.condition:
                self._append(literal, condition)
        if self.recursive and len(self.core.questions) > asked:
            # A group with answers missing would have a wrong value, and the recursion would use it.
            gate = self._helper("settled", keys)
            self.core.questions[gate.predicate] = Question(domain.predicate, None)
            domain, conditions = gate, [[gate, *condition[1:]] for condition in conditions]

        result = aggregate.variable
        is_zero = Comparison("=", _ZERO, result)  # clingo puts a lone guard on the left
        if (
            aggregate.function == "count"
            and not self.recursive
            and is_zero in after
            and nodes(self.rule, Variable).count(result) == 2
        ):
            after.remove(is_zero)
            return [*before, Negation(self._helper("witness", keys, *conditions))]
        return [*before, Atom(self._group(aggregate, domain, conditions), (*keys, result))]

    def _group(self, aggregate: Aggregate, domain: Atom, conditions: list[list[Literal]]) -> str:
        """All members of a group follow from one row of `domain`, so they come in one round."""
        function, keys = aggregate.function.rstrip("+"), domain.arguments
        members = []
        for element, condition in zip(aggregate.elements, conditions, strict=True):
            if function == "count":
                members.append((element.terms or (Constant(FILLER), _ZERO), condition))
            elif element.terms and function == "sum":
                least = Constant(1 if aggregate.function == "sum+" else -(2**31))
                test = Comparison(">=", _as_number(element.terms[0]), least)
                members.append((element.terms, [*condition, test]))
            elif element.terms:
                members.append((element.terms[:1], condition))
        members.append(((Constant(_SEEDS[function]),), [domain]))

        width = max(len(terms) for terms, _ in members)
        columns = tuple(next(self.fresh) for _ in range(len(keys) + width))
        member = self._helper("members", columns)
        for terms, condition in members:
            filled = (*keys, *terms, *[Constant(FILLER)] * (width - len(terms)))
            self._define(Atom(member.predicate, filled), condition)
        value = self._helper(function, columns[: len(keys) + 1], [member])
        self.core.groups[value.predicate] = function
        return value.predicate

    def _helper(
        self, purpose: str, arguments: tuple[Argument, ...], *bodies: Sequence[Literal]
    ) -> Atom:
        wish = f"{self.rule.name[:24]}_{purpose}"
        atom = Atom(relation_name(wish, len(arguments), self.core.arities), arguments)
        self.core.arities[atom.predicate] = len(arguments)
        for body in bodies:
            self._define(atom, body)
        return atom

    def _define(self, head: Atom, body: Sequence[Literal]) -> None:
        self.core.rules.append(replace(self.rule, head=head, body=tuple(body)))


def _bound(body: Iterable[Literal]) -> set[str]:
    return set[str]().union(*map(binds, body))


def _arguments(names: Iterable[str]) -> tuple[Argument, ...]:
    return tuple(map(Variable, sorted(names))) or (_ZERO,)


def _as_number(argument: Argument) -> Term:
    """Undefined unless the argument is a number."""
    return Operation("+", (argument, _ZERO))
