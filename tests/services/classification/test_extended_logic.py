"""The rules beyond EL: each with its explanation, and all against an oracle."""

import json
import re
from collections import Counter
from itertools import product
from random import Random

import pytest

import ontologic
from ontologic import Explainer, classify
from ontologic.datalog.engine import Evaluator
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import beyond_logic
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.rules import link
from ontologic.ontology.model import EL, NOTHING, THING
from ontologic.ontology.owl.questions import sides
from ontologic.services.explanation.modules import Modules
from tests.services.classification.random_ontologies import (
    CLASSES,
    INCONSISTENT,
    Generator,
    Reasoner,
    as_ontology,
)
from tests.services.classification.small_models import standing
from tests.services.classification.support import load_axioms, write_axioms
from tests.services.classification.test_against_chase import ROUNDS

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")

SHORT = {
    "Sub": "SubClassOf",
    "Type": "ClassAssertion",
    "Fact": "ObjectPropertyAssertion",
    "Data": "DataPropertyAssertion",
    "Some": "ObjectSomeValuesFrom",
    "Under": "SubObjectPropertyOf",
    "Chain": "ObjectPropertyChain",
    "Inverse": "InverseObjectProperties",
    "Range": "ObjectPropertyRange",
    "Domain": "ObjectPropertyDomain",
    "Rule": "DLSafeRule",
    "Is": "ClassAtom",
    "Has": "ObjectPropertyAtom",
}
CLASH = THING, NOTHING


def spelt(text):
    text = re.sub(r"\?(\w)", r"Variable(:\1)", text)
    return re.sub(r"\b(\w+)\(", lambda found: f"{SHORT.get(found[1], found[1])}(", text)


# The rule that a proof must use, the question, and axioms that are all needed.
CASES = [
    ("range of the inverse", (":A", ":B"), "Inverse(:p :q); Range(:q :B); Sub(:A Some(:p :C))"),
    (
        "domain of the inverse",
        (":A", ":B"),
        "SymmetricObjectProperty(:p); Domain(:p :D); Sub(:A Some(:p :C)); Sub(Some(:p :D) :B)",
    ),
    ("subproperty, read backwards", (":p", ":s"), "Inverse(:p :q); Under(:q :r); Inverse(:s :r)"),
    (
        "transitivity, read backwards",
        (":A", ":B"),
        "Inverse(:p :q); TransitiveObjectProperty(:q); Sub(:A Some(:p Some(:p :C)));"
        "Sub(Some(:p :C) :B)",
    ),
    (
        "chain, read backwards",
        (":A", ":B"),
        "Inverse(:p :q); Under(Chain(:q :q :q) :r); Range(:r :B);"
        "Sub(:A Some(:p Some(:p Some(:p :C))))",
    ),
    (
        "range",
        (":A", ":B"),
        "Under(Chain(:p :q) :r); Range(:r :D); Sub(:A Some(:p Some(:q :C)));"
        "Sub(Some(:r ObjectIntersectionOf(:C :D)) :B)",
    ),
    ("R∃+, restriction", (":A", ":B"), "Sub(:A ObjectMinCardinality(3 :p :C)); Domain(:p :B)"),
    (
        "assertion, read backwards",
        (":b", ":B"),
        "Inverse(:p :q); Fact(:p :a :b); Type(:A :a); Sub(Some(:q :A) :B)",
    ),
    (
        "universal restriction",
        (":b", ":B"),
        "Type(ObjectAllValuesFrom(:p :B) :a); Fact(:p :a :c); Fact(:p :c :b);"
        "TransitiveObjectProperty(:p)",
    ),
    (
        "same value",
        (":b", ":B"),
        "InverseFunctionalObjectProperty(:p); Fact(:p :b :a); Fact(:p :c :a); Type(:B :c)",
    ),
    (
        "same value in a class",
        (":b", ":B"),
        "Type(ObjectExactCardinality(1 :p :C) :a); Fact(:p :a :b); Type(:C :b);"
        "Type(Some(:p ObjectIntersectionOf(:B :C)) :a)",
    ),
    ("two literals", CLASH, 'FunctionalDataProperty(:d); Data(:d :a "x"); Data(:d :a "y")'),
    ("loop on an individual", CLASH, "IrreflexiveObjectProperty(:p); Fact(:p :a :a)"),
    (
        "value for disjoint properties",
        CLASH,
        "AsymmetricObjectProperty(:p); Fact(:p :a :b); Fact(:p :b :a)",
    ),
    (
        "under disjoint properties",
        (":A", NOTHING),
        "DisjointObjectProperties(:p :q :r); Under(:r :p); Sub(:A Some(:r :C))",
    ),
    (
        "key",
        (":b", ":B"),
        'HasKey(owl:Thing (:p) (:d)); Fact(:p :a :c); Fact(:p :b :c); Data(:d :a "1"^^xsd:int);'
        'Data(:d :b "2/2"^^owl:rational); Type(:B :a)',
    ),
    (
        "SWRL, object property",
        (":a", ":B"),
        "Rule(Body(Has(:p ?x ?z) Has(:p ?y ?z) DifferentIndividualsAtom(?x ?y))"
        "Head(Has(:q ?x ?y))); Fact(:p :a :c); Fact(:p :b :c); DifferentIndividuals(:a :b);"
        "Domain(:q :B)",
    ),
    (
        "SWRL, data property",
        (":b", ":B"),
        "Rule(Body(Has(:p ?x ?y) DataPropertyAtom(:d ?x ?v)) Head(DataPropertyAtom(:e ?y ?v)));"
        'Fact(:p :a :b); Data(:d :a "x"); Sub(DataHasValue(:e "x") :B)',
    ),
    ("SWRL, class", CLASH, "Rule(Body(Is(:A ?x) Is(:B ?y)) Head()); Type(:A :a); Type(:B :b)"),
]


