"""The three structural audits, against clingo, ROBOT and hand-written SQL."""

import json
import time
from pathlib import Path
from statistics import median

import duckdb
import pytest

import ontologic as library
from bench.harness import ROUNDS, clinical_shape, compare, measure, note, ontologic, peer, real
from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link

GO = "go-2014-10-27.obo"
AUDITS = "--only", "cycle,redundant-is-a,non-lattice", "--no-cache", "--timings"


def audit(*options, **settings):
    return ontologic("check", real(GO), *AUDITS, *options, **settings)


def test_against_clingo(benchmark):
    native = measure(benchmark, lambda: audit("--format", "json"))
    clingo = audit("--format", "json", "--engine", "clingo")
    assert json.loads(native.out) == json.loads(clingo.out)
    compare(
        "GO audits, reason, against clingo", native.phases["reason"], clingo.phases["reason"], 30
    )


def test_against_robot_reduce(benchmark, tmp_path):
    ours = measure(benchmark, audit)
    robot = peer("robot", "reduce", "--input", real(GO), "--output", tmp_path / "reduced.ofn")
    assert "1,027" in ours.out
    compare("GO audits, process, against robot reduce", ours.seconds, robot.seconds, 10)
    compare("GO audits, memory, against robot reduce", ours.megabytes, robot.megabytes, unit="MB")


def test_cold_compilation(benchmark, tmp_path_factory):
    def cold():
        return audit(environment={"ONTOLOGIC_CACHE": str(tmp_path_factory.mktemp("cache"))})

    seconds = measure(benchmark, cold, warm_up=False).phases["compile"]
    note(f"GO audits, compiling from cold: {seconds:.2f} s (target: under 2)")


def test_help(benchmark):
    seconds = measure(benchmark, lambda: ontologic("--help")).seconds
    note(f"--help: {seconds:.2f} s (target: under 0.5)")


def stated_go():
    return library.load(real(GO)).facts.table("is_a")


def inferred_clinical_shape():
    facts, wanted = library.load(clinical_shape()).facts, ["inferred_is_a"]
    return evaluate(link(wanted), facts, wanted, RunOptions())["inferred_is_a"]


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


@pytest.mark.parametrize("hierarchy", [stated_go, inferred_clinical_shape])
def test_against_duckdb(benchmark, hierarchy):
    """Both sides start from edges in memory, end with the same three answers, and take turns."""
    edges, outputs = hierarchy(), ["closure_count", "redundant_edge", "non_lattice_pair"]
    evaluator = Evaluator(link(outputs), outputs, RunOptions())
    database = duckdb.connect()
    database.register(
        "given", {"child": edges.codes[:, 0].copy(), "parent": edges.codes[:, 1].copy()}
    )
    database.execute("CREATE TABLE edge AS SELECT DISTINCT * FROM given")
    script = Path(__file__).with_name("hierarchy.sql").read_text()
    ours, theirs = [], []

    def one_turn_each():
        # A new Table, so that no index is kept from the turn before.
        facts = GivenFacts({"is_a": edges.sorted()}, symbols=edges.symbols)
        found, seconds = timed(lambda: evaluator.run(facts))
        ours.append(seconds)
        expected, seconds = timed(lambda: database.execute(script).fetchone())
        theirs.append(seconds)
        assert (
            *found["closure_count"].column(0),
            *(len(found[n]) for n in outputs[1:]),
        ) == expected

    benchmark.pedantic(one_turn_each, rounds=2 * ROUNDS - 1)
    compare(f"{hierarchy.__name__}, reason, against DuckDB SQL", median(ours), median(theirs), 5)
