"""A stratum as a kernel, with what each of its rules needs before it can run."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import count
from typing import NamedTuple

from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.program import Stratum
from ontologic.datalog.language.syntax import (
    Assignment,
    Atom,
    Call,
    Constant,
    Literal,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import nodes
from ontologic.datalog.symbols import INFIMUM, SUPREMUM

from .executable import Executable
from .plan import (
    Callback,
    Each,
    Emit,
    Fold,
    Has,
    Index,
    Kernel,
    Length,
    Once,
    Parameter,
    Plan,
    Shorter,
    Size,
    Step,
    Switch,
)
from .planner import Planner
from .statistics import Statistics

ALWAYS = Constant(INFIMUM), Constant(SUPREMUM)  # what #max and #min of nothing give


class Alternative(NamedTuple):
    """The indexes that are needed only if a switch is on, to avoid walking the `usual` list."""

    switch: Switch
    usual: Index
    indexes: list[Index]


@dataclass
class Needs:
    """The indexes and other kernel parameters that one rule uses."""

    indexes: list[Index] = field(default_factory=list)
    alternatives: list[Alternative] = field(default_factory=list)
    others: list[Parameter] = field(default_factory=list)

    def gather(self, steps: Iterable[Step]) -> "Needs":
        for step in steps:
            match step:
                case Has(index) | Each(index) | Emit(index) | Length(_, Index() as index):
                    self.indexes.append(index)
                case Length(_, Size() as size):
                    self.others.append(size)
                case Once(inner):
                    self.gather(inner)
                case Fold(plans=plans):
                    self.gather(each for plan in plans for each in plan)
                case Shorter(switch, (Each(index), *_) as usual, other):
                    extra = Needs(others=self.others).gather(other)
                    self.alternatives.append(Alternative(switch, index, extra.indexes))
                    self.gather(usual)
                case Assignment(variable, Call(function, arguments)):
                    self.others.append(Callback(function, len(arguments), variable.name))
        return self

    def parameters(self) -> Iterator[Parameter]:
        yield from self.indexes
        yield from self.others
        for each in self.alternatives:
            yield each.switch
            yield from each.indexes


class Activity(NamedTuple):
    """The part of a task that can derive anything, given which relations are empty."""

    switches: dict[Parameter, int]
    indexes: list[Index]
    alternatives: list[Alternative]
    scanned: list[str]


class Task:
    """One stratum, planned: its kernel, and what each of its rules needs."""

    def __init__(self, stratum: Stratum, statistics: Statistics) -> None:
        self.rules, self.predicates = stratum.rules, stratum.predicates
        switches = (Switch("alternative", number) for number in count())
        self.reads = sorted(set[str]().union(*map(joined, self.rules)).difference(self.predicates))
        self.orders: list[list[list[Literal]]] = []  # for each rule, the body of each plan
        self._needs = [Needs() for _ in self.rules]
        seeds = max((statistics.sizes.get(name, 1) for name in self.reads), default=1)
        scans, triggers = list[Plan](), list[Plan]()
        for number, rule in enumerate(self.rules):
            planner = Planner(rule, statistics, self.predicates, switches.__next__)
            plans = scans if joined(rule).isdisjoint(self.predicates) else triggers
            plans += planner.plans(number, seeds)
            self.orders.append(planner.orders)
        parameters: list[Parameter] = [*ALWAYS, *nodes(self.rules, Constant)]
        for plan in scans + triggers:
            parameters += [Switch("rule", plan.rule), *_source_parameters(plan)]
            self._needs[plan.rule].gather(plan.steps)
        parameters += [each for needs in self._needs for each in needs.parameters()]
        parameters = list(dict.fromkeys(parameters))
        own = [p for p in parameters if isinstance(p, Index) and p.relation in self.predicates]
        self.kernel = Kernel(
            tuple(scans),
            tuple(triggers),
            tuple(index for index in own if index.kind == "set" and stratum.recursive),
            tuple(index for index in own if index.kind == "list"),
            len(self.rules),
            tuple(parameters),
        )
        self.executable = Executable(self.kernel)
        self.is_built_in = all(rule.span.file in library_texts() for rule in self.rules)
        self.calls_python = any(isinstance(each, Callback) for each in parameters)
        self._activities: dict[tuple[str, ...], Activity] = {}

    def activity(self, filled: tuple[str, ...]) -> Activity:
        """`filled` names those of `reads` that have rows."""
        if filled not in self._activities:
            self._activities[filled] = self._activity(set(filled))
        return self._activities[filled]

    def _activity(self, filled: set[str]) -> Activity:
        live = live_rules(self.rules, filled)
        return Activity(
            {Switch("rule", number): 1 for number in live},
            list(dict.fromkeys(index for n in live for index in self._needs[n].indexes)),
            [each for number in live for each in self._needs[number].alternatives],
            [p.source.relation for p in self.kernel.scans if p.source and p.rule in live],
        )


def live_rules(rules: Sequence[Rule], filled: Iterable[str]) -> list[int]:
    """The numbers of the rules that can fire if only some relations have rows."""
    needs, filled, live = list(map(joined, rules)), set(filled), list[int]()
    while len(live) < len(grown := [n for n, names in enumerate(needs) if names <= filled]):
        live = grown
        filled.update(rules[number].head.predicate for number in live)
    return live


def joined(rule: Rule) -> set[str]:
    return {each.predicate for each in rule.body if isinstance(each, Atom)}


def _source_parameters(plan: Plan) -> list[Parameter]:
    return [plan.source, Size(plan.source.relation)] if plan.source else []


@cache
def copier(arity: int, source_kind: str, kind: str, keys: tuple[int, ...]) -> Executable:
    """Fills one index of a relation from another. Its parameters: source, size, target, …"""
    row = tuple(Variable(f"Column{column}") for column in range(arity))
    target = Index("", arity, kind, keys)
    plan = Plan(0, Index("", arity, source_kind), row, (Emit(target, row),), target)
    parameters = *_source_parameters(plan), target, Switch("rule", 0)
    return Executable(Kernel((plan,), (), (), (), 1, parameters))
