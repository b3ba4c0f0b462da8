"""Opens a store for reading, if it is one and its format is ours."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from tempfile import TemporaryDirectory
from typing import Any

from ontologic.loading.source import Source
from ontologic.support.errors import InputError
from ontologic.support.files import note_input

from ..database import Database, Location, locate, open_database
from .marks import file_kind
from .schema import FORMAT_VERSION, SETTINGS

Settings = dict[str, Any]
_MARK_BYTES = 20
_MALFORMED = (AttributeError, LookupError, RecursionError, TypeError, ValueError)


@contextmanager
def open_store(source: Source) -> Iterator[tuple[Database, Settings]]:
    """A store's database, read-only, and its settings.

    All reads are in one transaction, so a writer cannot change the store between them.
    """
    with _located(source) as location:
        note_input(location.target)  # the file behind a sqlite:/// or duckdb:/// URL
        refuse_other_file(location)
        with open_database(location, read_only=True) as database, database.transaction():
            if not source.is_url:
                database.location = replace(location, target=source.name)
            name = str(database.location)
            if SETTINGS not in database.tables():
                raise InputError("this database holds no store; `ontologic store` writes one", name)
            require_known_version(database)
            try:
                stored = database.rows(f"SELECT name, value FROM {SETTINGS}")
                yield database, {key: json.loads(value) for key, value in stored}
            except _MALFORMED as error:
                raise InputError(f"the store is damaged: {error!r}", name) from error


def require_known_version(database: Database) -> None:
    found = database.rows(f"SELECT value FROM {SETTINGS} WHERE name = 'format_version'")
    version = str(found[0][0]) if found else ""
    if version == str(FORMAT_VERSION):
        return
    cause = f"the store is damaged: {SETTINGS} has no valid format_version"
    if version.isdecimal() and float(version) > FORMAT_VERSION:
        cause = (
            f"the store has format version {version}, and this ontologic knows only up to "
            f"{FORMAT_VERSION}; upgrade ontologic"
        )
    raise InputError(cause, str(database.location))


def refuse_other_file(location: Location) -> None:
    """Raises InputError if the file is not a database of the location's kind.

    DuckDB would open a CSV or JSON file as a database in memory.
    """
    path = location.target
    if location.kind == "postgres" or not os.path.exists(path):
        return
    if not os.path.isfile(path):
        raise InputError("not a regular file, so it cannot be a database", path)
    with open(path, "rb") as stream:
        start = stream.read(_MARK_BYTES)
    if start and (kind := file_kind(start)) != location.kind:
        cause = f"a {kind} database, not" if kind else "not"
        raise InputError(f"the file is {cause} a {location.kind} database", path)


@contextmanager
def _located(source: Source) -> Iterator[Location]:
    if source.is_url:
        yield locate(source.url)
        return
    kind = file_kind(source.start)
    if kind is None:
        raise InputError("the file is not a SQLite or DuckDB database", source.name)
    with source.open_raw() as stream:
        plain = file_kind(stream.read(_MARK_BYTES)) and source.content is None
    with source.open() as stream:
        if plain and source.path.is_file():
            yield Location(kind, str(source.path))
            return
        # A database is read from a real file, so a compressed or piped one needs a copy.
        with TemporaryDirectory(prefix="ontologic-store-") as folder:
            with open(os.path.join(folder, "unpacked"), "wb") as copy:
                shutil.copyfileobj(stream, copy)
            yield Location(kind, copy.name)
