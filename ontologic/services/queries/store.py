"""Relational stores: writing an ontology to one, and what their adapter must offer."""

from collections.abc import Collection
from contextlib import AbstractContextManager
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ontologic.ontology.model import Ontology
from ontologic.services.queries.question import Graph
from ontologic.support.errors import UsageError
from ontologic.support.files import guarding_outputs
from ontologic.support.plugins import Adapters

if TYPE_CHECKING:
    from ontologic.datalog.options import RunOptions
    from ontologic.loading.source import Source
    from ontologic.services.project.setup import OntologySource, Setup

INDEXES = ("recursive", "closure", "addresses", "intervals")


class StoreOptions(NamedTuple):
    """Where and how to write a store.

    `database` is a URL or a path. With `inferred`, is-a is the classified hierarchy.
    """

    database: str
    transitive_index: str = "closure"
    replace: bool = False
    inferred: bool = False


class Stored(NamedTuple):
    """The place and size of a store that was written. `database` shows no password."""

    database: str
    concepts: int
    relationships: int
    index_rows: int
    transitive_index: str


class StoredGraph(Graph, Protocol):
    """An open store, which answers questions about the hierarchy from its index."""

    inferred: bool

    def glossary(self, terms: Collection[str]) -> Ontology:
        """An ontology of names and labels only, to resolve and describe these terms and roles."""


class RelationalStore(Protocol):
    """An adapter that writes ontologies to databases, and opens them again."""

    def check(self, store: StoreOptions) -> str | None:
        """The file that `write` would change, or None for a server.

        Raises what `write` would about the database, before any time is spent on loading.
        """

    def write(self, ontology: Ontology, store: StoreOptions, options: "RunOptions") -> Stored:
        """Writes an ontology in one transaction."""

    def recognises(self, source: "Source") -> bool:
        """Whether a source is a store."""

    def open(self, source: "Source") -> AbstractContextManager[StoredGraph]:
        """Opens a store for reading."""


STORES: Adapters[RelationalStore] = Adapters("stores")


def sql_store() -> RelationalStore:
    """The adapter for SQLite, DuckDB and PostgreSQL."""
    return STORES.new("sql")


def store_ontology(
    setup: "Setup", source: "OntologySource", index: str, replace: bool, inferred: bool
) -> Stored:
    """Writes an ontology to the database of the run, or else to a file named after it.

    A file that is read is never written, unless it is a store that is indexed again in place.
    """
    inputs = [source] if isinstance(source, Ontology) else setup.inputs(source)
    database = setup.options.database
    in_place = len(inputs) == 1 and str(inputs[0]) == str(database)
    if database is None:
        database = _named_after(inputs[0])
    store, wanted = sql_store(), StoreOptions(str(database), index, replace, inferred)
    file = store.check(wanted)
    with guarding_outputs([file] if file and not in_place else []):
        ontology = setup.load(source)
    return store.write(ontology, wanted, setup.options)


def _named_after(file: object) -> str:
    if not isinstance(file, str | PathLike) or "://" in str(file) or file == "-":
        raise UsageError("say where to write the store: --database URL")
    path = Path(file).absolute()
    name = path.stem if path.suffix in (".gz", ".bz2", ".xz") else path.name
    return f"{Path(name).stem}.sqlite"
