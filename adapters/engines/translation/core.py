"""The small form of a program that is left for a back end."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ontologic.datalog.language.syntax import Call, Interval, Operation, Rule
from ontologic.datalog.symbols import Name

# Fills a tuple that is shorter than the others of its aggregate. No rule can write it.
FILLER = Name("#filler")


class Question(NamedTuple):
    """A computation that the back end leaves to Python.

    Python computes `what` for each row of `asks`, and appends the result to the row.

    With no `what` it is a gate: rows pass unchanged, but only once nothing else is unanswered.
    """

    asks: str
    what: Call | Interval | Operation | None


@dataclass
class Core:
    """Rules with no aggregate, call or interval, over plain names with one argument or more.

    A predicate in `groups` has one rule, `value(Key…, First) :- member(Key…, First, …)`, and holds
    for each key the sum, min or max of First, or one less than the count of members.
    A predicate in `questions` is an input that grows as Python answers.
    Each rule keeps the span of its source, with that one's predicate as its `name`.
    """

    rules: list[Rule] = field(default_factory=list)
    arities: dict[str, int] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)  # of the source's predicates
    groups: dict[str, str] = field(default_factory=dict)
    questions: dict[str, Question] = field(default_factory=dict)
