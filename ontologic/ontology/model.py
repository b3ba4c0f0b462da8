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

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ontologic.ontology.annotations import Annotation as Annotation
from ontologic.ontology.annotations import Annotations
from ontologic.ontology.axioms import Axiom as Axiom
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.places import Place, file_of, line_of, place_of
from ontologic.ontology.prefixes import Prefixes
from ontologic.ontology.release_rows import ReleaseRows

if TYPE_CHECKING:
    from ontologic.facts.ontology_facts import OntologyFacts
    from ontologic.ontology.terms import Terms

Expression: TypeAlias = str | tuple[Any, ...]

LOGICS = EXTENDED, EL = "extended", "el"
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
    """A file and a line, as messages give them."""

    file: str
    line: int | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class WrittenClause(NamedTuple):
    """An OBO clause as it was written, where the axioms do not show that."""

    subject: str  # empty in the header
    tag: str
    value: str
    place: Place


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
    stored: bool = False  # read back from a store, which holds its imports too
    ignored_imports: list[str] = field(default_factory=list)  # those that did not resolve


class Ontology:
    """The axioms and annotations of one or more files.

    Readers fill it; after that, threads may share it.
    """

    def __init__(self) -> None:
        self.documents: list[Document] = []
        self.prefixes = Prefixes()
        self.declared: dict[str, dict[str, Place]] = {kind: {} for kind in ENTITY_KINDS}
        self.axioms = Axioms()
        self.annotations = Annotations()
        # The classified view that a release ships beside its axioms, as SubClassOf axioms.
        self.released = Axioms()
        self.prefers_released = False
        self.release: ReleaseRows | None = None  # the rows of SNOMED CT's files
        self.aliases: dict[str, str] = {}  # other spellings of a name: part_of → BFO:0000050
        self.clauses: list[WrittenClause] = []
        self.warnings: list[str] = []
        self.skipped: Counter[str] = Counter()  # what the model cannot hold, by kind
        # Work that a reader puts off until every file and import has declared its entities.
        self.after_imports: list[Callable[[], None]] = []
        self.language: str | None = None  # of the labels to prefer
        self.logic = EXTENDED  # which of LOGICS its facts are normalised for
        self.cache_key: str | None = None  # stands for the content, the options and our code

    def in_logic(self, logic: str) -> "Ontology":
        """This ontology or, for another logic, one with the same content and facts of its own."""
        if logic == self.logic:
            return self
        other = Ontology()
        vars(other).update({name: getattr(self, name) for name in vars(other)})
        other.logic, other.cache_key = logic, None
        return other

    def add_document(self, document: Document) -> Place:
        """Adds a document, and returns the place of its line 0; add a line number to that."""
        self.documents.append(document)
        return place_of(len(self.documents) - 1)

    def declare(self, kind: str, names: Sequence[str], places: Sequence[Place]) -> None:
        """Declares entities of a kind. One that is declared twice keeps its first place."""
        known = self.declared[kind]
        if known.keys().isdisjoint(names):
            size = len(known)
            known.update(zip(names, places, strict=True))
            if len(known) == size + len(names):
                return
        for name, place in zip(names, places, strict=True):
            known[name] = min(place, known.get(name, place))

    def include(self, other: "Ontology", place: Place) -> None:
        """Adds all that an embedded ontology with the same prefixes says, at one place."""
        for kind, names in other.declared.items():
            for name in names:
                self.declared[kind].setdefault(name, place)
        for number, axiom in enumerate(other.axioms.items):
            self.axioms.add(axiom, place, other.axioms.annotations.get(number, ()))
        notes = other.annotations
        for row, subject in enumerate(notes.subjects):
            note = (notes.properties[row], notes.values[row], notes.types[row])
            self.annotations.add(subject, note, place, notes.annotations.get(row, ()))
        self.skipped += other.skipped

    def locate(self, place: Place) -> Location:
        """The file and line of a place."""
        return Location(self.documents[file_of(place)].path, line_of(place) or None)

    def warn(self, place: Place, cause: str) -> None:
        """Records a warning about a place."""
        self.warnings.append(f"{self.locate(place)}: {cause}")

    @cached_property
    def facts(self) -> "OntologyFacts":
        """The input relations of rules."""
        from ontologic.facts.ontology_facts import OntologyFacts

        # Threads that come at once must get one object, since it owns the symbols.
        facts: OntologyFacts = vars(self).setdefault("facts", OntologyFacts(self))
        return facts

    @cached_property
    def terms(self) -> "Terms":
        """The labels of terms, and the look-up of terms as users give them."""
        from ontologic.ontology.terms import Terms

        return Terms(self)
