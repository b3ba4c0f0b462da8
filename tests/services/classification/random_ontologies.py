"""Small seeded ontologies with the constructs beyond EL, and the rows that the rules give them."""

from itertools import permutations, product
from random import Random

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import beyond_logic
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.rules import link
from ontologic.ontology.model import EXTENDED, NOTHING, THING, Document, Ontology

CLASSES, INDIVIDUALS = [":A", ":B", ":C", ":D"], [":a", ":b", ":c"]
SIMPLE, COMPOSITE, DATA = [":p", ":q", ":r"], ":t", [":d", ":e"]  # OWL 2 DL counts only simple ones
ROLES = [*SIMPLE, COMPOSITE]
DECLARED = {
    "Class": CLASSES,
    "NamedIndividual": INDIVIDUALS,
    "ObjectProperty": ROLES,
    "DataProperty": DATA,
}
# Each literal with its value. Floats and doubles are apart from each other and from decimals.
VALUES = {
    ("Literal", "0.5", "xsd:decimal"): "half",
    ("Literal", "2/4", "owl:rational"): "half",
    ("Literal", "0.1", "xsd:float"): "float",
    ("Literal", "0.100000001", "xsd:float"): "float",
    ("Literal", "0.1", "xsd:double"): "double",
}
INCONSISTENT = ("SubClassOf", THING, NOTHING)
QUESTIONS = [
    INCONSISTENT,
    *(("SubClassOf", name, NOTHING) for name in CLASSES),
    *(("SubClassOf", *pair) for pair in permutations(CLASSES, 2)),
    *(("ClassAssertion", *pair) for pair in product(CLASSES, INDIVIDUALS)),
    *(("SubObjectPropertyOf", *pair) for pair in permutations(ROLES, 2)),
]
SOME, AND = "ObjectSomeValuesFrom", "ObjectIntersectionOf"


def as_ontology(axioms):
    ontology = Ontology()
    place = ontology.add_document(Document("random.ofn", "functional"))
    ontology.declared |= {kind: dict.fromkeys(names, place) for kind, names in DECLARED.items()}
    for axiom in axioms:
        ontology.axioms.add(axiom, place)
    return ontology


