"""The steps of a plan as SQL. Every table is temporary."""

from collections.abc import Collection, Iterable
from textwrap import indent

from ontologic.datalog.language.syntax import Rule

from ..translation.plan import Copy, Create, Derive, Drop, Index, Recurse, Step
from .select import LACKING, Select, select_groups


class Dialect:
    """Plain SQL, for a database that picks its own join order and needs no index."""

    comment, terminator, recurses = "--", ";", True
    preamble = "A relation is a temporary table with the columns c0, c1, …"
    lacking: Collection[str] = LACKING
    join, divide = ", ", "/"
    insert, distinct = "INSERT INTO", "DISTINCT "

    def statements(self, step: Step) -> list[str]:
        match step:
            case Create(relation, arity):
                return [f"CREATE TEMPORARY TABLE {relation} {self.definition(arity)}"]
            case Drop(relation):
                return [f"DROP TABLE {relation}"]
            case Index(relation, columns) if self.wants(step):
                name = f"{relation}_by_{sum(1 << at for at in columns):x}"
                return [f"CREATE INDEX IF NOT EXISTS {name} ON {relation} ({_listed(columns)})"]
            case Copy(relation, _, source):
                return [f"INSERT INTO {relation} SELECT * FROM {source}"]
            case Derive():
                return [self._derive(step)]
            case Recurse():
                return [self._recurse(step)]
        return []

    def definition(self, arity: int) -> str:
        return f"({_listed(range(arity), ' BIGINT')})"

    def wants(self, index: Index) -> bool:
        return False

    def _union(self, rules: Iterable[Rule]) -> str:
        selects = (Select(rule, self.join, self.divide).text() for rule in rules)
        return indent("\nUNION ALL\n".join(selects), "  ")

    def _derive(self, step: Derive) -> str:
        if step.group:  # a key's members come all at once, so its value is new
            return f"INSERT INTO {step.relation}\n{select_groups(step.rules[0], step.group)}"
        same = " AND ".join(f"k.c{at} = found.c{at}" for at in range(step.arity))
        tests = [f"NOT EXISTS (SELECT 1 FROM {known} AS k WHERE {same})" for known in step.known]
        return (
            f"{self.insert} {step.relation}\n"
            f"SELECT {self.distinct}* FROM (\n{self._union(step.rules)}\n) AS found"
            + ("\nWHERE " + "\n  AND ".join(tests) if tests else "")
        )

    def _recurse(self, step: Recurse) -> str:
        # Inside the WITH, the relation's name means the recursive query.
        return (
            f"INSERT INTO {step.relation}\nWITH RECURSIVE {step.relation} AS (\n"
            f"  SELECT * FROM (\n{indent(self._union(step.rules), '  ')}\n  ) AS start\n"
            f"  UNION\n{self._union([step.step])}\n)\nSELECT * FROM {step.relation}"
        )


class DuckDBDialect(Dialect):
    """SQL for DuckDB, where integer division is `//`."""

    divide = "//"


class SQLiteDialect(Dialect):
    """SQL for SQLite, which has no statistics and so gets our join order and indexes."""

    join = " CROSS JOIN "
    insert, distinct = "INSERT OR IGNORE INTO", ""

    def definition(self, arity: int) -> str:
        columns = _listed(range(arity), " INTEGER")
        return f"({columns}, PRIMARY KEY ({_listed(range(arity))})) WITHOUT ROWID"

    def wants(self, index: Index) -> bool:
        return index.columns != tuple(range(len(index.columns)))


class PostgresDialect(Dialect):
    """SQL for PostgreSQL, with indexes so that a small round need not scan a large table."""

    def wants(self, index: Index) -> bool:
        return index.repeatedly and len(index.columns) <= 32


def _listed(columns: Iterable[int], suffix: str = "") -> str:
    return ", ".join(f"c{at}{suffix}" for at in columns)
