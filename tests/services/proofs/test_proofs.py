import random

import pytest

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.rules import link
from ontologic.ontology.model import LABEL, STRING, Document, Ontology
from ontologic.services.proofs.build import MAX_MEMBERS, prove


@pytest.fixture(params=["native", "clingo"])
def options(request):
    return RunOptions(engine=request.param, jobs=1)


def hierarchy(*edges, labels=None):
    ontology = Ontology()
    start = ontology.add_document(Document("h.ofn", "functional"))
    for line, (child, parent) in enumerate(edges, 1):
        ontology.axioms.add(("SubClassOf", child, parent), start + line)
    for term, text in (labels or {}).items():
        ontology.annotations.add(term, (LABEL, text, STRING), start)
    return ontology


def proof_of(rules, ontology, options, predicate, *values):
    program = link([predicate], {"my.lp": rules})
    return prove(KnowledgeBase(ontology, options), program, [(predicate, values)])[0]


def test_takes_the_shortest_way_and_gives_labels_and_lines(options):
    ontology = hierarchy("ab", "bc", "cd", "ac", labels={"a": "Apple"})
    proof = proof_of("", ontology, options, "ancestor", "a", "d")
    assert [line.split("  [by")[0] for line in proof.lines()] == [
        'ancestor(a "Apple", "d")',
        '  ancestor(a "Apple", "c")',
        '    is_a(a "Apple", "c")  [h.ofn:4]',
        '  is_a("c", "d")  [h.ofn:3]',
    ]
    assert proof.size == 4
    assert proof.steps[0].rule == "parent of an ancestor"
    assert "A parent of an ancestor is an ancestor." in proof.lines()[0]


def test_a_batch_keeps_its_order_and_marks_what_does_not_hold(options):
    goals = [("ancestor", "ba"), ("is_a", "ab"), ("is_a", "ba"), ("ancestor", "ab")]
    proofs = prove(KnowledgeBase(hierarchy("ab"), options), link(["ancestor"]), goals)
    assert [proof and proof.size for proof in proofs] == [None, 1, None, 2]


def test_shows_negations_tests_and_what_was_counted(options):
    rules = """
        crowded(C, N + 1) :- is_a(C, _), not is_a(_, C), N = #count { P : is_a(C, P) }, N > 1.
    """
    proof = proof_of(rules, hierarchy("ab", "ac"), options, "crowded", "a", 3)
    assert proof.lines()[1:] == [
        '  is_a("a", "b")  [h.ofn:1]',
        '  not is_a(_, "a")',
        '  2 = #count { P : is_a("a", P) }',
        '    is_a("a", "b")  [h.ofn:1]',
        '    is_a("a", "c")  [h.ofn:2]',
        "  2 > 1",
        "  3 = (2 + 1)",
    ]


def test_a_minimum_shows_only_its_winner_and_a_long_count_is_cut(options):
    ontology = hierarchy(*(("a", f"p{n:02}") for n in range(20)))
    rules = "first(M) :- M = #min { P : is_a(_, P) }. many(N) :- N = #count { P : is_a(_, P) }."
    assert proof_of(rules, ontology, options, "first", "p00").lines()[2:] == [
        '    is_a("a", "p00")  [h.ofn:1]'
    ]
    lines = proof_of(rules, ontology, options, "many", 20).lines()
    assert lines[-1] == f"    … and {20 - MAX_MEMBERS} more"


def test_an_aggregate_is_shown_as_it_was_written(options):
    rules = "n(1..2). most(M) :- M = #max { N + 1 : n(N) }."
    assert (
        "  3 = #max { (N + 1) : n(N) }" in proof_of(rules, hierarchy(), options, "most", 3).lines()
    )


def test_facts_in_rule_files_and_additions_to_inputs(options):
    rules = 'is_a("b", "c").\nlinked :- ancestor("a", "c").'
    proof = proof_of(rules, hierarchy("ab"), options, "linked")
    leaves = {
        step.fact: (step.kind, str(step.location)) for step in proof.steps if not step.premises
    }
    assert leaves == {
        'is_a("a", "b")': ("input", "h.ofn:1"),
        'is_a("b", "c")': ("stated", "my.lp:1"),
    }
    assert proof.size == 5


def test_a_choice_is_a_leaf():
    rules = "1 { pick(P) : is_a(a, P) ; pick(P) : is_a(_, P) } 1.\nunder(C) :- pick(P), is_a(C, P)."
    proof = proof_of(rules, hierarchy("ab"), RunOptions(), "under", "a")
    assert proof.lines()[1:] == ['  pick("b")  [chosen at my.lp:1]', '  is_a("a", "b")  [h.ofn:1]']


def test_a_deep_proof_needs_no_recursion_and_stays_narrow(options):
    ontology = hierarchy(*((f"c{n}", f"c{n + 1}") for n in range(5000)))
    rules = 'up("c0"). up(P) :- up(C), is_a(C, P).'
    proof = proof_of(rules, ontology, options, "up", "c5000")
    assert proof.size == 10_001
    lines = proof.lines()
    assert sum("is_a(" in line for line in lines) == 5000
    assert max(map(len, lines)) < 100
    assert len(proof.steps) == 10_001


def test_an_exponential_tree_is_printed_once_over(options):
    rules = "n(0). left(N) :- n(N). right(N) :- n(N). n(N + 1) :- left(N), right(N), N < 40."
    proof = proof_of(rules, hierarchy(), options, "n", 40)
    assert proof.size > 2**40
    assert len(proof.lines()) < 300


def test_labels_cannot_drive_the_terminal(options):
    proof = proof_of("", hierarchy("ab", labels={"a": "x\x1b[2Jy"}), options, "ancestor", "a", "b")
    assert "\x1b" not in "".join(proof.lines())


@pytest.mark.parametrize("seed", range(5))
def test_sizes_are_the_least_possible(seed, options):
    rng = random.Random(seed)
    edges = {(rng.randrange(7), rng.randrange(7)) for _ in range(10)}
    least = dict.fromkeys(edges, 2)
    for _ in range(7):
        for (a, b), left in list(least.items()):
            for (c, d), right in list(least.items()):
                if b == c:
                    least[a, d] = min(least.get((a, d), 10**9), 1 + left + right)
    rules = {"path.lp": "path(A, B) :- edge(A, B). path(A, C) :- path(A, B), path(B, C)."}
    pairs = [(a, b) for a in range(7) for b in range(7)]
    knowledge = KnowledgeBase(Ontology(), options)
    knowledge.facts = GivenFacts({"edge": edges})
    program = link([], rules, given={"edge": 2})
    proofs = prove(knowledge, program, [("path", pair) for pair in pairs])
    assert {pair: proof.size for pair, proof in zip(pairs, proofs, strict=True) if proof} == least
