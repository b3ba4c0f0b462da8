"""Runs a traced program, and finds the smallest derivation of each fact that the goals rest on."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.stratification import solver_predicates
from ontologic.datalog.language.syntax import Atom, Constant, Rule, Span, Variable
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.datalog.tracing.backward import GOAL, NEEDED, Recording, backward, positive_atoms

Row: TypeAlias = tuple[Value, ...]
Fact: TypeAlias = tuple[str, Row]


class Instance(NamedTuple):
    """A rule with a value for each of its variables."""

    recording: Recording
    values: Row
    conclusion: Fact
    premises: tuple[Fact, ...]


def ground(atom: Atom, record: Atom, rows: Sequence[Row]) -> list[Fact]:
    """The fact that an atom stands for in each row of a recorded relation."""
    constants = tuple(each.value for each in atom.arguments if isinstance(each, Constant))
    columns = [*record.arguments, *(each for each in atom.arguments if isinstance(each, Constant))]
    picks = [columns.index(each) for each in atom.arguments]
    padded = (row + constants for row in rows) if constants else rows
    return [(atom.predicate, tuple(map(row.__getitem__, picks))) for row in padded]


def binding(record: Atom, values: Row) -> dict[str, Value]:
    pairs = zip(record.arguments, values, strict=True)
    return {each.name: value for each, value in pairs if isinstance(each, Variable)}


class Trace:
    """Every rule instance that helps to derive the goals."""

    def __init__(
        self, program: Program, facts: Facts, goals: Sequence[Fact], options: RunOptions
    ) -> None:
        wanted: dict[str, list[Row]] = {}
        for predicate, row in goals:
            wanted.setdefault(GOAL + predicate, []).append(row)
        predicates = [name.removeprefix(GOAL) for name in wanted]
        self.program = program = program.needed_for(predicates)
        rules, recordings = backward(program, predicates)
        records = [each.record for each in recordings]
        records += [members.record for each in recordings for members in each.members]
        outputs = [atom.predicate for atom in records] + [NEEDED + name for name in predicates]
        # A solver's choices are made once, by the program as it is; the trace then reads them.
        solved = sorted(solver_predicates(program))
        answer = evaluate(program, facts, solved, options) if solved else {}
        traced = replace(program.given(solved), solver_rules=()).with_rules(rules)
        self._tables = evaluate(traced, GivenFacts({**wanted, **answer}, facts), outputs, options)
        self.holding = {(name, row) for name in predicates for row in self._tables[NEEDED + name]}
        self.stated = {_stated(rule): rule for rule in reversed(program.rules) if not rule.body}
        self.choices: dict[str, Span] = {
            atom.predicate: each.span for each in program.solver_rules for atom in each.defines
        }
        self.sizes: dict[Fact, int] = {}
        self.best: dict[Fact, Instance] = {}
        self._members: dict[str, dict[Row, list[Row]]] = {}
        self._find_smallest([each for r in recordings for each in self._instances(r)])

    def members(self, record: Atom, instance: Instance) -> list[Row]:
        """The rows that an element of an aggregate ranges over in one instance."""
        if record.predicate not in self._members:
            grouped = self._members[record.predicate] = {}
            for row in self._tables[record.predicate].sorted():
                grouped.setdefault(row[: len(instance.values)], []).append(row)
        return self._members[record.predicate].get(instance.values, [])

    def _instances(self, recording: Recording) -> Iterator[Instance]:
        table: Table = self._tables[recording.record.predicate]
        rows = list(table.sorted())  # so that every engine settles a tie in the same way
        atoms = [recording.rule.head, *positive_atoms(recording.rule.body)]
        columns = [ground(atom, recording.record, rows) for atom in atoms]
        for row, conclusion, *premises in zip(rows, *columns, strict=True):
            yield Instance(recording, row, conclusion, tuple(premises))

    def _find_smallest(self, instances: list[Instance]) -> None:
        """Knuth's generalisation of Dijkstra's algorithm. A tree's size is its number of facts."""
        derived = {each.conclusion for each in instances} - self.stated.keys()
        users: dict[Fact, list[int]] = {}
        for number, each in enumerate(instances):
            for premise in each.premises:
                if premise in derived:
                    users.setdefault(premise, []).append(number)
        missing = [sum(premise in derived for premise in each.premises) for each in instances]
        totals = [
            1 + sum(p not in derived and not p[0].startswith(AS_READ) for p in each.premises)
            for each in instances
        ]
        ready = sorted((totals[number], number) for number, n in enumerate(missing) if not n)
        # A fact that a solver may choose counts as chosen only if no rule gets to it first.
        choosable = [each.conclusion for each in instances if each.conclusion[0] in self.choices]
        while ready or choosable:
            size, number = heapq.heappop(ready) if ready else (1, -1)
            fact = instances[number].conclusion if number >= 0 else choosable.pop()
            if fact in self.sizes or fact not in derived:
                continue
            self.sizes[fact] = size
            if number >= 0:
                self.best[fact] = instances[number]
            for user in users.get(fact, ()):
                totals[user] += size
                missing[user] -= 1
                if not missing[user]:
                    heapq.heappush(ready, (totals[user], user))


def _stated(rule: Rule) -> Fact:
    return ground(rule.head, Atom("", ()), [()])[0]
