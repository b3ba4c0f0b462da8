import json
from pathlib import Path

import pytest
import rdflib

import ontologic

ADDRESS = "https://example.org/context.jsonld"
TERMS = {
    "ex": "http://example.org/",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "id": "@id",
    "parent": {"@id": "rdfs:subClassOf", "@type": "@id"},
    "name": {"@id": "rdfs:label", "@container": "@language"},
}
NODE = {"id": "ex:A", "parent": "ex:B"}
REFERENCES = {
    "top": {"@context": ADDRESS, **NODE},
    "list": {"@context": [None, ADDRESS, {}], **NODE},
    "import": {"@context": {"@version": 1.1, "@import": ADDRESS}, **NODE},
    "nested": {"@graph": [{"@context": ADDRESS, **NODE}]},
    "scoped": {"@context": {"has": {"@id": "urn:x:has", "@context": ADDRESS}}, "has": NODE},
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(name, value):
    Path(name).write_text(value if isinstance(value, str) else json.dumps(value, indent=1))
    return name


def map_context(terms):
    saved("terms.json", {"@context": terms})
    saved("catalog-v001.xml", f'<catalog><uri name="{ADDRESS}" uri="terms.json"/></catalog>')


def edges(file):
    return list(ontologic.query(file, "is_a"))


@pytest.mark.parametrize("where", REFERENCES)
def test_a_remote_context_is_an_error_unless_the_catalog_maps_it(where):
    file = saved("a.json", REFERENCES[where])
    with pytest.raises(ontologic.OntologicError, match=rf"a.json:\d+: .* context {ADDRESS}"):
        ontologic.load(file)
    map_context(TERMS)
    assert edges(file) == [("ex:A", "ex:B")]


def test_the_cache_follows_the_context():
    file = saved("a.json", REFERENCES["top"])
    map_context(TERMS)
    assert edges(file) == edges(file) == [("ex:A", "ex:B")]
    map_context(TERMS | {"parent": {"@reverse": "rdfs:subClassOf", "@type": "@id"}})
    assert edges(file) == [("ex:B", "ex:A")]
    Path("catalog-v001.xml").unlink()
    with pytest.raises(ontologic.OntologicError, match=ADDRESS):
        ontologic.load(file)


def test_a_context_is_not_overwritten(cli):
    map_context(TERMS)
    cli("check", saved("a.json", REFERENCES["top"]), "-o", "terms.json")
    assert json.loads(Path("terms.json").read_text()) == {"@context": TERMS}


def test_a_finding_has_the_line_of_its_subject():
    loop = {"id": "ex:C", "parent": "ex:C", "name": {"id": "teko"}}
    nodes = f"{json.dumps(NODE)},\n{json.dumps(loop)}"
    file = saved("a.json", f'{{"@context": {json.dumps(TERMS)}, "@graph": [\n{nodes}]}}')
    assert [(f.label, f.line) for f in ontologic.check(file, only="cycle")] == [("teko", 3)]


def test_a_key_that_means_nothing_gets_a_warning():
    file = saved("a.json", {"@context": TERMS, "parnet": "ex:C", **NODE})
    with pytest.warns(ontologic.OntologicWarning, match="a.json:1: ignored the key 'parnet'"):
        ontologic.load(file)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"@context": {}, "@id": "urn:x:a"', "truncated"),
        ('{"@context": {}, "name": "a"}', "states nothing"),
        ('{"@context": 5, "@id": "urn:x:a"}', "not valid JSON-LD"),
        ('{"@context": "a.json"}', "includes itself"),
        ('{"@id": "urn:x:a", "@id": "urn:x:b"}', "twice"),
        ('{"@id": "urn:x:a", "urn:x:p": "\\ud800"}', "surrogate"),
        ('{"@id": "urn:x:a", "urn:x:p": ' * 300 + "1" + "}" * 300, "nested"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_documents(text, cause):
    with pytest.raises(ontologic.OntologicError, match=f"a.json.*{cause}"):
        ontologic.load(saved("a.json", text))


def test_it_gives_the_axioms_of_the_same_turtle():
    turtle = """@prefix ex: <http://example.org/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
    ex:A a owl:Class; owl:equivalentClass [ owl:intersectionOf (ex:B
        [ a owl:Restriction; owl:onProperty ex:r; owl:someValuesFrom ex:C ]) ] ."""
    text = (
        rdflib.Graph().parse(data=turtle).serialize(format="json-ld", context={"ex": TERMS["ex"]})
    )
    axioms = ontologic.load(saved("a.json", text)).axioms.items
    assert axioms and axioms == ontologic.load(saved("a.ttl", turtle)).axioms.items


def test_obo_graphs_may_have_a_context():
    graph = {"edges": [{"sub": "EX:1", "pred": "is_a", "obj": "EX:2"}]}
    assert edges(saved("a.json", {"@context": ADDRESS, "graphs": [graph]})) == [("EX:1", "EX:2")]
