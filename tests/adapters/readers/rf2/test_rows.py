"""A release's rows as relations, and releases in the shapes in which they come."""

import copy
import zipfile

import pytest

import ontologic
from ontologic.ontology import sctid
from ontologic.support.errors import InputError, UsageError
from tests.adapters.readers.rf2.support import (
    BASE_EDGES,
    MODULE,
    NEW,
    OLD,
    ROOT,
    SITE,
    A,
    B,
    C,
    D,
    Release,
    base,
    read,
    rows,
)

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
MAP = 999999999999999102


def test_rules_see_every_kind_of_row_with_its_place(tmp_path):
    release = base()
    release.link(B, A, SITE, 2, id=4, active=0, time=NEW)
    release.link(B, C, SITE, 1, id="", time="")
    release.add("concrete", B, "#0.50", 1, SITE, sctid.INFERRED, 1, id=5)
    release.add("definition", A, "en", sctid.TEXT_DEFINITION, "What it is.", 1, id=6)
    release.add("simple", 7, B, id="a")
    release.add("map", MAP, A, 1, "J45", B, id="b")
    release.add("map", MAP, A, 2, "J46", C, id="B", time=NEW, active=0)
    release.write(tmp_path)
    for _ in ("cold", "cached"):
        ontology = ontologic.load(tmp_path)
        assert (4, NEW, 0, MODULE, B, A, 2, SITE, sctid.INFERRED, 1) in rows(
            ontology, "rf2_relationship"
        )
        assert rows(ontology, "released_attribute") == {(B, 1, SITE, C), (B, 1, SITE, "#0.5")}
        assert rows(ontology, "active_description") == {
            (6, A, "en", sctid.TEXT_DEFINITION, "What it is.")
        }
        assert rows(ontology, "refset_member") == {(7, B)}
        assert rows(ontology, "rf2_member") == {
            ("a", OLD, 1, MODULE, 7, B),
            ("b", NEW, 0, MODULE, MAP, A),
        }
        assert rows(ontology, "rf2_field") == {
            ("b", "mapGroup", 2),
            ("b", "mapTarget", "J46"),
            ("b", "correlationId", C),
        }
        where = ontology.locate(int(ontology.facts.table("rf2_field").places[0]))
        assert "ExtendedMap" in where.file and where.line == 3
    assert rows(copy.deepcopy(read(release.zip(tmp_path / "r.zip"))), "refset_member") == {(7, B)}


def test_a_map_is_opened_only_when_a_rule_reads_it(tmp_path):
    release = base()
    release.add("map", MAP, "oops", 1, "J45", B)
    ontology = read(release.write(tmp_path))
    assert rows(ontology, "is_a") == BASE_EDGES
    with pytest.raises(InputError, match=r"ExtendedMap.*:2: referencedComponentId is 'oops'"):
        rows(ontology, "refset_member")


@pytest.mark.parametrize(
    ("fields", "message"),
    [(("J45", "4.47561E+08"), r":2: correlationId is 4.47561E\+08"), (("é", B), "not UTF-8")],
)
def test_a_field_that_cannot_be_trusted_is_refused(tmp_path, fields, message):
    release = base()
    release.add("map", MAP, A, 1, *fields)
    with pytest.raises(InputError, match=message):
        rows(read(release.write(tmp_path, encode=lambda text: text.encode("cp1252"))), "rf2_field")


def test_a_concrete_value_in_no_known_spelling_is_named(tmp_path):
    release = base()
    release.add("concrete", B, "500", 1, SITE, sctid.INFERRED, 1)
    with pytest.raises(InputError, match=r"ConcreteValues.*:2: the value is '500'"):
        read(release.write(tmp_path))


def extension():
    release = Release(5000)
    release.concepts(D)
    release.link(D, B)
    return release


def test_zips_within_zips_are_read(tmp_path):
    with zipfile.ZipFile(tmp_path / "bundle.zip", "w", zipfile.ZIP_DEFLATED) as bundle:
        bundle.write(base().zip(tmp_path / "base.zip"), "base.zip")
        bundle.write(extension().zip(tmp_path / "more.zip"), "extensions/more.zip")
    for _ in ("cold", "cached"):
        assert rows(ontologic.load(tmp_path / "bundle.zip"), "is_a") == BASE_EDGES | {(D, B)}


