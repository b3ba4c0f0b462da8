"""The hierarchy rules against the definitions, on random graphs with and without cycles."""

import random
from functools import cache
from itertools import combinations, pairwise

import pytest

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link

OUTPUTS = [
    "ancestor",
    "cycle_leader",
    "indirect_length",
    "indirect_path",
    "lower_bound",
    "non_lattice_pair",
]


@cache
def evaluator(engine):
    return Evaluator(link(OUTPUTS), OUTPUTS, RunOptions(engine=engine))


def distances(start, edges):
    found, frontier = {}, {start}
    for steps in range(1, len(edges) + 2):
        frontier = {b for a, b in edges if a in frontier} - found.keys()
        found |= dict.fromkeys(frontier, steps)
    return found


def random_edges(seed):
    rng = random.Random(seed)
    names = rng.sample([f"T:{n}" for n in range(30)], rng.randint(4, 14))
    edges = {pair for pair in combinations(names, 2) if rng.random() < 0.28}
    edges |= {(rng.choice(names), rng.choice(names)) for _ in range(seed % 4)}
    return names, edges


@pytest.mark.parametrize(("engine", "seeds"), [("native", 400), ("clingo", 40)])
def test_rules_equal_brute_force(engine, seeds):
    seen = set()
    for seed in range(seeds):
        names, edges = random_edges(seed)
        found = {k: set(v) for k, v in evaluator(engine).run(GivenFacts({"is_a": edges})).items()}
        seen |= {name for name, rows in found.items() if rows}
        reach = {(a, b) for a in names for b in distances(a, edges)}
        under = {(a, b) for a, b in reach if (b, a) not in reach}
        leader = {a: min(b for b in names if a == b or {(a, b), (b, a)} <= reach) for a in names}
        assert found["ancestor"] == {(a, b) for a, b in reach if a != b}
        assert found["cycle_leader"] == {(a, leader[a]) for a in names if (a, a) in reach}

        redundant = {(a, b) for a, b in edges if any({(a, x), (x, b)} <= under for x in names)}
        lengths = {(a, b, distances(a, edges - {(a, b)})[b]) for a, b in redundant}
        assert found["indirect_length"] == lengths
        assert {(a, b) for a in names for b in distances(a, edges - redundant)} == reach
        for a, b, length in lengths:
            path = [row[3] for row in sorted(found["indirect_path"]) if row[:2] == (a, b)]
            assert (path[0], path[-1], len(path)) == (a, b, length + 1)
            assert set(pairwise(path)) <= edges

        leaders, bounds, pairs = sorted(set(leader.values())), set(), set()
        for x, y in combinations(leaders, 2):
            if not {(x, y), (y, x)} & reach:
                common = [m for m in leaders if {(m, x), (m, y)} <= under]
                maximal = [m for m in common if not any((m, n) in under for n in common)]
                bounds |= {(x, y, m) for m in maximal}
                pairs |= {(x, y, len(maximal))} if len(maximal) > 1 else set()
        assert (found["lower_bound"], found["non_lattice_pair"]) == (bounds, pairs)
    assert seen == set(OUTPUTS)


def test_a_deep_chain_and_a_wide_parent():
    chain = [(f"c{n}", f"c{n + 1}") for n in range(1500)] + [("c0", "c1500")]
    wide = [(f"w{n}", parent) for n in range(50_000) for parent in ("left", "right")]
    found = evaluator("native").run(GivenFacts({"is_a": chain + wide}))
    assert list(found["indirect_length"]) == [("c0", "c1500", 1500)]
    assert list(found["non_lattice_pair"]) == [("left", "right", 50_000)]
