"""XML from a user: well-formed, of bounded depth, with its own entities and no one else's."""

import re
from typing import TYPE_CHECKING, Any
from xml.parsers import expat

from ontologic.support.errors import InputError

if TYPE_CHECKING:
    from ontologic.loading.source import Source

MAX_DEPTH = 2000
MAX_ENTITY_LENGTH = 1 << 20
MAX_GROWTH = 10  # entities may add so many times the document's length, and one long entity

_PROLOG = re.compile(
    r"""(?:\s|<\?.*?\?>|<!--.*?-->)*+
    (<!DOCTYPE(?:[^\[>"']|"[^"]*+"|'[^']*+')*+
        (?:\[(?:<!--.*?-->|[^\]"']|"[^"]*+"|'[^']*+')*+\])?\s*>)?
    (?:\s|<\?.*?\?>|<!--.*?-->)*+""",
    re.VERBOSE | re.DOTALL,
)
_ROOT = re.compile(r"<(?:!DOCTYPE\s+)?([\w.:-]+)(?=[\s/>\[])([^>]*)")
_REFERENCE = re.compile(r"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)|&([^\s#&;<]++);", re.DOTALL)
_PREDEFINED = ("amp", "lt", "gt", "quot", "apos")
_IN_ATTRIBUTES = str.maketrans({'"': "&quot;", "'": "&apos;", "\n": "&#10;"})
_CUT_SHORT = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)


def root_element(head: str) -> tuple[str, str] | None:
    """The name and the attribute text of the first element, or of a DOCTYPE that hides it."""
    prolog = _PROLOG.match(head)
    root = _ROOT.match(head, prolog.end() if prolog else 0)
    return (root[1], root[2]) if root else None


def plain_xml(source: "Source") -> str:
    """The text with no DOCTYPE and with its entities written out, each line where it was."""
    text = source.text()
    if text[:1].isspace():  # nothing may precede the declaration, but editors leave blank lines
        text = re.sub(r"\A(\s+)(<\?xml\s[^>]*>)", r"\2\1", text)
    prolog = _PROLOG.match(text)
    if not prolog or not prolog[1]:
        if prolog and text.startswith("<!DOCTYPE", prolog.end()):
            line = text.count("\n", 0, prolog.end()) + 1
            raise InputError("the DOCTYPE is malformed or cut short", source.name, line)
        return text
    entities = _Entities(source.name, text[: prolog.end(1)], len(text))
    body = _REFERENCE.sub(entities.replacement, text[prolog.end(1) :])
    return text[: prolog.start(1)] + "\n" * prolog[1].count("\n") + body


def parse_xml(parser: Any, text: str, file: str, whole: bool = True) -> None:
    """Run an expat parser. Its handlers may raise InputError without a place."""
    try:
        parser.Parse(text, whole)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if cause in _CUT_SHORT:
            cause = "the file ends before its elements are closed: truncated?"
        raise InputError(f"not well-formed XML: {cause}", file, error.lineno) from None
    except InputError as error:
        raise InputError(error.cause, file, error.line or parser.CurrentLineNumber) from None


def check_depth(depth: int) -> None:
    """Refuses an element that is nested too deeply."""
    if depth > MAX_DEPTH:
        raise InputError(f"XML elements are nested more than {MAX_DEPTH} deep")


class _Entities:
    """A DOCTYPE's entities, expanded within bounds."""

    def __init__(self, file: str, prolog: str, document_length: int) -> None:
        self.file = file
        self.allowance = MAX_GROWTH * document_length + MAX_ENTITY_LENGTH
        self.declared: dict[str, tuple[str | None, int]] = {}  # value (None: external), line
        self.expanded: dict[str, str] = {}
        self.open: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.EntityDeclHandler = self._declare
        parse_xml(self.parser, prolog, file, whole=False)

    def _declare(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        if not is_parameter and name not in _PREDEFINED:
            self.declared.setdefault(name, (value, self.parser.CurrentLineNumber))

    def replacement(self, reference: re.Match[str]) -> str:
        name = reference[1]
        if name not in self.declared:
            return reference[0]
        if name not in self.expanded:
            self.expanded[name] = self._expand(name)
        self.allowance -= len(self.expanded[name])
        if self.allowance < 0:
            raise self._refusal(name, f"makes the document over {MAX_GROWTH} times as long")
        return self.expanded[name]

    def _expand(self, name: str) -> str:
        value = self.declared[name][0]
        if value is None:
            raise self._refusal(name, "is external, and those are never fetched")
        if name in self.open or len(self.open) > 20:
            raise self._refusal(name, "contains itself, or is nested more than 20 deep")
        self.open.append(name)
        value = _REFERENCE.sub(self.replacement, value)
        self.open.pop()
        if len(value) > MAX_ENTITY_LENGTH:
            raise self._refusal(name, f"expands to more than {MAX_ENTITY_LENGTH:,} characters")
        return value if "<" in value else value.translate(_IN_ATTRIBUTES)

    def _refusal(self, name: str, cause: str) -> InputError:
        return InputError(f"the XML entity &{name}; {cause}", self.file, self.declared[name][1])
