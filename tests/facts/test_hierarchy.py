import pytest

from ontologic.ontology.model import Document, Ontology


def both(*parts):
    return ("ObjectIntersectionOf", *parts)


def some(role, filler):
    return ("ObjectSomeValuesFrom", role, filler)


def rows(ontology, predicate):
    return {" ".join(row) for row in ontology.facts.table(predicate)}


@pytest.fixture
def ontology():
    ontology = Ontology()
    ontology.add_document(Document("a", "functional"))
    ontology.declared["Class"]["Z"] = 9
    for line, axiom in enumerate(
        [
            ("SubClassOf", "A", both("B", both("C", "owl:Thing", some("r", "D")))),
            ("SubClassOf", "A", some(("ObjectInverseOf", "s"), both("E", "Z"))),
            ("SubClassOf", "owl:Nothing", "A"),
            ("SubClassOf", some("r", "F"), "A"),
            ("EquivalentClasses", both("B", both("C"), some("r", "G")), "H"),
            ("ClassAssertion", ("ObjectUnionOf", "I", "owl:Nothing"), "i"),
        ],
        1,
    ):
        ontology.axioms.add(axiom, line)
    return ontology


def test_edges(ontology):
    assert rows(ontology, "is_a") == rows(ontology, "stated_is_a") == {"A B", "A C"}
    assert rows(ontology, "genus") == {"H B", "H C"}
    assert rows(ontology, "relation") == {"A r D"}


def test_the_whole_signature_with_first_places(ontology):
    classes = ontology.facts.table("class")
    places = dict(zip(classes.column(0), classes.places.tolist(), strict=True))
    assert places == dict(zip("ABCDEFGHIZ", [1, 1, 1, 1, 2, 4, 5, 5, 6, 9], strict=True))
    others = {row for row in rows(ontology, "entity") if not row.endswith("Class")}
    assert others == {"r ObjectProperty", "s ObjectProperty", "i NamedIndividual"}


def test_a_released_view_replaces_only_the_axioms_of_the_release(ontology):
    release = ontology.add_document(Document("b", "rf2"))
    ontology.axioms.add(("SubClassOf", "X", "Z"), release)
    ontology.released.add(("SubClassOf", "X", "Y"), release)
    ontology.prefers_released = True
    assert rows(ontology, "is_a") == {"A B", "A C", "X Y"}
    assert rows(ontology, "stated_is_a") == {"A B", "A C", "X Z"}
