"""SNOMED CT's stated view: the parents and attributes that a concept's axioms name.

OWL tells the genus of a definition from a superclass, and nests attributes in role groups. To an
author of SNOMED CT they are all stated relationships, as they are in the inferred view.
"""

from collections.abc import Iterator

from ontologic.ontology import sctid
from ontologic.ontology.model import Axiom, Expression

ROLE_GROUP = sctid.term(sctid.ROLE_GROUP)
SUBPROPERTIES = "SubObjectPropertyOf", "SubDataPropertyOf", "SubAnnotationPropertyOf"


def conjuncts(expression: Expression) -> Iterator[Expression]:
    """The parts of an intersection, however it is nested, or else the expression itself."""
    if expression[0] == "ObjectIntersectionOf":
        for part in expression[1:]:
            yield from conjuncts(part)
    else:
        yield expression


def necessary_conditions(axiom: Axiom) -> tuple[str, Expression] | None:
    """The concept that an axiom is about, and what it says of it. A GCI is about none."""
    if axiom[0] in ("SubClassOf", "EquivalentClasses") and isinstance(axiom[1], str):
        rest = axiom[2] if len(axiom) == 3 else ("ObjectIntersectionOf", *axiom[2:])
        return axiom[1], rest
    if axiom[0] == "EquivalentClasses" and len(axiom) == 3 and isinstance(axiom[2], str):
        return axiom[2], axiom[1]
    if axiom[0] in SUBPROPERTIES and isinstance(axiom[1], str) and isinstance(axiom[2], str):
        return axiom[1], axiom[2]
    return None


def as_relationships(axiom: Axiom) -> Iterator[Axiom]:
    """An axiom as one subclass axiom for each parent and attribute. Others stay as they are."""
    about = necessary_conditions(axiom)
    if not about:
        yield axiom
        return
    for part in conjuncts(about[1]):
        is_group = part[0] == "ObjectSomeValuesFrom" and part[1] == ROLE_GROUP
        for each in conjuncts(part[2]) if is_group and not isinstance(part[2], str) else [part]:
            yield "SubClassOf", about[0], each
