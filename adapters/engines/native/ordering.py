"""Chooses the order of a rule's body, from the sizes and fan-outs of its relations.

Tests run as soon as their variables are bound. What is left to choose is the order of the atoms,
aggregates and @functions, and a beam search does that. The written order stands unless another is
clearly cheaper, so that a plan, and with it the cached code, outlasts small changes of the data.
"""

from collections.abc import Container, Iterable, Iterator, Sequence
from math import prod
from typing import NamedTuple

from ontologic.datalog.language.functions import is_built_in
from ontologic.datalog.language.safety import binds, reads
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Call,
    Comparison,
    Interval,
    Literal,
    Variable,
)
from ontologic.datalog.language.traversal import variable_names

from .plan import lookup
from .statistics import Profile, Statistics

# Costs, in rows scanned.
LOOK_UP, INDEX_A_ROW, CALL_PYTHON = 2, 6, 100
NOT_WORTH_PLANNING = 200_000
CLEARLY_CHEAPER = 2  # times
BEAM, LONG_BODY = 8, 20  # orders kept of each length, but only one for more literals than this
# Guesses, where nothing can be measured.
PASSES_A_TEST, GROWING_FAN_OUT, GROWING_ROWS = 0.5, 30, 100_000


class Pending(NamedTuple):
    """A literal that has no place yet, with the names of its variables.

    It can run once any of the sets in `needs` is bound, and then `gives` are.
    """

    literal: Literal
    names: set[str]
    needs: list[set[str]]
    gives: set[str]
    is_test: bool

    def is_ready(self, bound: Container[str]) -> bool:
        return any(all(name in bound for name in needed) for needed in self.needs)


def pending(literals: Iterable[Literal], outer: set[str]) -> list[Pending]:
    """`outer` holds the rule's global variables."""
    found = []
    for literal in literals:
        names = variable_names(literal)
        match literal:
            case Atom():
                found.append(Pending(literal, names, [set()], names, False))
            case Comparison("=", left, right):
                sides = (left, right), (right, left)
                needs = [variable_names(b) for a, b in sides if isinstance(a, Variable)]
                found.append(Pending(literal, names, needs or [names], names, True))
            case _:
                costly = isinstance(getattr(literal, "value", literal), Aggregate | Call | Interval)
                needs = [reads(literal, outer)]
                found.append(Pending(literal, names, needs, binds(literal), not costly))
    return found


class Order(NamedTuple):
    """The first literals of a body, with their cost and the bindings that they pass on.

    `chances` has, for each bound variable, the chance that two bindings agree on it.
    """

    cost: float
    rows: float
    placed: tuple[Pending, ...]
    waiting: tuple[Pending, ...]
    chances: dict[str, float]


