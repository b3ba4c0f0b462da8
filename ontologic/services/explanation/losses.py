"""How many subsumptions between named classes go with each repair."""

from collections.abc import Iterator, Sequence

import numpy as np

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes, natural_numbers
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import NOTHING, THING
from ontologic.services.explanation.inferences import without_axioms
from ontologic.services.explanation.reasoning import Inclusion

AT_RISK, COUNT = "class_at_risk", "superclass_count"
FEW_CLASSES = 500  # so few that setting up a run costs more than classifying them


class Losses:
    """The cost of repairs, from classifying again just the classes that they may bear on."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.facts = knowledge.facts
        program = knowledge.link([AT_RISK, COUNT])
        self._at_risk = knowledge.compile(program, [AT_RISK])
        self._count = knowledge.compile(program, [COUNT])

    def of(
        self, repairs: Sequence[list[int]], unwanted: Inclusion, options: RunOptions
    ) -> Iterator[int]:
        """The number of subsumptions, other than the unwanted one, that go with each repair.

        An unsatisfiable class is under everything by accident, so it has nothing to lose.
        """
        asked = GivenFacts({"repair_axiom": [(n,) for n in _union(repairs)]}, self.facts)
        at_risk = np.unique(self._at_risk.run(asked, options)[AT_RISK].codes)
        classes, counts = self._superclass_counts(at_risk, [], options)
        sub, sup = unwanted
        named = isinstance(sub, str) and isinstance(sup, str) and sup not in (THING, NOTHING)
        intended = 1 if named and self.facts.symbols.encode(str(sub)) in classes else 0
        return (lost - intended for lost in self._each_loss(repairs, classes, counts, options))

    def _each_loss(
        self, repairs: Sequence[list[int]], classes: Codes, counts: Codes, options: RunOptions
    ) -> Iterator[int]:
        # A class that loses nothing to several repairs together loses nothing to any of them.
        if len(repairs) == 1 or (len(repairs) > 2 and len(classes) > FEW_CLASSES):
            _, left = self._superclass_counts(classes, _union(repairs), options)
            if len(repairs) == 1:
                yield int(counts.sum()) - int(left.sum())
                return
            classes, counts = classes[left < counts], counts[left < counts]
        yield from self._each_loss(repairs[: len(repairs) // 2], classes, counts, options)
        yield from self._each_loss(repairs[len(repairs) // 2 :], classes, counts, options)

    def _superclass_counts(
        self, classes: Codes, removed: list[int], options: RunOptions
    ) -> tuple[Codes, Codes]:
        """The satisfiable classes, in the order of their codes, and the count of each."""
        goals = Table(classes.reshape(-1, 1), self.facts.symbols)
        facts = GivenFacts({"el_goal": goals}, without_axioms(self.facts, removed))
        rows = self._count.run(facts, options)[COUNT].codes
        rows = rows[np.argsort(rows[:, 0])]
        return rows[:, 0], natural_numbers(rows[:, 1])


def _union(repairs: Sequence[list[int]]) -> list[int]:
    return sorted({number for repair in repairs for number in repair})
