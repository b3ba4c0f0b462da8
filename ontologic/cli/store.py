"""`ontologic store`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Files
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.text import printable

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
        bool, typer.Option("--inferred", help="Store the classified hierarchy as is-a.")
    ] = False,
    *,
    setup: "Setup",
) -> None:
    """Write an ontology to SQLite, DuckDB or PostgreSQL, in one transaction.

    --database is sqlite:///FILE, duckdb:///FILE, postgresql://USER@HOST/NAME or a path.
    Without it, go.obo is written to go.sqlite in the current folder.
    """
    loading, running = setup.loading, setup.options
    from ontologic.loading.load import load_files
    from ontologic.services.queries.store import StoreOptions, sql_store

    files = setup.inputs(files)
    database = _named_after(files[0]) if running.database is None else running.database
    store, options = sql_store(), StoreOptions(database, index, replace, inferred)
    store.check(options)
    stored = store.write(load_files(files, loading, running.monitor), options, running)
    print(
        f"{printable(stored.database)}: {stored.concepts:,} concepts, "
        f"{stored.relationships:,} relationships, {stored.index_rows:,} index rows ({index})"
    )


def _named_after(file: str) -> str:
    path = Path(file).absolute()
    if "://" in file or file == "-":
        raise UsageError("say where to write the store: --database URL")
    name = path.stem if path.suffix in (".gz", ".bz2", ".xz") else path.name
    return f"{Path(name).stem}.sqlite"
