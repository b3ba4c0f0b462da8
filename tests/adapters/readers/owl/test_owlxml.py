import pytest

from ontologic.support.errors import InputError
from tests.adapters.readers.owl.support import (
    EVERY_CONSTRUCT,
    as_owl_xml,
    lines_of,
    read,
    statements,
)

HEAD = """<!DOCTYPE Ontology [<!ENTITY e "http://e/o#">]>
<Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://e/o" ontologyIRI="http://e/o">
<Prefix name="" IRI="&e;"/>
"""


def test_every_constructor_agrees_with_functional_syntax():
    expected = read(EVERY_CONSTRUCT.read_text(encoding="utf-8"))
    ontology = read(as_owl_xml(expected))
    assert ontology.axioms.items == expected.axioms.items


def test_names_annotations_imports_and_lines():
    ontology = read(
        HEAD
        + """<Import>http://e/other</Import><Declaration><Class IRI="#A"/></Declaration>
        <SubClassOf><Annotation><AnnotationProperty IRI="&e;p"/><IRI>#B</IRI></Annotation>
          <Class abbreviatedIRI=":A"/>
          <ObjectMinCardinality cardinality="1"><ObjectProperty IRI="#r"/></ObjectMinCardinality>
        </SubClassOf>
        <AnnotationAssertion><AnnotationProperty abbreviatedIRI="rdfs:label"/>
          <AbbreviatedIRI>:A</AbbreviatedIRI><Literal xml:lang="en"> a &amp; b</Literal>
        </AnnotationAssertion></Ontology>""",
        ignore_imports=True,
    )
    expected = read(
        "Prefix(:=<http://e/o#>) Ontology(SubClassOf(Annotation(:p :B) :A "
        'ObjectMinCardinality(1 :r)) AnnotationAssertion(rdfs:label :A " a & b"@en))'
    )
    assert statements(ontology) == statements(expected)
    assert (lines_of(ontology), list(ontology.declared["Class"])) == ([5], [":A"])
    assert ontology.documents[0].imports == [("http://e/other", 4)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('<Class IRI="#A"/>', "lacks a class expression"),
        ('<Class IRI="#A"/>' * 3, "too many"),
        ("<Class/>", "lacks the attribute IRI"),
        ('<Class abbreviatedIRI="x:A"/>', "not declared"),
        ('<ObjectProperty IRI="#r"/>', "expected a class expression"),
        ("<ObjectComplementOf>" * 500 + "</ObjectComplementOf>" * 500, "nested more than"),
        ("<Class>", "mismatched tag"),
    ],
    ids=lambda text: text[:30],
)
def test_names_the_line_and_the_cause(content, cause):
    with pytest.raises(InputError, match=f"file0:4: .*{cause}"):
        read(f"{HEAD}<SubClassOf>{content}</SubClassOf>\n</Ontology>")
