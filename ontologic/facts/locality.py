"""Syntactic ⊥-locality: the names that must be in a signature for an axiom to be in its module.

An axiom is local, and left out, if it holds once all other names stand for the empty set. In EL+
it stops being local when all the names on its left-hand side are reached. A condition is a list of
alternatives, each a tuple of names that are needed.
"""

from collections.abc import Iterable
from itertools import combinations, product
from typing import TypeAlias

from ontologic.ontology.model import NOTHING, THING, Axiom, Expression

Condition: TypeAlias = list[tuple[str, ...]]

ALWAYS: Condition = [()]
NEVER: Condition = []
# Past these sizes a condition is weakened, which can only make a module larger.
MAX_ALTERNATIVES, MAX_PAIRED = 256, 64

_BUILT_IN = {
    **dict.fromkeys((THING, "owl:topObjectProperty", "owl:topDataProperty"), ALWAYS),
    **dict.fromkeys((NOTHING, "owl:bottomObjectProperty", "owl:bottomDataProperty"), NEVER),
}
_NEED_ALL_OPERANDS = {
    "ObjectIntersectionOf",
    "ObjectSomeValuesFrom",
    "ObjectPropertyChain",
    "ObjectInverseOf",
    "ObjectHasSelf",
}
_NEED_PREDICATE = {"ClassAtom", "ObjectPropertyAtom", "DataPropertyAtom"}
_UNCONDITIONAL = {
    "ReflexiveObjectProperty",
    "ObjectPropertyAssertion",
    "DataPropertyAssertion",
    "SameIndividual",
    "DifferentIndividuals",
}


def triggers(axiom: Axiom) -> Condition:
    """The condition under which an axiom is not local."""
    kind, *operands = axiom
    if kind in ("SubClassOf", "ObjectPropertyDomain", "ObjectPropertyRange", "DataPropertyDomain"):
        return _all([_has_member(operands[0]), _lacks_member(operands[1])])
    if kind == "EquivalentClasses":
        return _all([_any(map(_has_member, operands)), _any(map(_lacks_member, operands))])
    if kind.startswith("Equivalent") or kind in ("DisjointUnion", "InverseObjectProperties"):
        return _any(map(_has_member, operands))
    if kind.startswith("Disjoint"):
        members = list(map(_has_member, operands))
        return _any(members if len(members) > MAX_PAIRED else map(_all, combinations(members, 2)))
    if kind == "ClassAssertion":
        return _lacks_member(operands[0])
    if kind == "DLSafeRule":
        return _all(_has_member(atom[1]) for atom in operands[0][1:] if atom[0] in _NEED_PREDICATE)
    if kind in _UNCONDITIONAL:
        return ALWAYS
    return NEVER if "AnnotationProperty" in kind else _has_member(operands[0])


def _any(conditions: Iterable[Condition]) -> Condition:
    alternatives = [names for condition in conditions for names in condition]
    return ALWAYS if () in alternatives else alternatives


def _all(conditions: Iterable[Condition]) -> Condition:
    result = ALWAYS
    for condition in conditions:
        if len(result) == 1 == len(condition):
            result = [result[0] + condition[0]]
        elif min(len(result), len(condition)) < 2 or (
            len(result) * len(condition) <= MAX_ALTERNATIVES
        ):
            result = [left + right for left, right in product(result, condition)]
    return result


def _has_member(item: Expression) -> Condition:
    """When a class or property expression can be other than empty."""
    if isinstance(item, str):
        return _BUILT_IN.get(item, [(item,)])
    kind = item[0]
    if kind in _NEED_ALL_OPERANDS:
        return _all(map(_has_member, item[1:]))
    if kind == "ObjectUnionOf":
        return _any(map(_has_member, item[1:]))
    if kind == "ObjectComplementOf":
        return _lacks_member(item[1])
    if kind in ("ObjectHasValue", "DataHasValue", "DataSomeValuesFrom"):
        return _has_member(item[1])
    if kind.endswith(("MinCardinality", "ExactCardinality")) and item[1] > 0:
        return _has_value(item)
    return ALWAYS


def _lacks_member(item: Expression) -> Condition:
    """When a class expression can be other than everything."""
    if isinstance(item, str):
        return NEVER if item == THING else ALWAYS
    kind = item[0]
    if kind == "ObjectIntersectionOf":
        return _any(map(_lacks_member, item[1:]))
    if kind == "ObjectUnionOf":
        return _all(map(_lacks_member, item[1:]))
    if kind == "ObjectComplementOf":
        return _has_member(item[1])
    if kind == "ObjectAllValuesFrom":
        return _all([_has_member(item[1]), _lacks_member(item[2])])
    if kind == "DataAllValuesFrom":
        return _has_member(item[1])
    if kind.endswith("MaxCardinality") or (kind.endswith("ExactCardinality") and item[1] == 0):
        return _has_value(item)
    return ALWAYS


def _has_value(cardinality: tuple[Expression, ...]) -> Condition:
    """When there can be any of the values that a cardinality counts."""
    counts_objects = str(cardinality[0]).startswith("Object")
    return _all(map(_has_member, cardinality[2 : 4 if counts_objects else 3]))
