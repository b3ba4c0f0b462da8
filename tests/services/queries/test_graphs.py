import random

import pytest

from ontologic.adapters.store import SqlStore
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.loading.source import Source
from ontologic.services.queries.paths import parse_path
from ontologic.services.queries.rule_graph import RuleGraph
from ontologic.support.errors import UsageError
from tests.stores import KINDS, RandomGraph, assert_relatives, empty_database, write


def assert_paths(graph, truth, seed, count):
    chance = random.Random(seed)
    for _ in range(count):
        text, pairs = truth.random_path(chance)
        ends = chance.choice(sorted(pairs) or [truth.classes[:2]])
        other = chance.choice(truth.classes)
        for start, end in [(None, None), (ends[0], None), (None, ends[1]), ends, (ends[0], other)]:
            expected = sorted((a, b) for a, b in pairs if start in (None, a) and end in (None, b))
            assert sorted(graph.path(parse_path(text, str), start, end)) == expected, text


@pytest.mark.parametrize(("seed", "engine"), [(0, None), (1, None), (2, None), (3, "sqlite")])
def test_the_rules_agree_with_brute_force(seed, engine):
    truth = RandomGraph(seed)
    graph = RuleGraph(KnowledgeBase(truth.ontology(), RunOptions(engine=engine)))
    assert_relatives(graph, truth, truth.classes[3:7])
    assert_paths(graph, truth, seed, 5)


@pytest.mark.parametrize("kind", KINDS)
def test_paths_in_a_store_agree_with_brute_force(kind, tmp_path):
    with empty_database(kind, tmp_path) as url:
        for seed in range(8 if kind == "sqlite" else 2):
            truth = RandomGraph(seed)
            write(truth.ontology(), url)
            with SqlStore().open(Source(url)) as graph:
                assert_paths(graph, truth, seed, 5)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("a ∘ b⁺", "a/b+"),
        ("a/b|c/d+", "(a/b)|(c/(d+))"),
        ("'a' / \"b\"", "a/b"),
        ("ISA|is-a|'is a'", "is_a|is_a|rdfs:subClassOf"),
    ],
)
def test_spellings(text, same):
    assert parse_path(text, str) == parse_path(same, str)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "ends where a role should follow"),
        ("a/", "ends where a role should follow"),
        ("(a", r"ends where /, \| or \) should follow"),
        ("+a", r"'\+' at column 1"),
        ("part of", "'of' at column 6.*in quotes"),
        ("a/'b", "column 3"),
        ("a)", "column 2"),
        ("(" * 200, "ends where"),
        ("(" * 5000, "at most 200"),
    ],
)
def test_bad_paths(text, message):
    with pytest.raises(UsageError, match=message):
        parse_path(text, str)
