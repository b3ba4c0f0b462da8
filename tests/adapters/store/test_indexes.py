import random

import pytest

import ontologic
from ontologic.adapters.database import open_database
from ontologic.adapters.store import SqlStore
from ontologic.adapters.store.concepts import ConceptGraph
from ontologic.adapters.store.indexing import index_contents
from ontologic.adapters.store.schema import TABLES, create_table
from ontologic.adapters.store.views import pairs_query
from ontologic.datalog.options import RunOptions
from ontologic.loading.source import Source
from ontologic.services.queries.store import INDEXES
from tests.hierarchies import write_obo
from tests.stores import RandomGraph, assert_relatives, sql, write

TRANSITIVE = """SELECT type_cd, s.code, t.code FROM transitive_relationship
    JOIN concept s ON s.id = source JOIN concept t ON t.id = target"""
INHERITED = "SELECT source_code, type_cd, target_code, origin_code FROM inherited_relationship"


@pytest.mark.parametrize("index", INDEXES)
def test_views_and_queries_agree_with_brute_force(url, index):
    for seed in range(10 if url.startswith("sqlite") else 2):
        truth = RandomGraph(seed)
        write(truth.ontology(), url, index)
        pairs = [(r or "ISA", *pair) for r in (None, "R:part") for pair in truth.strict(r)]
        assert sql(url, TRANSITIVE) == sorted(pairs)
        subsumptions = sql(url, "SELECT sub_code, super_code FROM subsumption")
        assert subsumptions == sorted(truth.strict(None) | truth.same)
        assert sql(url, INHERITED) == sorted(truth.inherited())
        with SqlStore().open(Source(url)) as graph:
            assert_relatives(
                graph, truth, ["owl:Thing", *random.Random(seed).sample(truth.classes, 3)]
            )


def test_only_multiple_inheritance_costs_more_intervals(tmp_path):
    url, tree = f"{tmp_path}/s.db", [(f"X:{n}", f"X:{n // 2}") for n in range(2, 16)]
    several = "SELECT code FROM ontologic_interval JOIN concept ON id = concept"
    several += " GROUP BY code HAVING count(*) > 1"
    write(ontologic.load(write_obo(tmp_path / "a.obo", tree)), url, "intervals")
    assert sql(url, several) == []
    write(ontologic.load(write_obo(tmp_path / "b.obo", [*tree, ("X:8", "X:3")])), url, "intervals")
    assert sql(url, several) == [("X:3",)]


DIAMONDS = [(f"X:{n + 1}{a}", f"X:{n}{b}") for n in range(40) for a in "ab" for b in "ab"]
CHAIN = [(f"X:{n + 1}", f"X:{n}") for n in range(1100)]


@pytest.mark.parametrize(
    ("edges", "reason"), [(DIAMONDS, f"has {2**42 - 2:,} paths from a root"), (CHAIN, "is so deep")]
)
def test_addresses_that_would_explode_are_refused(cli, tmp_path, edges, reason):
    file, store = write_obo(tmp_path / "a.obo", edges), tmp_path / "s.db"
    status, _, err = cli("store", file, "--database", store, "--index", "addresses")
    assert status == 2 and f"is-a {reason}" in err and not store.exists()
    assert cli("store", file, "--database", store, "--index", "intervals").status == 0
    below_top = "SELECT count(*) FROM subsumption WHERE super_code IN ('X:0', 'X:0a')"
    assert sql(str(store), below_top) == [(81 if edges is DIAMONDS else 1101,)]


@pytest.mark.parametrize("index", INDEXES)
def test_an_ontology_with_no_edges(url, index):
    ontology = ontologic.load(Source.of_text("format-version: 1.4\n[Term]\nid: X:1\n", "one"))
    assert write(ontology, url, index)[1:] == (1, 0, 0, index)
    assert sql(url, "SELECT sub_code, super_code FROM subsumption") == [("X:1", "X:1")]


@pytest.mark.corpus
def test_all_indexes_give_the_closure_of_go(data, tmp_path):
    ontology, running = ontologic.load(data / "real/go-2014-10-27.obo.gz"), RunOptions()
    graph = ConceptGraph(ontology, False, running)
    parents = {}
    for source, kind, target in graph.edges.tolist():
        if kind == 0:
            parents.setdefault(source, []).append(target)
    expected = []
    for source in parents:
        seen, waiting = set(), [source]
        while waiting:
            new = set(parents.get(waiting.pop(), ())) - seen
            seen |= new
            waiting += new
        expected += [[source, target] for target in sorted(seen)]
    assert len(expected) == 540_366
    contents, found = graph.contents(), {}
    for index in INDEXES:
        contents |= index_contents(graph, index, running)
    with open_database(f"{tmp_path}/go.duckdb") as database:
        for name in contents.keys() & TABLES.keys():
            database.execute(create_table(name, "duckdb"))
            database.load(name, contents[name])
        for index in INDEXES:
            query = f"SELECT DISTINCT * FROM ({pairs_query(index, 'duckdb')}) ORDER BY 1, 2, 3"
            found[index] = database.integers(query, 3)
    assert found["closure"][found["closure"][:, 0] == 0, 1:].tolist() == expected
    assert all(pairs.tobytes() == found["closure"].tobytes() for pairs in found.values())
