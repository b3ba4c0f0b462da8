"""The native engine against clingo, which gets the text as written, past our own parser."""

import os
import random
from itertools import product

import clingo
import pytest

from ontologic.adapters.engines.native import executable, ordering, statistics
from ontologic.adapters.engines.native.tasks import copier
from ontologic.datalog.language.clingo_values import from_symbol
from ontologic.datalog.language.functions import register_function
from ontologic.datalog.language.render import render_value
from ontologic.datalog.symbols import INFIMUM, SUPREMUM, Name
from tests.random_programs import (
    answers,
    asked_about_constants,
    random_calls,
    random_program,
    random_question,
)

SEEDS = range(int(os.environ.get("ONTOLOGIC_TEST_SEEDS", "80")))


def plain_clingo(text, facts, arities, outputs):
    control = clingo.Control(["--warn=none"])
    for name, rows in facts.items():
        control.add("".join(f"{name}({','.join(map(render_value, row))})." for row in rows))
    control.add(text)
    control.ground([("base", [])])
    found = {name: [] for name in outputs}
    with control.solve(yield_=True) as models:
        for atom in sorted(next(iter(models)).symbols(atoms=True)):
            if atom.name in found:
                found[atom.name].append(tuple(map(from_symbol, atom.arguments)))
    return found


@pytest.fixture
def fuel(monkeypatch):
    """Sets how many instructions are interpreted before a kernel is compiled."""
    monkeypatch.setattr(executable, "FUEL_FOR_A_PLAN", 0)
    monkeypatch.setattr(executable, "ROWS_WORTH_A_CACHE_READ", 1 << 60)
    yield lambda amount: monkeypatch.setattr(executable, "FUEL", amount) or copier.cache_clear()
    copier.cache_clear()


@pytest.mark.parametrize("seed", SEEDS[: len(SEEDS) * 3 // 4])
def test_random_programs_as_machine_code(seed, fuel):
    fuel(60 if seed % 4 < 2 else 0)  # with a little, kernels are compiled half-way
    case = random_program(seed, extreme=seed % 2)
    assert answers(*case) == plain_clingo(*case), case[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_programs(seed):
    case = random_program(seed, extreme=seed % 2)
    expected = plain_clingo(*case)
    assert answers(*case, engine="native") == expected, case[0]
    assert answers(*case, engine="clingo") == expected, case[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_programs_in_the_planners_order(seed, monkeypatch):
    monkeypatch.setattr(ordering, "NOT_WORTH_PLANNING", 0)
    monkeypatch.setattr(ordering, "CLEARLY_CHEAPER", 0.001)  # never the written order
    monkeypatch.setattr(statistics, "SAMPLE_ROWS", 8)
    case = random_program(1000 + seed, extreme=seed % 2)
    assert answers(*case) == plain_clingo(*case), case[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_calls(seed):
    case = random_calls(seed)
    assert answers(*case) == answers(*case, engine="clingo"), case[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_questions_about_constants(seed):
    cases = [random_question(3 * seed + number) for number in range(3)]
    for case in *cases, asked_about_constants(random_program(2000 + seed), seed):
        assert answers(*case) == plain_clingo(*case), case[0]


RECURSIVE = """
reach(X, Y) :- edge(X, Y).
reach(X, Z) :- reach(X, Y), reach(Y, Z).
labelled(X, Y, L) :- edge(X, Y), mark(Y, L).
labelled(X, Z, L) :- labelled(X, Y, L), labelled(Y, Z, L).
even(X) :- mark(X, 0).
odd(Y) :- even(X), edge(X, Y).
even(Y) :- odd(X), edge(X, Y), not mark(Y, 1).
fan(Y, N) :- edge(_, Y), N = #count { X : reach(X, Y) }.
least(X, M) :- edge(X, _), M = #min { Y : reach(X, Y) }.
total(L, S) :- mark(_, L), S = #sum { N, Y : fan(Y, N), mark(Y, L) }.
"""


@pytest.mark.parametrize(
    "naming", [str, int, lambda n: -n * 100_003], ids=["text", "dense", "sparse"]
)
def test_any_number_of_threads_gives_clingos_answer(naming, fuel):
    rng = random.Random(1)
    edges = [(n, n - n % 30 + rng.randrange(30)) for n in range(3000) for _ in range(n % 3)]
    facts = {
        "edge": [(naming(a), naming(b)) for a, b in edges],
        "mark": [(naming(n), rng.randrange(3)) for n in range(3000)],
    }
    case = RECURSIVE, facts, {"edge": 2, "mark": 2}, ["reach", "labelled", "odd", "least", "total"]
    expected = plain_clingo(*case)
    assert len(expected["reach"]) > 10_000
    for jobs, instructions in product([1, 2, 7], [0, 50_000, 1 << 40]):
        fuel(instructions)
        assert answers(*case, jobs=jobs) == expected


def test_values_of_every_kind_are_ordered_as_in_clingo():
    values = [INFIMUM, -(2**31), -5, 0, 2**31 - 1, Name("a"), Name("z"), Name("-a"), "", "B", "a"]
    values += ["é", "\uffff", "😀", SUPREMUM, *(f"t{n}" for n in range(40))]
    case = "less(X, Y) :- v(X), v(Y), X < Y.", {"v": [(v,) for v in values]}, {"v": 1}, ["less"]
    assert answers(*case) == plain_clingo(*case)


def test_each_operator_at_the_edges_of_32_bits():
    values = [-(2**31) + 1, -(2**30) - 1, -(2**30), -7, -1, 0, 1, 2, 31, 2**30, 2**31 - 1, "s"]
    forms = [f"X {op} Y" for op in ("+", "-", "*", "/", "\\", "**", "&", "?", "^")]
    text = "".join(f"r({n}, X, Y, {f}) :- v(X), v(Y)." for n, f in enumerate([*forms, "|X|", "~X"]))
    case = text, {"v": [(v,) for v in values]}, {"v": 1}, ["r"]
    assert answers(*case) == plain_clingo(*case)


@pytest.mark.parametrize("engine", ["native", "clingo"])
def test_functions_give_no_value_one_or_several(engine):
    register_function(lambda text: list(text) or None, "letters_of")
    text = "pair(T, A, B) :- t(T), A = @letters_of(T), B = @letters_of(@lower(T)), A < B."
    found = answers(text, {"t": [("",), ("Z",), ("bA",)]}, {"t": 1}, ["pair"], engine=engine)
    assert found["pair"] == [("Z", "Z", "z"), ("bA", "A", "a"), ("bA", "A", "b")]


def test_values_made_during_the_run_can_be_keys():
    text = (
        "n(0). n(X + 1) :- n(X), X < 50000. far(X * -7) :- n(X). c(N) :- N = #count { X : far(X) }."
    )
    assert answers(text, {}, {}, ["c"]) == {"c": [(50001,)]}


def test_a_rule_that_starts_again_with_more_indexes_loses_and_doubles_nothing():
    text = """both(X, Y, N) :- ask(X, Y), N = #count { Z : wide(X, Z), narrow(Y, Z) }.
              size(N) :- N = #count { X, Y, M : both(X, Y, M) }."""
    facts = {
        "ask": [(x, y) for x in range(3) for y in range(300)],
        "wide": [(x, z) for x in range(3) for z in range(0, 300, x + 1)],
        "narrow": [(y, y) for y in range(300)],
    }
    case = text, facts, dict.fromkeys(facts, 2), ["both", "size"]
    assert answers(*case) == plain_clingo(*case)
