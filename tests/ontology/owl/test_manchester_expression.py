from pathlib import Path

import pytest

from ontologic import load
from ontologic.ontology.owl.grammar import MAX_NESTING
from ontologic.ontology.owl.manchester_expression import parse_expression
from ontologic.ontology.owl.render import functional, manchester
from ontologic.support.errors import UsageError

EVERY_CONSTRUCT = Path(__file__).parents[2] / "adapters/readers/owl/every_construct.ofn"
CLINIC = """Prefix(:=<http://example.org/>) Prefix(s:=<http://snomed.info/id/>) Ontology(
SubClassOf(:A ObjectSomeValuesFrom(:r :B))
SubClassOf(ObjectSomeValuesFrom(:undeclared s:22298006) DataHasValue(:dose "5"^^xsd:integer))
SubClassOf(s:22298006 :A) SubClassOf(:C :A) SubClassOf(:D :A) SubClassOf(:E :A)
AnnotationAssertion(rdfs:label :A "Crohn's disease")
AnnotationAssertion(rdfs:label :B "gut")
AnnotationAssertion(rdfs:label :C "head and neck (body structure)")
AnnotationAssertion(rdfs:label :D "twin")
AnnotationAssertion(rdfs:label :E "twin")
Declaration(ObjectProperty(:r)) AnnotationAssertion(rdfs:label :r "part of"))"""


@pytest.fixture(scope="module")
def clinic(tmp_path_factory):
    path = tmp_path_factory.mktemp("clinic") / "clinic.ofn"
    path.write_text(CLINIC)
    return load(path)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gut", ":B"),
        ("Crohn's disease", ":A"),
        ("head and neck (body structure)", ":C"),
        ("22298006 |Heart attack (disorder)|", "SCTID:22298006"),
        ("<http://example.org/A> AND http://example.org/B", "ObjectIntersectionOf(:A :B)"),
        ("'part of' some gut", "ObjectSomeValuesFrom(:r :B)"),
        ('A that part of some "gut"', "ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :B))"),
        ("A or B and not C", "ObjectUnionOf(:A ObjectIntersectionOf(:B ObjectComplementOf(:C)))"),
        ("undeclared some Thing", "ObjectSomeValuesFrom(:undeclared owl:Thing)"),
        ("r min 2 and A", "ObjectIntersectionOf(ObjectMinCardinality(2 :r owl:Thing) :A)"),
        ("dose value 500", 'DataHasValue(:dose "500"^^xsd:integer)'),
        (
            "dose some integer[>=1,<5.5]",
            "DataSomeValuesFrom(:dose DatatypeRestriction(xsd:integer "
            'xsd:minInclusive "1"^^xsd:integer xsd:maxExclusive "5.5"^^xsd:decimal))',
        ),
    ],
)
def test_reads_what_users_type(clinic, text, expected):
    assert functional(parse_expression(text, clinic)) == expected


@pytest.mark.parametrize(
    ("text", "cause", "column"),
    [
        ("A and gutt", "unknown term 'gutt'", 6),
        ("A and twin", ":D, :E", 6),
        ("r some", "expected a class, found the end", 6),
        ("(A and B", "expected ')'", 8),
        ("A and r", "is an object property, not a class", 6),
        ("A some B", "is a class, not an object property", 0),
        ("r some xsd:integer", "is a datatype, not a class", 7),
        ("A and 'gut", "never closed", 6),
        ("A ) B", "expected 'and', 'or' or the end", 2),
        ("", "expected a class", 0),
    ],
)
def test_points_at_the_fault(clinic, text, cause, column):
    with pytest.raises(UsageError) as caught:
        parse_expression(text, clinic)
    message, *_, shown, caret = str(caught.value).split("\n")
    assert cause in message
    assert (shown, caret) == (f"  {text}", " " * (2 + column) + "^")


@pytest.mark.parametrize("opening", ["(", "not ", "r some (", "A and ("])
def test_refuses_deep_nesting(clinic, opening):
    depth = 3 * MAX_NESTING
    with pytest.raises(UsageError, match="nested more than"):
        parse_expression(opening * depth + "A" + ")" * depth * opening.count("("), clinic)


def test_reads_back_what_is_rendered():
    zoo = load(EVERY_CONSTRUCT)
    expressions = [axiom[2] for axiom in zoo.axioms.items if axiom[0] == "SubClassOf"]
    assert len(expressions) > 15
    for expression in expressions:
        assert parse_expression(manchester(expression, zoo.terms.labels), zoo) == expression
