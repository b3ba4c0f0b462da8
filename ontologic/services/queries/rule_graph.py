"""Answers questions about an ontology with the rules in rules/navigation."""

from dataclasses import replace
from typing import cast

from ontologic.knowledge.base import Given, KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.services.queries.paths import Automaton
from ontologic.services.queries.question import Rows


class RuleGraph:
    """The graph of a knowledge base's terms and edges."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge

    def ancestors(self, term: str, role: str | None) -> Rows:
        return self._derive("focus_ancestor", {"focus_term": [(term,)]}, role)

    def descendants(self, term: str, role: str | None) -> Rows:
        return self._derive("focus_descendant", {"focus_term": [(term,)]}, role)

    def inherited(self, term: str) -> Rows:
        return self._derive("focus_relation", {"focus_term": [(term,)]})

    def path(self, automaton: Automaton, start: str | None, end: str | None) -> Rows:
        if end is None:
            predicate = "walk_forward"
        else:
            predicate = "walk_backward" if start is None else "walk_between"
        moves = automaton.moves
        return self._derive(
            predicate,
            {
                "is_a_move": [(old, new) for old, role, new in moves if role is None],
                "role_move": [(old, role, new) for old, role, new in moves if role is not None],
                "final_state": [(state,) for state in automaton.finals],
                "walk_from": self.knowledge.facts.table("class") if start is None else [(start,)],
                "walk_to": [] if end is None else [(end,)],
            },
        )

    def _derive(self, predicate: str, given: Given, role: str | None = None) -> Rows:
        knowledge = (
            replace(self.knowledge, hierarchy=Hierarchy(relation=role)) if role else self.knowledge
        )
        return cast(Rows, list(knowledge.run([predicate], given)[predicate]))
