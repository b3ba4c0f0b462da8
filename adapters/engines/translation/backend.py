"""What a translation asks of a back end."""

from collections.abc import Collection
from typing import Protocol

from .keys import Rows
from .plan import Step


class Language(Protocol):
    """A back end's query language.

    Writes steps whose constants are keys.
    """

    comment: str  # starts a comment line
    terminator: str  # ends a statement in a listing
    preamble: str  # tells the reader of a listing how relations are held
    lacking: Collection[str]  # arithmetic operators that are left to Python
    recurses: bool  # takes Recurse steps

    def statements(self, step: Step) -> list[str]: ...


class Session(Protocol):
    """A back end's working state: it loads relations, runs steps and gives rows back."""

    def run(self, step: Step) -> int:
        """For a Derive, gives the number of rows that it added."""

    def load(self, relation: str, rows: Rows) -> None:
        """Fill a new relation with distinct rows."""

    def fetch(self, relation: str, arity: int) -> Rows: ...
