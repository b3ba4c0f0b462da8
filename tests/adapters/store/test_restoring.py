import gzip
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest

import ontologic
from ontologic.facts.schema import inputs
from ontologic.loading.source import Source
from ontologic.ontology.model import LABEL, STRING, Document, Ontology
from ontologic.support.errors import InputError
from tests.folders import ROOT
from tests.stores import sql, write

FEMUR = ROOT / "examples/femur.obo"
RELEASE = ROOT / "rules/checks/examples/released-is-a.release"
SAMPLES = ["clinic.obo", "amoxicillin.json", "amoxicillin.omn", "amputation.ofn", "umls"]
HOSTILE = [
    "Robert'); DROP TABLE concept;--",
    'say "no" \\N \\. \\',
    "100% ? %s $1 :name {0}",
    " tab\tline\nreturn\r ",
    "NULL",
    "null",
    "",
    "007",
    '["json"]',
    "é 骨 🦴 \u202e\ufeff",
    "x" * 20_000,
]
ODD_OWL = """Prefix(:=<http://example.org/>)
Ontology(<http://example.org/odd> <http://example.org/odd/1> Import(<http://example.org/absent>)
Annotation(rdfs:comment "header"@en)
SubClassOf(Annotation(rdfs:seeAlso :B) :A ObjectMinCardinality(2 :r :B))
SubClassOf(:A DataHasValue(:d ":B"^^xsd:token))
SubClassOf(:B ObjectSomeValuesFrom(:r owl:Thing))
HasKey(:A (:r) ())
ClassAssertion(:A _:someone)
Declaration(NamedIndividual(:A))
AnnotationAssertion(rdfs:label :A "bone"@en) AnnotationAssertion(rdfs:label :A "os"@fr))
"""


def everything(ontology):
    notes, tables = ontology.annotations, {name: ontology.facts.table(name) for name in inputs()}
    return {
        "documents": [replace(document, stored=False) for document in ontology.documents],
        "declared": {kind: list(names.items()) for kind, names in ontology.declared.items()},
        "axioms": [
            (a.items, a.places, a.annotations) for a in (ontology.axioms, ontology.released)
        ],
        "annotations": (notes.columns(), notes.places, notes.annotations),
        "rest": (ontology.aliases, ontology.warnings, ontology.skipped, ontology.prefers_released),
        "iris": [ontology.prefixes.expand(name) for name, _ in ontology.facts.table("entity")],
        "facts": {name: list(t) for name, t in tables.items() if not name.startswith("el_")},
        "sizes": {name: len(t) for name, t in tables.items()},  # the numbers of EL nodes are free
    }


def assert_comes_back(url, *files, **options):
    original = ontologic.load(*files, no_cache=True, **options)
    original.release = None  # a store keeps the axioms of a release, and not its rows
    write(original, url)
    assert everything(ontologic.load(url)) == everything(original)


@pytest.mark.parametrize("file", [RELEASE, *(ROOT / "examples" / name for name in SAMPLES)])
def test_each_format_comes_back(tmp_path, file):
    assert_comes_back(f"{tmp_path}/s.db", file)


def test_merged_files_come_back_from_each_database(url):
    odd = Source.of_text(ODD_OWL, "odd.ofn")
    assert_comes_back(url, odd, RELEASE, FEMUR, ignore_imports=True)


@pytest.mark.corpus
@pytest.mark.parametrize("name", ["real/cl-edit.ofn.gz", "real/CoreOntology.json.gz"])
def test_real_files_come_back(data, tmp_path, name):
    assert_comes_back(f"{tmp_path}/s.db", data / name, ignore_imports=True)


def test_hostile_text_comes_back_unchanged(cli, url):
    ontology, texts = Ontology(), [*HOSTILE, "nul\0 and lone \ud800"]
    place = ontology.add_document(Document("it's.obo", "obo"))
    names = [f"X:{number:02}';--%s?" for number in range(len(texts))]
    for name, text in zip(names, texts, strict=True):
        ontology.axioms.add(("SubClassOf", name, ("ObjectSomeValuesFrom", "R:'?", names[0])), place)
        ontology.annotations.add(name, (LABEL, text, STRING), place, ((LABEL, text, STRING),))
    write(ontology, url)
    assert everything(ontologic.load(url)) == everything(ontology)
    shown = sql(url, "SELECT code, name FROM concept WHERE kind = 'Class'")
    assert shown == list(zip(names, [*HOSTILE, "nul\ufffd and lone \ufffd"], strict=True))


def test_the_stated_view_and_the_language_can_be_chosen(tmp_path):
    store, odd = tmp_path / "s.db", Source.of_text(ODD_OWL, "odd.ofn")
    write(ontologic.load(RELEASE), str(store))
    stated = set(ontologic.load(RELEASE, stated=True).facts.table("is_a"))
    assert set(ontologic.load(store, stated=True).facts.table("is_a")) == stated
    assert set(ontologic.load(store).facts.table("is_a")) != stated
    write(ontologic.load(odd, ignore_imports=True, language="fr"), str(store))
    ontologic.load(store)  # the next comes from the cache
    assert ontologic.load(store).terms.labels == {":A": "os"}
    assert ontologic.load(store, language="en").terms.labels == {":A": "bone"}


