"""A fast path for N-Triples as tools write them: one triple a line, with single spaces."""

import re
from collections.abc import Generator, Iterable
from json import JSONDecoder

from ontologic.ontology.model import STRING
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.prefixes import Prefixes

from .graph import Row, Term

_IRI = re.compile(r"<([A-Za-z][A-Za-z0-9+.-]*:[^<>\\\s]*+)>")
_BLANK = re.compile(r"_:\w[\w-]*+")
_LANGUAGE = re.compile(r"@[A-Za-z]+(-[A-Za-z0-9]+)*")
_SURROGATE = re.compile(r"\\u[Dd][89A-Fa-f]")
_leading_string = JSONDecoder(strict=False).raw_decode  # JSON has N-Triples' common escapes


def leading_triples(lines: Iterable[str], prefixes: Prefixes) -> Generator[Row, None, int | None]:
    """The triples of the lines that the fast path can read.

    Returns the number of the first line that needs the full parser, if any does.
    """
    names = _Resources(prefixes)
    for number, line in enumerate(lines, 1):
        if not line or line[0] == "#":
            if "\r" in line:
                return number
            continue
        try:
            subject, predicate, rest = line.split(" ", 2)
            if rest[-2:] != " ." or predicate[0] != "<":
                return number
            value = _literal(rest[:-2], names) if rest[0] == '"' else names[rest[:-2]]
            row = names[subject], names[predicate], value, number
        except (ValueError, IndexError):
            return number
        yield row
    return None


class _Resources(dict[str, str]):
    """The name of each IRI or blank node. Any other token raises ValueError."""

    def __init__(self, prefixes: Prefixes) -> None:
        self.contract = prefixes.contract

    def __missing__(self, token: str) -> str:
        if _BLANK.fullmatch(token):
            name = token
        elif iri := _IRI.fullmatch(token):
            name = self.contract(iri[1])
        else:
            raise ValueError(token)
        self[token] = name
        return name


def _literal(token: str, names: _Resources) -> Term:
    text, end = _leading_string(token)
    suffix = token[end:]
    if _SURROGATE.search(token):
        raise ValueError(token)
    if suffix.startswith("^^<"):
        return literal(text, names[suffix[2:]])
    if suffix and not _LANGUAGE.fullmatch(suffix):
        raise ValueError(token)
    return literal(text, suffix or STRING)