class Generator:
    """Each ontology has a few themes, so that their axioms meet each other."""

    def __init__(self, seed):
        self.random = Random(seed)
        self.pick = self.random.choice

    def ontology(self):
        random = self.random
        self.roles = random.sample(SIMPLE, random.randint(1, 3))
        self.inverses = self.pick([0, 0, 0.25])
        self.nesting = self.pick([0, 0.3, 0.5])
        new = [self.inverse, self.inverse, self.cardinality, self.chain, self.characteristic]
        new += [self.universal, self.key, self.rule, self.data]
        themes = random.sample(new, random.randint(1, 3))
        rest = [self.inclusion, self.domain_or_range, *[self.assertion] * self.pick([0, 2, 3])]
        axioms = [theme() for theme in themes for _ in range(random.randint(1, 3))]
        axioms += [self.pick(rest)() for _ in range(random.randint(4, 10))]
        return list(dict.fromkeys(axioms))

    def name(self):
        return self.pick(CLASSES)

    def individual(self):
        return self.pick(INDIVIDUALS)

    def literal(self):
        return self.pick(list(VALUES))

    def simple(self):
        role = self.pick(self.roles)
        return ("ObjectInverseOf", role) if self.random.random() < self.inverses else role

    def role(self):
        return COMPOSITE if self.random.random() < 0.15 else self.simple()

    def expression(self, depth=2):
        if not depth or self.random.random() >= self.nesting:
            return self.name()
        inner = self.expression(depth - 1)
        rare = [
            ("ObjectHasValue", self.role(), self.individual()),
            ("ObjectHasSelf", self.simple()),
        ]
        usual = [(SOME, self.role(), inner), (SOME, self.role(), THING), (AND, self.name(), inner)]
        return self.pick([*usual * 4, *[usual[0]] * 6, *rare])

    def inclusion(self):
        return self.pick(
            [
                *[("SubClassOf", self.expression(), self.expression())] * 3,
                ("SubClassOf", self.name(), (SOME, self.role(), self.expression())),
                ("EquivalentClasses", self.name(), self.expression()),
                ("DisjointClasses", *self.random.sample(CLASSES, 2)),
                ("SubObjectPropertyOf", self.simple(), self.role()),
            ]
        )

    def domain_or_range(self):
        kind = self.pick(["ObjectPropertyDomain", "ObjectPropertyRange"])
        return kind, self.role(), self.expression(1)

    def assertion(self):
        pair = self.random.sample(INDIVIDUALS, 2)
        return self.pick(
            [
                *[("ObjectPropertyAssertion", self.role(), self.individual(), pair[0])] * 12,
                *[("ClassAssertion", self.expression(), self.individual())] * 7,
                ("NegativeObjectPropertyAssertion", self.simple(), *pair),
                ("DifferentIndividuals", *self.pick([pair, INDIVIDUALS])),
                ("SameIndividual", *pair),
            ]
        )

    def inverse(self):
        return self.pick(
            [
                *[("InverseObjectProperties", self.simple(), self.pick(SIMPLE))] * 3,
                ("SymmetricObjectProperty", self.role()),
                ("SubObjectPropertyOf", ("ObjectInverseOf", self.pick(SIMPLE)), self.role()),
                ("TransitiveObjectProperty", COMPOSITE),
            ]
        )

    def cardinality(self):
        bound = self.pick(["Min", "Min", "Exact", "Max"])
        count, filler = self.pick([0, 1, 1, 1, 2, 2]), self.pick([THING, self.name()])
        restriction = f"Object{bound}Cardinality", count, self.simple(), filler
        return self.pick(["SubClassOf"] * 4 + ["EquivalentClasses"]), self.name(), restriction

    def chain(self):
        steps = [self.simple() for _ in range(self.pick([2, 2, 3]))]
        steps[self.pick([0, -1])] = self.pick([COMPOSITE, self.simple()])
        return self.pick(
            [
                *[("SubObjectPropertyOf", ("ObjectPropertyChain", *steps), COMPOSITE)] * 3,
                ("SubClassOf", self.name(), (SOME, steps[0], (SOME, steps[1], self.name()))),
                ("SubClassOf", (SOME, COMPOSITE, self.expression()), self.name()),
                ("ObjectPropertyRange", COMPOSITE, self.name()),
            ]
        )

    def characteristic(self):
        kind = self.pick(
            ["Functional", "InverseFunctional"] * 2 + ["Irreflexive", "Asymmetric", ""]
        )
        if kind:
            return f"{kind}ObjectProperty", self.simple()
        return "DisjointObjectProperties", *self.random.sample(SIMPLE, 2)

    def universal(self):
        return "SubClassOf", self.name(), ("ObjectAllValuesFrom", self.role(), self.expression())

    def key(self):
        lists = self.pick([([self.simple()], []), ([], DATA[:1]), ([self.simple()], DATA[:1])])
        key = "HasKey", self.pick([THING, self.name()]), *(("", *each) for each in lists)
        return self.pick(
            [key, ("DataPropertyAssertion", DATA[0], self.individual(), self.literal())]
        )

    def data(self):
        value = "DataHasValue", self.pick(DATA), self.literal()
        counted = f"Data{self.pick(['Min', 'Exact'])}Cardinality", 1, DATA[0], "rdfs:Literal"
        return self.pick(
            [
                *[("DataPropertyAssertion", self.pick(DATA), self.individual(), self.literal())]
                * 2,
                *[(self.pick(["SubClassOf", "EquivalentClasses"]), self.name(), value)] * 3,
                *[("FunctionalDataProperty", DATA[0])] * 2,
                ("SubClassOf", self.name(), counted),
                ("DataPropertyDomain", DATA[0], self.name()),
                ("DisjointDataProperties", *DATA),
                ("SubDataPropertyOf", *reversed(DATA)),
            ]
        )

    def rule(self):
        terms = [*[("Variable", f":{name}") for name in "xyz"] * 4, self.individual()]
        body = [self.atom(terms, ("Variable", ":v")) for _ in range(self.random.randint(1, 3))]
        bound = [term for atom in body for term in atom[1:] if term in terms]
        has_value = any(atom[0] == "DataPropertyAtom" for atom in body)
        head = self.atom(bound, ("Variable", ":v") if has_value else self.literal())
        return "DLSafeRule", ("Body", *body), ("Head", head)

    def atom(self, terms, value):
        one, other = self.pick(terms), self.pick(terms)
        return self.pick(
            [
                *[("ClassAtom", self.name(), one)] * 7,
                *[("ObjectPropertyAtom", self.pick(self.roles), one, other)] * 10,
                *[("DataPropertyAtom", self.pick(DATA), one, value)] * 2,
                ("SameIndividualAtom", one, other),
                ("DifferentIndividualsAtom", one, other),
            ]
        )


class Reasoner:
    """The rules, compiled once, as a judge of QUESTIONS."""

    OUTPUTS = ("el_inconsistent", "el_subsumer", "el_instance", "el_role_under", "empty_property")

    def __init__(self, engine="native"):
        self.evaluator = Evaluator(link(self.OUTPUTS), self.OUTPUTS, RunOptions(engine, jobs=1))

    def answer(self, axioms, logic=EXTENDED):
        """The questions that follow, and whether the rules claim that no other does."""
        form = normalise(axioms, declared=DECLARED, logic=logic)
        found = self.evaluator.run(form)
        inconsistent, under, types, roles, empty = (set(found[name]) for name in self.OUTPUTS)

        def follows(kind, lower, upper):
            if kind == "SubClassOf":
                return (lower, upper) in under or (lower, NOTHING) in under
            if kind == "ClassAssertion":
                return (upper, lower) in types
            return (lower, upper) in roles or (lower,) in empty

        return {each for each in QUESTIONS if inconsistent or follows(*each)}, not beyond_logic(
            form
        )
