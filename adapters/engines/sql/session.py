"""Runs the steps of a plan on a database."""

from collections import Counter

from ...database import Database
from ..translation.backend import Language
from ..translation.keys import Rows
from ..translation.plan import Copy, Derive, Recurse, Step


class SqlSession:
    """A Session on a SQL database, with a temporary table for each relation."""

    def __init__(self, database: Database, dialect: Language) -> None:
        self._database, self._dialect = database, dialect
        self._sizes: Counter[str] = Counter()
        self._analysed: dict[str, int] = {}

    def run(self, step: Step) -> int:
        added = sum(map(self._database.execute, self._dialect.statements(step)))
        if isinstance(step, Derive | Recurse | Copy):
            self._grown(step.relation, added)
        return added

    def load(self, relation: str, rows: Rows) -> None:
        with self._database.transaction():
            self._database.load(relation, list(rows.T))
        self._grown(relation, len(rows))

    def fetch(self, relation: str, arity: int) -> Rows:
        return self._database.integers(f"SELECT * FROM {relation}", arity)

    def _grown(self, relation: str, added: int) -> None:
        """PostgreSQL gathers no statistics on a temporary table unless it is told to."""
        self._sizes[relation] += added
        size = self._sizes[relation]
        if self._database.kind == "postgres" and size > 2 * self._analysed.get(relation, -1):
            self._database.execute(f"ANALYZE {relation}")
            self._analysed[relation] = size
