import pytest

from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError
from tests.adapters.readers.owl.support import EVERY_CONSTRUCT, lines_of, read, statements

HEAD = "Prefix: : <http://e/>\nOntology:\n"


def test_every_frame_agrees_with_functional_syntax():
    ontology = read(EVERY_CONSTRUCT.with_suffix(".omn").read_text(encoding="utf-8"))
    expected = read(EVERY_CONSTRUCT.read_text(encoding="utf-8"))
    assert statements(ontology) == statements(expected)
    assert ontology.documents[0].annotations == expected.documents[0].annotations
    for kind, names in expected.declared.items():
        assert ontology.declared[kind].keys() == names.keys()


def test_frames_without_a_header_are_read_with_a_warning():
    ontology = read("Class: x:A SubClassOf: x:r some x:B, x:p value 1 Class: C SubClassOf: x:A")
    assert list(map(functional, ontology.axioms.items)) == [
        "SubClassOf(x:A ObjectSomeValuesFrom(x:r x:B))",
        'SubClassOf(x:A DataHasValue(x:p "1"^^xsd:integer))',
        "SubClassOf(C x:A)",
    ]
    assert ontology.warnings == ["file0:1: the prefix 'x:' is not declared"]


def test_a_declaration_may_be_annotated():
    ontology = read(HEAD + 'Class: Annotations: Annotations: p "x" p "y" A SubClassOf: B')
    assert list(ontology.declared["Class"]) == [":A"]
    assert ontology.axioms.items == [("SubClassOf", ":A", ":B")]
    assert ontology.skipped == {"annotations on declarations": 1, "annotations on annotations": 1}


def test_general_axioms_rules_and_lines():
    ontology = read(
        HEAD + "Class: r some A\n SubClassOf:\n  B,\n  C\nRule: A(?x) -> B(?x)\nClass: D"
    )
    assert ontology.axioms.items[0] == ("SubClassOf", ("ObjectSomeValuesFrom", ":r", ":A"), ":B")
    assert lines_of(ontology) == [5, 6, 7]
    assert (list(ontology.declared["Class"]), ontology.skipped) == ([":D"], {})


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("SubclassOf: B", "did you mean SubClassOf:"),
        ("SubClassOf: B C", "expected ','"),
        ("SubClassOf: r some Class: B", "expected a class expression, found 'Class:'"),
        ("SubClassOf: (B and C", "expected ')'"),
        ('Annotations: rdfs:label "open\n\n', "never closed"),
    ],
)
def test_names_the_line_and_the_cause(line, cause):
    with pytest.raises(InputError) as caught:
        read(HEAD + "Class: A\n" + line)
    assert cause in caught.value.cause
    assert (caught.value.file, caught.value.line) == ("file0", 4)
