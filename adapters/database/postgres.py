"""PostgreSQL, through psycopg."""

import os
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import psycopg
from numpy.typing import NDArray

from .connection import Column, Database, as_rows
from .location import Location

_CONNECT_SECONDS = 15


class Postgres(Database):
    """A connection to a PostgreSQL server."""

    _driver_error = psycopg.Error

    def __init__(self, location: Location, read_only: bool) -> None:
        super().__init__(location)
        timeout: dict[str, Any] = {}
        if "connect_timeout" not in location.target and "PGCONNECT_TIMEOUT" not in os.environ:
            timeout["connect_timeout"] = _CONNECT_SECONDS
        with self._own_errors():
            self._connection = psycopg.connect(
                location.target,
                autocommit=True,
                prepare_threshold=None,
                client_encoding="UTF8",
                **timeout,
            )
        # Where the server can, it stops working for a client that was killed.
        with suppress(psycopg.Error):
            self._connection.execute("SET client_connection_check_interval = 1000")
        if read_only:
            self.execute("SET default_transaction_read_only = on")

    def integers(self, sql: str, width: int) -> NDArray[np.int64]:
        text = bytearray()
        with self._own_errors(), self._connection.cursor().copy(f"COPY ({sql}) TO STDOUT") as copy:
            for block in copy:
                text += block
        return np.fromstring(text.decode(), np.int64, sep=" ").reshape(-1, width)

    def interrupt(self) -> None:
        with suppress(psycopg.Error):
            self._connection.cancel_safe()

    def tables(self) -> set[str]:
        found = self.rows(
            "SELECT lower(table_name) FROM information_schema.tables "
            "WHERE table_schema = current_schema()"
        )
        return {name for (name,) in found}

    def _cursor(self, sql: str, parameters: Sequence[object]) -> Any:
        if not parameters:
            return self._connection.execute(sql)
        return self._connection.execute(sql.replace("%", "%%").replace("?", "%s"), parameters)

    def _load(self, table: str, columns: Sequence[Column]) -> None:
        with self._connection.cursor().copy(f"COPY {table} FROM STDIN") as copy:
            for row in as_rows(columns):
                copy.write_row(row)

    def _is_exhausted(self, error: Exception) -> bool:
        return str(getattr(error, "sqlstate", "")).startswith("53")
