"""The caveat of a result that came from a knowledge base."""

from ontologic.facts.el.coverage import caveat
from ontologic.knowledge.base import KnowledgeBase


def caveat_of(knowledge: KnowledgeBase) -> str:
    """What was not read, and what the runs so far could not use in full; "" if nothing."""
    return caveat(knowledge.ontology, knowledge.coverage.warning)
