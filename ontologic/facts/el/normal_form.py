"""The facts that some axioms normalise to, and the way back to their expressions."""

from collections.abc import Iterable

import numpy as np

from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.facts.el.relations import RELATIONS
from ontologic.ontology.model import Expression

_ARITIES = {relation.name: len(relation.arguments) for relation in RELATIONS}


class NormalForm:
    """Axioms in EL normal form, as facts for the rules in rules/el.

    `questions` has the two nodes of each question, in order.
    """

    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self.tables: dict[str, Table] = {}
        self.expressions: list[Expression] = []
        self.questions: list[tuple[Value, Value]] = []
        self.question_limits: set[str] = set()  # what the questions have that is beyond the logic

    def table(self, predicate: str) -> Table:
        """One relation of the normal form."""
        return self.tables[predicate]

    def expression(self, node: Value) -> Expression:
        """The class or property expression that a value in the facts stands for."""
        return self.expressions[node] if isinstance(node, int) else str(node)


class Draft:
    """A normal form in the making: each relation is a flat list of codes, row after row."""

    def __init__(self, symbols: Symbols, extended: bool) -> None:
        self.form = NormalForm(symbols)
        self.extended = extended  # whether the constructs beyond EL give facts too
        self.rows: dict[str, list[int]] = {relation.name: [] for relation in RELATIONS}
        self.limits: list[str] = []  # what the current axiom has that is beyond the logic
        self._codes: dict[Expression, int] = {}

    def add(self, relation: str, *codes: int) -> None:
        """Appends one or more rows to a relation."""
        self.rows[relation] += codes

    def read(self, relation: str) -> list[tuple[int, ...]]:
        """The rows of a relation so far."""
        codes = iter(self.rows[relation])
        return list(zip(*[codes] * _ARITIES[relation], strict=True))

    def expression(self, code: int) -> Expression:
        """The name or expression that has a code."""
        return self.form.expression(self.form.symbols.decode(code))

    def fresh(self, expression: Expression) -> int:
        """The code of a number that nothing else shares."""
        self.form.expressions.append(expression)
        return -len(self.form.expressions)

    def code(self, expression: Expression) -> int:
        """The code of a name, or of the number that stands for an expression."""
        if isinstance(expression, str):
            return self.form.symbols.encode(expression)
        expressions = self.form.expressions
        unused = ~len(expressions)
        code = self._codes.setdefault(expression, unused)
        if code == unused:
            expressions.append(expression)
        return code

    def codes(self, names: Iterable[str]) -> list[int]:
        """The codes of many names."""
        codes: list[int] = self.form.symbols.encode_strings(list(names)).tolist()
        return codes

    def finish(self) -> NormalForm:
        """The normal form, with each relation as a table."""
        for name, arity in _ARITIES.items():
            rows = self.rows[name]
            codes = np.fromiter(rows, np.int32, len(rows)).reshape(-1, arity)
            self.form.tables[name] = Table(codes, self.form.symbols)
        return self.form
