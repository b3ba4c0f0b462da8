import io
import json

import pytest

from ontologic import load
from ontologic.loading.protocols import WRITERS
from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError
from tests.folders import EXAMPLES

NAMESPACES = [{"prefix": ":", "iri": "http://example.org/"}]


@pytest.fixture
def read(tmp_path):
    def load_sections(**sections):
        text = json.dumps({"Ontology": {"Namespace": NAMESPACES, **sections}}, indent=1)
        (tmp_path / "o.json").write_text(text)
        return load(tmp_path / "o.json", no_cache=True)

    return load_sections


@pytest.mark.parametrize("name", ["amoxicillin.json", "amoxicillin.omn"])
def test_the_amoxicillin_products_form_a_chain_with_no_shortcut(cli, name):
    document = json.loads(cli("classify", EXAMPLES / name, "--format", "discovery").out)["Ontology"]
    edges = {(c["iri"], p["iri"]) for c in document["Class"] for p in c.get("IsA", ())}
    assert document["EntailmentType"] == "Inferred"
    assert edges == {
        ("im:AmoxicillinProduct", "im:MedicinalProduct"),
        ("im:Amoxicillin500mg", "im:AmoxicillinProduct"),
    }


def test_a_bare_list_of_classes_needs_no_namespaces(tmp_path):
    (tmp_path / "o").write_text(
        '{"Class": [\n{"iri": "im:A",\n"SubClassOf": [{"Class": "im:B"}]}]}'
    )
    ontology = load(tmp_path / "o")
    assert ontology.axioms.items == [("SubClassOf", "im:A", "im:B")]
    assert (ontology.declared["Class"]["im:A"], ontology.axioms.places[0]) == (2, 3)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ({"Class": {"iri": ":B", "name": "b"}}, ":B"),
        ({"ObjectSome": {"Property": ":r"}}, "ObjectSomeValuesFrom(:r owl:Thing)"),
        (
            {"PropertyObject": {"InverseOf": ":r", "Quantification": "only", "Class": ":B"}},
            "ObjectAllValuesFrom(ObjectInverseOf(:r) :B)",
        ),
        (
            {"PropertyObject": {"Property": ":r", "Min": 0, "Max": 2, "Class": ":B"}},
            "ObjectIntersectionOf(ObjectMinCardinality(0 :r :B) ObjectMaxCardinality(2 :r :B))",
        ),
        (
            {"PropertyData": {"Property": ":p", "DataType": "xsd:decimal", "ExactValue": 0.5}},
            'DataHasValue(:p "0.5"^^xsd:decimal)',
        ),
    ],
)
def test_expressions(read, written, meant):
    ontology = read(Class=[{"iri": ":A", "SubClassOf": [written]}])
    assert functional(ontology.axioms.items[0]) == f"SubClassOf(:A {meant})"


@pytest.mark.parametrize(
    ("entity", "message"),
    [
        ({"name": "a"}, "o.json:10: this object lacks iri"),
        ({"iri": "two words"}, "is not an IRI"),
        ({"iri": ":A", "subclassof": []}, "did you mean SubClassOf"),
        ({"iri": ":A", "SubClassOf": [{"Unoin": []}]}, "o.json:13: .* did you mean Union"),
        ({"iri": ":A", "SubClassOf": [{"Union": []}]}, "Union is empty"),
        ({"iri": ":A", "SubClassOf": [{"Class": ":B", "Union": []}]}, "found Class and Union"),
        ({"iri": ":A", "name": ["a"]}, "name must be a string"),
        ({"iri": ":A", "name": "\ud800"}, "half of a surrogate pair"),
        ({"iri": ":A", "SubClassOf": [{"ObjectSome": {"Property": ":r", "Min": -1}}]}, "Min must"),
    ],
)
def test_a_bad_entity_is_named(read, entity, message):
    with pytest.raises(InputError, match=message):
        read(Class=[entity])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"Class": [{"iri": "x:A"}\n}', "o.json:2: not valid JSON"),
        ('{"Class": [{"iri": "x:A", "iri": "x:B"}]}', "the key 'iri' twice"),
        ('{"Class": ' + "[" * 100_000, "nested too deeply"),
        (
            '{"Class": [{"iri": "x:A", "SubClassOf": '
            + ('{"ComplementOf": ' * 200 + '{"Class": "x:B"}' + "}" * 200 + "}]}"),
            "nested more than",
        ),
    ],
    ids=["unclosed", "repeated", "deep lists", "deep expression"],
)
def test_bad_json_is_named(tmp_path, text, message):
    (tmp_path / "o.json").write_text(text)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "o.json")


def test_unknown_keys_of_an_entity_are_counted(read):
    assert read(Class=[{"iri": ":A", "colour": [1, 2]}]).skipped == {
        "Discovery values under the key 'colour'": 2
    }


