"""The concepts that an expression constraint (ECL) matches."""

from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.knowledge.ecl.substrate import RELEASED, Substrate
from ontologic.knowledge.ecl.translation import Translation
from ontologic.knowledge.ecl.tree import EclError
from ontologic.services.queries.query import Answer
from ontologic.support.errors import UsageError

_MERGED = "ECL reads the attributes of the release alone; --stated or --inferred adds the others"
# The queries of one loaded ontology share the engine's indexes, for as long as it lives.
_SESSIONS = WeakKeyDictionary[object, dict[str, Any]]()


def matching(knowledge: KnowledgeBase, text: str) -> Answer:
    """The concepts of an expression. One that is wrong or cannot be answered is a UsageError."""
    ontology, monitor = knowledge.ontology, knowledge.monitor
    with monitor.phase("load"):
        substrate = Substrate(ontology, knowledge.hierarchy.inferred)
    if substrate.view is RELEASED and any(each.format != "rf2" for each in ontology.documents):
        monitor.warn(_MERGED)
    with monitor.phase("compile"):
        translation = Translation(substrate)
        try:
            found, _ = translation.add(text)
        except EclError as error:
            raise UsageError(error.shown_in(text)) from None
        rules = translation.writer.rules()
    session = _SESSIONS.setdefault(ontology.facts, {})
    knowledge = replace(knowledge, options=replace(knowledge.options, session=session))
    table = knowledge.evaluate(knowledge.link([found], rules), [found])[found]
    with monitor.phase("write"):
        return Answer("ecl", ("Concept",), table.sorted(), knowledge.facts, caveat_of(knowledge))
