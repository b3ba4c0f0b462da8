"""An ontology's input relations, each group computed when a rule first needs it."""

from functools import cached_property
from threading import RLock
from typing import TYPE_CHECKING

from ontologic.datalog.serialise import from_bytes, to_bytes
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import provider_of
from ontologic.ontology.model import Ontology
from ontologic.support.gc import collector_paused

if TYPE_CHECKING:
    from ontologic.facts.plain_axioms import PlainAxioms

# One for all ontologies: providers hold the interpreter anyway, and an ontology stays picklable.
_PROVIDING = RLock()


class OntologyFacts:
    """The facts of one ontology. Threads may share them: each group is computed once."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.symbols = Symbols()
        self.tables: dict[str, Table] = {}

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

    def pack(self, tables: dict[str, Table]) -> bytes:
        """Some relations as bytes."""
        return to_bytes(tables, self.symbols)

    def unpack(self, content: bytes) -> dict[str, Table]:
        """The relations of `pack`."""
        return from_bytes(content, self.symbols)[0]
