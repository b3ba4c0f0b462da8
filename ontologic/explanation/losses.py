"""How many subsumptions between named classes go with each repair."""

from collections.abc import Iterator, Sequence

import numpy as np

from ontologic.evaluation import Evaluator
from ontologic.explanation.inferences import without_axioms
from ontologic.explanation.reasoning import Subsumption
from ontologic.facts.given import GivenFacts
from ontologic.language.link import link
from ontologic.model import NOTHING, THING, Ontology
from ontologic.options import RunOptions
from ontologic.symbols import Codes
from ontologic.table import Table

AT_RISK, COUNT = "class_at_risk", "superclass_count"


class Losses:
    """Classifies again, without a repair's axioms, just the classes that they may bear on."""

    def __init__(self, ontology: Ontology, options: RunOptions) -> None:
        self.facts = ontology.facts
        program = link([AT_RISK, COUNT])
        self._at_risk = Evaluator(program, [AT_RISK], options)
        self._count = Evaluator(program, [COUNT], options)

    def of(self, repairs: Sequence[list[int]], unwanted: Subsumption) -> Iterator[int]:
        """An unsatisfiable class is under everything by accident, so it has nothing to lose."""
        axioms = [(number,) for number in sorted({n for repair in repairs for n in repair})]
        found = self._at_risk.run(GivenFacts({"repair_axiom": axioms}, self.facts))
        risks = found[AT_RISK].codes.reshape(-1, 2)
        classes, counts = self._superclass_counts(np.unique(risks[:, 1]), [])
        sub, sup = unwanted
        named = isinstance(sub, str) and isinstance(sup, str) and sup not in (THING, NOTHING)
        intended = int(named and self.facts.symbols.encode(str(sub)) in classes)
        for repair in repairs:
            affected = np.isin(classes, risks[np.isin(~risks[:, 0], repair), 1])
            _, left = self._superclass_counts(classes[affected], repair)
            yield int(counts[affected].sum()) - int(left.sum()) - intended

    def _superclass_counts(self, classes: Codes, removed: list[int]) -> tuple[Codes, Codes]:
        goals = Table(classes.reshape(-1, 1), self.facts.symbols)
        facts = GivenFacts({"el_goal": goals}, without_axioms(self.facts, removed))
        rows = self._count.run(facts)[COUNT].codes.reshape(-1, 2)
        return rows[:, 0], ~rows[:, 1]
