"""SQLite, through the standard library."""

import sqlite3
from collections.abc import Sequence
from pathlib import Path

from .connection import Column, Database, as_rows
from .location import Location

_STEPS_BETWEEN_SIGNAL_CHECKS = 1_000_000


class SQLite(Database):
    """A connection to a SQLite file, or to a private database."""

    _driver_error = sqlite3.Error

    def __init__(self, location: Location, read_only: bool) -> None:
        super().__init__(location)
        self._interrupted = False
        uri = ""
        if location.target:
            # Not `ro`, which could not roll back the journal of a writer that was killed.
            uri = f"{Path(location.target).absolute().as_uri()}?mode={'rw' if read_only else 'rwc'}"
        with self._own_errors():
            self._connection = sqlite3.connect(uri, uri=True, isolation_level=None)
        # Python handles signals only while it runs, so it must run now and then.
        self._connection.set_progress_handler(lambda: 0, _STEPS_BETWEEN_SIGNAL_CHECKS)
        self.execute("PRAGMA trusted_schema = OFF")
        if read_only:
            self.execute("PRAGMA query_only = ON")

    def interrupt(self) -> None:
        self._interrupted = True
        super().interrupt()

    def tables(self) -> set[str]:
        found = self.rows("SELECT lower(name) FROM sqlite_master WHERE type IN ('table', 'view')")
        return {name for (name,) in found}

    def _load(self, table: str, columns: Sequence[Column]) -> None:
        marks = ", ".join("?" * len(columns))
        self._connection.executemany(f"INSERT INTO {table} VALUES ({marks})", as_rows(columns))

    def _is_exhausted(self, error: Exception) -> bool:
        return _code(error) in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_NOMEM, sqlite3.SQLITE_IOERR)

    def _is_control_c(self, error: Exception) -> bool:
        return _code(error) == sqlite3.SQLITE_INTERRUPT and not self._interrupted


def _code(error: Exception) -> int:
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF
