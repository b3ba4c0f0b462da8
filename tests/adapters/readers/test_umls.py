import bz2
import gzip
import io
import json
import lzma
import random
import zipfile

import pytest

from ontologic import load
from ontologic.loading import decoding
from ontologic.support.errors import InputError, UsageError
from tests.folders import ROOT


def relation(first, rel, second, rela, source="AA", suppress="N"):
    """Atom An belongs to concept C(n mod 100); None stands for a row with no atoms."""
    ends = [f"C{n % 100}|A{n}|AUI" if n < 900 else f"C{n % 100}||CUI" for n in (first, second)]
    return f"{ends[0]}|{rel}|{ends[1]}|{rela}|R1||{source}|{source}|||{suppress}||\n"


def atom(number, text, source="AA", language="ENG", status="S", suppress="N"):
    names = f"C{number % 100}|{language}|{status}|L1|PF|S1|Y|A{number}"
    return f"{names}||||{source}|PT|1|{text}|0|{suppress}||\n"


RELATIONS = [
    relation(1, "CHD", 2, "isa"),
    relation(2, "PAR", 1, "inverse_isa"),
    relation(3, "PAR", 2, "inverse_isa"),
    relation(1, "CHD", 3, "isa", suppress="O"),
    relation(2, "CHD", 102, "isa"),
    relation(1, "RO", 3, "part_of"),
    relation(201, "CHD", 203, "", "BB"),
    relation(303, "RN", 301, "isa", "CC"),
    relation(901, "RN", 902, "isa", "DD"),
]
ATOMS = [
    atom(1, "one"),
    atom(201, "ONE", "BB", status="P"),
    atom(401, "uno", "EE", language="SPA"),
    atom(2, 'two "2"', suppress="O"),
    atom(102, "deux"),
    atom(3, "thrée"),
    atom(4, "in no hierarchy"),
]


@pytest.fixture
def meta(tmp_path):
    (tmp_path / "META").mkdir()
    (tmp_path / "META/MRREL.RRF").write_text("".join(RELATIONS))
    (tmp_path / "META/MRCONSO.RRF").write_text("".join(ATOMS), "utf-8")
    return tmp_path / "META"


def rows(predicate, *files, **options):
    table = load(*files, no_cache=True, **options).facts.table(predicate)
    return {" ".join(map(str, row)).replace("UMLS_", "") for row in table}


EDGES = {"AA:A2 AA:A1", "AA:A3 AA:A2", "AA:A102 AA:A2", "CC:A301 CC:A303"}


def test_a_row_says_what_the_second_atom_is_to_the_first(meta):
    assert rows("is_a", meta) == EDGES
    assert rows("is_a", meta, umls_relation="par", source=("bb",)) == {"BB:A203 BB:A201"}
    assert rows("is_a", meta, umls_relation="par", source=("AA",)) == EDGES - {"CC:A301 CC:A303"}


def test_sources_stay_apart_at_concept_level(meta, cli):
    edges = {"AA:C2 AA:C1", "AA:C3 AA:C2", "CC:C1 CC:C3", "DD:C2 DD:C1"}
    assert rows("is_a", meta, umls_level="concept") == edges
    assert {"AA:C1 AA", "CC:C1 CC"} <= rows("source", meta, umls_level="concept")
    outcome = cli("check", meta, "--umls-level", "concept", "--format", "json")
    assert json.loads(outcome.out)["summary"]["findings"]["cycle"] == 0
    assert "between atoms of one concept: 1" in outcome.err


def test_labels(meta):
    assert rows("label", meta) == {"AA:A1 one", 'AA:A2 two "2"', "AA:A102 deux", "AA:A3 thrée"}
    assert rows("obsolete", meta) == {"AA:A2"}
    assert {"AA:C1 one", "CC:C1 ONE", "AA:C2 deux"} <= rows("label", meta, umls_level="concept")
    assert "AA:C1 uno" in rows("label", meta, umls_level="concept", language="spa")


def test_each_source_has_its_row_in_the_table(meta, cli):
    with (meta / "MRREL.RRF").open("a") as file:
        file.write(relation(1, "CHD", 102, "isa"))
    table = cli("query", meta, "--show", "source_redundancy", "--format", "tsv").out
    assert table.splitlines()[1:] == ["AA\t4\t4\t5\t1", "CC\t0\t1\t1\t0"]


def test_what_finds_no_edge_says_what_would(meta):
    with pytest.raises(InputError, match=r"in BB; --umls-relation par finds edges in BB \(rows: 1"):
        load(meta, source=("AA", "BB"))
    with pytest.raises(InputError, match="--umls-level concept finds edges in DD"):
        load(meta, source=("DD",))
    ontology = load(meta)
    assert "--umls-relation par finds edges in BB" in ontology.warnings[0]
    assert ontology.skipped == {"MRREL rows with no AUI": 1}


