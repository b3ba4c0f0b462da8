import json

import pytest

import ontologic
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.classification.subsumption import under
from tests.services.classification.support import load_axioms, write_axioms

CLINIC = """
EquivalentClasses(:Carditis ObjectIntersectionOf(:Disease ObjectSomeValuesFrom(:site :Heart)))
SubClassOf(:Valvulitis ObjectIntersectionOf(:Disease ObjectSomeValuesFrom(:mainSite :Valve)))
SubClassOf(:Valve :Heart)
EquivalentClasses(:Cor :Heart)
SubObjectPropertyOf(:mainSite :site)
DisjointClasses(:Disease :Heart)
SubClassOf(:Muddle ObjectIntersectionOf(:Disease :Valve))
ClassAssertion(ObjectIntersectionOf(:Disease :Valvulitis) :case1)
AnnotationAssertion(rdfs:label :Valve "heart valve")
AnnotationAssertion(<http://purl.obolibrary.org/obo/IAO_0100001> :OldValvulitis :Valvulitis)
"""
INCONSISTENT = (
    "DisjointClasses(:A :B) ClassAssertion(:A :a) ClassAssertion(:B :a) SubClassOf(:C :D)"
)
PARENTS = {":Carditis": [":Disease"], ":Valve": [":Cor", ":Heart"], ":Valvulitis": [":Carditis"]}


@pytest.fixture
def clinic(tmp_path):
    return write_axioms(tmp_path, CLINIC)


def test_the_summary_lists_only_what_is_new(cli, clinic):
    status, out, err = cli("classify", clinic)
    assert (status, err) == (0, "")
    assert "7  classes" in out
    assert out.endswith("New is-a edges (1):\n  :Valvulitis is-a :Carditis\n")


def test_json(cli, clinic):
    result = json.loads(cli("classify", clinic, "--format", "json").out)
    assert result["parents"] == PARENTS
    assert result["new"] == {"parents": {":Valvulitis": [":Carditis"]}, "equivalents": {}}
    assert result["properties"]["parents"] == {":mainSite": [":site"]}
    assert result["types"] == {":case1": [":Valvulitis"]}
    assert (result["unsatisfiable"], result["complete"]) == ([":Muddle"], True)


def test_the_tree(cli, clinic):
    assert cli("classify", clinic, "--format", "tree").out.splitlines() == [
        ":Cor ≡ :Heart",
        '  :Valve "heart valve"',
        ":Disease",
        "  :Carditis",
        "    :Valvulitis",
        "owl:Nothing",
        "  :Muddle (unsatisfiable)",
    ]
    cut = cli("classify", clinic, "--root", "Disease", "--depth", "1")
    assert cut.out == ":Disease\n  :Carditis …\n"


def test_the_closure(cli, clinic):
    rows = cli("classify", clinic, "--format", "closure").out.splitlines()
    assert rows[0] == "class\tancestor"
    assert rows[-2:] == [":Valvulitis\t:Carditis", ":Valvulitis\t:Disease"]
    assert len(rows) == 8


@pytest.mark.parametrize("name", ["out.ofn", "out.ttl"])
@pytest.mark.parametrize("extra", [[], ["--with-stated"]])
def test_a_written_view_states_all_that_was_inferred(cli, clinic, tmp_path, name, extra):
    assert cli("classify", clinic, "-o", tmp_path / name, *extra).status == 0
    before, after = (
        json.loads(cli("classify", file, "--format", "json").out)
        for file in (clinic, tmp_path / name)
    )
    assert after == before | {"new": {"parents": {}, "equivalents": {}}}
    written = ontologic.load(tmp_path / name)
    assert any(axiom[0] == "DisjointClasses" for axiom in written.axioms.items) == bool(extra)
    assert written.terms.labels == {":Valve": "heart valve"}


def test_discovery_json_has_is_a(cli, clinic, tmp_path):
    cli("classify", clinic, "--format", "discovery", "-o", tmp_path / "out.json")
    released = ontologic.load(tmp_path / "out.json").released.items
    assert ("SubClassOf", ":Valvulitis", ":Carditis") in released
    assert ("SubClassOf", ":Valvulitis", ":Disease") not in released


@pytest.mark.parametrize("engine", ["native", "clingo"])
def test_an_inconsistent_ontology(cli, tmp_path, engine):
    file = write_axioms(tmp_path, INCONSISTENT)
    status, out, err = cli("classify", file, "--format", "tsv", "--engine", engine)
    assert status == 1
    assert "inconsistent" in err
    assert out.splitlines()[1:] == [f":{name}\tunsatisfiable\t" for name in "ABCD"]
    assert "inconsistent" in cli("subsumes", file, "C", "D").out
    assert cli("classify", file).out.endswith("Contradictory (1):\n  :a\n")


