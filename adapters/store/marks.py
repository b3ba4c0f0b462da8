"""Tells a database from other input, without opening it."""

from typing import Literal

from ontologic.loading.source import Source

_SCHEMES = ("sqlite://", "duckdb://", "postgresql://", "postgres://")


def file_kind(start: bytes) -> Literal["sqlite", "duckdb"] | None:
    if start.startswith(b"SQLite format 3\0"):
        return "sqlite"
    return "duckdb" if start[8:12] == b"DUCK" and b"\0" in start[12:20] else None


def is_store(source: Source) -> bool:
    return source.url.lower().startswith(_SCHEMES) or file_kind(source.start) is not None
