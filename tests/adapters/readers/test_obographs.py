import json

import pytest

import ontologic
from ontologic.support.errors import InputError

SOME = ("ObjectSomeValuesFrom", "R:1", "X:3")


@pytest.fixture
def read(tmp_path):
    def load(**graph):
        (tmp_path / "graph").write_text(json.dumps({"graphs": [graph]}))
        return ontologic.load(tmp_path / "graph", no_cache=True)

    return load


def edges(*texts):
    return [dict(zip(("sub", "pred", "obj"), text.split(), strict=True)) for text in texts]


def test_axioms(read):
    restriction = {"propertyId": "R:1", "fillerId": "X:3"}
    ontology = read(
        nodes=[
            {"id": "I:1", "type": "INDIVIDUAL"},
            {"id": "A:1", "type": "PROPERTY", "propertyType": "ANNOTATION"},
        ],
        edges=edges(
            "X:1 is_a X:2", "X:1 R:1 X:3", "R:1 subPropertyOf R:2", "I:1 R:1 I:2", "X:1 A:1 X:2"
        ),
        logicalDefinitionAxioms=[
            {"definedClassId": "X:1", "genusIds": ["X:2"], "restrictions": [restriction]},
            {"definedClassId": "X:4", "genusIds": ["X:2"], "restrictions": [None]},
        ],
        domainRangeAxioms=[{"predicateId": "R:1", "rangeClassIds": ["X:3"]}],
        propertyChainAxioms=[{"predicateId": "R:1", "chainPredicateIds": ["R:1", "R:2"]}],
    )
    assert ontology.axioms.items == [
        ("SubClassOf", "X:1", "X:2"),
        ("SubClassOf", "X:1", SOME),
        ("SubObjectPropertyOf", "R:1", "R:2"),
        ("ObjectPropertyAssertion", "R:1", "I:1", "I:2"),
        ("EquivalentClasses", "X:1", ("ObjectIntersectionOf", "X:2", SOME)),
        ("ObjectPropertyRange", "R:1", "X:3"),
        ("SubObjectPropertyOf", ("ObjectPropertyChain", "R:1", "R:2"), "R:1"),
    ]
    assert ontology.skipped.total() == 1


def test_annotations(read):
    meta = {"definition": {"val": "d", "xrefs": ["P:1"]}, "deprecated": True}
    node = {"id": "http://purl.obolibrary.org/obo/X_1", "type": "CLASS", "lbl": "a\ud800"}
    ontology = read(nodes=[node | {"meta": meta}])
    assert ontology.terms.labels == {"X:1": "a?"}
    assert list(ontology.facts.table("obsolete")) == [("X:1",)]
    definitions = ontology.annotations.select({"IAO:0000115"})
    assert definitions.annotations == {0: (("oboInOwl:hasDbXref", "P:1", "xsd:string"),)}


def test_an_error_gives_the_path(read):
    with pytest.raises(InputError, match=r"graph:1: .* lacks obj \(at graphs\[0\].edges\[1\]\)"):
        read(edges=[*edges("X:1 is_a X:2"), {"sub": "X:1", "pred": "is_a"}])


def test_a_repeated_key_does_not_hide_edges(tmp_path):
    edge = json.dumps(edges("X:1 is_a X:1"))
    (tmp_path / "g.json").write_text(f'{{"graphs": [\n{{"edges": {edge}, "edges": []}}]}}')
    with pytest.raises(InputError, match="g.json:2: this object has the key 'edges' twice"):
        ontologic.load(tmp_path / "g.json")


def test_axioms_have_lines_and_ids_lose_their_padding(tmp_path):
    edge = '{"sub": " X:1", "pred": "is_a ", "obj": "X:2", "note": "{"}'
    (tmp_path / "g.json").write_text(f'{{"graphs": [{{"edges": [\n\n{edge},\n{edge}]}}]}}')
    ontology = ontologic.load(tmp_path / "g.json")
    assert set(ontology.axioms.items) == {("SubClassOf", "X:1", "X:2")}
    assert [ontology.locate(place).line for place in ontology.axioms.places] == [3, 4]


@pytest.mark.corpus
def test_agrees_with_the_obo_file(data):
    graph, obo = (ontologic.load(data / f"formats/go-nucleus.{end}") for end in ("json", "obo"))
    for predicate in ("is_a", "relation", "genus"):
        ours, theirs = (set(each.facts.table(predicate)) for each in (graph, obo))
        assert ours == theirs != set()
