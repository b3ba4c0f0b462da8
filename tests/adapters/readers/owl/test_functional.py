import random

import pytest

from ontologic.adapters.readers.functional import assertions, bulk
from ontologic.loading import decoding
from ontologic.ontology.owl.grammar import FORMS, MAX_NESTING
from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError
from tests.adapters.readers.owl import test_swrl
from tests.adapters.readers.owl.support import EVERY_CONSTRUCT, lines_of, read

HEAD = "Prefix(:=<http://e/>)\nOntology(\n"


def test_reads_every_constructor():
    ontology = read(EVERY_CONSTRUCT.read_text(encoding="utf-8"))
    text = " ".join(map(functional, ontology.axioms.items)) + test_swrl.FUNCTIONAL
    assert [name for name in FORMS if f"{name}(" not in text] == []
    document = ontology.documents[0]
    assert (document.iri, document.version_iri) == (
        "http://example.org/zoo",
        "http://example.org/zoo/1",
    )
    assert document.annotations == [("rdfs:comment", "A test ontology", "@en")]
    assert ontology.axioms.annotations[1] == ((":source", "a book", "xsd:string"),)
    assert ("HasKey", ":Dog", ("", ":near"), ("", ":name")) in ontology.axioms.items
    assert ontology.annotations.values[2] == 'Says "miaou" (é) # \\ <b>\ntwice'


def test_an_axiom_has_the_line_where_it_starts():
    ontology = read(
        HEAD + 'SubClassOf(:A :B)\n# SubClassOf(:A :C)\nAnnotationAssertion(:p :A "a\n'
        'SubClassOf(:A :D)\n") SubClassOf(\n:B # (\n:C)\n\nSubClassOf(:C :D) )'
    )
    assert [axiom[1] for axiom in ontology.axioms.items] == [":A", ":B", ":C"]
    assert lines_of(ontology) == [3, 7, 11]


def test_records_imports_and_counts_what_it_leaves_out():
    ontology = read(
        HEAD + "Import(<http://e/other>)\n"
        "DescriptionGraph(:g Nodes() Edges() MainClasses(:A))\n"
        'Declaration(Annotation(:p "x") Class(:A))\n'
        'SubClassOf(Annotation(Annotation(:p "x") :p "y") :A :B))',
        ignore_imports=True,
    )
    assert ontology.documents[0].imports == [("http://e/other", 3)]
    assert ontology.skipped == {
        "description graphs": 1,
        "annotations on declarations": 1,
        "annotations on annotations": 1,
    }


def test_each_document_has_its_own_prefixes_and_anonymous_individuals():
    body = "ClassAssertion(:A _:x))"
    first, second = read(HEAD + body, HEAD.replace("//e", "//f") + body).axioms.items
    assert (first[1], second[1]) == (":A", "http://f/A")
    assert first[2] != second[2]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("SubClassOf(:A)", "SubClassOf lacks a class expression"),
        ("SubClassOf(:A :B :C)", "expected ')' to close SubClassOf"),
        ("SubClassOf(:A B :C)", "found 'B'"),
        ("SubClassOf(:A x:B)", "the prefix of 'x:B' is not declared"),
        ("SubclassOf(:A :B)", "did you mean SubClassOf?"),
        ("SubClassOf(:A ObjectInverseOf(:r))", "expected a class expression"),
        ("SubClassOf(:A ObjectMinCardinality(-1 :r))", "expected a number"),
        ("Declaration(Class(:A :B))", "expected ')'"),
        ('AnnotationAssertion(:p :A "open)', "never closed"),
        (f"SubClassOf(:A {'ObjectComplementOf(' * MAX_NESTING}:B{')' * MAX_NESTING})", "nested"),
    ],
)
def test_names_the_line_and_the_cause(line, cause):
    with pytest.raises(InputError) as caught:
        read(HEAD + "SubClassOf(:A :B)\n" * 3 + line + "\n)")
    assert cause in caught.value.cause
    assert (caught.value.file, caught.value.line) == ("file0", 6)


def test_a_version_iri_may_be_relative():
    assert read("Ontology(<a> <b>)").documents[0].version_iri == "b"


def test_refuses_a_file_that_is_cut_between_axioms():
    with pytest.raises(InputError, match="file0:3: .*truncated"):
        read(HEAD + "SubClassOf(:A :B)\n")
    with pytest.raises(InputError, match="file0:7: .*truncated"):
        read(HEAD + "SubClassOf(:A :B)\n" * 5)


@pytest.mark.parametrize("block_bytes", [150, 1 << 22])
def test_lines_mean_the_same_in_bulk_and_token_by_token(monkeypatch, block_bytes):
    def outcome(text):
        try:
            ontology = read(f"{HEAD}{text}\n)\n")
        except InputError as error:
            return str(error)
        axioms, notes = ontology.axioms, ontology.annotations
        stated = axioms.items, axioms.places, axioms.annotations
        return stated, ontology.declared, notes.columns(), notes.places

    rng = random.Random(1)
    clean = [
        "SubClassOf(:A ObjectIntersectionOf(<http://e/B> ObjectSomeValuesFrom(:r :C) :D))",
        "\tEquivalentClasses(ObjectSomeValuesFrom(:r owl:Thing) :é)",
        "Declaration(Class(:A))",
        'AnnotationAssertion(rdfs:label :A "a \\"b\\" é"@en-GB)',
        'AnnotationAssertion(<http://e/p> _:x "1"^^xsd:integer)',
        'AnnotationAssertion(:p :A "x@en"^^rdf:PlainLiteral)',
        'SubClassOf(Annotation(:p "x") :A :B)',
        'AnnotationAssertion(:p :A "in a text\nSubClassOf(:X :Y)\n# too\n")',
        "# SubClassOf(:X :Y)",
    ]

    def edited(line):
        start = rng.randrange(len(line))
        insert = rng.choice(["", "é", "SubClassOf(", " :D", " <x>", *' \t\n():<>"#=^@_x'])
        return line[:start] + insert + line[start + rng.randrange(3) :]

    texts = [
        "\n".join([*rng.sample(clean, 3), edited(rng.choice(clean[:6])), *rng.sample(clean, 2)])
        for _ in range(400)
    ]
    monkeypatch.setattr(decoding, "BLOCK_BYTES", block_bytes)
    assert read(f"{HEAD}{clean[6]}\n{clean[0]}\n{clean[1]}\n)").axioms.tuples()[1].tolist() == [0]
    in_bulk = list(map(outcome, texts))
    monkeypatch.setattr(bulk, "_KEYWORDS", {})
    monkeypatch.setattr(assertions, "START", "nothing")
    assert in_bulk == list(map(outcome, texts))
