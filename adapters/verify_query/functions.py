"""The SPARQL functions in which Oxigraph differs from Jena, the engine of `robot verify`.

Oxigraph takes a regular expression with a look-ahead for one that never matches, and stores
numbers and dates in a canonical spelling. Either would let a query pass that fails under Jena.
"""

import re
import sys
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from ontologic.ontology.prefixes import WELL_KNOWN

NAMESPACE = "urn:ontologic:function:"
_STRINGS = NamedNode(WELL_KNOWN["xsd"] + "string"), NamedNode(WELL_KNOWN["rdf"] + "langString")
_TRUTH = {True: Literal(True), False: Literal(False)}
_FLAGS = {"i": re.IGNORECASE, "m": re.MULTILINE, "s": re.DOTALL, "x": re.VERBOSE, "q": re.NOFLAG}
_POSIX = {
    "ASCII": r"\x00-\x7f",
    "Alnum": "A-Za-z0-9",
    "Alpha": "A-Za-z",
    "Blank": r" \t",
    "Cntrl": r"\x00-\x1f\x7f",
    "Digit": "0-9",
    "Graph": "!-~",
    "Lower": "a-z",
    "Print": " -~",
    "Punct": r"!-/:-@\[-`{-~",
    "Space": r" \t-\r",
    "Upper": "A-Z",
    "Word": "A-Za-z0-9_",
    "XDigit": "0-9A-Fa-f",
}
_SHORTHANDS = {"d": "Digit", "s": "Space", "w": "Word"}  # in Java, these are ASCII
_JAVA_TOKEN = re.compile(r"\\Q.*?(?:\\E|$)|\\[pPx]\{\w+\}|\\.|\[\^?\]?|&&|\(\?<(?![=!])|.", re.S)


class Functions:
    """Jena's functions for one run of a query. `failures` has the patterns that were not valid."""

    def __init__(self, spellings: dict[Literal, Literal]) -> None:
        self.spellings = spellings
        self.failures: list[str] = []

    def by_keyword(self) -> dict[str, Callable[..., Any]]:
        """The replacements that this graph needs."""
        found: dict[str, Callable[..., Any]] = {"REGEX": self._regex, "REPLACE": self._replace}
        if any(stored.value != given.value for stored, given in self.spellings.items()):
            found["STR"] = self._str
        if any(stored.datatype != given.datatype for stored, given in self.spellings.items()):
            found["DATATYPE"] = self._datatype
        return found

    def _regex(self, text: Any, *pattern: Any) -> Literal | None:
        compiled = self._compiled(*pattern)
        return _TRUTH[bool(compiled.search(text.value))] if compiled and _is_text(text) else None

    def _replace(self, text: Any, pattern: Any, new: Any, *flags: Any) -> Literal | None:
        compiled = self._compiled(pattern, *flags)
        if not compiled or not _is_text(text):
            return None

        def replacement(match: re.Match[str]) -> str:
            return re.sub(r"\\(.)|\$(\d)", lambda m: m[1] or match[int(m[2])] or "", new.value)

        return Literal(compiled.sub(replacement, text.value), language=text.language)

    def _str(self, term: Any) -> Literal | None:
        is_named = isinstance(term, Literal | NamedNode)
        return Literal(self.spellings.get(term, term).value) if is_named else None

    def _datatype(self, term: Any) -> NamedNode | None:
        return self.spellings.get(term, term).datatype if isinstance(term, Literal) else None

    def _compiled(self, pattern: Any, flags: Any = None) -> re.Pattern[str] | None:
        compiled = java_pattern(pattern.value, flags.value if flags else "")
        if isinstance(compiled, str):
            self.failures[:] = [f"cannot use the regular expression {pattern.value!r}: {compiled}"]
            return None
        return compiled


def spellings_of(terms: Iterable[Any]) -> dict[Literal, Literal]:
    """For each literal that a store respells, its spelling there and as it was given."""
    typed = {each for each in terms if isinstance(each, Literal) and not _is_text(each)}
    given: dict[Any, Literal] = {BlankNode(): each for each in typed}
    store = Store()
    store.extend(Quad(node, NamedNode(NAMESPACE), each) for node, each in given.items())
    pairs: Iterable[Any] = ((quad.object, given[quad.subject]) for quad in store)
    return dict(sorted((pair for pair in pairs if pair[0] != pair[1]), key=str))


def _is_text(term: Any) -> bool:
    return isinstance(term, Literal) and term.datatype in _STRINGS


@cache
def java_pattern(pattern: str, flags: str = "") -> re.Pattern[str] | str:
    r"""A regular expression of Java's, compiled, or else why it cannot be.

    >>> java_pattern(r"(?!the)\p{Lower}+\Q.\E").findall("the.")
    ['he.']
    """
    try:
        options = re.NOFLAG
        for flag in flags:
            options |= _FLAGS[flag]
        return re.compile(re.escape(pattern) if "q" in flags else _translated(pattern), options)
    except KeyError as error:
        return f"unknown flag {error}"
    except re.error as error:
        return error.msg


def _translated(pattern: str) -> str:
    parts, in_class = [], False
    for token in _JAVA_TOKEN.findall(pattern):
        if in_class and (token[0] == "[" or token == "&&"):
            raise re.error("a class within a class is not supported")
        if token[0] == "[" or token == "]":
            in_class = token != "]"
        elif token.startswith(r"\Q"):
            token = re.escape(token[2:].removesuffix(r"\E"))
        elif token[0] == "\\" and token[1:].lower() in _SHORTHANDS:
            ranges = _ranges(_SHORTHANDS[token[1].lower()], token[1].isupper())
            token = ranges if in_class else f"[{ranges}]"
        elif token.startswith(r"\x{"):
            token = rf"\U{token[3:-1]:0>8}"
        elif token.lower().startswith(r"\p{"):
            ranges = _ranges(token[3:-1], token[1] == "P")
            token = ranges if in_class else f"[{ranges}]"
        parts.append({"(?<": "(?P<", r"\z": r"\Z", r"\Z": r"(?=\n?\Z)"}.get(token, token))
    return "".join(parts)


@cache
def _ranges(name: str, negated: bool) -> str:
    """The members of a POSIX class or a Unicode category, as they stand between brackets."""
    if name in _POSIX:
        members = re.compile(f"[{_POSIX[name]}]")
        codes = [code for code in range(128) if members.match(chr(code))]
    else:
        category = name.removeprefix("Is")
        every = range(sys.maxunicode + 1)
        codes = [code for code in every if unicodedata.category(chr(code)).startswith(category)]
    if not codes:
        raise re.error(f"the class {name} is not supported")
    edges = {*codes} ^ {code + 1 for code in codes}  # where a run of members starts or has ended
    if negated:
        edges ^= {0, sys.maxunicode + 1}
    runs = zip(sorted(edges)[::2], sorted(edges)[1::2], strict=True)
    return "".join(rf"\U{start:08x}-\U{end - 1:08x}" for start, end in runs)
