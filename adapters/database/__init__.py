"""SQLite, DuckDB and PostgreSQL behind one small interface, for the SQL engines and the store."""

from .connection import Database
from .location import Location, locate
from .opening import open_database

__all__ = ["Database", "Location", "locate", "open_database"]