@pytest.mark.parametrize("name", ["summary", "tree", "tsv", "closure", "json", "functional"])
def test_an_ontology_with_no_edges(cli, tmp_path, name):
    file = write_axioms(tmp_path, "SubClassOf(:A ObjectAllValuesFrom(:r :A))")
    status, _, err = cli("classify", file, "--format", name)
    assert status == 0
    assert "may be incomplete: 1 axiom is" in err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--format", "tre"], "did you mean tree?"),
        (["--format", "tsv", "--depth", "1"], "go with --format tree"),
        (["--with-stated"], "goes with --format functional"),
        (["--root", "site"], ":site is not one"),
        (["--root", "Hart"], "Hart"),
    ],
)
def test_bad_options(cli, clinic, options, message):
    status, out, err = cli("classify", clinic, *options)
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize(
    ("general", "specific", "status", "outcome"),
    [
        ("Carditis", "Valvulitis", 0, "subsumes"),
        ("Valvulitis", "Carditis", 1, "subsumed-by"),
        ("Carditis", "Disease and mainSite some 'heart valve'", 0, "subsumes"),
        ("Disease and site some Cor", "Carditis", 0, "equivalent"),
        ("Disease", "Carditis or Valvulitis", 0, "subsumes"),
        ("Heart", "Muddle", 0, "subsumes"),
        ("mainSite some Heart", "Carditis", 1, "not-subsumed"),
    ],
)
def test_subsumes(cli, clinic, general, specific, status, outcome):
    answer = cli("subsumes", clinic, general, specific, "--format", "json")
    assert (answer.status, json.loads(answer.out)["outcome"]) == (status, outcome)
    assert cli("subsumes", clinic, general, specific).out.startswith("no:" if status else "yes:")


def test_an_expression_beyond_the_logic_is_said_to_be(cli, clinic):
    answer = cli("subsumes", clinic, "site only Heart", "Carditis", "--format", "json")
    assert not json.loads(answer.out)["complete"]
    assert "ObjectAllValuesFrom" in answer.err


@pytest.mark.parametrize("text", ["Carditis", "Disease and site some Heart"])
def test_under(tmp_path, text):
    ontology = load_axioms(tmp_path, CLINIC)
    rows = [(":Carditis", "equivalent"), (":Valvulitis", "subclass"), (":case1", "instance")]
    assert list(under(KnowledgeBase(ontology), text)[0]) == rows
    related = set(under(KnowledgeBase(ontology), text, related=True)[0])
    assert related == {*rows, (":OldValvulitis", "related")}


def test_the_library(clinic):
    taxonomy = ontologic.classify(clinic)
    assert taxonomy.parents("heart valve") == [":Cor", ":Heart"]
    assert taxonomy.children(":site") == [":mainSite"]
    assert taxonomy.equivalents("http://example.org/Cor") == [":Heart"]


def unsatisfiable(cli, tmp_path, axioms):
    file = write_axioms(tmp_path, axioms)
    report = json.loads(cli("check", file, "--only", "unsatisfiable", "--format", "json").out)
    reasons = [finding["message"].partition(";")[0] for finding in report["findings"]]
    return [reason.replace(" is unsatisfiable:", "") for reason in reasons]


def test_root_causes_come_first(cli, tmp_path):
    assert unsatisfiable(
        cli,
        tmp_path,
        """DisjointClasses(:P :Q) SubClassOf(:Y ObjectIntersectionOf(:P :Q))
        SubClassOf(:Y ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectSomeValuesFrom(:r :Y))
        SubClassOf(:A :Y)
        SubClassOf(:Z ObjectSomeValuesFrom(:r ObjectIntersectionOf(:P ObjectComplementOf(:P))))""",
    ) == [
        ":Y a root cause, which spreads to :A, :B",
        ":Z a root cause",
        ":A derived from :Y",
        ":B derived from :Y",
    ]


def test_a_class_that_leads_back_to_itself_is_a_root_cause(cli, tmp_path):
    axioms = (
        "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B :A) SubClassOf(:B owl:Nothing)"
    )
    found = unsatisfiable(cli, tmp_path, axioms)
    assert found == [":A a root cause, which spreads to :B", ":B derived from :A"]


def test_inconsistency_is_a_finding(cli, tmp_path):
    expected = ["owl:Thing the ontology is inconsistent about :a"]
    assert unsatisfiable(cli, tmp_path, INCONSISTENT) == expected


def test_a_group_of_equivalents_is_reported_against_its_first_member(cli, tmp_path):
    ring = "".join(f"[Term]\nid: X:{n}\nis_a: X:{(n + 1) % 4}\n\n" for n in range(4))
    (tmp_path / "ring.obo").write_text(ring)
    outcome = cli("check", tmp_path / "ring.obo", "--only", "inferred-equivalence")
    assert "inferred-equivalence (3)" in outcome.out
    assert outcome.out.count("X:0 is inferred to be equivalent") == 3
