"""Users' own SPARQL SELECT queries, run on the ontology's RDF form as `robot verify` does."""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any
from weakref import WeakKeyDictionary

import pyoxigraph

from ontologic.ontology.model import Ontology
from ontologic.support.errors import InputError

from .writers.turtle import TurtleWriter

_NOT_KEYWORDS = re.compile(
    r'"""(?:\\.|[^\\])*?"""|\'\'\'(?:\\.|[^\\])*?\'\'\'|"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\''
    r"|<[^<>\"{}|^`\\\s]*>|#[^\r\n]*|[?$]\w+|(?<=:)[\w-]+"
)
_MAX_OWNER_DEPTH = 1000
_stores = WeakKeyDictionary[Ontology, pyoxigraph.Store]()


class SparqlQueries:
    """The adapter that turns SPARQL files into checks."""

    def parse(self, text: str, file: str) -> "Query":
        """The query in a text. Errors name the file."""
        return Query(text, file)


class Query:
    """A valid SELECT query that reads nothing but the ontology."""

    def __init__(self, text: str, file: str) -> None:
        code = _NOT_KEYWORDS.sub(lambda found: re.sub(".", " ", found[0]), text)
        if remote := re.search(r"service(?![\w-]*:\s*[^\s{])|\\u", code, re.IGNORECASE):
            line = code.count("\n", 0, remote.start()) + 1
            raise InputError("SERVICE is refused: a check reads only the ontology", file, line)
        self.text, self.file = text, file
        self.variables = [each.value for each in self._solve(pyoxigraph.Store()).variables]
        if not self.variables:
            raise InputError("the query selects no variable", file)

    def _solve(self, store: pyoxigraph.Store) -> pyoxigraph.QuerySolutions:
        try:
            solutions = store.query(self.text)
        except (SyntaxError, RuntimeError) as error:
            line = re.search(r"at (\d+):\d+", str(error))
            cause = f"not a valid SPARQL query: {str(error)[:200]}"
            raise InputError(cause, self.file, int(line[1]) if line else None) from None
        if not isinstance(solutions, pyoxigraph.QuerySolutions):
            raise InputError("a check must be a SELECT query", self.file)
        return solutions

    def rows(self, ontology: Ontology) -> Iterator[list[str]]:
        """The solutions, as text. A blank node in the first column gives way to its named owner."""
        store = _store_of(ontology)
        for solution in self._solve(store):
            subject, *others = solution
            yield [_text(term, ontology) for term in (_owner(subject, store), *others)]


def _store_of(ontology: Ontology) -> pyoxigraph.Store:
    if ontology not in _stores:
        turtle, store = BytesIO(), pyoxigraph.Store()
        TurtleWriter().write(ontology, turtle)
        store.load(turtle.getvalue(), pyoxigraph.RdfFormat.TURTLE, lenient=True)
        _stores[ontology] = store
    return _stores[ontology]


def _owner(term: Any, store: pyoxigraph.Store) -> Any:
    """For a blank node, the named term whose axiom it is part of."""
    source = pyoxigraph.NamedNode("http://www.w3.org/2002/07/owl#annotatedSource")
    for _ in range(_MAX_OWNER_DEPTH):
        if not isinstance(term, pyoxigraph.BlankNode):
            break
        holders: list[Any] = [quad.object for quad in store.quads_for_pattern(term, source, None)]
        holders += [quad.subject for quad in store.quads_for_pattern(None, None, term)]
        if not holders:
            break
        term = min(holders, key=lambda each: isinstance(each, pyoxigraph.BlankNode))
    return term


def _text(term: Any, ontology: Ontology) -> str:
    if isinstance(term, pyoxigraph.NamedNode):
        return ontology.prefixes.contract(term.value)
    if isinstance(term, pyoxigraph.BlankNode):
        return "(an expression)"
    return "" if term is None else str(getattr(term, "value", term))
