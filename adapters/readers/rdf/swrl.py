"""SWRL rules from the nodes that spell them."""

from collections.abc import Mapping
from typing import Any

from ontologic.ontology.model import Axiom
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import DATA_TERM, FORMS, INDIVIDUAL_TERM, RULE, VARIABLE
from ontologic.ontology.prefixes import Prefixes

from .expressions import Expressions, Unmappable
from .graph import Graph, Term, Triple

_ATOMS = {kind: (constructor, keys) for constructor, (kind, *keys) in rdf.SWRL_ATOMS.items()}


class Rules:
    """A graph's SWRL rules. Their statements are taken out of the graph."""

    def __init__(self, graph: Graph, prefixes: Prefixes, expressions: Expressions) -> None:
        self.expressions = expressions
        self.prefixes = prefixes
        self.lines: dict[str, int] = {}  # of each rule's node
        self.others: dict[str, dict[Triple, int]] = {}  # the rest that is said about each node
        self._parts: dict[Term, dict[str, Term]] = {}  # by SWRL's local names, and "type"
        types = {value for _, predicate, value in graph.statements if predicate == rdf.TYPE}
        if types := set(filter(self._local, types)):
            nodes = [s for s, p, value in graph.statements if p == rdf.TYPE and value in types]
            for node, statements in graph.take_about(nodes).items():
                self._index(node, statements)

    def rule(self, node: str) -> Axiom:
        """The rule of a node in `lines`. Raises Unmappable."""
        members, parts = self.expressions.members, self._parts[node]
        body, head = (members(parts.get(side, "rdf:nil")) for side in ("body", "head"))
        return (RULE, ("Body", *map(self._atom, body)), ("Head", *map(self._atom, head)))

    def _local(self, term: Term) -> str:
        """A term's name in SWRL's namespace, or "" if it is not from there."""
        iri = self.prefixes.expand(term) if isinstance(term, str) else ""
        return iri.removeprefix(rdf.SWRL) if iri.startswith(rdf.SWRL) else ""

    def _index(self, node: str, statements: Mapping[Triple, int]) -> None:
        parts = self._parts[node] = {}
        others = self.others[node] = {}
        for triple, line in statements.items():
            _, predicate, value = triple
            if predicate == rdf.TYPE and (kind := self._local(value)):
                parts["type"] = kind
                if kind == "Imp":
                    self.lines[node] = line
            elif key := self._local(predicate):
                if parts.setdefault(key, value) != value:
                    parts[key] = ("Literal", "", "")  # two values: the node spells nothing
            else:
                others[triple] = line

    def _atom(self, node: Term) -> tuple[Any, ...]:
        parts = self._parts.get(node, {})
        constructor, keys = _ATOMS.get(str(parts.get("type")), ("", []))
        if not constructor or not parts.keys() >= set(keys):
            raise Unmappable
        terms = [parts[key] for key in keys]
        if constructor == "BuiltInAtom":
            terms[1:] = self.expressions.members(terms[1])
        if not FORMS[constructor].takes(len(terms)):
            raise Unmappable
        return (constructor, *map(self._argument, FORMS[constructor].sorts(), terms))

    def _argument(self, sort: str, term: Term) -> Any:
        is_variable = self._parts.get(term, {}).get("type") == VARIABLE
        if is_variable and sort in (INDIVIDUAL_TERM, DATA_TERM):
            return (VARIABLE, self.expressions.anonymous(str(term)))
        return self.expressions.read(grammar.CONSTANTS.get(sort, sort), term)
