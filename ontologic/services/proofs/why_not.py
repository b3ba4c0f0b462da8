"""Why a fact is not derived: the nearest miss of each rule that could give it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.syntax import (
    Atom,
    Comparison,
    Constant,
    Literal,
    Negation,
    Rule,
    Variable,
)
from ontologic.datalog.language.traversal import nodes, rewrite
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.datalog.tracing.probes import Miss, Probe
from ontologic.datalog.tracing.trace import Fact, Row
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.proofs.build import prove
from ontologic.services.proofs.tree import Proof, Step
from ontologic.services.proofs.wording import Wording, goes_without_saying, locate, location_of

LEVELS = 3  # of rules: those of the fact, and two more below the conditions that fail
FOLLOWED = 3  # of a fact's rules, so many of the nearest are followed down, or shown lower down
NEAREST_FACTS = 3
_MIRRORED = str.maketrans("<>", "><")


class _Missing(NamedTuple):
    """A step that says that no fact matches. `goals` has each way to read it, likeliest first."""

    step: Step
    goals: Sequence[Atom]


def why_not(
    knowledge: KnowledgeBase, program: Program, goals: Sequence[Atom], text: str
) -> Proof | None:
    """The tree of near misses of a fact, shown as `text`; None if the fact holds after all.

    `goals` are the ways to read the fact. A variable in them matches anything.
    """
    return _Search(knowledge, program, goals[0].predicate).tree(goals, text)


class _Search:
    """Builds the tree level by level, with one run of probes for each level."""

    def __init__(self, knowledge: KnowledgeBase, program: Program, predicate: str) -> None:
        self.knowledge = knowledge
        self.program = program = program.needed_for([predicate])
        self.wording = Wording(program, knowledge.ontology)
        near = {predicate}
        for _ in range(LEVELS):
            near |= {used for name in near for used in program.dependencies.get(name, ())}
        derived = knowledge.evaluate(program, sorted(near & program.dependencies.keys()))
        self.facts = GivenFacts(derived, knowledge.facts)
        self.steps: list[Step] = []
        self.inputs: dict[str, dict[Row, list[Step]]] = {}  # to be located
        self.blocked: list[tuple[Step, Fact]] = []  # by facts that are to be proved

    def tree(self, goals: Sequence[Atom], text: str) -> Proof | None:
        if any(self._matching(goal) for goal in goals):
            return None
        self.steps.append(Step("missing", text))
        level, seen = [_Missing(self.steps[0], goals)], set(goals)
        for depth in range(LEVELS + 1):
            for missing in level:
                self._add_nearest_facts(missing)
            found = self._probed(level) if depth < LEVELS else []
            level = []
            for missing, misses in found:
                shown = misses[:FOLLOWED] if depth else misses
                missing.step.omitted = len(misses) - len(shown)
                for rank, miss in enumerate(shown):
                    below = self._add_miss(missing.step, miss)
                    if not below or below.goals[0] in seen:
                        continue
                    if rank < (1 if depth else FOLLOWED) or not self._rules(below):
                        seen.add(below.goals[0])
                        level.append(below)
        self._add_proofs_of_blockers()
        for predicate, steps in self.inputs.items():
            locate(steps, self.knowledge.facts, predicate, self.knowledge.ontology)
        return Proof(self.steps, len(self.steps))

    def _rules(self, missing: _Missing) -> list[Rule]:
        """The rules that could derive a fact, without facts and the rule that passes on inputs."""
        name = missing.goals[0].predicate
        rules = (rule for rule in self.program.rules if rule.head.predicate == name)
        return [rule for rule in rules if rule.body and not _passes_input(rule)]

    def _probed(self, level: list[_Missing]) -> list[tuple[_Missing, list[Miss]]]:
        """For each missing fact the misses of its rules, the nearest first."""
        probes = [
            [
                Probe(rule, missing.goals, f"probe__{at}_{number}")
                for number, rule in enumerate(self._rules(missing))
            ]
            for at, missing in enumerate(level)
        ]
        rules = [rule for group in probes for probe in group for rule in probe.rules]
        if not rules:
            return []
        given = GivenFacts({p.name: p.rows for group in probes for p in group}, self.facts)
        outputs = [rule.head.predicate for rule in rules]
        tables = self.knowledge.compile(Program((), {}).with_rules(rules), outputs).run(given)
        found = []
        for missing, group in zip(level, probes, strict=True):
            misses = [miss for probe in group if (miss := probe.miss(tables)) and miss.rest]
            if group and not misses:
                self._add(missing.step, Step("note", "no rule's head fits it"))
            misses.sort(key=lambda miss: (not miss.held, len(miss.rest), -len(miss.held)))
            found.append((missing, misses))
        return found

    def _add(self, parent: Step, step: Step) -> Step:
        parent.premises.append(len(self.steps))
        self.steps.append(step)
        return step

    def _add_fact(self, parent: Step, kind: str, fact: Fact) -> None:
        step = self._add(parent, self.wording.fact_step(kind, fact))
        if self._is_input(fact[0]):
            self.inputs.setdefault(fact[0], {}).setdefault(fact[1], []).append(step)

    def _is_input(self, predicate: str) -> bool:
        """Whether the ontology states facts of a predicate, to which rules may add."""
        program = self.program
        return predicate not in program.dependencies or AS_READ + predicate in program.arities

    def _add_miss(self, parent: Step, miss: Miss) -> _Missing | None:
        """Adds a rule with its conditions. Returns the one that fails, if that is an atom."""
        rule, values = miss.rule, miss.values
        text = "nearest miss" + (f", one of {miss.ways:,}" if miss.ways > 1 else "")
        step = Step("miss", text, None, location_of(rule.span), rule.name, rule.reading)
        self._add(parent, step)
        for literal in miss.held:
            if isinstance(literal, Atom):
                row = tuple(each.value for each in nodes(_filled(literal, values), Constant))
                self._add_fact(step, "holds", (literal.predicate, row))
            elif not goes_without_saying(literal):
                self._add(step, Step("holds", self.wording.condition(literal, values)))
        return self._add_failure(step, miss.rest[0], values)

    def _add_failure(
        self, parent: Step, literal: Literal, values: Mapping[str, Value]
    ) -> _Missing | None:
        if isinstance(literal, Atom):
            goal = _filled(literal, values)
            text = self.wording.pattern(goal)
            return _Missing(self._add(parent, Step("fails", text, text)), [goal])
        text = self.wording.condition(_value_first(literal), values)
        step = self._add(parent, Step("fails", text))
        if isinstance(literal, Negation):
            predicate = literal.atom.predicate
            blocker = predicate, self._matching(_filled(literal.atom, values))[0]
            if predicate in self.program.dependencies:
                self.blocked.append((step, blocker))
            else:
                self._add_fact(step, "input", blocker)
        return None

    def _add_nearest_facts(self, missing: _Missing) -> None:
        """For what is stated or chosen and not derived: the facts that share most arguments."""
        predicate, rules = missing.goals[0].predicate, self._rules(missing)
        for statement in self.program.solver_rules:
            if any(atom.predicate == predicate for atom in statement.defines):
                where = location_of(statement.span)
                self._add(missing.step, Step("note", "the solver did not choose it", None, where))
        if rules and not self._is_input(predicate):
            return
        table = self._table(missing.goals[0])
        if not len(table):
            self._add(missing.step, Step("note", "there is no fact of this predicate at all"))
            return
        scores = _likeness(table, missing.goals)
        if scores.any():
            for row in _first_rows(table, scores == scores.max(), NEAREST_FACTS):
                self._add_fact(missing.step, "near", (predicate, row))

    def _add_proofs_of_blockers(self) -> None:
        proofs = prove(self.knowledge, self.program, [fact for _, fact in self.blocked])
        for (step, _), proof in zip(self.blocked, proofs, strict=True):
            start = len(self.steps)
            for each in proof.steps if proof else ():
                self.steps.append(replace(each, premises=[start + at for at in each.premises]))
            step.premises = [start] if proof else []

    def _table(self, atom: Atom) -> Table:
        table = self.facts.table(atom.predicate)
        return Table(table.codes.reshape(len(table), len(atom.arguments)), table.symbols)

    def _matching(self, atom: Atom) -> list[Row]:
        """The first fact that matches an atom, if any does."""
        table = self._table(atom)
        codes, chosen = table.codes, np.ones(len(table), bool)
        for at, each in enumerate(atom.arguments):
            if isinstance(each, Constant):
                chosen &= codes[:, at] == table.symbols.encode(each.value)
            else:
                chosen &= codes[:, at] == codes[:, atom.arguments.index(each)]
        return _first_rows(table, chosen, 1)


def _passes_input(rule: Rule) -> bool:
    return isinstance(rule.body[0], Atom) and rule.body[0].predicate.startswith(AS_READ)


def _value_first(literal: Literal) -> Literal:
    """A comparison with its constant last. The parser turns `#count {…} > 2` round."""
    if isinstance(literal, Comparison) and isinstance(literal.left, Constant):
        return Comparison(literal.operator.translate(_MIRRORED), literal.right, literal.left)
    return literal


def _filled(atom: Atom, values: Mapping[str, Value]) -> Atom:
    """The atom with the values that are known. Other variables are named by their position."""

    def filled(variable: Variable) -> Variable | Constant:
        if variable.name in values:
            return Constant(values[variable.name])
        return Variable(f"X{atom.arguments.index(variable) + 1}")

    result: Atom = rewrite(atom, Variable, filled)
    return result


def _likeness(table: Table, goals: Sequence[Atom]) -> NDArray[np.float64]:
    """How much each row has of the goals' values.

    An earlier argument counts for a little more, since the first is mostly the subject. A value in
    the wrong position counts for less, but enough to show two arguments that were swapped.
    """
    scores = np.zeros(len(table))
    for at, arguments in enumerate(zip(*(goal.arguments for goal in goals), strict=True)):
        values = {each.value for each in arguments if isinstance(each, Constant)}
        found = np.isin(table.codes, list(map(table.symbols.encode, values)))
        scores += np.where(found[:, at], 1 + 0.5 ** (at + 1), 0.8 * found.any(axis=1))
    return scores


def _first_rows(table: Table, chosen: NDArray[np.bool_], count: int) -> list[Row]:
    codes = Table(table.codes[chosen], table.symbols).sorted().codes
    # An input may repeat a row.
    return list(dict.fromkeys(Table(codes[: 10 * count], table.symbols)))[:count]
