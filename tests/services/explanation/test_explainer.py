import random
from collections import Counter
from itertools import combinations

import pytest

import ontologic
from ontologic import Explainer
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.rules import link
from ontologic.ontology.model import NOTHING, THING, Document, Ontology
from ontologic.ontology.owl.render import full_iris, functional
from ontologic.services.explanation import losses, reasoning
from ontologic.services.explanation.explainer import METHODS
from ontologic.services.explanation.inferences import guards
from ontologic.services.explanation.unsatisfiable import diagnose
from ontologic.support.errors import UsageError
from tests.folders import EXAMPLES

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
AMPUTATION = EXAMPLES / "amputation.ofn"
AND, SOME = "ObjectIntersectionOf", "ObjectSomeValuesFrom"
CLASSES, ROLES = [":A", ":B", ":C", ":D"], [":r", ":s"]


def ontology_of(*axioms):
    ontology = Ontology()
    start = ontology.add_document(Document("o.ofn", "functional"))
    ontology.declared["Class"].update(dict.fromkeys(CLASSES, start))
    for line, axiom in enumerate(axioms, 1):
        ontology.axioms.add(axiom, start + line)
    return ontology


def subclass_axioms(*pairs):
    return [("SubClassOf", f":{sub}", f":{sup}") for sub, sup in pairs]


def minas(answer):
    return [each.numbers for each in answer.justifications]


def repairs(answer):
    return {frozenset(a.number for a in each.axioms): each.lost for each in answer.repairs}


@pytest.mark.parametrize("engine", ["native", "clingo"])
@pytest.mark.parametrize("method", METHODS)
def test_the_papers_minas(engine, method):
    explainer = Explainer(AMPUTATION, RunOptions(engine=engine))
    for sub, sup, alphas in (
        ("AmpOfFinger", "AmpOfHand", [1, 11, 8, 2]),
        ("injury to finger", "injury to hand", [3, 11, 8, 4]),
    ):
        answer = explainer.explain(sub, sup, method=method, all=True)
        (only,) = answer.justifications
        assert [axiom.number + 1 for axiom in only.axioms] == alphas
        assert answer.entailed and answer.unique and answer.complete


def test_steps_are_sentences_that_cite_their_axioms():
    answer = Explainer(AMPUTATION).explain("AmpOfFinger", "AmpOfHand")
    steps = answer.justifications[0].steps
    assert ('Every "finger structure" is a "hand part".', 1) in [(s[0], s[2]) for s in steps]
    assert {step.axiom for step in steps} == {0, 1, 2, 3, None}
    assert not any("{" in step.sentence for step in steps)


def test_pruning_the_rules_alters_no_proof(monkeypatch):
    explainer = Explainer(AMPUTATION, engine="clingo")
    pruned = explainer.explain("AmpOfFinger", "AmpOfHand").as_json()
    monkeypatch.setattr(reasoning.Pruned, "serves", lambda self, facts: False)
    assert explainer.explain("AmpOfFinger", "AmpOfHand").as_json() == pruned


def test_a_contradiction_in_words():
    ontology = ontology_of(*subclass_axioms("AB", "AC"), ("DisjointClasses", ":B", ":C"))
    steps = Explainer(ontology).explain(":A", NOTHING).justifications[0].steps
    assert "Every :A is a :B that is also a :C, which is impossible, so it is impossible." in [
        step.sentence for step in steps
    ]


def test_expressions_on_both_sides():
    answer = Explainer(AMPUTATION).explain(
        "injury and site some 'entire finger'", "site some ('part of' some 'entire hand')"
    )
    assert minas(answer) == [{4, 10, 7}]


def test_says_which_conjuncts_are_missing():
    answer = Explainer(AMPUTATION).explain("AmpOfHand", "AmpOfFinger")
    ((axiom, met, missing),) = answer.definitions
    assert (answer.entailed, answer.justifications) == (False, [])
    assert (axiom.number, met, missing) == (0, [":Amp"], [(SOME, ":site", ":FingerS")])


def test_a_tautology_needs_no_axiom_and_has_no_repair():
    explainer = Explainer(AMPUTATION)
    for method in METHODS:
        answer = explainer.explain("HandS", "HandS", repairs=True, method=method)
        assert (minas(answer), answer.repairs, answer.unique) == ([set()], [], True)


def test_an_axiom_stated_twice_is_one_axiom_with_two_places():
    axioms = [("EquivalentClasses", ":A", ":B"), ("EquivalentClasses", ":B", ":A")]
    answer = Explainer(ontology_of(*axioms)).explain(":A", ":B", all=True, repairs=True)
    assert answer.unique
    assert list(map(str, answer.repairs[0].axioms[0].locations)) == ["o.ofn:1", "o.ofn:2"]
    assert answer.repairs[0].lost == 1


