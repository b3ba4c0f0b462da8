"""What can be asked about a term or a path, and what can answer it."""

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
class Question:
    """`kind` is a key of COLUMNS, and `text` its term or path. All are as the user typed them."""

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
        given = (self.start, self.end) if self.kind == "path" else (self.text,)
        return [term for term in given if term is not None]


class Graph(Protocol):
    """Terms go in and come out by name. A `role` stands in for is-a. Rows are distinct."""

    def ancestors(self, term: str, role: str | None) -> Rows: ...

    def descendants(self, term: str, role: str | None) -> Rows: ...

    def inherited(self, term: str) -> Rows: ...

    def path(self, automaton: Automaton, start: str | None, end: str | None) -> Rows: ...
