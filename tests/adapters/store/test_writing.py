import signal
import subprocess
import sys
from pathlib import Path

import pytest

import ontologic
from tests.folders import EXAMPLES
from tests.hierarchies import write_obo
from tests.stores import sql

FEMUR, CLINIC = EXAMPLES / "femur.obo", EXAMPLES / "clinic.obo"
EVERYTHING = "SELECT sub_code, sub_name, super_code FROM subsumption"

# Dies with every old table dropped and every new one filled. The small cache makes SQLite
# overwrite pages of the file before that.
KILLED_WRITER = """
import os, signal, sys
from ontologic.adapters.store import writing
from ontologic.cli.app import run

write = writing._write
def with_small_cache(database, *rest):
    if database.kind == "sqlite":
        database.execute("PRAGMA cache_size = 1")
    write(database, *rest)
writing._write = with_small_cache
writing.create_views = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
run(sys.argv[1:])
"""


def test_a_store_is_replaced_only_when_asked(cli, url):
    assert "10 concepts, 8 relationships" in cli("store", FEMUR, "--database", url).out
    before = sql(url, EVERYTHING)
    status, _, err = cli("store", CLINIC, "--database", url)
    assert status == 2 and "--replace" in err and sql(url, EVERYTHING) == before
    sql(url, "CREATE TABLE ontologic_notes (n INTEGER)", "INSERT INTO ontologic_notes VALUES (7)")
    assert cli("store", CLINIC, "--database", url, "--replace", "--index", "intervals").status == 0
    assert {row[0].split(":")[0] for row in sql(url, EVERYTHING)} == {"CLINIC"}
    assert sql(url, "SELECT n FROM ontologic_notes") == [(7,)]


def test_tables_of_others_are_never_dropped(cli, url):
    sql(url, "CREATE TABLE Concept (id INTEGER)", "INSERT INTO Concept VALUES (7)")
    status, _, err = cli("store", FEMUR, "--database", url, "--replace")
    assert status == 2 and "has its own concept" in err
    assert sql(url, "SELECT id FROM concept") == [(7,)]


def test_a_table_in_the_place_of_our_view_stays(cli, url):
    cli("store", FEMUR, "--database", url)
    sql(url, "DROP VIEW subsumption", "CREATE TABLE subsumption AS SELECT 7 AS n")
    status, _, err = cli("store", CLINIC, "--database", url, "--replace")
    assert status == 2 and "left as it was" in err
    assert sql(url, "SELECT n FROM subsumption") == [(7,)]
    assert ontologic.load(url).terms.labels["EX:0003"] == "femur"


def test_a_view_that_a_user_built_survives(cli, url):
    cli("store", FEMUR, "--database", url)
    sql(url, "CREATE VIEW mine AS SELECT name FROM concept WHERE code = 'EX:0003'")
    status = cli("store", FEMUR, "--database", url, "--replace").status
    assert status == (2 if url.startswith("postgres") else 0)
    assert sql(url, "SELECT * FROM mine") == [("femur",)]


def test_a_killed_writer_leaves_the_earlier_store_whole(cli, url):
    cli("store", FEMUR, "--database", url, "--index", "intervals")
    before = sql(url, EVERYTHING)
    arguments = ["store", str(CLINIC), "--database", url, "--replace"]
    killed = subprocess.run([sys.executable, "-c", KILLED_WRITER, *arguments], timeout=300)
    assert killed.returncode == -signal.SIGKILL
    file = url if url.startswith("postgres") else url.partition(":///")[2]
    assert ontologic.load(file).axioms.items == ontologic.load(FEMUR).axioms.items
    assert sql(url, EVERYTHING) == before
    assert cli(*arguments).status == 0


def test_a_store_can_be_indexed_again_in_place(cli, url):
    cli("store", CLINIC, "--database", url)
    before = sql(url, EVERYTHING)
    assert cli("store", url, "--database", url, "--replace", "--index", "addresses").status == 0
    assert sql(url, EVERYTHING) == before


def test_the_default_is_sqlite_named_after_the_file(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("store", FEMUR, "--engine", "sqlite").out.startswith("femur.sqlite: ")
    femur = "SELECT iri, kind, obsolete FROM concept WHERE name = 'femur'"
    assert sql("femur.sqlite", femur) == [("http://purl.obolibrary.org/obo/EX_0003", "Class", 0)]


def test_a_role_called_isa_is_not_is_a(cli, tmp_path):
    file = write_obo(tmp_path / "a.obo", [("X:1", "X:2")], relations=[("X:2", "ISA", "X:3")])
    cli("store", file, "--database", tmp_path / "s.db")
    above = "SELECT super_code FROM subsumption WHERE sub_code = 'X:1'"
    assert sql(f"{tmp_path}/s.db", above) == [("X:1",), ("X:2",)]
    assert sql(f"{tmp_path}/s.db", "SELECT count(DISTINCT type_cd) FROM relationship") == [(2,)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--index", "interval"], "did you mean intervals?"),
        (["--database", "notes.csv", "--replace"], "the file is not a sqlite database"),
        (["--database", "duckdb:///notes.csv"], "the file is not a duckdb database"),
        (["--database", "absent/s.db"], "its folder does not exist"),
        (["--database", "."], "not a regular file"),
        (["--database", ":memory:"], "name a file"),
        (["--database", "mysql:///x"], "unknown kind of database"),
    ],
)
def test_bad_destinations(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    Path("notes.csv").write_text("a,b\n1,2\n")
    status, _, err = cli("store", FEMUR, *arguments)
    assert status == 2 and message in err
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [
        ("notes.csv", "a,b\n1,2\n")
    ]
