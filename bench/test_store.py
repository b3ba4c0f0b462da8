"""The four indexes of a store, on GO: size, time to build, and time for a query.

Set ONTOLOGIC_TEST_POSTGRES to measure that server too.
"""

import os
import random
import time
from functools import partial
from statistics import mean

import pytest

from bench.harness import compare, measure, note, ontologic, real
from ontologic import load
from ontologic.adapters.database import locate, open_database
from ontologic.adapters.store import SqlStore
from ontologic.datalog.options import RunOptions
from ontologic.loading.source import Source
from ontologic.services.queries.store import INDEXES, StoreOptions
from tests.stores import KINDS, empty_database

TERMS = 50
METABOLIC_PROCESS, NUCLEUS = "GO:0008152", "GO:0005634"
SCHEMA_BYTES = """SELECT sum(pg_total_relation_size(oid)) FROM pg_class
    WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'"""


@pytest.fixture(scope="module")
def go():
    ontology = load(real("go-2014-10-27.obo"), no_cache=True)
    ontology.annotations.columns()  # so that the first build does not pay for decoding them
    return ontology


def megabytes(url):
    if locate(url).kind != "postgres":
        return os.path.getsize(locate(url).target) / 2**20
    with open_database(url) as database:
        return int(database.rows(SCHEMA_BYTES)[0][0]) / 2**20


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def query_milliseconds(url, terms):
    """The mean time of each kind of question, and all the answers."""
    times, answers = {}, []
    with SqlStore().open(Source(url)) as graph:
        questions = {
            "ancestors": [partial(graph.ancestors, term, None) for term in terms],
            "descendants": [partial(graph.descendants, term, None) for term in terms],
            "inherited": [partial(graph.inherited, term) for term in terms],
            "under metabolic process": [partial(graph.descendants, METABOLIC_PROCESS, None)] * 3,
        }
        for name, calls in questions.items():
            results = list(map(timed, calls))
            times[name] = 1000 * mean(seconds for _, seconds in results)
            answers += [sorted(rows) for rows, _ in results]
    return times, answers


@pytest.mark.parametrize("kind", KINDS)
def test_the_four_indexes(benchmark, go, kind, tmp_path_factory):
    if kind == "postgres" and not os.environ.get("ONTOLOGIC_TEST_POSTGRES"):
        pytest.skip("no PostgreSQL server: set ONTOLOGIC_TEST_POSTGRES to its URL")
    terms = random.Random(1).sample(sorted(set(go.facts.table("is_a").column(0))), TERMS)
    lines, answers = [], []

    def build_and_ask():
        for index in INDEXES:
            with empty_database(kind, tmp_path_factory.mktemp(index)) as url:
                write = partial(SqlStore().write, go, StoreOptions(url, index), RunOptions())
                stored, seconds = timed(write)
                times, found = query_milliseconds(url, terms)
                answers.append(found)
                lines.append(
                    f"GO 2014 in {kind}, {index}: {stored.index_rows:,} index rows, store of "
                    f"{megabytes(url):.0f} MB written in {seconds:.1f} s; ms a query: "
                    + ", ".join(f"{name} {each:.3g}" for name, each in times.items())
                )

    benchmark.pedantic(build_and_ask, rounds=1)
    assert all(found == answers[0] for found in answers)
    for line in lines:
        note(line)


def test_a_question_to_a_store_against_the_file(benchmark, tmp_path):
    file, store = real("go-2014-10-27.obo"), tmp_path / "go.sqlite"
    ontologic("store", file, "--database", store)
    question = "--descendants", NUCLEUS, "--no-cache"
    ours = measure(benchmark, lambda: ontologic("query", store, *question))
    theirs = ontologic("query", file, *question)
    assert ours.out == theirs.out
    compare(
        "GO 2014, query --descendants: store against uncached file", ours.seconds, theirs.seconds
    )
