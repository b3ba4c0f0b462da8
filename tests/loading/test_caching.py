import gzip
import os
import random
import shutil

import numpy as np
import pytest

import ontologic
from ontologic.datalog.serialise import from_bytes, pack, to_bytes, unpack
from ontologic.datalog.symbols import Name, Symbols
from ontologic.datalog.table import Table
from ontologic.facts.ontology_facts import OntologyFacts
from ontologic.facts.schema import inputs
from ontologic.loading.caching import lookup, packing, snapshots
from ontologic.loading.caching.cached import CachedOntology
from ontologic.loading.reading import Reading
from ontologic.support import cache
from ontologic.support.errors import InputError, UsageError
from ontologic.support.files import guarding_outputs
from tests.folders import EXAMPLES

CLINIC = EXAMPLES / "clinic.obo"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ONTOLOGIC_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def project(tmp_path):
    (tmp_path / "one").mkdir()
    (tmp_path / "one/a.obo").write_text("import: b.obo\n[Term]\nid: X:1\ndef: x\nis_a: X:2\n")
    (tmp_path / "one/b.obo").write_text("[Term]\nid: X:2\nis_a: X:3\n")
    return tmp_path / "one"


def everything(ontology):
    tables = {name: ontology.facts.table(name) for name in inputs()}
    axioms, notes = ontology.axioms, ontology.annotations
    return (
        {n: (list(t), t.places is None or list(t.places)) for n, t in tables.items()},
        (axioms.items, axioms.places, axioms.annotations, ontology.declared),
        (notes.columns(), notes.places, notes.annotations),
        (ontology.documents, ontology.aliases, ontology.warnings, ontology.skipped),
        [ontology.prefixes.expand(name) for name in tables["entity"].column(0)],
    )


def forbid_work(monkeypatch):
    monkeypatch.setattr(Reading, "__init__", lambda *_: pytest.fail("a reader ran"))
    monkeypatch.setattr(OntologyFacts, "provide", lambda *_: pytest.fail("a provider ran"))


@pytest.mark.parametrize("saved_at_once", [0, 1000])
def test_what_any_command_computed_is_reused(monkeypatch, saved_at_once):
    monkeypatch.setattr(lookup, "SAVED_AT_ONCE", saved_at_once)
    expected = everything(ontologic.load(CLINIC, no_cache=True))
    ontologic.load(CLINIC).facts.table("label")
    assert everything(ontologic.load(CLINIC)) == expected
    assert not ontologic.load(CLINIC).released.items
    forbid_work(monkeypatch)
    assert everything(ontologic.load(CLINIC)) == expected


def test_no_cache_neither_reads_nor_writes(folder, monkeypatch):
    assert ontologic.load(CLINIC, no_cache=True).cache_key is None
    assert not folder.exists()
    ontologic.load(CLINIC)
    monkeypatch.setattr(lookup, "read_entry", lambda *_: pytest.fail("the cache was read"))
    assert ontologic.load(CLINIC, no_cache=True).axioms.items


def test_moved_files_are_found_and_named_rightly(project, tmp_path, monkeypatch):
    everything(ontologic.load(project / "a.obo"))
    moved = shutil.copytree(project, tmp_path / "two") / "a.obo"
    expected = everything(ontologic.load(moved, no_cache=True))
    forbid_work(monkeypatch)
    assert everything(ontologic.load(moved)) == expected


def test_relative_iris_follow_the_file(tmp_path):
    for name in ("one", "two"):
        (tmp_path / name).mkdir()
        path = tmp_path / name / "a.ttl"
        path.write_text("@prefix owl: <http://www.w3.org/2002/07/owl#> .\n<#A> a owl:Class .")
        assert everything(ontologic.load(path)) == everything(ontologic.load(path, no_cache=True))