def test_bad_usage(meta):
    with pytest.raises(UsageError, match="no source AAA; did you mean AA"):
        load(meta, source=("AAA",))
    with pytest.raises(UsageError, match="unknown --umls-level .*; there are: atom, concept"):
        load(meta, umls_level="term")
    with pytest.raises(UsageError, match="no concept has an atom in en"):
        load(meta, umls_level="concept", language="en")
    with pytest.raises(InputError, match="the hierarchy is in MRREL.RRF"):
        load(meta / "MRCONSO.RRF")


def test_a_zip_and_renamed_or_gzipped_files_read_alike(meta, tmp_path):
    with zipfile.ZipFile(tmp_path / "umls.zip", "w") as archive:
        for file in meta.iterdir():
            archive.write(file, f"2024AA/META/{file.name}")
    (tmp_path / "rel.gz").write_bytes(gzip.compress((meta / "MRREL.RRF").read_bytes()))
    assert rows("is_a", tmp_path / "umls.zip") == rows("is_a", tmp_path / "rel.gz") == EDGES
    assert "AA:A1 one" in rows("label", meta / "MRCONSO.RRF", tmp_path / "rel.gz")


@pytest.mark.parametrize(("lost", "found"), [(20, 7), (2, 15)])
def test_a_truncated_file_is_refused(meta, lost, found):
    (meta / "MRREL.RRF").write_text("".join(RELATIONS)[:-lost])
    with pytest.raises(InputError, match=f"MRREL.RRF:9: expected 16 fields, .* found {found}"):
        load(meta)


def test_many_blocks_agree_with_a_plain_reading(meta, monkeypatch):
    monkeypatch.setattr(decoding, "BLOCK_BYTES", 512)
    chance, lines, expected = random.Random(1), [], {}
    for line in range(1, 600):
        first, second = chance.sample(range(60), 2)
        rela = chance.choice(["isa", "inverse_isa", "is", "isa_not", ""])
        source, suppress = chance.choice(["AA", "A", "MED-RT"]), chance.choice("NOYE")
        lines.append(relation(first, "RO", second, rela, source, suppress))
        if rela in ("isa", "inverse_isa") and suppress != "O":
            ends = (second, first) if rela == "isa" else (first, second)
            expected.setdefault(tuple(f"UMLS_{source}:A{end}" for end in ends), line)
    (meta / "MRREL.RRF").write_text("".join(lines))
    axioms = load(meta, no_cache=True).axioms
    assert dict(zip((a[1:] for a in axioms.items), axioms.places, strict=True)) == expected


@pytest.mark.parametrize("asked", ["NCI_caDSR", "nci_cadsr,"])
def test_a_source_in_mixed_case_can_be_chosen(tmp_path, asked):
    (tmp_path / "MRREL.RRF").write_text(relation(5, "CHD", 6, "isa", "NCI_caDSR") + RELATIONS[0])
    edges = load(tmp_path, source=[asked], no_cache=True).facts.table("is_a")
    assert list(edges) == [("UMLS_NCI_caDSR:A6", "UMLS_NCI_caDSR:A5")]


def test_no_file_is_missed_for_its_compression(tmp_path):
    (tmp_path / "MRREL.RRF.bz2").write_bytes(bz2.compress(RELATIONS[0].encode()))
    (tmp_path / "MRCONSO.RRF.xz").write_bytes(lzma.compress(ATOMS[0].encode()))
    assert load(tmp_path, no_cache=True).terms.labels == {"UMLS_AA:A1": "one"}


def test_the_download_is_read_with_its_parts_in_any_archive(tmp_path):
    whole = ROOT / "examples/umls"
    parts = {}
    for name in ("MRREL.RRF", "MRCONSO.RRF"):
        data = (whole / name).read_bytes()
        for letters, piece in (("aa", data[:50]), ("ab", data[50:99]), ("ac", data[99:])):
            parts[f"2024AA/META/{name}.{letters}.gz"] = gzip.compress(piece)

    def download(*groups):
        with zipfile.ZipFile(tmp_path / "full.zip", "w") as outer:
            for number, endings in enumerate(groups):
                inner = io.BytesIO()
                with zipfile.ZipFile(inner, "w") as archive:
                    for name in (name for name in parts if name[-5:-3] in endings):
                        archive.writestr(name, parts[name])
                outer.writestr(f"2024aa-{number}-meta.nlm", inner.getvalue())
        return load(tmp_path / "full.zip", no_cache=True, source="DEMO")

    expected, found = load(whole, no_cache=True, source="DEMO"), download(["ac"], ["aa", "ab"])
    for predicate in ("is_a", "label"):
        assert set(found.facts.table(predicate)) == set(expected.facts.table(predicate))
    with pytest.raises(InputError, match="part ab is missing"):
        download(["aa"], ["ac"])
    with pytest.raises(InputError, match="there twice"):
        download(["aa", "ab"], ["ab", "ac"])
