"""Empty databases of each kind, and random ontologies with what they hold by definition."""

import os
import random
from contextlib import contextmanager

import pytest

from ontologic.adapters.database import open_database
from ontologic.adapters.store import SqlStore
from ontologic.datalog.options import RunOptions
from ontologic.ontology.model import Document, Ontology
from ontologic.services.queries.store import StoreOptions
from tests.hierarchies import random_edges

KINDS = ["sqlite", "duckdb", pytest.param("postgres", marks=pytest.mark.postgres)]


@contextmanager
def empty_database(kind, folder):
    """Its URL. On the server it is a schema of its own."""
    if kind != "postgres":
        yield f"{kind}:///{folder}/store.{kind}"
        return
    server, schema = os.environ["ONTOLOGIC_TEST_POSTGRES"], f"store_{os.urandom(6).hex()}"
    with open_database(server) as database:
        database.execute(f"CREATE SCHEMA {schema}")
        try:
            yield f"{server}{'&' if '?' in server else '?'}options=-csearch_path%3D{schema}"
        finally:
            database.execute(f"DROP SCHEMA {schema} CASCADE")


def write(ontology, url, index="closure"):
    return SqlStore().write(ontology, StoreOptions(url, index, replace=True), RunOptions())


def sql(url, *statements):
    """The sorted rows of the last statement."""
    with open_database(url) as database:
        for statement in statements[:-1]:
            database.execute(statement)
        if statements[-1].startswith("SELECT"):
            return sorted(database.rows(statements[-1]))
        return database.execute(statements[-1])


def composed(left, right):
    return {(a, d) for a, b in left for c, d in right if b == c}


def closed(pairs):
    pairs = set(pairs)
    while more := composed(pairs, pairs) - pairs:
        pairs |= more
    return pairs


class RandomGraph:
    """R:part is transitive, and R:near is a sub-role of R:at. Odd seeds have cycles."""

    def __init__(self, seed):
        chance, cycles = random.Random(seed), bool(seed % 2)
        self.classes = [f"EX:{number:03}" for number in range(17)]
        self.edges = {
            None: set(random_edges(seed, cycles=cycles)),
            "R:part": set(random_edges(seed + 100, 9, cycles)),
            "R:at": {tuple(chance.sample(self.classes, 2)) for _ in range(4)},
            "R:near": {tuple(chance.sample(self.classes, 2)) for _ in range(3)},
        }
        if cycles:
            self.edges[None].add(("EX:005", "EX:005"))
            self.edges["R:part"] |= {("EX:015", "EX:016"), ("EX:016", "EX:015")}
        self.same = {(name, name) for name in self.classes}

    def strict(self, role):
        return closed(self.edges[role]) - self.same

    def inherited(self):
        return {
            (name, role, filler, origin)
            for name, origin in self.strict(None) | self.same
            for role, edges in self.edges.items()
            for subject, filler in edges
            if role and subject == origin
        }

    def step(self, role):
        if role is None:
            return self.edges[None]
        upward = self.strict(None) | self.same
        edges = self.edges[role] | (self.edges["R:near"] if role == "R:at" else set())
        return composed(composed(upward, edges), upward)

    def random_path(self, chance, depth=3):
        """An expression, and the pairs that it joins."""
        operator = chance.choice("//|+*?.") if depth else "."
        if operator == ".":
            role = chance.choice(list(self.edges))
            return role or "is_a", self.step(role)
        text, pairs = self.random_path(chance, depth - 1)
        if operator in "/|":
            other, more = self.random_path(chance, depth - 1)
            joined = composed(pairs, more) if operator == "/" else pairs | more
            return f"({text}{operator}{other})", joined
        pairs = pairs if operator == "?" else closed(pairs)
        return text + operator, pairs if operator == "+" else pairs | self.same

    def ontology(self):
        ontology = Ontology()
        place = ontology.add_document(Document("random", "generated"))
        ontology.declared["Class"].update(dict.fromkeys(self.classes, place))
        ontology.axioms.add(("TransitiveObjectProperty", "R:part"), place)
        ontology.axioms.add(("SubObjectPropertyOf", "R:near", "R:at"), place)
        for role, edges in self.edges.items():
            for source, target in sorted(edges):
                above = ("ObjectSomeValuesFrom", role, target) if role else target
                ontology.axioms.add(("SubClassOf", source, above), place)
        return ontology


def assert_relatives(graph, truth, names):
    for name in names:
        for role in (None, "R:part", "R:at"):
            pairs = sorted(truth.strict(role))
            assert sorted(graph.ancestors(name, role)) == [(b,) for a, b in pairs if a == name]
            assert sorted(graph.descendants(name, role)) == [(a,) for a, b in pairs if b == name]
        inherited = sorted(row[1:] for row in truth.inherited() if row[0] == name)
        assert sorted(graph.inherited(name)) == inherited
