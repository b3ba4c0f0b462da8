"""Plain axioms give the same facts in bulk as they do one by one."""

import random

import numpy as np
import pytest

from ontologic.facts import plain_axioms
from ontologic.facts.el.normalise import normalise
from ontologic.facts.el.relations import RELATIONS
from ontologic.ontology.model import THING, Document, Ontology
from ontologic.ontology.trees import Trees

AND, SOME = "ObjectIntersectionOf", "ObjectSomeValuesFrom"
STRUCTURE = "class", "entity", "is_a", "relation", "stated_is_a", "genus", "short_list"
STRUCTURE += "axiom_about", "axiom_link", "refers_to", "defined_by"
ABOUT_ROLES = [
    ("ObjectPropertyRange", "r", "A"),
    ("InverseObjectProperties", "r", "s"),
    ("SubObjectPropertyOf", ("ObjectPropertyChain", "s", "t"), "r"),
]


def expression(rng, depth):
    match rng.randrange(12) if depth else 0:
        case 0 | 1 | 2:
            return rng.choice([*"ABCDEr" * 8, THING, "_:x"])
        case 3:
            return "ObjectUnionOf", expression(rng, depth - 1), expression(rng, depth - 1)
        case 4 | 5 | 6 | 7:
            return SOME, rng.choice("rst"), expression(rng, depth - 1)
    return AND, *(expression(rng, depth - 1) for _ in range(rng.randint(2, 4)))


def random_axioms(seed):
    rng = random.Random(seed)
    kinds = rng.choices(["SubClassOf", "SubClassOf", "EquivalentClasses"], k=rng.randrange(30))
    axioms = [(kind, expression(rng, rng.random() < 0.1), expression(rng, 3)) for kind in kinds]
    return [each for each in axioms if each[1] != each[2]] + rng.sample(
        ABOUT_ROLES, rng.randrange(3)
    )


def ontology_of(axioms, as_trees):
    ontology = Ontology()
    ontology.add_document(Document("test", "functional"))
    trees = Trees.of(axioms)
    in_trees = trees.well_formed() & as_trees
    for line in np.flatnonzero(~in_trees).tolist():
        ontology.axioms.add(axioms[line], line)
    ontology.axioms.add_trees(trees.where(in_trees), np.flatnonzero(in_trees), 0)
    return ontology


def structure(ontology):
    tables = map(ontology.facts.table, STRUCTURE)
    return [
        set(zip(t, [None] * len(t) if t.places is None else t.places, strict=True)) for t in tables
    ]


def normal_form(form):
    """Which definition of a class counts as its first is open, so each reads as two inclusions."""
    rows = {}
    for name, arguments, *_ in RELATIONS:
        spell = [int if each == "Axiom" else form.expression for each in arguments]
        merged = "el_sub" if name in ("el_necessary", "el_sufficient") else name
        spelt = (tuple(f(x) for f, x in zip(spell, row, strict=True)) for row in form.table(name))
        rows.setdefault(merged, set()).update(spelt)
    defined = [name for _, name, _ in form.table("el_sufficient")]
    nodes = {x for name in ("el_sub", "el_conjunct") for row in form.table(name) for x in row[:2]}
    assert len(nodes) == len(set(map(form.expression, nodes))), "an expression has two nodes"
    return rows, sorted(defined)


@pytest.mark.parametrize("as_trees", [False, True])
def test_the_facts_are_those_of_single_axioms(monkeypatch, as_trees):
    for seed in range(60):
        axioms = random_axioms(seed)
        ontology = ontology_of(axioms, as_trees)
        plain, in_bulk = ontology.facts.plain, structure(ontology)
        form = normalise(
            plain.others, plain.other_numbers, symbols=ontology.facts.symbols, plain=plain
        )
        assert normal_form(form) == normal_form(normalise(axioms))
        assert ontology.axioms.items == axioms
        with monkeypatch.context() as patch:
            patch.setattr(plain_axioms, "_are_plain", lambda trees, *_: trees.well_formed() & False)
            assert in_bulk == structure(ontology_of(axioms, False))


def test_equal_parts_are_one_node():
    some = (SOME, "r", "B")
    axioms = [
        ("SubClassOf", "A", (AND, "B", some, "C")),
        ("EquivalentClasses", "C", (AND, "B", some)),
    ]
    plain = ontology_of([*axioms, ("SubClassOf", some, "A")], True).facts.plain
    assert (len(plain.nodes), plain.other_numbers) == (3, [2])
    assert list(map(plain.nodes.expression, plain.expressions.tolist())) == [a[2] for a in axioms]
