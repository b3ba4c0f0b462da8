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

import os
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress, count
from threading import RLock
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ontologic.ontology.places import Place, file_of, line_of, place_of
from ontologic.ontology.prefixes import Prefixes
from ontologic.ontology.release_rows import ReleaseRows
from ontologic.support.gc import collector_paused

if TYPE_CHECKING:
    from ontologic.facts.ontology_facts import OntologyFacts
    from ontologic.ontology.terms import Terms

Axiom: TypeAlias = tuple[Any, ...]
Expression: TypeAlias = str | tuple[Any, ...]
Annotation: TypeAlias = tuple[str, str, str]  # property, value, type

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

# Held while anything that was put off at loading is filled in, so that no thread sees half of it.
# Whoever holds it must not ask for facts, whose own lock is taken first.
FILLING = RLock()
os.register_at_fork(
    before=FILLING.acquire, after_in_parent=FILLING.release, after_in_child=FILLING.release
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


class Axioms:
    """Axioms by number, each with its place, and with its own annotations if it has any."""

    def __init__(self) -> None:
        self.items: list[Axiom] = []
        self.places = array("q")
        self.annotations: dict[int, tuple[Annotation, ...]] = {}

    def __len__(self) -> int:
        return len(self.items)

    def add(self, axiom: Axiom, place: Place, annotations: tuple[Annotation, ...] = ()) -> None:
        """Appends an axiom."""
        if annotations:
            self.annotations[len(self.items)] = annotations
        self.items.append(axiom)
        self.places.append(place)


class Annotations:
    """Annotation assertions in parallel columns. A type is a datatype, "@" + language, or IRI.

    A reader may defer some properties, which are then decoded when they are first asked for.
    """

    def __init__(self) -> None:
        self._subjects: list[str] = []
        self._properties: list[str] = []
        self._values: list[str] = []
        self._types: list[str] = []
        self._places = array("q")
        self._annotations: dict[int, tuple[Annotation, ...]] = {}
        self._deferred: list[tuple[Set[str], Callable[[], None]]] = []

    def __len__(self) -> int:
        return len(self.subjects)

    @property
    def subjects(self) -> list[str]:
        """The entity that each assertion is about."""
        return self._decoded()._subjects

    @property
    def properties(self) -> list[str]:
        """The annotation property of each assertion."""
        return self._decoded()._properties

    @property
    def values(self) -> list[str]:
        """The text or name that each assertion gives."""
        return self._decoded()._values

    @property
    def types(self) -> list[str]:
        """The type of each value."""
        return self._decoded()._types

    @property
    def places(self) -> "array[int]":
        """The place of each assertion."""
        return self._decoded()._places

    @property
    def annotations(self) -> dict[int, tuple[Annotation, ...]]:
        """The annotations on assertions, by row."""
        return self._decoded()._annotations

    def add(
        self,
        subject: str,
        annotation: Annotation,
        place: Place,
        annotations: tuple[Annotation, ...] = (),
    ) -> None:
        """Appends an assertion."""
        if annotations:
            self._annotations[len(self._subjects)] = annotations
        self._subjects.append(subject)
        self._properties.append(annotation[0])
        self._values.append(annotation[1])
        self._types.append(annotation[2])
        self._places.append(place)

    def extend(
        self,
        subjects: Iterable[str],
        properties: Iterable[str],
        values: Iterable[str],
        types: Iterable[str],
        annotations: Sequence[Any],
        places: Iterable[Place],
    ) -> None:
        """Appends assertions, given in columns. One with no annotations has None or ()."""
        numbered = enumerate(annotations, len(self._subjects))
        self._annotations.update(compress(numbered, annotations))
        self._subjects += subjects
        self._properties += properties
        self._values += values
        self._types += types
        self._places.extend(places)

    def defer(self, properties: Set[str], decode: Callable[[], None]) -> None:
        """Puts off some assertions: `decode` will add them, of these properties only."""
        self._deferred.append((properties, decode))

    def columns(self) -> tuple[list[str], list[str], list[str], list[str]]:
        """The subjects, properties, values and types."""
        return self.subjects, self.properties, self.values, self.types

    def select(self, properties: Set[str]) -> "Annotations":
        """The assertions of some properties. Decodes nothing that cannot hold any."""
        with FILLING:
            if any(not properties.isdisjoint(deferred) for deferred, _ in self._deferred):
                self._decoded()
            rows = list(compress(count(), map(properties.__contains__, self._properties)))
        columns = self._subjects, self._properties, self._values, self._types
        subjects, names, values, types = (map(each.__getitem__, rows) for each in columns)
        own, places = list(map(self._annotations.get, rows)), map(self._places.__getitem__, rows)
        selected = Annotations()
        selected.extend(subjects, names, values, types, own, places)
        return selected

    def _decoded(self) -> "Annotations":
        if self._deferred:
            with FILLING, collector_paused():
                while self._deferred:
                    self._add_all_or_none(self._deferred[0][1])
                    del self._deferred[0]  # only now may other threads pass without the lock
        return self

    def _add_all_or_none(self, decode: Callable[[], None]) -> None:
        """An interrupted decoder leaves nothing behind, and runs again at the next use."""
        size = len(self._places)
        try:
            decode()
        except BaseException:
            for column in self._subjects, self._properties, self._values, self._types:
                del column[size:]
            del self._places[size:]
            self._annotations = {row: own for row, own in self._annotations.items() if row < size}
            raise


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
