"""The engines side by side, on the workloads of `ontologic bench`, with their answers checked."""

import gzip
import os

import pytest

from bench.harness import ROUNDS, clinical, note, real
from ontologic import load
from ontologic.datalog.engine import ENGINES, evaluate
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.reports.benchmark import formatted
from ontologic.services.benchmark.benchmark import Benchmark
from ontologic.services.benchmark.comparison import DISAGREES, compare
from ontologic.services.benchmark.trial import FAILED
from ontologic.services.benchmark.workloads import built_in_workload
from tests.folders import Corpus

SERVER = os.environ.get("ONTOLOGIC_TEST_POSTGRES")
TIMEOUT = float(os.environ.get("ONTOLOGIC_BENCH_TIMEOUT", "60"))
AVAILABLE = [name for name in ENGINES.names if SERVER or name != "postgres"]


def side_by_side(benchmark, title, workload):
    options = RunOptions(timeout=TIMEOUT, database=SERVER)
    comparison = benchmark.pedantic(compare, (workload, AVAILABLE, ROUNDS, options))
    note(formatted(Benchmark(title, [comparison], options), "text"))
    assert not {result.status for result in comparison.results} & {DISAGREES, FAILED}
    assert any(result.seconds for result in comparison.results)


def run_once(benchmark, task, ontology, engine):
    if engine not in AVAILABLE:
        pytest.skip("no PostgreSQL server: set ONTOLOGIC_TEST_POSTGRES to its URL")
    work = built_in_workload(task, KnowledgeBase(ontology))
    options = RunOptions(engine=engine, database=SERVER)
    return benchmark.pedantic(evaluate, (work.program, work.facts, work.outputs, options))


@pytest.mark.parametrize(
    ("file", "task"), [("go-2014-10-27.obo", "hierarchy"), ("galen-el.nt", "classification")]
)
def test_real_ontology(benchmark, file, task):
    side_by_side(benchmark, file, built_in_workload(task, KnowledgeBase(load(real(file)))))


@pytest.mark.parametrize("task", ["hierarchy", "classification"])
def test_synthetic_workload(benchmark, pytestconfig, task):
    file = clinical(pytestconfig.getoption("scale"))
    knowledge = KnowledgeBase(load(file), hierarchy=Hierarchy(inferred=True)).materialised()
    side_by_side(benchmark, f"{file.name} (synthetic)", built_in_workload(task, knowledge))


@pytest.mark.parametrize("engine", ["duckdb", "sqlite", "postgres"])
def test_sql_gives_the_counts_of_go(benchmark, engine):
    found = run_once(benchmark, "hierarchy", load(real("go-2014-10-27.obo")), engine)
    assert list(found["closure_count"]) == [(540_366,)]
    assert (len(found["redundant_edge"]), len(found["non_lattice_pair"])) == (1_027, 89_801)


def test_duckdb_gives_the_taxonomy_of_galen(benchmark):
    ontology = load(real("galen-el.nt"))
    found = run_once(benchmark, "classification", ontology, "duckdb")
    with gzip.open(Corpus() / "expected/galen-el.elk.tsv.gz", "rt") as stream:
        expected = {tuple(line.rstrip("\n").split("\t")) for line in list(stream)[1:]}
    expand = ontology.prefixes.expand
    assert not len(found["unsatisfiable_class"])
    assert expected == {
        (expand(one), link, expand(other))
        for name, link in [("inferred_is_a", "parent"), ("inferred_equivalent", "equivalent")]
        for one, other in found[name]
    }
