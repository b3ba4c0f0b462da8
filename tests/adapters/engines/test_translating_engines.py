import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

from ontologic.adapters.database import open_database
from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Name
from ontologic.knowledge.rules import link
from ontologic.support.errors import ResourceError, UnsupportedRuleError, UsageError
from tests.every_engine import TRANSLATING, running_on

# One long statement, where a check between steps would come too late.
ENDLESS = "p(A) :- e(A), e(B), e(C), e(D), A + B + C + D = 1000000."
NUMBERS = {"e": [(number,) for number in range(1000)]}


def derive(text, running, facts=None):
    facts = facts or {}
    program = link(texts={"own.lp": text}, given={name: len(facts[name][0]) for name in facts})
    return list(evaluate(program, GivenFacts(facts), ["p"], running)["p"].sorted())


@pytest.mark.parametrize("engine", TRANSLATING)
class TestEachEngine:
    def test_stops_at_the_timeout(self, engine):
        with pytest.raises(ResourceError, match="--timeout"):
            derive(ENDLESS, running_on(engine, timeout=0.3), NUMBERS)

    def test_stops_at_the_memory_limit(self, engine):
        with pytest.raises(ResourceError, match="(?i)out of memory"):
            derive("p(1..2000000000).", running_on(engine, max_memory=2**32))

    def test_refuses_a_choice_by_its_place(self, engine):
        with pytest.raises(UnsupportedRuleError, match=f"own.lp:2:1: the {engine} engine cannot"):
            derive("q(1).\n{ p(X) } :- q(X).", running_on(engine))

    def test_counts_the_tuples_of_each_rule(self, engine):
        running = running_on(engine, statistics=True)
        text = "p(X, Y) :- e(X, Y).\np(X, Z) :- p(X, Y), e(Y, Z), #count { W : e(W, Z) } > 0."
        derive(text, running, {"e": [(1, 2), (2, 3), (3, 4), (4, 5)]})
        found = sorted((r.predicate, r.file, r.line, r.tuples) for r in running.monitor.rules)
        assert found == [("p", "own.lp", 1, 4), ("p", "own.lp", 2, 6)]

    def test_runs_again_on_other_facts_and_returns_an_input(self, engine):
        program = link(texts={"own.lp": "p(X) :- e(X), X > b."}, given={"e": 1})
        evaluator = Evaluator(program, ["p", "e"], running_on(engine))
        first = evaluator.run(GivenFacts({"e": [("x",), ("x",), (Name("a"),)]}))
        assert list(first["p"]) == [("x",)] and len(first["e"]) == 2
        assert len(evaluator.run(GivenFacts({}))["p"]) == 0

    def test_long_arithmetic(self, engine):
        steps = ", ".join(f"A{n + 1} = A{n} * A{n} + 3" for n in range(12))
        nested = "X / (" * 6 + "X" + ")" * 6
        text = f"""p(A12) :- e(A0), {steps}.
            p({"X + " * 30} X) :- e(X).
            q(X) :- e(X). q(X) :- q(X), X = {nested}. q(X) :- q(Y), e(X), Y != {nested}.
            p(X) :- q(X)."""
        facts = {"e": [(2,), (5,), ("x",)]}
        assert derive(text, running_on(engine), facts) == derive(text, running_on("clingo"), facts)

    def test_a_sum_wraps(self, engine):
        facts = {"e": [(2**31 - 1,), (2,)]}
        assert derive("p(S) :- S = #sum { X : e(X) }.", running_on(engine), facts) == [(1 - 2**31,)]

    def test_stops_on_control_c_and_leaves_no_process(self, engine):
        script = (
            "from tests.adapters.engines.test_translating_engines import *\n"
            f"derive('p(1).', running_on({engine!r}))\n"
            "try:\n"
            f"    print(flush=True); derive(ENDLESS, running_on({engine!r}, timeout=60), NUMBERS)\n"
            "except KeyboardInterrupt:\n"
            "    sys.exit(130 + len(psutil.Process().children()))\n"
        )
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        command = [sys.executable, "-c", script]
        with subprocess.Popen(
            command,
            stdout=subprocess.PIPE,
            env=environment,
            # A shell makes its background jobs ignore the signal.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            process.stdout.readline()
            time.sleep(0.5)
            process.send_signal(signal.SIGINT)
            assert process.wait(40) == 130


def test_a_forked_engine_is_killed_when_it_outgrows_its_memory():
    limit = psutil.Process().memory_info().rss + 30 * 2**20
    with pytest.raises(ResourceError, match="--max-memory"):
        derive("p(A, B, C) :- e(A), e(B), e(C).", running_on("sparql", max_memory=limit), NUMBERS)
    assert not [each for each in psutil.Process().children() if each.cmdline() == sys.orig_argv]


def test_more_rules_than_one_union_may_have():
    text = "".join(f"p({number % 550}).\n" for number in range(600))
    assert derive(text, running_on("sqlite")) == [(number,) for number in range(550)]


def test_sqlite_refuses_a_join_that_is_too_wide():
    text = "p(X) :- " + ", ".join(f"e(X, Y{number})" for number in range(65)) + "."
    with pytest.raises(UnsupportedRuleError, match="own.lp:1:1: .* more than 64 atoms"):
        derive(text, running_on("sqlite"), {"e": [(1, 2)]})


def test_postgres_asks_for_a_server():
    with pytest.raises(UsageError, match="--database postgresql://"):
        derive("p(1).", RunOptions(engine="postgres"))


@pytest.mark.postgres
def test_postgres_leaves_the_database_as_it_was():
    running = running_on("postgres")
    with open_database(running.database) as database:
        database.execute("CREATE TABLE p_1 AS SELECT 7 AS c0")
        try:
            assert derive("p(1).", running) == [(1,)]
            assert database.rows("SELECT * FROM p_1") == [(7,)]
            assert database.rows("SELECT count(*) FROM pg_class WHERE relname = 'p_1'") == [(1,)]
        finally:
            database.execute("DROP TABLE p_1")


@pytest.mark.parametrize("engine", ["duckdb", "sqlite"])
def test_an_embedded_database_leaves_no_file(engine, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert derive("p(1).", RunOptions(engine=engine, database="mine.db")) == [(1,)]
    assert not list(tmp_path.iterdir())
