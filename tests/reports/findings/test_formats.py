import csv
import io
import json
import os
from pathlib import Path

import jsonschema
import pytest

import ontologic
from ontologic.reports.findings import FORMATS, write_report
from ontologic.services.checks import findings
from ontologic.support.errors import RuleError
from tests.services.checks.support import EDGES, STRUCTURAL, line_of, obo, write

LABELS = {
    "A": "<script>alert(1)</script>",
    "B": "=SUM(1)",
    "C": "\x1b[31mred\x07\u202e",
    "D": 'a|b, "c" [d](http://e) @f 100% {0}\n::error::g\th',
}
LABEL_CHECK = (
    "%! check: named\n%! message: {Text} of {Term}\nnamed(Term, Text) :- label(Term, Text).\n"
)


def written(report, format_name):
    write_report(report, "report.out", format_name)
    return Path("report.out").read_bytes().decode()


@pytest.fixture
def hostile():
    def quoted(text):
        return '"' + text.replace('"', '\\"') + '"'

    labels = [f"AnnotationAssertion(rdfs:label x:{k} {quoted(v)})" for k, v in LABELS.items()]
    edges = [f"SubClassOf(x:{edge[0]} x:{edge[2]})" for edge in EDGES.split()]
    write("a b,c.ofn", "\n".join(["Prefix(x:=<http://x/>) Ontology(", *labels, *edges, ")"]))
    rules = write("own.lp", LABEL_CHECK)
    return ontologic.check("a b,c.ofn", rules=rules, only=["named", "redundant-is-a"])


@pytest.mark.parametrize("format_name", FORMATS)
def test_no_format_passes_on_a_control_character(hostile, format_name):
    assert not set(written(hostile, format_name)) & set("\x1b\x07\u202e")


def test_json_keeps_labels_exactly(hostile):
    found = json.loads(written(hostile, "json"))["findings"]
    assert [each["label"] for each in found[:4]] == list(LABELS.values())
    assert [each["message"] for each in found] == [each.message for each in hostile]


@pytest.mark.parametrize("format_name", ["tsv", "csv"])
def test_a_spreadsheet_gets_no_formula(hostile, format_name):
    dialect = "excel-tab" if format_name == "tsv" else "excel"
    rows = list(csv.DictReader(io.StringIO(written(hostile, format_name)), dialect=dialect))
    assert [row["subject"] for row in rows] == [each.subject for each in hostile]
    assert {row["file"] for row in rows} == {"a b,c.ofn"}
    assert rows[1]["label"] == "'=SUM(1)"
    assert rows[1]["message"] == '\'=SUM(1) of x:B "=SUM(1)"'


def test_markdown_has_no_markup_from_labels(hostile):
    text = written(hostile, "markdown")
    assert "<script" not in text
    assert r"a\|b, " '"c"' r" \[d\](http\://e) \@f" in text


def test_github_gets_one_command_a_finding(hostile):
    commands = [line for line in written(hostile, "github").split("\n") if line.startswith("::")]
    assert len(commands) == len(hostile)
    line = line_of("a b,c.ofn", "SubClassOf(x:D x:A)")
    assert commands[-1].startswith(f"::warning file=a b%2Cc.ofn,line={line},title=redundant-is-a::")
    assert "100%25" in commands[-1]


def test_sarif(hostile):
    (run,) = json.loads(written(hostile, "sarif"))["runs"]
    for result, finding in zip(run["results"], hostile, strict=True):
        assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == finding.rule
        assert result["partialFingerprints"] == {"ontologic/v1": finding.fingerprint}
        assert result["locations"][0]["physicalLocation"] == {
            "artifactLocation": {"uri": "a%20b%2Cc.ofn"},
            "region": {"startLine": finding.line or 1},
        }
    assert r"\[d\](http://e) @f 100% {{0}}" in run["results"][3]["message"]["text"]


def closed(**properties):
    """The JSON schema of an object that has just these properties."""
    required = list(properties)
    return {
        "type": "object",
        "properties": properties,
        "required": required,
        "additionalProperties": False,
    }


def array(items, **constraints):
    return {"type": "array", "items": items, **constraints}


