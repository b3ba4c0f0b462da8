import pytest

from ontologic.ontology.model import DEPRECATED, LABEL, Ontology
from ontologic.support.errors import UsageError


@pytest.fixture
def ontology():
    ontology = Ontology()
    for term, name, value, kind in [
        ("X:1", LABEL, "cœur", "@fr"),
        ("X:1", LABEL, "heart", "@en-gb"),
        ("X:1", "skos:prefLabel", "pump", "@en"),
        ("X:2", "skos:prefLabel", "lung", "@en"),
        ("X:3", LABEL, "lung", "xsd:string"),
        ("X:3", DEPRECATED, "true", "xsd:boolean"),
        ("X:4", LABEL, "cold", "xsd:string"),
        ("X:5", LABEL, "cold", "xsd:string"),
        ("SCTID:123", LABEL, "Asthma (disorder)", "@en"),
    ]:
        ontology.declared["Class"][term] = 0
        ontology.annotations.add(term, (name, value, kind), 0)
    ontology.axioms.add(("ObjectPropertyAssertion", "R:1", "I:1", "http://example.org/#Ann"), 0)
    ontology.aliases["part_of"] = "R:1"
    return ontology


@pytest.mark.parametrize(("language", "label"), [(None, "heart"), ("FR", "cœur"), ("de", "heart")])
def test_the_preferred_label(ontology, language, label):
    ontology.language = language
    assert ontology.terms.describe("X:1") == f'X:1 "{label}"'


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("X:1", [" X:1", "X_1", "<http://purl.obolibrary.org/obo/X_1>", "cœur", "'Heart'"]),
        ("X:2", ["lung"]),
        ("SCTID:123", ["123", "123 |Asthma|", "http://snomed.info/id/123", "asthma"]),
        ("R:1", ["R:1", "part_of"]),
        ("http://example.org/#Ann", ["Ann"]),
    ],
)
def test_ways_to_name_a_term(ontology, name, spellings):
    assert set(map(ontology.terms.resolve, spellings)) == {name}


@pytest.mark.parametrize(
    ("given", "message"),
    [("cold", "label of X:4, X:5"), ("haert", "did you mean 'heart'"), ("", "unknown term ''$")],
)
def test_refusals(ontology, given, message):
    with pytest.raises(UsageError, match=message):
        ontology.terms.resolve(given)
