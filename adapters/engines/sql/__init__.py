"""The rules as SQL, on DuckDB, SQLite or PostgreSQL."""

from .engines import DuckDBEngine, PostgresEngine, SQLiteEngine

__all__ = ["DuckDBEngine", "PostgresEngine", "SQLiteEngine"]
