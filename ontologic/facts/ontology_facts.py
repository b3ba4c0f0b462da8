"""An ontology's input relations, each group computed when a rule first needs it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from threading import RLock
from typing import TYPE_CHECKING

from ontologic.datalog.serialise import from_bytes, to_bytes
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import inputs, provider_of
from ontologic.ontology.model import Ontology
from ontologic.support.forking import in_child
from ontologic.support.gc import collector_paused

if TYPE_CHECKING:
    from ontologic.facts.plain_axioms import PlainAxioms

# One for all ontologies: providers hold the interpreter anyway, and an ontology stays picklable.
_PROVIDING = RLock()
# The numbers of terms for which a second process repays its start, and its copy of the memory.
FORKED_SIZES = range(0)


class OntologyFacts:
    """The facts of one ontology. Threads may share them: each group is computed once."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.symbols = Symbols()
        self.tables: dict[str, Table] = {}
        self._bound_at_loading = len(ontology.prefixes.bound)

    @cached_property
    def plain(self) -> "PlainAxioms":
        """The plain axioms and the others. Only providers ask for it, so they hold the lock."""
        from ontologic.facts.plain_axioms import PlainAxioms

        return PlainAxioms(self.ontology.axioms, self.symbols)

    def table(self, predicate: str) -> Table:
        if predicate not in self.tables:
            with _PROVIDING:
                if predicate not in self.tables:
                    self.tables.update(self.provide(predicate))
        return self.tables[predicate]

    def provide(self, predicate: str) -> dict[str, Table]:
        """Computes the group of relations that the predicate is in."""
        with collector_paused():
            tables: dict[str, Table] = provider_of(predicate).provide(self.ontology, self.symbols)
        return tables

    def provide_packed(self, predicate: str) -> bytes:
        """The same group, as bytes for `unpack`."""
        return self.pack(self.provide(predicate))

    def pack(self, tables: dict[str, Table]) -> bytes:
        """A group as bytes, with the names that deferred annotations have bound since loading."""
        bound = self.ontology.prefixes.bound.copy().items()
        return to_bytes(tables, self.symbols, dict(islice(bound, self._bound_at_loading, None)))

    def unpack(self, content: bytes) -> dict[str, Table]:
        """The group of `pack`."""
        tables, bound = from_bytes(content, self.symbols)
        for name, iri in bound.items():
            self.ontology.prefixes.bind(name, iri)
        return tables

    @contextmanager
    def on_two_cores(self, predicates: Iterable[str]) -> Iterator[None]:
        """Has some input relations ready when a block ends, if the ontology is of a size to gain.

        A child process derives those of the axioms, while this one runs the block and then derives
        those of the annotations. Whatever the child does not deliver is derived when it is needed.
        """
        missing = (name for name in predicates if name in inputs() and name not in self.tables)
        groups = {provider_of(name): name for name in missing}
        groups = {each: name for each, name in groups.items() if not hasattr(each, "READS_FACTS")}
        kept = {"READS_ANNOTATIONS", "READS_FILES"}  # a child would move the open files' positions
        ours = [name for each, name in groups.items() if not kept.isdisjoint(dir(each))]
        theirs = [name for name in groups.values() if name not in ours]
        declared = vars(self.ontology).get("declared", {})  # absent while it is in the cache
        if not (ours and theirs and sum(map(len, declared.values())) in FORKED_SIZES):
            yield
            return
        with in_child(lambda: list(map(self.provide_packed, theirs))) as delivery:
            yield
            for name in ours:
                self.table(name)
            with _PROVIDING, collector_paused():
                for content in delivery() or ():
                    self.tables.update(self.unpack(content) | self.tables)
