"""Answers questions about an ontology with the rules in rules/navigation."""

from collections.abc import Iterable, Mapping, Sequence
from typing import cast

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.knowledge.base import Derivation
from ontologic.ontology.model import Ontology
from ontologic.services.queries.paths import Automaton
from ontologic.services.queries.question import Rows


class RuleGraph:
    def __init__(self, ontology: Ontology, running: RunOptions, inferred: bool = False) -> None:
        self.ontology, self.running, self.inferred = ontology, running, inferred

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
                "walk_from": self.ontology.facts.table("class") if start is None else [(start,)],
                "walk_to": [] if end is None else [(end,)],
            },
        )

    def _derive(
        self,
        predicate: str,
        given: Mapping[str, Table | Iterable[Sequence[Value]]],
        role: str | None = None,
    ) -> Rows:
        derivation = Derivation(self.ontology, self.running, inferred=self.inferred, relation=role)
        program = derivation.link([predicate])
        derivation.facts = GivenFacts(given, derivation.facts)
        return cast(Rows, list(derivation.derive(program, [predicate])[predicate]))
