"""Explains the root causes among the unsatisfiable classes, and ranks the axioms at fault."""

from typing import NamedTuple

from ontologic.facts.el.coverage import beyond_logic, unread_logic_warning
from ontologic.ontology.model import NOTHING, THING
from ontologic.services.explanation.explainer import Explainer, Search, share_of
from ontologic.services.explanation.results import Explanation, SourceAxiom

_OUTPUTS = ["unsatisfiable_class", "el_inconsistent", "el_root_cause", "el_caused_by"]


class RootCause(NamedTuple):
    """A class that is unsatisfiable in its own right, and not through another."""

    explanation: Explanation
    derived: list[str]  # the classes that are unsatisfiable because this one is


class Suspect(NamedTuple):
    """An axiom in the justifications of root causes.

    `classes` counts the root causes whose MinAs hold the axiom, and those derived from them.
    """

    axiom: SourceAxiom
    classes: int


class Diagnosis(NamedTuple):
    """The unsatisfiable classes, their root causes, and the axioms behind those.

    An inconsistent ontology has one root cause, owl:Thing.
    """

    consistent: bool
    unsatisfiable: list[str]
    roots: list[RootCause]
    suspects: list[Suspect]
    beyond_logic: dict[str, int]


def diagnose(explainer: Explainer, search: Search | None = None) -> Diagnosis:
    """Finds the root unsatisfiable classes, and makes the same search for each."""
    knowledge = explainer.knowledge
    found = knowledge.run(_OUTPUTS)
    explainer.warn(unread_logic_warning(knowledge.ontology))
    classes = sorted(map(str, found["unsatisfiable_class"].column(0)))
    consistent = not len(found["el_inconsistent"])
    derived: dict[str, list[str]] = {THING: classes}
    if consistent:
        derived = {str(root): [] for (root,) in found["el_root_cause"].sorted()}
        for each, root in found["el_caused_by"].sorted():
            derived[str(root)].append(str(each))
    roots: list[RootCause] = []
    for name in sorted(derived, key=lambda name: -len(derived[name])):
        # One share more than there are roots to go, so that the last has time for its first MinA.
        share = share_of(knowledge.options.deadline, len(derived) - len(roots) + 1)
        explanation = explainer.answer(name, NOTHING, search or Search(), share)
        roots.append(RootCause(explanation, derived[name]))
    affected: dict[SourceAxiom, set[object]] = {}
    for explanation, others in roots:
        for axiom in {a for each in explanation.justifications for a in each.axioms}:
            affected.setdefault(axiom, set()).update({explanation.sub} - {THING}, others)
    suspects = [Suspect(axiom, len(names)) for axiom, names in affected.items()]
    suspects.sort(key=lambda each: (-each.classes, each.axiom.number))
    return Diagnosis(consistent, classes, roots, suspects, beyond_logic(knowledge.facts))
