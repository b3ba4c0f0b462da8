"""What the planner, the rewrites and the interpreter spare, counted in rows, calls and kernels."""

from collections import Counter
from itertools import permutations

import pytest

from ontologic.adapters.engines.native import executable
from ontologic.adapters.engines.native.statistics import Statistics
from ontologic.adapters.engines.native.tasks import copier
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.functions import register_function
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.symbols import Symbols
from ontologic.knowledge.rules import link

TERMS = range(2000)
FACTS = GivenFacts(
    {
        "term": [(n,) for n in TERMS],
        "kind": [(n, n % 2) for n in TERMS],
        "edge": [(n, n // 2) for n in TERMS[1:]],
        "name": [(n, f"{'tT'[n % 2]}erm {n // 2}") for n in TERMS],
        "few": [(1,), (2,)],
    }
)


def run(text):
    """The rows of `out`, the statistics and the warnings."""
    warnings = []
    options = RunOptions(statistics=True, monitor=Monitor(warn=warnings.append))
    program = link(texts={"a.lp": text}, given={n: t.arity for n, t in FACTS.tables.items()})
    rows = set(Evaluator(program, ["out"], options).run(FACTS)["out"])
    return rows, options.monitor.rules, warnings


@pytest.mark.parametrize("body", list(permutations(["kind(A, K)", "kind(B, K)", "edge(A, B)"])))
def test_no_order_of_a_body_joins_on_a_column_with_two_values(body):
    rows, (rule,), _ = run(f"out(A, B) :- {', '.join(body)}.")
    assert rows == {(n, n // 2) for n in TERMS[1:] if n % 2 == n // 2 % 2}
    assert not rule.plan.endswith("edge(A, B)")


def test_an_equation_joins_in_the_direction_that_it_can():
    _, (rule,), _ = run("out(A) :- term(A), edge(B, _), A = B * 2.")
    assert rule.plan.startswith("edge(B, _)")


def test_a_large_relation_is_not_scanned_for_the_few_rows_with_a_constant():
    text = "next(A, B) :- term(A), B = A..A + 150.\nout(B) :- next(0, B), few(B).\n"
    rows, rules, _ = run(text + "out(A) :- next(A, A), A < 0.")
    assert rows == {(1,), (2,)}
    assert [each.plan for each in rules if each.line == 2] == ["few(B), next(0, B)"]


def test_a_function_that_joins_is_called_once_for_each_value():
    calls = Counter()
    register_function(lambda text: calls.update([text]) or text.lower(), "folded")
    rows, (rule,), warnings = run(
        "out(A, B) :- name(A, X), name(B, Y), A < B, @folded(X) = @folded(Y)."
    )
    assert rows == {(n, n + 1) for n in TERMS[::2]}
    assert set(calls.values()) == {1}
    assert rule.plan.index("@folded(Y)") < rule.plan.index("name(B, Y)")
    assert not warnings


def test_a_function_in_a_recursion_is_called_once_for_each_value():
    calls = Counter()
    register_function(lambda number: calls.update([number]) or number // 2, "half")
    run("out(X, X) :- term(X).  out(X, @half(Y)) :- out(X, Y).")
    assert calls == Counter(TERMS)


def test_only_the_results_that_are_compared_are_sorted(monkeypatch):
    sizes, ranks = [], Symbols.ranks
    monkeypatch.setattr(
        Symbols, "ranks", lambda self, codes: sizes.append(len(codes)) or ranks(self, codes)
    )
    rows, _, _ = run(
        'many(Text) :- term(A), Text = @concat("many ", A).\n'
        'some(Text) :- many(_), A = 100..299, Text = @concat("some ", A).\n'
        "out(Least) :- Least = #min { Text : some(Text) }."
    )
    assert rows == {("some 100",)}
    assert max(sizes) == 200


def test_a_function_does_not_fail_on_values_that_the_body_refuses():
    register_function(lambda number: 100 // number, "share")
    rows, _, _ = run("out(S) :- edge(X, Y), edge(Y, Z), few(Z), S = @share(Y).")
    assert rows == {(50,), (33,), (25,), (20,)}


@pytest.mark.parametrize("step", ["r(X, Y), edge(Y, Z)", "edge(X, Y), r(Y, Z)", "r(X, Y), r(Y, Z)"])
@pytest.mark.parametrize(
    ("question", "size"), [("r(1024, X)", 11), ("r(X, 250)", 6), ("at(Y), r(X, Y)", 6)]
)
def test_a_question_about_one_term_derives_no_closure(step, question, size):
    text = f"r(X, Y) :- edge(X, Y).\nr(X, Z) :- {step}.\nout(X) :- {question}.\nat(250)."
    rows, rules, _ = run(text)
    assert len(rows) == sum(each.tuples for each in rules if each.predicate == "r") == size
    assert {(each.predicate, each.line) for each in rules} >= {("r", 1), ("r", 2), ("out", 3)}
    assert {each.predicate for each in rules} <= {"r", "out", "at"}


@pytest.mark.parametrize(
    ("body", "warns"),
    [
        ("term(A), term(B), A + B = 7", True),
        ('term(A), term(B), A < 30, B < 30, @concat(A, B) = "11"', True),
        ("term(A), few(B)", False),
        ("term(B), term(A), A = B * 2", False),
        ("term(A), term(B), A = B * 2", False),
        ("term(A), B = 1, edge(_, C), C > 5", False),
    ],
)
def test_a_true_cross_product_is_warned_of(body, warns):
    _, _, warnings = run(f"\nout(A, B) :- {body}.")
    assert [each[:23] for each in warnings] == (["a.lp:2: a cross product"] if warns else [])


def test_a_small_run_compiles_no_kernel(monkeypatch):
    copier.cache_clear()
    monkeypatch.setattr(executable, "machine_code", pytest.fail)
    rows, _, _ = run("out(X, Y) :- edge(X, Y).  out(X, Z) :- out(X, Y), edge(Y, Z).")
    assert len(rows) == sum(n.bit_length() for n in TERMS)


@pytest.mark.parametrize("relation", ["big", "copy"])
def test_a_sample_shows_the_fan_out_of_each_column(relation, monkeypatch):
    profiles, measure = {}, Statistics.profile
    monkeypatch.setattr(
        Statistics, "profile", lambda self, a: profiles.setdefault(a.predicate, measure(self, a))
    )
    text = f"copy(X, Y) :- big(X, Y).  out(X) :- {relation}(X, Y), hub(Y)."
    facts = GivenFacts({"big": [(n // 50, n % 97) for n in range(50_000)], "hub": [(1,)]})
    program = link(texts={"a.lp": text}, given={"big": 2, "hub": 1})
    Evaluator(program, ["out"], RunOptions()).run(facts)
    rows, chances = profiles[relation]
    assert rows == 50_000
    assert rows * chances["X"] == pytest.approx(50, rel=0.3)
    assert rows * chances["Y"] == pytest.approx(50_000 / 97, rel=0.3)
