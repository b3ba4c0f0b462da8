"""NuMi, the baseline that finds the bounds of one pair with a SPARQL query."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Ontology
from ontologic.support.plugins import adapter


class ClosedGraph(Protocol):
    """A transitively closed hierarchy as RDF triples."""

    def triples(self) -> Iterator[str]:
        """Lines of N-Triples."""

    def query(self, first: str, second: str, direct: bool) -> str:
        """The SPARQL query for the bounds of a pair."""

    def bounds(
        self, pairs: Sequence[tuple[str, str]], direct: bool, store: str, options: RunOptions
    ) -> list[list[str]]:
        """For each pair, its minimal upper bounds if `direct`, else its maximal lower bounds."""


class PairBounds(NamedTuple):
    """NuMi's answer for one pair."""

    ontology: Ontology
    pair: tuple[str, str]
    approach: str
    bounds: list[str]


class NuMi:
    """The closed graph of a knowledge base's hierarchy, and the queries on it."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self._knowledge = knowledge
        tables = knowledge.run(["closed_is_a", "represented_by"])
        prefixes = knowledge.ontology.prefixes
        self.graph: ClosedGraph = adapter("baselines", "numi").graph(*tables.values(), prefixes)

    def query(self, pair: tuple[str, str], approach: str) -> str:
        """The text of the query for two class ids."""
        return self.graph.query(*pair, approach == "direct")

    def bounds(self, pair: tuple[str, str], approach: str, store: str) -> PairBounds:
        """Runs the query for two class ids on a triple store."""
        knowledge = self._knowledge
        with knowledge.monitor.phase("reason"):
            (bounds,) = self.graph.bounds([pair], approach == "direct", store, knowledge.options)
        return PairBounds(knowledge.ontology, pair, approach, bounds)
