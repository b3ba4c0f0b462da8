"""A fast path for lines that hold one annotation assertion, spaced as tools write it."""

import re
from collections.abc import Mapping

from ontologic.ontology.model import IRI, STRING, Annotation
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.owl.spelling import STRING_BODY, unescape

_NAME = r'<[^<>\s]*+>|[^\s()<"=^#][^\s()<"=^]*+'
_VALUE = rf'(?:"({STRING_BODY})"(?:(@[A-Za-z0-9-]++)|\^\^({_NAME}))?|({_NAME}))'
_ANNOTATION = re.compile(rf"Annotation\(({_NAME}) {_VALUE}\) ")
_ASSERTION = re.compile(rf"({_NAME}) ({_NAME}) {_VALUE}\)\s*")
START = "AnnotationAssertion("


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
