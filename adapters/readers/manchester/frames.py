"""The axioms that Manchester frames state."""

from collections.abc import Hashable, Iterator
from typing import TYPE_CHECKING, Any

from ontologic.ontology.model import Annotation, Axiom, Expression, Ontology
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CHAIN,
    CLASS,
    DATA,
    DATATYPE,
    FORMS,
    INDIVIDUAL,
    NAMED_FIRST,
    OBJECT,
)
from ontologic.ontology.owl.spelling import shown
from ontologic.ontology.places import Place
from ontologic.support.errors import did_you_mean

from ..owl_names import DECLARATION_ANNOTATIONS
from .document import ENTITY_FRAMES
from .rules import RuleParser

if TYPE_CHECKING:
    from ontologic.loading.source import Source


def _property_sections(kind: str) -> dict[str, str]:
    sections = {
        "SubPropertyOf:": f"Sub{kind}Of",
        "Domain:": f"{kind}Domain",
        "Range:": f"{kind}Range",
    }
    if kind != ANNOTATION:
        plural = kind.replace("Property", "Properties")
        sections["EquivalentTo:"] = f"Equivalent{plural}"
        sections["DisjointWith:"] = f"Disjoint{plural}"
        sections["Characteristics:"] = ""
    return {**sections, "SuperPropertyOf:": f"Sub{kind}Of"}


# The constructor that each section gives, or "" where that depends on the item.
_SECTIONS = {
    CLASS: {
        "SubClassOf:": "SubClassOf",
        "SuperClassOf:": "SubClassOf",
        "EquivalentTo:": "EquivalentClasses",
        "DisjointWith:": "DisjointClasses",
        "DisjointUnionOf:": "DisjointUnion",
        "HasKey:": "HasKey",
        "Individuals:": "ClassAssertion",
    },
    OBJECT: {
        **_property_sections(OBJECT),
        "InverseOf:": "InverseObjectProperties",
        "SubPropertyChain:": "SubObjectPropertyOf",
    },
    DATA: _property_sections(DATA),
    ANNOTATION: _property_sections(ANNOTATION),
    INDIVIDUAL: {
        "Types:": "ClassAssertion",
        "Facts:": "",
        "SameAs:": "SameIndividual",
        "DifferentFrom:": "DifferentIndividuals",
    },
    DATATYPE: {"EquivalentTo:": "DatatypeDefinition"},
}
_SUBJECT_LAST = ("SuperClassOf:", "SuperPropertyOf:", "Types:")
_LIST_FRAMES = {
    "EquivalentClasses:": CLASS,
    "DisjointClasses:": CLASS,
    "EquivalentProperties:": OBJECT,
    "DisjointProperties:": OBJECT,
    "SameIndividual:": INDIVIDUAL,
    "DifferentIndividuals:": INDIVIDUAL,
}
_FRAMES = frozenset((*ENTITY_FRAMES, *_LIST_FRAMES, "Rule:", ""))
_SYMMETRIC = ("Equivalent", "DisjointC", "DisjointO", "DisjointD", "InverseO", "Same", "Different")


