"""The numpy shortcuts, against plain Python on random input."""

import random

import numpy as np
import pytest

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.joins import all_matches, distinct, first_matches, sort_order
from ontologic.datalog.serialise import portable
from ontologic.datalog.symbols import Name, Symbols, order_key
from ontologic.datalog.table import Table
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.text_columns import Column, row_texts, shortened, whole_text

SEEDS = range(40)
VALUES = [0, 7, -3, -(2**31), 2**31 - 1, "", "a", "B", "é", Name("f")]


@pytest.mark.parametrize("seed", SEEDS)
def test_matches(seed):
    rng = np.random.default_rng(seed)
    pool, width = np.array([-2, -1, 1, 2**30 + 1], np.int32), seed % 5
    wanted, table = (rng.choice(pool, (rng.integers(60), width)) for _ in range(2))
    pairs = [(i, j) for i, a in enumerate(wanted) for j, b in enumerate(table) if (a == b).all()]
    assert sorted(zip(*all_matches(wanted, table), strict=True)) == pairs
    assert dict(zip(*first_matches(wanted, table), strict=True)) == dict(reversed(pairs))


@pytest.mark.parametrize("spread", [50, 2**31 - 1])
def test_distinct_and_order(spread):
    numbers = np.random.default_rng(1).integers(-spread, spread, 3000).astype(np.int32)
    found, positions = distinct(numbers)
    assert found.tolist() == sorted(set(numbers.tolist()))
    assert (found[positions] == numbers).all()
    rows = np.abs(numbers).reshape(-1, 3)
    assert rows[sort_order(list(rows.T))].tolist() == sorted(rows.tolist())


@pytest.mark.parametrize("seed", SEEDS)
def test_the_first_findings_are_those_of_the_whole_order(seed):
    rng = random.Random(seed)
    rows = list({(rng.choice(VALUES), rng.choice(VALUES)) for _ in range(rng.randrange(1, 40))})
    facts = GivenFacts({"p": rows})
    check = Check("p", "info", "", ("A", "B"), order=("-B",) * (seed % 2))
    findings = Findings(check, Ontology(), facts, facts.table("p").codes, {})
    rows.sort(key=lambda row: tuple(map(order_key, row)))
    if check.order:
        rows.sort(key=lambda row: order_key(row[1]), reverse=True)
    count = rng.randrange(8)
    assert list(findings.first(count).table) == rows[:count]
    assert list(findings.table) == rows


@pytest.mark.parametrize("seed", SEEDS)
def test_text_columns(seed):
    rng, words = random.Random(seed), ["", "a", "bc"]
    count = rng.randrange(30)
    single = [rng.randrange(3) for _ in range(count)]
    lists = [[rng.randrange(3) for _ in range(rng.randrange(4))] for _ in range(count)]
    owners = np.array([row for row, each in enumerate(lists) for _ in each], np.intp)
    ragged = Column(words, np.array(sum(lists, []), np.intp), owners, "+")
    parts = ["<", Column(words, np.array(single, np.intp)), "|", "|", ragged, ">"]
    expected = [
        f"<{words[one]}||{'+'.join(words[each] for each in many)}>"
        for one, many in zip(single, lists, strict=True)
    ]
    assert row_texts(parts, count) == expected
    assert "".join(whole_text(parts, count)) == "".join(expected)


def test_long_lists_are_shortened():
    lists = Column("abcdef", np.r_[0:6, 0:4], np.repeat([0, 1], [6, 4]), " ")
    assert row_texts([shortened(lists, 4, False)], 2) == ["a b c and 3 more", "a b c d"]
    assert row_texts([shortened(lists, 4, True)], 2) == ["a b 3 more f", "a b c d"]


def test_portable_tables_keep_their_values():
    symbols = Symbols(["unused", "too"])
    table = Table(symbols.encode_rows([(each,) for each in VALUES], 1), symbols)
    carried = portable({"p": table}, symbols)
    assert "unused" not in carried.values
    assert carried.tables(Symbols(["B", "other"]))["p"].column(0) == VALUES
