"""A `robot verify` query as a check: each row that it selects is a finding."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Protocol

from ontologic.loading.source import read_text
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check
from ontologic.support.plugins import Adapters


class SelectQuery(Protocol):
    """A parsed query, whose rows have a value for each of its variables."""

    variables: list[str]

    def rows(self, ontology: Ontology) -> Iterable[Sequence[str]]: ...


class QueryLanguage(Protocol):
    def parse(self, text: str, file: str) -> SelectQuery: ...


QUERY_LANGUAGES = Adapters[QueryLanguage]("queries")


def sparql_check(path: Path) -> Check:
    """The check of a query file, named after it."""
    query = QUERY_LANGUAGES.new("sparql").parse(read_text(path), str(path))
    names = tuple(f"Column{number}" for number in range(len(query.variables)))
    others = [f"{shown} = {{{name}}}" for shown, name in zip(query.variables, names, strict=True)][
        1:
    ]
    return Check(
        id=re.sub(r"[^a-z0-9]+", "-", path.stem.lower()).strip("-") or "query",
        severity="error",
        message="{Column0}" + (": " + ", ".join(others) if others else " is selected by the query"),
        parameters=names,
        rows=query.rows,
        identity=names,
        file=str(path),
    )
