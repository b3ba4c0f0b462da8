"""A `robot verify` query as a check: each row that it selects is a finding."""

import re
from pathlib import Path

from ontologic.loading.source import read_text
from ontologic.services.checks.definition import Check
from ontologic.support.plugins import adapter


def sparql_check(path: Path) -> Check:
    query = adapter("queries", "sparql").parse(read_text(path), str(path))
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
