"""`ontologic rules translate`: the statements that another engine would run."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ontologic.cli.options import Output
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output
from ontologic.support.plugins import adapter


class Target(StrEnum):
    sql = "sql"
    sparql = "sparql"
    pydatalog = "pydatalog"


# The first of each is its default.
_DIALECTS = {
    Target.sql: ("duckdb", "sqlite", "postgres"),
    Target.sparql: ("oxigraph", "rdflib"),
    Target.pydatalog: ("pydatalog",),
}


def translate(
    what: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WHAT...]", help="Check ids, predicates or rule files."),
    ] = None,
    *,
    to: Annotated[Target, typer.Option(help="The language.")],
    dialect: Annotated[
        str | None, typer.Option(help="sql: duckdb, sqlite, postgres. sparql: oxigraph, rdflib.")
    ] = None,
    rules: Annotated[list[Path] | None, typer.Option(help="A rule file or folder.")] = None,
    show: Annotated[list[str] | None, typer.Option(help="A predicate to translate.")] = None,
    output: Output = None,
) -> None:
    """Print rules as the SQL, SPARQL or pyDatalog that an engine would run.

    With no check or predicate named, all that the rule files define is translated.
    """
    from ontologic.datalog.language.library import library_checks
    from ontologic.datalog.language.stratification import require_stratified
    from ontologic.knowledge.rules import link, read_rule_files
    from ontologic.services.benchmark.workloads import program_and_outputs

    dialect = dialect or _DIALECTS[to][0]
    if dialect not in _DIALECTS[to]:
        raise UsageError(f"--to {to} takes --dialect {' or '.join(_DIALECTS[to])}")
    paths = [each for each in what or () if each.endswith(".lp") or "/" in each]
    names = [each for each in what or () if each not in paths] + (show or [])
    texts = read_rule_files([*paths, *(rules or ())])
    if not names and not texts:
        raise UsageError("name a check, a predicate or a rule file to translate")

    check_files = [file for check, file in library_checks().items() if check in names]
    linked = link(texts=texts, library_files=check_files)
    written = {inner: name for name, inner in linked.own_names.items()}
    checks = {h.get("check"): written.get(h.predicate, h.predicate) for h in linked.headers}
    program, outputs = program_and_outputs(texts, [checks.get(name, name) for name in names])
    program = program.needed_for(outputs)

    engine = dialect if to == Target.sql else to.value
    require_stratified(program, engine)
    listing = adapter("engines", engine).translate(program, outputs, RunOptions(database=dialect))
    with text_output(output) as stream:
        stream.write(listing)