def test_repairs_spare_what_is_kept():
    explainer = Explainer(ontology_of(*subclass_axioms("AB", "BC", "CD")))
    answer = explainer.explain(":A", ":D", repairs=True, keep=[(":A", ":C")])
    assert repairs(answer) == {frozenset([2]): 2}
    with pytest.raises(UsageError, match="does not hold"):
        explainer.explain(":A", ":D", repairs=True, keep=[(":C", ":A")])


def test_a_limit_says_whether_it_cut_the_list():
    explainer = Explainer(ontology_of(*subclass_axioms("AB", "BD", "AC", "CD", "AD")))
    assert minas(explainer.explain(":A", ":D", all=True, limit=1)) == [{4}]
    flags = [explainer.explain(":A", ":D", all=True, limit=n).complete for n in (2, 3, 4)]
    assert flags == [False, True, True]


def test_a_timeout_leaves_a_list_that_says_it_is_partial():
    steps = [(f"N{n}", f"{way}{n}", f"N{n + 1}") for n in range(40) for way in "LR"]
    ontology = ontology_of(*subclass_axioms(*(p for s in steps for p in (s[:2], s[1:]))))
    answer = Explainer(ontology).explain(":N0", ":N40", all=True, timeout=0.05)
    assert answer.justifications and not answer.complete and not answer.unique


def test_a_long_chain():
    ontology = ontology_of(*subclass_axioms(*((n, n + 1) for n in range(5000))))
    answer = Explainer(ontology).explain(":0", ":5000", all=True)
    assert [axiom.number for axiom in answer.justifications[0].axioms] == list(range(5000))


def test_only_the_module_counts_towards_incompleteness():
    only = ("SubClassOf", ":C", ("ObjectAllValuesFrom", ":r", ":D"))
    explainer = Explainer(ontology_of(only, ("SubClassOf", ":C", (SOME, ":r", ":B"))))
    assert explainer.explain(":A", ":B").beyond_logic == {}
    assert explainer.explain(":C", ":B").beyond_logic == {"ObjectAllValuesFrom": 1}


def test_root_causes_and_the_axioms_that_affect_most():
    axioms = subclass_axioms("AB", "AC", "DA", "EB", "EC") + [("DisjointClasses", ":B", ":C")]
    diagnosis = diagnose(Explainer(ontology_of(*axioms)))
    assert [(r.explanation.sub, r.derived) for r in diagnosis.roots] == [(":A", [":D"]), (":E", [])]
    ranked = [(each.axiom.number, each.classes) for each in diagnosis.suspects]
    assert ranked == [(5, 3), (0, 2), (1, 2), (3, 1), (4, 1)]


def test_an_inconsistent_ontology_is_one_root_cause():
    axioms = [("ClassAssertion", ":A", ":i"), ("SubClassOf", ":A", NOTHING), *subclass_axioms("BC")]
    diagnosis = diagnose(Explainer(ontology_of(*axioms)))
    assert not diagnosis.consistent
    assert [minas(root.explanation) for root in diagnosis.roots] == [[{0, 1}]]


def test_the_rules_declare_their_guards():
    declared = guards(link(["el_entailed"]))
    about_roles = {"el_ends_chain", "el_paths_matter", "el_values_matter"}
    assert declared == {"el_context", "el_entered", *about_roles}


def test_a_later_module_gets_the_rules_that_the_first_did_not_need():
    empty = ("SubObjectPropertyOf", ":r", "owl:bottomObjectProperty")
    rare = [("SubClassOf", ":C", (SOME, ":r", ":D")), empty]
    usual = [("SubClassOf", ":A", (SOME, ":s", ":B")), ("SubObjectPropertyOf", ":s", ":t")]
    explainer = Explainer(ontology_of(*usual, *rare), engine="clingo")
    assert not explainer.explain(":A", NOTHING).entailed
    assert minas(explainer.explain(":C", NOTHING)) == [{2, 3}]


