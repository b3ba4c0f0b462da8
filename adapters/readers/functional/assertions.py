"""Fast paths for lines that hold one annotation assertion, spaced as tools write it."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from ontologic.ontology.annotations import Annotations
from ontologic.ontology.model import IRI, STRING, Annotation
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.owl.spelling import STRING_BODY, unescape
from ontologic.ontology.places import Place
from ontologic.support.arrays import objects
from ontologic.support.errors import InputError

from ..spans import Scan, Text
from .bulk import GAPS, BulkReading

_NAME = r'<[^<>\s]*+>|[^\s()<"=^#][^\s()<"=^]*+'
_ENDING = re.compile(rf"(?:(@[A-Za-z0-9-]++)|\^\^({_NAME}))?")
_VALUE = rf'(?:"({STRING_BODY})"{_ENDING.pattern}|({_NAME}))'
_ANNOTATION = re.compile(rf"Annotation\(({_NAME}) {_VALUE}\) ")
_ASSERTION = re.compile(rf"({_NAME}) ({_NAME}) {_VALUE}\)\s*")
START = "AnnotationAssertion("


class PlainAssertions:
    """The `lines` of a text that give a literal, with no annotations of its own, read in bulk."""

    def __init__(self, text: Text, reading: BulkReading) -> None:
        lines = np.flatnonzero(text.has(text.line_starts[:-1], START.encode()))
        scan = Scan(text, text.line_starts[lines] + len(START))
        key = scan.take(GAPS)
        scan.expect(b" ")
        subject = scan.take(GAPS)
        scan.expect(b' "')
        value = scan.take(b'"', escapes=True, may_be_empty=True)
        scan.expect(b'"')
        ending = scan.take(GAPS, may_be_empty=True)
        scan.expect(b")\n")
        rows = np.flatnonzero(scan.fits)
        keys, subjects = (reading.labels(text, each.where(rows)) for each in (key, subject))
        endings, numbers = text.numbered(ending.where(rows))
        types = objects([_type_of(each, reading.names) for each in endings])[numbers]
        fits = (keys >= 0) & (subjects >= 0) & (types != "")
        self.lines: list[int] = lines[rows[fits]].tolist()
        values = [unescape(x) if "\\" in x else x for x in text.pieces(value.where(rows[fits]))]
        names = reading.names_of(subjects[fits]), reading.names_of(keys[fits])
        self._columns = *names, values, types[fits].tolist()

    def add_to(self, annotations: Annotations, start: int, end: int, origin: Place) -> None:
        """Adds those from one line up to another. `origin` is the place of line 0."""
        rows = slice(bisect_left(self.lines, start), bisect_left(self.lines, end))
        if lines := self.lines[rows]:
            subjects, keys, values, types = (each[rows] for each in self._columns)
            annotations.extend(subjects, keys, values, types, (), map(origin.__add__, lines))


def _type_of(ending: str, names: Mapping[str, str]) -> str:
    """The type that the end of a literal gives it, or "" to ask for the full parser."""
    if match := _ENDING.fullmatch(ending):
        with suppress(InputError):
            kind = match[1] or (names[match[2]] if match[2] else STRING)
            return "" if kind == "rdf:PlainLiteral" else literal("", kind)[2]
    return ""


def read_assertion(
    line: str, names: Mapping[str, str]
) -> tuple[str, Annotation, tuple[Annotation, ...]] | None:
    """The subject, the annotation and its own annotations; or None to ask for the full parser."""
    position = len(START)
    annotations = []
    while own := _ANNOTATION.match(line, position):
        annotations.append(_annotation(names, *own.groups()))
        position = own.end()
    match = _ASSERTION.fullmatch(line, position)
    if match is None:
        return None
    predicate, subject, text, language, datatype, name = match.groups()
    annotation = _annotation(names, predicate, text, language, datatype, name)
    return names[subject], annotation, tuple(annotations)


def _annotation(
    names: Mapping[str, str], predicate: str, text: str, language: str, datatype: str, name: str
) -> Annotation:
    if name:
        return (names[predicate], names[name], IRI)
    if not language and not datatype:
        return (names[predicate], unescape(text), STRING)
    _, value, kind = literal(unescape(text), language or names[datatype])
    return (names[predicate], value, kind)
