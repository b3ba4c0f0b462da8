"""A slow reasoner that shares nothing with the rules: it repairs a model until all axioms hold."""

from itertools import combinations, permutations

THING, NOTHING = "owl:Thing", "owl:Nothing"


class Model:
    """An element is a class name, ("individual", name) or ("value", role, filler)."""

    def __init__(self, axioms, classes, individuals):
        self.names = {element: set() for element in [THING, *classes]}
        self.names |= {("individual", name): set() for name in individuals}
        self.edges, self.loops = set(), set()
        for name in classes:
            self.make(name, name)
        size = None
        while size != self.size():
            size = self.size()
            for axiom in axioms:
                self.repair(*axiom)
            for source, role, target in list(self.edges):
                if NOTHING in self.names[target]:
                    self.names[source].add(NOTHING)
                if source == target and source[0] == "individual":
                    self.loops.add((source, role))
            self.edges |= {(element, role, element) for element, role in self.loops}
        real = [THING, *(("individual", name) for name in individuals)]
        self.consistent = not any(NOTHING in self.names[element] for element in real)

    def size(self):
        return len(self.names), len(self.edges), len(self.loops), sum(map(len, self.names.values()))

    def entails(self, name, expression):
        return not self.consistent or NOTHING in self.names[name] or self.holds(name, expression)

    def holds(self, element, expression):
        match expression:
            case str():
                return expression == THING or expression in self.names[element]
            case ("ObjectIntersectionOf", *parts):
                return all(self.holds(element, part) for part in parts)
            case ("ObjectUnionOf", *parts):
                return any(self.holds(element, part) for part in parts)
            case ("ObjectHasSelf", role):
                return (element, role) in self.loops
            case ("ObjectHasValue", role, name):
                return (element, role, ("individual", name)) in self.edges
            case ("ObjectSomeValuesFrom", role, filler):
                targets = (t for s, r, t in self.edges if r == role and s == element)
                return any(self.holds(target, filler) for target in targets)
        raise NotImplementedError(expression)

    def make(self, element, expression):
        match expression:
            case str():
                self.names[element].add(expression)
            case ("ObjectIntersectionOf", *parts):
                for part in parts:
                    self.make(element, part)
            case ("ObjectHasSelf", role):
                self.loops.add((element, role))
            case ("ObjectHasValue", role, name):
                self.edges.add((element, role, ("individual", name)))
            case ("ObjectSomeValuesFrom", role, filler):
                value = ("value", role, filler)
                self.names.setdefault(value, set())
                self.edges.add((element, role, value))
                self.make(value, filler)
            case ("ObjectComplementOf", other):
                if self.holds(element, other):
                    self.names[element].add(NOTHING)
            case _:
                raise NotImplementedError(expression)

    def repair(self, kind, *parts):
        match (kind, *parts):
            case ("SubClassOf", lower, upper):
                for element in [each for each in self.names if self.holds(each, lower)]:
                    self.make(element, upper)
            case ("EquivalentClasses", *_):
                for pair in permutations(parts, 2):
                    self.repair("SubClassOf", *pair)
            case ("DisjointClasses", *_):
                for pair in combinations(parts, 2):
                    self.repair("SubClassOf", ("ObjectIntersectionOf", *pair), NOTHING)
            case ("ObjectPropertyDomain", role, domain):
                self.repair("SubClassOf", ("ObjectSomeValuesFrom", role, THING), domain)
            case ("ObjectPropertyRange", role, values):
                for target in [t for _, r, t in self.edges if r == role]:
                    self.make(target, values)
            case ("ReflexiveObjectProperty", role):
                self.loops |= {(element, role) for element in self.names}
            case ("TransitiveObjectProperty", role):
                self.compose([role, role], role)
            case ("SubObjectPropertyOf", lower, upper):
                self.compose([lower] if isinstance(lower, str) else lower[1:], upper)
            case ("ClassAssertion", expression, name):
                self.make(("individual", name), expression)
            case ("ObjectPropertyAssertion", role, name, other):
                self.edges.add((("individual", name), role, ("individual", other)))
            case _:
                raise NotImplementedError(kind)

    def compose(self, steps, role):
        paths = {(element, element) for element in self.names}
        for step in steps:
            edges = [(s, t) for s, r, t in self.edges if r == step]
            paths = {(start, t) for start, end in paths for s, t in edges if s == end}
        self.edges |= {(start, role, end) for start, end in paths}
        self.loops |= {(e, role) for e in self.names if all((e, r) in self.loops for r in steps)}
