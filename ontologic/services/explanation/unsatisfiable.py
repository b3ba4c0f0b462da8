"""Explains the root causes among the unsatisfiable classes, and ranks the axioms at fault."""

from collections.abc import Sequence
from typing import NamedTuple

from ontologic.facts.el.coverage import (
    beyond_logic,
    caveat,
    incompleteness_warning,
    unread_logic,
    unread_logic_warning,
)
from ontologic.facts.el.relations import ANY_VALUE
from ontologic.ontology.model import NOTHING, THING, Expression, Ontology
from ontologic.services.explanation.explainer import Explainer, Search, share_of
from ontologic.services.explanation.results import Explanation, SourceAxiom

_OUTPUTS = [
    "unsatisfiable_class",
    "el_inconsistent",
    "el_root_cause",
    "el_caused_by",
    "el_useless_role",
]


class RootCause(NamedTuple):
    """A class that is unsatisfiable in its own right, and not through another."""

    explanation: Explanation
    derived: list[str]  # the classes that are unsatisfiable because this one is


class EmptyProperty(NamedTuple):
    """A property that can relate nothing, and why nothing can have a value for it."""

    name: str
    explanation: Explanation


class Suspect(NamedTuple):
    """An axiom in the justifications of root causes.

    `classes` counts the root causes whose MinAs hold the axiom, and those derived from them.
    """

    axiom: SourceAxiom
    classes: int


class Diagnosis(NamedTuple):
    """The unsatisfiable classes, their root causes and the axioms behind those, and `properties`.

    An inconsistent ontology has one root cause, owl:Thing.
    """

    consistent: bool
    unsatisfiable: list[str]
    roots: list[RootCause]
    suspects: list[Suspect]
    beyond_logic: dict[str, int]
    properties: Sequence[EmptyProperty] = ()
    caveat: str = ""


def domain_of(name: str, ontology: Ontology) -> Expression:
    """The class of all that has a value for a property. It is empty just when the property is."""
    if (name, "DataProperty") in ontology.facts.table("el_property"):
        return "DataSomeValuesFrom", name, ANY_VALUE
    return "ObjectSomeValuesFrom", name, THING


def diagnose(explainer: Explainer, search: Search | None = None) -> Diagnosis:
    """Finds the root unsatisfiable classes and properties, and makes the same search for each."""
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
    empty = [str(name) for (name,) in found["el_useless_role"].sorted()]
    for name in sorted(derived, key=lambda name: -len(derived[name])):
        # One share more than there are roots to go, so that the last has time for its first MinA.
        share = share_of(knowledge.options.deadline, len(derived) - len(roots) + len(empty) + 1)
        explanation = explainer.answer(name, NOTHING, search or Search(), share)
        roots.append(RootCause(explanation, derived[name]))
    properties: list[EmptyProperty] = []
    for name in empty:
        share = share_of(knowledge.options.deadline, len(empty) - len(properties) + 1)
        domain = domain_of(name, knowledge.ontology)
        explanation = explainer.answer(domain, NOTHING, search or Search(), share)
        properties.append(EmptyProperty(name, explanation))
    affected: dict[SourceAxiom, set[object]] = {}
    for explanation, others in roots:
        for axiom in {a for each in explanation.justifications for a in each.axioms}:
            affected.setdefault(axiom, set()).update({explanation.sub} - {THING}, others)
    suspects = [Suspect(axiom, len(names)) for axiom, names in affected.items()]
    suspects.sort(key=lambda each: (-each.classes, each.axiom.number))
    ontology, facts = knowledge.ontology, knowledge.facts
    kinds = beyond_logic(facts) | unread_logic(ontology)
    doubt = caveat(ontology, incompleteness_warning(facts))
    return Diagnosis(consistent, classes, roots, suspects, kinds, properties, doubt)
