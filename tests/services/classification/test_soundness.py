"""What follows from axioms that are true in a small world is true there, beyond the logic too."""

from itertools import product
from random import Random

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.rules import link
from tests.services.classification.test_against_chase import CLASSES, INDIVIDUALS, ROLES, ROUNDS

THINGS = set(range(4))
TOP = "owl:topObjectProperty"


class World:
    def __init__(self, random):
        self.classes = {name: {x for x in THINGS if random.random() < 0.4} for name in CLASSES}
        self.classes |= {"owl:Thing": THINGS, "owl:Nothing": set()}
        pairs = list(product(THINGS, THINGS))
        self.roles = {name: {p for p in pairs if random.random() < 0.25} for name in ROLES}
        self.roles[TOP] = set(pairs)
        self.individuals = {name: random.randrange(len(THINGS)) for name in INDIVIDUALS}

    def pairs(self, role):
        match role:
            case ("ObjectInverseOf", name):
                return {(y, x) for x, y in self.roles[name]}
            case ("ObjectPropertyChain", first, second):
                steps = product(self.pairs(first), self.pairs(second))
                return {(x, z) for (x, y), (middle, z) in steps if y == middle}
        return self.roles[role]

    def members(self, expression):
        match expression:
            case ("ObjectIntersectionOf", *parts):
                return THINGS.intersection(*map(self.members, parts))
            case ("ObjectUnionOf", *parts):
                return set().union(*map(self.members, parts))
            case ("ObjectComplementOf", part):
                return THINGS - self.members(part)
            case ("ObjectOneOf", *names):
                return {self.individuals[name] for name in names}
            case ("ObjectHasSelf", role):
                return {x for x, y in self.pairs(role) if x == y}
            case ("ObjectHasValue", role, name):
                return {x for x, y in self.pairs(role) if y == self.individuals[name]}
            case ("ObjectSomeValuesFrom", role, filler):
                return {x for x, y in self.pairs(role) if y in self.members(filler)}
            case ("ObjectAllValuesFrom", role, filler):
                return THINGS - {x for x, y in self.pairs(role) if y not in self.members(filler)}
        return self.classes[expression]

    def satisfies(self, kind, one, other):
        if kind == "SubObjectPropertyOf":
            return self.pairs(one) <= self.pairs(other)
        if kind == "ObjectPropertyRange":
            return {y for _, y in self.pairs(one)} <= self.members(other)
        if kind == "EquivalentClasses":
            return self.members(one) == self.members(other)
        return self.members(one) <= self.members(other)


def role(random):
    return random.choice([*ROLES * 4, TOP, ("ObjectInverseOf", ROLES[0])])


def expression(random, depth=2):
    if not depth or random.random() < 0.4:
        return random.choice([*CLASSES, "owl:Thing", ("ObjectOneOf", random.choice(INDIVIDUALS))])
    one, other = expression(random, depth - 1), expression(random, depth - 1)
    return random.choice(
        [
            *[("ObjectSomeValuesFrom", role(random), one)] * 3,
            *[("ObjectIntersectionOf", one, other), ("ObjectUnionOf", one, other)] * 2,
            ("ObjectComplementOf", one),
            ("ObjectAllValuesFrom", role(random), one),
            ("ObjectHasSelf", role(random)),
            ("ObjectOneOf", *INDIVIDUALS),
        ]
    )


def axiom(random):
    chain = "ObjectPropertyChain", role(random), role(random)
    return random.choice(
        [
            *[("SubClassOf", expression(random), expression(random))] * 2,
            *[("EquivalentClasses", random.choice(CLASSES), expression(random))] * 3,
            ("ObjectPropertyRange", role(random), expression(random)),
            ("SubObjectPropertyOf", random.choice([chain, role(random)]), role(random)),
        ]
    )


def test_every_derived_subsumption_is_true():
    random = Random(1)
    evaluator = Evaluator(link(["el_subsumer"]), ["el_subsumer"], RunOptions())
    checked = 0
    for _ in range(ROUNDS // 2):
        world = World(random)
        axioms = [a for a in (axiom(random) for _ in range(80)) if world.satisfies(*a)]
        form = normalise(axioms)
        for row in evaluator.run(form)["el_subsumer"]:
            lower, upper = map(form.expression, row)
            assert world.members(lower) <= world.members(upper), (lower, upper, axioms)
            checked += 1
    assert checked > 20 * ROUNDS
