"""Questions about an individual and a class, or about two properties."""

import json

import pytest

import ontologic
from ontologic.support.errors import UsageError

TEXT = """Prefix(:=<http://e/>) Ontology(
ObjectPropertyAssertion(:p :a :b) ClassAssertion(:A :b) AnnotationAssertion(rdfs:label :a "A or Z")
SubObjectPropertyOf(:p :q) SubObjectPropertyOf(:q :r) SubClassOf(ObjectSomeValuesFrom(:r :A) :B)
SubDataPropertyOf(:d :e) ObjectPropertyDomain(:never owl:Nothing) ObjectPropertyRange(:p :C)
SubClassOf(ObjectSomeValuesFrom(:s owl:Thing) ObjectSomeValuesFrom(:p owl:Thing))
)"""


@pytest.fixture(scope="module")
def explainer(tmp_path_factory):
    file = tmp_path_factory.mktemp("questions") / "o.ofn"
    file.write_text(TEXT)
    return ontologic.Explainer(file, engine="clingo")


@pytest.mark.parametrize(
    ("sub", "sup", "asked", "size"),
    [
        ("a", "B", "ClassAssertion(:B :a)", 5),
        ("A or Z", "q some C", "ClassAssertion(ObjectSomeValuesFrom(:q :C) :a)", 3),
        ("a", "A", "ClassAssertion(:A :a)", None),
        ("p", "r", "SubObjectPropertyOf(:p :r)", 2),
        ("r", "p", "SubObjectPropertyOf(:r :p)", None),
        ("s", "p", "SubObjectPropertyOf(:s :p)", None),  # it has some value, but maybe another
        ("never", "p", "SubObjectPropertyOf(:never :p)", 1),
        ("d", "e", "SubDataPropertyOf(:d :e)", 1),
        ("e", "d", "SubDataPropertyOf(:e :d)", None),
    ],
)
def test_explain_and_subsumes_are_certain(explainer, sub, sup, asked, size):
    answer = explainer.explain(sub, sup)
    assert answer.as_json()["subsumption"] == asked
    assert list(map(len, answer.justifications)) == ([size] if size else [])
    assert (answer.complete, answer.beyond_logic, answer.caveat) == (True, {}, "")
    quick = ontologic.subsumes(explainer.ontology, sup, sub, engine="clingo")
    assert (quick.entailed, quick.complete) == (bool(size), True)


def test_an_individual_is_named_as_one(explainer, capsys):
    ontologic.write(explainer.explain("b", "C"))
    text = capsys.readouterr().out
    assert text.startswith(":b is an instance of :C")
    assert "  - :b is a :C.\n" in text
    ontologic.write(explainer.explain("p", "r", repairs=True), format="json")
    assert len(json.loads(capsys.readouterr().out)["repairs"]) == 2


@pytest.mark.parametrize(("sub", "sup"), [("p", "A"), ("A", "p"), ("d", "p"), ("a", "p")])
def test_sides_of_different_kinds_are_refused(explainer, sub, sup):
    with pytest.raises(UsageError, match="property, not a class"):
        explainer.explain(sub, sup)