class Ordering:
    """The search for the order of one body, or of one condition of an aggregate.

    `results` are the variables that are read afterwards. `growing` relations are being derived.
    """

    def __init__(
        self,
        body: Sequence[Pending],
        results: set[str],
        statistics: Statistics,
        growing: Container[str],
    ) -> None:
        self.body, self.results, self.statistics, self.growing = body, results, statistics, growing
        self._profiles: dict[int, Profile] = {}

    def best(self, bound: Iterable[str], rows: float, scans: bool = False) -> Order:
        """The order for some bindings. If it `scans`, its first atom needs no index."""
        start = self._start(bound, rows)
        if not self._may_cost_much(start, scans):
            return self._as_written(start, scans, estimates=False)
        written = self._as_written(start, scans, estimates=True)
        if written.cost < NOT_WORTH_PLANNING:
            return written
        orders = self._search(start, scans, written.cost / CLEARLY_CHEAPER)
        return min((each for each in orders if not each.waiting), key=_cost, default=written)

    def cheapest_binding(self) -> tuple[Order, float] | None:
        """The part of the body that best narrows the arguments of a call, and their number."""
        best, lowest = None, float("inf")
        for order in self._search(self._start((), 1), True, lowest):
            if self.results <= order.chances.keys():
                calls = min(order.rows, prod(1 / order.chances[name] for name in self.results))
                if (total := order.cost + CALL_PYTHON * calls) < lowest:
                    best, lowest = (order, calls), total
                if lowest < NOT_WORTH_PLANNING:
                    break
        return best

    def _start(self, bound: Iterable[str], rows: float) -> Order:
        return self._with_tests(Order(0, rows, (), tuple(self.body), dict.fromkeys(bound, 1)))

    def _may_cost_much(self, start: Order, scans: bool) -> bool:
        costly = [each.literal for each in start.waiting if not each.is_test]
        atoms = [each for each in costly if isinstance(each, Atom)]
        sizes = [float(self.statistics.sizes.get(a.predicate, GROWING_ROWS) or 1) for a in atoms]
        if len(costly) < 2 or len(atoms) < len(costly):
            return len(costly) > 1
        if scans and len(atoms) == 2 and variable_names(atoms[0]) & variable_names(atoms[1]):
            # Either order meets the same pairs.
            return INDEX_A_ROW * max(sizes) > NOT_WORTH_PLANNING
        return start.rows * prod(sizes) > NOT_WORTH_PLANNING

    def _as_written(self, order: Order, scans: bool, estimates: bool) -> Order:
        """The written order, but that an atom waits until it shares a variable, if it can."""
        while choices := self._choices(order, scans):
            bound = order.chances.keys()
            chosen = min(choices, key=lambda each: self._reluctance(each, bound & each.names))
            order = self._then(order, chosen, scans, estimates)
        return order

    def _reluctance(self, choice: Pending, shared: set[str]) -> int:
        if not isinstance(choice.literal, Atom):
            return 0
        # A list of a finished relation costs nothing to keep up, and its lengths are known.
        return int(self._is_growing(choice)) if shared else 2

    def _search(self, start: Order, scans: bool, limit: float) -> Iterator[Order]:
        """The promising orders of each length that cost less than a limit."""
        beam, width = [start], BEAM if len(start.waiting) <= LONG_BODY else 1
        while beam:
            yield from beam
            longer = [self._then(o, c, scans) for o in beam for c in self._choices(o, scans)]
            longer.sort(key=lambda each: each.cost + LOOK_UP * each.rows)
            best = dict[tuple[int, ...], Order]()
            for order in longer:
                if order.cost < limit:
                    best.setdefault(tuple(map(id, order.waiting)), order)
            beam = list(best.values())[:width]

    def _choices(self, order: Order, scans: bool) -> list[Pending]:
        ready = [each for each in order.waiting if each.is_ready(order.chances)]
        atoms = [each for each in ready if isinstance(each.literal, Atom)]
        if scans and atoms and not _has_atom(order):
            return atoms
        # Nothing is known of a growing relation. Where a finished one can give the same variable,
        # that comes first, and the kernel chooses between the two row by row.
        bound, growing = order.chances.keys(), list(filter(self._is_growing, atoms))
        finished = [x.names - bound for x in atoms if x.names & bound and not self._is_growing(x)]
        later = [each for each in growing if any(each.names & names for names in finished)]
        return [each for each in ready if each not in later and not self._is_guarded(each, order)]

    def _is_growing(self, choice: Pending) -> bool:
        return isinstance(choice.literal, Atom) and choice.literal.predicate in self.growing

    def _is_guarded(self, choice: Pending, order: Order) -> bool:
        """A user's function may fail on values that the atoms written before it would refuse."""
        match choice.literal:
            case Assignment(value=Call(function)) if not is_built_in(function):
                before = order.waiting[: order.waiting.index(choice)]
                atoms = (each for each in before if isinstance(each.literal, Atom))
                return any(each.names & order.chances.keys() for each in atoms)
        return False

    def _then(self, order: Order, choice: Pending, scans: bool, estimates: bool = True) -> Order:
        waiting = tuple(each for each in order.waiting if each is not choice)
        cost, rows, chances = order.cost, order.rows, dict.fromkeys(choice.gives, 1.0)
        if estimates and isinstance(atom := choice.literal, Atom):
            profile = self._profile(atom)
            fan_out, chances = self._fan_out(atom, profile, order.chances), profile.chances
            if not scans or _has_atom(order):
                index, _ = lookup(atom, order.chances)
                cost += INDEX_A_ROW * self.statistics.rows_to_index(index) + LOOK_UP * rows
                needed = self.results.union(*(each.names for each in waiting))
                if not needed & choice.gives - order.chances.keys():
                    fan_out = min(fan_out, 1)
            else:  # a scan also passes over the rows that lack the atom's constants
                cost += max(self.statistics.sizes.get(atom.predicate, 0) - fan_out, 0)
            rows *= fan_out
            cost += rows
        elif estimates:
            cost += rows * self._cost_for_a_row(choice, order)
            if choice.gives <= order.chances.keys():
                rows *= PASSES_A_TEST
        placed = *order.placed, choice
        return self._with_tests(Order(cost, rows, placed, waiting, chances | order.chances))

    def _with_tests(self, order: Order) -> Order:
        cost, rows, placed, waiting, chances = order
        while test := next((x for x in waiting if x.is_test and x.is_ready(chances)), None):
            placed, waiting = (*placed, test), tuple(each for each in waiting if each is not test)
            cost += rows
            if new := test.gives - chances.keys():
                chances[new.pop()] = min((chances.get(n, 1) for n in test.names), default=1)
            elif getattr(test.literal, "operator", "") != "!=":
                rows *= PASSES_A_TEST
        return Order(cost, rows, placed, waiting, chances)

    def _profile(self, atom: Atom) -> Profile:
        if id(atom) not in self._profiles:
            if atom.predicate in self.growing:
                chances = dict.fromkeys(variable_names(atom), GROWING_FAN_OUT / GROWING_ROWS)
                self._profiles[id(atom)] = Profile(GROWING_ROWS, chances)
            else:
                self._profiles[id(atom)] = self.statistics.profile(atom)
        return self._profiles[id(atom)]

    def _fan_out(self, atom: Atom, profile: Profile, bound: dict[str, float]) -> float:
        """The rows that match one binding. Both guesses err on the side of more.

        Two columns agree at most as often as the geometric mean of their own chances. Columns are
        seldom independent, so each further one counts for less.
        """
        shared = [(own, bound[name]) for name, own in profile.chances.items() if name in bound]
        chances = sorted(min(own, (own * other) ** 0.5) for own, other in shared)
        matches = profile.rows * prod(each ** (0.5**n) for n, each in enumerate(chances))
        if len(shared) < len(profile.chances):
            return float(matches)
        return PASSES_A_TEST if atom.predicate in self.growing else float(min(matches, 1))

    def _cost_for_a_row(self, choice: Pending, order: Order) -> float:
        if not isinstance(choice.literal, Aggregate):
            return CALL_PYTHON
        (inputs,) = choice.needs
        if not inputs:
            return 1  # its value is remembered
        atoms = [a for each in choice.literal.elements for a in each.condition if type(a) is Atom]
        bound = {name: order.chances[name] for name in inputs}
        joined = (atom for atom in atoms if variable_names(atom) & inputs)
        fan_outs = (self._fan_out(atom, self._profile(atom), bound) for atom in joined)
        return len(atoms) * (LOOK_UP + min(fan_outs, default=GROWING_ROWS))


def _cost(order: Order) -> float:
    return order.cost


def _has_atom(order: Order) -> bool:
    return any(isinstance(each.literal, Atom) for each in order.placed)
