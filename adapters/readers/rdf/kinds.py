"""The kind of each property: as declared, or else as its use shows."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    DATA,
    DATATYPE,
    MAX_NESTING,
    OBJECT,
    is_built_in_datatype,
)
from ontologic.ontology.places import Place

from .graph import Graph, Term, is_blank

_BUILT_IN = {
    "owl:topObjectProperty": OBJECT,
    "owl:bottomObjectProperty": OBJECT,
    "owl:topDataProperty": DATA,
    "owl:bottomDataProperty": DATA,
    **dict.fromkeys(rdf.BUILT_IN_ANNOTATION_PROPERTIES, ANNOTATION),
}
_OBJECT_TYPES = frozenset(rdf.PROPERTY_TYPES.values()) - {"owl:FunctionalProperty"}
_SAME_KIND = ("rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith")


class Kinds:
    """Says whether each property is an object, a data or an annotation property."""

    def __init__(self, graph: Graph, declared: Mapping[str, Mapping[str, Place]]) -> None:
        self.graph = graph
        self.declared = declared
        self.properties: dict[Term, str] = {}
        for kind in (ANNOTATION, DATA, OBJECT):
            self.properties.update(dict.fromkeys(declared[kind], kind))
        self.properties.update(_BUILT_IN.items())
        for name, kind in self._uses():
            self.properties.setdefault(name, kind)
        self._spread()

    def of(self, *properties: Term, otherwise: str = OBJECT) -> str:
        """The kind of properties that must be of one kind."""
        kinds = [OBJECT if is_blank(each) else self.properties.get(each) for each in properties]
        return next((kind for kind in (OBJECT, DATA, ANNOTATION) if kind in kinds), otherwise)

    def is_data_range(self, term: Term) -> bool:
        """Whether a term is a datatype or a data range, and not a class expression."""
        for _ in range(2 * MAX_NESTING):
            if not isinstance(term, str):
                return True  # the first member of an enumeration
            node = self.graph.nodes.get(term)
            if node is None or term in self.declared[DATATYPE]:
                return term in self.declared[DATATYPE] or is_built_in_datatype(term)
            if "owl:onDatatype" in node or "owl:datatypeComplementOf" in node:
                return True
            inner = [node[key] for key in (*rdf.CONNECTIVES.values(), "rdf:first") if key in node]
            if not inner:
                break
            term = inner[0]
        return False

    def _uses(self) -> Iterator[tuple[Term, str]]:
        for node in self.graph.nodes.values():
            role = node.get("owl:onProperty")
            if role is not None and role not in self.properties:
                for predicate in (*rdf.FILLERS.values(), "owl:onClass", "owl:onDataRange"):
                    if predicate in node:
                        yield role, DATA if self.is_data_range(node[predicate]) else OBJECT
            if "owl:inverseOf" in node:
                yield node["owl:inverseOf"], OBJECT
        for subject, predicate, value in self.graph.statements:
            if predicate == rdf.TYPE and value in _OBJECT_TYPES:
                yield subject, OBJECT
            elif predicate == "owl:inverseOf":
                yield from ((subject, OBJECT), (value, OBJECT))
            elif predicate == "owl:propertyChainAxiom":
                yield subject, OBJECT
                seen = set()
                while value in self.graph.nodes and value not in seen:
                    seen.add(value)
                    cell = self.graph.nodes[value]
                    yield cell.get("rdf:first", subject), OBJECT
                    value = cell.get("rdf:rest", "")

    def _spread(self) -> None:
        """A property is of the kind of those above, below and beside it."""
        neighbours: dict[Term, list[Term]] = defaultdict(list)
        for subject, predicate, value in self.graph.statements:
            if predicate in _SAME_KIND:
                neighbours[value].append(subject)
                neighbours[subject].append(value)
        pending = [name for name in neighbours if name in self.properties]
        for name in pending:
            for other in neighbours[name]:
                if other not in self.properties:
                    self.properties[other] = self.properties[name]
                    pending.append(other)
