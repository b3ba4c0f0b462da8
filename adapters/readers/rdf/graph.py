"""A document's triples, sorted into those that build nodes and those that state something."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypeAlias

from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.keywords import FACETS

Term: TypeAlias = str | tuple[str, str, str]  # a name, "_:" and a label, or a literal
Row: TypeAlias = tuple[str, str, Term, int]  # a triple and its line
Triple: TypeAlias = tuple[str, str, Term]

REIFICATION = ("owl:annotatedSource", "owl:annotatedProperty", "owl:annotatedTarget")
EXPRESSION_PREDICATES = frozenset(
    (
        *rdf.CONNECTIVES.values(),
        "owl:complementOf",
        "owl:datatypeComplementOf",
        "owl:onDatatype",
        "owl:onProperty",
    )
)
_NODE_PREDICATES = frozenset(
    (
        *EXPRESSION_PREDICATES,
        *rdf.FILLERS.values(),
        *(predicate for pair in rdf.CARDINALITIES.values() for predicate in pair),
        *FACETS.values(),
        *REIFICATION,
        "rdf:first",
        "rdf:rest",
        "owl:hasSelf",
        "owl:onClass",
        "owl:onDataRange",
        "owl:withRestrictions",
        "owl:members",
        "owl:distinctMembers",
        "owl:sourceIndividual",
        "owl:assertionProperty",
        "owl:targetIndividual",
        "owl:targetValue",
    )
)
# Types that say only what a node's other triples say already.
_NODE_TYPES = frozenset(("owl:Restriction", "rdf:List", "owl:DataRange"))
_EXPRESSION_TYPES = frozenset(("owl:Class", "rdfs:Class", "rdfs:Datatype", "owl:ObjectProperty"))
_INDEXED_TYPES = frozenset(
    (
        *rdf.ENTITY_TYPES.values(),
        *rdf.GROUPS.values(),
        "rdfs:Class",
        "rdf:Property",
        "skos:Concept",
        "owl:Ontology",
        "owl:OntologyProperty",
        "owl:Axiom",
        "owl:Annotation",
        "owl:NegativePropertyAssertion",
    )
)


def is_blank(term: Term) -> bool:
    """Whether a term is a blank node."""
    return term[:2] == "_:"


class Graph:
    """A document's triples, indexed for the mapping to OWL.

    Each triple is in one of `nodes`, `typed` and `statements`. The numbers are lines.
    """

    def __init__(self, rows: Iterable[Row]) -> None:
        self.nodes: dict[str, dict[str, Term]] = {}
        self.node_lines: dict[str, int] = {}
        self.typed: dict[str, dict[str, int]] = defaultdict(dict)  # type → subject → line
        self.statements: dict[Triple, int] = {}
        self.size = 0
        nodes, typed, statements = self.nodes, self.typed, self.statements
        size = 0
        for subject, predicate, value, line in rows:
            size += 1
            if predicate == rdf.TYPE:
                if value in _NODE_TYPES or (value in _EXPRESSION_TYPES and subject[:2] == "_:"):
                    continue
                if value in _INDEXED_TYPES:
                    typed[value].setdefault(subject, line)
                    continue
            elif predicate in _NODE_PREDICATES or (
                predicate == "owl:inverseOf" and subject[:2] == "_:" and subject not in nodes
            ):
                node = nodes.get(subject)
                if node is None:
                    nodes[subject] = {predicate: value}
                    self.node_lines[subject] = line
                    continue
                if node.setdefault(predicate, value) == value:
                    continue
            statements.setdefault((subject, predicate, value), line)
        self.size = size

    def take_about(self, subjects: Iterable[str]) -> dict[str, dict[Triple, int]]:
        """Remove the statements about some subjects, and return them by subject."""
        taken: dict[str, dict[Triple, int]] = {subject: {} for subject in subjects}
        if taken:
            for triple in [each for each in self.statements if each[0] in taken]:
                taken[triple[0]][triple] = self.statements.pop(triple)
        return taken