@pytest.mark.parametrize("store_first", [True, False])
@pytest.mark.parametrize("prefix", ["", "Prefix(a:=<http://x.org/>)", "Prefix(b:=<http://y.org/>)"])
def test_a_store_merges_with_a_file_that_has_other_prefixes(tmp_path, store_first, prefix):
    stored = f"{prefix} Ontology(SubClassOf(<http://x.org/A> <http://y.org/B>))"
    write(ontologic.load(Source.of_text(stored, "stored.ofn")), f"{tmp_path}/s.db")
    other = "Prefix(b:=<http://x.org/>) Prefix(a:=<http://y.org/>) Ontology(SubClassOf(a:B b:C))"
    files = [f"sqlite:///{tmp_path}/s.db", Source.of_text(other, "other.ofn")]
    merged = ontologic.load(*(files if store_first else files[::-1]))
    is_a, expand = merged.facts.table("is_a"), merged.prefixes.expand
    assert len(merged.facts.table("class")) == 3
    places = zip(is_a, is_a.places.tolist(), strict=True)
    assert {(expand(a), expand(b), merged.locate(at).file) for (a, b), at in places} == {
        ("http://x.org/A", "http://y.org/B", "stored.ofn"),
        ("http://y.org/B", "http://x.org/C", "other.ofn"),
    }


@pytest.mark.parametrize("kind", ["sqlite", "duckdb"])
def test_a_file_is_known_by_its_content(cli, tmp_path, kind):
    clinic, file = ROOT / "examples/clinic.obo", tmp_path / "anything.obo"
    write(ontologic.load(clinic), f"{kind}:///{file}")
    (packed := tmp_path / "packed.gz").write_bytes(gzip.compress(file.read_bytes(), 1))
    first, *others = (cli("check", f, "--only", "redundant-is-a") for f in (clinic, file, packed))
    assert "clinic.obo:" in first.out and others == [first, first]
    status, _, err = cli("fix", file)
    assert status == 2 and "not a store" in err


def test_the_cache_does_not_hide_what_is_in_a_write_ahead_log(tmp_path):
    write(ontologic.load(FEMUR), file := f"{tmp_path}/s.db")
    with closing(sqlite3.connect(file)) as client:
        client.execute("PRAGMA journal_mode = WAL")
        client.execute("SELECT count(*) FROM concept").fetchall()
        assert "EX:0008" in ontologic.load(file).terms.labels
        write(ontologic.load(ROOT / "examples/clinic.obo"), file)
        assert "EX:0008" not in ontologic.load(file).terms.labels


def test_a_newer_format_is_neither_read_nor_replaced(cli, url):
    cli("store", FEMUR, "--database", url)
    sql(url, "UPDATE ontologic_store SET value = '2' WHERE name = 'format_version'")
    for arguments in (["check", url], ["store", FEMUR, "--database", url, "--replace"]):
        status, _, err = cli(*arguments)
        assert status == 2 and "format version 2" in err and "upgrade ontologic" in err


def test_a_store_of_format_1_opens(cli, tmp_path):
    with closing(sqlite3.connect(file := tmp_path / "old.db")) as client:
        client.executescript(Path(__file__).with_name("format-1.sql").read_text("utf-8"))
    ontology = ontologic.load(file)
    assert ontology.axioms.items == [
        ("SubClassOf", "X:2", "X:1"),
        ("SubClassOf", "X:2", ("ObjectSomeValuesFrom", "R:1", "X:3")),
        ("TransitiveObjectProperty", "R:1"),
    ]
    assert str(ontology.locate(ontology.axioms.places[0])) == "old.ofn:2"
    assert ontology.terms.labels == {"X:2": "femur"}
    assert cli("query", file, "--ancestors", "femur", "--format", "tsv").out == "Ancestor\nX:1\n"
    assert cli("store", FEMUR, "--database", file, "--replace").status == 0


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("DROP TABLE ontologic_store", "holds no store"),
        ("DELETE FROM ontologic_store", "no valid format_version"),
        ("DELETE FROM ontologic_store WHERE name = 'prefixes'", "damaged"),
        ("DELETE FROM ontologic_axiom WHERE id = 3", "has 8 rows, and 9 were written"),
        ("UPDATE ontologic_axiom SET axiom = '[' WHERE id = 3", "damaged"),
        ("""UPDATE ontologic_axiom SET axiom = '["SubClassOf"]' WHERE id = 3""", "damaged"),
        ("UPDATE ontologic_annotation SET document = 5", "damaged"),
        ("DROP TABLE ontologic_annotation", "no such table"),
    ],
)
def test_damage_is_reported(tmp_path, damage, message):
    write(ontologic.load(FEMUR), file := f"{tmp_path}/s.db")
    sql(file, damage)
    with pytest.raises(InputError, match=message):
        ontologic.load(file)


@pytest.mark.parametrize("kind", ["sqlite", "duckdb"])
def test_a_missing_or_truncated_file(tmp_path, kind):
    file = tmp_path / "s.db"
    with pytest.raises(InputError, match="no such file"):
        ontologic.load(f"{kind}:///{file}")
    write(ontologic.load(FEMUR), f"{kind}:///{file}")
    file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])
    with pytest.raises(InputError, match="s.db"):
        ontologic.load(file)
