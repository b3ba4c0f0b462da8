"""An ontology in memory: OWL 2 axioms as nested tuples, and annotations in columns.

An axiom or expression is spelt as in OWL functional syntax, with its arguments in that order:

    ("SubClassOf", "GO:0005634", ("ObjectSomeValuesFrom", "BFO:0000050", "GO:0005623"))
    ("SubObjectPropertyOf", ("ObjectPropertyChain", "ex:r", "ex:s"), "ex:r")
    ("ObjectMinCardinality", 2, "ex:r", "ex:A")
    ("DataHasValue", "ex:dose", ("Literal", "500", "xsd:integer"))

An entity is the string of its name (see prefixes.py); an anonymous individual starts with "_:".
A literal's last part is its datatype, or "@" and its language. The two bare lists of HasKey are
tuples that start with "".
"""

from array import array
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ontologic.prefixes import Prefixes

if TYPE_CHECKING:
    from ontologic.facts.ontology_facts import OntologyFacts
    from ontologic.terms import Terms

Axiom: TypeAlias = tuple[Any, ...]
Expression: TypeAlias = str | tuple[Any, ...]
Annotation: TypeAlias = tuple[str, str, str]  # property, value, type
Place: TypeAlias = int  # file number << 32 | line; line 0 where the format has no lines

THING, NOTHING = "owl:Thing", "owl:Nothing"
LABEL, DEPRECATED = "rdfs:label", "owl:deprecated"
STRING = "xsd:string"
IRI = "iri"  # the type of an annotation whose value is an entity's name
ENTITY_KINDS = (
    "Class",
    "ObjectProperty",
    "DataProperty",
    "AnnotationProperty",
    "NamedIndividual",
    "Datatype",
)


class Location(NamedTuple):
    file: str
    line: int | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass
class Document:
    """One file that was read, with its ontology header."""

    path: str
    format: str
    imported: bool = False
    iri: str | None = None
    version_iri: str | None = None
    imports: list[tuple[str, int]] = field(default_factory=list)  # IRI, line
    annotations: list[Annotation] = field(default_factory=list)


class Axioms:
    """Axioms by number, each with its place, and with its own annotations if it has any."""

    def __init__(self) -> None:
        self.items: list[Axiom] = []
        self.places = array("q")
        self.annotations: dict[int, tuple[Annotation, ...]] = {}

    def __len__(self) -> int:
        return len(self.items)

    def add(self, axiom: Axiom, place: Place, annotations: tuple[Annotation, ...] = ()) -> None:
        if annotations:
            self.annotations[len(self.items)] = annotations
        self.items.append(axiom)
        self.places.append(place)


class Annotations:
    """Annotation assertions in parallel columns. A type is a datatype, "@" + language, or IRI."""

    def __init__(self) -> None:
        self.subjects: list[str] = []
        self.properties: list[str] = []
        self.values: list[str] = []
        self.types: list[str] = []
        self.places = array("q")
        self.annotations: dict[int, tuple[Annotation, ...]] = {}

    def __len__(self) -> int:
        return len(self.subjects)

    def add(
        self,
        subject: str,
        annotation: Annotation,
        place: Place,
        annotations: tuple[Annotation, ...] = (),
    ) -> None:
        if annotations:
            self.annotations[len(self.subjects)] = annotations
        self.subjects.append(subject)
        self.properties.append(annotation[0])
        self.values.append(annotation[1])
        self.types.append(annotation[2])
        self.places.append(place)


class Ontology:
    """What one or more files say. Readers fill it; after that it does not change."""

    def __init__(self) -> None:
        self.documents: list[Document] = []
        self.prefixes = Prefixes()
        self.declared: dict[str, dict[str, Place]] = {kind: {} for kind in ENTITY_KINDS}
        self.axioms = Axioms()
        self.annotations = Annotations()
        # The classified view that a release ships beside its axioms, as SubClassOf axioms.
        self.released = Axioms()
        self.prefers_released = False
        self.aliases: dict[str, str] = {}  # other spellings of a name: part_of → BFO:0000050
        self.warnings: list[str] = []
        self.skipped: Counter[str] = Counter()  # what the model cannot hold, by kind

    def add_document(self, document: Document) -> Place:
        """Returns the place of the document's line 0; add a line number to it."""
        self.documents.append(document)
        return (len(self.documents) - 1) << 32

    def locate(self, place: Place) -> Location:
        return Location(self.documents[place >> 32].path, place & 0xFFFFFFFF or None)

    def warn(self, place: Place, cause: str) -> None:
        self.warnings.append(f"{self.locate(place)}: {cause}")

    @cached_property
    def facts(self) -> "OntologyFacts":
        from ontologic.facts.ontology_facts import OntologyFacts

        return OntologyFacts(self)

    @cached_property
    def terms(self) -> "Terms":
        from ontologic.terms import Terms

        return Terms(self)
