"""Limits, interruption, the code cache, and repeated runs."""

import gc
import os
import signal
import subprocess
import sys
import threading

import pytest

from ontologic.adapters.engines.native.services import Services
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.functions import register_function
from ontologic.datalog.limits import resident_bytes
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.support.errors import ResourceError, RuleError
from ontologic.support.gc import collector_paused
from tests.random_programs import answers

NUMBERS = {"n": [(number,) for number in range(20_000)]}, {"n": 1}, ["p"]
CROSS_PRODUCT = "q(X) :- n(X).\np(X, Y, Z) :- q(X), q(Y), q(Z)."
ENDLESS_SEARCH = "q(X) :- n(X).\np(X) :- q(X), q(Y), q(Z), X * Y + Z * Z = -X - 1 - (Y & Z)."
BOTH = pytest.mark.parametrize("engine", ["native", "clingo"])


@BOTH
@pytest.mark.parametrize("text", [CROSS_PRODUCT, "p(0).\np(X + 1) :- p(X)."])
def test_a_runaway_rule_stops_at_the_memory_limit_and_is_named(engine, text):
    limit = resident_bytes(os.getpid()) + (40 << 20)
    with pytest.raises(ResourceError, match=r"random.lp:2:1: out of memory \(--max-memory"):
        answers(text, *NUMBERS, engine=engine, max_memory=limit)


@BOTH
def test_a_runaway_rule_stops_at_the_timeout_and_is_named(engine):
    with pytest.raises(ResourceError, match=r"random.lp:2:1: out of time \(--timeout is 1 s"):
        answers(ENDLESS_SEARCH, *NUMBERS, engine=engine, timeout=1)


def test_a_failed_allocation_is_a_clean_error(monkeypatch):
    monkeypatch.setattr("ontologic.datalog.limits.resident_bytes", lambda process: 0)
    with pytest.raises(ResourceError, match="random.lp:2:1: out of memory"):
        answers(CROSS_PRODUCT, *NUMBERS, max_memory=4 << 20)


@BOTH
def test_ctrl_c_stops_the_run(engine):
    program = link(texts={"endless.lp": ENDLESS_SEARCH}, given={"n": 1})
    evaluator = Evaluator(program, ["p"], RunOptions(engine=engine, timeout=60))
    facts, before = GivenFacts(NUMBERS[0]), threading.active_count()
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            evaluator.run(facts)
    finally:
        signal.signal(signal.SIGINT, earlier)
    timer.join()
    assert threading.active_count() <= before + 1


@BOTH
def test_a_failing_function_is_reported_with_its_arguments(engine):
    register_function(lambda number: 1 // number, "inverse_of")
    with pytest.raises(RuleError, match=r"@inverse_of\(0\) failed: integer division"):
        answers("p(@inverse_of(X)) :- n(X).", *NUMBERS, engine=engine)


def test_repeated_runs_share_large_inputs_and_nothing_else():
    text = """p(X) :- seed(X).  p(Y) :- p(X), next(X, Y), not wall(Y).
              p(X) :- back(Y), next(X, Y)."""
    program = link(texts={"walk.lp": text}, given={"seed": 1, "back": 1, "next": 2, "wall": 1})
    evaluator = Evaluator(program, ["p"], RunOptions())
    for step in 1, 2:
        base = GivenFacts({"next": [(str(n), str(n + step)) for n in range(5000)]})
        for start in range(10, 70, 10):
            small = {"seed": [(str(start),)], "wall": [(str(start + 6),)]}
            small["back"] = [(str(start),)] if start > 40 else []  # needs a new index, late
            found = evaluator.run(GivenFacts(small, base))["p"].column(0)
            first = start - step if start > 40 else start
            assert sorted(map(int, found)) == list(range(first, start + 6, step))


def test_a_run_leaves_nothing_for_the_garbage_collector():
    def alive():
        return sum(isinstance(each, Services) for each in gc.get_objects())

    gc.collect()
    with collector_paused():
        before = alive()
        for _ in range(5):
            answers("p(@length(X)) :- n(X).", {"n": ["a"]}, {"n": 1}, ["p"])
        assert alive() <= before + 1  # the last run's thread may still be ending


def test_statistics_count_what_each_rule_adds():
    options = RunOptions(statistics=True)
    program = link(texts={"s.lp": "p(X) :- n(X), X < 1.\np(X + 1) :- p(X), X < 9."}, given={"n": 1})
    Evaluator(program, ["p"], options).run(GivenFacts(NUMBERS[0]))
    assert [(each.line, each.tuples) for each in options.monitor.rules] == [(1, 1), (2, 9)]


PROGRAM = """
from tests.random_programs import answers
text = "p(X, Y) :- e(X, Y). p(X, Z) :- p(X, Y), e(Y, Z)."
print(answers(text, {"e": ["ab", "bc"]}, {"e": 2}, ["p"]))
"""


def test_the_code_cache_survives_races_damage_and_being_unwritable(tmp_path, pytestconfig):
    def outputs(folder, count):
        environment = os.environ | {"ONTOLOGIC_CACHE": str(folder)}
        command = [sys.executable, "-c", PROGRAM]
        runs = [
            subprocess.Popen(
                command, env=environment, cwd=pytestconfig.rootpath, stdout=subprocess.PIPE
            )
            for _ in range(count)
        ]
        return {run.communicate()[0].decode().strip() for run in runs}

    expected = {"{'p': [('a', 'b'), ('a', 'c'), ('b', 'c')]}"}
    assert outputs(tmp_path, 3) == expected
    entries = list((tmp_path / "code").iterdir())
    assert entries
    for entry in entries:
        entry.write_bytes(entry.read_bytes()[:-200] + bytes(200))
    assert outputs(tmp_path, 1) == expected
    assert outputs(entries[0] / "not-a-folder", 1) == expected