class Frames(RuleParser):
    """The parser of a document's frames, such as `Class:` with its sections."""

    def __init__(self, source: "Source", ontology: Ontology) -> None:
        super().__init__(source, ontology)
        self._stated: set[Hashable] = set()

    def read_frames(self) -> None:
        """Adds the axioms and annotations of every frame."""
        with self.located_errors():
            while keyword := self.peek():
                if keyword not in _FRAMES:
                    raise self.unexpected("a frame such as 'Class:'")
                place = self.place()
                self.position += 1
                if keyword in ENTITY_FRAMES:
                    self._entity_frame(ENTITY_FRAMES[keyword])
                else:
                    annotations = self.annotations()
                    axiom = self.rule() if keyword == "Rule:" else self._list_frame(keyword)
                    self._add(axiom, place, annotations)

    def _entity_frame(self, kind: str) -> None:
        if annotations := self.annotations():
            self.ontology.skipped[DECLARATION_ANNOTATIONS] += len(annotations)
        subject = self._item(kind)
        sections = _SECTIONS[kind]
        while (section := self.peek()) not in _FRAMES:
            if section == "Annotations:" and isinstance(subject, str):
                self.position += 1
                for place, annotations in self._annotated_items():
                    annotation = self.annotation()
                    if self._is_new((subject, annotation, annotations)):  # a pun has two frames
                        self.ontology.annotations.add(subject, annotation, place, annotations)
            elif section in sections:
                if sections[section] in NAMED_FIRST and not isinstance(subject, str):
                    raise self.error(f"{section} needs a frame about a name")
                self.position += 1
                for place, annotations in self._annotated_items():
                    self._add(self._axiom(kind, subject, section), place, annotations)
            else:
                hint = did_you_mean(section[:60], [*sections, *_FRAMES, "Annotations:"])
                raise self.error(
                    f"expected ',', a section or a frame, found {shown(section)}{hint}"
                )

    def _annotated_items(self) -> Iterator[tuple[Place, tuple[Annotation, ...]]]:
        """Stops before each item of a list, for the caller to take it."""
        while True:
            annotations = self.annotations()
            yield self.place(), annotations
            if not self.accept(","):
                return

    def _axiom(self, kind: str, subject: Expression, section: str) -> Axiom:
        constructor = _SECTIONS[kind][section]
        match section:
            case "Characteristics:":
                constructor = self.peek() + kind
                if constructor not in FORMS:
                    raise self.unexpected("a characteristic such as Functional")
                self.position += 1
                return (constructor, subject)
            case "Facts:":
                negative = "Negative" if self.accept("not") else ""
                role = self.object_property()
                if self.at_literal() and isinstance(role, str):
                    return (f"{negative}DataPropertyAssertion", role, subject, self.literal())
                return (f"{negative}ObjectPropertyAssertion", role, subject, self.name(INDIVIDUAL))
            case "SubPropertyChain:":
                return (constructor, ("ObjectPropertyChain", *self._items(OBJECT, "o")), subject)
            case "DisjointUnionOf:":
                return (constructor, subject, *self._items(CLASS))
            case "HasKey:":
                keys = self._items(OBJECT)
                while self.at_name() or self.peek() == "inverse":
                    keys += self._items(OBJECT)
                data = [key for key in keys if self.is_known_as(DATA, key)]
                objects = [key for key in keys if not self.is_known_as(DATA, key)]
                return (constructor, subject, ("", *objects), ("", *data))
        first, second, *_ = (*FORMS[constructor].fixed, *FORMS[constructor].repeated)
        if section in _SUBJECT_LAST:
            return (constructor, self._item(first), subject)
        return (constructor, subject, self._item(second))

    def _list_frame(self, keyword: str) -> Axiom:
        members = self._items(_LIST_FRAMES[keyword])
        about_data = all(isinstance(each, str) for each in members) and any(
            self.is_known_as(DATA, each) for each in members
        )
        family = "DataProperties" if about_data else "ObjectProperties"
        return (keyword[:-1].replace("Properties", family), *members)

    def _items(self, sort: str, separator: str = ",") -> list[Any]:
        items = [self._item(sort)]
        while self.accept(separator):
            items.append(self._item(sort))
        return items

    def _item(self, sort: str) -> Expression:
        if sort in (CLASS, DATATYPE):
            return self.expression(sort)
        return self.object_property() if sort in (OBJECT, CHAIN) else self.name(sort)

    def _add(self, axiom: Axiom, place: Place, annotations: tuple[Annotation, ...]) -> None:
        # Tools repeat a symmetric axiom in the frame of each member.
        if not axiom[0].startswith(_SYMMETRIC) or self._is_new(
            (axiom[0], frozenset(axiom[1:]), frozenset(annotations))
        ):
            self.ontology.axioms.add(axiom, place, annotations)

    def _is_new(self, statement: Hashable) -> bool:
        known = len(self._stated)
        self._stated.add(statement)
        return len(self._stated) > known
