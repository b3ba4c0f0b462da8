"""Classification: the EL completion rules, run over a whole ontology."""

from collections.abc import Iterable

from ontologic.facts.el.coverage import unread_logic_warning
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.classification.taxonomy import PREDICATES, Taxonomy

# The closure can be a hundred times the size of the rest.
_USUAL = tuple(name for name in PREDICATES if name != "closure")


def classify(knowledge: KnowledgeBase, relations: Iterable[str] = _USUAL) -> Taxonomy:
    """The inferred hierarchy. The named relations are derived now, and any other on first use."""
    names = sorted({"contradictory", *relations})
    tables = knowledge.run(PREDICATES[name] for name in names)
    if warning := unread_logic_warning(knowledge.ontology):
        knowledge.monitor.warn(warning)
    return Taxonomy(knowledge, {name: tables[PREDICATES[name]] for name in names})
