"""Traces the completion rules of rules/el, and reads their instances as an inference graph."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count, repeat
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Comparison, Constant
from ontologic.datalog.symbols import Symbols, Value, natural_numbers
from ontologic.datalog.table import Table
from ontologic.datalog.tracing.backward import GOAL, Recording, backward, positive_atoms
from ontologic.facts.el.relations import STATED
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.explanation.graph import Inference, InferenceGraph, Node
from ontologic.services.explanation.runs import SerialProgram

Questions: TypeAlias = Sequence[tuple[Value, Value]]

ENTAILED, QUESTION = "el_entailed", "el_question"
_STATED = frozenset(relation.name for relation in STATED)


class _RuleShape(NamedTuple):
    """Where the premises and the axiom are in the recorded instances of one rule."""

    recording: Recording
    premises: list[Atom]
    axiom_column: int | None


def guards(program: Program) -> set[str]:
    """The predicates with a `%! guard:` header, which only tell the rules where to work.

    A conclusion is as true without them, so they are no premises of an inference.
    """
    return {header.predicate for header in program.headers if header.get("guard") is not None}


def without_axioms(facts: Facts, numbers: Sequence[int]) -> Facts:
    """The facts of a normal form, less those that some axioms state."""
    changed = {}
    for name in _STATED:
        table = facts.table(name)
        if len(table) and (gone := np.isin(natural_numbers(table.codes[:, -1]), numbers)).any():
            changed[name] = Table(table.codes[~gone], facts.symbols)
    return GivenFacts(changed, facts)


class Tracer:
    """The completion rules and their backward rules, each way of running them compiled once."""

    def __init__(self, knowledge: KnowledgeBase, whole: Program, program: Program) -> None:
        """`program` is run. The `whole` rules give the premises, so pruning alters no proof."""
        self._knowledge = knowledge
        with knowledge.monitor.phase("compile"):
            program = program.needed_for([ENTAILED])
            always = (Comparison("=", Constant(0), Constant(0)),)  # so that a fact is recorded too
            rules = tuple(replace(rule, body=rule.body or always) for rule in program.rules)
            self._program = replace(program, rules=rules)
            followed = _depending_on(whole, _STATED) - guards(whole)
            opaque = program.dependencies.keys() - followed
            added, recordings = backward(self._program, [ENTAILED], opaque)
            self._traced = self._program.with_rules(added)
            self._shapes = [_shape(each, followed) for each in recordings]
        self._records = [each.record.predicate for each in recordings]
        self._saturated = sorted(program.dependencies.keys() - _depending_on(program, {QUESTION}))

    def trace(self, facts: Facts, questions: Questions) -> tuple[InferenceGraph, list[Node]]:
        """The inferences behind the questions of a normal form, and the node of each question.

        An inference's `instance` is the Recording of its rule, and its row of codes.
        """
        return self._read(self._forward_and_back, facts, questions)

    def entailed(self, facts: Facts) -> set[tuple[Value, ...]]:
        """The questions whose answer is yes, with no trace."""
        return set(self._forward.run(facts)[ENTAILED])

    def saturate(self, facts: Facts) -> Facts:
        """All that follows about the goals of a normal form, for `trace_saturated`."""
        needed = self._traced.given(self._saturated).needed_for(self._records).inputs
        wanted = [name for name in self._saturated if name in needed]
        return GivenFacts(self._knowledge.compile(self._program, wanted).run(facts), facts)

    def trace_saturated(
        self, saturation: Facts, questions: Questions
    ) -> tuple[InferenceGraph, list[Node]]:
        """Like `trace`, but only traces back through what `saturate` has derived."""
        return self._read(self._back, saturation, questions)

    @cached_property
    def _forward(self) -> SerialProgram:
        return SerialProgram(self._knowledge, self._program, [ENTAILED])

    @cached_property
    def _forward_and_back(self) -> SerialProgram:
        return SerialProgram(self._knowledge, self._traced, self._records)

    @cached_property
    def _back(self) -> SerialProgram:
        return SerialProgram(self._knowledge, self._traced.given(self._saturated), self._records)

    def _read(
        self, program: SerialProgram, facts: Facts, questions: Questions
    ) -> tuple[InferenceGraph, list[Node]]:
        tables = program.run(GivenFacts({GOAL + ENTAILED: questions, QUESTION: questions}, facts))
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
            instances = zip(repeat(recording), rows)
            together = zip(*used, strict=True) if used else repeat(())
            fields = zip(instances, conclusions, together, axioms, strict=False)
            inferences += [Inference(c, p, a, instance) for instance, c, p, a in fields]
        return InferenceGraph(inferences), goals


def _facts(
    atom: Atom, columns: Mapping[Any, Sequence[int]], symbols: Symbols
) -> Iterator[tuple[int, ...]]:
    arguments = [
        repeat(symbols.encode(each.value)) if isinstance(each, Constant) else columns[each]
        for each in atom.arguments
    ]
    return zip(*arguments, strict=False) if arguments else repeat(())


def _depending_on(program: Program, inputs: Container[str]) -> set[str]:
    found: set[str] = set()
    for names, _, _ in program.strata:
        if any(used in inputs or used in found for n in names for used in program.dependencies[n]):
            found.update(names)
    return found


def _shape(recording: Recording, followed: set[str]) -> _RuleShape:
    atoms = positive_atoms(recording.rule.body)
    axioms = {atom.arguments[-1] for atom in atoms if atom.predicate in _STATED}
    assert len(axioms) < 2, f"{recording.rule.name}: a completion rule may use only one axiom"
    column = recording.record.arguments.index(axioms.pop()) if axioms else None
    return _RuleShape(recording, [atom for atom in atoms if atom.predicate in followed], column)
