"""An ontology's input relations, each group computed when a rule first needs it."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.schema import provider_of
from ontologic.ontology.model import Ontology
from ontologic.support.gc import collector_paused


class OntologyFacts:
    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.symbols = Symbols()
        self.tables: dict[str, Table] = {}

    def table(self, predicate: str) -> Table:
        if predicate not in self.tables:
            self.tables.update(self.provide(predicate))
        return self.tables[predicate]

    def provide(self, predicate: str) -> dict[str, Table]:
        """The whole group that the predicate is in."""
        with collector_paused():
            tables: dict[str, Table] = provider_of(predicate).provide(self.ontology, self.symbols)
        return tables
