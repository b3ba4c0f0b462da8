"""Takes a session through a plan."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import count
from typing import TypeAlias

from ontologic.datalog.language.syntax import Atom, Rule, Span

from .backend import Session
from .keys import Rows
from .plan import (
    MOST_RULES_A_STEP,
    Copy,
    Create,
    Derive,
    Drop,
    Recurse,
    Rounds,
    Step,
    batches,
    leading_relation,
    reading_from,
)
from .watch import Watch

SourceRule: TypeAlias = tuple[str, Span]


@dataclass
class Outcome:
    """The output rows of a job, with the time and the new tuples of each source rule.

    `tuples` is also keyed by relation, to tell a rule's own from its helpers.
    """

    relations: dict[str, Rows] = field(default_factory=dict)
    seconds: defaultdict[SourceRule, float] = field(default_factory=lambda: defaultdict(float))
    tuples: Counter[tuple[SourceRule, str]] = field(default_factory=Counter)


@dataclass
class Job:
    """One stage to run in a session: its input rows, its steps and the outputs to fetch.

    With `statistics`, rules run one at a time.
    """

    inputs: dict[str, Rows]
    steps: Iterable[Step | Rounds]
    outputs: dict[str, int]
    watch: Watch
    statistics: bool
    outcome: Outcome = field(default_factory=Outcome)
    _filled: set[str] = field(default_factory=set)

    def run(self, session: Session) -> Outcome:
        for name, rows in self.inputs.items():
            self._step(session, Create(name, rows.shape[1]))
            if len(rows):
                session.load(name, rows)
                self._filled.add(name)
        for step in self.steps:
            if isinstance(step, Rounds):
                self._rounds(session, step)
            elif isinstance(step, Derive):
                self._derive(session, step)
            else:
                self._step(session, step)
        for name, arity in self.outputs.items():
            self.outcome.relations[name] = session.fetch(name, arity)
        return self.outcome

    def _step(self, session: Session, step: Step) -> int:
        self.watch.check()
        added = session.run(step)
        if isinstance(step, Recurse | Copy) or (isinstance(step, Derive) and added):
            self._filled.add(step.relation)
        return added

    def _may_fire(self, rule: Rule) -> bool:
        return all(each.predicate in self._filled for each in rule.body if isinstance(each, Atom))

    def _derive(self, session: Session, derive: Derive) -> int:
        total = 0
        derive = replace(derive, rules=tuple(filter(self._may_fire, derive.rules)))
        for batch in batches(derive, 1 if self.statistics else MOST_RULES_A_STEP):
            start = time.perf_counter()
            added = self._step(session, batch)
            total += added
            if self.statistics:
                (rule,) = batch.rules
                self.outcome.seconds[rule.name, rule.span] += time.perf_counter() - start
                self.outcome.tuples[(rule.name, rule.span), rule.head.predicate] += added
        return total

    def _rounds(self, session: Session, rounds: Rounds) -> None:
        recursion = {derive.relation for derive in rounds.derives}
        newest: dict[str | None, str] = {}  # the relation that holds each one's new rows, if any
        for number in count(1):
            for derive in rounds.derives:
                name, arity = derive.relation, derive.arity
                due = [
                    reading_from(rule, newest[leader]) if leader in newest else rule
                    for rule in derive.rules
                    if (leader := leading_relation(rule)) in newest
                    or (number == 1 and leader not in recursion)
                ]
                spent = [newest.pop(name)] if name in newest else []
                if any(map(self._may_fire, due)):
                    fresh = f"{name}_new{number}"
                    self._step(session, Create(fresh, arity))
                    if self._derive(session, replace(derive, relation=fresh, rules=tuple(due))):
                        self._step(session, Copy(name, arity, fresh))
                        newest[name] = fresh
                    else:
                        spent.append(fresh)
                for relation in spent:
                    self._step(session, Drop(relation, arity))
            if not newest:
                return
