"""The three SQL engines: where each finds its database, and how it is set up."""

from abc import abstractmethod
from contextlib import suppress

from ontologic.datalog.language.diagnostics import unsupported
from ontologic.datalog.language.syntax import Atom
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import OntologicError, UsageError

from ...database import Database, Location, locate, open_database
from ..translation.core import Core
from ..translation.engine import TranslatingEngine
from ..translation.execution import Job, Outcome
from .dialects import Dialect, DuckDBDialect, PostgresDialect, SQLiteDialect
from .session import SqlSession

_MOST_SQLITE_TABLES = 64
_MEGABYTE = 2**20


class _SqlEngine(TranslatingEngine):
    dialect: Dialect

    def language(self, options: RunOptions) -> Dialect:
        return self.dialect

    def perform(self, job: Job, options: RunOptions) -> Outcome:
        # Left some margin, a database spills to disk before the process passes its limit.
        location, memory = self.location(options), max(job.watch.room() * 3 // 4, _MEGABYTE)
        with open_database(location, jobs=options.jobs, max_memory=memory) as database:
            for statement in self.settings(memory):
                database.execute(statement)
            try:
                with job.watch.interrupting(database.interrupt):
                    return job.run(SqlSession(database, self.dialect))
            finally:
                self.clean_up(database)

    @abstractmethod
    def location(self, options: RunOptions) -> Location: ...

    @abstractmethod
    def settings(self, memory: int) -> list[str]: ...

    def clean_up(self, database: Database) -> None:
        """A private database vanishes when it is closed."""


class DuckDBEngine(_SqlEngine):
    """Runs the rules as SQL in a private DuckDB database."""

    dialect = DuckDBDialect()

    def location(self, options: RunOptions) -> Location:
        return Location("duckdb")

    def settings(self, memory: int) -> list[str]:
        return ["SET preserve_insertion_order = false"]


class SQLiteEngine(_SqlEngine):
    """Runs the rules as SQL in a private SQLite database."""

    dialect = SQLiteDialect()

    def refuse(self, core: Core) -> None:
        for rule in core.rules:
            if sum(isinstance(each, Atom) for each in rule.body) > _MOST_SQLITE_TABLES:
                raise unsupported("sqlite", rule, f"it joins more than {_MOST_SQLITE_TABLES} atoms")

    def location(self, options: RunOptions) -> Location:
        return Location("sqlite")

    def settings(self, memory: int) -> list[str]:
        # What outgrows the cache goes to a temporary file.
        kilobytes = min(memory // 2, 2**40) // 1024
        return [f"PRAGMA temp.cache_size = -{kilobytes}", "PRAGMA temp.journal_mode = OFF"]


class PostgresEngine(_SqlEngine):
    """Runs the rules as SQL in temporary tables on the server that --database names."""

    dialect = PostgresDialect()

    def location(self, options: RunOptions) -> Location:
        location = locate(options.database) if options.database else None
        if not location or location.kind != "postgres":
            raise UsageError("the postgres engine needs --database postgresql://USER@HOST/NAME")
        return location

    def settings(self, memory: int) -> list[str]:
        # These apply to each sort, hash and session, on a server that others may be using.
        megabytes = max(1, min(memory // 8 // _MEGABYTE, 256))
        return [
            f"SET work_mem = '{megabytes}MB'",
            f"SET temp_buffers = '{2 * megabytes}MB'",
            "SET search_path = pg_temp",
            "SET jit = off",
            "SET synchronous_commit = off",
            "SET random_page_cost = 1.1",
            "SET default_statistics_target = 20",
        ]

    def clean_up(self, database: Database) -> None:
        with suppress(OntologicError):  # the end of the session does the same, a little later
            database.execute("DISCARD TEMP")