def test_an_edit_to_anything_read_is_seen(project):
    def parents(path=project / "a.obo", **options):
        return ontologic.load(path, **options).facts.table("is_a").column(1)

    assert parents() == ["X:2", "X:3"]
    (project / "b.obo").write_text("[Term]\nid: X:2\nis_a: X:4\n")
    assert parents() == ["X:2", "X:4"]
    (project / "sub").mkdir()
    for parent in ("X:5", "X:6"):
        (project / "sub/c.obo").write_text(f"[Term]\nid: X:2\nis_a: {parent}\n")
        assert parents(project / "sub") == [parent]
    (project / "b.obo").unlink()
    assert parents(ignore_imports=True) == ["X:2"]
    with pytest.raises(InputError, match="cannot resolve"):
        parents()
    (project / "catalog-v001.xml").write_text(
        '<catalog><uri name="b.obo" uri="sub/c.obo"/></catalog>'
    )
    assert parents(ignore_imports=True) == ["X:2", "X:6"]


def test_new_code_does_not_reuse_entries(monkeypatch):
    key = ontologic.load(CLINIC).cache_key
    real = lookup.code_mark
    monkeypatch.setattr(lookup, "code_mark", lambda at: "new" if "readers" in at else real(at))
    assert ontologic.load(CLINIC).cache_key != key


@pytest.mark.parametrize("most_in_memory", [0, 1 << 20])
@pytest.mark.parametrize("root", ["a.obo", "mapped.obo", "umls", "umls.zip", "b.obo.gz"])
def test_a_warm_load_outlives_its_files_and_the_cache(project, monkeypatch, root, most_in_memory):
    monkeypatch.setattr(snapshots, "MOST_IN_MEMORY", most_in_memory)
    shutil.copytree(EXAMPLES / "umls", project / "umls")
    shutil.make_archive(project / "umls", "zip", project / "umls")
    (project / "b.obo.gz").write_bytes(gzip.compress((project / "b.obo").read_bytes()))
    (project / "mapped.obo").write_text("import: urn:a\n[Term]\nid: X:0\nis_a: X:1\n")
    (project / "map.xml").write_text('<catalog><uri name="urn:a" uri="a.obo"/></catalog>')
    monkeypatch.chdir(project)
    expected = everything(ontologic.load(root, catalog="map.xml"))
    warm = ontologic.load(root, catalog="map.xml")
    assert isinstance(warm, CachedOntology)
    monkeypatch.chdir(project.parent)
    shutil.rmtree(project)
    cache.clear()
    assert everything(warm) == expected


def test_a_file_that_is_written_into_is_not_mixed_with_cached_entries(project, monkeypatch):
    expected = everything(ontologic.load(project / "a.obo"))
    small = ontologic.load(project / "a.obo")
    monkeypatch.setattr(snapshots, "MOST_IN_MEMORY", 0)
    large = ontologic.load(project / "a.obo")
    (project / "b.obo").write_text("[Term]\nid: X:9\n")
    cache.clear()
    with pytest.raises(InputError, match="b.obo: the file has changed"):
        len(large.axioms)
    assert everything(small) == expected


def test_the_cache_keeps_the_names_in_deferred_annotations(project, monkeypatch):
    monkeypatch.setattr(lookup, "FEW_TERMS", 0)
    (project / "s.obo").write_text("ontology: x\n[Term]\nid: X:1\nsubset: slim\n")
    for _ in "cold", "warm":
        ontology = ontologic.load(project / "s.obo")
        assert "slim" in ontology.facts.table("annotation").column(2)
        assert ontology.prefixes.expand("slim") == "http://purl.obolibrary.org/obo/x#slim"


def test_the_api_and_the_commands_share_entries(cli, monkeypatch):
    source = (EXAMPLES / "umls/MRREL.RRF").read_text().split("|")[10]
    assert cli("query", EXAMPLES / "umls", "--show", "is_a", "--source", source).status == 0
    assert cli("query", CLINIC, "--show", "is_a").status == 0
    forbid_work(monkeypatch)
    assert len(ontologic.load(CLINIC).facts.table("is_a")) == 33
    for spelling in [source], (source,), source:
        assert len(ontologic.load(EXAMPLES / "umls", source=spelling).facts.table("is_a"))


