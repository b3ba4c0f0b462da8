import json
import random
from itertools import combinations

import pytest
import rdflib

from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.ontology.prefixes import Prefixes
from ontologic.services.lattice.numi import BASELINES
from tests.folders import EXAMPLES

SPECIMEN = EXAMPLES / "specimen.obo"


@pytest.mark.parametrize("seed", range(3))
def test_numi_finds_the_bounds_that_the_rules_do(seed):
    rng, running = random.Random(seed), RunOptions(jobs=1)
    names = [f"<class> {number}" for number in range(12)]
    edges = [(low, high) for high, low in combinations(names, 2) if rng.random() < 0.3]
    edges.append(edges[-1][::-1])
    facts, wanted = GivenFacts({"is_a": edges}), ["closed_is_a", "represented_by"]
    tables = evaluate(link(wanted), facts, wanted, running)
    graph = BASELINES.new("numi").graph(*tables.values(), Prefixes())
    pairs = list(combinations(names, 2))
    for direct, bound in (True, "asked_upper_bound"), (False, "asked_lower_bound"):
        rules = Evaluator(link([bound]), [bound], running)
        asked = (GivenFacts({"asked_class": [(a,), (b,)]}, facts) for a, b in pairs)
        expected = [sorted(rules.run(each)[bound].column(0)) for each in asked]
        assert graph.bounds(pairs, direct, "oxigraph", running) == expected
        assert any(expected)


@pytest.mark.parametrize("store", ["oxigraph", "rdflib"])
def test_both_directions(cli, store):
    def bounds(*arguments):
        outcome = cli("numi", SPECIMEN, *arguments, "--store", store, "--format", "json")
        return json.loads(outcome.out)["bounds"]

    assert bounds("Tissue specimen", "EX:0003") == ["EX:0007", "EX:0008"]
    assert bounds("EX:0007", "EX:0008", "--approach", "direct") == ["EX:0002", "EX:0003"]
    assert bounds("EX:0004", "EX:0005") == []


def test_the_printed_query_runs_on_the_export(cli, tmp_path):
    export = tmp_path / "closed.nt"
    query = cli(
        "numi", SPECIMEN, "EX:0002", "EX:0003", "--format", "sparql", "--export", export
    ).out
    graph = rdflib.Graph().parse(export)
    assert len(graph) == 18
    found = [(bound[-4:], int(links)) for bound, links in graph.query(query)]
    assert found == [("0007", 1), ("0008", 1)]


@pytest.mark.parametrize("pair", [[], ["EX:0002"], ["EX:0002", "EX:9999"]])
def test_it_needs_two_known_classes(cli, pair):
    status, out, _ = cli("numi", SPECIMEN, *pair)
    assert (status, out) == (2, "")
