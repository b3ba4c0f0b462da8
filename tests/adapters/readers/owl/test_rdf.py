import pytest
import rdflib

from ontologic import load
from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError
from tests.adapters.readers.owl.support import lines_of, read, statements

HEAD = (
    "@prefix : <http://e/> . @prefix owl: <http://www.w3.org/2002/07/owl#> . "
    "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . "
    "@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . "
    "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . "
    "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . "
    "@prefix swrl: <http://www.w3.org/2003/11/swrl#> .\n"
)
ROOT = (
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://e/" '
    'xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">'
)
SUBCLASS, LABEL = (f"<http://www.w3.org/2000/01/rdf-schema#{n}>" for n in ("subClassOf", "label"))


def axioms_of(ontology):
    return list(map(functional, ontology.axioms.items))


def xml(entities, body):
    return f'<?xml version="1.0"?>\n<!DOCTYPE rdf:RDF [\n{entities}\n]>\n{ROOT}\n{body}\n</rdf:RDF>'


@pytest.mark.parametrize(
    ("turtle", "expected"),
    [
        (":A owl:intersectionOf (:B :C) .", ["EquivalentClasses(:A ObjectIntersectionOf(:B :C))"]),
        (":A rdfs:subClassOf :B, :B .", ["SubClassOf(:A :B)"]),
        (
            ":s rdfs:subPropertyOf :r . "
            ":A rdfs:subClassOf [owl:onProperty :r; owl:someValuesFrom :B] .",
            ["SubObjectPropertyOf(:s :r)", "SubClassOf(:A ObjectSomeValuesFrom(:r :B))"],
        ),
        (
            ":A rdfs:subClassOf [owl:onProperty :p; owl:hasValue 1] . :p rdfs:domain :A .",
            ['SubClassOf(:A DataHasValue(:p "1"^^xsd:integer))', "DataPropertyDomain(:p :A)"],
        ),
        (
            ":r a owl:TransitiveProperty . :a :r [] .",
            ["TransitiveObjectProperty(:r)", "ObjectPropertyAssertion(:r :a _:node0)"],
        ),
        (":p rdfs:subPropertyOf :q . :a :p :b .", ["SubAnnotationPropertyOf(:p :q)"]),
        (
            "[owl:inverseOf :r] rdfs:subPropertyOf :s .",
            ["SubObjectPropertyOf(ObjectInverseOf(:r) :s)"],
        ),
        ("[a owl:AllDifferent; owl:distinctMembers (:a :b)] .", ["DifferentIndividuals(:a :b)"]),
    ],
)
def test_maps_undeclared_names_by_their_use(turtle, expected):
    ontology = read(HEAD + turtle)
    assert (axioms_of(ontology), ontology.skipped) == (expected, {})


def test_a_declaration_in_an_import_decides_what_a_triple_means(tmp_path):
    (tmp_path / "main.ttl").write_text(
        HEAD + ":main a owl:Ontology; owl:imports :roles . :a :r :b ."
    )
    (tmp_path / "roles.ofn").write_text("Ontology(Declaration(ObjectProperty(<http://e/r>)))")
    (tmp_path / "catalog-v001.xml").write_text(
        '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">'
        '<uri name="http://e/roles" uri="roles.ofn"/></catalog>'
    )
    assert axioms_of(load(tmp_path / "main.ttl")) == ["ObjectPropertyAssertion(:r :a :b)"]