@pytest.mark.parametrize("output", ["b.obo", "catalog-v001.xml", "next.xml", "chosen.xml"])
def test_imports_and_catalogs_are_guarded_on_a_warm_cache(project, monkeypatch, output):
    (project / "catalog-v001.xml").write_text(
        '<catalog><nextCatalog catalog="next.xml"/></catalog>'
    )
    for name in "next.xml", "chosen.xml":
        (project / name).write_text("<catalog/>")
    ontologic.load(project / "a.obo", catalog=project / "chosen.xml")
    forbid_work(monkeypatch)
    with guarding_outputs([project / output]), pytest.raises(UsageError, match="is an input"):
        ontologic.load(project / "a.obo", catalog=project / "chosen.xml")


def test_clear_deletes_left_over_drafts(folder):
    (folder / "ontologies").mkdir(parents=True)
    for number, content in enumerate([b"", b"onto", b"ontologic cache\nhalf", b"mine"]):
        (folder / "ontologies" / f".{'a' * 40}.{number:012}.tmp").write_bytes(content)
    assert len(cache.clear()) == 3
    assert [path.read_bytes() for path in folder.rglob("*.tmp")] == [b"mine"]


def test_each_damaged_entry_is_rebuilt():
    expected = everything(ontologic.load(CLINIC))
    for _, _, path in cache.entries():
        sound = path.read_bytes()
        path.write_bytes(sound[:-1] + bytes([sound[-1] ^ 1]))
        assert everything(ontologic.load(CLINIC)) == expected
        cache.write_entry(path.parent.name, path.name, b"[1]")
        assert everything(ontologic.load(CLINIC)) == expected


def test_a_folder_that_cannot_be_written(folder):
    folder.write_text("a file is in the way")
    assert len(ontologic.load(CLINIC).facts.table("is_a")) == 33


def test_the_size_bound_drops_what_was_unused_for_longest(monkeypatch):
    monkeypatch.setenv("ONTOLOGIC_CACHE_MB", "1")
    keys = [cache.digest(str(number)) for number in range(5)]
    for age, key in enumerate(keys):
        cache.write_entry("kind", key, bytes(300_000))
        os.utime(cache.cache_folder() / "kind" / key, (age, age))
        assert cache.read_entry("kind", keys[0])
    assert {entry.path.name for entry in cache.entries()} == {keys[0], *keys[3:]}


def test_clear_deletes_only_our_entries(cli, folder):
    ontologic.load(CLINIC)
    foreign = [folder / "notes.txt", folder / "ontologies" / ("a" * 40)]
    for path in foreign:
        path.write_text("mine")
    assert "ontologies: 5 entries" in cli("cache").out
    assert cli("cache", "clear").out.startswith("deleted 5 entries")
    assert sorted(path for path in folder.rglob("*") if path.is_file()) == foreign


def test_nested_tuples_survive():
    chance = random.Random(1)

    def item(depth):
        if depth and chance.random() < 0.6:
            return tuple(item(depth - 1) for _ in range(chance.randrange(4)))
        return chance.choice(["", "a", "1", "\ud800\0", 1, 2**70])

    for size in range(50):
        items = [item(5) for _ in range(size)]
        assert packing.unflatten(*unpack(pack(*packing.flatten(items)))) == items


def test_every_kind_of_value_survives():
    symbols, rows = Symbols(["unused"]), [("a", Name("a")), (0, -1), (-(2**31), "b")]
    table = Table(symbols.encode_rows(rows, 2), symbols, np.array([1, 2, 1 << 40]))
    back, _ = from_bytes(to_bytes({"t": table}, symbols), Symbols(["b", "c"]))
    assert (list(back["t"]), list(back["t"].places)) == (rows, [1, 2, 1 << 40])
