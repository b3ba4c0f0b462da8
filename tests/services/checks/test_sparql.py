import json

import pytest

import ontologic
from ontologic.adapters.verify_query import Query

PREFIXES = """PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
PREFIX owl: <http://www.w3.org/2002/07/owl#>
"""
ONTOLOGY = """[Term]
id: EX:1
name: heart

[Term]
id: EX:2
name: Valve service
relationship: part_of EX:1
"""


@pytest.fixture
def verify(cli, tmp_path):
    def run(query):
        (tmp_path / "a.obo").write_text(ONTOLOGY)
        (tmp_path / "my_query.rq").write_text(PREFIXES + query)
        options = "--sparql", tmp_path / "my_query.rq", "--only", "my-query", "--format", "json"
        return cli("check", tmp_path / "a.obo", *options)

    return run


def test_each_row_is_a_finding_with_its_line(verify):
    outcome = verify(
        'SELECT ?entity ?service { ?entity rdfs:label ?service FILTER regex(?service, "service") }'
    )
    (finding,) = json.loads(outcome.out)["findings"]
    assert (outcome.status, finding["subject"], finding["line"]) == (1, "EX:2", 6)
    assert finding["message"] == 'EX:2 "Valve service": service = Valve service'


def test_a_blank_node_is_reported_as_its_owner(verify):
    (finding,) = json.loads(verify("SELECT ?x { ?x a owl:Restriction }").out)["findings"]
    assert finding["subject"] == "EX:2"


def test_no_row_passes(verify):
    assert verify("SELECT ?x { ?x owl:deprecated true }").status == 0


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("SELECT ?x { ?x ?y }", "my_query.rq:3: not a valid SPARQL query"),
        ("ASK { ?x ?y ?z }", "must be a SELECT"),
        ("SELECT ?x {\n SERVICE <urn:x> { ?x ?y ?z } }", "my_query.rq:4: SERVICE is refused"),
    ],
)
def test_bad_queries(verify, query, cause):
    outcome = verify(query)
    assert outcome.status == 2
    assert cause in outcome.err


RICH = """format-version: 1.2
default-namespace: anatomy
ontology: ex

[Term]
id: EX:2
name: café
alt_id: EX:9
def: "A place." [PMID:1]
disjoint_from: EX:1
relationship: part_of EX:1
relationship: part_of EX:1 {source="a"}
property_value: EX:when "2024-01-01T10:00:00.000Z" xsd:dateTime
property_value: EX:count "03" xsd:nonNegativeInteger
property_value: EX:day "2024-01-01" xsd:date
"""
MORE_PREFIXES = """PREFIX : <http://purl.obolibrary.org/obo/>
PREFIX oio: <http://www.geneontology.org/formats/oboInOwl#>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
"""


def rows(query, file):
    return sorted(Query(PREFIXES + MORE_PREFIXES + query, "q.rq").rows(ontologic.load(file)))


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("?x a owl:Class ; owl:deprecated true ; :IAO_0100001 :EX_2", ["EX:9"]),
        (":EX_9 :IAO_0000231 ?x", ["IAO:0000227"]),
        (":EX_2 oio:id ?x", ["EX:2"]),
        (":EX_2 oio:hasOBONamespace ?x", ["anatomy"]),
        ("oio:hasDbXref a owl:AnnotationProperty ; rdfs:label ?x", ["database_cross_reference"]),
        ("oio:hasOBOFormatVersion rdfs:label ?x", ["has_obo_format_version"]),
        ("oio:hasExactSynonym rdfs:label ?x", []),
        ("?x a owl:AnnotationProperty FILTER(?x IN (rdfs:label, rdfs:comment))", ["rdfs:label"]),
        ("?x a rdfs:Datatype", ["xsd:date"]),
        ("?x owl:disjointWith ?y", ["EX:1"]),
        ("?x rdfs:subClassOf ?restriction", ["EX:2"]),
        ('?x :EX_when ?v FILTER regex(STR(?v), "00.000Z$")', ["EX:2"]),
        ("?x :EX_count ?v FILTER(DATATYPE(?v) = xsd:nonNegativeInteger && ?v > 2)", ["EX:2"]),
        (':EX_2 rdfs:label ?x FILTER regex(?x, "^(?!tea)")', ["café"]),
        (':EX_2 rdfs:label ?x FILTER regex(?x, "\\\\W")', ["café"]),
        (':EX_2 rdfs:label ?x FILTER REGEX(?x, "^\\\\p{Alpha}+[\\\\p{L}]$")', ["café"]),
        (':EX_2 rdfs:label ?x FILTER regex(?x, "\\\\P{ASCII}")', ["café"]),
        (':EX_2 rdfs:label ?x FILTER regex(?x, "CAFÉ", "i")', ["café"]),
        (':EX_2 rdfs:label ?v BIND(REPLACE(?v, "(?<=c)(a)", "$1$1") AS ?x)', ["caafé"]),
        (
            "SELECT ?x (COUNT(?v) AS ?n) { ?x a owl:Class ; ?p ?v } GROUP BY ?x HAVING (?n > 5)",
            ["EX:2"],
        ),
        (':EX_2 rdfs:label ?x BIND("a \\n" AS ?v) FILTER regex(?v, " $")', ["café"]),
        (':EX_2 rdfs:label ?x FILTER regex(?x, "^[a-z]++f")', []),
        ('?x a owl:Class FILTER regex(?x, "EX")', []),
    ],
)
def test_the_graph_and_functions_are_those_of_robot(tmp_path, pattern, expected):
    (tmp_path / "a.obo").write_text(RICH)
    assert rows(f"SELECT ?x {{ {pattern} }}", tmp_path / "a.obo") == [[x] for x in expected]


@pytest.mark.parametrize("pattern", ["(", "[a-z&&[^e]]", "\\\\p{InGreek}"])
def test_a_pattern_that_cannot_be_used_never_passes(verify, pattern):
    outcome = verify(f'SELECT ?x {{ ?x rdfs:label ?v FILTER regex(?v, "{pattern}") }}')
    assert outcome.status == 2
    assert "my_query.rq: cannot use the regular expression" in outcome.err


@pytest.mark.parametrize("columns", ["?term ?text", "?text ?term"])
def test_own_files_are_seen_whatever_the_columns_and_base(cli, tmp_path, columns):
    (tmp_path / "a.obo").write_text(f"import: b.obo\n{ONTOLOGY}\n[Term]\nid: B:1\ncomment: own\n")
    (tmp_path / "b.obo").write_text("[Term]\nid: B:1\nname: b\ncomment: imported\n")
    (tmp_path / "q.rq").write_text(f"{PREFIXES}SELECT {columns} {{ ?term rdfs:comment ?text }}")

    def count(*options):
        query = "--sparql", tmp_path / "q.rq", "--only", "q", "--format", "json"
        return len(json.loads(cli("check", tmp_path / "a.obo", *query, *options).out)["findings"])

    assert (count(), count("--base-iri", "EX:"), count("--include-imports")) == (1, 1, 2)
