import json

import pytest

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.services.lattice import direct, groups
from ontologic.services.lattice.counts import count_pairs
from ontologic.services.lattice.pairs import NonLatticePairs
from tests.hierarchies import Order, random_edges
from tests.lattices import knowledge_of

APPROACHES = pytest.mark.parametrize("approach", ["reverse", "direct"])
BOW_TIE = [("c", "a"), ("c", "b"), ("d", "a"), ("d", "b")]


def figures(counts):
    return counts.probes, counts.non_lattice_pairs, counts.non_lattice_probes


def brute_force(order, among=None):
    probes = {pair for pair in order.pairs(among) if order.is_probe(*pair)}
    found = {pair for pair in order.pairs(among) if len(order.upper_bounds(*pair)) > 1}
    return len(probes), len(found), len(probes & found)


@APPROACHES
@pytest.mark.parametrize("seed", range(30))
def test_counts_and_pairs_are_those_of_the_definitions(approach, seed, monkeypatch):
    monkeypatch.setattr(direct, "SLICE_PAIRS", 2000 if seed % 2 else 10**6)
    monkeypatch.setattr(groups, "MOST_GROUPS", seed % 3)
    edges = random_edges(seed, size=22, cycles=seed % 5 == 0)
    upwards = Order(edges)
    order = upwards if approach == "direct" else upwards.flipped()
    knowledge = knowledge_of({"is_a": edges})

    table = count_pairs(knowledge, approach)
    assert figures(table.total) == brute_force(order)
    assert table.total.size == len(order.above)
    for each in table.hierarchies:
        members = {name for name, above in upwards.above.items() if each.name in above}
        assert (each.counts.size, figures(each.counts)) == (
            len(members),
            brute_force(order, members),
        )

    expected = [
        (*pair, order.is_probe(*pair), tuple(sorted(bounds)))
        for pair in order.pairs()
        if len(bounds := order.upper_bounds(*pair)) > 1
    ]
    assert sorted(NonLatticePairs(knowledge, approach)) == expected
    probes = NonLatticePairs(knowledge, approach, probes_only=True)
    assert sorted(probes) == [row for row in expected if row[2]]


@APPROACHES
@pytest.mark.parametrize("engine", ["clingo", "duckdb", "sqlite"])
def test_other_engines_agree(approach, engine):
    edges = random_edges(3, size=22)
    order = Order(edges) if approach == "direct" else Order(edges).flipped()
    table = count_pairs(knowledge_of({"is_a": edges}, RunOptions(engine, jobs=1)), approach)
    assert figures(table.total) == brute_force(order)
    assert table.total.non_lattice_pairs


@pytest.mark.parametrize(
    ("edges", "tops"),
    [
        ([], []),
        (BOW_TIE, ["a", "b"]),
        ([*BOW_TIE, ("a", "root"), ("b", "root"), ("c", "root")], ["a", "b"]),
        ([*BOW_TIE, ("a", "root"), ("b", "root"), ("x", "y")], ["root", "y"]),
    ],
)
def test_hierarchies_are_the_roots_or_the_children_of_a_lone_root(edges, tops):
    table = count_pairs(knowledge_of({"is_a": edges}), "reverse")
    assert [each.name for each in table.hierarchies] == tops
    assert table.total.non_lattice_pairs == bool(edges)


def test_each_source_vocabulary_is_one_hierarchy():
    sources = [(name, "GO") for name in "abcde"] + [(name, "HPO") for name in "xy"]
    facts = GivenFacts({"is_a": [*BOW_TIE, ("x", "y")], "source": sources})
    rows = count_pairs(knowledge_of(facts), "reverse").hierarchies
    assert [(each.name, each.counts.size, each.counts.non_lattice_pairs) for each in rows] == [
        ("GO", 5, 1),
        ("HPO", 2, 0),
    ]


def test_counts_go_past_32_bits():
    leaves = [(f"{fork}{number}", fork) for fork in "cd" for number in range(70_000)]
    table = count_pairs(knowledge_of({"is_a": BOW_TIE + leaves}), "direct")
    assert figures(table.total) == (1, 70_001**2, 1)


def test_merged_cycles_are_reported():
    warnings = []
    options = RunOptions(jobs=1, monitor=Monitor(warn=warnings.append))
    count_pairs(knowledge_of({"is_a": [*BOW_TIE, ("a", "e"), ("e", "a")]}, options), "reverse")
    assert len(warnings) == 1 and "1 merged" in warnings[0]


@pytest.mark.corpus
@pytest.mark.parametrize(
    ("name", "approach", "pairs", "probes"),
    [
        ("go-2014-10-27", "reverse", 89_801, 87_026),
        ("envo", "reverse", 2_751, 2_372),
        ("fly_anatomy", "reverse", 1_249, 1_221),
        ("uberon-edit-2009", "reverse", 94, 88),
        ("envo", "direct", 449_525, 200_671),
        ("fly_anatomy", "direct", 296_405, 98_369),
    ],
)
def test_real_ontologies(cli, data, name, approach, pairs, probes):
    out = cli(
        "lattice", data / f"real/{name}.obo.gz", "--approach", approach, "--format", "json"
    ).out
    total = json.loads(out)["total"]
    assert (total["non_lattice_pairs"], total["non_lattice_probes"]) == (pairs, probes)
