"""NuMi, the SPARQL query of Zhang and Bodenreider for the bounds of one pair of classes."""

from collections.abc import Iterator, Sequence
from functools import cache
from urllib.parse import quote

from pyoxigraph import NamedNode

from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.ontology.prefixes import Prefixes

from ..translation.watch import Watch
from .stores import Store, store_class

_RDFS = "http://www.w3.org/2000/01/rdf-schema#"
_EQUIVALENT = "<http://www.w3.org/2002/07/owl#equivalentClass>"
_NOT_AN_IRI = "urn:ontologic:name:"

# A common bound has one link from the first branch, and one more for each that lies before it.
_QUERY = """\
PREFIX rdfs: <{rdfs}>
SELECT ?bound (COUNT(*) AS ?links)
WHERE {{
  {{ {first_bound}
    {second_bound} }}
  UNION
  {{ {first_nearer}
    {second_nearer}
    {nearer_bound} }}
}}
GROUP BY ?bound
ORDER BY ?links ?bound
"""


class NuMi:
    """The baseline that answers one pair at a time with a SPARQL query."""

    def graph(self, closed: Table, represented: Table, prefixes: Prefixes) -> "ClosedGraph":
        return ClosedGraph(closed, represented, prefixes)


class ClosedGraph:
    """A transitively closed hierarchy as RDF triples.

    `closed` is a strict partial order. `represented` links other classes to their stand-ins.
    """

    def __init__(self, closed: Table, represented: Table, prefixes: Prefixes) -> None:
        self._closed, self._represented = closed.sorted(), represented.sorted()
        self._leaders = {str(member): str(leader) for member, leader in represented}
        self._names: dict[str, str] = {}

        @cache
        def iri(name: str) -> str:
            try:
                text = NamedNode(prefixes.expand(name)).value
            except ValueError:
                text = _NOT_AN_IRI + quote(name, safe="", errors="surrogatepass")
            self._names[text] = name
            return f"<{text}>"

        self._iri = iri

    def triples(self) -> Iterator[str]:
        """Lines of N-Triples."""
        for table, link in (self._closed, f"<{_RDFS}subClassOf>"), (self._represented, _EQUIVALENT):
            yield from (f"{self._iri(one)} {link} {self._iri(other)} .\n" for one, other in table)

    def query(self, first: str, second: str, direct: bool) -> str:
        """The direct query looks at upper bounds, and the reverse one at lower bounds."""
        one, other = (self._iri(self._leaders.get(name, name)) for name in (first, second))
        return _QUERY.format(
            rdfs=_RDFS,
            first_bound=_link(one, "?bound", direct),
            second_bound=_link(other, "?bound", direct),
            first_nearer=_link(one, "?nearer", direct),
            second_nearer=_link(other, "?nearer", direct),
            nearer_bound=_link("?nearer", "?bound", direct),
        )

    def bounds(
        self, pairs: Sequence[tuple[str, str]], direct: bool, store: str, options: RunOptions
    ) -> list[list[str]]:
        """For each pair, its minimal upper bounds if `direct`, else its maximal lower bounds."""
        graph = store_class(store)()

        def work() -> list[list[str]]:
            graph.load(self.triples())
            return [self._bounds(graph, first, second, direct) for first, second in pairs]

        return Watch(options).forked(work)

    def _bounds(self, graph: Store, first: str, second: str, direct: bool) -> list[str]:
        first, second = (self._leaders.get(name, name) for name in (first, second))
        # The graph is strict, so the query would pass over a bound that is one of the pair.
        for near, far in (first, second), (second, first):
            link = _link(self._iri(near), self._iri(far), direct)
            linked = f"PREFIX rdfs: <{_RDFS}> SELECT (1 AS ?linked) WHERE {{ {link} }}"
            if near == far or list(graph.select(linked)):
                return [far]
        rows = graph.select(self.query(first, second, direct))
        return sorted(self._names[row[0]] for row in rows if row[1:] == ["1"])


def _link(near: str, far: str, direct: bool) -> str:
    return f"{near} rdfs:subClassOf {far} ." if direct else f"{far} rdfs:subClassOf {near} ."
