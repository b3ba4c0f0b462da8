"""A synthetic terminology built the way clinical ones are, with made-up words for content.

Axes (anatomy, substances, …) are primitive hierarchies. A finding, procedure or product names one
value on each of a few axes, and states only its top class, so its parents have to be inferred.
"""

from dataclasses import dataclass, field
from itertools import groupby
from random import Random
from typing import NamedTuple

from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology import concrete_values, sctid
from ontologic.ontology.model import LABEL, Document, Expression, Ontology
from ontologic.services.generation.concept_model import ConceptModel
from ontologic.services.generation.words import word
from ontologic.support.errors import UsageError

FEWEST_CONCEPTS = 200


class AxisPlan(NamedTuple):
    """The size and shape of one primitive hierarchy."""

    share: float  # of all concepts
    most_children: int
    second_parent: float  # the chance of one


class Slot(NamedTuple):
    """An attribute of a family, the axis of its values, and the word for it in labels."""

    attribute: str
    axis: str
    wording: str


class FamilyPlan(NamedTuple):
    """A hierarchy of defined concepts: its share of all concepts, and its attributes."""

    share: float
    slots: tuple[Slot, ...]


AXES = {
    "body structure": AxisPlan(0.11, 7, 0.35),
    "morphology": AxisPlan(0.02, 12, 0.15),
    "organism": AxisPlan(0.11, 14, 0.02),
    "substance": AxisPlan(0.09, 12, 0.15),
    "qualifier": AxisPlan(0.09, 24, 0.03),
}
FAMILIES = {
    "product": FamilyPlan(
        0.07, (Slot("ingredient", "substance", "containing"), Slot("form", "qualifier", "as"))
    ),
    "procedure": FamilyPlan(
        0.17,
        (
            Slot("procedure site", "body structure", "on"),
            Slot("method", "qualifier", "by"),
            Slot("substance used", "substance", "using"),
        ),
    ),
    "finding": FamilyPlan(
        0.34,
        (
            Slot("finding site", "body structure", "of"),
            Slot("lesion", "morphology", "with"),
            Slot("cause", "organism", "caused by"),
        ),
    ),
}
_PRIMITIVE_SHARE = 0.45
_ATTEMPTS = 6  # at a new definition, before settling for a primitive


@dataclass
class _Axis:
    names: list[str] = field(default_factory=list)
    words: list[str] = field(default_factory=list)
    children: list[list[int]] = field(default_factory=list)


class _Member(NamedTuple):
    name: str
    values: tuple[int, ...]  # a position on the axis of each slot; 0, the top, leaves it out
    counted: bool = False  # it has or inherits a unit count


def clinical_terminology(concepts: int = 350_000, seed: int = 1, mrcm: bool = False) -> Ontology:
    """A terminology of exactly that many concepts under one root, each with a label and axiom.

    With `mrcm` it has the rows of its concept model, which only RF2 can hold.
    """
    if concepts < FEWEST_CONCEPTS:
        raise UsageError(f"--concepts must be at least {FEWEST_CONCEPTS}")
    builder = _Builder(seed)
    builder.add_attributes()
    for tag, axis in AXES.items():
        builder.add_axis(tag, axis, int(concepts * axis.share))
    builder.add_derivatives()
    for tag, family in FAMILIES.items():
        left = concepts - builder.count
        builder.add_family(tag, family, left if tag == "finding" else int(concepts * family.share))
    if mrcm:
        builder.model.add_to(builder.ontology, builder.place)
    return builder.ontology


def add_released_view(knowledge: KnowledgeBase) -> None:
    """Adds what a release ships beside its axioms: their necessary normal form."""
    released, role_group = knowledge.ontology.released, sctid.term(sctid.ROLE_GROUP)
    found = knowledge.run(["normal_parent", "normal_attribute"])
    for child, parent in found["normal_parent"].sorted():
        released.add(("SubClassOf", child, parent), 0)
    for (concept, group), rows in groupby(found["normal_attribute"].sorted(), lambda row: row[:2]):
        parts: list[Expression] = [_restriction(str(row[2]), str(row[3])) for row in rows]
        for part in [("ObjectSomeValuesFrom", role_group, _all_of(parts))] if group else parts:
            released.add(("SubClassOf", concept, part), 0)


