"""The one rule form that every engine translates.

Rules are normalised, so that an engine has few cases:

- An atom's arguments are variables and constants. Arithmetic has moved into assignments.
- Each `_` has become its own variable, named `_1`, `_2`, … One that is unbound in a Negation
  matches anything.
- An aggregate only assigns; its guards have become comparisons.
- A body is in a safe order: each literal reads only variables that earlier ones bind. An
  Assignment or Aggregate whose variable is already bound is a test for equality.
- A variable of an aggregate's element is local to that element unless it occurs outside aggregates.

Arithmetic is clingo's: 32 bits, wrapping, division towards zero. Where it is undefined (a string
operand, division by zero), that instance of the rule does not hold.
"""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ontologic.datalog.symbols import Value


class Span(NamedTuple):
    """Where something stands in a rule file, with the text of that line."""

    file: str = "<generated>"
    line: int = 0
    column: int = 1
    width: int = 1
    source: str = ""


@dataclass(frozen=True, slots=True)
class Variable:
    """A variable, known by its name within one rule."""

    name: str
    span: Span = field(default=Span(), compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Constant:
    """A number, a string or a name."""

    value: Value


@dataclass(frozen=True, slots=True)
class Operation:
    """An arithmetic operation.

    Two operands: + - * / \\ ** & ? ^ (`?` is or). One operand: - ~ abs.
    """

    operator: str
    operands: tuple["Term", ...]


Argument: TypeAlias = Variable | Constant
Term: TypeAlias = Variable | Constant | Operation


@dataclass(frozen=True, slots=True)
class Call:
    """`@function(arguments)`, which has any number of values: see functions.py."""

    function: str
    arguments: tuple[Argument, ...]
    span: Span = field(default=Span(), compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Interval:
    """`low..high`: every number between them, both included."""

    low: Argument
    high: Argument


@dataclass(frozen=True, slots=True)
class Atom:
    """A predicate applied to arguments.

    A predicate has one arity, so its name identifies it.
    """

    predicate: str
    arguments: tuple[Argument, ...]
    span: Span = field(default=Span(), compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Negation:
    """`not atom`: negation as failure."""

    atom: Atom


@dataclass(frozen=True, slots=True)
class Comparison:
    """A test between two terms.

    One of = != < <= > >=, in the order of symbols.order_key.
    """

    operator: str
    left: Term
    right: Term


@dataclass(frozen=True, slots=True)
class Assignment:
    """`variable = value`, which binds the variable."""

    variable: Variable
    value: Term | Call | Interval


@dataclass(frozen=True, slots=True)
class Element:
    """`terms : condition`. The condition is in a safe order and holds no aggregate."""

    terms: tuple[Argument, ...]
    condition: tuple["Literal", ...]


@dataclass(frozen=True, slots=True)
class Aggregate:
    """`variable = #function { elements }`, over the distinct tuples of all elements together.

    `count` counts them. `sum` adds their first terms where those are numbers, and `sum+` where
    they are positive. `min` of nothing is #sup, and `max` of nothing is #inf.
    """

    variable: Variable
    function: str
    elements: tuple[Element, ...]


Literal: TypeAlias = Atom | Negation | Comparison | Assignment | Aggregate


@dataclass(frozen=True, slots=True)
class Rule:
    """`head :- body`.

    `name` comes from a `%! rule:` header, and `reading` from a `%! reading:` header.
    """

    head: Atom
    body: tuple[Literal, ...] = ()
    span: Span = field(default=Span(), compare=False, repr=False)
    name: str = field(default="", compare=False, repr=False)
    reading: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class SolverRule:
    """A statement beyond Datalog, kept as text for clingo. Its atoms give only name and arity."""

    text: str
    reason: str
    defines: tuple[Atom, ...]
    uses: tuple[Atom, ...]
    span: Span = Span()


@dataclass(frozen=True, slots=True)
class Header:
    """A run of `%! key: value` lines, with the head of the rule that follows it.

    `parameters` holds the head's variable names as written; other arguments give "".
    """

    entries: tuple[tuple[str, str, Span], ...]
    predicate: str
    parameters: tuple[str, ...]

    def get(self, key: str) -> str | None:
        return next((value for name, value, _ in self.entries if name == key), None)
