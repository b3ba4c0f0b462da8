"""What the rules make of unions, individuals, data values and constructs beyond the logic."""

import pytest

from ontologic import classify
from tests.services.classification.support import load_axioms

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")

UNION = "SubClassOf(:A ObjectUnionOf(:X :Y :Z)) SubClassOf(:X :B) SubClassOf(:Y :B) "


def dose(name, literal, role=":dose"):
    return f"EquivalentClasses({name} DataHasValue({role} {literal})) "


@pytest.mark.parametrize(
    ("axioms", "parents"),
    [
        (UNION + "SubClassOf(:Z :B)", [":B"]),
        (UNION + "SubClassOf(:Z owl:Nothing)", [":B"]),
        (UNION, []),
        ("SubClassOf(:A ObjectOneOf(:a :b)) ClassAssertion(:B :a) ClassAssertion(:B :b)", [":B"]),
        ("SubClassOf(:A ObjectOneOf(:a :b)) ClassAssertion(:B :a)", []),
        ("SubClassOf(:A ObjectIntersectionOf(:B ObjectAllValuesFrom(:r :C)))", [":B"]),
        (
            "SubClassOf(:A :C) "
            "EquivalentClasses(:B ObjectIntersectionOf(:C ObjectAllValuesFrom(:r :C)))",
            [":C"],
        ),
        ("SubClassOf(:A ObjectMinCardinality(1 :r :C)) ObjectPropertyDomain(:r :B)", [":B"]),
        ("SubClassOf(:A ObjectMinCardinality(0 :r :C)) ObjectPropertyDomain(:r :B)", []),
        (dose(":A", '"5"^^xsd:integer') + "DataPropertyDomain(:dose :B)", [":B"]),
        (
            dose(":A", '"5"^^xsd:int', ":top")
            + dose(":B", '"5.0"^^xsd:decimal')
            + "SubDataPropertyOf(:top :dose)",
            [":B"],
        ),
        (dose(":A", '"5"^^xsd:integer') + dose(":B", '"50"^^xsd:integer'), []),
        (dose(":A", '"5"^^xsd:integer') + dose(":B", '"5"^^xsd:double'), []),
    ],
)
def test_parents(tmp_path, axioms, parents):
    taxonomy = classify(load_axioms(tmp_path, axioms))
    assert (taxonomy.parents(":A"), taxonomy.equivalents(":A")) == (parents, [])


@pytest.mark.parametrize(
    ("axioms", "consistent"),
    [
        ("ObjectPropertyAssertion(:r :a :b) NegativeObjectPropertyAssertion(:r :a :b)", False),
        ("ObjectPropertyAssertion(:r :b :a) NegativeObjectPropertyAssertion(:r :a :b)", True),
        ('DataPropertyAssertion(:p :a "x") NegativeDataPropertyAssertion(:p :a "x")', False),
        ('DataPropertyAssertion(:p :a "x") SubDataPropertyOf(:p owl:bottomDataProperty)', False),
        ("ClassAssertion(owl:Nothing _:someone)", False),
        ("SubClassOf(:A ObjectHasValue(:r :a)) SubClassOf(:A owl:Nothing)", True),
    ],
)
def test_consistency(tmp_path, axioms, consistent):
    assert classify(load_axioms(tmp_path, axioms)).consistent == consistent


def test_a_class_that_may_be_empty_says_nothing_of_an_individual(tmp_path):
    axioms = "SubClassOf(:A ObjectHasValue(:r :a)) ObjectPropertyRange(:r :B) "
    assert classify(load_axioms(tmp_path, axioms)).types(":a") == []
    assert classify(load_axioms(tmp_path, axioms + "ClassAssertion(:A :b)")).types(":a") == [":B"]


def test_axioms_beyond_the_logic_are_counted_and_keep_their_classes(tmp_path):
    only = "ObjectSomeValuesFrom(:r ObjectAllValuesFrom(:r :Hidden))"
    taxonomy = classify(
        load_axioms(
            tmp_path,
            f"SubClassOf(:A {only}) SubClassOf(:B {only}) SubClassOf(:A :B) "
            "SymmetricObjectProperty(:r) SubClassOf(ObjectComplementOf(:A) :B) "
            "SubClassOf(ObjectUnionOf(:A :B) ObjectComplementOf(:C)) "
            "SubObjectPropertyOf(:r owl:topObjectProperty) SubAnnotationPropertyOf(:p :q) "
            "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) ObjectPropertyRange(:t :C)",
        )
    )
    assert taxonomy.beyond_logic == {
        "ObjectAllValuesFrom": 2,
        "ObjectComplementOf as a subclass": 1,
        "ObjectPropertyChain that adds a range": 1,
        "SymmetricObjectProperty": 1,
    }
    assert taxonomy.classes == [":A", ":B", ":C", ":Hidden"]


def test_a_skipped_rule_makes_the_result_incomplete(tmp_path):
    rule = "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x))))"
    assert classify(load_axioms(tmp_path, "SubClassOf(:A :C)")).complete
    assert not classify(load_axioms(tmp_path, f"SubClassOf(:A :C) {rule}"), logic="el").complete
