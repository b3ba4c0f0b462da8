import pytest

from ontologic.cli.app import run
from tests.folders import EXAMPLES
from tests.stores import sql

FEMUR = EXAMPLES / "femur.obo"
FRACTURE, LOCATED = "femur shaft fracture", "has_location/part_of+"
DEFINED = """Prefix(:=<http://example.org/>) Ontology(
EquivalentClasses(:Part ObjectSomeValuesFrom(:in :Whole))
SubClassOf(:A ObjectSomeValuesFrom(:in :Whole)) SubClassOf(:B ObjectUnionOf(:A :Whole))
AnnotationAssertion(rdfs:label :A "bone"@en) AnnotationAssertion(rdfs:label :A "os"@fr))"""


@pytest.fixture(scope="module", params=["file", "sqlite", "duckdb"])
def femur(request, tmp_path_factory):
    if request.param == "file":
        return FEMUR
    store = tmp_path_factory.mktemp("store") / f"femur.{request.param}"
    assert run(["store", str(FEMUR), "--database", str(store), "--index", "intervals"]) == 0
    return store


@pytest.mark.parametrize(
    ("arguments", "rows"),
    [
        (["--path", "is_a+", "--from", FRACTURE, "--to", "fracture"], ["7 6"]),
        (["--path", LOCATED, "--from", FRACTURE, "--to", "femur"], ["7 3"]),
        (["--path", LOCATED, "--from", FRACTURE, "--to", "bone"], ["7 1"]),
        (["--path", "'has location' ∘ 'part of'⁺", "--to", "EX:0003"], ["7 3", "8 3"]),
        (["--path", "has_location", "--from", "EX:0008"], ["8 4", "8 5"]),
        (["--path", "is_a/is_a"], ["3 1", "8 6"]),
        (["--path", "part_of", "--from", "bone"], []),
        (["--ancestors", "http://purl.obolibrary.org/obo/EX_0003"], ["1", "2"]),
        (["--descendants", "Bone"], ["2", "3"]),
        (["--descendants", "femur", "--relation", "part of"], ["5"]),
        (["--inherited", "EX:0008"], ["has_location 5 7"]),
    ],
)
def test_the_femur(femur, cli, arguments, rows):
    status, out, _ = cli("query", femur, *arguments, "--format", "tsv")
    assert status == 0
    assert out.replace("EX:000", "").replace("\t", " ").splitlines()[1:] == rows


def test_no_path_between_two_terms_exits_with_1(femur, cli):
    status, out, _ = cli("query", femur, "--path", LOCATED, "--from", FRACTURE, "--to", "diaphysis")
    assert status == 1 and "(0 rows)" in out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--ancestors", "femor"], "did you mean 'femur'?"),
        (["--ancestors", "x'; DROP TABLE concept;--\udc80"], "unknown term"),
        (["--path", "partof+"], "did you mean part_of?"),
        (["--path", "femur"], "relation"),
        (["--ancestors", "femur", "--to", "bone"], "ends of --path"),
        (["--ancestors", "femur", "--under", "bone"], "give one of"),
        (["--inherited", "femur", "--relation", "part_of"], "takes no --relation"),
        (["--path", "is_a", "--show", "is_a"], "takes no --show"),
    ],
)
def test_bad_questions(femur, cli, arguments, message):
    status, _, err = cli("query", femur, *arguments)
    assert status == 2 and message in err


def test_a_store_answers_from_its_index(cli, tmp_path):
    cli("store", FEMUR, "--database", store := f"{tmp_path}/s.db")
    sql(store, "DROP TABLE ontologic_axiom", "DELETE FROM relationship")
    for arguments in (["--ancestors", "femur"], ["--descendants", "EX:0001", "--format", "json"]):
        assert cli("query", store, *arguments, "--labels") == cli(
            "query", FEMUR, *arguments, "--labels"
        )


@pytest.mark.parametrize("stored", [[], ["--inferred"]])
def test_a_store_gives_the_hierarchy_that_is_asked_for(cli, tmp_path, stored):
    (file := tmp_path / "a.ofn").write_text(DEFINED)
    cli("store", file, "--database", store := f"{tmp_path}/s.db", *stored)
    assert sql(store, "SELECT count(*) FROM relationship WHERE type_cd = 'ISA'") == [(len(stored),)]
    for asked in ([], ["--inferred"]):
        outcome = cli("query", store, "--ancestors", "os", *asked)
        assert outcome == cli("query", file, "--ancestors", "os", *asked)
        assert (":Part" in outcome.out) == bool(outcome.err) == bool(asked)
