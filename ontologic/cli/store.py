"""`ontologic store`"""

from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import RULES
from ontologic.cli.options import Files
from ontologic.cli.setup import with_setup

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_INDEXES = "How to index transitive relations: recursive, closure, addresses or intervals."


@with_setup()
def command(
    files: Files = None,
    index: Annotated[str, typer.Option(metavar="KIND", help=_INDEXES)] = "closure",
    replace: Annotated[
        bool, typer.Option("--replace", help="Replace the store that the database holds.")
    ] = False,
    inferred: Annotated[
        bool,
        typer.Option(
            "--inferred", help="Store the classified hierarchy as is-a.", rich_help_panel=RULES
        ),
    ] = False,
    *,
    setup: "Setup",
) -> None:
    """Write an ontology to SQLite, DuckDB or PostgreSQL, in one transaction.

    --database is sqlite:///FILE, duckdb:///FILE, postgresql://USER@HOST/NAME or a path.
    Without it, go.obo is written to go.sqlite in the current folder.
    """
    from ontologic.reports.store import write_stored
    from ontologic.services.queries.store import store_ontology

    write_stored(store_ontology(setup, files, index, replace, inferred), None)
