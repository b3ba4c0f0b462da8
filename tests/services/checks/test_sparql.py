import json

import pytest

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
