"""A whole document in functional syntax."""

from collections.abc import Iterator
from itertools import chain, count
from typing import TYPE_CHECKING

from ontologic.ontology.model import ENTITY_KINDS, Document, Ontology
from ontologic.ontology.owl.spelling import shown
from ontologic.support.errors import InputError

from ..owl_names import DECLARATION_ANNOTATIONS, Names
from . import assertions
from .outlines import CLASS_DECLARATION, Builders, split_outline
from .structure import Parser
from .tokens import Tokens

if TYPE_CHECKING:
    from ontologic.loading.source import Source


def read_document(source: "Source", ontology: Ontology) -> None:
    """Adds what one file says."""
    tokens = Tokens(chain.from_iterable(_rows(source)))
    try:
        _DocumentParser(
            tokens, Document(source.name, "functional", source.imported), ontology
        ).read()
    except InputError as error:
        if error.file:
            raise
        raise InputError(error.cause, source.name, tokens.line) from None


def _rows(source: "Source") -> Iterator[Iterator[tuple[int, str, bytes, str]]]:
    """Block by block, each line's number, text, outline and names."""
    first = 1
    for block in source.blocks():
        text = block.removesuffix("\n")
        outline, names = split_outline(text)
        lines = text.split("\n")
        yield zip(count(first), lines, outline.split(b"\n"), names.split("\n"), strict=False)
        first += len(lines)


class _DocumentParser:
    """The parser of a document's prefixes, header and statements."""

    def __init__(self, tokens: Tokens, document: Document, ontology: Ontology) -> None:
        self.tokens = tokens
        self.document = document
        self.ontology = ontology
        self.start = ontology.add_document(document)
        self.names = Names(ontology.prefixes, self.start)
        self.parser = Parser(tokens, self.names, ontology.skipped)
        self.builders = Builders()

    def read(self) -> None:
        tokens = self.tokens
        while tokens.peek() == "Prefix":
            self._prefix()
        tokens.expect("Ontology")
        tokens.expect("(")
        if self._at_iri():
            self.document.iri = self.names.iri(tokens.take())
        if self._at_iri():
            self.document.version_iri = self.names.iri(tokens.take())
        while (keyword := self._next_keyword()) != ")":
            self._statement(keyword)
        if tokens.peek():
            raise InputError(f"{shown(tokens.peek())} follows the ')' that closes the ontology")

    def _at_iri(self) -> bool:
        return ":" in self.tokens.peek() or self.tokens.peek().startswith("<")

    def _next_keyword(self) -> str:
        while not self.tokens.pending and self._read_common_lines():
            pass
        return self.tokens.take()

    def _read_common_lines(self) -> bool:
        """Read lines until one needs the full parser, and start on that one. False at the end."""
        ontology, start, builders, names = self.ontology, self.start, self.builders, self.names
        add_axiom, add_place = ontology.axioms.items.append, ontology.axioms.places.append
        classes, name_of = ontology.declared["Class"], names.__getitem__
        number = self.tokens.row
        for number, line, outline, words in self.tokens.rows:
            try:
                if outline == CLASS_DECLARATION:
                    classes.setdefault(name_of(words.strip()), start + number)
                    continue
                if build := builders[outline]:
                    add_axiom(build(*map(name_of, words.split())))
                    add_place(start + number)
                    continue
                if not line or line[0] == "#":
                    continue
                if line.startswith(assertions.START) and (
                    found := assertions.read_assertion(line, names)
                ):
                    ontology.annotations.add(found[0], found[1], start + number, found[2])
                    continue
            except (InputError, TypeError):
                pass  # the full parser says what is wrong
            self.tokens.start_line(number, line)
            return True
        self.tokens.start_line(number, "")
        return False

    def _prefix(self) -> None:
        tokens = self.tokens
        tokens.take()
        tokens.expect("(")
        prefix = tokens.take()
        if not prefix.endswith(":"):
            raise InputError(f"expected a prefix that ends in ':', found {shown(prefix)}")
        tokens.expect("=")
        self.names.declare(prefix[:-1], self.names.iri(tokens.take()))
        tokens.expect(")")

    def _statement(self, keyword: str) -> None:
        tokens, parser, ontology = self.tokens, self.parser, self.ontology
        place = self.start + tokens.line
        if keyword == "Declaration":
            self._declaration(place)
        elif keyword == "AnnotationAssertion":
            tokens.expect("(")
            annotations, predicate, subject = parser.annotations(), parser.name(), parser.name()
            annotation = (predicate, *parser.annotation_value())
            tokens.expect(")")
            ontology.annotations.add(subject, annotation, place, annotations)
        elif keyword == "Annotation":
            self.document.annotations.append(parser.annotation())
        elif keyword == "Import":
            tokens.expect("(")
            self.document.imports.append((self.names.iri(tokens.take()), tokens.line))
            tokens.expect(")")
        elif keyword == "DescriptionGraph":
            self._skip_brackets()
            ontology.skipped["description graphs"] += 1
        elif not keyword:
            raise InputError("the file ends before the ')' that closes the ontology: truncated?")
        else:
            axiom, annotations = parser.axiom(keyword)
            ontology.axioms.add(axiom, place, annotations)

    def _declaration(self, place: int) -> None:
        tokens = self.tokens
        tokens.expect("(")
        if annotations := self.parser.annotations():
            self.ontology.skipped[DECLARATION_ANNOTATIONS] += len(annotations)
        kind = tokens.take()
        if kind not in ENTITY_KINDS:
            raise InputError(f"expected one of {', '.join(ENTITY_KINDS)}, found {shown(kind)}")
        tokens.expect("(")
        self.ontology.declared[kind].setdefault(self.parser.name(), place)
        tokens.expect(")")
        tokens.expect(")")

    def _skip_brackets(self) -> None:
        self.tokens.expect("(")
        depth = 1
        while depth:
            token = self.tokens.take()
            if not token:
                raise InputError("the file ends inside a description graph: truncated?")
            depth += {"(": 1, ")": -1}.get(token, 0)
