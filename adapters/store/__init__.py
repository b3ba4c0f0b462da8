"""An ontology in SQL: generic Concept and Relationship tables, an index of their transitive
relations, views over both, and an archive from which the whole ontology reads back.

Every command asks StoreReader about its files, so this module imports nothing heavy.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ontologic.datalog.options import RunOptions
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

from .marks import is_store

if TYPE_CHECKING:
    from ontologic.services.queries.store import Stored, StoredGraph, StoreOptions

__all__ = ["SqlStore", "StoreReader"]


class StoreReader:
    """The reader that loads a whole ontology back from a store."""

    def recognises(self, source: Source) -> bool:
        return is_store(source)

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .opening import open_store
        from .restoring import restore

        for source in sources:
            with open_store(source) as (database, settings):
                restore(database, settings, ontology, options, source.imported)


class SqlStore:
    """Writes a store, and opens one to answer questions from its index."""

    def check(self, store: "StoreOptions") -> str | None:
        from .writing import check_destination

        location = check_destination(store)
        return None if location.kind == "postgres" else location.target

    def write(self, ontology: Ontology, store: "StoreOptions", options: RunOptions) -> "Stored":
        from .writing import write_store

        return write_store(ontology, store, options)

    def recognises(self, source: Source) -> bool:
        return is_store(source)

    @contextmanager
    def open(self, source: Source) -> Iterator["StoredGraph"]:
        from .opening import open_store
        from .queries import SqlGraph

        with open_store(source) as (database, settings):
            yield SqlGraph(database, settings)
