"""The group `snomed` on a generated release: it is clean, and one fault gives one finding."""

import zipfile

import pytest

import ontologic
from ontologic.knowledge.base import KnowledgeBase
from ontologic.loading.protocols import WRITERS
from ontologic.ontology import sctid
from ontologic.services.generation.clinical import add_released_view, clinical_terminology

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
NEW_ID = sctid.synthetic_id(10**6, sctid.RELATIONSHIP_PARTITION)


class Files(dict):
    """A release's rows by kind of file, and a defined finding that nothing else mentions."""

    def __init__(self, path):
        with zipfile.ZipFile(path) as archive:
            self.names = {name.split("_")[2]: name for name in archive.namelist()}
            for kind, name in self.names.items():
                self[kind] = [line.split("\t") for line in archive.read(name).decode().splitlines()]
        used = {row[5] for row in self["Relationship"]}
        defined = [row[0] for row in self["Concept"] if row[4] == str(sctid.DEFINED)]
        self.leaf = [concept for concept in defined if concept not in used][-1]

    def of_leaf(self, kind, position=0):
        return [row for row in self[kind] if self.leaf in (row[0], *row[4:6])][position]

    def write(self, path):
        with zipfile.ZipFile(path, "w") as archive:
            for kind, rows in self.items():
                archive.writestr(self.names[kind], "".join("\t".join(row) + "\n" for row in rows))
        return path


def put(kind, position, column, value):
    def edit(files):
        row = files.of_leaf(kind, position)
        row[column] = str(value)

    return edit


def doubled(files):
    files["Relationship"].append([NEW_ID, *files.of_leaf("Relationship", -1)[1:]])


def unpreferred(files):
    name = files.of_leaf("Description", 1)[0]
    next(row for row in files["cRefset"] if row[5] == name)[2] = "0"


def retired(files):
    for kind in ("Concept", "sRefset"):
        files.of_leaf(kind)[2] = "0"
    for row in files["Relationship"]:
        if row[4] == files.leaf and row[7] == str(sctid.IS_A):
            row[2] = "0"


FAULTS = [
    (None, lambda files: None),
    ("definition-status", put("Concept", 0, 4, sctid.PRIMITIVE)),
    ("duplicate-full-name", put("Description", 0, 7, "Finding (finding)")),
    ("duplicate-row", doubled),
    ("grouped-is-a", put("Relationship", 0, 6, 1)),
    ("inactive-reference", retired),
    ("invalid-identifier", put("Relationship", 0, 0, int(NEW_ID) ^ 1)),
    ("preferred-term", unpreferred),
    ("released-attribute", put("Relationship", -1, 2, 0)),
    ("released-attribute", put("Relationship", -1, 5, sctid.ROOT)),
    ("released-attribute", put("Relationship", -1, 6, 0)),
    ("semantic-tag", put("Description", 0, 7, "Something (procedure)")),
]


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    path = tmp_path_factory.mktemp("snomed") / "release.zip"
    ontology = clinical_terminology(400)
    add_released_view(KnowledgeBase(ontology))
    with path.open("wb") as stream:
        WRITERS.new("rf2").write(ontology, stream)
    return path


@pytest.mark.parametrize(("check", "plant"), FAULTS)
def test_one_fault_gives_one_finding(generated, tmp_path, check, plant):
    files = Files(generated)
    plant(files)
    report = ontologic.check(files.write(tmp_path / "release.zip"), no_cache=True)
    found = [finding.rule for finding in report if finding.severity != "info"]
    assert found == ([check] if check else [])


def test_a_generated_release_is_in_normal_form(generated):
    assert ontologic.relationship_changes(generated).rows == []


def test_changed_rows_are_found_only_against_an_earlier_release(generated, tmp_path):
    files = Files(generated)
    row = files.of_leaf("Description", 1)
    row[7] = "Another term"
    path = files.write(tmp_path / "release.zip")
    (finding,) = ontologic.check(path, since=generated)
    assert (finding.rule, finding.subject) == ("altered-row", sctid.term(row[0]))
    assert "altered-row" not in ontologic.check(path).groups
