"""Opens a database, importing only the driver that it needs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from ontologic.support.errors import InputError, UsageError

from .connection import Database
from .location import Location, locate


@contextmanager
def open_database(
    where: str | Location,
    *,
    read_only: bool = False,
    jobs: int | None = None,
    max_memory: int | None = None,
) -> Iterator[Database]:
    """A connection that closes with the block.

    A missing file is created unless `read_only`. Only DuckDB takes `jobs` and `max_memory`.
    """
    location = locate(where) if isinstance(where, str) else where
    if read_only and location.kind != "postgres" and not os.path.exists(location.target):
        raise InputError("no such file", location.target)
    database: Database
    if location.kind == "sqlite":
        from .sqlite import SQLite

        database = SQLite(location, read_only)
    elif location.kind == "duckdb":
        from .duckdb import DuckDB

        database = DuckDB(location, read_only, jobs, max_memory)
    else:
        try:
            from .postgres import Postgres
        except ImportError:
            raise UsageError("PostgreSQL needs: pip install 'ontologic[postgres]'") from None
        database = Postgres(location, read_only)
    try:
        yield database
    finally:
        database.close()
