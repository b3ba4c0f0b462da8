"""An ontology's input relations, each group computed when a rule first needs it."""

from ontologic.facts.schema import provider_of
from ontologic.model import Ontology
from ontologic.symbols import Symbols
from ontologic.table import Table


class OntologyFacts:
    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.symbols = Symbols()
        self.tables: dict[str, Table] = {}

    def table(self, predicate: str) -> Table:
        if predicate not in self.tables:
            self.tables.update(provider_of(predicate).provide(self.ontology, self.symbols))
        return self.tables[predicate]