@pytest.mark.parametrize(
    "text",
    [
        HEAD + ":main a owl:Ontology; owl:imports <part.ttl>, <../part.ttl> .",
        ROOT + '<owl:Ontology rdf:about="http://e/main"><owl:imports rdf:resource="part.ttl"/>'
        '<owl:imports rdf:resource="../part.ttl"/></owl:Ontology></rdf:RDF>',
        '{"@context": {"owl": "http://www.w3.org/2002/07/owl#"}, "@id": "http://e/main", '
        '"@type": "owl:Ontology", "owl:imports": [{"@id": "part.ttl"}, {"@id": "../part.ttl"}]}',
    ],
    ids=["Turtle", "RDF/XML", "JSON-LD"],
)
def test_an_import_may_be_relative_to_the_file(tmp_path, text):
    (folder := tmp_path / "edit").mkdir()
    (folder / "main").write_text(text)
    (folder / "part.ttl").write_text(HEAD + ":A rdfs:subClassOf :B .")
    (tmp_path / "part.ttl").write_text(HEAD + ":B rdfs:subClassOf :C .")
    assert axioms_of(load(folder / "main")) == ["SubClassOf(:A :B)", "SubClassOf(:B :C)"]


def test_counts_what_is_not_owl():
    ontology = read(
        HEAD + ":A rdfs:subClassOf :B .\n:A rdfs:subClassOf [owl:someValuesFrom :B] .\n"
        ':A rdfs:subclassOf :C . :A rdfs:subClassOf "D" . [owl:onProperty :r] .\n'
        "[a swrl:Imp; swrl:body ([a swrl:ClassAtom; swrl:classPredicate :A]); swrl:head ()] ."
    )
    assert axioms_of(ontology) == ["SubClassOf(:A :B)"]
    assert ontology.skipped == {"unmapped RDF triples": 5}
    assert ontology.warnings == ["file0:3: this triple is not OWL: :A rdfs:subClassOf []"]


def test_does_not_choose_between_two_meanings_of_a_node():
    node = "[owl:onProperty :r; owl:minCardinality 1; owl:allValuesFrom :B]"
    ontology = read(f"{HEAD}:A rdfs:subClassOf {node} .")
    assert (axioms_of(ontology), ontology.skipped) == ([], {"unmapped RDF triples": 1})


def test_a_restriction_with_two_cardinalities_means_both():
    bounds = "owl:maxQualifiedCardinality 2; owl:minQualifiedCardinality 1"
    ontology = read(f"{HEAD}:A rdfs:subClassOf [owl:onProperty :r; owl:onClass :B; {bounds}] .")
    both = "ObjectMinCardinality(1 :r :B) ObjectMaxCardinality(2 :r :B)"
    assert axioms_of(ontology) == [f"SubClassOf(:A ObjectIntersectionOf({both}))"]
    assert not ontology.skipped


def test_a_class_may_have_several_definitions_of_owl_1():
    ontology = read(
        f"{HEAD}:A owl:intersectionOf (:B :C), (:D :E); owl:unionOf (:B :E); owl:complementOf :F ."
    )
    assert sorted(axioms_of(ontology)) == [
        "EquivalentClasses(:A ObjectComplementOf(:F))",
        "EquivalentClasses(:A ObjectIntersectionOf(:B :C))",
        "EquivalentClasses(:A ObjectIntersectionOf(:D :E))",
        "EquivalentClasses(:A ObjectUnionOf(:B :E))",
    ]
    assert not ontology.skipped


def test_a_repeated_operand_gets_a_warning_with_its_line():
    ontology = read(
        f"{HEAD}[] a owl:AllDifferent; owl:members (:a :b :a) .\n:A owl:disjointWith :A, :B ."
    )
    assert sorted(ontology.warnings) == [
        "file0:2: DifferentIndividuals repeats :a, which makes the ontology inconsistent",
        "file0:3: DisjointClasses repeats :A, which makes it unsatisfiable",
    ]


def test_skos_concepts_are_classes():
    ontology = read(
        HEAD + ':a a skos:Concept; skos:prefLabel "A"@en; skos:narrower :b, :c .\n'
        ":b skos:broader :a . :X a owl:Class; skos:broader :Y ."
    )
    assert axioms_of(ontology) == ["SubClassOf(:b :a)", "SubClassOf(:c :a)"]
    assert ontology.terms.labels == {":a": "A"}


