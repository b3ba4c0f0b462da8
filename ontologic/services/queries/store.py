"""What the core asks of a relational store."""

from collections.abc import Collection
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ontologic.services.queries.question import Graph
from ontologic.support.plugins import adapter

if TYPE_CHECKING:
    from ontologic.datalog.options import RunOptions
    from ontologic.loading.source import Source
    from ontologic.ontology.model import Ontology

INDEXES = ("recursive", "closure", "addresses", "intervals")


class StoreOptions(NamedTuple):
    """`database` is a URL or a path. With `inferred`, is-a is the classified hierarchy."""

    database: str
    transitive_index: str = "closure"
    replace: bool = False
    inferred: bool = False


class Stored(NamedTuple):
    """What was written. `database` shows no password."""

    database: str
    concepts: int
    relationships: int
    index_rows: int


class StoredGraph(Graph, Protocol):
    inferred: bool

    def glossary(self, terms: Collection[str]) -> "Ontology":
        """Names and labels only, enough to resolve and describe these terms and any role."""


class Store(Protocol):
    def check(self, options: StoreOptions) -> None:
        """Raises what `write` would about the database, before any time is spent on loading."""

    def write(self, ontology: "Ontology", options: StoreOptions, running: "RunOptions") -> Stored:
        """All of it or none of it."""

    def recognises(self, source: "Source") -> bool: ...

    def open(self, source: "Source") -> AbstractContextManager[StoredGraph]: ...


def sql_store() -> Store:
    store: Store = adapter("stores", "sql")
    return store
