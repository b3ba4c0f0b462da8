import sqlite3

import pyoxigraph
import pytest
from pyDatalog import pyDatalog

RULES = "sibling(X, Y) :- is_a(X, P), is_a(Y, P), X < Y.\n"


@pytest.fixture
def listing(cli, tmp_path):
    def translate(*arguments, text=RULES):
        (tmp_path / "own.lp").write_text(text)
        status, out, err = cli("rules", "translate", tmp_path / "own.lp", *arguments)
        assert (status, err) == (0, "")
        return out

    return translate


def test_the_sql_runs(listing):
    script = listing("closure_count", "sibling", "--to", "sql", "--dialect", "sqlite")
    database = sqlite3.connect(":memory:")
    facts = "INSERT INTO is_a_2 VALUES (2, 1), (3, 1), (4, 3);"
    database.executescript(script.replace("-- Load is_a_2", facts))
    assert database.execute("SELECT * FROM sibling_2").fetchall() == [(2, 3)]
    assert database.execute("SELECT * FROM closure_count_1").fetchall() == [(4,)]
    assert "WITH RECURSIVE" in script


def test_the_sparql_runs(listing):
    store = pyoxigraph.Store()
    store.update("INSERT DATA { <key:2> <is:is_a_2> <key:1> . <key:3> <is:is_a_2> <key:1> }")
    store.update(listing("--to", "sparql"))
    found = store.query("SELECT ?a ?b { ?a <is:sibling_2> ?b }")
    assert [(a.value, b.value) for a, b in found] == [("key:2", "key:3")]
    assert "LATERAL" not in listing("--to", "sparql", "--dialect", "rdflib")


def test_the_pydatalog_runs(listing):
    pyDatalog.clear()
    pyDatalog.load("+ is_a_2(2, 1)\n+ is_a_2(3, 1)\n" + listing("--to", "pydatalog"))
    assert pyDatalog.ask("found(X, Y)").answers == [(2, 3)]


def test_rounds_and_functions_are_explained(listing):
    text = 'p(X, @lower(Y)) :- label(X, Y), X != "a\\nDROP".'
    text += "q(X, Y) :- p(X, Y). q(X, Z) :- q(X, Y), q(Y, Z)."
    script = listing("--to", "sql", text=text)
    assert "-- Python computes @lower(Y) for each row of p_asks_1" in script
    assert "FROM q_2_new AS t0" in script and "-- End of the rounds" in script
    assert all(line.startswith("--") for line in script.splitlines() if "DROP" in line)


def test_a_check_is_named_by_its_id(cli):
    assert "INSERT INTO cycle_2" in cli("rules", "translate", "cycle", "--to", "sql").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--to", "sql"], "name a check"),
        (["ancestors", "--to", "sql"], "did you mean ancestor?"),
        (["ancestor", "--to", "sparql", "--dialect", "sqlite"], "oxigraph or rdflib"),
    ],
)
def test_bad_usage(cli, arguments, message):
    status, out, err = cli("rules", "translate", *arguments)
    assert (status, out) == (2, "") and message in err


def test_a_choice_is_refused(cli, tmp_path):
    (tmp_path / "own.lp").write_text("{ picked(X) } :- class(X).")
    status, _, err = cli("rules", "translate", tmp_path / "own.lp", "--to", "sparql")
    assert status == 2 and "own.lp:1:1: the sparql engine cannot" in err