def test_a_later_delta_beside_the_snapshot_is_applied(tmp_path):
    extension().write(base().write(tmp_path), "Delta")
    assert rows(read(tmp_path), "is_a") == BASE_EDGES  # it is of the same date, so part of it
    for path in list(tmp_path.glob("Delta/*/*")):
        path.rename(str(path).replace(str(NEW), "20220131"))
    assert rows(read(tmp_path), "is_a") == BASE_EDGES | {(D, B)}


def test_a_file_that_is_not_read_is_named(tmp_path):
    base().write(tmp_path)
    text = next(tmp_path.rglob("sct2_Relationship*")).read_text()
    names = ["edges.tsv", "more.zip", "sct2_Identifier_Snapshot.txt", "sct2_Relationship_Delta.bak"]
    for name in names:
        (tmp_path / name).write_text(text)
    (tmp_path / "sct2_Identifier_Full.txt").write_text("alternateIdentifier\teffectiveTime\n")
    (tmp_path / "Readme.txt").write_text("Read me.\nPlease.\n")
    warned = [warning.partition(": not read")[0] for warning in read(tmp_path).warnings]
    assert warned == [str(tmp_path / name) for name in names]


def test_one_id_for_two_things_loses_neither_until_a_later_row(tmp_path):
    release = base()
    release.link(B, ROOT, id=1)
    assert rows(read(release.write(tmp_path)), "is_a") == BASE_EDGES | {(B, ROOT)}
    assert "is about something other than line 2" in read(tmp_path).warnings[0]
    release.link(B, ROOT, id=1, time=NEW, active=0)
    assert rows(read(release.write(tmp_path)), "is_a") == BASE_EDGES - {(A, ROOT)}


@pytest.mark.parametrize(("wanted", "warnings"), [(OLD, 0), (NEW, 1), (OLD - 10000, 1), ("", 0)])
def test_a_base_of_another_version_gets_a_warning(tmp_path, wanted, warnings):
    release, more = base(), extension()
    release.concepts(MODULE)
    release.add("module", 1, A, OLD, OLD)
    more.rows["module"] = [("needs", NEW, 1, D, 1, MODULE, NEW, wanted)]
    found = read(release.write(tmp_path / "base"), more.write(tmp_path / "more")).warnings
    assert len(found) == warnings
    assert all(f"{MODULE} of {wanted}, but the one that was given is of {OLD}" in w for w in found)


def test_dialects_count_in_the_order_given_and_any_synonym_finds_its_concept(tmp_path):
    release = base()
    release.describe(A, "Acetaminophen", preferred_in=[sctid.US_ENGLISH])
    release.describe(A, "Paracetamol", preferred_in=[sctid.DIALECTS["en-AU"]])
    release.describe(B, "Edema", preferred_in=[sctid.US_ENGLISH])
    release.describe(B, "Dropsy")
    release.describe(C, "Dropsy", active=0)
    release.write(tmp_path)
    assert rows(read(tmp_path, language="en-au, en-US"), "label") == {
        (A, "Paracetamol"),
        (B, "Edema"),
    }
    assert (A, "Acetaminophen") in rows(read(tmp_path, language="en-US,en-AU"), "label")
    assert read(tmp_path).terms.resolve("dropsy") == sctid.term(B)
    with pytest.raises(UsageError, match="no language en-NZ"):
        read(tmp_path, language="en-US,en-NZ")


def test_the_stated_view_has_what_definitions_say(tmp_path):
    release = base()
    site = f"ObjectSomeValuesFrom(:{sctid.ROLE_GROUP} ObjectSomeValuesFrom(:{SITE} :{C}))"
    release.concepts(D)
    release.axiom(D, f"EquivalentClasses(:{D} ObjectIntersectionOf(:{B} {site}))")
    ontology = read(release.write(tmp_path), stated=True)
    assert (D, B) in rows(ontology, "is_a")
    assert rows(ontology, "relation") == {(D, SITE, C)}


def test_each_dialect_has_a_well_formed_id():
    for refset in map(str, sctid.DIALECTS.values()):
        assert sctid.with_check_digit(refset[:-1]) == refset