def sarif_structure():
    """The objects of SARIF 2.1.0 that we write, with all that code scanning requires of them."""
    text = {"type": "string", "minLength": 1}
    message, level = closed(text=text), {"enum": ["none", "note", "warning", "error"]}
    uri = {"type": "string", "pattern": r"^([\w.~/:-]|%[0-9A-F]{2})+$"}
    rule = closed(
        id=text,
        shortDescription=message,
        fullDescription=message,
        help=message,
        defaultConfiguration=closed(level=level),
    )
    place = closed(
        artifactLocation=closed(uri=uri), region=closed(startLine={"type": "integer", "minimum": 1})
    )
    location = closed(physicalLocation=place, logicalLocations=array(closed(name=text)))
    result = closed(
        ruleId=text,
        ruleIndex={"type": "integer", "minimum": 0},
        level=level,
        message=message,
        locations=array(location, minItems=1),
        partialFingerprints={"type": "object", "additionalProperties": text},
    )
    driver = closed(name=text, version=text, rules=array(rule, uniqueItems=True))
    run = closed(tool=closed(driver=driver), properties={"type": "object"}, results=array(result))
    return closed(**{"$schema": uri}, version={"const": "2.1.0"}, runs=array(run, minItems=1))


def test_sarif_validates(hostile):
    schemas = [sarif_structure()]
    if official := os.environ.get("ONTOLOGIC_TEST_SARIF_SCHEMA"):
        schemas.append(json.loads(Path(official).read_text("utf-8")))
    clean = ontologic.check(obo("x.obo", "B<A"), only="cycle")
    for report in (hostile, clean):
        for schema in schemas:
            jsonschema.validate(json.loads(written(report, "sarif")), schema)


@pytest.mark.parametrize(
    ("picture", "error"),
    [
        ("egde(A, B)", "unknown picture .?egde.?; did you mean edge"),
        ("edge", r"the arguments are edge\(Child, Parent\)"),
        ("edge(A, Z)", "unknown head variable .?Z"),
        ("cycle(A)", "A needs a `%! detail"),
        ("shortcut(up)", "up must be a sequence"),
        ("fragment(B, B, up)", "up may depend only on B"),
    ],
)
def test_a_wrong_picture_header_is_refused(picture, error):
    header = f"%! check: mine\n%! detail: up = is_a(A, P)\n%! picture: {picture}\n"
    rules = write("own.lp", header + "mine(A, B) :- is_a(A, B).\n")
    with pytest.raises(RuleError, match=f"(?s)own.lp:3.*{error}"):
        ontologic.check(obo("x.obo", "B<A"), rules=rules)


@pytest.mark.parametrize("format_name", FORMATS)
def test_batches_leave_no_seams(hostile, format_name, monkeypatch):
    whole = written(hostile, format_name)
    monkeypatch.setattr(findings, "_BATCH", 3)
    assert written(hostile, format_name) == whole


@pytest.mark.parametrize("format_name", ["json", "sarif"])
def test_a_clean_report_is_valid_json(format_name):
    text = written(ontologic.check(obo("x.obo", "B<A"), only="cycle"), format_name)
    document = json.loads(text)
    assert (document["runs"][0]["results"] if "runs" in document else document["findings"]) == []


def test_text_shows_a_few_and_says_how_to_see_the_rest(cli):
    file = obo("x.obo", "B<A " + " ".join(f"{n}<A {n}<B" for n in range(100)))
    short = cli("check", file, "--only", STRUCTURAL).out
    assert short.count("x.obo:") == 1 + 5
    assert "… and 95 more" in short
    assert "--only redundant-is-a --all" in short
    assert cli("check", file, "--only", STRUCTURAL, "--all").out.count("x.obo:") == 1 + 100
    assert "100  warning" in cli("check", file, "--only", STRUCTURAL, "--limit", "0").out


def test_the_suffix_chooses_the_format(cli):
    outcome = cli("check", obo("x.obo", EDGES), "--only", STRUCTURAL, "-o", "report.sarif")
    assert (outcome.out, outcome.err) == ("", "0 errors, 2 warnings, 0 info from 3 checks.\n")
    assert json.loads(Path("report.sarif").read_text())["version"] == "2.1.0"


def test_text_stays_short_with_many_checks():
    rules = "".join(f"%! check: c{n}\np{n}(X) :- class(X).\n" for n in range(20))
    file, names = obo("x.obo", EDGES), [f"c{n}" for n in range(20)]
    text = written(ontologic.check(file, rules=write("own.lp", rules), only=names), "text")
    assert text.count("(2 of 4)") == 20
    assert text.count("\n") <= 20 * 3 + 5
