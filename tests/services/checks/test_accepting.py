"""Imported terms, suppressions, baselines and --since."""

import json
from pathlib import Path

import pytest

import ontologic
from ontologic.datalog.language.library import library_checks
from tests.services.checks.support import EDGES, obo, report_of, subjects_of, write

ONLY = ("--only", "redundant-is-a")


@pytest.fixture
def importing():
    """Up:C and X:D have redundant edges in their own files, and Up:B gets one in ours."""
    obo("up.obo", "B<A C<B C<A A<T", prefix="Up")
    obo("x.obo", "D<Up:C D<Up:A", header="import: up.obo")
    with open("x.obo", "a") as stream:
        stream.write("\n[Term]\nid: Up:B\nis_a: Up:T\n\n[Term]\nid: Up:C\n")
    return "x.obo"


def test_findings_in_imports_are_counted_but_not_reported(cli, importing):
    report = report_of(cli, importing, *ONLY)
    assert [each["subject"] for each in report["findings"]] == ["Up:B", "X:D"]
    assert report["summary"]["hidden"] == {"imported": 1}
    everything = report_of(cli, importing, *ONLY, "--include-imports")["findings"]
    assert [Path(each["file"]).name for each in everything] == ["x.obo", "up.obo", "x.obo"]


@pytest.mark.parametrize("base", ["http://purl.obolibrary.org/obo/X_", "X:"])
def test_base_iri(cli, importing, base):
    assert subjects_of(cli, importing, *ONLY, "--base-iri", base) == ["X:D"]


def test_a_cycle_through_an_own_term_is_own_whichever_member_leads():
    obo("up.obo", "A<X:B", prefix="Up")
    file = obo("x.obo", "B<Up:A", header="import: up.obo")
    assert [each.subject for each in ontologic.check(file, only="cycle")] == ["Up:A"]


@pytest.mark.parametrize("term", ["X:C", "http://purl.obolibrary.org/obo/X_C", "term C"])
def test_a_suppression_hides_one_term_of_one_check(term):
    suppressions = [("redundant_is_a", term, "why"), ("cycle", "X:D", "why")]
    report = ontologic.check(
        obo("x.obo", EDGES), only=["redundant-is-a", "cycle"], suppressions=suppressions
    )
    assert [each.subject for each in report] == ["X:D"]
    assert [each.rule for each in report.stale_suppressions] == ["cycle"]


def test_a_suppression_is_stale_only_if_its_check_ran_on_the_inputs(cli):
    obo("x.obo", EDGES)
    stale = '[[suppress]]\nrule = "redundant-is-a"\nterm = "X:Gone"\nreason = "why"\n'
    write("ontologic.toml", f'inputs = ["x.obo"]\n{stale}')
    outcome = cli("check", *ONLY)
    assert outcome.status == 0
    assert "ontologic.toml:2: stale suppression" in outcome.err
    assert "stale" not in cli("check", "--only", "cycle").err
    assert "stale" not in cli("check", obo("other.obo", "B<A"), *ONLY).err


def test_a_baseline_survives_reordering_relabelling_and_a_longer_path(cli):
    strict = (*ONLY, "--fail-on", "warning")
    assert cli("check", obo("x.obo", EDGES), *strict, "--write-baseline", "b.json").status == 0
    before = [each.fingerprint for each in ontologic.check("x.obo", only="redundant-is-a")]
    changed = "D<A D<C C<A C<B B<M M<A"
    obo("x.obo", changed, labels={"C": "renamed"})
    assert [each.fingerprint for each in ontologic.check("x.obo", only="redundant-is-a")] == before
    assert cli("check", "x.obo", *strict, "--baseline", "b.json").status == 0

    obo("x.obo", changed.replace("C<A", "D<B"))
    outcome = cli("check", "x.obo", *strict, "--baseline", "b.json")
    assert outcome.status == 1
    assert 'X:D "term D" is-a X:B' in outcome.out
    assert "0 errors, 1 warning" in outcome.out
    assert "Fixed since the baseline: 1." in outcome.out


def test_a_second_finding_with_the_same_identity_is_new(cli):
    write("own.lp", "%! check: word\nword(X, W) :- label(X, L), W = @words(L).\n")
    arguments = "--rules", "own.lp", "--only", "word"
    cli("check", obo("old.obo", "", {"A": "one"}), *arguments, "--write-baseline", "b.json")
    assert not subjects_of(cli, obo("x.obo", "", {"A": "two"}), *arguments, "--baseline", "b.json")
    obo("x.obo", "", {"A": "an one"})
    assert len(subjects_of(cli, "x.obo", *arguments, "--baseline", "b.json")) == 2
    (new,) = report_of(cli, "x.obo", *arguments, "--since", "old.obo")["findings"]
    assert new["arguments"]["W"] == "an"


def test_writing_a_baseline_keeps_the_checks_that_did_not_run(cli):
    obo("x.obo", f"{EDGES} P<Q Q<P")
    cli("check", "x.obo", "--only", "cycle", "--write-baseline", "b.json")
    cli("check", "x.obo", *ONLY, "--baseline", "b.json", "--write-baseline", "b.json")
    assert json.loads(Path("b.json").read_text()) == {
        "format": "ontologic-baseline",
        "version": 2,
        "checks": sorted(library_checks()),
        "findings": {
            "cycle": [["X:P", "X:P", "X:Q"]],
            "redundant-is-a": [["X:C", "X:A"], ["X:D", "X:A"]],
        },
    }


def test_an_empty_baseline_can_be_read(cli):
    cli("check", obo("x.obo", "B<A"), *ONLY, "--write-baseline", "b.json")
    assert len(subjects_of(cli, obo("x.obo", EDGES), *ONLY, "--baseline", "b.json")) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": "ontologic-baseline",\n<<<<<<< HEAD', "b.json:2: not a baseline"),
        ('{"summary": {}}', "not a baseline"),
        ('{"format": "ontologic-baseline", "version": 3}', "version 3"),
        ('{"format": "ontologic-baseline", "version": 1, "findings": {"a": [[[]]]}}', "strings"),
    ],
)
def test_a_damaged_baseline_is_refused(cli, text, message):
    outcome = cli("check", obo("x.obo", EDGES), *ONLY, "--baseline", write("b.json", text))
    assert outcome.status == 2
    assert message in outcome.err


def test_since_reports_what_a_change_introduced(cli):
    old = obo("old.obo", "C<A C<B B<A", labels={"C": "old name"})
    report = report_of(cli, obo("x.obo", EDGES), *ONLY, "--since", old)
    assert [each["subject"] for each in report["findings"]] == ["X:D"]
    assert report["summary"]["hidden"] == {"since": 1}
