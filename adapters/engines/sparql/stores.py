"""Two RDF stores in memory, behind one interface."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any, Protocol

from ontologic.support.errors import one_of

STORES = ("oxigraph", "rdflib")


class Store(Protocol):
    """An RDF store that answers SPARQL."""

    def load(self, triples: Iterable[str]) -> None:
        """Add lines of N-Triples."""

    def update(self, request: str) -> None: ...

    def select(self, query: str) -> Iterator[list[str]]:
        """For each solution, the text of each IRI or literal."""


class Oxigraph:
    """A Store on pyoxigraph."""

    def __init__(self) -> None:
        import pyoxigraph

        self._store, self._format = pyoxigraph.Store(), pyoxigraph.RdfFormat.N_TRIPLES

    def load(self, triples: Iterable[str]) -> None:
        self._store.load("".join(triples), self._format)

    def update(self, request: str) -> None:
        self._store.update(request)

    def select(self, query: str) -> Iterator[list[str]]:
        solutions: Any = self._store.query(query)
        return ([term.value for term in solution] for solution in solutions)


class Rdflib:
    """A Store on an rdflib graph."""

    def __init__(self) -> None:
        import rdflib

        self._graph = rdflib.Graph()
        import_module("rdflib.plugins.sparql.processor")  # once, not in each process that we fork

    def load(self, triples: Iterable[str]) -> None:
        self._graph.parse(data="".join(triples), format="nt")

    def update(self, request: str) -> None:
        self._graph.update(request)

    def select(self, query: str) -> Iterator[list[str]]:
        solutions: Any = self._graph.query(query)
        return (list(map(str, solution)) for solution in solutions)


def store_class(name: str) -> type[Store]:
    return Oxigraph if one_of(name, STORES, "RDF store") == "oxigraph" else Rdflib
