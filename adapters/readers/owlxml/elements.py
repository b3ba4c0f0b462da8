"""Axioms, expressions and annotations from OWL/XML elements, checked against the grammar."""

import re
from collections import Counter
from typing import Any, NamedTuple
from urllib.parse import urljoin

from ontologic.ontology.model import IRI, STRING, Annotation
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import (
    DATA,
    DESCRIPTIONS,
    FORMS,
    INDIVIDUAL,
    LITERAL,
    NAME,
    OBJECT,
)
from ontologic.support.errors import InputError
from ontologic.support.text import counted

from ..owl_names import NESTED_ANNOTATIONS, Names, anonymous

_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")


class Element(NamedTuple):
    """An XML element, with its name less any prefix, and its line."""

    name: str
    attributes: dict[str, str]
    line: int
    children: list["Element"]
    text: list[str]

    def error(self, cause: str) -> InputError:
        """An error at this element's line."""
        return InputError(cause, line=self.line)

    def attribute(self, key: str) -> str:
        """The value of an attribute that must be there."""
        if key not in self.attributes:
            raise self.error(f"<{self.name}> lacks the attribute {key}")
        return self.attributes[key]

    def content(self) -> str:
        """The text inside, without the spaces around it."""
        return "".join(self.text).strip()

    def exactly(self, count: int) -> list["Element"]:
        """The children, of which there must be so many."""
        if len(self.children) != count:
            held = counted(len(self.children), "element")
            raise self.error(f"<{self.name}> holds {held}, not {count}")
        return self.children


class Elements:
    """Translates elements into names, expressions, axioms and annotations."""

    def __init__(self, names: Names, skipped: Counter[str]) -> None:
        self.names = names
        self.skipped = skipped
        self.base = ""

    def absolute(self, iri: str) -> str:
        """An IRI, resolved against the document's base."""
        if _SCHEME.match(iri):
            return iri
        if iri.startswith("#"):
            return self.base.partition("#")[0] + iri
        if self.base.endswith(("#", "/")):
            return self.base + iri
        if iri.startswith("/"):  # the OWL API's way to shorten an IRI that starts with the base
            return self.base + iri
        try:
            return urljoin(self.base, iri)
        except ValueError:
            raise InputError(f"{iri[:100]!r} is not an IRI") from None

    def read(self, sort: str, element: Element, depth: int = 1) -> Any:
        """What an element stands for where the grammar wants this sort."""
        kind = element.name
        if kind in FORMS and FORMS[kind].makes(sort):
            return self._compound(element, depth)
        sort = grammar.CONSTANTS.get(sort, sort)
        if kind == sort == LITERAL:
            return self._literal(element)
        if kind == sort or (kind, sort) == (OBJECT, grammar.CHAIN):
            return self._named_by(element)
        if kind == "AnonymousIndividual" and sort in (INDIVIDUAL, NAME):
            return anonymous(element.attribute("nodeID").removeprefix("_:"), self.names.document)
        if kind == "IRI" and sort == NAME:
            return self._name(element.content())
        if kind == "AbbreviatedIRI" and sort == NAME:
            return self._abbreviated(element.content())
        raise element.error(f"expected {DESCRIPTIONS[sort]}, found <{kind}>")

    def take_annotations(self, element: Element, depth: int = 1) -> tuple[Annotation, ...]:
        """Remove an element's own annotations from its children."""
        own = [child for child in element.children if child.name == "Annotation"]
        if own:
            element.children[:] = [each for each in element.children if each.name != "Annotation"]
        return tuple(self.annotation(child, depth + 1) for child in own)

    def annotation(self, element: Element, depth: int = 1) -> Annotation:
        """The annotation that an <Annotation> states."""
        if depth > grammar.MAX_NESTING:
            raise element.error(grammar.TOO_DEEP)
        if nested := self.take_annotations(element, depth):
            self.skipped[NESTED_ANNOTATIONS] += len(nested)
        predicate, value = element.exactly(2)
        return (self.read(grammar.ANNOTATION, predicate), *self.annotation_value(value))

    def annotation_value(self, element: Element) -> tuple[str, str]:
        """An annotation's value, and its type."""
        if element.name == LITERAL:
            return self._literal(element)[1:]
        return self.read(NAME, element), IRI

    def _named_by(self, element: Element) -> str:
        if abbreviated := element.attributes.get("abbreviatedIRI"):
            return self._abbreviated(abbreviated)
        return self._name(element.attribute("IRI"))

    def _name(self, iri: str) -> str:
        return self.names.prefixes.contract(self.absolute(iri))

    def _abbreviated(self, name: str) -> str:
        return self.names[name if ":" in name else f":{name}"]

    def _literal(self, element: Element) -> tuple[str, str, str]:
        text, attributes = "".join(element.text), element.attributes
        element.exactly(0)
        if language := attributes.get("xml:lang"):
            return grammar.literal(text, "@" + language)
        kind = self._name(attributes["datatypeIRI"]) if "datatypeIRI" in attributes else STRING
        return (LITERAL, text, STRING if kind == "rdf:PlainLiteral" else kind)

    def _compound(self, element: Element, depth: int) -> tuple[Any, ...]:
        if depth > grammar.MAX_NESTING:
            raise element.error(grammar.TOO_DEEP)
        form, children = FORMS[element.name], element.children
        sorts = iter(form.sorts())
        parts: list[Any] = []
        if element.name == "HasKey" and children:
            keys: dict[str, list[Any]] = {OBJECT: [""], DATA: [""]}
            for child in children[1:]:
                sort = DATA if child.name == DATA else OBJECT
                keys[sort].append(self.read(sort, child, depth + 1))
            parts = [self.read(next(sorts), children[0], depth + 1), *map(tuple, keys.values())]
        elif element.name == "DatatypeRestriction" and children:
            parts.append(self.read(next(sorts), children[0], depth + 1))
            for facet in children[1:]:
                (value,) = facet.exactly(1)
                parts += self._name(facet.attribute("facet")), self.read(LITERAL, value)
        else:
            if form.fixed[:1] == (NAME,):  # a variable or a built-in
                next(sorts)
                parts.append(self._named_by(element))
            elif form.fixed[:1] == (grammar.NUMBER,):
                next(sorts)
                parts.append(grammar.cardinality(element.attribute("cardinality").strip()))
                if parts[0] is None:
                    raise element.error("the cardinality is not a whole number")
            for child in children:
                if (sort := next(sorts, "")) == "":
                    raise child.error(f"<{element.name}> holds too many elements")
                parts.append(self.read(sort, child, depth + 1))
            if form.default and form.takes(len(parts) + 1):
                parts.append(form.default)
        if not form.takes(len(parts)):
            raise element.error(f"<{element.name}> lacks {DESCRIPTIONS[next(sorts)]}")
        if element.name in grammar.NAMED_FIRST and not isinstance(parts[0], str):
            raise element.error(f"<{element.name}> must start with a name")
        return (element.name, *parts)
