"""Navigation questions, and the protocol of the graphs that answer them."""

from dataclasses import dataclass
from typing import Protocol

from ontologic.services.queries.paths import Automaton
from ontologic.support.errors import UsageError

Rows = list[tuple[str, ...]]
COLUMNS = {
    "ancestors": ("Ancestor",),
    "descendants": ("Descendant",),
    "inherited": ("Role", "Filler", "Origin"),
    "path": ("From", "To"),
}


@dataclass(frozen=True)
class GraphQuestion:
    """A question about the neighbours of a term, or about a path, as the user typed it.

    `kind` is a key of COLUMNS, and `text` its term or path.
    """

    kind: str
    text: str
    start: str | None = None
    end: str | None = None
    relation: str | None = None
    inferred: bool = False

    def __post_init__(self) -> None:
        if self.relation and self.kind not in ("ancestors", "descendants"):
            raise UsageError(f"--{self.kind} takes no --relation")
        if self.relation and self.inferred:
            raise UsageError("--inferred and --relation each replace is-a; choose one")

    @property
    def terms(self) -> list[str]:
        """The terms that it names."""
        given = (self.start, self.end) if self.kind == "path" else (self.text,)
        return [term for term in given if term is not None]


class Graph(Protocol):
    """A hierarchy with relations that can be navigated: a knowledge base or a store.

    Terms go in and come out by name. A `role` stands in for is-a. Rows are distinct.
    """

    def ancestors(self, term: str, role: str | None) -> Rows:
        """The terms above a term."""

    def descendants(self, term: str, role: str | None) -> Rows:
        """The terms below a term."""

    def inherited(self, term: str) -> Rows:
        """The role, filler and origin of each relation that a term has or inherits."""

    def path(self, automaton: Automaton, start: str | None, end: str | None) -> Rows:
        """The pairs of terms that a path joins. An end that is None is free."""
