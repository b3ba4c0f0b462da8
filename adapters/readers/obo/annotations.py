"""Annotation clauses. A flaw here is a warning, and as much of the clause as can be read stays."""

from collections.abc import Callable
from typing import TypeAlias

from ontologic.ontology.model import IRI, LABEL, STRING, Annotation

from .names import Names
from .tags import BOOLEAN, FLAGS, SCOPES, SYNONYMS, XREF, property_of
from .values import Flaw, Qualifiers, Xref, cited, described, unquoted

Annotated: TypeAlias = tuple[Annotation, tuple[Annotation, ...]]

_CITED = frozenset({"def", "expand_expression_to", "expand_assertion_to"})
_REFERENCES = frozenset({"subset", "replaced_by", "consider"})


class AnnotationDecoder:
    """Translates annotation clauses, such as `def` and `synonym`, into OWL annotations."""

    def __init__(self, names: Names, warn: Callable[[int, str], None]) -> None:
        self.names = names
        self.warn = warn
        self.synonym_scopes: dict[str, str] = {}  # the default scope of a synonym type
        self._tag, self._line = "", 0

    def decode(self, tag: str, value: str, line: int) -> Annotated | None:
        """The annotation that a clause states, and the annotations on that."""
        self._tag, self._line = tag, line
        try:
            if tag in SYNONYMS:
                return self._synonym(tag, value)
            if tag in _CITED:
                return self._definition(tag, value)
            if tag == "xref":
                return self._xref(value)
            if tag == "property_value":
                return self._property_value(value)
            return self._simple(tag, value)
        except Flaw as flaw:
            self._complain(f"{flaw.cause}; the line is ignored")
            return None

    def of_qualifiers(self, qualifiers: Qualifiers) -> tuple[Annotation, ...]:
        """The annotations that a clause's trailing qualifiers stand for."""
        if not qualifiers:
            return ()
        return tuple(
            (self.names[key] if ":" in key else property_of(key), text, STRING)
            for key, text in qualifiers
        )

    def _complain(self, cause: str) -> None:
        self.warn(self._line, f"{self._tag}: {cause}")

    def _simple(self, tag: str, value: str) -> Annotated:
        text, qualifiers = unquoted(value, self._complain)
        kind = STRING
        if not text:
            raise Flaw("there is no value")
        if tag in FLAGS:
            text, kind = text.lower(), BOOLEAN
            if text not in ("true", "false"):
                raise Flaw(f"expected true or false, not {text!r}")
        elif tag in _REFERENCES:
            text, kind = self.names[text], IRI
        return (property_of(tag), text, kind), self.of_qualifiers(qualifiers)

    def _definition(self, tag: str, value: str) -> Annotated:
        text, extra, xrefs, qualifiers = cited(value, self._complain)
        if extra:
            self._complain(f"{extra[0]!r} after the text is ignored")
        return (property_of(tag), text, STRING), of_xrefs(xrefs) + self.of_qualifiers(qualifiers)

    def _synonym(self, tag: str, value: str) -> Annotated:
        text, words, xrefs, qualifiers = cited(value, self._complain)
        own = of_xrefs(xrefs) + self.of_qualifiers(qualifiers)
        if words and words[0].upper() in SCOPES:
            scope = words.pop(0).upper()
        else:
            scope = SYNONYMS[tag]
            if words and words[0] in self.synonym_scopes:
                scope = self.synonym_scopes[words[0]]
            elif words:
                self._complain(f"{words.pop(0)!r} is not a scope; read as {scope}")
        if words:
            own += (("oboInOwl:hasSynonymType", self.names[words[0]], IRI),)
        return (SCOPES[scope], text, STRING), own

    def _xref(self, value: str) -> Annotated:
        name, description, after, qualifiers = described(value, self._complain)
        if not name:
            raise Flaw("there is no id")
        if after:
            self._complain(f"{after[:40]!r} after the description is ignored")
        own = ((LABEL, description, STRING),) if description else ()
        return (XREF, name, STRING), own + self.of_qualifiers(qualifiers)

    def _property_value(self, value: str) -> Annotated:
        before, text, datatype, qualifiers = described(value, self._complain)
        words = before.split()
        if text is None and len(words) == 3:
            datatype, text = words.pop(), words.pop()
        if len(words) != (2 if text is None else 1):
            raise Flaw('expected a property and an id, or a property, "text" and a datatype')
        name = self.names[words[0].removesuffix(":")]
        if text is None:
            return (name, self.names[words[1]], IRI), self.of_qualifiers(qualifiers)
        kind = self.names[datatype] if datatype else STRING
        return (name, text, kind), self.of_qualifiers(qualifiers)


def of_xrefs(xrefs: list[Xref]) -> tuple[Annotation, ...]:
    """The annotations that a list of xrefs stands for."""
    return tuple([(XREF, name, STRING) for name, _ in xrefs])
