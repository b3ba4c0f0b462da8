import pytest

from ontologic import load
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.explanation.modules import Modules


def in_module(tmp_path, axiom, seeds):
    path = tmp_path / "o.ofn"
    path.write_text(f"Prefix(:=<http://example.org/>) Ontology({axiom})")
    return Modules(KnowledgeBase(load(path))).axioms(f":{name}" for name in seeds) == [0]


@pytest.mark.parametrize(
    ("axiom", "enough", "too_few"),
    [
        ("SubClassOf(:A :B)", "A", "B"),
        ("SubClassOf(ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :B)) :C)", "ArB", "ABC"),
        ("SubClassOf(ObjectUnionOf(:A :B) :C)", "B", "C"),
        ("SubClassOf(ObjectSomeValuesFrom(:r owl:Thing) :C)", "r", "C"),
        ("SubClassOf(:A owl:Nothing)", "A", ""),
        ("SubClassOf(:A ObjectAllValuesFrom(:r :B))", "Ar", "AB"),
        ("SubClassOf(:A ObjectComplementOf(:B))", "AB", "A"),
        ("SubClassOf(owl:Thing ObjectAllValuesFrom(:r :B))", "r", "B"),
        ("SubClassOf(ObjectOneOf(:i) ObjectComplementOf(:B))", "B", ""),
        ("ClassAssertion(ObjectMaxCardinality(1 :r :B) :i)", "rB", "r"),
        ("EquivalentClasses(:A ObjectIntersectionOf(:B :C))", "BC", "B"),
        ("DisjointClasses(:A :B :C)", "AC", "A"),
        ("DisjointUnion(:A :B :C)", "C", ""),
        ("SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)", "rs", "rt"),
        ("InverseObjectProperties(:r :s)", "s", ""),
        ("ObjectPropertyRange(:r :A)", "r", "A"),
        ("DataPropertyDomain(:d :A)", "d", "A"),
        ("FunctionalObjectProperty(:r)", "r", ""),
    ],
)
def test_an_axiom_comes_in_when_its_left_side_is_reached(tmp_path, axiom, enough, too_few):
    assert in_module(tmp_path, axiom, enough)
    assert not in_module(tmp_path, axiom, too_few)


@pytest.mark.parametrize(
    "axiom",
    [
        "SubClassOf(owl:Thing :A)",
        "ReflexiveObjectProperty(:r)",
        "ClassAssertion(:A :i)",
        "SameIndividual(:i :j)",
        "SubClassOf(ObjectAllValuesFrom(:r :A) :B)",
        "SubClassOf(ObjectComplementOf(:A) :B)",
        "SubObjectPropertyOf(owl:topObjectProperty :r)",
    ],
)
def test_an_axiom_with_an_empty_left_signature_is_in_every_module(tmp_path, axiom):
    assert in_module(tmp_path, axiom, "")
