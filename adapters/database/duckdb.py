"""DuckDB, kept off the network and out of the working folder."""

import json
import os
from collections.abc import Sequence
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import numpy as np
from numpy.typing import NDArray

from .connection import Column, Database
from .location import Location

_ROWS_A_BATCH = 200_000


class DuckDB(Database):
    """A connection to a DuckDB file, or to a private database that spills to a temporary folder."""

    _driver_error = duckdb.Error

    def __init__(
        self, location: Location, read_only: bool, jobs: int | None, max_memory: int | None
    ) -> None:
        super().__init__(location)
        settings: dict[str, Any] = {
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
        }
        if jobs:
            settings["threads"] = jobs
        if max_memory:
            settings["memory_limit"] = f"{max_memory}B"
        self._spill = None if location.target else TemporaryDirectory(prefix="ontologic-duckdb-")
        if self._spill:
            settings["temp_directory"] = self._spill.name
        # An absolute path cannot be taken for a service's address, as `md:name` would be.
        path = os.path.abspath(location.target) if location.target else ":memory:"
        with self._own_errors():
            self._connection = duckdb.connect(path, read_only, settings)
        self.execute("SET enable_progress_bar = false")
        self.execute("SET enable_external_access = false")  # a view in a file might read others

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> int:
        match self.rows(sql, parameters):
            case [(int(count),)]:
                return count
        return 0

    def integers(self, sql: str, width: int) -> NDArray[np.int64]:
        with self._own_errors():
            columns = self._connection.execute(sql).fetchnumpy().values()
        return np.stack(list(columns), axis=1).astype(np.int64, copy=False)

    def tables(self) -> set[str]:
        found = self.rows(
            "SELECT lower(table_name) FROM information_schema.tables "
            "WHERE table_schema = current_schema() AND table_catalog = current_database()"
        )
        return {name for (name,) in found}

    def close(self) -> None:
        super().close()
        if self._spill:
            self._spill.cleanup()

    def _load(self, table: str, columns: Sequence[Column]) -> None:
        arrays = [each for each in columns if isinstance(each, np.ndarray)]
        if len(arrays) == len(columns) and all(each.dtype.kind == "i" for each in arrays):
            named = {f"c{at}": np.ascontiguousarray(each) for at, each in enumerate(arrays)}
            self._connection.register("ontologic_arrays", named)
            self._connection.execute(f"INSERT INTO {table} SELECT * FROM ontologic_arrays")
            self._connection.unregister("ontologic_arrays")
            return
        # Binding Python objects one by one is slow, so each column travels as one JSON text.
        lists = ", ".join(["unnest(from_json(?, '[\"VARCHAR\"]'))"] * len(columns))
        for start in range(0, len(columns[0]), _ROWS_A_BATCH):
            batch = [each[start : start + _ROWS_A_BATCH] for each in columns]
            texts = [json.dumps(b.tolist() if isinstance(b, np.ndarray) else b) for b in batch]
            self._connection.execute(f"INSERT INTO {table} SELECT {lists}", texts)

    def _is_exhausted(self, error: Exception) -> bool:
        return isinstance(error, duckdb.OutOfMemoryException) or "No space left" in str(error)

    def _is_control_c(self, error: Exception) -> bool:
        return isinstance(error, RuntimeError) and "interrupted" in str(error)
