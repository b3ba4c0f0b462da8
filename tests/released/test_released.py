"""What each release offered, and what it stored, keeps working. Its folder holds both."""

import gzip
import json
import shutil
from pathlib import Path

import pytest

import ontologic
from tests.released.surface import surface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.txt"))
# Releases took these as untyped keywords, which no signature shows.
KEYWORDS = {
    "load": "input_format encoding catalog ignore_imports no_cache stated as_of language source "
    "umls_level umls_relation",
    "classify": "engine jobs timeout max_memory database scheduler statistics monitor",
}


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "project"))


def test_nothing_has_left_the_surface(release):
    released = set(Path("surface.txt").read_text("utf-8").splitlines())
    released |= {f"argument {name} {key}" for name in KEYWORDS for key in KEYWORDS[name].split()}
    Path("ontologic.toml").unlink()
    assert sorted(released - surface()) == []


def test_its_configuration_and_baseline_open(release, cli):
    status, out, err = cli("check", "--format", "json")
    summary = json.loads(out)["summary"]
    assert (status, summary["hidden"]) == (0, {"suppressed": 1, "baseline": 10}), err
    assert {"leaf", "missing-concept"} <= summary["findings"].keys()
    assert "missing-ontology-title" not in summary["findings"]

    with open("small.obo", "a") as file:
        file.write("\n[Term]\nid: EX:9\nname: new\nis_a: EX:0001\nis_a: EX:0002\n")
    status, out, _ = cli("check", "--format", "json")
    found = {(each["rule"], each["severity"]) for each in json.loads(out)["findings"]}
    assert status == 1 and {("redundant-is-a", "error"), ("leaf", "warning")} <= found


def test_its_store_opens_whole(release):
    Path("store.sqlite").write_bytes(gzip.decompress(Path("store.sqlite.gz").read_bytes()))
    stored, read = ontologic.load("store.sqlite"), ontologic.load("small.obo")
    assert stored.axioms.items == read.axioms.items
    assert stored.axioms.annotations == read.axioms.annotations
    assert stored.terms.labels == read.terms.labels
    above = ontologic.query("store.sqlite", ancestors="thyroid gland")
    assert list(above) == [("EX:0001",), ("EX:0002",)]
