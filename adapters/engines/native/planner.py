"""Orders the body of one rule into a plan.

Tests run as soon as their variables are bound. Atoms join in the written order, as far as they
share a variable with what is bound. Aggregates and @functions, which cost more, wait for the
atoms written before them.
"""

from collections.abc import Callable, Container, Iterable, Sequence
from typing import NamedTuple

from ontologic.datalog.language.safety import when_ready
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
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import global_variables, variable_names

from .plan import (
    UNIT,
    Collect,
    Each,
    Emit,
    Fold,
    Has,
    Index,
    Length,
    Once,
    Plan,
    Shorter,
    Size,
    Step,
    Switch,
)

# Each run-time choice doubles the code of the rest of the rule.
CHOICES_IN_A_PLAN = 2


class Pending(NamedTuple):
    """A literal that has no place in the plan yet, with the names of its variables."""

    literal: Literal
    names: set[str]


def row_of(atom: Atom) -> tuple[Argument, ...]:
    return atom.arguments or (UNIT,)


def set_of(atom: Atom) -> Index:
    return Index(atom.predicate, len(row_of(atom)), "set")


class Planner:
    """Chooses the join order and the indexes for one rule.

    `inputs` are held as rows. `growing` are the predicates of the rule's own stratum.
    """

    def __init__(
        self,
        rule: Rule,
        inputs: Container[str],
        growing: Container[str],
        new_switch: Callable[[], Switch],
    ) -> None:
        self.rule, self.inputs, self.growing, self.new_switch = rule, inputs, growing, new_switch
        self.outer = global_variables(rule.head, rule.body)
        self.body = _pending(rule.body)

    def plan(self, number: int, start: int | None) -> Plan:
        """The plan that starts from the atom at a position of the body."""
        emit = Emit(set_of(self.rule.head), row_of(self.rule.head))
        if start is None:
            return Plan(
                number, None, (), self._steps(self.body, set(), emit, CHOICES_IN_A_PLAN), emit.index
            )
        atom, names = self.body[start]
        assert isinstance(atom, Atom)
        source = set_of(atom)._replace(kind="rows" if atom.predicate in self.inputs else "set")
        rest = self.body[:start] + self.body[start + 1 :]
        return Plan(
            number,
            source,
            row_of(atom),
            self._steps(rest, names, emit, CHOICES_IN_A_PLAN),
            emit.index,
        )

    def _steps(
        self, pending: Sequence[Pending], bound: set[str], end: Emit | Collect | None, choices: int
    ) -> tuple[Step, ...]:
        waiting, bound, steps = list(pending), set(bound), list[Step]()
        results = variable_names(end.row if isinstance(end, Emit) else end.terms) if end else set()
        while waiting:
            if test := self._take_test(waiting, bound, results, choices):
                steps.append(test)
            elif end and results <= bound:
                return (*steps, Once(self._steps(waiting, bound, None, choices)), end)
            else:
                usual, *others = self._candidates(waiting, bound)
                if others and choices:
                    first = self._starting_with(usual, waiting, bound, end, choices - 1)
                    second = self._starting_with(others[0], waiting, bound, end, 0)
                    return (*steps, Shorter(self.new_switch(), first, second))
                steps.append(_each(usual, bound))
                waiting.remove(usual)
                bound |= usual.names
        return (*steps, end) if end else tuple(steps)

    def _starting_with(
        self,
        first: Pending,
        waiting: list[Pending],
        bound: set[str],
        end: Emit | Collect | None,
        choices: int,
    ) -> tuple[Step, ...]:
        rest = [each for each in waiting if each is not first]
        return (_each(first, bound), *self._steps(rest, bound | first.names, end, choices))

    def _candidates(self, waiting: list[Pending], bound: set[str]) -> list[Pending]:
        """The atom to join next, then those that could give one of its variables instead."""
        atoms = [each for each in waiting if isinstance(each.literal, Atom)]
        joined = [each for each in atoms if each.names & bound]
        if not joined:
            return atoms[:1]
        # A list of a finished relation costs nothing to keep up, and its lengths are known.
        joined.sort(key=lambda each: getattr(each.literal, "predicate", "") in self.growing)
        return [joined[0], *(each for each in joined[1:] if each.names & joined[0].names - bound)]

    def _take_test(
        self, waiting: list[Pending], bound: set[str], results: set[str], choices: int
    ) -> Step | None:
        """Removes a literal that needs no join, if there is one, and binds its variables."""
        costly: tuple[int, Aggregate | Assignment] | None = None
        after_atom = False
        for position, (literal, names) in enumerate(waiting):
            step: Step | None = None
            if isinstance(literal, Atom):
                after_atom = True
                if names <= bound or _only_tests(waiting, position, bound, results):
                    step = Has(*_lookup(literal, bound))
            elif ready := when_ready(literal, bound, self.outer):
                match ready:
                    case Negation(atom):
                        step = Has(*_lookup(atom, bound), negated=True)
                    case Aggregate() | Assignment(value=Call() | Interval()):
                        if not after_atom and not costly:
                            costly = position, ready
                    case Assignment() | Comparison():
                        step = ready
                        bound |= names
            if step:
                del waiting[position]
                return step
        if not costly:
            return None
        position, chosen = costly
        del waiting[position]
        if isinstance(chosen, Aggregate):
            limit = 0 if chosen.variable.name in results | bound else _limit(chosen, waiting)
            step = self._fold(chosen, bound, limit, min(choices, 1))
        bound.add(chosen.variable.name)
        return step if isinstance(chosen, Aggregate) else chosen

    def _fold(self, aggregate: Aggregate, bound: set[str], limit: int, choices: int) -> Step:
        variable, function, elements = aggregate.variable, aggregate.function, aggregate.elements
        inputs = tuple(sorted(variable_names(elements) & self.outer))
        if function in ("min", "max") or limit == 1:
            wanted = 0 if limit == 1 else 1
            ends = [Collect(each.terms[:wanted]) for each in elements]
        else:
            ends = [Collect(each.terms) for each in elements]
        plans = tuple(
            self._steps(_pending(element.condition), bound, end, choices)
            for element, end in zip(elements, ends, strict=True)
        )
        if function in ("min", "max") or limit == 1 or not elements:
            return Fold(variable, function, plans, inputs, limit=limit)
        if len(plans) > 1 or self._may_repeat(plans[0], bound | variable_names(ends[0].terms)):
            width = max(1, *(len(each.terms) for each in elements))
            return Fold(variable, function, plans, inputs, width, limit)
        match function, plans[0]:
            case "count", (Each(index, keys, pattern), Collect()) if len({*pattern}) == len(
                pattern
            ):
                return Length(variable, index if index.keys else Size(index.relation), keys)
        return Fold(variable, function, plans, inputs, limit=limit)

    def _may_repeat(self, steps: Iterable[Step], kept: set[str]) -> bool:
        """Whether two solutions of the steps can agree on all the `kept` variables."""
        for step in steps:
            match step:
                case Each(index, _, pattern):
                    if index.relation in self.inputs or variable_names(pattern) - kept:
                        return True
                case Shorter(_, usual, other):
                    return self._may_repeat(usual + other, kept)
                case Assignment(_, Call() | Interval()):
                    return True
        return False


