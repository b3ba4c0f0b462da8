"""Rewrites a query that was written for Jena, so that it means the same to Oxigraph."""

import re
from collections.abc import Container, Iterator

from pyoxigraph import Store

from .functions import NAMESPACE, java_pattern

_QUOTED = re.compile(
    r'"""(?:\\.|[^\\])*?"""|\'\'\'(?:\\.|[^\\])*?\'\'\'|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\''
    r"|<[^<>\"{}|^`\\\s]*>|#[^\r\n]*|(?P<variable>[?$]\w+)|(?<=:)(?:[\w-]|\\[^u])+"
)
_PLAIN_CALL = re.compile(
    r'\s*\(\s*(?:\?\w+|str\s*\(\s*\?\w+\s*\))\s*,\s*"(?P<pattern>[^"\\$]*)(?P<end>\$?)"\s*\)', re.I
)
_UNPORTABLE = re.compile(r"\(\?(?!:)|[*+?}]\+|--|~~")
_STRUCTURE = re.compile(r"[{}()]|[?$]\w+|\b(?:SELECT|AS|HAVING|ORDER|VALUES)\b(?!:)", re.I)


def code_of(query: str, with_variables: bool = False) -> str:
    """A query with spaces in place of its strings, names, comments and variables."""

    def blanked(found: re.Match[str]) -> str:
        return found[0] if with_variables and found["variable"] else re.sub(".", " ", found[0])

    return _QUOTED.sub(blanked, query)


def with_functions(query: str, keywords: Container[str]) -> str:
    """A query that calls our functions in place of some of SPARQL's."""
    for call in reversed([*re.finditer(r"(?<![\w:])\w+(?=\s*\()", code_of(query))]):
        keyword = call[0].upper()
        plain = _PLAIN_CALL.match(query, call.end()) if keyword == "REGEX" else None
        if plain and _is_portable(plain["pattern"]):  # Oxigraph's own is 20 times as fast
            if plain["end"]:  # Java's $ also matches before a last line break
                query = f"{query[: plain.start('end')]}\\n?{query[plain.start('end') :]}"
        elif keyword in keywords:
            query = f"{query[: call.start()]} <{NAMESPACE}{keyword}>{query[call.end() :]}"
    return query


def _is_portable(pattern: str) -> bool:
    """Whether a regular expression with no backslash is valid, and the same, in both engines."""
    if _UNPORTABLE.search(pattern) or isinstance(java_pattern(pattern), str):
        return False
    return bool(Store().query(f'ASK {{ FILTER isLiteral(REGEX("", "{pattern}")) }}'))


def with_aliases_expanded(query: str) -> str:
    """Jena lets HAVING use the variables of SELECT, which the standard leaves unbound there.

    >>> with_aliases_expanded("SELECT (COUNT(?x) AS ?n) { ?x ?y ?n0 } HAVING (?n > 1) ORDER BY ?n")
    'SELECT (COUNT(?x) AS ?n) { ?x ?y ?n0 } HAVING ((COUNT(?x) ) > 1) ORDER BY ?n'
    """
    for use, expression in reversed([*_aliases_in_having(query)]):
        query = f"{query[: use.start()]}({expression}){query[use.end() :]}"
    return query


def _aliases_in_having(query: str) -> Iterator[tuple[re.Match[str], str]]:
    """Each use of an alias, with the expression that it stands for. The query must be valid."""
    clauses = [""]  # the clause that we are in, at each depth of braces
    aliases: list[dict[str, str]] = [{}]
    opened: list[int] = []
    tokens = _STRUCTURE.finditer(code_of(query, with_variables=True))
    for token in tokens:
        word = token[0].upper()
        if word == "{":
            clauses.append("")
            aliases.append({})
        elif word == "}":
            del clauses[-1], aliases[-1]
        elif word == "(":
            opened.append(token.end())
        elif word == ")":
            opened.pop()
        elif word == "AS":
            name = next(tokens)[0][1:]
            if clauses[-1] == "SELECT":
                aliases[-1][name] = query[opened[-1] : token.start()]
        elif word[0] not in "?$":
            clauses[-1] = word
        elif clauses[-1] == "HAVING" and token[0][1:] in aliases[-1]:
            yield token, aliases[-1][token[0][1:]]
