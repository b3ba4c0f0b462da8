"""SWRL rules in RDF, which are counted and left out."""

from ontologic.ontology.prefixes import Prefixes

from .graph import Graph, Term, is_blank

_SWRL = "http://www.w3.org/2003/11/swrl#"


def remove_rules(graph: Graph, prefixes: Prefixes) -> int:
    """Take every triple of the rules out of the graph. Returns the number of rules."""
    types = {value for _, predicate, value in graph.statements if predicate == "rdf:type"}
    swrl = {
        each for each in types if isinstance(each, str) and prefixes.expand(each).startswith(_SWRL)
    }
    if not swrl:
        return 0
    parts = [(s, value) for s, p, value in graph.statements if p == "rdf:type" and value in swrl]
    taken = graph.take_about(subject for subject, _ in parts)
    pending: list[Term] = [*taken, *(triple[2] for about in taken.values() for triple in about)]
    for term in pending:
        if isinstance(term, str) and (is_blank(term) or term in taken):
            pending += graph.nodes.pop(term, {}).values()
    return sum(kind == prefixes.contract(_SWRL + "Imp") for _, kind in parts)