def _restriction(attribute: str, value: str) -> Expression:
    literal = concrete_values.literal(value)
    return ("DataHasValue" if literal else "ObjectSomeValuesFrom"), attribute, literal or value


def _all_of(conjuncts: list[Expression]) -> Expression:
    return conjuncts[0] if len(conjuncts) == 1 else ("ObjectIntersectionOf", *conjuncts)


class _Builder:
    """Grows a terminology from one seeded stream of random numbers."""

    def __init__(self, seed: int) -> None:
        self.draw = Random(seed).random  # the one method whose sequence Python promises to keep
        self.ontology = Ontology()
        self.place = self.ontology.add_document(
            Document("synthetic terminology", "generated", iri="http://example.org/synthetic")
        )
        self.count = 0
        self.axes: dict[str, _Axis] = {}
        self.attributes: dict[str, str] = {}
        self.model = ConceptModel()
        self.root = self.concept("synthetic concept", "root", sctid.ROOT)

    def below(self, limit: int) -> int:
        """A random whole number from 0 up to the limit."""
        return int(self.draw() * limit)

    def state(self, *axiom: object) -> None:
        self.ontology.axioms.add(axiom, self.place)

    def concept(self, label: str, tag: str, fixed: int = 0, kind: str = "Class") -> str:
        """Declares and labels a new concept, whose id is `fixed` or else the next."""
        self.count += 1
        name = sctid.term(fixed or sctid.synthetic_id(self.count, sctid.CONCEPT_PARTITION))
        self.ontology.declared[kind][name] = self.place
        text = f"{label.capitalize()} ({tag})"
        self.ontology.annotations.add(name, (LABEL, text, "@en"), self.place)
        return name

    def add_attributes(self) -> None:
        """Adds the attributes, and the metadata concepts that RF2 needs."""
        metadata = self.concept("model component", "metadata", sctid.MODEL_COMPONENT)
        self.state("SubClassOf", metadata, self.root)
        self.state("SubClassOf", self.concept("is a", "attribute", sctid.IS_A), metadata)
        top = self.concept("object attribute", "attribute", sctid.OBJECT_ATTRIBUTE)
        self.state("SubClassOf", top, metadata)
        self.ontology.declared["ObjectProperty"][top] = self.place
        used = [slot.attribute for family in FAMILIES.values() for slot in family.slots]
        for label in ["role group", "derivative of", *used]:
            fixed = sctid.ROLE_GROUP if label == "role group" else 0
            self.attributes[label] = self.concept(label, "attribute", fixed, "ObjectProperty")
            self.state("SubObjectPropertyOf", self.attributes[label], top)
        top = self.concept("data attribute", "attribute", sctid.DATA_ATTRIBUTE)
        self.state("SubClassOf", top, metadata)
        self.ontology.declared["DataProperty"][top] = self.place
        self.attributes["unit count"] = self.concept("unit count", "attribute", 0, "DataProperty")
        self.state("SubDataPropertyOf", self.attributes["unit count"], top)

    def add_axis(self, tag: str, plan: AxisPlan, size: int) -> None:
        """Adds a primitive hierarchy, breadth first. A second parent lies close to the first."""
        axis = self.axes[tag] = _Axis([self.concept(tag, tag)], [tag], [[]])
        self.state("SubClassOf", axis.names[0], self.root)
        parent, room = 0, plan.most_children
        for position in range(1, size):
            if not room:
                parent, room = parent + 1, 1 + self.below(plan.most_children)
            room -= 1
            axis.words.append(word(self.count))
            axis.names.append(self.concept(f"{axis.words[-1]} {tag}", tag))
            axis.children.append([])
            parents = [parent]
            if parent > 1 and self.draw() < plan.second_parent:
                parents.append(parent - 1 - self.below(min(parent - 1, 4)))
            for each in parents:
                axis.children[each].append(position)
                self.state("SubClassOf", axis.names[-1], axis.names[each])

    def add_derivatives(self) -> None:
        """Adds a role chain: what contains a derivative of a substance contains the substance."""
        derivative, ingredient = self.attributes["derivative of"], self.attributes["ingredient"]
        self.state("TransitiveObjectProperty", derivative)
        self.state(
            "SubObjectPropertyOf", ("ObjectPropertyChain", ingredient, derivative), ingredient
        )
        names = self.axes["substance"].names
        self.model.allow(derivative, names[0], names[0], "0..*", in_group=None)
        for position in range(len(names) // 4 + 2, len(names), 16):
            base = names[position - 1 - self.below(min(position - 1, 40))]
            self.state("SubClassOf", names[position], ("ObjectSomeValuesFrom", derivative, base))

    def add_family(self, tag: str, plan: FamilyPlan, size: int) -> None:
        """Adds a family. Each member narrows an earlier one, by a lower value or as a primitive."""
        top = self.concept(tag, tag)
        self.state("SubClassOf", top, self.root)
        for slot in plan.slots:
            values_top = self.axes[slot.axis].names[0]
            self.model.allow(self.attributes[slot.attribute], top, values_top, "0..*", "0..1")
        if tag == "product":
            self.model.allow(self.attributes["unit count"], top, "int(>#0..)", "0..1", None)
        members = [_Member(top, (0,) * len(plan.slots))]
        definitions = [members[0].values]
        taken = set(definitions)
        while len(members) < size:
            # A share that grows with the family keeps primitives away from its top.
            primitive = self.draw() < 2 * _PRIMITIVE_SHARE * len(members) / size
            attempts = (self._narrowed(definitions, plan.slots) for _ in range(_ATTEMPTS))
            values = None if primitive else next((v for v in attempts if v not in taken), None)
            count: list[Expression] = []
            counted = values is None and tag == "product"
            if values is None:
                genus, values, inherits = members[self.below(len(members))]
                if counted and not inherits:
                    count = [_restriction(self.attributes["unit count"], f"#{self.count % 90 + 1}")]
                kind = "SubClassOf"
                label = f"{word(self.count)} {self._label(tag, values, plan.slots)}"
            else:
                definitions.append(values)
                taken.add(values)
                kind, genus, label = "EquivalentClasses", top, self._label(tag, values, plan.slots)
            members.append(_Member(self.concept(label, tag), values, counted))
            parts = [genus, *self._group(values, plan.slots), *count]
            self.state(kind, members[-1].name, _all_of(parts))

    def _narrowed(self, earlier: list[tuple[int, ...]], slots: tuple[Slot, ...]) -> tuple[int, ...]:
        values = earlier[int(self.draw() ** 2 * len(earlier))]  # early ones are the more general
        at = int(self.draw() ** 2 * len(slots))
        value, children = values[at], self.axes[slots[at].axis].children
        for _ in range(1 + self.below(3)):
            if children[value]:
                value = children[value][self.below(len(children[value]))]
        return (*values[:at], value, *values[at + 1 :])

    def _label(self, tag: str, values: tuple[int, ...], slots: tuple[Slot, ...]) -> str:
        filled = [(slot, value) for slot, value in zip(slots, values, strict=True) if value]
        return " ".join([tag, *(f"{s.wording} {self.axes[s.axis].words[v]}" for s, v in filled)])

    def _group(self, values: tuple[int, ...], slots: tuple[Slot, ...]) -> list[Expression]:
        conjuncts: list[Expression] = [
            ("ObjectSomeValuesFrom", self.attributes[slot.attribute], self.axes[slot.axis].names[v])
            for slot, v in zip(slots, values, strict=True)
            if v
        ]
        group = self.attributes["role group"]
        return [("ObjectSomeValuesFrom", group, _all_of(conjuncts))] if conjuncts else []
