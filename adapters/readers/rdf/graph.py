"""A document's triples, sorted into those that build nodes and those that state something."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypeAlias

import numpy as np

from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.keywords import FACETS
from ontologic.support.arrays import Mask, first_equal, is_first, objects

from .columns import Term as Term
from .columns import Triples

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
NODE_PREDICATES = frozenset(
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

    def __init__(self, triples: Triples, chosen: Mask) -> None:
        self.size = len(chosen)
        is_implied = triples.with_type(*_EXPRESSION_TYPES) & triples.is_blank[triples.subjects]
        is_left = chosen & ~is_implied & ~triples.with_type(*_NODE_TYPES)

        rows = np.flatnonzero(is_left & triples.with_type(*_INDEXED_TYPES))
        is_left[rows] = False
        self.typed: dict[Term, dict[str, int]] = defaultdict(dict)  # type → subject → line
        for subject, _, kind, line in zip(*triples.decoded(rows), strict=True):
            self.typed[kind].setdefault(subject, line)

        self.nodes: dict[str, dict[str, Term]] = {}
        self.node_lines: dict[str, int] = {}
        self._take_nodes(triples, is_left)

        rows = np.flatnonzero(is_left)
        columns = triples.subjects, triples.predicates, triples.values, triples.kinds
        rows = rows[is_first(*(column[rows] for column in columns))]
        subjects, predicates, values, lines = triples.decoded(rows)
        stated = zip(subjects, predicates, values, strict=True)
        self.statements: dict[Triple, int] = dict(zip(stated, lines, strict=True))

    def _take_nodes(self, triples: Triples, is_left: Mask) -> None:
        """A node has the first value of each predicate. A second value is left as a statement."""
        subjects, values, kinds = triples.subjects, triples.values, triples.kinds
        is_part = triples.with_predicate(*NODE_PREDICATES)
        is_inverse = triples.with_predicate("owl:inverseOf") & triples.is_blank[subjects]
        rows = np.flatnonzero(is_left & (is_part | is_inverse))
        opens = is_first(subjects[rows])
        names = triples.terms[subjects[rows[opens]]].tolist()
        self.node_lines.update(zip(names, triples.lines[rows[opens]].tolist(), strict=True))
        node_of = np.empty(len(triples.terms), object)
        node_of[subjects[rows[opens]]] = nodes = objects([{} for _ in names])
        self.nodes.update(zip(names, nodes.tolist(), strict=True))
        rows = rows[opens | is_part[rows]]
        first = rows[first_equal(subjects[rows], triples.predicates[rows])]
        rows = rows[(values[first] == values[rows]) & (kinds[first] == kinds[rows])]
        is_left[rows] = False
        owners, predicates = node_of[subjects[rows]], triples.terms[triples.predicates[rows]]
        parts = zip(owners.tolist(), predicates.tolist(), triples.objects(rows), strict=True)
        for node, predicate, value in parts:
            node[predicate] = value

    def take_about(self, subjects: Iterable[str]) -> dict[str, dict[Triple, int]]:
        """Remove the statements about some subjects, and return them by subject."""
        taken: dict[str, dict[Triple, int]] = {subject: {} for subject in subjects}
        if taken:
            for triple in [each for each in self.statements if each[0] in taken]:
                taken[triple[0]][triple] = self.statements.pop(triple)
        return taken
