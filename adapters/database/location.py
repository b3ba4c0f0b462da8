"""Which database a URL or a path means."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias
from urllib.parse import unquote

from ontologic.support.errors import UsageError

Kind: TypeAlias = Literal["sqlite", "duckdb", "postgres"]

_FORMS = "sqlite:///FILE, duckdb:///FILE, postgresql://USER@HOST/NAME or a path"
# Greedy, since a password that was not escaped may itself hold `@` or `/`.
_USER_PASSWORD = re.compile(r"(?<=://)([^:/@]*):(.*)@", re.DOTALL)
_PASSWORD_PARAMETER = re.compile(r"(?<=password=)[^&]*", re.IGNORECASE)


@dataclass(frozen=True)
class Location:
    """The kind of a database, and where it is.

    `target` is a path or a server's URL. Without one, the database is private and temporary.
    """

    kind: Kind
    target: str = field(default="", repr=False)

    def __str__(self) -> str:
        if self.kind != "postgres":
            return self.target or self.kind
        return _USER_PASSWORD.sub(r"\1:***@", _PASSWORD_PARAMETER.sub("***", self.target))

    def without_passwords(self, message: str) -> str:
        """A driver's message, which may quote the URL or the pieces into which it cut it."""
        if self.kind != "postgres":
            return message
        message = message.replace(self.target, str(self))
        passwords = [found[2] for found in _USER_PASSWORD.finditer(self.target)]
        passwords += _PASSWORD_PARAMETER.findall(self.target)
        pieces = {piece for each in passwords for piece in (each, *re.split(r"[@/:?&=,]", each))}
        for piece in sorted(pieces | set(map(unquote, pieces)), key=len, reverse=True):
            if piece:
                message = re.sub(rf"(?<!\w){re.escape(piece)}(?!\w)", "***", message)
        return message


def locate(url: str) -> Location:
    """The database that a URL or a path names.

    A bare path is SQLite, unless the file is DuckDB's or its name ends in .duckdb.
    """
    scheme, separator, rest = url.partition("://")
    if not separator:
        if not url or "password=" in url.lower():
            raise UsageError(f"a database is given as {_FORMS}")
        return Location("duckdb" if _is_duckdb(Path(url)) else "sqlite", url)
    scheme = scheme.lower()
    if scheme in ("postgresql", "postgres"):
        return Location("postgres", f"postgresql://{rest}")
    if scheme not in ("sqlite", "duckdb"):
        raise UsageError(f"unknown kind of database; give it as {_FORMS}")
    if not rest.startswith("/") or rest == "/":
        raise UsageError(f"write {scheme}:///relative/path or {scheme}:////absolute/path")
    return Location("sqlite" if scheme == "sqlite" else "duckdb", rest[1:])


def _is_duckdb(path: Path) -> bool:
    if path.is_file() and path.stat().st_size:
        with path.open("rb") as stream:
            return stream.read(12)[8:] == b"DUCK"
    return path.suffix.lower() in (".duckdb", ".ddb")
