"""A fast path for N-Triples as tools write them: one triple a line, with single spaces."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, compress, repeat
from json import JSONDecoder

import numpy as np

from ontologic.ontology.model import STRING
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import InputError

from ..arrays import Numbering, openings_of_lines
from ..unusual import Unusual, require
from .columns import Term, Triples

_IRI = r"<[A-Za-z][A-Za-z0-9+.-]*+:[^<>\\\s]*+>"
_TOKENS = re.compile(rf'(?:(?:_:\w[\w-]*+|{_IRI}|".*+)\n)*+')
_SUFFIX = re.compile(rf"\^\^({_IRI})|@[A-Za-z]+(?:-[A-Za-z0-9]+)*|")
_SURROGATE = re.compile(r"\\u[Dd][89A-Fa-f]")
_leading_string = JSONDecoder(strict=False).raw_decode  # JSON has N-Triples' common escapes


def usual_ntriples(blocks: Iterable[str], prefixes: Prefixes) -> Triples:
    """The triples in some blocks of whole lines. Raises Unusual."""
    tokens = Numbering[str]()
    numbered, is_triple = [np.empty(0, np.int32)], [np.zeros(1, np.bool_)]
    for block in blocks:
        require("\r" not in block)
        lines = block.split("\n")[:-1]
        is_triple.append(openings_of_lines(block, ["\n", "#"])[:-1] < 0)
        lines = list(compress(lines, is_triple[-1].tolist()))
        require(all(map(str.endswith, lines, repeat(" ."))))
        bodies = map(str.removesuffix, lines, repeat(" ."))
        fields = list(chain.from_iterable(map(str.split, bodies, repeat(" "), repeat(2))))
        require(len(fields) == 3 * len(lines))
        numbered.append(tokens.of(fields))
    triples = np.concatenate(numbered).reshape(-1, 3)
    require(_TOKENS.fullmatch("\n".join([*tokens, ""])) is not None)
    initials = np.array([token[0] for token in tokens], "U1")
    require((initials[triples[:, 0]] != '"') & (initials[triples[:, 1]] == "<"))
    terms = [token if token[0] == "_" else _term(token, prefixes) for token in tokens]
    return Triples.of_terms(terms, triples, np.flatnonzero(np.concatenate(is_triple)))


def _term(token: str, prefixes: Prefixes) -> Term:
    if token[0] == "<":
        return prefixes.contract(token[1:-1])
    with suppress(ValueError, InputError):
        text, end = _leading_string(token)
        if (suffix := _SUFFIX.fullmatch(token, end)) and not _SURROGATE.search(token):
            kind = prefixes.contract(suffix[1][1:-1]) if suffix[1] else suffix[0]
            return literal(text, kind or STRING)
    raise Unusual
