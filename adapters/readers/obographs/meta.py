"""The `meta` of a graph, node or axiom as annotations."""

import re
from collections.abc import Callable, Iterator

from ontologic.ontology.model import DEPRECATED, IRI, STRING, Annotation

from ..obo.annotations import Annotated
from ..obo.tags import BOOLEAN, COMMENT, PROPERTIES, SCOPES, XREF
from .record import Record

_IRI = re.compile(r"https?://\S+")


def annotations_of(meta: Record, name: Callable[[str], str]) -> Iterator[Annotated]:
    """The annotations in a `meta` object, each with the annotations on it."""
    if not meta:
        return
    definition = meta.record("definition")
    if text := definition.optional("val"):
        yield (PROPERTIES["def"], text, STRING), _own(definition, name)
    for text in meta.texts("comments"):
        yield (COMMENT, text, STRING), ()
    for subset in meta.texts("subsets"):
        yield (PROPERTIES["subset"], name(subset), IRI), ()
    for xref in meta.children("xrefs"):
        yield (XREF, xref.optional("val") or "", STRING), _own(xref, name)
    for synonym in meta.children("synonyms"):
        scope = f"oboInOwl:{synonym.optional('pred')}"
        scope = scope if scope in SCOPES.values() else SCOPES["RELATED"]
        yield (scope, synonym.optional("val") or "", STRING), _own(synonym, name)
    for value in meta.children("basicPropertyValues"):
        yield _property_value(value, name), _own(value, name)
    if meta.get("deprecated") in (True, "true"):
        yield (DEPRECATED, "true", BOOLEAN), ()


def _property_value(value: Record, name: Callable[[str], str]) -> Annotation:
    """The annotation of a basic property value.

    The format does not say whether a value is an IRI or text, so its look decides. Nor has it
    datatypes, so a deprecation has the one that OWL gives it.
    """
    text = value.optional("val") or ""
    key = name(value.identifier("pred"))
    if _IRI.fullmatch(text):
        return key, name(text), IRI
    return key, text, BOOLEAN if key == DEPRECATED else STRING


def _own(value: Record, name: Callable[[str], str]) -> tuple[Annotation, ...]:
    own = [(XREF, xref, STRING) for xref in value.texts("xrefs")]
    if kind := value.optional("synonymType"):
        own.append(("oboInOwl:hasSynonymType", name(kind), IRI))
    if "meta" in value:
        inner = value.record("meta")
        own += [_property_value(each, name) for each in inner.children("basicPropertyValues")]
    return tuple(own)
