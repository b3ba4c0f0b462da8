"""The facts that some axioms normalise to, and the way back to their expressions."""

from array import array

import numpy as np

from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.facts.el.relations import RELATIONS
from ontologic.facts.nodes import Nodes
from ontologic.ontology.model import Expression
from ontologic.support.arrays import Numbers

_ARITIES = {relation.name: len(relation.arguments) for relation in RELATIONS}


class NormalForm:
    """Axioms in EL normal form, as facts for the rules in rules/el.

    `questions` has the two nodes of each question, in order. The first nodes are the `shared` ones.
    """

    def __init__(self, symbols: Symbols, shared: Nodes | None = None) -> None:
        self.symbols, self.shared = symbols, shared
        self.tables: dict[str, Table] = {}
        self.expressions: list[Expression] = [""] * len(shared or ())
        self.questions: list[tuple[Value, Value]] = []
        self.question_limits: set[str] = set()  # what the questions have that is beyond the logic

    def table(self, predicate: str) -> Table:
        """One relation of the normal form."""
        return self.tables[predicate]

    def expression(self, node: Value) -> Expression:
        """The class or property expression that a value in the facts stands for."""
        if not isinstance(node, int):
            return str(node)
        is_shared = self.shared and node < len(self.shared)
        return (
            self.shared.expression(~node) if self.shared and is_shared else self.expressions[node]
        )


class Draft:
    """A normal form in the making: each relation is a flat array of codes, row after row."""

    def __init__(self, symbols: Symbols, extended: bool, shared: Nodes | None) -> None:
        self.form = NormalForm(symbols, shared)
        self.extended = extended  # whether the constructs beyond EL give facts too
        self.rows = {name: array("i") for name in _ARITIES}
        self.limits: list[str] = []  # what the current axiom has that is beyond the logic
        self._codes: dict[Expression, int] = {}

    def add(self, relation: str, *codes: int) -> None:
        """Appends one or more rows to a relation."""
        self.rows[relation].extend(codes)

    def add_rows(self, relation: str, codes: Numbers) -> None:
        """Appends the rows of an array."""
        self.rows[relation].frombytes(codes.astype(np.int32, copy=False).tobytes())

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
        if (code := self._codes.get(expression)) is None:
            shared = self.form.shared.find(expression) if self.form.shared else None
            code = self._codes[expression] = shared or self.fresh(expression)
        return code

    def finish(self) -> NormalForm:
        """The normal form, with each relation as a table."""
        for name, arity in _ARITIES.items():
            codes = np.frombuffer(self.rows[name], np.int32).reshape(-1, arity)
            self.form.tables[name] = Table(codes, self.form.symbols)
        return self.form
