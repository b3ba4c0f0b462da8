import pytest

from ontologic.facts.el.literals import by_value, canonical
from ontologic.facts.el.normalise import normalise
from ontologic.facts.el.relations import STATED
from ontologic.ontology.model import LOGICS

SOME = ("ObjectSomeValuesFrom", "r", "B")
BOTH = ("ObjectIntersectionOf", "C", SOME)


def spelt(form, relation):
    return {(*map(form.expression, row[:-1]), row[-1]) for row in form.table(relation)}


def test_stated_facts_carry_the_number_of_their_axiom():
    axioms = [("SubClassOf", "A", BOTH), ("SubClassOf", "A", "C"), ("EquivalentClasses", BOTH, "D")]
    form = normalise(axioms, [7, 3, 9])
    assert spelt(form, "el_sub") == {("A", "C", 7), ("A", SOME, 7), ("A", "C", 3)}
    assert spelt(form, "el_necessary") == {("D", "C", 9), ("D", SOME, 9)}
    assert spelt(form, "el_sufficient") == {(BOTH, "D", 9)}


def test_questions_leave_the_nodes_of_the_axioms_as_they_are():
    axioms = [("SubClassOf", SOME, "A"), ("ObjectPropertyRange", "r", "C")]
    plain, asked = normalise(axioms), normalise(axioms, questions=[(BOTH, "A")])
    assert all(list(plain.table(each.name)) == list(asked.table(each.name)) for each in STATED)
    [(goal,)] = asked.table("el_goal")
    assert asked.expression(goal) == BOTH


@pytest.mark.parametrize(
    ("text", "datatype", "expected"),
    [
        ("-0.0", "xsd:decimal", ("0", "xsd:integer")),
        ("-.50", "xsd:decimal", ("-0.5", "xsd:decimal")),
        ("0100", "xsd:short", ("100", "xsd:integer")),
        ("", "xsd:integer", ("", "xsd:integer")),
        ("5E2", "xsd:double", ("500.0", "xsd:double")),
        ("1", "xsd:boolean", ("true", "xsd:boolean")),
        ("01", "xsd:string", ("01", "xsd:string")),
    ],
)
def test_literals_of_one_value_have_one_spelling(text, datatype, expected):
    assert canonical(("Literal", text, datatype))[1:] == expected


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        (("-6/4", "owl:rational"), ("-1.50", "xsd:decimal"), True),
        (("+200/2", "owl:rational"), ("100", "xsd:int"), True),
        (("2/6", "owl:rational"), ("1/3", "owl:rational"), True),
        (("1/1024", "owl:rational"), ("0.0009765625", "xsd:decimal"), True),
        (("1/3", "owl:rational"), ("0.333333333", "xsd:decimal"), False),
        (("1/0", "owl:rational"), ("2/0", "owl:rational"), False),
        (("0.1", "xsd:float"), ("0.100000001", "xsd:float"), True),
        (("0.1", "xsd:double"), ("0.100000001", "xsd:double"), False),
        (("0.5", "xsd:float"), ("0.5", "xsd:double"), False),
        (("0", "xsd:float"), ("-0", "xsd:float"), False),
        (("1e39", "xsd:float"), ("INF", "xsd:float"), True),
        (("-1e999", "xsd:double"), ("-INF", "xsd:double"), True),
        (("16777217", "xsd:float"), ("16777216", "xsd:float"), True),
        (("16777217.0000000000001", "xsd:float"), ("16777218", "xsd:float"), True),
    ],
)
def test_numbers_are_compared_by_value(one, other, same):
    assert (by_value(("Literal", *one)) == by_value(("Literal", *other))) == same


def test_ontologies_inside_el_have_the_same_facts_in_both_logics():
    axioms = [("EquivalentClasses", "A", BOTH), ("ObjectPropertyAssertion", "r", "a", "b")]
    axioms += [("SubObjectPropertyOf", ("ObjectPropertyChain", "r", "s"), "t")]
    extended, el = (normalise(axioms, logic=logic).tables for logic in LOGICS)
    assert all(list(extended[name]) == list(el[name]) for name in el)


def test_the_empty_iri_is_a_name_like_any_other():
    some = "ObjectSomeValuesFrom", "", ""
    form = normalise([("EquivalentClasses", "", "A", some), ("SubObjectPropertyOf", "", "r")])
    assert spelt(form, "el_sub") == {("", "A", 0), ("A", "", 0)}
    assert spelt(form, "el_sub_role") == {("", "r", 1)}
