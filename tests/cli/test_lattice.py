import json
from xml.etree import ElementTree

import pytest

from tests.hierarchies import write_obo

SPECIMEN = "examples/specimen.obo"
PAIR = "--pair", "Tissue specimen from breast", "Tissue specimen from heart"
CONCEPT = {
    "label": "Tissue specimen from trunk",
    "parents": ["EX:0002", "EX:0003"],
    "children": ["EX:0007", "EX:0008"],
}
BOW_TIE = [(child, parent) for child in ("EX:3", "EX:4") for parent in ("EX:1", "EX:2")]


def result(cli, *arguments):
    outcome = cli("lattice", *arguments, "--format", "json")
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


def test_the_specimen_fragment_gives_its_pair_and_the_missing_concept(cli):
    assert cli("lattice", SPECIMEN, "--approach", "direct", "--pairs").out.splitlines() == [
        "first\tsecond\tprobe\tbounds",
        "EX:0007\tEX:0008\tyes\tEX:0002 EX:0003",
    ]
    shown = result(cli, SPECIMEN, *PAIR)
    assert (shown["approach"], shown["missing_concept"]) == ("direct", CONCEPT)
    assert result(cli, SPECIMEN, "--suggest")["suggestions"]["missing_concepts"] == [
        {"size": 7, "pair": ["EX:0002", "EX:0003"], **CONCEPT}
    ]


@pytest.mark.parametrize("arguments", [PAIR, ["--suggest"], ["--suggest", "--format", "tsv"]])
def test_text_names_the_missing_concept(cli, arguments):
    assert "Tissue specimen from trunk" in cli("lattice", SPECIMEN, *arguments).out


def test_the_suffix_chooses_the_format(cli, tmp_path):
    for suffix in ("svg", "dot"):
        assert cli("lattice", SPECIMEN, *PAIR, "-o", tmp_path / f"pair.{suffix}").status == 0
    assert "EX:0005" in ElementTree.parse(tmp_path / "pair.svg").getroot().itertext()
    assert (tmp_path / "pair.dot").read_text().count(" -> ") == 7 + 4


def test_the_table_as_tsv(cli):
    header, *rows = (
        r.split("\t") for r in cli("lattice", SPECIMEN, "--format", "tsv").out.splitlines()
    )
    assert [(row[0], row[header.index("non_lattice_pairs")]) for row in rows] == [
        ("EX:0003", "0"),
        ("EX:0002", "0"),
        ("sum", "0"),
        ("total", "1"),
    ]


def test_relation(cli, tmp_path):
    relations = [(child, "part_of", parent) for child, parent in BOW_TIE]
    file = write_obo(tmp_path / "a.obo", [], None, relations, "\n[Typedef]\nid: part_of\n")
    assert result(cli, file)["total"]["non_lattice_pairs"] == 0
    assert result(cli, file, "--relation", "part_of")["total"]["non_lattice_pairs"] == 1
    shown = cli("lattice", file, "--relation", "part_of", "--pair", "EX:1", "EX:2")
    assert 'EX:3 "EX:3" part_of EX:1' in shown.out and "not declared transitive" in shown.err


def test_inferred(cli, tmp_path):
    defined = "\n[Term]\nid: EX:5\nintersection_of: EX:1\nintersection_of: EX:2\n"
    file = write_obo(tmp_path / "a.obo", BOW_TIE, more=defined)
    assert result(cli, file)["total"]["non_lattice_pairs"] == 1
    assert result(cli, file, "--inferred")["total"]["non_lattice_pairs"] == 0
    shown = result(cli, file, "--inferred", "--pair", "EX:1", "EX:2")
    assert (shown["non_lattice"], shown["maximal_lower_bounds"]) == (False, ["EX:5"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--pair", "EX:0002", "Tissue specimen"], "the same class"),
        (["--pair", "EX:0002", "Tisue specimen"], "unknown term"),
        (["--pairs", "--suggest"], "cannot go with"),
        (["--format", "svg"], "unknown format 'svg'"),
        (["--relation", "part_of"], "unknown relation"),
        (["--relation", "EX:0002"], "is not a relation"),
        (["--relation", "part_of", "--inferred"], "choose one"),
    ],
)
def test_bad_usage_keeps_the_old_output(cli, tmp_path, arguments, message):
    output = tmp_path / "out.txt"
    output.write_text("old")
    outcome = cli("lattice", SPECIMEN, *arguments, "-o", output)
    assert (outcome.status, output.read_text()) == (2, "old")
    assert message in outcome.err
