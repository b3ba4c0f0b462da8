"""The three structural audits, against clingo, ROBOT and hand-written SQL."""

import json
import shutil
import time
from pathlib import Path
from statistics import median

import duckdb
import pytest

import ontologic as library
from bench.harness import (
    ROUNDS,
    clinical,
    compare,
    compare_processes,
    measure,
    note,
    ontologic,
    real,
    robot,
)
from bench.hierarchy_oracle import audit as by_definition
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
    compare("GO audits, reason, against clingo", native.phases["reason"], clingo.phases["reason"])
    expected = by_definition(set(stated_go()))
    counts = {name: len(found) for name, found in library.check(real(GO)).groups.items()}
    assert counts["redundant-is-a"] == expected["redundant"]
    assert counts["non-lattice"] == expected["non_lattice_pairs"]


def test_against_robot_reduce(benchmark, tmp_path):
    """Both write GO without redundant edges. ROBOT classifies it first, and we do not."""

    def fix():
        copy = shutil.copy(real(GO), tmp_path / "ours.obo")
        return ontologic("fix", copy, "--write", "--annotated", "--no-cache", "--timings")

    ours = measure(benchmark, fix)
    theirs = robot("reduce", "--input", real(GO), "--output", tmp_path / "robot.obo")
    assert len(library.load(tmp_path / "ours.obo").facts.table("is_a")) == len(stated_go()) - 1027
    compare_processes("GO, fix against robot reduce", ours, theirs)


def test_help(benchmark):
    seconds = measure(benchmark, lambda: ontologic("--help")).seconds
    note(f"--help: {seconds:.2f} s")


def stated_go():
    return library.load(real(GO)).facts.table("is_a")


def inferred_clinical():
    facts, wanted = library.load(clinical()).facts, ["inferred_is_a"]
    return evaluate(link(wanted), facts, wanted, RunOptions())["inferred_is_a"]


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


@pytest.mark.parametrize("hierarchy", [stated_go, inferred_clinical])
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
    compare(f"{hierarchy.__name__}, reason, against DuckDB SQL", median(ours), median(theirs))