def test_reads_an_rdflib_graph_as_it_reads_the_file():
    turtle = (
        HEAD + ':A rdfs:label "a"@en, "b"; '
        "rdfs:subClassOf [owl:onProperty :r; owl:someValuesFrom [owl:unionOf (:B :C)]] ."
    )
    ontology = load(rdflib.Graph().parse(data=turtle))
    assert len(statements(ontology)) == 3
    assert statements(ontology) == statements(read(turtle))


@pytest.mark.parametrize("text", [r'"a\tb\u00e9 \" ."', r'"\U0001F600"@EN-gb', "'x'", '"1"^^<a:b>'])
def test_n_triples_mean_the_same_on_and_off_the_fast_path(text):
    triples = f"# c\n<a:A> {SUBCLASS} <a:B> .\n<a:A> {LABEL} {text} .\n\n<a:B> {SUBCLASS} <a:C> .\n"
    fast, full = read(triples), read(triples.replace("> <", ">\t<"))
    assert statements(fast) == statements(full)
    assert lines_of(fast) == lines_of(full) == [2, 5]


def test_entities_of_the_document_work_and_lines_stay():
    ontology = read(
        xml(
            "<!-- it's ] --><!ENTITY e 'http://e/'><!ENTITY b \"&e;B\"><!ENTITY q '\"x\" &amp;'>",
            '<owl:Class rdf:about="&e;A" rdfs:label="&q;">\n<rdfs:subClassOf rdf:resource="&b;"/>'
            "<rdfs:comment><![CDATA[&e;]]></rdfs:comment></owl:Class>",
        )
    )
    assert (axioms_of(ontology), lines_of(ontology)) == (["SubClassOf(:A :B)"], [7])
    assert ontology.annotations.values == ['"x" &', "&e;"]


def test_an_external_entity_is_not_read(tmp_path):
    (tmp_path / "note.txt").write_text("private")
    entity = f'<!ENTITY x SYSTEM "{(tmp_path / "note.txt").as_uri()}">'
    with pytest.raises(InputError, match="file0:3: .*external"):
        read(xml(entity, "<owl:Class><rdfs:label>&x;</rdfs:label></owl:Class>"))


DOUBLING = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
SHARING = "".join(f"_:n{n} owl:unionOf (_:n{n + 1} _:n{n + 1}) ." for n in range(60))
REFUSED = {
    "XML entity": xml(f'<!ENTITY e0 "ha">{DOUBLING}', "<A>&e12;</A>"),
    "times as long": xml(f'<!ENTITY e "{"a" * 50_000}">', f"<A>{'&e;' * 50_000}</A>"),
    "contains itself": xml('<!ENTITY e "&e;">', "<A>&e;</A>"),
    "undefined entity": xml("", "<A>&e;</A>"),
    "nested more than 2000": xml("", "<A><p>" * 5000 + "</p></A>" * 5000),
    "not a language tag": xml("", '<A><rdfs:label xml:lang="a) b">x</rdfs:label></A>'),
    "truncated": ROOT + '\n<owl:Class rdf:about="http://e/A"/>\n',
    "DOCTYPE": '<?xml version="1.0"?>\n<!DOCTYPE rdf:RDF [\n<!ENTITY e "ht',
    "not valid Turtle": HEAD + ":A rdfs:subClassOf :B",
    "RDF-star": HEAD + ":a :p " + "<<( :a :p " * 100_000 + "1" + " )>>" * 100_000 + " .",
    "contain themselves": HEAD + ":A rdfs:subClassOf _:x . _:x owl:complementOf _:x .",
    "form a cycle": HEAD + ":A owl:unionOf _:x . _:x rdf:first :B; rdf:rest _:x .",
    "graph's size": HEAD + f":A rdfs:subClassOf _:n0 . {SHARING} _:n60 owl:complementOf :B .",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refuses_with_a_line_and_a_cause(cause):
    with pytest.raises(InputError, match=rf"file0:\d+: .*{cause}"):
        read(REFUSED[cause])
