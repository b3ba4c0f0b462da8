"""The pyDatalog engine."""

import gc
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from pyDatalog import pyDatalog, pyEngine, pyParser

from ontologic.datalog.options import RunOptions

from ..translation.arithmetic import calculate, wrap
from ..translation.engine import TranslatingEngine
from ..translation.execution import Job, Outcome
from ..translation.keys import Rows
from ..translation.plan import Copy, Create, Derive, Drop, Step
from .clauses import Clauses, columns

Row = tuple[int, ...]


class PyDatalogEngine(TranslatingEngine):
    """Runs the translated rules on pyDatalog, in a child process."""

    def language(self, options: RunOptions) -> Clauses:
        return Clauses()

    def perform(self, job: Job, options: RunOptions) -> Outcome:
        return job.watch.forked(lambda: job.run(_Session()))


def _calculate(operator: Any, operands: Any, result: Any) -> Iterator[tuple[object, ...]]:
    value = wrap(*operands.id) if operator.id == "wrap" else calculate(operator.id, *operands.id)
    if value is not None:
        yield operator, operands, value


class _Session:
    """Facts and queries go through pyEngine, as the parser would take longer than the proof."""

    def __init__(self) -> None:
        # This process is ours alone. By default the collector would walk all facts very often.
        gc.freeze()
        gc.set_threshold(200_000, 50, 100)
        pyDatalog.clear()
        pyEngine.Python_resolvers["calculate/3"] = _calculate
        self._rows: dict[str, set[Row]] = {}

    def run(self, step: Step) -> int:
        match step:
            case Create(relation, arity):
                self._rows[relation] = set()
                pyEngine.insert(_literal(relation, arity).pred)
            case Drop(relation, arity):
                del self._rows[relation]
                pyEngine.remove(_literal(relation, arity).pred)
            case Copy(relation, _, source):
                self._add(relation, self._rows[source])
            case Derive(relation, _, _, known):
                new = self._answers(step).difference(*(self._rows[each] for each in known))
                self._add(relation, new)
                return len(new)
        return 0

    def load(self, relation: str, rows: Rows) -> None:
        self._add(relation, list(map(tuple, rows.tolist())))

    def fetch(self, relation: str, arity: int) -> Rows:
        return np.array(list(self._rows[relation]), np.int64).reshape(-1, arity)

    def _add(self, relation: str, rows: Iterable[Row]) -> None:
        for row in rows:
            self._rows[relation].add(row)
            fact = pyEngine.Literal(relation, list(map(pyEngine.Const, row)))
            pyEngine.assert_(pyEngine.Clause(fact, []))

    def _answers(self, step: Derive) -> set[Row]:
        defined = pyEngine.Logic.tl.logic.Db
        before = set(defined)
        pyParser.load("\n".join(Clauses().statements(step)))
        answers = set(_literal("found", step.arity).ask())
        for name in defined.keys() - before:
            pyEngine.remove(defined[name])
        return answers


def _literal(relation: str, arity: int) -> Any:
    return pyEngine.Literal(relation, list(map(pyEngine.Var, columns(arity))))
