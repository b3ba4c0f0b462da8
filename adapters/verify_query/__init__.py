"""Users' own SPARQL SELECT queries, run on the ontology's RDF form as `robot verify` does."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import pyoxigraph

from ontologic.ontology.model import Ontology
from ontologic.ontology.prefixes import WELL_KNOWN
from ontologic.support.errors import InputError

from .dialect import code_of, with_aliases_expanded, with_functions
from .functions import NAMESPACE, Functions, spellings_of
from .graph import turtle_of

_MAX_OWNER_DEPTH = 1000
# Where the OWL API leaves the standard mapping to RDF.
_RESPELLING = f"""
PREFIX owl: <{WELL_KNOWN["owl"]}>
DELETE {{ ?group owl:members ?list }} INSERT {{ ?group owl:distinctMembers ?list }}
WHERE {{ ?group a owl:AllDifferent ; owl:members ?list }}
"""


class _Graph(NamedTuple):
    store: pyoxigraph.Store
    spellings: dict[pyoxigraph.Literal, pyoxigraph.Literal]


_graphs = WeakKeyDictionary[Ontology, dict[bool, _Graph]]()


class SparqlQueries:
    """The adapter that turns SPARQL files into checks."""

    def parse(self, text: str, file: str) -> "Query":
        """The query in a text. Errors name the file."""
        return Query(text, file)


class Query:
    """A valid SELECT query that reads nothing but the ontology."""

    def __init__(self, text: str, file: str) -> None:
        code = code_of(text)
        if remote := re.search(r"service(?![\w-]*:\s*[^\s{])|\\u", code, re.IGNORECASE):
            line = code.count("\n", 0, remote.start()) + 1
            raise InputError("SERVICE is refused: a check reads only the ontology", file, line)
        self.text, self.file = text, file
        self.variables = [each.value for each in self._solve(pyoxigraph.Store(), {}).variables]
        if not self.variables:
            raise InputError("the query selects no variable", file)
        self.text = with_aliases_expanded(text)

    def _solve(
        self, store: pyoxigraph.Store, functions: dict[str, Callable[..., Any]]
    ) -> pyoxigraph.QuerySolutions:
        """Runs the query with some of SPARQL's functions, by keyword, replaced."""
        text = with_functions(self.text, functions)
        named = {pyoxigraph.NamedNode(NAMESPACE + key): each for key, each in functions.items()}
        try:
            base = Path(self.file).absolute().as_uri()
            solutions = store.query(text, base_iri=base, custom_functions=named)
        except (SyntaxError, RuntimeError) as error:
            line = re.search(r"at (\d+):\d+", str(error))
            cause = f"not a valid SPARQL query: {str(error)[:200]}"
            raise InputError(cause, self.file, int(line[1]) if line else None) from None
        if not isinstance(solutions, pyoxigraph.QuerySolutions):
            raise InputError("a check must be a SELECT query", self.file)
        return solutions

    def rows(self, ontology: Ontology, with_imports: bool = False) -> Iterator[list[str]]:
        """The solutions, as text. A blank node in the first column gives way to its named owner."""
        store, spellings = _graph_of(ontology, with_imports)
        functions = Functions(spellings)
        for solution in self._solve(store, functions.by_keyword()):
            subject, *others = (spellings.get(term, term) for term in solution)
            yield [_text(term, ontology) for term in (_owner(subject, store), *others)]
        if functions.failures:
            raise InputError(functions.failures[0], self.file)


def _graph_of(ontology: Ontology, with_imports: bool) -> _Graph:
    graphs = _graphs.setdefault(ontology, {})
    if with_imports not in graphs:
        turtle, store = turtle_of(ontology, with_imports), pyoxigraph.Store()
        store.load(turtle, pyoxigraph.RdfFormat.TURTLE, lenient=True)
        store.update(_RESPELLING)
        lines = (each for each in turtle.split(b"\n") if b'"^^' in each or each.startswith(b"@"))
        typed = pyoxigraph.parse(b"\n".join(lines), pyoxigraph.RdfFormat.TURTLE, lenient=True)
        graphs[with_imports] = _Graph(store, spellings_of(quad.object for quad in typed))
    return graphs[with_imports]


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
