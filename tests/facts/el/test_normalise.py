import pytest

from ontologic.facts.el.literals import canonical
from ontologic.facts.el.normalise import normalise
from ontologic.facts.el.relations import STATED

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


def test_the_empty_iri_is_a_name_like_any_other():
    some = "ObjectSomeValuesFrom", "", ""
    form = normalise([("EquivalentClasses", "", "A", some), ("SubObjectPropertyOf", "", "r")])
    assert spelt(form, "el_sub") == {("", "A", 0), ("A", "", 0)}
    assert spelt(form, "el_sub_role") == {("", "r", 1)}
