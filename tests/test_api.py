"""The Python API as a whole: its names, types and warnings."""

import subprocess
import sys

import pytest

import ontologic
from tests.folders import EXAMPLES, ROOT

INCOMPLETE = ROOT / "tests/cases/safety/incomplete.ofn"


def test_every_public_name_is_there_and_says_what_it_is():
    assert set(ontologic.__all__) <= set(dir(ontologic))
    assert [name for name in ontologic.__all__ if not getattr(ontologic, name).__doc__] == []


def test_mypy_rejects_misspelt_names_and_keywords(tmp_path):
    lines = [
        "import ontologic",
        'ontologic.check("x", engine="native", ignore_imports=True).fails()',
        'ontologic.chek("x")',
        'ontologic.classify("x", engin="native")',
        'ontologic.load("x", ignore_import=True)',
        'ontologic.Explainer("x", jobs="two")',
    ]
    (tmp_path / "use.py").write_text("\n".join(lines))
    command = [sys.executable, "-m", "mypy", tmp_path / "use.py"]
    found = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    errors = {line.split(":")[1] for line in found.splitlines() if ": error:" in line}
    assert errors == {"3", "4", "5", "6"}, found


def test_a_misspelt_keyword_is_refused():
    with pytest.raises(TypeError, match="engin"):
        ontologic.classify(INCOMPLETE, engin="native")


@pytest.mark.parametrize(
    "call",
    [
        lambda o: ontologic.check(o, only="unsatisfiable"),
        lambda o: ontologic.query(o, "is_a", inferred=True),
        lambda o: ontologic.query(o, under=":A"),
        lambda o: ontologic.query(o, ancestors=":A", inferred=True),
        lambda o: ontologic.why(o, "inferred_is_a(_, _)"),
        lambda o: ontologic.classify(o),
        lambda o: ontologic.subsumes(o, sub=":A", super=":B"),
        lambda o: ontologic.Explainer(o).explain(":A", ":B"),
        lambda o: ontologic.lattice(o, inferred=True),
        lambda o: ontologic.evolution([INCOMPLETE, INCOMPLETE], inferred=True, only="cycle"),
    ],
)
def test_an_incomplete_result_warns_every_time_at_the_callers_line(call):
    loaded = ontologic.load(INCOMPLETE)
    for _ in range(2):
        with pytest.warns(ontologic.OntologicWarning, match="incomplete") as caught:
            call(loaded)
        assert caught[0].filename == __file__


def test_a_result_is_written_as_its_command_writes_it(tmp_path, cli):
    clinic = EXAMPLES / "clinic.obo"
    results = {
        "check --only cycle": ontologic.check(clinic, only="cycle"),
        "query --show is_a": ontologic.query(clinic, "is_a"),
        "classify": ontologic.classify(clinic),
        "lattice": ontologic.lattice(clinic),
    }
    for command, result in results.items():
        ontologic.write(result, tmp_path / "result.tsv")
        expected = cli(*command.split(), clinic, "--format", "tsv").out
        assert (tmp_path / "result.tsv").read_text().split("\n")[0] == expected.split("\n")[0]
        assert (tmp_path / "result.tsv").read_text().count("\n") == expected.count("\n")


def test_write_spares_the_input(tmp_path):
    (file := tmp_path / "x.obo").write_bytes((EXAMPLES / "redundant.obo").read_bytes())
    with pytest.raises(ontologic.OntologicError, match="is an input"):
        ontologic.write(ontologic.classify(file), file, format="tsv")


def test_a_project_is_read_only_on_request(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ontologic.toml").write_text(f'inputs = "{EXAMPLES}/clinic.obo"\nonly = "cycle"')
    assert list(ontologic.check(config="ontologic.toml").groups) == ["cycle"]
    with pytest.raises(ontologic.OntologicError, match="name an ontology file"):
        ontologic.check()
