"""A Manchester document's names, annotations, header and declarations."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ontologic.ontology.model import IRI, NOTHING, THING, Annotation, Document, Ontology
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CLASS,
    DATA,
    DATATYPE,
    INDIVIDUAL,
    NAME,
    OBJECT,
)
from ontologic.ontology.owl.keywords import BARE_DATATYPES, RESTRICTIONS
from ontologic.ontology.owl.manchester_parser import ManchesterError, ManchesterParser, is_name
from ontologic.ontology.places import Place
from ontologic.support.errors import InputError

from ..owl_names import NESTED_ANNOTATIONS, Names

if TYPE_CHECKING:
    from ontologic.loading.source import Source

ENTITY_FRAMES = {
    "Class:": CLASS,
    "ObjectProperty:": OBJECT,
    "DataProperty:": DATA,
    "AnnotationProperty:": ANNOTATION,
    "Individual:": INDIVIDUAL,
    "Datatype:": DATATYPE,
}
_BARE = {**BARE_DATATYPES, "Thing": THING, "Nothing": NOTHING}
_KEYWORD = re.compile(r"[A-Z][A-Za-z]+:")
_MORE_OF_AN_EXPRESSION = frozenset(("and", "or", "that", *RESTRICTIONS))


class ManchesterDocument(ManchesterParser):
    """A parser over one document, with that document's names.

    Reads the header and notes the declarations; it then stands at the first frame.
    """

    def __init__(self, source: "Source", ontology: Ontology) -> None:
        text = source.text()
        super().__init__(text)
        self._respell_frames()
        self.line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        self.ontology = ontology
        self.document = Document(source.name, "manchester", source.imported)
        self.start = ontology.add_document(self.document)
        self.names = Names(ontology.prefixes, self.start)
        self.undeclared_prefixes: set[str] = set()
        with self.located_errors():
            self._header()
            self._declarations()

    @contextmanager
    def located_errors(self) -> Iterator[None]:
        """Gives errors in the block their file and line."""
        try:
            yield
        except InputError as error:
            offset = error.offset if isinstance(error, ManchesterError) else None
            raise InputError(error.cause, self.document.path, self.line(offset)) from None

    def line(self, offset: int | None = None) -> int:
        """The line of an offset, or of the next token."""
        return bisect_right(
            self.line_starts, self.offsets[self.position] if offset is None else offset
        )

    def place(self) -> Place:
        """The place of the next token."""
        return self.start + self.line()

    def is_known_as(self, kind: str, name: str) -> bool:
        return name in self.ontology.declared[kind]

    def at_name(self) -> bool:
        """Whether a name comes next, and not a keyword or a literal."""
        token = self.peek()
        if token[-1:] == ":":
            return not _KEYWORD.fullmatch(token)
        return is_name(token) and token[0] not in "\"'"

    def name(self, sort: str) -> str:
        token = self.peek()
        name = self.names.get(token)
        if name is None:
            if not self.at_name():
                raise self.unexpected(grammar.DESCRIPTIONS[sort])
            name = self.names[token] = self._new_name(token)
        self.position += 1
        return name

    def annotations(self, depth: int = 0) -> tuple[Annotation, ...]:
        """Takes the annotations that may precede any item of a list."""
        if depth > grammar.MAX_NESTING:
            raise self.error(grammar.TOO_DEEP)
        found: list[Annotation] = []
        if self.accept("annotations:"):
            while not found or self.accept(","):
                if nested := self.annotations(depth + 1):
                    self.ontology.skipped[NESTED_ANNOTATIONS] += len(nested)
                found.append(self.annotation())
        return tuple(found)

    def annotation(self) -> Annotation:
        """Takes one annotation: a property and its value."""
        predicate = self.name(ANNOTATION)
        if self.at_literal():
            return (predicate, *self.literal()[1:])
        return (predicate, self.name(NAME), IRI)

    def _new_name(self, token: str) -> str:
        prefix, colon, _ = token.partition(":")
        if token[0] == "<" or (colon and (prefix == "_" or prefix in self.names.namespaces)):
            return self.names[token]
        if token in _BARE:
            return _BARE[token]
        if not colon and "" in self.names.namespaces:
            return self.names[f":{token}"]
        # Frames are often quoted without their header.
        if colon and prefix not in self.undeclared_prefixes:
            self.undeclared_prefixes.add(prefix)
            self.ontology.warn(self.place(), f"the prefix '{prefix}:' is not declared")
        return self.ontology.prefixes.adopt(token.removeprefix(":"))

    def _iri(self) -> str:
        iri = self.names.iri(self.peek())
        self.position += 1
        return iri

    def _respell_frames(self) -> None:
        """The OWL API takes a frame's keyword in any case, and `Prefix: ex:=<…>`."""
        frames = {keyword.lower(): keyword for keyword in ENTITY_FRAMES}
        for index, token in enumerate(self.tokens):
            is_prefix = self.tokens[index - 1] == "Prefix:"
            self.tokens[index] = (
                token.removesuffix("=") if is_prefix else frames.get(token.lower(), token)
            )

    def _header(self) -> None:
        while self.accept("prefix:"):
            prefix = self.peek()
            if not prefix.endswith(":"):
                raise self.unexpected("a prefix that ends in ':'")
            self.position += 1
            self.accept("=")
            self.names.declare(prefix[:-1], self._iri())
        if self.accept("ontology:") and self.at_name():
            self.document.iri = self._iri()
            if self.at_name():
                self.document.version_iri = self._iri()
        while self.peek() in ("Import:", "Annotations:"):
            if self.accept("import:"):
                line = self.line()
                self.document.imports.append((self._iri(), line))
            else:
                self.document.annotations += self.annotations()

    def _declarations(self) -> None:
        """A frame declares its subject, wherever in the document the name is used."""
        first, skipped = self.position, self.ontology.skipped.copy()
        for index, token in enumerate(self.tokens):
            if token in ENTITY_FRAMES:
                self.position = index + 1
                self.annotations()
                if self.at_name():
                    kind, place = ENTITY_FRAMES[token], self.place()
                    name = self.name(kind)
                    if self.peek().lower() not in _MORE_OF_AN_EXPRESSION and name[:2] != "_:":
                        self.ontology.declared[kind].setdefault(name, place)
        self.position, self.ontology.skipped = first, skipped  # all is read again
