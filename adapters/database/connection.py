"""What the three databases have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.support.errors import InputError, OntologicError, ResourceError

from .location import Location

Column: TypeAlias = NDArray[Any] | Sequence[int | str | None]


class Database(ABC):
    """One connection. Outside `transaction`, each statement commits. Parameters are `?`.

    A driver's errors come as ResourceError or InputError, and Ctrl-C as KeyboardInterrupt.
    """

    _driver_error: type[Exception]

    def __init__(self, location: Location) -> None:
        self.location, self.kind = location, location.kind
        self._connection: Any = None

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> int:
        """Run one statement. For an INSERT, gives the number of rows that it added."""
        with self._own_errors():
            return int(self._cursor(sql, parameters).rowcount)

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[tuple[Any, ...]]:
        with self._own_errors():
            return list(self._cursor(sql, parameters).fetchall())

    def integers(self, sql: str, width: int) -> NDArray[np.int64]:
        """A result of whole numbers with no NULL, as an array of shape (rows, width)."""
        with self._own_errors():
            cells = chain.from_iterable(self._cursor(sql, ()))
            return np.fromiter(cells, np.int64).reshape(-1, width)

    def load(self, table: str, columns: Sequence[Column]) -> None:
        """Append rows in bulk, given as one array or list for each column of the table.

        `table` is put into SQL as it is. The values never are.
        """
        if len(columns[0]):
            with self._own_errors():
                self._load(table, columns)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All of the block or none of it, changes to the schema included."""
        self.execute("BEGIN")
        try:
            yield
        except BaseException:
            with suppress(OntologicError):
                self.execute("ROLLBACK")
            raise
        self.execute("COMMIT")

    def close(self) -> None:
        self._connection.close()

    def interrupt(self) -> None:
        """Make the running statement fail. Called from another thread."""
        self._connection.interrupt()

    @abstractmethod
    def tables(self) -> set[str]:
        """The names of the tables and views in the default schema, in lower case."""

    @abstractmethod
    def _load(self, table: str, columns: Sequence[Column]) -> None: ...

    @abstractmethod
    def _is_exhausted(self, error: Exception) -> bool:
        """Whether the database ran out of memory or disk."""

    def _is_control_c(self, error: Exception) -> bool:
        """Whether the driver has turned a KeyboardInterrupt into this."""
        return False

    def _cursor(self, sql: str, parameters: Sequence[object]) -> Any:
        return self._connection.execute(sql, parameters)

    @contextmanager
    def _own_errors(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            if self._is_control_c(error):
                raise KeyboardInterrupt from None
            if not isinstance(error, self._driver_error | UnicodeError):
                raise
            first_line = self.location.without_passwords(str(error)).strip().partition("\n")[0]
            if self._is_exhausted(error):
                raise ResourceError(f"{self.location}: {first_line}") from None
            raise InputError(first_line, str(self.location)) from None


def as_rows(columns: Sequence[Column]) -> Iterator[tuple[Any, ...]]:
    plain = [each.tolist() if isinstance(each, np.ndarray) else each for each in columns]
    return zip(*plain, strict=True)
