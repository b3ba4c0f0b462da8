import json

import pytest

from ontologic import load
from tests.folders import EXAMPLES

AMPUTATION = EXAMPLES / "amputation.ofn"


@pytest.fixture
def ontology_file(tmp_path):
    def write(*axioms):
        path = tmp_path / "o.ofn"
        path.write_text("Prefix(:=<http://example.org/>) Ontology(\n" + "\n".join(axioms) + ")")
        return path

    return write


def test_json_has_the_fields_of_the_contract(cli, ontology_file):
    path = ontology_file("SubClassOf(:A :B)", "SubClassOf(:B :C)", "SubClassOf(:A :C)")
    status, out, _ = cli("explain", path, "A", "C", "--all", "--repairs", "--format", "json")
    found = json.loads(out)
    assert status == 0
    assert (found["entailed"], found["unique"], found["complete"]) == (True, False, True)
    assert found["justifications"] == [
        ["SubClassOf(:A :C)"],
        ["SubClassOf(:A :B)", "SubClassOf(:B :C)"],
    ]
    assert found["repairs"] == [
        ["SubClassOf(:A :B)", "SubClassOf(:A :C)"],
        ["SubClassOf(:B :C)", "SubClassOf(:A :C)"],
    ]
    assert found["lost"] == [1, 1]
    assert [each["line"] for each in found["axioms"]] == [4, 2, 3]
    kept = cli("explain", path, "A", "C", "--repairs", "--keep", "A SubClassOf B", "--format=json")
    assert json.loads(kept.out)["repairs"] == found["repairs"][1:]


def test_text_gives_labels_lines_and_uniqueness(cli):
    out = cli("explain", AMPUTATION, "amputation of finger", "amputation of hand").out
    assert f"2. 'finger structure' SubClassOf 'hand part'  [{AMPUTATION}:21]" in out
    assert out.endswith("This is the only justification.\n")


def test_not_entailed_exits_1_and_names_what_is_missing(cli):
    status, out, _ = cli("explain", AMPUTATION, "AmpOfFinger", "InjToHand")
    assert status == 1
    assert "- missing: injury\n" in out and "- holds: site some 'hand structure'" in out


def test_labels_stay_text(cli, ontology_file):
    label = 'AnnotationAssertion(rdfs:label :A "<b>{X}[x](y)\x1b[2J")'
    path = ontology_file("SubClassOf(:A :B)", label)
    assert "\x1b" not in cli("explain", path, ":A", ":B").out
    markdown = cli("explain", path, ":A", ":B", "--format", "markdown").out
    assert "&lt;b&gt;{X}\\[x\\]" in markdown and "<b>" not in markdown


def test_unsatisfiable(cli, ontology_file):
    path = ontology_file("SubClassOf(:A owl:Nothing)", "SubClassOf(:B ObjectSomeValuesFrom(:r :A))")
    out = cli("explain", path, "--unsatisfiable").out
    assert out.startswith("2 unsatisfiable classes, with 1 root cause")
    assert "It spreads to 1 class: :B" in out
    found = json.loads(cli("explain", path, "--unsatisfiable", "--format", "json").out)
    assert [(root["class"], root["derived"]) for root in found["roots"]] == [(":A", [":B"])]
    assert cli("explain", AMPUTATION, "--unsatisfiable").out == "No class is unsatisfiable.\n"


def test_sample(cli):
    found = json.loads(cli("explain", AMPUTATION, "--sample", "100%", "--format", "json").out)
    assert [(each["label"], each["subsumptions"]) for each in found["hierarchies"]] == [
        ("amputation", 3),
        ("injury", 3),
        ("upper limb structure", 24),
    ]
    assert found["total"]["unique_percent"] == 100
    assert found["total"]["module_axioms"]["max"] == 8


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["AmpOfFinger"], "give FILE SUB SUPER"),
        (["AmpOfFingr", "Amp"], "unknown term"),
        (["Amp", "Amp", "--method", "quick"], "unknown method"),
        (["Amp", "Amp", "--keep", "Amp SubClassOf Amp"], "give both"),
        (["Amp", "Amp", "--repairs", "--keep", "Amp"], "'A SubClassOf B'"),
        (["--sample", "0"], "percentage"),
        (["--sample", "5", "--all"], "--sample takes no"),
        (["--sub", "Amp"], "give both"),
        (["--unsatisfiable", "--sub", "Amp", "--super", "Amp"], "take no --sub"),
    ],
)
def test_bad_usage(cli, arguments, complaint):
    status, out, err = cli("explain", AMPUTATION, *arguments)
    assert (status, out) == (2, "") and complaint in err


def test_the_input_is_not_written_over(cli, ontology_file):
    path = ontology_file("SubClassOf(:A :B)")
    before = path.read_bytes()
    status, _, err = cli("explain", path, "A", "B", "--format", "text", "-o", path)
    assert (status, path.read_bytes()) == (2, before) and "is an input" in err


@pytest.mark.parametrize("name", ["m.ofn", "m.ttl"])
def test_a_module_is_an_ontology_with_its_labels(cli, tmp_path, name):
    (tmp_path / "terms.txt").write_text("# seeds\n:AmpOfFinger  # the finger\n")
    output = tmp_path / name
    assert (
        cli("module", AMPUTATION, "--term-file", tmp_path / "terms.txt", "-o", output).status == 0
    )
    module, whole = load(output), load(AMPUTATION).axioms.items
    assert set(module.axioms.items) == {whole[n - 1] for n in (1, 2, 7, 8, 9, 10, 11, 12)}
    assert module.terms.labels[":site"] == "site" and ":Inj" not in module.terms.labels
