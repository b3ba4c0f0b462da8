import json
from xml.etree import ElementTree

import pytest

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.symbols import Name
from ontologic.services.benchmark import comparison
from ontologic.services.benchmark.fingerprint import fingerprint
from ontologic.services.benchmark.trial import FINISHED, TIME_OUT, Trial
from tests.folders import EXAMPLES

SPECIMEN = EXAMPLES / "specimen.obo"


def test_a_fingerprint_depends_on_the_set_of_rows_alone():
    def of(*rows):
        return fingerprint(GivenFacts({"p": rows}).table("p"))

    assert of(("a", "b"), ("c", 1)) == of(("c", 1), ("a", "b"))
    others = [
        [("a", "b"), ("c", 1)],
        [("b", "a"), ("c", 1)],
        [("a", 1), ("c", "b")],
        [("a", "b"), ("c", "1")],
        [(Name("a"), "b"), ("c", 1)],
        [()],
        [],
    ]
    assert len({of(*rows) for rows in others}) == len(others)


def test_table_json_and_chart(cli, tmp_path):
    status, out, _ = cli(
        *("bench", SPECIMEN, "--engines", "native,sqlite", "--tasks", "closure", "--repeats", 2),
        *("--format", "markdown", "--json", tmp_path / "a.json", "--chart", tmp_path / "a.svg"),
    )
    assert status == 0 and "| closure | sqlite |" in out and "2 engines that finished agree" in out
    results = json.loads((tmp_path / "a.json").read_text())["results"]
    assert [(r["answers"]["ancestor"]["rows"], len(r["runs"])) for r in results] == [(18, 2)] * 2
    assert min(r["ratio"] for r in results) == 1 and all(r["peak_memory"] > 2**20 for r in results)
    assert "sqlite" in "".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("rules", "caps", "shown"),
    [
        ("n(0). n(X + 1) :- n(X).", ["--timeout", "0.5"], "time-out (0.5 s)"),
        ("n(0).", ["--max-memory", "5M"], "out of memory"),
        ("{ n(0) }.", [], "refused"),
    ],
)
def test_what_did_not_finish_is_shown_as_such(cli, tmp_path, rules, caps, shown):
    (tmp_path / "own.lp").write_text(rules)
    status, out, _ = cli(
        "bench", SPECIMEN, "--engines", "sqlite", "--rules", tmp_path / "own.lp", *caps
    )
    assert status == 0
    assert [line.split(maxsplit=2)[2] for line in out.splitlines()[3:4]] == [shown]


def test_no_time_is_given_when_answers_differ(cli, monkeypatch):
    trials = {
        "native": Trial(FINISHED, 1.234, answers={"ancestor": (18, "aa")}),
        "clingo": Trial(FINISHED, 5.678, answers={"ancestor": (18, "bb")}),
        "sqlite": Trial(TIME_OUT),
    }
    monkeypatch.setattr(comparison, "run_trial", lambda _, options: trials[options.engine])
    status, out, _ = cli("bench", SPECIMEN, "--engines", ",".join(trials), "--format", "json")
    assert status == 3 and "1.234" not in out and "5.678" not in out
    statuses = [result["status"] for result in json.loads(out)["results"][:3]]
    assert statuses == ["answers differ", "answers differ", "time-out"]


def test_a_workload_is_generated_when_no_file_is_given(cli):
    arguments = "--engines", "native", "--tasks", "closure", "--repeats", 1, "--concepts", 200
    document = json.loads(cli("bench", *arguments, "--format", "json").out)
    assert "synthetic" in document["input"]
    assert document["results"][0]["answers"]["ancestor"]["rows"] > 200


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--engines", "duckbd"], "did you mean duckdb?"),
        (["--engines", "postgres"], "needs --database"),
        (["--tasks", "clsoure"], "did you mean closure?"),
        (["--chart", "no/such/folder.svg"], "no/such/folder.svg"),
    ],
)
def test_bad_usage(cli, arguments, message):
    status, out, err = cli("bench", SPECIMEN, *arguments)
    assert (status, out) == (2, "") and message in err
