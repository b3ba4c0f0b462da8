"""`ontologic rules translate`"""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import RULES
from ontologic.cli.options import Output, Rules
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.files import text_output

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

Language = StrEnum("Language", ["sql", "sparql", "pydatalog"])


@with_setup(loads=False, runs=False)
def translate(
    what: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WHAT...]", help="Check ids, predicates or rule files."),
    ] = None,
    *,
    to: Annotated[Language, typer.Option(help="The language.")],
    dialect: Annotated[
        str | None, typer.Option(help="sql: duckdb, sqlite, postgres. sparql: oxigraph, rdflib.")
    ] = None,
    rules: Rules = None,
    show: Annotated[
        list[str] | None, typer.Option(help="A predicate to translate.", rich_help_panel=RULES)
    ] = None,
    output: Output = None,
    setup: "Setup",
) -> None:
    """Print rules as the SQL, SPARQL or pyDatalog that an engine would run.

    With no check or predicate named, all that the rule files define is translated.
    """
    from ontologic.services.queries import translation

    language = choose_format(None, output, [to.value])
    paths = [each for each in what or () if each.endswith(".lp") or "/" in each]
    names = [each for each in what or () if each not in paths] + (show or [])
    listing = translation.translate(setup, names, paths + (rules or []), language, dialect)
    with text_output(output) as stream:
        stream.write(listing)