def random_axiom(rng):
    def expression(depth=1):
        kind = rng.random() if depth else 1
        if kind < 0.25:
            return SOME, rng.choice(ROLES), expression(depth - 1)
        if kind < 0.4:
            return AND, *rng.sample(CLASSES, 2)
        return rng.choice(CLASSES)

    first, second = rng.sample(ROLES, 2)
    rare = [
        ("SubObjectPropertyOf", first, second),
        ("SubObjectPropertyOf", ("ObjectPropertyChain", first, second), first),
        ("TransitiveObjectProperty", first),
        ("ReflexiveObjectProperty", first),
        ("ObjectPropertyDomain", first, expression()),
        ("ObjectPropertyRange", first, expression(0)),
        ("DisjointClasses", *rng.sample(CLASSES, rng.choice([2, 3]))),
        ("SubClassOf", THING, expression()),
        ("SubClassOf", ("ObjectUnionOf", *rng.sample(CLASSES, 2)), expression()),
        ("ClassAssertion", expression(), ":i"),
    ]
    if rng.random() < 0.3:
        return rng.choice(rare)
    if rng.random() < 0.25:
        return "EquivalentClasses", rng.choice(CLASSES), (AND, expression(), expression())
    return "SubClassOf", expression(), expression()


@pytest.fixture(scope="module")
def classifier():
    return Evaluator(link(["el_entailed"]), ["el_entailed"], RunOptions(jobs=1))


def minimal(sets):
    return {each for each in sets if not any(other < each for other in sets)}


@pytest.mark.parametrize("seed", range(12))
def test_agrees_with_reasoning_over_every_subset(seed, classifier, monkeypatch):
    rng = random.Random(seed)
    axioms = list(
        {frozenset(a) if "Disj" in a[0] else a: a for a in map(random_axiom, [rng] * 7)}.values()
    )
    everything = frozenset(range(len(axioms)))
    pairs = [(sub, sup) for sub in CLASSES for sup in [*CLASSES, NOTHING] if sub != sup]
    entailed = {}
    for size in range(len(axioms) + 1):
        for subset in combinations(everything, size):
            form = normalise([axioms[n] for n in subset], questions=pairs)
            entailed[frozenset(subset)] = set(classifier.run(form)["el_entailed"])
    at_stake = {
        (sub, sup)
        for sub, sup in entailed[everything]
        if (sub, NOTHING) not in entailed[everything]
    }
    monkeypatch.setattr(losses, "FEW_CLASSES", 0)
    if seed > 2:  # each pruned program is compiled anew, which takes seconds
        monkeypatch.setattr(reasoning.Pruned, "serves", lambda self, facts: False)
    if seed % 2:  # answer from one saturation of the whole ontology
        monkeypatch.setattr(reasoning, "SATURATE_AFTER", -1)
    explainer = Explainer(ontology_of(*axioms), RunOptions(jobs=1))
    for pair in pairs:
        expected = minimal({subset for subset in entailed if pair in entailed[subset]})
        answer = explainer.explain(*pair, all=True, repairs=True)
        assert answer.entailed == bool(expected) and answer.complete
        assert sorted(minas(answer), key=sorted) == sorted(expected, key=sorted)
        assert answer.unique == (len(expected) == 1)
        if expected:
            module = set(explainer.reasoning.modules.axioms([pair[0]]))
            assert all(mina <= module for mina in expected)
            assert all(each.steps for each in answer.justifications)
            assert minas(explainer.explain(*pair, method=rng.choice(METHODS)))[0] in expected
            removals = minimal({everything - s for s in entailed if pair not in entailed[s]})
            assert repairs(answer) == {
                gone: len(at_stake - entailed[everything - gone] - {pair}) for gone in removals
            }
            ranked = [each.lost for each in answer.repairs]
            assert ranked == sorted(ranked)


@pytest.mark.corpus
def test_the_conformance_suite(data):
    def axioms_in(path):
        ontology = ontologic.load(path)
        return frozenset(functional(a, full_iris(ontology.prefixes)) for a in ontology.axioms.items)

    cases = sorted((data / "conformance/justifications/simple").glob("*.0.entailment"))
    assert len(cases) == 6
    for case in cases:
        name = case.name.partition(".")[0]
        ontology = ontologic.load(case.parent / f"{name}.owl")
        question = ontologic.load(case / f"{name}.entailment").axioms.items[0]
        answer = Explainer(ontology).explain(*question[1:], all=True, repairs=True)
        found = answer.as_json(full_iris(ontology.prefixes))
        for kind in "justifications", "repairs":
            expected = Counter(map(axioms_in, (case / kind).iterdir()))
            assert Counter(map(frozenset, found[kind])) == expected, case


@pytest.mark.corpus
def test_the_unsatisfiable_class_of_envo(data):
    diagnosis = diagnose(Explainer(data / "real/envo.obo.gz"))
    ((answer, _),) = diagnosis.roots
    assert answer.sub == "ENVO:02500043"
    axioms = [each.axiom for each in answer.justifications[0].axioms]
    alone = Explainer(ontology_of(*axioms)).explain(answer.sub, NOTHING)
    assert minas(alone) == [set(range(len(axioms)))]
