"""Smallest proofs of derived facts, with labels and source lines."""

from collections.abc import Iterable, Iterator, Sequence

from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.syntax import (
    Aggregate,
    Atom,
    Negation,
)
from ontologic.datalog.symbols import Value
from ontologic.datalog.tracing.backward import positive_atoms
from ontologic.datalog.tracing.trace import Fact, Instance, Row, Trace, binding, ground
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Ontology
from ontologic.services.proofs.tree import Proof, Step
from ontologic.services.proofs.wording import Wording, goes_without_saying, locate, location_of

MAX_MEMBERS = 12  # of an aggregate, shown with their own proofs


def prove(
    knowledge: KnowledgeBase, program: Program, goals: Iterable[tuple[str, Sequence[Value]]]
) -> list[Proof | None]:
    """A smallest proof of each goal, a predicate and its values, or None if it does not hold."""
    wanted = [(predicate, tuple(values)) for predicate, values in goals]
    if not wanted:
        return []
    ontology, facts = knowledge.ontology, knowledge.facts
    trace = Trace(program, facts, wanted, knowledge.options)
    builder = _Builder(trace, ontology)
    proofs = [builder.proof(goal) if goal in trace.holding else None for goal in wanted]
    for predicate, steps in builder.inputs.items():
        locate(steps, facts, predicate, ontology)
    return proofs


class _Builder:
    """Turns the rule instances of a trace into proofs."""

    def __init__(self, trace: Trace, ontology: Ontology) -> None:
        self.trace = trace
        self.wording = Wording(trace.program, ontology)
        self.inputs: dict[str, dict[Row, list[Step]]] = {}

    def proof(self, goal: Fact) -> Proof:
        self.steps: list[Step] = []
        self.positions: dict[Fact, int] = {}
        self.unexplained: list[tuple[Step, Instance]] = []
        self._add(goal)
        while self.unexplained:
            step, instance = self.unexplained.pop()
            step.premises = list(self._premises(instance))
        return Proof(self.steps, self.trace.sizes.get(goal, 1))

    def _append(self, step: Step) -> int:
        self.steps.append(step)
        return len(self.steps) - 1

    def _add(self, fact: Fact) -> int:
        if fact not in self.positions:
            self.positions[fact] = self._append(self._fact_step(fact))
        return self.positions[fact]

    def _fact_step(self, fact: Fact) -> Step:
        predicate, row = fact
        step = self.wording.fact_step("input", fact)
        instance = self.trace.best.get(fact)
        if fact in self.trace.stated:
            step.kind, step.location = "stated", location_of(self.trace.stated[fact].span)
        elif instance and instance.premises != ((AS_READ + predicate, row),):
            rule = instance.recording.rule
            step.kind, step.location = "derived", location_of(rule.span)
            step.rule, step.reading = rule.name, rule.reading
            self.unexplained.append((step, instance))
        elif predicate in self.trace.choices:
            step.kind, step.location = "chosen", location_of(self.trace.choices[predicate])
        else:
            self.inputs.setdefault(predicate, {}).setdefault(row, []).append(step)
        return step

    def _premises(self, instance: Instance) -> Iterator[int]:
        values = binding(instance.recording.record, instance.values)
        premises = iter(instance.premises)
        for position, literal in enumerate(instance.recording.rule.body):
            if isinstance(literal, Atom):
                yield self._add(next(premises))
            elif isinstance(literal, Aggregate):
                yield self._aggregate(
                    literal, position, instance, self.wording.condition(literal, values)
                )
            elif not goes_without_saying(literal):
                kind = "absent" if isinstance(literal, Negation) else "test"
                yield self._append(Step(kind, self.wording.condition(literal, values)))

    def _aggregate(self, aggregate: Aggregate, position: int, instance: Instance, text: str) -> int:
        """Under an aggregate go the facts behind each tuple that it counted, or that won."""
        witnesses: dict[Row, list[Fact]] = {}
        for at, element, record in instance.recording.members:
            rows = self.trace.members(record, instance) if at == position else []
            atoms = [Atom("", element.terms), *positive_atoms(element.condition)]
            columns = [ground(atom, record, rows) for atom in atoms]
            for (_, counted), *facts in zip(*columns, strict=True):
                witnesses.setdefault(counted, facts)
        extreme = aggregate.function in ("min", "max")
        shown = list(witnesses.values())[: 1 if extreme else MAX_MEMBERS]
        step = Step("aggregate", text, omitted=0 if extreme else len(witnesses) - len(shown))
        index = self._append(step)
        step.premises = list(dict.fromkeys(self._add(fact) for facts in shown for fact in facts))
        return index
