"""The stated relationships of releases before 2019, as the OWL axioms that they stand for."""

from collections.abc import Iterator, Set
from functools import cache

from ontologic.ontology import sctid
from ontologic.ontology.model import Axiom, Expression
from ontologic.ontology.places import Place, file_of, place_of

from .components import Components

_PART_OF, _LATERALITY, _ACTIVE_INGREDIENT, _DOSE_FORM = 123005000, 272741003, 127489000, 411116001
_DIRECT_SUBSTANCE = 363701004
_ALL_CONTENT, _PRECOORDINATED_CONTENT = 723596005, 723594008


def never_grouped(attribute_domains: Components) -> set[int]:
    """The attributes that the MRCM groups in no domain; without one, the four that always were."""
    grouping: dict[int, bool] = {}
    for attribute, grouped, content in attribute_domains.rows(
        "referencedComponentId", "grouped", "contentTypeId"
    ):
        if content in (_ALL_CONTENT, _PRECOORDINATED_CONTENT):
            grouping[attribute] = grouping.get(attribute) or bool(grouped)
    if not grouping:
        return {_PART_OF, _LATERALITY, _ACTIVE_INGREDIENT, _DOSE_FORM}
    return {attribute for attribute, grouped in grouping.items() if not grouped}


def attribute_kinds(stated: Components) -> dict[int, str]:
    """Which concepts are an ObjectProperty or a DataProperty, by their place in the hierarchy."""
    children: dict[int, list[int]] = {}
    is_a = stated.where(stated["typeId"] == sctid.IS_A)
    for child, parent in is_a.rows("sourceId", "destinationId"):
        children.setdefault(parent, []).append(child)
    tops = {sctid.OBJECT_ATTRIBUTE: "ObjectProperty", sctid.DATA_ATTRIBUTE: "DataProperty"}
    if sctid.OBJECT_ATTRIBUTE not in children.get(sctid.ATTRIBUTE, ()):
        tops[sctid.ATTRIBUTE] = "ObjectProperty"  # before 2018 there was one top attribute
    kinds = {top: kind for top, kind in tops.items() if top in children}
    waiting = list(kinds)
    for parent in waiting:
        for child in children.get(parent, ()):
            if child not in kinds:
                kinds[child] = kinds[parent]
                waiting.append(child)
    return kinds


def stated_axioms(
    stated: Components, defined: Set[int], ungrouped: Set[int]
) -> Iterator[tuple[Axiom, Place]]:
    """The axioms that stated relationships stand for, each with its place.

    A defined concept gets one equivalence; a primitive one, an axiom for each conjunct.
    """
    name, kinds = cache(sctid.term), attribute_kinds(stated)
    parts: dict[int, dict[int, list[tuple[Expression, Place]]]] = {}
    for source, kind, target, group, place in stated.rows(
        "sourceId", "typeId", "destinationId", "relationshipGroup", "place"
    ):
        part: Expression = name(target)
        if kind == sctid.IS_A and source in kinds and kinds[source] == kinds.get(target):
            yield (f"Sub{kinds[source]}Of", name(source), part), place
            continue
        if kind != sctid.IS_A:
            part = ("ObjectSomeValuesFrom", name(kind), part)
            if not group and kind not in ungrouped:
                part = _role_group([part])
        alone = kind == sctid.IS_A or kind in ungrouped
        parts.setdefault(source, {}).setdefault(0 if alone else group, []).append((part, place))
    for source, groups in parts.items():
        conjuncts = groups.pop(0, [])
        conjuncts += [(_role_group([p for p, _ in rows]), rows[0][1]) for rows in groups.values()]
        if source in defined:
            definition = _all_of([part for part, _ in conjuncts])
            yield ("EquivalentClasses", name(source), definition), conjuncts[0][1]
        else:
            yield from ((("SubClassOf", name(source), part), place) for part, place in conjuncts)


def unwritten_axioms(stated: Components) -> Iterator[tuple[Axiom, Place]]:
    """The one role chain that classifiers were told of before releases could hold it."""
    uses = stated["place"][stated["typeId"] == _DIRECT_SUBSTANCE]
    if len(uses) and (stated["typeId"] == _ACTIVE_INGREDIENT).any():
        substance, ingredient = sctid.term(_DIRECT_SUBSTANCE), sctid.term(_ACTIVE_INGREDIENT)
        chain = ("ObjectPropertyChain", substance, ingredient)
        yield ("SubObjectPropertyOf", chain, substance), place_of(file_of(int(uses[0])))


def _all_of(parts: list[Expression]) -> Expression:
    return parts[0] if len(parts) == 1 else ("ObjectIntersectionOf", *parts)


def _role_group(parts: list[Expression]) -> Expression:
    return "ObjectSomeValuesFrom", sctid.term(sctid.ROLE_GROUP), _all_of(parts)
