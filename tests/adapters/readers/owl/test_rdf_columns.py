"""The columnar paths for RDF against the full parser and the mapping of single triples."""

import random
import re

import numpy as np
import pytest

from ontologic.adapters.readers.rdf import assertions, triples
from ontologic.adapters.readers.rdf.rdfxml import usual_rdfxml
from ontologic.adapters.readers.unusual import Unusual
from ontologic.loading.source import Source
from ontologic.ontology.prefixes import WELL_KNOWN, Prefixes
from ontologic.support.errors import InputError
from tests.adapters.readers.owl.support import read

NAMESPACES = {"e": "http://e/", **{key: WELL_KNOWN[key] for key in ("rdf", "rdfs", "owl")}}
ROOT = "".join(f' xmlns:{prefix}="{iri}"' for prefix, iri in NAMESPACES.items())
TEXTS = ["", " ", "a", "a\nb", "é > &lt;&#x41;&#66;", "&amp;lt;", "http://e/A"]
IRIS = ["http://e/A", "http://e/../B", "#c", "", "urn:x:a&amp;b"]


def node(choose, depth):
    name = choose(["rdf:Description", "owl:Class", "Plain"])
    identity = choose(["", f' rdf:about="{choose(IRIS)}"', '\n rdf:nodeID="n1" '])
    inner = "".join(statement(choose, depth) for _ in range(choose(range(depth + 1))))
    return f"<{name}{identity}" + choose([f">{inner}</{name}>", f">\n{inner}</{name}\n>\n", "/>"])


def statement(choose, depth):
    members = "".join(node(choose, depth - 1) for _ in range(choose(range(3))))
    kind = choose(["", ' xml:lang="EN-gb"', ' rdf:datatype="http://e/t"'])
    return choose(
        [
            f"<e:p{kind}>{choose(TEXTS)}</e:p>\n",
            f"<e:p{kind}/><!-- a - comment\n-->",
            f'<rdf:type rdf:resource="{choose(IRIS)}"/>',
            '<e:q rdf:nodeID="n1">\n</e:q>',
            f"<e:q>\n{node(choose, depth - 1)}</e:q>",
            f'<e:q rdf:parseType="Collection">\n{members}</e:q>',
        ]
    )


def document(seed):
    body = "".join(node(random.Random(seed + part / 4).choice, 3) for part in range(3))
    root = f'<rdf:RDF{ROOT}\nxmlns="http://d/" xml:base="http://b/x#y">'
    return f'<?xml version="1.0"?>\n<!-- <a> -->\n{root}{body}</rdf:RDF>\n<!-- end -->\n'


def outcome(text):
    """The triples with their lines, and with blank nodes numbered in order; or the error."""
    try:
        found = triples.triples_of(Source.of_text(text, "file"), Prefixes())
    except InputError as error:
        return str(error)
    labels = {}
    return [
        [labels.setdefault(t, len(labels)) if str(t).startswith("_:") else t for t in row]
        for row in zip(*found.decoded(np.arange(len(found.lines))), strict=True)
    ]


def refuse(*_):
    raise Unusual


def test_usual_rdfxml_gives_the_triples_and_lines_of_the_full_parser(monkeypatch):
    documents = list(map(document, range(100)))
    monkeypatch.setattr("ontologic.adapters.readers.xml_columns._STRETCH", 50)
    with monkeypatch.context() as patch:
        patch.setattr(triples, "_parse", refuse)
        fast = list(map(outcome, documents))
    monkeypatch.setattr(triples, "usual_rdfxml", refuse)
    assert fast == list(map(outcome, documents))
    assert sum(map(len, fast)) > 500


EDITS = [
    *("", "<", ">", "&", "&e;", "&#0;", "x", " ", '"', "'", "/", "--", "]]>", "\x01", "\uffff"),
    *("<!-- c -->", "<![CDATA[c]]>", "<?p?>", "<e:p/>", "</e:q>", "<rdf:li/>", "<x:p/>", "<e:p>"),
    *(' e:p="1"', ' rdf:ID="i"', ' xml:lang=""', ' xml:lang="de"', ' rdf:parseType="Resource"'),
    *(' about="z"', ' rdf:about="z"', ' rdf:resource="a:b"', ' xmlns:e="a:b"', ' rdf:nodeID="1"'),
]


def test_an_edited_document_has_the_same_triples_or_the_same_error(monkeypatch):
    generator, documents = random.Random(0), []
    for text in map(document, range(30)):
        near_tags = [found.start() + step for found in re.finditer("[<>]", text) for step in (0, 1)]
        for at in generator.choices(near_tags, k=15):
            documents.append(text[:at] + generator.choice(EDITS) + text[at + at % 2 :])
    fast = list(map(outcome, documents))
    monkeypatch.setattr(triples, "usual_rdfxml", refuse)
    for text, found in zip(documents, fast, strict=True):
        assert found == outcome(text), text
    assert 50 < sum(isinstance(found, str) for found in fast) < len(fast) - 50


@pytest.mark.corpus
def test_what_the_owl_api_writes_is_usual(data):
    text = (data / "formats/go-nucleus.owl").read_text("utf-8")
    assert len(usual_rdfxml(text, "file:///x", Prefixes()).lines) == 4262


def annotated_turtle(seed):
    choose = random.Random(seed).choice
    lines = [f"@prefix {prefix}: <{iri}> ." for prefix, iri in NAMESPACES.items()]
    lines += ["e:p a owl:AnnotationProperty . e:A a owl:Class . e:o a owl:Ontology ."]
    for number in range(25):
        subject = choose(["e:A", "e:A", "e:B", "e:B", "e:o", "_:b", "_:r3"])
        predicate = choose(["e:p", "e:p", "rdfs:label", "e:undeclared", "rdfs:subClassOf"])
        value = choose(['"x"', '"x"', '"x"@en', "e:B", "_:b"])
        notes = ['e:p "n"', 'e:p "n", "n", e:A', 'rdfs:label "m"', "a owl:Axiom"] * 3
        notes += ['e:undeclared "u"', 'owl:annotatedTarget "y"', "a owl:Annotation", "e:p _:b"]
        reification = (
            f"_:r{number} {choose(notes)}; owl:annotatedSource {subject}; {choose(notes)};\n"
            f"owl:annotatedProperty {predicate}; owl:annotatedTarget {value} ."
        )
        lines.append(choose([f"{subject} {predicate} {value} .", reification]))
    return "\n".join(lines)


def content(text):
    ontology = read(text)
    notes, axioms = ontology.annotations, ontology.axioms
    header = ontology.documents[0].annotations
    losses = ontology.skipped, ontology.warnings
    return notes.columns(), notes.places, notes.annotations, vars(axioms), header, losses


@pytest.mark.filterwarnings("ignore")
def test_assertions_taken_in_bulk_are_those_mapped_one_by_one(monkeypatch):
    documents = list(map(annotated_turtle, range(50)))
    in_bulk = list(map(content, documents))
    plain = assertions.PlainAssertions
    monkeypatch.setattr(plain, "_annotation_properties", lambda self: self.triples.named(()))
    assert in_bulk == list(map(content, documents))
