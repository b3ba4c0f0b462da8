"""The nine random ontologies of FEDRR's Table 7, against a recursive query in DuckDB."""

import time
from statistics import median

import duckdb
import numpy as np
import pytest

from bench.harness import ROUNDS, compare
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link
from ontologic.services.generation.random_dag import random_edges

TABLE_7 = [  # nodes, edges, fewest and most children
    (500_000, 550_000, 2, 5),
    (500_000, 550_000, 2, 10),
    (500_000, 550_000, 2, 20),
    (500_000, 600_000, 2, 20),
    (500_000, 700_000, 2, 20),
    (500_000, 900_000, 2, 20),
    (500_000, 1_300_000, 2, 20),
    (1_000_000, 1_200_000, 2, 20),
    (1_000_000, 1_400_000, 2, 20),
]
OUTPUTS = ["closure_count", "redundant_edge"]
QUERY = """
WITH RECURSIVE ancestor(class, above) AS (
    SELECT child, parent FROM edge
    UNION
    SELECT class, parent FROM ancestor JOIN edge ON above = child
), redundant AS (
    SELECT DISTINCT edge.child, edge.parent
    FROM edge
    JOIN edge AS other ON edge.child = other.child AND edge.parent != other.parent
    JOIN ancestor ON class = other.parent AND above = edge.parent
)
SELECT (SELECT count(*) FROM ancestor), (SELECT list([child, parent]) FROM redundant)
"""


@pytest.mark.parametrize("shape", TABLE_7, ids=lambda shape: "-".join(map(str, shape)))
def test_random_ontology(benchmark, request, shape):
    """Both sides go from integer edges in memory to the closure's size and the redundant edges."""
    scale = request.config.getoption("--scale")
    shape = (round(shape[0] * scale), round(shape[1] * scale), *shape[2:])
    edges = random_edges(*shape, seed=int(request.config.getoption("--seeds").split(",")[0]))
    evaluator = Evaluator(link(OUTPUTS), OUTPUTS, RunOptions())
    database = duckdb.connect()
    database.register("given", {"child": edges[:, 0].copy(), "parent": edges[:, 1].copy()})
    database.execute("CREATE TABLE edge AS FROM given")
    ours, theirs, answers = [], [], []

    def one_turn_each():
        symbols = Symbols()
        facts = GivenFacts({"is_a": Table(np.invert(edges), symbols)}, symbols=symbols)
        start = time.perf_counter()
        found = evaluator.run(facts)
        middle = time.perf_counter()
        closure, redundant = database.execute(QUERY).fetchone()
        ours.append(middle - start)
        theirs.append(time.perf_counter() - middle)
        assert found["closure_count"].column(0) == [closure]
        assert set(found["redundant_edge"]) == set(map(tuple, redundant or ()))
        answers.append(f"TC {closure:,}, RR {len(redundant or ()):,}")

    benchmark.pedantic(one_turn_each, rounds=ROUNDS)
    compare(f"DAG {shape}, {answers[0]}, reason, against DuckDB", median(ours), median(theirs))
