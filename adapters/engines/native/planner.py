"""Turns the body of one rule, in the order that ordering.py gives it, into a plan."""

from collections.abc import Callable, Container, Iterable, Sequence

from ontologic.datalog.language.safety import when_ready
from ontologic.datalog.language.syntax import (
    Aggregate,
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

from .ordering import Ordering, Pending, pending
from .plan import (
    Collect,
    Each,
    Emit,
    Fold,
    Has,
    Length,
    Once,
    Plan,
    Shorter,
    Size,
    Step,
    Switch,
    lookup,
    row_of,
    set_of,
)
from .statistics import Statistics

# Each run-time choice doubles the code of the rest of the rule.
CHOICES_IN_A_PLAN = 2


class Planner:
    """Chooses the steps and the indexes for one rule.

    `growing` are the predicates of the rule's own stratum.
    """

    def __init__(
        self,
        rule: Rule,
        statistics: Statistics,
        growing: Container[str],
        new_switch: Callable[[], Switch],
    ) -> None:
        self.rule, self.statistics, self.growing = rule, statistics, growing
        self.new_switch = new_switch
        self.outer = global_variables(rule.head, rule.body)
        self.body = pending(rule.body, self.outer)
        self.orders: list[list[Literal]] = []  # of each plan
        self._rows = 1.0  # about how often the current plan starts

    def plans(self, number: int, seeds: int) -> list[Plan]:
        """A plan from each recursive atom or, if there is none, the one plan of the rule."""
        results, self._rows = variable_names(self.rule.head), seeds
        plans = []
        for start in self.body:
            if isinstance(start.literal, Atom) and start.literal.predicate in self.growing:
                rest = [each for each in self.body if each is not start]
                ordering = Ordering(rest, results, self.statistics, self.growing)
                plans.append(self._plan(number, [start, *ordering.best(start.names, seeds).placed]))
        if plans:
            return plans
        order = Ordering(self.body, results, self.statistics, ()).best((), 1, scans=True)
        return [self._plan(number, order.placed)]

    def _plan(self, number: int, body: Sequence[Pending]) -> Plan:
        self.orders.append([each.literal for each in body])
        emit = Emit(set_of(self.rule.head), row_of(self.rule.head))
        for start in body:
            if isinstance(atom := start.literal, Atom):
                kind = "rows" if atom.predicate in self.statistics.inputs else "set"
                rest = [each for each in body if each is not start]
                steps = self._steps(rest, start.names, emit, CHOICES_IN_A_PLAN)
                return Plan(
                    number, set_of(atom)._replace(kind=kind), row_of(atom), steps, emit.index
                )
        return Plan(number, None, (), self._steps(body, set(), emit, CHOICES_IN_A_PLAN), emit.index)

    def _steps(
        self, body: Sequence[Pending], bound: set[str], end: Emit | Collect | None, choices: int
    ) -> tuple[Step, ...]:
        waiting, bound, steps = list(body), set(bound), list[Step]()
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
        usual, *others = (each for each in waiting if isinstance(each.literal, Atom))
        rivals = [x for x in others if x.names & bound and x.names & usual.names - bound]
        return [usual, *rivals] if usual.names & bound else [usual]

    def _take_test(
        self, waiting: list[Pending], bound: set[str], results: set[str], choices: int
    ) -> Step | None:
        """Removes a literal that needs no join, if there is one, and binds its variables."""
        costly: tuple[int, Aggregate | Assignment] | None = None
        after_atom = False
        for position, each in enumerate(waiting):
            literal, names = each.literal, each.names
            step: Step | None = None
            if isinstance(literal, Atom):
                after_atom = True
                if names <= bound or _only_tests(waiting, position, bound, results):
                    step = Has(*lookup(literal, bound))
            elif each.is_ready(bound) and (ready := when_ready(literal, bound, self.outer)):
                match ready:
                    case Negation(atom):
                        step = Has(*lookup(atom, bound), negated=True)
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
            self._steps(self._ordered(element.condition, inputs, end), bound, end, choices)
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

    def _ordered(
        self, condition: Iterable[Literal], inputs: Sequence[str], end: Collect
    ) -> Sequence[Pending]:
        body = pending(condition, self.outer)
        ordering = Ordering(body, variable_names(end.terms), self.statistics, ())
        return ordering.best(inputs, self._rows if inputs else 1).placed

    def _may_repeat(self, steps: Iterable[Step], kept: set[str]) -> bool:
        """Whether two solutions of the steps can agree on all the `kept` variables."""
        for step in steps:
            match step:
                case Each(index, _, pattern):
                    if index.relation in self.statistics.inputs or variable_names(pattern) - kept:
                        return True
                case Shorter(_, usual, other):
                    return self._may_repeat(usual + other, kept)
                case Assignment(_, Call() | Interval()):
                    return True
        return False


def _each(joined: Pending, bound: set[str]) -> Each:
    atom = joined.literal
    assert isinstance(atom, Atom)
    index, keys = lookup(atom, bound)
    return Each(index, keys, tuple(atom.arguments[column] for column in index.others))


def _only_tests(waiting: list[Pending], position: int, bound: set[str], results: set[str]) -> bool:
    """Whether nothing else reads the variables that an atom would bind."""
    atom, names = waiting[position].literal, waiting[position].names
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