def _pending(literals: Iterable[Literal]) -> list[Pending]:
    return [Pending(literal, variable_names(literal)) for literal in literals]


def _lookup(atom: Atom, bound: set[str]) -> tuple[Index, tuple[Argument, ...]]:
    """The index that finds an atom's rows from what is bound, and the keys to give it."""
    row = row_of(atom)
    # The first key picks a slot of an array, so it should be the one with many values.
    keys = [n for n, each in enumerate(row) if isinstance(each, Variable) and each.name in bound]
    keys += [n for n, each in enumerate(row) if isinstance(each, Constant)]
    if len(keys) == len(row):
        return set_of(atom), row
    index = Index(atom.predicate, len(row), "list", tuple(keys))
    return index, tuple(row[column] for column in keys) or (UNIT,)


def _each(pending: Pending, bound: set[str]) -> Each:
    atom = pending.literal
    assert isinstance(atom, Atom)
    index, keys = _lookup(atom, bound)
    return Each(index, keys, tuple(atom.arguments[column] for column in index.others))


def _only_tests(waiting: list[Pending], position: int, bound: set[str], results: set[str]) -> bool:
    """Whether nothing else reads the variables that an atom would bind."""
    atom, names = waiting[position]
    assert isinstance(atom, Atom)
    free = names - bound
    if free & results or any(free & each.names for n, each in enumerate(waiting) if n != position):
        return False
    return len(free) == sum(getattr(each, "name", None) in free for each in atom.arguments)


def _limit(aggregate: Aggregate, waiting: list[Pending]) -> int:
    """Where a count is only compared with a number, the count past which the answer is settled."""
    readers = [each.literal for each in waiting if aggregate.variable.name in each.names]
    match aggregate.function, readers:
        case "count", [Comparison("<" | ">=", Variable(), Constant(int(number)))]:
            return max(number, 1)
        case "count", [Comparison(">" | "<=", Constant(int(number)), Variable())]:
            return max(number, 1)
        case "count", [Comparison(_, Variable(), Constant(int(number)))]:
            return max(number + 1, 1) % 2**31
        case "count", [Comparison(_, Constant(int(number)), Variable())]:
            return max(number + 1, 1) % 2**31
    return 0
