"""What the planner decides and the code generator emits: rules as nested loops.

A plan is a sequence of steps. Each step passes zero or more variable bindings on to the next.
"""

from collections.abc import Container
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ontologic.datalog.language.syntax import (
    Argument,
    Assignment,
    Atom,
    Comparison,
    Constant,
    Variable,
)

# Stands in for the key of a list that has no key, and the column of a relation that has none.
UNIT = Constant(0)


class Index(NamedTuple):
    """One way to hold a relation.

    "rows" is an input's flat array, which may repeat a row. "set" answers whether a row is there.
    "list" gives, for values of the `keys` columns, the other columns of each matching row.
    """

    relation: str
    arity: int
    kind: str
    keys: tuple[int, ...] = ()

    @property
    def slot_bytes(self) -> int:
        return 1 if (self.arity, self.kind) == (1, "set") else 8

    @property
    def others(self) -> list[int]:
        return [column for column in range(self.arity) if column not in self.keys]


def row_of(atom: Atom) -> tuple[Argument, ...]:
    return atom.arguments or (UNIT,)


def set_of(atom: Atom) -> Index:
    return Index(atom.predicate, len(row_of(atom)), "set")


def lookup(atom: Atom, bound: Container[str]) -> tuple[Index, tuple[Argument, ...]]:
    """The index that finds an atom's rows from what is bound, and the keys to give it."""
    row = row_of(atom)
    # The first key picks a slot of an array, so it should be the one with many values.
    keys = [n for n, each in enumerate(row) if isinstance(each, Variable) and each.name in bound]
    keys += [n for n, each in enumerate(row) if isinstance(each, Constant)]
    if len(keys) == len(row):
        return set_of(atom), row
    index = Index(atom.predicate, len(row), "list", tuple(keys))
    return index, tuple(row[column] for column in keys) or (UNIT,)


class Size(NamedTuple):
    """The number of rows in a finished relation."""

    relation: str


class Switch(NamedTuple):
    """Turns a rule or an alternative on for one run. `number` counts within the kernel."""

    purpose: str
    number: int


class Callback(NamedTuple):
    """An @function where it gives values to one variable."""

    function: str
    arity: int
    variable: str


# What a kernel is told when it starts. An index that is not built is given as null.
Parameter: TypeAlias = Index | Size | Switch | Callback | Constant


@dataclass(frozen=True, slots=True)
class Has:
    """Goes on if some row has these keys, or with `negated` if none has."""

    index: Index
    keys: tuple[Argument, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class Each:
    """Goes on for each row with these keys whose other columns match `pattern`."""

    index: Index
    keys: tuple[Argument, ...]
    pattern: tuple[Argument, ...]


@dataclass(frozen=True, slots=True)
class Shorter:
    """Two plans for the same rest of a rule. Each starts with a list; the shorter list wins."""

    switch: Switch
    usual: tuple["Step", ...]
    other: tuple["Step", ...]


@dataclass(frozen=True, slots=True)
class Once:
    """Goes on, one time, if the steps have any solution."""

    steps: tuple["Step", ...]


@dataclass(frozen=True, slots=True)
class Length:
    """A count that is just the length of a list or the size of a relation."""

    variable: Variable
    source: Index | Size
    keys: tuple[Argument, ...]


@dataclass(frozen=True, slots=True)
class Fold:
    """An aggregate as an inner loop. Each of its plans ends with Collect.

    `inputs` are the outer variables that it reads. With a `width`, tuples may repeat, and are
    remembered in a set that wide. With a `limit`, counting further would change nothing.
    """

    variable: Variable
    function: str
    plans: tuple[tuple["Step", ...], ...]
    inputs: tuple[str, ...]
    width: int = 0
    limit: int = 0


@dataclass(frozen=True, slots=True)
class Collect:
    """Adds a tuple to the aggregate of the Fold around it."""

    terms: tuple[Argument, ...]


@dataclass(frozen=True, slots=True)
class Emit:
    """Puts a row in an index."""

    index: Index
    row: tuple[Argument, ...]


Step: TypeAlias = (
    Has | Each | Shorter | Once | Length | Fold | Collect | Emit | Comparison | Assignment
)


class Plan(NamedTuple):
    """Runs `steps` for each row of `source` that matches `pattern`, or just once."""

    rule: int
    source: Index | None
    pattern: tuple[Argument, ...]
    steps: tuple[Step, ...]
    target: Index


class Kernel(NamedTuple):
    """One machine-code function, which all threads run at the same time.

    Threads share out the sources of the `scans`. A new row of a `queued` relation goes on the
    worklist of its thread, which later adds it to `lists` and runs the `triggers` that it matches.
    """

    scans: tuple[Plan, ...]
    triggers: tuple[Plan, ...]
    queued: tuple[Index, ...]
    lists: tuple[Index, ...]
    rule_count: int
    parameters: tuple[Parameter, ...]

    @property
    def entry_words(self) -> int:
        """The size of an entry of the worklist: a tag for its relation, and a row."""
        return 1 + max((index.arity for index in self.queued), default=0)

    def first_reads(self, queued: Index) -> list[tuple[Index, int]]:
        """The indexes that a row's triggers look in first, each with the column of its key."""
        reads = []
        for plan in self.triggers:
            match plan.steps[0]:
                case Has(index, keys) | Each(index, keys) | Shorter(_, (Each(index, keys), *_)):
                    if plan.source == queued and keys[0] in plan.pattern:
                        reads.append((index, plan.pattern.index(keys[0])))
        return list(dict.fromkeys(reads))
