"""NuMi, the baseline that finds the bounds of one pair with a SPARQL query."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.ontology.model import Ontology
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.plugins import Adapters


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


class Baseline(Protocol):
    """An adapter that answers for one pair at a time, without our rules."""

    def graph(self, closed: Table, represented: Table, prefixes: Prefixes) -> ClosedGraph:
        """The graph of the relations `closed_is_a` and `represented_by`."""


BASELINES: Adapters[Baseline] = Adapters("baselines")


class PairBounds(NamedTuple):
    """NuMi's answer for one pair."""

    ontology: Ontology
    pair: tuple[str, str]
    approach: str
    bounds: list[str]
    caveat: str


class NuMi:
    """The closed graph of a knowledge base's hierarchy, and the queries on it."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self._knowledge = knowledge
        closed, represented = knowledge.run(["closed_is_a", "represented_by"]).values()
        self.graph = BASELINES.new("numi").graph(closed, represented, knowledge.ontology.prefixes)
        self.caveat = caveat_of(knowledge)

    def query(self, pair: tuple[str, str], approach: str) -> str:
        """The text of the query for two class ids."""
        return self.graph.query(*pair, approach == "direct")

    def bounds(self, pair: tuple[str, str], approach: str, store: str) -> PairBounds:
        """Runs the query for two class ids on a triple store."""
        knowledge = self._knowledge
        with knowledge.monitor.phase("reason"):
            (bounds,) = self.graph.bounds([pair], approach == "direct", store, knowledge.options)
        return PairBounds(knowledge.ontology, pair, approach, bounds, self.caveat)
