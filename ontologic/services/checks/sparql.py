"""A `robot verify` query as a check: each row that it selects is a finding."""

import re
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol

from ontologic.loading.source import read_text
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check
from ontologic.support.plugins import Adapters


class SelectQuery(Protocol):
    """A parsed query, whose rows have a value for each of its variables."""

    variables: list[str]

    def rows(self, ontology: Ontology, with_imports: bool = False) -> Iterable[Sequence[str]]: ...


class QueryLanguage(Protocol):
    def parse(self, text: str, file: str) -> SelectQuery: ...


QUERY_LANGUAGES = Adapters[QueryLanguage]("queries")


def query_id(path: Path) -> str:
    return re.sub(r"[^a-z0-9]+", "-", path.stem.lower()).strip("-") or "query"


def sparql_check(path: Path, with_imports: bool = False, in_profile: bool = False) -> Check:
    """The check of a query file, named after it.

    Every row counts, except that `robot report` holds a profile's `?entity` to the base IRIs.
    """
    query = QUERY_LANGUAGES.new("sparql").parse(read_text(path), str(path))
    columns = {shown: f"Column{number}" for number, shown in enumerate(query.variables)}
    names = tuple(columns.values())
    others = [f"{shown} = {{{name}}}" for shown, name in columns.items()][1:]
    about = (columns["entity"],) if in_profile and "entity" in columns else ()
    return Check(
        id=query_id(path),
        severity="error",
        message="{Column0}" + (": " + ", ".join(others) if others else " is selected by the query"),
        parameters=names,
        rows=partial(query.rows, with_imports=True) if with_imports else query.rows,
        identity=names,
        about=about or names,
        always_own=not about,
        file=str(path),
    )
