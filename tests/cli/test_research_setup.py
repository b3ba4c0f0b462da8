"""lattice, evolution, numi, store, bench and translate in a project, and from Python."""

import json
import shutil
from pathlib import Path

import pytest

import ontologic
from tests.folders import EXAMPLES

# C and D are under both A and B, but D only by inference.
DEFINED = """Prefix(:=<http://example.org/>)
Ontology(<http://example.org/o>
SubClassOf(:C :A) SubClassOf(:C :B) SubClassOf(:D :A)
SubClassOf(:D ObjectSomeValuesFrom(:r :A)) SubClassOf(ObjectSomeValuesFrom(:r :A) :B)
SubClassOf(:C ObjectAllValuesFrom(:r :A)))
"""
RULES = """#const least = 9.
%! check: busy
%! message: {Class} has many parents
busy(Class) :- class(Class), #count { P : is_a(Class, P) } >= least.
"""
SETTINGS = """inputs = ["o.ofn"]
rules = ["own.lp"]
sparql = ["under-b.rq"]
only = ["busy", "under-b"]
inferred = true
[parameters]
least = 2
"""
UNDER_B = """SELECT ?entity {
?entity <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/B>
FILTER isIRI(?entity) }"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"o.ofn": DEFINED, "own.lp": RULES, "ontologic.toml": SETTINGS, "under-b.rq": UNDER_B}
    for name, text in files.items():
        Path(name).write_text(text)
    shutil.copy(EXAMPLES / "specimen.obo", "s.obo")


@pytest.mark.parametrize(("flags", "inferred"), [([], True), (["--no-inferred"], False)])
def test_commands_follow_the_project(cli, flags, inferred):
    def result(*arguments):
        status, out, err = cli(*arguments, *flags, "--format", "json")
        assert status == 0 and err.count("may be incomplete") == int(inferred)
        return json.loads(out)

    assert result("lattice")["total"]["non_lattice_pairs"] == int(inferred)
    assert result("numi", ":A", ":B")["count"] == (2 if inferred else 1)
    (version,) = result("evolution")["versions"]
    assert version["findings"] == {"busy": 2 if inferred else 1, "under-b": 1}


def test_translate_knows_the_checks_of_the_project(cli):
    assert "busy_1" in cli("rules", "translate", "busy", "--to", "sql").out


@pytest.mark.parametrize(
    "command",
    [
        "evolution s.obo o.ofn --chart link",
        "numi s.obo --export link",
        "bench s.obo --json link",
        "bench s.obo --chart link",
        "rules translate busy --to sql -o own.lp",
        "evolution s.obo o.ofn --chart rates.png",
        "numi s.obo --export closed.json",
        "fix s.obo -o fixed.obo",
        "lattice s.obo -o table.xlsx",
    ],
)
def test_outputs_land_on_no_input_and_under_no_wrong_suffix(cli, command):
    Path("link").symlink_to("s.obo")
    before = {file: file.read_bytes() for file in Path().iterdir()}
    status, _, err = cli(*command.split())
    assert status == 2 and ("is an input" in err or "cannot write" in err)
    assert {file: file.read_bytes() for file in Path().iterdir()} == before


@pytest.mark.parametrize("given", ["s.sqlite", "o.ofn sqlite:///s.sqlite --database s.sqlite"])
def test_a_store_is_not_written_over_an_input(cli, given):
    assert ontologic.store("s.obo").database == "s.sqlite"
    before = Path("s.sqlite").read_bytes()
    status, _, err = cli("store", *given.split(), "--replace")
    assert status == 2 and "is an input" in err and Path("s.sqlite").read_bytes() == before


def test_results_are_written_as_their_commands_write_them(cli):
    pair, redundant = ("EX:0002", "EX:0003"), EXAMPLES / "redundant.obo"
    for result, command in [
        (ontologic.lattice("s.obo", pair=pair), ["lattice", "s.obo", "--pair", *pair]),
        (ontologic.lattice("s.obo", pairs=True), ["lattice", "s.obo", "--pairs"]),
        (ontologic.fix(redundant), ["fix", redundant]),
        (ontologic.store("s.obo"), ["store", "s.obo", "--replace"]),
    ]:
        ontologic.write(result, "out")
        assert Path("out").read_text() == cli(*command, "--no-config").out != ""
        assert len(repr(result)) < 70 + len(str(redundant))


def test_counts_and_suggestions_from_python():
    counts = ontologic.lattice("s.obo", suggest=True)
    assert repr(counts) == "<LatticeCounts: 1 non-lattice pair, reverse approach>"
    for result in counts, counts.suggestions:
        ontologic.write(result, "out.json")
        assert "Tissue specimen from trunk" in Path("out.json").read_text()


def test_versions_may_be_loaded_already():
    first, *later = sorted((EXAMPLES / "versions").iterdir())
    study = ontologic.evolution([ontologic.load(first), *later], only="cycle")
    assert [(step.old, len(step.edges.added)) for step in study.steps] == [
        ("v1.obo", 2),
        ("v2.obo", 1),
    ]
    with pytest.raises(ontologic.OntologicError, match="is an input"):
        ontologic.write(ontologic.evolution("s.obo", only="cycle"), "s.obo", format="text")


@pytest.mark.parametrize("function", [ontologic.lattice, ontologic.evolution, ontologic.store])
def test_an_incomplete_result_warns(function):
    with pytest.warns(ontologic.OntologicWarning, match="may be incomplete"):
        function("o.ofn", inferred=True)
