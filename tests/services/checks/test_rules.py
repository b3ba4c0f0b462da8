import json
import re
from pathlib import Path

import pytest

from ontologic.datalog.language.library import library_checks
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.examples import examples_of, expectations_in
from ontologic.services.project.configuration import read_configuration
from tests.services.checks.support import EDGES, obo, report_of, write


@pytest.mark.parametrize("name", sorted(library_checks()))
def test_every_built_in_check_is_described_and_finds_what_its_examples_expect(cli, name):
    check = Catalogue({})[name]
    assert check.problem
    assert check.fix
    assert any(map(expectations_in, examples_of(check))), "no example has a finding"
    outcome = cli("rules", "test", name, "--engine", "clingo")  # which compiles nothing
    assert outcome.status == 0, outcome.out + outcome.err


def test_a_new_check_passes_its_test_and_joins_the_project(cli):
    obo("x.obo", "B<A")
    assert cli("init").status == cli("rules", "new", "label").status == 0
    assert cli("rules", "test").out.endswith("1 passed, 0 failed\n")
    assert report_of(cli, "--only", "label")["summary"]["findings"] == {"label": 1}
    listed = json.loads(cli("rules", "list", "--format", "json").out)
    assert [each["id"] for each in listed if not each["built_in"]] == ["label"]
    assert "%! check: label" in cli("rules", "show", "label").out


@pytest.mark.parametrize("name", ["mine", "cycle", "../up", "My_Check"])
def test_new_overwrites_and_shadows_nothing(cli, name):
    write("checks/mine.lp", "% kept\n")
    assert cli("rules", "new", name).status == 2
    assert [path.read_text() for path in Path().rglob("*.lp")] == ["% kept\n"]


@pytest.mark.parametrize(
    ("expected", "status", "message"),
    [
        (["X:C", "X:C X:A"], 0, "1 passed"),
        (["X:C X:A"], 1, "found but not expected: X:C X:B"),
        (["X:C", "X:C", "X:C"], 1, "edge.obo:4: not found: X:C"),
        (["nothing"], 1, "found but not expected"),
        ([], 2, "an example needs comments"),
        (["'X:C"], 2, "edge.obo:2: a quote is not closed"),
    ],
)
def test_an_example_demands_exactly_its_findings(cli, expected, status, message):
    write("own/edge.lp", "%! check: edge\nedge(X, Y) :- is_a(X, Y).\n")
    obo("own/examples/edge.obo", "C<A C<B", header="".join(f"! expect: {e}\n" for e in expected))
    outcome = cli("rules", "test", "own/edge.lp")
    assert outcome.status == status
    assert message in outcome.out + outcome.err


def test_a_check_with_no_example_fails(cli):
    outcome = cli("rules", "test", "--rules", write("a.lp", "%! check: a\na(X) :- class(X).\n"))
    assert outcome.status == 1
    assert "it has no example" in outcome.out


def test_vocabulary_lists_facts_predicates_functions_and_ones_own(cli):
    write("own.lp", "%! predicate: It has no child.\nleaf(Class) :- class(Class).\n")
    text = cli("rules", "vocabulary", "--rules", "own.lp").out
    for usage in ("is_a(Child, Parent)", "ancestor(Class, Ancestor)", "@lower(", "leaf(Class)"):
        assert usage in text
    assert "el_sub" not in text


def test_init_keeps_an_existing_file_and_prefers_the_edited_one(cli):
    obo("x.obo", EDGES)
    obo("x-edit.obo", EDGES)
    cli("init")
    assert cli("init", "x.obo").status == 2
    assert read_configuration(Path("ontologic.toml")).inputs == ["x-edit.obo"]
    cli("init", "x.obo", "--force")
    assert read_configuration(Path("ontologic.toml")).inputs == ["x.obo"]


def test_the_settings_that_init_comments_out_are_valid(cli):
    cli("init")
    text = re.sub(r"(?m)^# (?=\[\[|[\w-]+ = )", "", Path("ontologic.toml").read_text())
    configuration = read_configuration(Path(write("ontologic.toml", text)))
    assert configuration.skip == ["non-lattice"]
    assert len(configuration.suppressions) == 1


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("che", "check"), ("check --base-", "--base-iri"), ("check --only a,cyc", "a,cycle")],
)
def test_shell_completion(cli, monkeypatch, typed, offered):
    monkeypatch.setenv("_ONTOLOGIC_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", f"ontologic {typed}")
    monkeypatch.setenv("COMP_CWORD", str(len(typed.split())))
    assert cli().out.split() == [offered]