def test_is_a_is_an_axiom_only_where_nothing_else_defines_the_class(read):
    defined = {"iri": ":A", "SubClassOf": [{"Class": ":C"}], "IsA": [{"iri": ":B"}]}
    ontology = read(Class=[defined, {"iri": ":B", "IsA": [{"iri": ":C"}]}])
    assert set(ontology.facts.table("is_a")) == {(":A", ":C"), (":B", ":C")}
    assert set(ontology.facts.table("released_is_a")) == {(":A", ":B"), (":B", ":C")}


def test_mapped_and_replaced_terms_are_related(read, cli, tmp_path):
    def linked(name, role, target):
        return {"iri": name, "SubClassOf": [{"ObjectSome": {"Property": role, "Class": target}}]}

    ontology = read(
        ObjectProperty=[
            {"iri": ":1", "name": "replaced with (or by)"},
            {"iri": ":2", "name": "has replaced"},
            {"iri": ":3", "name": "replaced valve"},
        ],
        Class=[
            linked(":Old", ":1", ":New"),
            linked(":New", ":2", ":Older"),
            linked(":Surgery", ":3", ":New"),
            {"iri": ":Local", "Annotation": [{"Property": ":mappedTo", "Value": ":Old"}]},
        ],
    )
    like = {(":Old", ":New"), (":Older", ":New"), (":Local", ":Old")}
    assert set(ontology.facts.table("is_a_like")) == like
    found = cli("query", tmp_path / "o.json", "--under", ":New", "--related", "--format", "tsv").out
    terms = {line.split("\t")[0] for line in found.splitlines()[1:]}
    assert terms == {":New", ":Old", ":Older", ":Local"}


EVERY_KIND = """Prefix(:=<http://example.org/>) Ontology(<http://example.org/o>
SubClassOf(Annotation(rdfs:comment "why") :A ObjectUnionOf(ObjectComplementOf(:B) ObjectOneOf(:i)))
SubClassOf(:A ObjectExactCardinality(2 ObjectInverseOf(:r) ObjectHasValue(:r :i)))
SubClassOf(:A DataHasValue(:p "1"^^xsd:integer)) SubClassOf(:A DataHasValue(:p "un"@fr))
SubClassOf(:A DataMaxCardinality(1 :p)) SubClassOf(:A ObjectHasSelf(:r))
SubClassOf(ObjectSomeValuesFrom(:r :A) :B) EquivalentClasses(:A :B <urn:x:C>)
DisjointClasses(:A :B) DisjointClasses(:A :B <urn:x:C>) TransitiveObjectProperty(:r)
SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r) ObjectPropertyRange(:r :A)
InverseObjectProperties(:r :s) InverseObjectProperties(:r :t) DataPropertyRange(:p xsd:int)
ClassAssertion(:A :i) ClassAssertion(:B :i) DataPropertyAssertion(:p :i "x")
ObjectPropertyAssertion(:r :i :j) HasKey(:A (:r) (:p))
AnnotationAssertion(rdfs:label :A "a") AnnotationAssertion(rdfs:label :A "b \\"<x>\\"")
AnnotationAssertion(rdfs:seeAlso :A :B))"""


def test_writing_loses_no_axiom(tmp_path):
    (tmp_path / "o.ofn").write_text(EVERY_KIND)
    before, stream = load(tmp_path / "o.ofn"), io.BytesIO()
    WRITERS.new("discovery").write(before, stream)
    (tmp_path / "o.json").write_bytes(stream.getvalue())
    after = load(tmp_path / "o.json")
    assert sorted(after.axioms.items, key=repr) == sorted(before.axioms.items, key=repr)
    assert list(after.axioms.annotations.values()) == list(before.axioms.annotations.values())
    assert after.annotations.values == before.annotations.values
    assert len(json.loads(stream.getvalue())["Ontology"]["OtherAxiom"]) == 9


def unordered(item):
    if not isinstance(item, tuple):
        return item
    is_set = item[0].endswith(("IntersectionOf", "UnionOf", "Classes", "Properties"))
    return item[0], (frozenset if is_set else tuple)(map(unordered, item[1:]))


@pytest.mark.corpus
def test_the_core_ontology_agrees_with_its_owl_form(data):
    ours, theirs = (load(data / f"real/CoreOntology.{suffix}.gz") for suffix in ("json", "ofn"))
    differing = {*map(unordered, ours.axioms.items)} ^ {*map(unordered, theirs.axioms.items)}
    # The one place where the files differ: the JSON says Max where the OWL says Min.
    bound = 1, "prov:removedKey", "rdfs:Literal"
    assert differing == {
        ("SubClassOf", ("prov:Removal", (f"Data{word}Cardinality", bound)))
        for word in ("Min", "Max")
    }
    assert len(ours.axioms) == len(theirs.axioms) == 1305
    assert len(load(data / "real/CoreOntology-inferred.json.gz").facts.table("is_a")) == 747


def test_what_stands_beside_the_ontology_is_counted(tmp_path):
    (tmp_path / "o.json").write_text('{"Ontology": {"iri": "urn:o"}, "Class": [{"iri": "x:A"}]}')
    assert load(tmp_path / "o.json").skipped == {"Discovery values under the key 'Class'": 1}
