"""Knowledge bases over bare relations, and many fragments from one run of the rules."""

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Ontology
from ontologic.services.lattice.fragments import Fragment, by_pair, suggested_concept


def knowledge_of(relations, options=None):
    knowledge = KnowledgeBase(Ontology(), options or RunOptions(jobs=1))
    knowledge.facts = GivenFacts(relations) if isinstance(relations, dict) else relations
    return knowledge


def fragments(ontology, pairs):
    """The fragment of each non-lattice pair of the reverse approach."""
    keys = [(min(pair), max(pair)) for pair in pairs]
    outputs = ["fragment_lower", "fragment_class", "fragment_edge"]
    outputs += ["concept_parent", "suggested_is_a"]
    tables = KnowledgeBase(ontology, RunOptions(jobs=1)).run(outputs, {"fragment_pair": keys})
    found = list(map(by_pair, tables.values()))
    for key in keys:
        bounds, classes, edges, parents, missing = (each[key] for each in found)
        concept = suggested_concept(parents, bounds, ontology.terms.labels)
        yield Fragment(key, "reverse", bounds, classes, edges, concept, missing)
