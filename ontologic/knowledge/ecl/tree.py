"""The syntax tree of an expression constraint. Equal subtrees are equal wherever they stand."""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ontologic.datalog.language.diagnostics import describe
from ontologic.datalog.language.syntax import Span
from ontologic.support.errors import UsageError


@dataclass(frozen=True)
class Node:
    """A part of an expression. `at` has the offsets of the text that an error points to."""

    at: tuple[int, int] = field(default=(0, 1), compare=False, repr=False, kw_only=True)


class EclError(UsageError):
    """An expression that is not ECL, or that the input cannot answer."""

    def __init__(self, cause: str, at: tuple[int, int]) -> None:
        super().__init__(cause, at)
        self.cause, self.at = cause, at

    def shown_in(self, text: str) -> str:
        """The cause, with the line of the expression and a caret."""
        start, end = self.at
        line, column = text.count("\n", 0, start), start - text.rfind("\n", 0, start)
        source = "".join(c if c.isprintable() else " " for c in text.split("\n")[line])
        return describe(Span("ECL", line + 1, column, end - start, source), self.cause)


@dataclass(frozen=True)
class Reference(Node):
    """A concept's id, or a word or a quoted text: the place where it stands says which."""

    text: str
    quoted: bool = False


@dataclass(frozen=True)
class Wildcard(Node):
    """`*`"""


@dataclass(frozen=True)
class Relatives(Node):
    """A hierarchy operator, in the brief syntax, and its operand: `<< X`."""

    operator: str
    operand: "Expression"


@dataclass(frozen=True)
class MemberOf(Node):
    """`^ [fields] refsets {{ M conditions }}`"""

    refsets: "Expression"
    fields: tuple[str, ...]
    conditions: tuple["Condition", ...]


@dataclass(frozen=True)
class Compound(Node):
    """Expressions joined by one of AND, OR and MINUS."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Refined(Node):
    """`focus : refinement`"""

    focus: "Expression"
    refinement: "Refinement"


@dataclass(frozen=True)
class Dotted(Node):
    """`source . attribute`"""

    source: "Expression"
    attribute: "Expression"


@dataclass(frozen=True)
class Filtered(Node):
    """`operand {{ kind conditions }}`, where the kind is C for concepts or D for descriptions."""

    operand: "Expression"
    kind: str
    conditions: tuple["Condition", ...]


@dataclass(frozen=True)
class History(Node):
    """`operand {{ + HISTORY }}`, with the profile "min", "mod" or "max", or with its refsets."""

    operand: "Expression"
    associations: "str | Expression"


class Cardinality(NamedTuple):
    """`[least..most]`. None stands for many."""

    least: int = 1
    most: int | None = None


@dataclass(frozen=True)
class Attribute(Node):
    """`[cardinality] R name operator value`"""

    cardinality: Cardinality
    reverse: bool
    name: "Expression"
    operator: str
    value: "Value"


@dataclass(frozen=True)
class Group(Node):
    """`[cardinality] { refinement }`"""

    cardinality: Cardinality
    refinement: "Refinement"


@dataclass(frozen=True)
class Junction(Node):
    """Refinements joined by AND or by OR."""

    operator: str
    parts: tuple["Refinement", ...]


@dataclass(frozen=True)
class Number(Node):
    """`#2.5`"""

    text: str


@dataclass(frozen=True)
class Search(Node):
    """`match:"text"` or `wild:"text"`, with its backslashes as written."""

    technique: str
    text: str


@dataclass(frozen=True)
class Listed(Node):
    """`(item item …)`. In a list of dialects, a nested list is the acceptability of the last."""

    items: tuple["Value", ...]


@dataclass(frozen=True)
class Condition(Node):
    """`name operator value` in a filter. An acceptability may follow a dialect."""

    name: str
    operator: str
    value: "Value"
    acceptability: Listed | None


Expression: TypeAlias = (
    Reference | Wildcard | Relatives | MemberOf | Compound | Refined | Dotted | Filtered | History
)
Refinement: TypeAlias = Attribute | Group | Junction
Value: TypeAlias = Expression | Number | Search | Listed


def items_of(value: Value) -> tuple[Value, ...]:
    """The items of a list, or else the value alone."""
    return value.items if isinstance(value, Listed) else (value,)
