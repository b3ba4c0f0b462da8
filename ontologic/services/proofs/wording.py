"""Facts and conditions as the steps of a tree show them: with labels and source lines."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.render import render, render_value
from ontologic.datalog.language.syntax import (
    Assignment,
    Atom,
    Comparison,
    Constant,
    Element,
    Literal,
    Span,
    Variable,
)
from ontologic.datalog.language.traversal import rewrite
from ontologic.datalog.symbols import Name, Value
from ontologic.datalog.tracing.trace import Fact, Row
from ontologic.ontology.model import Location, Ontology
from ontologic.services.proofs.tree import Step


class Wording:
    """Words the facts and conditions of one program, with predicates as their author named them."""

    def __init__(self, program: Program, ontology: Ontology) -> None:
        self.terms = ontology.terms
        self.written = {inner: name for name, inner in program.own_names.items()}

    def fact_step(self, kind: str, fact: Fact) -> Step:
        predicate, row = fact
        name = self.written.get(predicate, predicate)
        text = render(Atom(name, tuple(map(self._labelled, row))))
        return Step(kind, text, render(Atom(name, tuple(map(Constant, row)))))

    def pattern(self, atom: Atom) -> str:
        """An atom as `why` takes it, with `_` for a variable that it has once."""
        arguments = tuple(
            Variable("_") if isinstance(each, Variable) and atom.arguments.count(each) < 2 else each
            for each in atom.arguments
        )
        return render(Atom(self.written.get(atom.predicate, atom.predicate), arguments))

    def _labelled(self, value: Value) -> Constant:
        if isinstance(value, str) and value in self.terms.labels:
            return Constant(Name(f"{value} {render_value(self.terms.labels[value])}"))
        return Constant(value)

    def condition(self, literal: Literal, values: Mapping[str, Value]) -> str:
        """A literal with the values of its variables."""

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


def goes_without_saying(literal: Literal) -> bool:
    """Whether a literal only equates or tells apart values that the premises already show."""
    plain = Variable | Constant
    if isinstance(literal, Comparison) and literal.operator in ("=", "!="):
        return isinstance(literal.left, plain) and isinstance(literal.right, plain)
    return isinstance(literal, Assignment) and isinstance(literal.value, plain)


def locate(steps: dict[Row, list[Step]], facts: Facts, predicate: str, ontology: Ontology) -> None:
    """Give the steps of one input relation the first place that states each."""
    table = facts.table(predicate)
    if table.places is None or not table.arity:
        return
    near = np.isin(table.codes[:, 0], [table.symbols.encode(row[0]) for row in steps])
    rows = replace(table, codes=table.codes[near])
    for row, place in zip(rows, table.places[near].tolist(), strict=True):
        for step in steps.pop(row, ()):
            step.location = ontology.locate(place) if place >= 0 else None


def location_of(span: Span) -> Location:
    return Location(span.file, span.line or None)