@pytest.mark.parametrize(("rule", "question", "axioms"), CASES, ids=[case[0] for case in CASES])
def test_an_inference_has_a_justification_repairs_and_a_reading(tmp_path, rule, question, axioms):
    axioms = spelt(axioms).split(";")
    ontology = load_axioms(tmp_path, "\n".join(axioms))
    options = RunOptions(engine="clingo")  # which compiles nothing
    answer = Explainer(ontology, options).explain(*question, all=True, repairs=True)
    (justification,) = answer.justifications
    assert len(justification) == len(answer.repairs) == len(axioms)
    assert rule in {step.rule for step in justification.steps}
    assert not any(re.search(r"\{[A-Z]\w*\}", step.sentence) for step in justification.steps)
    assert not Explainer(ontology.in_logic(EL), options).explain(*question).entailed


def test_el_gives_an_individual_the_ranges_of_all_its_links(tmp_path):
    text = "Range(:r :A) Range(:s :B) Fact(:r :x :i) Fact(:s :y :i) Sub(Some(:s :A) :C)"
    assert Explainer(load_axioms(tmp_path, spelt(text)).in_logic(EL)).explain(":y", ":C").entailed


@pytest.fixture(scope="module")
def reasoner():
    return Reasoner()


def test_rows_are_true_in_small_models_and_all_there_where_that_is_claimed(reasoner):
    seen = Counter()
    for seed in range(ROUNDS // 2):
        axioms = Generator(seed).ontology()
        (found, complete), expected = reasoner.answer(axioms), standing(axioms)
        assert found == expected if complete else found <= expected, seed
        seen[complete] += len(found - reasoner.answer(axioms, EL)[0])
    assert min(seen[True], seen[False]) > ROUNDS // 5


def test_the_module_of_a_class_gives_all_its_subsumers(reasoner):
    smaller = 0
    for seed in range(ROUNDS // 10):
        axioms, name = Generator(seed).ontology(), CLASSES[seed % len(CLASSES)]
        module = [axioms[n] for n in Modules(KnowledgeBase(as_ontology(axioms))).axioms([name])]
        whole, part = (
            {row for row in reasoner.answer(each)[0] if row[:2] == ("SubClassOf", name)}
            for each in (axioms, module)
        )
        assert whole == part, seed
        if whole and len(module) < len(axioms):
            smaller += 1
    assert smaller


def test_justifications_are_minimal_and_repairs_work(reasoner):
    explained = 0
    for seed in range(ROUNDS // 10):
        axioms = Generator(seed).ontology()
        found = reasoner.answer(axioms)[0]
        gained = (found & {INCONSISTENT} or found) - reasoner.answer(axioms, EL)[0]
        if not gained:
            continue
        question = Random(seed).choice(sorted(gained))
        explainer = Explainer(as_ontology(axioms), RunOptions(engine="clingo"))
        answer = explainer.explain(*sides(question), repairs=True)
        used = [each.axiom for each in answer.justifications[0].axioms]
        assert question in standing(used), seed
        for spared in used:
            assert question not in reasoner.answer([a for a in used if a != spared])[0], seed
        for repair in answer.repairs:
            removed = {each.axiom for each in repair.axioms}
            assert question not in reasoner.answer([a for a in axioms if a not in removed])[0], seed
        explained += 1
    assert explained > ROUNDS // 50


@pytest.mark.parametrize(
    ("axioms", "counted"),
    [
        ("Inverse(:p :q) Sub(:A Some(:p :B)) Domain(:q :C)", None),
        ("Inverse(:p :q) Under(:q :r) Sub(Some(:r :B) :A)", "InverseObjectProperties"),
        ("FunctionalObjectProperty(:p) Fact(:p :a :b) Sub(Some(:p :B) :A)", None),
        ("FunctionalObjectProperty(:p) Sub(:A Some(:p :B))", "FunctionalObjectProperty"),
        ("Sub(:A ObjectMinCardinality(2 :p ObjectOneOf(:a)))", "ObjectOneOf as a superclass"),
        ("Sub(:A ObjectExactCardinality(1 :p :B))", "ObjectExactCardinality"),
        ('FunctionalDataProperty(:d) Data(:d :a "x"^^xsd:date)', "FunctionalDataProperty"),
        ("Rule(Body(Is(:A ?x)) Head(Is(:B ?x)))", None),
        ("Rule(Body(Is(:A ?x)) Head(Is(:B ?y)))", "DLSafeRule"),
        ("Rule(Body(Is(:A ?x) BuiltInAtom(:f ?v)) Head(Is(:B ?x)))", "DLSafeRule"),
        (
            "Rule(Body(Has(:p ?w ?x) Has(:p ?w ?y) Has(:p ?w ?z) Has(:p ?x ?y) Has(:p ?x ?z)"
            "Has(:p ?y ?z)) Head(Is(:B ?w)))",
            "DLSafeRule",
        ),
    ],
)
def test_what_is_used_in_part_is_counted(tmp_path, axioms, counted):
    facts = load_axioms(tmp_path, spelt(axioms)).facts
    assert list(facts.table("el_beyond").column(0)) == ([counted] if counted else [])


def test_a_rule_matches_what_trying_every_binding_does():
    evaluator = Evaluator(link(["el_chained"]), ["el_chained"], RunOptions(jobs=1))
    variables, matched = [("Variable", name) for name in "wxyz"], 0
    for seed in range(ROUNDS // 5):
        random = Random(seed)
        links = [each for each in product("pq", "abc", "abc") if random.random() < 0.5]
        body = [(random.choice("pq"), *random.choices([*variables, "a"], k=2)) for _ in range(5)]
        body = body[: random.randint(1, 5)]
        ends = random.choices([term for _, *terms in body for term in terms], k=2)
        bindings = (
            dict(zip(variables, each, strict=True), a="a") for each in product("abc", repeat=4)
        )
        expected = {
            (binding[ends[0]], binding[ends[1]])
            for binding in bindings
            if all((role, binding[one], binding[other]) in links for role, one, other in body)
        }
        *atoms, head = (("ObjectPropertyAtom", *each) for each in [*body, ("r", *ends)])
        rule = "DLSafeRule", ("Body", *atoms), ("Head", head)
        form = normalise([rule, *(("ObjectPropertyAssertion", *each) for each in links)])
        rows = evaluator.run(form)["el_chained"]
        found = {(form.expression(one)[1], form.expression(other)[1]) for one, _, other in rows}
        assert found == (set() if beyond_logic(form) else expected), seed
        matched += len(found)
    assert matched > ROUNDS // 5


def test_keys_and_rules_pass_over_anonymous_individuals(tmp_path):
    axioms = "Rule(Body(Has(:p ?x ?y)) Head(Is(:B ?x))) Fact(:p :a _:n) Fact(:p :b _:n)"
    axioms += "HasKey(owl:Thing (:p) ()) Type(:A :b)"
    assert classify(load_axioms(tmp_path, spelt(axioms)), engine="clingo").types(":a") == []


def test_an_individual_is_in_the_ranges_of_all_that_leads_to_it(tmp_path):
    axioms = "Fact(:p :a :b) Range(:p :C) Fact(:q :c :b) Range(:q :D) Sub(Some(:q :C) :B)"
    assert classify(load_axioms(tmp_path, spelt(axioms))).types(":c") == [":B"]


def test_a_question_about_data_properties_assumes_no_value(tmp_path):
    axioms = 'FunctionalDataProperty(:d) DataPropertyDomain(:d DataHasValue(:d "x"))'
    ontology = load_axioms(tmp_path, f"{axioms} Declaration(DataProperty(:e))")
    assert not Explainer(ontology).explain(":d", ":e").entailed


def test_a_module_keeps_the_individuals_that_a_rule_applies_to(tmp_path):
    axioms = "Rule(Body(Is(owl:Thing ?x)) Head()) Declaration(NamedIndividual(:a))"
    explainer = Explainer(load_axioms(tmp_path, spelt(axioms)), RunOptions(engine="clingo"))
    assert explainer.explain(*CLASH).entailed


def test_the_logic_is_a_flag_a_key_and_a_keyword_and_no_cache_mixes_them(cli, tmp_path):
    file = write_axioms(tmp_path, spelt(CASES[0][2].replace(";", "") + "DisjointClasses(:A :B)"))
    config = tmp_path / "ontologic.toml"
    config.write_text('logic = "el"\n')

    def unsatisfiable(*flags):
        outcome = cli("check", file, "--only", "unsatisfiable", "--format", "json", *flags)
        return len(json.loads(outcome.out)["findings"])

    assert [unsatisfiable(), unsatisfiable("--logic", "el"), unsatisfiable()] == [1, 0, 1]
    assert unsatisfiable("--config", config) == 0
    assert unsatisfiable("--config", config, "--logic", "extended") == 1
    loaded = ontologic.load(file)
    assert not ontologic.subsumes(loaded, ":B", ":A", logic="el", engine="clingo")
    assert ontologic.subsumes(loaded, ":B", ":A", engine="clingo")
    assert cli("classify", file, "--logic", "dl").status == 2
    config.write_text('\nlogic = "dl"\n')
    assert "ontologic.toml:2" in cli("classify", file, "--config", config).err
