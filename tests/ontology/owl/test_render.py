import pytest

from ontologic.adapters.readers.functional.parser import AxiomParser
from ontologic.ontology.owl.render import full_iris, functional, manchester
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.prefixes import Prefixes

PREFIXES = Prefixes()
parse = AxiomParser(PREFIXES, {"": "http://e/"}).parse


@pytest.mark.parametrize(
    ("axiom", "expected"),
    [
        (
            "SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r ObjectUnionOf(:A :C))))",
            "cell SubClassOf 'Ann\\'s cell' and ('part of' some (cell or 'some'))",
        ),
        (
            "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)",
            "'part of' o :s SubPropertyOf 'part of'",
        ),
        ("DisjointClasses(:A :D)", "cell DisjointWith :D"),
        ("DisjointClasses(:A :D <http://f/E>)", "DisjointClasses: cell, :D, <http://f/E>"),
        ('ClassAssertion(DataHasValue(:p "5"^^xsd:integer) :a)', ":a Type :p value 5"),
    ],
)
def test_renders_both_styles(axiom, expected):
    labels = {":A": "cell", ":B": "Ann's cell", ":C": "some", ":r": "part of"}
    assert manchester(parse(axiom), labels) == expected
    assert functional(parse(axiom)) == axiom


def test_renders_full_iris():
    text = functional(parse("ClassAssertion(:A _:x)"), full_iris(PREFIXES))
    assert text == "ClassAssertion(<http://e/A> _:x)"


def test_the_signature_gives_each_name_its_kind():
    axiom = 'HasKey(ObjectUnionOf(ObjectOneOf(:a _:x) DataHasValue(:p "1"^^:T) :A) (:r) (:q))'
    assert list(signature(parse(axiom))) == [
        ("NamedIndividual", ":a"),
        ("DataProperty", ":p"),
        ("Datatype", ":T"),
        ("Class", ":A"),
        ("ObjectProperty", ":r"),
        ("DataProperty", ":q"),
    ]
