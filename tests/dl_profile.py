"""Seeded random ontologies at the edge of OWL 2 DL, and a brute-force test of their roles."""

from itertools import product
from random import Random

ROLES = [f":r{n}" for n in range(4)]
DECLARED = {
    "Class": [":A", ":B"],
    "ObjectProperty": ROLES,
    "DataProperty": [":d"],
    "AnnotationProperty": [":n"],
    "NamedIndividual": [":i", ":j"],
    "Datatype": [":T", ":U"],
}
NEEDS_SIMPLE = [
    "FunctionalObjectProperty({})",
    "InverseFunctionalObjectProperty({})",
    "IrreflexiveObjectProperty({})",
    "AsymmetricObjectProperty({})",
    "SubClassOf(:A ObjectHasSelf({}))",
    "SubClassOf(ObjectMinCardinality(2 {}) :B)",
    "EquivalentClasses(:A ObjectSomeValuesFrom(:r0 ObjectMaxCardinality(1 {} :B)))",
    "ClassAssertion(ObjectExactCardinality(1 {} :A) :i)",
]
# Axioms about all else. Each slot is filled with the first choice more often than not.
SLOTS = {
    "C": [":B", ":New", ":T", "rdf:List", "owl:Thing", ":i", "ObjectUnionOf(:A :A)"],
    "D": [":d", ":r0", ":n", ":new", "owl:topDataProperty", "rdfs:label"],
    "N": [":n", ":r1", ":d", ":new", "rdfs:seeAlso", "rdfs:lable"],
    "R": [":r2", ":n", ":new", "rdfs:member", "owl:bottomObjectProperty"],
    "I": [":j", ":i", ":k", ":A", "owl:Thing"],
    "T": ["xsd:integer", ":T", ":U", ":A", ":New", "xsd:date", "rdf:HTML", "rdfs:Literal"],
    "F": ["xsd:minInclusive", "xsd:length", "xsd:pattern"],
    "L": [
        '"1"^^xsd:integer',
        *('"1.5"^^xsd:integer', '"1.5"^^xsd:decimal', '"-1"^^xsd:nonNegativeInteger', '"x"@en'),
        *('"2001-02-03"^^xsd:dateTime', '"2001-02-03T04:05:06Z"^^xsd:dateTime', '"x"^^:T'),
        *('"2001-02-03"^^xsd:date', '"0F"^^xsd:hexBinary', '"F"^^xsd:hexBinary', '"a b"^^xsd:Name'),
        *('"1e3"^^xsd:double', '"1/3"^^owl:rational', '"300"^^xsd:byte', '"yes"^^xsd:boolean'),
    ],
}
TEMPLATES = [
    "SubClassOf(:A ObjectAllValuesFrom({R} {C}))",
    "EquivalentClasses(:A ObjectIntersectionOf(:B ObjectHasValue({R} {I})))",
    "DisjointUnion(:A :A {C})",
    "SubClassOf(:A DataSomeValuesFrom({D} {T}))",
    "SubDataPropertyOf({D} {D})",
    "DataPropertyAssertion({D} :i {L})",
    "DataPropertyRange(:d DataOneOf({L}))",
    "DataPropertyRange(:d DatatypeRestriction(xsd:integer {F} {L}))",
    "DataPropertyRange(:d DataUnionOf(xsd:string {T}))",
    "DatatypeDefinition(:T DataComplementOf({T}))",
    "DatatypeDefinition(:U {T})",
    "DifferentIndividuals(:i {I})",
    "HasKey(:A ({R}) ({D}))",
    'AnnotationAssertion({N} :A "note")',
]


class RandomRoles:
    """Axioms about a few object properties. An expression is a name and whether it is inverted."""

    def __init__(self, seed):
        self.random = random = Random(seed)
        self.axioms, self.chains, self.constrained = [], [], set()
        self.inclusions, self.composite = set(), set()
        kinds = [self.sub, self.sub, self.chain, self.chain, self.constrain, self.constrain]
        kinds += [self.transitive, self.equivalent, self.inverse, self.disjoint]
        for _ in range(random.randint(2, 6)):
            random.choice(kinds)(*((r, random.random() < 0.2) for r in random.sample(ROLES, 2)))

    def state(self, template, *expressions):
        texts = (f"ObjectInverseOf({name})" if flipped else name for name, flipped in expressions)
        self.axioms.append(template.format(*texts))

    def include(self, lower, upper):
        self.inclusions |= {(lower, upper), (inverse(lower), inverse(upper))}

    def sub(self, one, other):
        self.state("SubObjectPropertyOf({} {})", one, other)
        self.include(one, other)

    def equivalent(self, one, other):
        self.state("EquivalentObjectProperties({} {})", one, other)
        self.include(one, other)
        self.include(other, one)

    def inverse(self, one, other):
        self.state("InverseObjectProperties({} {})", one, other)
        self.include(one, inverse(other))
        self.include(inverse(other), one)

    def transitive(self, one, _):
        self.state("TransitiveObjectProperty({})", one)
        self.composite |= {one, inverse(one)}

    def chain(self, implied, other):
        choices = [implied, other, other, (self.random.choice(ROLES), self.random.random() < 0.3)]
        links = self.random.choices(choices, k=self.random.choice([2, 2, 3]))
        template = f"SubObjectPropertyOf(ObjectPropertyChain({'{} ' * len(links)}) {{}})"
        self.state(template, *links, implied)
        self.chains.append((links, implied))
        self.composite |= {implied, inverse(implied)}

    def constrain(self, one, _):
        self.state(self.random.choice(NEEDS_SIMPLE), one)
        self.constrained.add(one)

    def disjoint(self, one, other):
        self.state("DisjointObjectProperties({} {})", one, other)
        self.constrained |= {one, other}

    def non_simple(self):
        """The names of constrained properties that have a composite one beneath them."""
        above = set(self.composite)
        for _ in range(2 * len(ROLES)):
            above |= {upper for lower, upper in self.inclusions if lower in above}
        return {name for name, _ in above & self.constrained}

    def is_regular(self):
        """Whether some ranking of the properties respects the inclusions and fits every chain."""
        ranks = (
            dict(zip(ROLES, each, strict=True))
            for each in product(range(len(ROLES)), repeat=len(ROLES))
        )
        return any(
            all(rank[lower[0]] <= rank[upper[0]] for lower, upper in self.inclusions)
            and all(fits(links, implied, rank) for links, implied in self.chains)
            for rank in ranks
        )


def inverse(expression):
    return expression[0], not expression[1]


def fits(links, implied, rank):
    def below(some):
        return all(rank[name] < rank[implied[0]] for name, _ in some)

    return (
        links == [implied, implied]
        or below(links)
        or (links[0] == implied and below(links[1:]))
        or (links[-1] == implied and below(links[:-1]))
    )


class Slots(dict):
    def __init__(self, random):
        self.random = random

    def __missing__(self, slot):
        return SLOTS[slot][0] if self.random.random() < 0.6 else self.random.choice(SLOTS[slot])


def random_axioms(seed):
    """Axioms of every sort, of which some break a condition."""
    random = Random(seed)
    others = [each.format_map(Slots(random)) for each in random.sample(TEMPLATES, 3)]
    return RandomRoles(seed).axioms[: random.randint(0, 6)] + others


def document(axioms):
    declarations = [f"Declaration({k}({name}))" for k, names in DECLARED.items() for name in names]
    lines = ["Prefix(:=<http://example.org/>)", "Ontology(<http://example.org/o>"]
    return "\n".join([*lines, *declarations, *axioms, ")\n"])
