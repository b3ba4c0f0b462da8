"""A SKOS scheme as an ontology: concepts are classes, and broader concepts are their parents."""

from ontologic.ontology.model import LABEL
from ontologic.ontology.owl.rdf_vocabulary import ENTITY_TYPES

from .graph import Graph, Triple, is_blank

_UPWARDS = {"skos:broader": True, "skos:narrower": False}
SKOS_TERMS = frozenset({"skos:Concept", *_UPWARDS})  # without these, nothing is restated


def is_thesaurus(graph: Graph) -> bool:
    """Whether a graph has more concepts and schemes than OWL classes, or is all in SKOS."""
    typed, statements = graph.typed, graph.statements
    classes = {name for name in typed["owl:Class"] if not name.startswith(("skos:", "_:"))}
    members = {s for s, p, value in statements if p in _UPWARDS or value == "skos:ConceptScheme"}
    if len((members | set(typed["skos:Concept"])) - classes) > len(classes):
        return True
    is_owl = any(typed[kind] for kind in (*ENTITY_TYPES.values(), "rdfs:Class", "owl:Ontology"))
    used = {predicate for _, predicate, _ in statements} if not is_owl else set()
    return "rdfs:subClassOf" not in used and any(each.startswith("skos:") for each in used)


def restate_skos(graph: Graph) -> dict[str, int]:
    """Rewrite the graph's SKOS statements as OWL ones. Returns the concepts with their lines.

    Between OWL's own classes or individuals, SKOS properties stay the annotations that they are.
    """
    concepts = {
        name: line for name, line in graph.typed["skos:Concept"].items() if not is_blank(name)
    }
    links = [triple for triple in graph.statements if triple[1] in _UPWARDS]
    if not concepts and not links:
        return concepts
    not_concepts = {*graph.typed["owl:Class"], *graph.typed["owl:NamedIndividual"]} - set(concepts)
    for link in links:
        subject, predicate, value = link
        if isinstance(value, str) and not any(
            end in not_concepts or is_blank(end) for end in (subject, value)
        ):
            line = graph.statements.pop(link)
            child, parent = (subject, value) if _UPWARDS[predicate] else (value, subject)
            graph.statements.setdefault((child, "rdfs:subClassOf", parent), line)
            concepts.setdefault(subject, line)
    labelled = {subject for subject, predicate, _ in graph.statements if predicate == LABEL}
    labels: dict[Triple, int] = {
        (subject, LABEL, value): line
        for (subject, predicate, value), line in graph.statements.items()
        if predicate == "skos:prefLabel" and subject not in not_concepts and subject not in labelled
    }
    graph.statements.update(labels)
    return concepts
