"""A fast path for N-Triples as tools write them: one triple a line, with single spaces."""

import re
from collections.abc import Iterable
from contextlib import suppress
from json import JSONDecoder
from typing import Any

import numpy as np

from ontologic.ontology.model import STRING
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.arrays import Numbering, Numbers
from ontologic.support.errors import InputError

from ..unusual import Unusual, require
from .columns import Term, Triples

# A line with no triple, a triple, or else all that is left.
_LINE = re.compile(r"(?:#.*+)?\n|([^ ]*+) ([^ ]*+) (.*) \.\n|((?s:.+))")
_IRI = r"<[A-Za-z][A-Za-z0-9+.-]*+:[^<>\\\s]*+>"
_TOKENS = re.compile(rf'(?:(?:_:(?a:\w[\w-]*+)|{_IRI}|".*+)\n)*+')
_SUFFIX = re.compile(rf"\^\^({_IRI})|@[A-Za-z]+(?:-[A-Za-z0-9]+)*|")
_SURROGATE = re.compile(r"\\u[Dd][89A-Fa-f]")
_leading_string = JSONDecoder(strict=False).raw_decode  # JSON has N-Triples' common escapes


def usual_ntriples(blocks: Iterable[str], prefixes: Prefixes) -> Triples:
    """The triples in some blocks of whole lines. Raises Unusual."""
    tokens = Numbering[Any](None)
    numbered: list[Numbers] = [np.empty((3, 0), np.int32)]
    for block in blocks:
        parts = _LINE.split(block)
        require("\r" not in block and parts[-2] is None)
        numbered.append(np.array([tokens.of(parts[at::5]) for at in (1, 2, 3)]))
    by_line = np.hstack(numbered).T
    lines = np.flatnonzero(by_line[:, 0])
    triples, distinct = by_line[lines] - 1, list(tokens)[1:]
    joined = "\n".join([*distinct, ""])
    require(joined.count("\n") == len(distinct) and _TOKENS.fullmatch(joined) is not None)
    initials = np.array(distinct, "U1")
    require((initials[triples[:, 0]] != '"') & (initials[triples[:, 1]] == "<"))
    terms = [token if token[0] == "_" else _term(token, prefixes) for token in distinct]
    return Triples.of_terms(terms, triples, lines + 1)


def _term(token: str, prefixes: Prefixes) -> Term:
    if token[0] == "<":
        return prefixes.contract(token[1:-1])
    with suppress(ValueError, InputError):
        text, end = _leading_string(token)
        if (suffix := _SUFFIX.fullmatch(token, end)) and not _SURROGATE.search(token):
            kind = prefixes.contract(suffix[1][1:-1]) if suffix[1] else suffix[0]
            return literal(text, kind or STRING)
    raise Unusual
