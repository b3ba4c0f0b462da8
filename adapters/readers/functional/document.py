"""A whole document in functional syntax."""

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from ontologic.ontology.model import ENTITY_KINDS, Document, Ontology
from ontologic.ontology.owl.spelling import shown
from ontologic.support.errors import InputError

from ..owl_names import DECLARATION_ANNOTATIONS, Names
from ..spans import Text
from . import assertions
from .bulk import Block, BulkReading
from .structure import Parser
from .tokens import Tokens

if TYPE_CHECKING:
    from ontologic.loading.source import Source


def read_document(source: "Source", ontology: Ontology) -> None:
    """Adds what one file says."""
    parser = _DocumentParser(source, ontology)
    try:
        parser.read()
    except InputError as error:
        if error.file:
            raise
        raise InputError(error.cause, source.name, parser.tokens.line) from None


class _DocumentParser:
    """The parser of a document's prefixes, header and statements."""

    def __init__(self, source: "Source", ontology: Ontology) -> None:
        self.document = Document(source.name, "functional", source.imported)
        self.ontology = ontology
        self.start = ontology.add_document(self.document)
        self.names = Names(ontology.prefixes, self.start)
        self.tokens = Tokens(self._rows(source))
        self.parser = Parser(self.tokens, self.names, ontology.skipped)
        self._is_between_statements = False

    def _rows(self, source: "Source") -> Iterator[tuple[int, str]]:
        """Each line with its number, but for those that are read in bulk between statements."""
        reading, since, first = BulkReading(self.names), len(self.ontology.axioms), 1
        for content in source.byte_blocks():
            text = Text([content])
            yield from self._rows_of(text, first, reading)
            first += len(text.line_starts) - 1
        reading.add_to(self.ontology.axioms, since)
        yield first - 1, ""  # so that the parser knows the line at which a file is cut off

    def _rows_of(self, text: Text, first: int, reading: BulkReading) -> Iterator[tuple[int, str]]:
        bounds, count, origin = text.line_starts.data, len(text.line_starts) - 1, self.start + first

        def row(line: int) -> tuple[int, str]:
            return first + line, text.piece(bounds[line], bounds[line + 1] - 1)

        line = 0
        while line < count and not self._is_between_statements:  # the prefixes may yet change
            yield row(line)
            line += 1
        if line == count:
            return
        block, plain = Block(text, reading), assertions.PlainAssertions(text, reading)
        block.is_read[plain.lines], block.is_read[:line] = True, False
        is_read = block.is_read.tobytes() + b"\0"
        while line < count:
            if self._is_between_statements:
                start, line = line, is_read.index(0, line)
                if start < line:
                    plain.add_to(self.ontology.annotations, start, line, origin)
            if line < count:
                block.is_read[line] = False
                yield row(line)
                line += 1
        self.ontology.declare("Class", *reading.take(block, origin + np.arange(count)))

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
        self._is_between_statements = True
        for number, line in self.tokens.rows:
            if line.startswith(assertions.START):
                with suppress(InputError):  # the full parser says what is wrong
                    if found := assertions.read_assertion(line, self.names):
                        subject, annotation, own = found
                        self.ontology.annotations.add(subject, annotation, self.start + number, own)
                        continue
            self._is_between_statements = False
            self.tokens.start_line(number, line)
            return True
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
