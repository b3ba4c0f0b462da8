"""OWL expressions from the blank nodes that spell them."""

from typing import Any

from ontologic.ontology.model import Expression
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import CLASS, DATA, DATATYPE, INDIVIDUAL, LITERAL, OBJECT
from ontologic.ontology.places import Place
from ontologic.support.errors import InputError

from ..owl_names import anonymous
from .graph import Graph, Term
from .kinds import Kinds

MAX_SHARING = 20  # expressions may be so many times the size of the graph that spells them

_FAMILY = {CLASS: "Object", DATATYPE: "Data"}
_QUALIFIERS = {"owl:onProperty", "owl:onClass", "owl:onDataRange", "owl:onDatatype"}
_BOUNDS = {predicate for pair in rdf.CARDINALITIES.values() for predicate in pair}
_FILLERS = {
    sort: [(predicate, family + stem) for stem, predicate in rdf.FILLERS.items()]
    for sort, family in _FAMILY.items()
}
_CONNECTIVES = {
    sort: [(predicate, family + stem) for stem, predicate in rdf.CONNECTIVES.items()]
    for sort, family in _FAMILY.items()
}


class Unmappable(Exception):
    """Triples that spell nothing in OWL."""


class Expressions:
    """Maps RDF terms to names, class expressions and data ranges."""

    def __init__(self, graph: Graph, kinds: Kinds, document: Place) -> None:
        self.nodes = graph.nodes
        self.kinds = kinds
        self.document = document
        self.used: set[Term] = set()  # the nodes that were read
        self._allowance = MAX_SHARING * graph.size + 100_000
        self._individuals: dict[str, str] = {}
        named = ((name, kind) for name, kind in kinds.properties.items() if isinstance(name, str))
        self._roles = {name for name, kind in named if kind == OBJECT and name[:2] != "_:"}

    def read(self, sort: str, term: Term, depth: int = 2) -> Any:
        """What a term stands for where the grammar wants this sort."""
        if isinstance(term, str) == (sort == LITERAL):
            raise Unmappable
        if term[:2] != "_:":
            return term
        if sort in _FAMILY:
            return self.described(sort, term, depth)
        if sort == INDIVIDUAL and term not in self.nodes:
            return self.anonymous(str(term))
        if sort in (OBJECT, grammar.CHAIN) and "owl:inverseOf" in self.node(term):
            return ("ObjectInverseOf", self.read(grammar.NAME, self.node(term)["owl:inverseOf"]))
        raise Unmappable

    def anonymous(self, name: str) -> str:
        """The name of an individual, which may be a blank node.

        Parsers label blank nodes at random, so these are numbered in order of use.
        """
        if name[:2] != "_:":
            return name
        label = anonymous(f"node{len(self._individuals)}", self.document)
        return self._individuals.setdefault(name, label)

    def node(self, term: Any) -> dict[str, Term]:
        """A node's predicates and objects. The node then counts as used."""
        node = self.nodes.get(term)
        if node is None:
            raise Unmappable
        self.used.add(term)
        self._allowance -= 1
        if self._allowance < 0:
            raise InputError(
                f"blank nodes form a cycle, or expand to over {MAX_SHARING} times the graph's size"
            )
        return node

    def members(self, head: Term | None) -> list[Term]:
        """The members of an RDF list."""
        found = []
        while head != "rdf:nil":
            cell = self.node(head)
            if "rdf:first" not in cell:
                raise Unmappable
            found.append(cell["rdf:first"])
            head = cell.get("rdf:rest")
        return found

    def listed(self, sort: str, head: Term | None, depth: int = 2) -> list[Any]:
        """The members of a list that must have some."""
        found = [self.read(sort, member, depth) for member in self.members(head)]
        if not found:
            raise Unmappable
        return found

    def described(self, sort: str, term: Term, depth: int = 2) -> Expression:
        """The class expression or data range that a node's own triples spell."""
        if depth > grammar.MAX_NESTING:
            raise InputError(f"{grammar.TOO_DEEP}, or contain themselves")
        node = self.node(term)
        if len(node) == 2 and sort == CLASS and "owl:someValuesFrom" in node:
            role = node.get("owl:onProperty", "")
            if role in self._roles:  # the common case, quickly
                filler = self.read(CLASS, node["owl:someValuesFrom"], depth + 1)
                return ("ObjectSomeValuesFrom", role, filler)
        return self.spelt(sort, node, depth)

    def spelt(self, sort: str, node: dict[str, Term], depth: int = 2) -> Expression:
        """The class expression or data range that some predicates and their objects spell."""
        if len(node) > 1 and len(meanings := node.keys() - _QUALIFIERS) > 1:
            if not meanings <= _BOUNDS:  # it spells two things at once
                raise Unmappable
            shared = {key: node[key] for key in node.keys() & _QUALIFIERS}
            bounds = (shared | {key: node[key]} for key in sorted(meanings, reverse=True))
            return ("ObjectIntersectionOf", *(self.spelt(sort, each, depth + 1) for each in bounds))
        if "owl:onProperty" in node and sort == CLASS:
            return self._restriction(node, depth + 1)
        for predicate, constructor in _CONNECTIVES[sort]:
            if predicate in node:
                if node[predicate] == "rdf:nil" and sort == CLASS:
                    return "owl:Thing" if predicate == "owl:intersectionOf" else "owl:Nothing"
                member = grammar.FORMS[constructor].fixed[0]
                return (constructor, *self.listed(member, node[predicate], depth + 1))
        for predicate in ("owl:complementOf", "owl:datatypeComplementOf"):
            if predicate in node:
                return (_FAMILY[sort] + "ComplementOf", self.read(sort, node[predicate], depth + 1))
        if sort == DATATYPE and "owl:onDatatype" in node:
            return self._datatype_restriction(node)
        raise Unmappable

    def _restriction(self, node: dict[str, Term], depth: int) -> Expression:
        role = node["owl:onProperty"]
        sort = DATATYPE if self.kinds.properties.get(role) == DATA else CLASS
        role = self.read(OBJECT if sort == CLASS else DATA, role)
        for predicate, constructor in _FILLERS[sort]:
            if predicate in node:
                filler = grammar.FORMS[constructor].fixed[1]
                return (constructor, role, self.read(filler, node[predicate], depth))
        if node.get("owl:hasSelf", "")[:2] in ((LITERAL, "true"), (LITERAL, "1")) and sort == CLASS:
            return ("ObjectHasSelf", role)
        for stem, predicates in rdf.CARDINALITIES.items():
            for predicate in filter(node.__contains__, predicates):
                number = grammar.cardinality(self.read(LITERAL, node[predicate])[1].strip())
                if number is None:
                    raise Unmappable
                constructor = _FAMILY[sort] + stem
                given = node.get("owl:onClass") or node.get("owl:onDataRange")
                qualifier = given and self.read(sort, given, depth)
                return (constructor, number, role, qualifier or grammar.FORMS[constructor].default)
        raise Unmappable

    def _datatype_restriction(self, node: dict[str, Term]) -> Expression:
        parts = [self.read(grammar.NAME, node["owl:onDatatype"])]
        for member in self.members(node.get("owl:withRestrictions")):
            for facet, value in self.node(member).items():
                parts += facet, self.read(LITERAL, value)
        if len(parts) == 1:
            raise Unmappable
        return ("DatatypeRestriction", *parts)
