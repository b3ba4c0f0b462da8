import pytest

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.library import library_predicates, library_texts
from ontologic.datalog.language.rule_file import rule_file
from ontologic.datalog.options import RunOptions
from ontologic.facts.schema import inputs
from ontologic.knowledge.rules import link
from ontologic.support.errors import RuleError, UnsupportedRuleError

CHAIN = {"is_a": [("a", "b"), ("b", "c")], "class": ["a", "b", "c"]}


def rows(text, output="p", engine=None, **linking):
    program = link([], {"own.lp": text}, **linking)
    name = program.own_names.get(output, output)
    return list(evaluate(program, GivenFacts(CHAIN), [name], RunOptions(engine))[name].sorted())


def test_only_what_the_output_needs_is_kept():
    program = link(["non_lattice_pair", "ancestor"]).needed_for(["ancestor"])
    assert {rule.head.predicate for rule in program.rules} == {"ancestor"}
    assert program.inputs == ["is_a"]


def test_a_users_predicate_hides_a_built_in_one_from_the_user_only():
    text = "ancestor(1). p(X) :- ancestor(X). p(N) :- closure_count(N)."
    assert rows(text) == [(1,), (3,)]
    assert rows("{ ancestor(1) } = 1.", "ancestor") == [(1,)]


def test_users_add_to_the_core_inputs():
    assert rows('is_a("c", "d"). p(X) :- ancestor("a", X).') == [("b",), ("c",), ("d",)]


def test_constants_and_their_overrides():
    text = "#const low = 2. #const high = low + 1. p(low..high)."
    assert rows(text) == [(2,), (3,)]
    assert rows(text, constants={"high": 4}) == [(2,), (3,), (4,)]


def test_a_declared_predicate_is_empty():
    assert rows("#defined skip/1. p(X) :- class(X), not skip(X).") == [("a",), ("b",), ("c",)]


COVER = """
{ pick(C) } :- class(C).
:- ancestor(A, B), is_a(A, B), not pick(A), not pick(B).
#minimize { 1, C : pick(C) }.
p(C) :- pick(C).
"""


@pytest.mark.parametrize("engine", [None, "clingo"])
def test_optimisation_goes_to_clingo(engine):
    assert rows(COVER, engine=engine) == [("b",)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p(X) :- q(X + 1). q(5).", [(4,)]),
        ("q(f(1)). p(X) :- q(f(X)).", [(1,)]),
        ("p(1). p(2) :- #count { X : p(X) } >= 1.", [(1,), (2,)]),
        ("p(C) :- class(C), C >= D : class(D).", [("c",)]),
    ],
)
def test_what_is_beyond_datalog_runs_unless_native_is_demanded(text, expected):
    assert rows(text) == expected
    with pytest.raises(UnsupportedRuleError, match=r"own.lp:1:\d+: the native engine cannot run"):
        rows(text, engine="native")


@pytest.mark.parametrize("engine", [None, "clingo"])
def test_a_violated_constraint_is_an_error(engine):
    with pytest.raises(RuleError, match="no answer set"):
        rows('p(X) :- class(X).\n:- ancestor("a", "c").', engine=engine)


def test_the_library_index_agrees_with_the_parser():
    defined = {}
    for name, text in library_texts().items():
        parsed = rule_file(name, text)
        added = {atom.predicate for atom in parsed.declared}
        heads = [rule.head for rule in parsed.rules if rule.head.predicate not in added]
        for atom in heads + [atom for each in parsed.solver_rules for atom in each.defines]:
            assert defined.setdefault(atom.predicate, name) == name, atom.predicate
    assert defined == library_predicates()
    assert not defined.keys() & inputs().keys()
