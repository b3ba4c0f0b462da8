from pathlib import Path

import pytest

from tests.services.checks.support import EDGES, obo, report_of, write

LIMIT = "#const most = 5.\n%! check: many\nmany(X) :- class(X), #count { P : is_a(X, P) } > most.\n"


def test_the_file_is_found_from_below_and_flags_override_it(cli, monkeypatch):
    obo("src/x.obo", EDGES)
    write("checks/many.lp", LIMIT)
    write(
        "ontologic.toml",
        'version = 1\ninputs = "src/x.obo"\nonly = ["many", "cycle"]\nskip = ["cycle"]\n'
        '[severity]\nmany = "error"\n[parameters]\nmost = 1\n',
    )
    monkeypatch.chdir("checks")
    report = report_of(cli)
    assert report["summary"]["findings"] == {"many": 2}
    assert report["findings"][0]["file"] == str(Path("../src/x.obo"))
    assert cli("check").status == 1
    assert cli("check", "--const", "most=2", "--rules", "many.lp").status == 0
    assert report_of(cli, "--only", "cycle")["summary"]["findings"] == {"cycle": 0}
    assert "name an ontology file" in cli("check", "--no-config").err


def test_load_options_come_from_the_file(cli):
    obo("x.obo", "B<A", header="import: http://example.org/absent.obo")
    assert cli("check", "x.obo", "--only", "cycle").status == 2
    write("ontologic.toml", "[load]\nignore-imports = true\n")
    assert cli("check", "x.obo", "--only", "cycle").status == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('# fail_on\nfail_on = "info"', ":2: unknown key fail_on; did you mean fail-on?"),
        ("\n[severities]", ":2: unknown key severities; did you mean severity?"),
        ("version = 2", ":1: this release reads version 1, not 2"),
        ("\nonly = [1]", ":2: only must be a list of strings"),
        ('inferred = "no"', ":1: inferred must be true or false"),
        ('\nskip = ["cylce"]', ":2: unknown check 'cylce'; did you mean cycle?"),
        ('[severity]\ncylce = "info"', ":2: unknown check 'cylce'"),
        ('only = ["cycle"]\n[severity]\ncycle = "fatal"', ":3: unknown severity"),
        ('fail-on = "fatal"', ":1: cannot fail on"),
        ("[parameters]\nmost = 1.5", ":2: the parameter most must be"),
        ("[load]\ncatalogue = 'x'", ":2: unknown key catalogue; did you mean catalog?"),
        ('\n[[suppress]]\nrule = "cycle"\nterm = "X:A"', ":2: this suppression needs a reason"),
        ('[[suppress]]\nrule = "cylce"\nterm = "X:A"\nreason = "r"', ":1: unknown check"),
        ('[[suppress]]\nrule = "cycle"\nreson = "r"', ":3: unknown key reson"),
        ('[suppress]\nrule = "cycle"', ":1: start each suppression with [[suppress]]"),
        ("\ninputs = [x]", ":2: not valid TOML"),
    ],
)
def test_a_mistake_is_named_with_its_line(cli, text, message):
    write("ontologic.toml", text + "\n")
    outcome = cli("check", obo("x.obo", EDGES), "--only", "cycle")
    assert outcome.status == 2
    assert f"ontologic.toml{message}" in outcome.err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_profile_chooses_checks_and_levels(cli, encoding):
    Path("p.txt").write_text(
        "# ours\r\nERROR\tredundant_is_a\twhy\r\n\r\nwarn  cycle \r\n", encoding
    )
    report = report_of(cli, obo("x.obo", EDGES), "--profile", "p.txt")
    assert report["summary"]["findings"] == {"redundant-is-a": 2, "cycle": 0}
    assert report["summary"]["severities"] == {"error": 2, "warning": 0, "info": 0}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ERROR\tcycle\nFATAL\tcycle", "p.txt:2: unknown severity"),
        ("ERROR\tcylce", "p.txt:1: unknown check 'cylce'; did you mean cycle?"),
        ("cycle", "p.txt:1: a line reads LEVEL"),
        ("INFO\tfile:absent.rq", "p.txt:1: there is no query file absent.rq"),
        ("# nothing", "names no check"),
    ],
)
def test_a_wrong_profile_is_refused(cli, text, message):
    outcome = cli("check", obo("x.obo", EDGES), "--profile", write("p.txt", text))
    assert outcome.status == 2
    assert message in outcome.err


def test_a_profile_sets_the_level_of_a_query_beside_it(cli):
    write("qc/child-of-b.rq", "SELECT ?term { ?term ?p <http://purl.obolibrary.org/obo/X_B> }")
    write("qc/p.txt", "INFO\tfile:./child-of-b.rq\n")
    (finding,) = report_of(cli, obo("x.obo", EDGES), "--profile", "qc/p.txt")["findings"]
    assert (finding["rule"], finding["severity"]) == ("child-of-b", "info")
    assert finding["subject"] == "X:C"
    assert cli("check", "x.obo", "--sparql", "qc/child-of-b.rq", "--only", "child-of-b").status == 1
