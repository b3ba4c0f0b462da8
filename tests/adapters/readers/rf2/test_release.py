import lzma
import random

import pytest

from ontologic.loading import decoding
from ontologic.ontology import sctid
from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError, UsageError
from tests.adapters.readers.rf2.support import (
    BASE_EDGES,
    CAUSE,
    LATERALITY,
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

RELATIONSHIPS = f"sct2_Relationship_Snapshot_INT_{NEW}.txt"


def axioms(ontology):
    return {functional(axiom).replace("SCTID", "") for axiom in ontology.axioms.items}


def test_a_folder_a_zip_and_single_files_read_alike(tmp_path):
    folder = base().write(tmp_path / "release")
    for files in ([folder], [base().zip(tmp_path / "r.zip")], sorted(folder.rglob("*.txt"))):
        assert rows(read(*files), "is_a") == BASE_EDGES


def test_stated_audits_the_axioms_instead(tmp_path):
    ontology = read(base().write(tmp_path), stated=True)
    assert rows(ontology, "is_a") == {(A, ROOT), (B, A), (C, A)}
    assert rows(ontology, "released_is_a") == BASE_EDGES


def test_an_edge_has_its_file_and_line(tmp_path):
    ontology = read(base().zip(tmp_path / "r.zip"))
    where = ontology.locate(ontology.released.places[1])
    assert where.file.endswith(f"r.zip/Release/Snapshot/Terminology/{RELATIONSHIPS}")
    assert where.line == 3


def test_a_delta_changes_its_base_whichever_is_named_first(tmp_path):
    delta = Release(5000)
    delta.concepts(D, time="")
    delta.link(C, ROOT, id=3, time=NEW, active=0)
    delta.link(D, B, time="")
    delta.link(B, ROOT, id=2, time=OLD - 1)
    delta.axiom(C, f"SubClassOf(:{C} :{B})", id=f"UUID-OF-{C}", time=NEW)
    files = [base().write(tmp_path / "base"), delta.write(tmp_path / "delta", "Delta")]
    for order in (files, files[::-1]):
        ontology = read(*order)
        assert rows(ontology, "is_a") == {(A, ROOT), (B, A), (D, B)}
        assert rows(ontology, "stated_is_a") == {(A, ROOT), (B, A), (C, B)}


@pytest.mark.parametrize("seed", range(5))
def test_a_full_release_as_of_any_date_is_the_replay_of_its_rows(tmp_path, seed, monkeypatch):
    monkeypatch.setattr(decoding, "BLOCK_BYTES", 1024)
    chance, full, history = random.Random(seed), Release(), []
    concepts, dates = [ROOT, *range(A, A + 30)], [20190131, 20190731, 20200131, 20210131]
    full.concepts(*concepts, time=dates[0])
    for id in range(1, 60):
        for time in chance.sample(dates, chance.randint(1, 4)):
            history.append((time, id, chance.random() < 0.7, tuple(chance.sample(concepts, 2))))
    chance.shuffle(history)
    for time, id, active, (child, parent) in history:
        state = {"time": time, "active": int(active)}
        full.link(child, parent, id=id, **state)
        full.axiom(child, f"SubClassOf(:{child} :{parent})", id=f"member-{id}", **state)
    full.write(tmp_path, "Full")
    for date in [*dates, 20190801]:
        current = {id: (active, edge) for time, id, active, edge in sorted(history) if time <= date}
        expected = {edge for active, edge in current.values() if active}
        ontology = read(tmp_path, as_of=str(date))
        assert rows(ontology, "is_a") == rows(ontology, "stated_is_a") == expected


def test_only_the_release_type_that_is_needed_is_read(tmp_path):
    full = base()
    full.link(C, B, time=OLD - 1)
    full.link(C, B, time=NEW, active=0, id=full.last_id)
    base().write(full.write(tmp_path, "Full"))
    Release().write(tmp_path, "Delta", encode=lambda text: b"\0 not to be read")
    (tmp_path / f"Snapshot/der2_sRefset_KnowledgeMapSnapshot_INT_{NEW}.txt").write_text("?")
    assert all("Snapshot" in each.path for each in read(tmp_path).documents)
    assert rows(read(tmp_path, as_of="2020-12-31"), "is_a") == BASE_EDGES | {(C, B)}


def test_a_date_that_cannot_be_honoured_is_refused(tmp_path):
    with pytest.raises(InputError, match="give the Full release"):
        read(base().write(tmp_path / "snapshot"), as_of="20190131")
    with pytest.raises(InputError, match="no active concept as of 19990101"):
        read(base().write(tmp_path / "full", "Full"), as_of="19990101")
    for date in ("31/01/2020", "20200231", "2020"):
        with pytest.raises(UsageError, match="not a date"):
            read(tmp_path / "full", as_of=date)


def test_an_inactive_concept_is_obsolete_and_points_to_its_replacement(tmp_path, cli):
    release = base()
    release.concepts(D, active=0)
    release.describe(D, "Old (finding)", sctid.FULL_NAME)
    release.link(D, A)
    release.add("association", 900000000000527005, D, B)
    release.add("association", 900000000000523009, D, C)
    ontology = read(release.write(tmp_path))
    assert rows(ontology, "class") == {(ROOT,), (A,), (B,), (C,)}
    assert rows(ontology, "obsolete") == {(D,)}
    assert rows(ontology, "is_a_like") == {(D, B)}
    assert ontology.skipped == {"active relationships of inactive concepts": 1}
    assert f"SCTID:{D}" in cli("query", tmp_path, "--under", A, "--related").out


@pytest.mark.parametrize(
    ("language", "label", "preferred"),
    [
        (None, "Edema (finding)", "Edema"),
        ("en-GB", "Oedema", "Oedema"),
        (str(sctid.US_ENGLISH), "Edema", "Edema"),
        ("sv", "ödem", "ödem"),
    ],
)
def test_labels_follow_the_language_reference_set(tmp_path, language, label, preferred):
    release = base()
    release.describe(A, "Dropsy (finding)", sctid.FULL_NAME, [sctid.US_ENGLISH], active=0)
    release.describe(A, "ödem (fynd)", sctid.FULL_NAME, [46011000052107], "sv")
    release.describe(A, "Swelling")
    release.describe(A, "Edema (finding)", sctid.FULL_NAME, [sctid.US_ENGLISH, sctid.GB_ENGLISH])
    release.describe(A, "Oedema", preferred_in=[sctid.GB_ENGLISH])
    release.describe(A, "Edema", preferred_in=[sctid.US_ENGLISH])
    release.describe(A, "ödem", preferred_in=[46011000052107], code="sv")
    ontology = read(release.write(tmp_path), language=language)
    assert rows(ontology, "label") == {(A, label)}
    assert ontology.annotations.select({"skos:prefLabel"}).values == [preferred]
    with pytest.raises(UsageError, match="no language fr; it has en, sv, sv-SE, en-GB"):
        read(tmp_path, language="fr")


def stated_release():
    release = Release()
    release.concepts(ROOT, A, B, SITE, CAUSE, LATERALITY, sctid.ATTRIBUTE)
    release.concepts(C, status=sctid.DEFINED)
    release.link(SITE, sctid.ATTRIBUTE, kind="stated")
    for target, type, group in [(A, sctid.IS_A, 0), (A, SITE, 1), (B, CAUSE, 1), (B, SITE, 0)]:
        release.link(C, target, type, group, kind="stated")
    release.link(B, A, LATERALITY, kind="stated")
    return release


def some(role, filler):
    return f"ObjectSomeValuesFrom(:{role} {filler})"


def test_stated_relationships_become_role_groups(tmp_path):
    ontology = read(stated_release().write(tmp_path))
    both = f"ObjectIntersectionOf({some(SITE, f':{A}')} {some(CAUSE, f':{B}')})"
    groups = f"{some(sctid.ROLE_GROUP, some(SITE, f':{B}'))} {some(sctid.ROLE_GROUP, both)}"
    assert axioms(ontology) == {
        f"SubObjectPropertyOf(:{SITE} :{sctid.ATTRIBUTE})",
        f"EquivalentClasses(:{C} ObjectIntersectionOf(:{A} {groups}))",
        f"SubClassOf(:{B} {some(LATERALITY, f':{A}')})",
    }
    assert "no inferred is-a" in ontology.warnings[0]


def test_the_mrcm_says_which_attributes_are_never_grouped(tmp_path):
    release = stated_release()
    release.add("mrcm", 1, SITE, 0, 723596005)
    release.add("mrcm", 1, LATERALITY, 0, 723596005)
    release.add("mrcm", 1, LATERALITY, 1, 723594008)
    found = "\n".join(axioms(read(release.write(tmp_path))))
    assert f"(:{A} {some(SITE, f':{A}')} {some(SITE, f':{B}')} " in found  # whatever its group
    assert some(sctid.ROLE_GROUP, some(LATERALITY, f":{A}")) in found


def test_a_structural_audit_parses_no_class_axiom_and_others_name_a_bad_one(tmp_path, cli):
    release = base()
    release.axiom(B, f"SubClassOf(:{B} ObjectSomeValuesFrom(:{SITE}))")
    release.write(tmp_path)
    for _ in ("cold", "cached"):
        assert cli("check", tmp_path, "--only", "cycle,redundant-is-a,non-lattice").status == 0
        outcome = cli("classify", tmp_path)
        assert outcome.status == 2
        assert f"OWLExpressionSnapshot_INT_{NEW}.txt:5: ObjectSomeValuesFrom lacks" in outcome.err


def test_axioms_of_other_files_stay_beside_those_of_the_release(tmp_path):
    local = tmp_path / "local.ofn"
    local.write_text(f"Prefix(:=<http://snomed.info/id/>) Ontology(SubClassOf(:{D} :{B}))")
    files = [local, base().write(tmp_path / "release")]
    for order in (files, files[::-1]):
        assert rows(read(*order), "is_a") == BASE_EDGES | {(D, B)}
        assert len(read(*order).axioms) == 4


def test_an_extension_names_what_it_lacks(tmp_path):
    extension = Release(5000)
    extension.concepts(D)
    extension.link(D, B)
    extension.link(D, 777001)
    extension.write(tmp_path / "extension")
    with pytest.raises(InputError, match=rf"{RELATIONSHIPS}:2: .* hold: {B}, 777001; give the"):
        read(tmp_path / "extension")
    files = base().write(tmp_path / "base"), tmp_path / "extension"
    assert "does not hold: 777001" in read(*files).warnings[0]
    extension.add("module", 1, 731000124108, NEW, OLD)
    extension.write(tmp_path / "extension")
    with pytest.raises(InputError, match=f"depends on module 731000124108 of {OLD}"):
        read(*files)


def test_part_of_a_release_is_not_taken_for_the_whole(tmp_path):
    with pytest.raises(InputError, match="a Delta holds only changes"):
        read(base().write(tmp_path / "delta", "Delta"))
    with pytest.raises(InputError, match="no sct2_Concept file"):
        read(base().write(tmp_path / "one") / "Snapshot/Terminology" / RELATIONSHIPS)
    with pytest.raises(InputError, match="no inferred is-a, no OWL axiom"):
        read(next((tmp_path / "one").rglob("*Concept*")))


def test_a_release_without_axioms_is_classified_from_its_inferred_rows(tmp_path):
    release = base()
    del release.rows["owl"]
    ontology = read(release.write(tmp_path))
    assert rows(ontology, "stated_is_a") == BASE_EDGES
    assert "inferred rows stand in" in ontology.warnings[0]
    with pytest.raises(InputError, match="no OWL axiom and no stated relationship"):
        read(tmp_path, stated=True)


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\r\n", "\n").rstrip().encode(),
        lambda text: text.replace("\r\n", "\t\t\r\n\t\t\t\t\r\n\r\n# note\r\n").encode(),
        lambda text: text.replace(f"\t{A}\t", f'\t "{A}" \t').encode(),
    ],
)
def test_files_as_other_tools_save_them(tmp_path, encode):
    assert rows(read(base().write(tmp_path, encode=encode)), "is_a") == BASE_EDGES


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (f"\t{B}\t{A}", f"\t1.23E+17\t{A}", r":3: sourceId is 1.23E\+17: a spreadsheet"),
        (str(sctid.INFERRED), "900000000000011000", ":2: characteristicTypeId .* a spreadsheet"),
        (f"\t{B}\t{A}", f"\t\t{A}", ":3: sourceId is '', not a number"),
        (f"\t{B}\t{A}", f"\t{'1' * 19}\t{A}", ":3: sourceId is '1+', not a number of up to 18"),
        (f"\t{B}\t{A}", f"\t{B}", ":3: expected 10 fields, separated by .*, and found 9"),
        (f"\n2\t{OLD}\t1", f"\n2\t{OLD}\t2", ":3: active is 2"),
        ("destinationId", "target", ":1: expected a .*-separated header with destinationId"),
        ("\t", ",", ":1: expected a .*-separated header with id, found 'id,effectiveTime"),
        ("id\teffectiveTime", "Title\nid\teffectiveTime", "header with id, found 'Title'"),
        (f"\n2\t{OLD}", f"\n#REF!\t{OLD}", ":3: id is '#REF!', not a number"),
    ],
)
def test_a_bad_row_is_named(tmp_path, old, new, message):
    base().write(tmp_path, encode=lambda text: text.replace(old, new).encode())
    with pytest.raises(InputError, match=message):
        read(tmp_path)


def test_no_file_is_missed_for_its_compression(tmp_path):
    (path,) = base().write(tmp_path).rglob("sct2_Relationship_*")
    path.with_suffix(".txt.xz").write_bytes(lzma.compress(path.read_bytes()))
    path.unlink()
    assert rows(read(tmp_path), "is_a") == BASE_EDGES


def test_a_folder_that_holds_only_the_zip_stands_for_it(tmp_path):
    base().zip(tmp_path / "release.zip")
    assert rows(read(tmp_path), "is_a") == BASE_EDGES
