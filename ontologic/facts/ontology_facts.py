"""An ontology's input relations, each group computed when a rule first needs it."""

from threading import RLock

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import provider_of
from ontologic.ontology.model import Ontology
from ontologic.support.gc import collector_paused

# One for all ontologies: providers hold the interpreter anyway, and an ontology stays picklable.
_PROVIDING = RLock()


class OntologyFacts:
    """The facts of one ontology. Threads may share them: each group is computed once."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.symbols = Symbols()
        self.tables: dict[str, Table] = {}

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
