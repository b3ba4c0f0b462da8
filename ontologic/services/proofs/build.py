"""Smallest proofs of derived facts, with labels and source lines."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.render import render, render_value
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Comparison,
    Constant,
    Element,
    Literal,
    Negation,
    Span,
    Variable,
)
from ontologic.datalog.language.traversal import rewrite
from ontologic.datalog.symbols import Name, Value
from ontologic.datalog.tracing.backward import positive_atoms
from ontologic.datalog.tracing.trace import Fact, Instance, Row, Trace, binding, ground
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Location, Ontology
from ontologic.services.proofs.tree import Proof, Step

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
        _locate(steps, facts, predicate, ontology)
    return proofs


def _locate(steps: dict[Row, list[Step]], facts: Facts, predicate: str, ontology: Ontology) -> None:
    """Give the steps of one input relation the first place that states each."""
    table = facts.table(predicate)
    if table.places is None or not table.arity:
        return
    near = np.isin(table.codes[:, 0], [table.symbols.encode(row[0]) for row in steps])
    rows = replace(table, codes=table.codes[near])
    for row, place in zip(rows, table.places[near].tolist(), strict=True):
        for step in steps.pop(row, ()):
            step.location = ontology.locate(place) if place >= 0 else None


def _location(span: Span) -> Location:
    return Location(span.file, span.line or None)


class _Builder:
    """Turns the rule instances of a trace into proofs."""

    def __init__(self, trace: Trace, ontology: Ontology) -> None:
        self.trace = trace
        self.terms = ontology.terms
        self.written = {inner: name for name, inner in trace.program.own_names.items()}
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
        name = self.written.get(predicate, predicate)
        step = Step(
            "input",
            render(Atom(name, tuple(map(self._labelled, row)))),
            render(Atom(name, tuple(map(Constant, row)))),
        )
        instance = self.trace.best.get(fact)
        if fact in self.trace.stated:
            step.kind, step.location = "stated", _location(self.trace.stated[fact].span)
        elif instance and instance.premises != ((AS_READ + predicate, row),):
            rule = instance.recording.rule
            step.kind, step.location = "derived", _location(rule.span)
            step.rule, step.reading = rule.name, rule.reading
            self.unexplained.append((step, instance))
        elif predicate in self.trace.choices:
            step.kind, step.location = "chosen", _location(self.trace.choices[predicate])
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
                yield self._aggregate(literal, position, instance, self._text(literal, values))
            elif not _goes_without_saying(literal):
                kind = "absent" if isinstance(literal, Negation) else "test"
                yield self._append(Step(kind, self._text(literal, values)))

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

    def _labelled(self, value: Value) -> Constant:
        if isinstance(value, str) and value in self.terms.labels:
            return Constant(Name(f"{value} {render_value(self.terms.labels[value])}"))
        return Constant(value)

    def _text(self, literal: Literal, values: Mapping[str, Value]) -> str:
        def filled(variable: Variable) -> Variable | Constant:
            if variable.name in values:
                return self._labelled(values[variable.name])
            return Variable("_") if variable.name.startswith("Any__") else variable

        def as_written(atom: Atom) -> Atom:
            return replace(atom, predicate=self.written.get(atom.predicate, atom.predicate))

        literal = rewrite(literal, Element, _as_typed)
        return render(rewrite(rewrite(literal, Variable, filled), Atom, as_written))


def _as_typed(element: Element) -> Element:
    """Puts back the arithmetic that lowering moved into variables of its own."""
    moved = {
        each.variable: each.value
        for each in element.condition
        if isinstance(each, Assignment) and each.variable.name.startswith("_V")
    }
    kept = (e for e in element.condition if not (isinstance(e, Assignment) and e.variable in moved))
    element = Element(element.terms, tuple(kept))
    for _ in moved:  # one may stand inside another
        element = rewrite(element, Variable, lambda each: moved.get(each, each))
    return element


def _goes_without_saying(literal: Literal) -> bool:
    """Whether a literal only equates or tells apart values that the premises already show."""
    plain = Variable | Constant
    if isinstance(literal, Comparison) and literal.operator in ("=", "!="):
        return isinstance(literal.left, plain) and isinstance(literal.right, plain)
    return isinstance(literal, Assignment) and isinstance(literal.value, plain)
