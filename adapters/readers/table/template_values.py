"""The values in a ROBOT template's cells: terms, expressions and annotations."""

import re
from collections.abc import Callable

from ontologic.ontology.model import (
    ENTITY_KINDS,
    IRI,
    LABEL,
    NOTHING,
    STRING,
    THING,
    Annotation,
    Expression,
)
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import ANNOTATION, CLASS, DATATYPE, OBJECT
from ontologic.ontology.owl.keywords import BARE_DATATYPES
from ontologic.ontology.owl.spelling import quoted
from ontologic.ontology.prefixes import OBO
from ontologic.support.errors import InputError

from .names import PREFIXED, CellParser, Names, unquoted
from .template_strings import TemplateString

# ROBOT's own prefixes, where ours differ.
_NAMESPACES = {
    "obo": OBO,
    "dc": "http://purl.org/dc/terms/",
    "dc11": "http://purl.org/dc/elements/1.1/",
    "prov": "http://www.w3.org/ns/prov#",
    "void": "http://rdfs.org/ns/void#",
    "cc": "http://creativecommons.org/ns#",
    "schema": "http://schema.org/",
}
_BUILT_IN = {
    **{name: f"rdfs:{name}" for name in ("label", "comment", "seeAlso", "isDefinedBy", "Literal")},
    **{name: f"owl:{name}" for name in ("deprecated", "versionInfo")},
    "Thing": THING,
    "Nothing": NOTHING,
    "boolean": "xsd:boolean",
    **BARE_DATATYPES,
}
_PAIR = re.compile(
    r"""(?P<key>.+?)\s+(?:(?P<text>'.+'|".+")(?:(?P<language>@[\w-]+)|\^\^(?P<type>\S+))?"""
    r"|(?P<term>\S+))",
    re.DOTALL,
)


class Values:
    """Reads cells as ROBOT does. A label must be exact, and a CURIE needs no declaration."""

    def __init__(self, names: Names, warn: Callable[[str], None]) -> None:
        self.names, self.warn = names, warn

    def of_id(self, text: str) -> str:
        """The name of a CURIE or IRI."""
        if not PREFIXED.fullmatch(text):
            raise InputError(f"{text[:80]!r} is not a CURIE or an IRI")
        prefix, _, local = text.partition(":")
        prefixes = self.names.ontology.prefixes
        if prefix in _NAMESPACES:
            text = _NAMESPACES[prefix] + local
        elif "_" in local and prefixes.expand(text) == (iri := f"{OBO}{prefix}_{local}"):
            return prefixes.bind(text, iri)  # an OBO file would spell this IRI another way
        return self.names.of_id(text)

    def find(self, text: str, kinds: tuple[str, ...]) -> str | None:
        """The term that a label or id names, if any."""
        if PREFIXED.fullmatch(text) and self.names.kinds_of(name := self.of_id(text)):
            return name
        for label in dict.fromkeys((text, unquoted(text))):
            if found := self._of_label(label, kinds):
                return found
        if PREFIXED.fullmatch(text := unquoted(text)):
            return self.of_id(text)
        alias = self.names.ontology.aliases.get(text)
        return alias or self.names.of_local_name(text, kinds) or _BUILT_IN.get(text)

    def term(self, text: str, kinds: tuple[str, ...] = ENTITY_KINDS) -> str:
        """The term of some kinds that a label or id names."""
        name = self.find(text.strip(), kinds) or self.find(text.strip(), ENTITY_KINDS)
        if name is None:
            raise InputError(f"no term has the label {unquoted(text.strip())[:80]!r}")
        if (known := self.names.kinds_of(name)) and not {*known} & {*kinds}:
            actual, wanted = (grammar.DESCRIPTIONS[kind] for kind in (known[0], kinds[0]))
            cause = f"{text.strip()!r} is {actual}, not {wanted}"
            raise InputError(cause.replace("class expression", "class"))
        return name

    def expression(self, pattern: str, value: str, sort: str = CLASS) -> Expression:
        """A pattern with a value in the place of each %. With no %, the value alone."""
        value = value.strip()
        if sort not in (CLASS, OBJECT, DATATYPE):
            return self.term(value, (sort,))
        if "%" not in pattern and pattern != value:
            raise InputError(f"the template string has no % for {value[:80]!r} to stand in")
        is_label = value in self.names.labels or PREFIXED.fullmatch(value)
        text = pattern.replace("%", quoted(value, "'") if is_label else value)
        try:
            return CellParser(text, self.names, self.term).whole(sort)
        except InputError as error:
            hint = "; several values need SPLIT=| in the template string" if "|" in value else ""
            raise InputError(error.cause + hint) from None

    def literal(self, value: str) -> tuple[str, str, str]:
        """The value of a data property, which may end in ^^ and a datatype."""
        text, _, datatype = value.partition("^^")
        return grammar.literal(
            text.strip(), self.term(datatype, (DATATYPE,)) if datatype else STRING
        )

    def key(self, string: TemplateString) -> str:
        """The property of a column of annotations."""
        if string.code == "LABEL":
            return LABEL
        text = string.argument
        if mark := {"AL": "@", "AT": "^^"}.get(string.code):
            text = text.rpartition(mark)[0]
            if not text:
                raise InputError(
                    f"the template string '{string.code} {string.argument}' lacks {mark}"
                )
        return self.term(text, (ANNOTATION,))

    def annotation(self, string: TemplateString, value: str) -> Annotation:
        """One value in a column of annotations."""
        if string.code == "AP":
            return self._pair(value.strip())
        if string.code == "AI":
            return self.key(string), self.term(value), IRI
        key, kind = self.key(string), STRING
        if string.code == "AL":
            value, kind = value.strip(), "@" + string.argument.rpartition("@")[2].strip()
        elif string.code == "AT":
            kind = self.term(string.argument.rpartition("^^")[2], (DATATYPE,))
        if kind == "xsd:boolean":  # spreadsheets write TRUE
            value = value.strip().lower()
        return key, *grammar.literal(value, kind)[1:]

    def _of_label(self, label: str, kinds: tuple[str, ...]) -> str | None:
        """Of the terms with a label, ROBOT takes that of the latest row, if any row has it."""
        rivals = self.names.with_label(label, kinds)
        if len(rivals) < 2 or (latest := self.names.latest.get(label)) not in rivals:
            return self.names.of_label(label, kinds)
        others = ", ".join([each for each in rivals if each != latest][:10])
        self.warn(
            f"{label!r} is read as {latest}, as ROBOT does, but is also the label of {others}"
        )
        return latest

    def _pair(self, value: str) -> Annotation:
        found = _PAIR.fullmatch(value)
        if found is None:
            raise InputError(f"expected a property and a value, not {value[:80]!r}")
        key = self.term(found["key"], (ANNOTATION,))
        if found["term"]:
            return key, self.term(found["term"]), IRI
        kind = self.term(found["type"], (DATATYPE,)) if found["type"] else found["language"]
        return key, *grammar.literal(found["text"][1:-1], kind or STRING)[1:]
