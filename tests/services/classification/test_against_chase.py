"""The rules against an independent reasoner, on random ontologies inside the logic."""

import os
from collections import Counter
from random import Random

import pytest

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import beyond_logic
from ontologic.facts.el.normalise import normalise
from ontologic.facts.el.relations import STATED
from ontologic.knowledge.rules import link
from tests.services.classification.chase import NOTHING, THING, Model

CLASSES, ROLES, INDIVIDUALS = list("ABCDEF"), list("rst"), list("ab")
ROUNDS = int(os.environ.get("ONTOLOGIC_TEST_ROUNDS", "250"))
VIEW = ["inferred_is_a", "inferred_equivalent", "unsatisfiable_class", "inferred_type"]


def expression(random, side, depth=2):
    roll, role = random.random(), random.choice(ROLES)
    if not depth or roll < 0.45:
        return random.choices([*CLASSES, THING, NOTHING], [10] * len(CLASSES) + [3, 0.5])[0]
    parts = [expression(random, side, depth - 1) for _ in range(random.randint(1, 3))]
    if roll < 0.75:
        return "ObjectSomeValuesFrom", role, parts[0]
    if roll < 0.78:
        return "ObjectHasSelf", role
    if roll < 0.81:
        return "ObjectHasValue", role, random.choice(INDIVIDUALS)
    if roll < 0.85 and side == "sub":
        return "ObjectUnionOf", *parts
    if roll < 0.83 and side == "super":
        return "ObjectComplementOf", expression(random, "sub", depth - 1)
    return "ObjectIntersectionOf", *parts


def axiom(random):
    name, roles = random.choice(CLASSES), random.choices(ROLES, k=4)
    lower, upper, both = (expression(random, side) for side in ("sub", "super", "both"))
    chain = ("ObjectPropertyChain", *roles[: random.randint(2, 3)])
    weighted = [
        (8, ("SubClassOf", name, upper)),
        (5, ("SubClassOf", lower, name)),
        (2, ("SubClassOf", lower, upper)),
        (6, ("EquivalentClasses", *random.sample([name, both], 2))),
        (1, ("DisjointClasses", lower, *random.sample(CLASSES, random.randint(1, 2)))),
        (2, ("SubObjectPropertyOf", roles[0], roles[1])),
        (2, ("SubObjectPropertyOf", chain, roles[3])),
        (2, ("TransitiveObjectProperty", roles[0])),
        (0.5, ("ReflexiveObjectProperty", roles[0])),
        (1, ("ObjectPropertyDomain", roles[0], upper)),
        (1.5, ("ObjectPropertyRange", roles[0], upper)),
        (1, ("ClassAssertion", upper, random.choice(INDIVIDUALS))),
        (1, ("ObjectPropertyAssertion", roles[0], *random.choices(INDIVIDUALS, k=2))),
    ]
    weights, axioms = zip(*weighted, strict=True)
    return random.choices(axioms, weights)[0]


def ontologies(seed, count):
    random = Random(seed)
    while count:
        axioms = [axiom(random) for _ in range(random.randint(4, 14))]
        if not beyond_logic(normalise(axioms)):
            count -= 1
            yield random, axioms


def expected_view(model):
    live = [name for name in CLASSES if not model.entails(name, NOTHING)]
    under = {(a, b) for a in live for b in live if model.holds(a, b)}
    strict = {(a, b) for a, b in under if (b, a) not in under}
    types = {(i, c) for i in INDIVIDUALS for c in live if model.holds(("individual", i), c)}

    def direct(pairs):
        return {
            (a, b) for a, b in pairs if not any((a, m) in pairs and (m, b) in strict for m in live)
        }

    return {
        "inferred_is_a": direct(strict),
        "inferred_equivalent": {(a, b) for a, b in under - strict if a != b}
        | {(name, THING) for name in live if model.holds(THING, name)},
        "unsatisfiable_class": {(name,) for name in CLASSES if name not in live},
        "inferred_type": direct(types),
    }


@pytest.mark.parametrize(("engine", "count"), [("native", ROUNDS), ("clingo", ROUNDS // 5)])
def test_the_inferred_view(engine, count):
    evaluator = Evaluator(link(VIEW), VIEW, RunOptions(engine=engine))
    seen = Counter()
    for _, axioms in ontologies(engine, count):
        facts = normalise(axioms, declared={"Class": CLASSES, "NamedIndividual": INDIVIDUALS})
        found = {name: set(table) for name, table in evaluator.run(facts).items()}
        assert found == expected_view(Model(axioms, CLASSES, INDIVIDUALS)), axioms
        seen.update(name for name in VIEW if found[name])
    assert set(seen) == set(VIEW)


def test_any_subset_of_the_stated_facts_answers_for_that_subset():
    """Explanations rely on this."""
    evaluator = Evaluator(link(["el_entailed"]), ["el_entailed"], RunOptions())
    answers = Counter()
    for random, axioms in ontologies(2, ROUNDS // 2):
        lower = "ObjectIntersectionOf", random.choice(CLASSES), expression(random, "super")
        uppers = [*CLASSES, *(expression(random, "sub") for _ in range(4))]
        form = normalise(axioms, questions=[(lower, upper) for upper in uppers])
        if form.question_limits:
            continue
        kept = [number for number in range(len(axioms)) if random.random() < 0.75]
        rows = {r.name: [row for row in form.table(r.name) if row[-1] in kept] for r in STATED}
        subset = [axioms[number] for number in kept]
        if beyond_logic(normalise(subset)):
            continue
        entailed = set(evaluator.run(GivenFacts(rows, form))["el_entailed"])
        model = Model([*subset, ("SubClassOf", "Q", lower)], [*CLASSES, "Q"], INDIVIDUALS)
        for upper, question in zip(uppers, form.questions, strict=True):
            assert (question in entailed) == model.entails("Q", upper), (subset, lower, upper)
            answers[question in entailed] += 1
    assert min(answers[True], answers[False]) > ROUNDS // 2
