"""Explains the root causes among the unsatisfiable classes, and ranks the axioms at fault."""

from typing import Any, NamedTuple

from ontologic.datalog.engine import evaluate
from ontologic.facts.el.coverage import beyond_logic
from ontologic.knowledge.rules import link
from ontologic.ontology.model import NOTHING, THING
from ontologic.ontology.owl.render import curie
from ontologic.ontology.owl.spelling import Speller
from ontologic.services.explanation.explainer import Explainer
from ontologic.services.explanation.results import Explanation, SourceAxiom

_OUTPUTS = ["unsatisfiable_class", "el_inconsistent", "el_root_cause", "el_caused_by"]


class RootCause(NamedTuple):
    explanation: Explanation
    derived: list[str]  # the classes that are unsatisfiable because this one is


class Suspect(NamedTuple):
    """`classes` counts the root causes whose MinAs hold the axiom, and those derived from them."""

    axiom: SourceAxiom
    classes: int


class Diagnosis(NamedTuple):
    """An inconsistent ontology has one root cause, owl:Thing."""

    consistent: bool
    unsatisfiable: list[str]
    roots: list[RootCause]
    suspects: list[Suspect]
    beyond_logic: dict[str, int]

    def as_json(self, spell: Speller = curie) -> dict[str, Any]:
        return {
            "consistent": self.consistent,
            "unsatisfiable": list(map(spell, self.unsatisfiable)),
            "roots": [
                {
                    "class": spell(str(explanation.sub)),
                    "derived": list(map(spell, derived)),
                    **explanation.as_json(spell),
                }
                for explanation, derived in self.roots
            ],
            "axioms": [
                each.axiom.as_json(spell) | {"classes": each.classes} for each in self.suspects
            ],
            "beyond_logic": self.beyond_logic,
        }


def diagnose(explainer: Explainer, **request: Any) -> Diagnosis:
    """`request` holds the options of Explainer.explain, which apply to each root cause."""
    facts = explainer.ontology.facts
    found = evaluate(link(_OUTPUTS), facts, _OUTPUTS, explainer.options)
    classes = sorted(map(str, found["unsatisfiable_class"].column(0)))
    consistent = not len(found["el_inconsistent"])
    derived: dict[str, list[str]] = {THING: classes}
    if consistent:
        derived = {str(root): [] for (root,) in found["el_root_cause"].sorted()}
        for each, root in found["el_caused_by"].sorted():
            derived[str(root)].append(str(each))
    roots = [
        RootCause(explainer.explain(root, NOTHING, **request), derived[root])
        for root in sorted(derived, key=lambda root: -len(derived[root]))
    ]
    affected: dict[SourceAxiom, set[object]] = {}
    for explanation, others in roots:
        for axiom in {a for each in explanation.justifications for a in each.axioms}:
            affected.setdefault(axiom, set()).update({explanation.sub} - {THING}, others)
    suspects = [Suspect(axiom, len(names)) for axiom, names in affected.items()]
    suspects.sort(key=lambda each: (-each.classes, each.axiom.number))
    return Diagnosis(consistent, classes, roots, suspects, beyond_logic(facts))
