"""Takes SNOMED CT's axioms apart into parents and groups of attributes, in one walk."""

from typing import Any

from ontologic.facts.release_columns import active, chosen
from ontologic.facts.stated_view import ROLE_GROUP, conjuncts, necessary_conditions
from ontologic.ontology import concrete_values, sctid
from ontologic.ontology.model import Expression, Ontology
from ontologic.ontology.places import Place

# The group number that a group must have: above 0, 0, or either. Stated relationships left it
# open, since an attribute in their group 0 stood for a group of its own.
GROUPED, UNGROUPED, EITHER = "grouped", "ungrouped", "either"


class StatedGroups:
    """The parents and groups that concepts state. An ungrouped attribute is a group of one.

    Equal attributes share a number, as do equal groups. The lists are flat: the names of a row,
    then its place. `positions` has a position and a group for each of the `owners`.
    """

    def __init__(self, ontology: Ontology) -> None:
        self.kinds: list[Any] = []
        self.parents: list[Any] = []
        self.nested: list[Any] = []
        self.owners: list[Any] = []
        self.positions: list[int] = []
        self.attributes: dict[tuple[str, str], int] = {}
        self.groups: dict[tuple[str, frozenset[int]], int] = {}
        self._counts: dict[str, int] = {}
        if ontology.release and not ontology.release.states_axioms:
            return
        self._in_group_zero = _stated_in_group_zero(ontology)
        for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
            if about := necessary_conditions(axiom):
                self.kinds += about[0], axiom[0], place
                for part in conjuncts(about[1]):
                    self._add(about[0], part, place)

    def _add(self, concept: str, part: Expression, place: Place) -> None:
        if isinstance(part, str):
            self.parents += concept, part, place
            return
        is_group = part[0] == "ObjectSomeValuesFrom" and part[1] == ROLE_GROUP
        found = list(map(_attribute, conjuncts(part[2]) if is_group else [part]))
        if None in found:
            self.nested += concept, place
        if pairs := list(filter(None, found)):
            kind = GROUPED if is_group else UNGROUPED
            if len(pairs) == 1 and (concept, *pairs[0]) in self._in_group_zero:
                kind = EITHER
            members = [self.attributes.setdefault(p, len(self.attributes) + 1) for p in pairs]
            group = self.groups.setdefault((kind, frozenset(members)), len(self.groups) + 1)
            position = self._counts[concept] = self._counts.get(concept, -1) + 1
            self.owners += concept, place
            self.positions += position, group


def _attribute(part: Expression) -> tuple[str, str] | None:
    """The type and value of a restriction that a relationship can hold."""
    if part[0] == "ObjectSomeValuesFrom" and type(part[1]) is type(part[2]) is str:
        return part[1], part[2]
    return (part[1], concrete_values.spelling(part[2])) if part[0] == "DataHasValue" else None


def _stated_in_group_zero(ontology: Ontology) -> set[tuple[str, ...]]:
    if not ontology.release:
        return set()
    rows = ontology.release.rows("RELATIONSHIP")
    rows = active(chosen(rows, rows["characteristicTypeId"] == sctid.STATED))
    rows = chosen(rows, (rows["relationshipGroup"] == 0) & (rows["typeId"] != sctid.IS_A))
    names = (map(sctid.term, rows[c].tolist()) for c in ("sourceId", "typeId", "destinationId"))
    return set(zip(*names, strict=True))
