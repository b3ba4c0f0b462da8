"""Traces the completion rules of rules/el, and reads their instances as an inference graph."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count, repeat
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Comparison, Constant
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.datalog.tracing.backward import GOAL, Recording, backward, positive_atoms
from ontologic.facts.el.relations import STATED
from ontologic.knowledge.rules import link
from ontologic.services.explanation.common_rules import common_rules
from ontologic.services.explanation.graph import Inference, InferenceGraph, Node

Questions: TypeAlias = Sequence[tuple[Value, Value]]

ENTAILED, QUESTION = "el_entailed", "el_question"
# These only tell the rules where to work. A conclusion is as true without them.
GUARDS = frozenset({"el_context", "el_entered", "el_ends_chain", "el_paths_matter"})
_STATED = frozenset(relation.name for relation in STATED)


class Shape(NamedTuple):
    """Where the parts of an inference are in the recorded instances of one rule."""

    recording: Recording
    premises: list[Atom]
    axiom_column: int | None


def without_axioms(facts: Facts, numbers: Sequence[int]) -> Facts:
    """The facts of a normal form, less those that some axioms state."""
    changed = {}
    for name in _STATED:
        table = facts.table(name)
        if len(table) and (gone := np.isin(~table.codes[:, -1], numbers)).any():
            changed[name] = Table(table.codes[~gone], facts.symbols)
    return GivenFacts(changed, facts)


class Tracer:
    """The completion rules and their backward rules, each way of running them compiled once."""

    def __init__(self, options: RunOptions, common: bool) -> None:
        """`common` leaves out the rules that common_rules.py finds no need for."""
        self.options = options
        with options.monitor.phase("compile"):
            program = link([ENTAILED])
            program = (common_rules(program) if common else program).needed_for([ENTAILED])
            always = (Comparison("=", Constant(0), Constant(0)),)  # so that a fact is recorded too
            rules = tuple(replace(rule, body=rule.body or always) for rule in program.rules)
            self._program = replace(program, rules=rules)
            followed = _depending_on(program, _STATED) - GUARDS
            opaque = program.dependencies.keys() - followed
            added, recordings = backward(self._program, [ENTAILED], opaque)
            self._traced = self._program.with_rules(added)
            self._shapes = [_shape(each, followed) for each in recordings]
        self._records = [each.record.predicate for each in recordings]
        self._saturated = sorted(program.dependencies.keys() - _depending_on(program, {QUESTION}))

    def trace(self, facts: Facts, questions: Questions) -> tuple[InferenceGraph, list[Node]]:
        """The inferences behind the questions of a normal form, and the node of each question.

        An inference's note is the Recording of its rule, and its row of codes.
        """
        return self._read(self._forward_and_back, facts, questions)

    def entailed(self, facts: Facts) -> set[tuple[Value, ...]]:
        """The questions whose answer is yes, with no trace."""
        return set(self._forward.run(facts)[ENTAILED])

    def saturate(self, facts: Facts) -> Facts:
        """All that follows about the goals of a normal form, for `trace_saturated`."""
        wanted = [name for name in self._saturated if name in self._back.program.inputs]
        return GivenFacts(evaluate(self._program, facts, wanted, self.options), facts)

    def trace_saturated(
        self, saturation: Facts, questions: Questions
    ) -> tuple[InferenceGraph, list[Node]]:
        return self._read(self._back, saturation, questions)

    def _compile(self, program: Program, outputs: list[str]) -> Evaluator:
        return Evaluator(program, outputs, replace(self.options, jobs=1))

    @cached_property
    def _forward(self) -> Evaluator:
        return self._compile(self._program, [ENTAILED])

    @cached_property
    def _forward_and_back(self) -> Evaluator:
        return self._compile(self._traced, self._records)

    @cached_property
    def _back(self) -> Evaluator:
        return self._compile(self._traced.given(self._saturated), self._records)

    def _read(
        self, evaluator: Evaluator, facts: Facts, questions: Questions
    ) -> tuple[InferenceGraph, list[Node]]:
        tables = evaluator.run(GivenFacts({GOAL + ENTAILED: questions, QUESTION: questions}, facts))
        fresh = count().__next__
        nodes: dict[str, dict[tuple[int, ...], Node]] = defaultdict(lambda: defaultdict(fresh))
        goals = [nodes[ENTAILED][tuple(map(facts.symbols.encode, each))] for each in questions]
        inferences: list[Inference] = []
        for recording, premises, axiom_column in self._shapes:
            codes = tables[recording.record.predicate].codes
            if not len(codes):
                continue
            rows = sorted(map(tuple, codes.tolist()))  # the same order on every engine
            columns = dict(zip(recording.record.arguments, zip(*rows, strict=True), strict=True))
            conclusions, *used = (
                map(nodes[atom.predicate].__getitem__, _facts(atom, columns, facts.symbols))
                for atom in (recording.rule.head, *premises)
            )
            axioms = repeat(None) if axiom_column is None else [~r[axiom_column] for r in rows]
            notes = zip(repeat(recording), rows)
            together = zip(*used, strict=True) if used else repeat(())
            parts = zip(notes, conclusions, together, axioms, strict=False)
            inferences += [Inference(c, p, a, note) for note, c, p, a in parts]
        return InferenceGraph(inferences), goals


def _facts(
    atom: Atom, columns: Mapping[Any, Sequence[int]], symbols: Symbols
) -> Iterator[tuple[int, ...]]:
    parts = [
        repeat(symbols.encode(each.value)) if isinstance(each, Constant) else columns[each]
        for each in atom.arguments
    ]
    return zip(*parts, strict=False) if parts else repeat(())


def _depending_on(program: Program, inputs: Container[str]) -> set[str]:
    found: set[str] = set()
    for names, _, _ in program.strata:
        if any(used in inputs or used in found for n in names for used in program.dependencies[n]):
            found.update(names)
    return found


def _shape(recording: Recording, followed: set[str]) -> Shape:
    atoms = positive_atoms(recording.rule.body)
    axioms = {atom.arguments[-1] for atom in atoms if atom.predicate in _STATED}
    assert len(axioms) < 2, f"{recording.rule.name}: a completion rule may use only one axiom"
    column = recording.record.arguments.index(axioms.pop()) if axioms else None
    return Shape(recording, [atom for atom in atoms if atom.predicate in followed], column)
