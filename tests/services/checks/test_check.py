import json
import shutil

import pytest

import ontologic
import ontologic.datalog.engine
from ontologic.datalog.language.functions import functions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.checks.definition import Check
from tests.folders import EXAMPLES
from tests.services.checks.support import (
    EDGES,
    STRUCTURAL,
    line_of,
    obo,
    report_of,
    subjects_of,
    write,
)

SAMPLE = """\
%! check: too-many-parents
%! severity: warning
%! message: {Class} has {Count} parents
too_many_parents(Class, Count) :-
    class(Class), Count = #count { Parent : is_a(Class, Parent) }, Count > 4.

%! check: root
%! severity: error
root(Class) :- class(Class), not is_a(Class, _), Class < "X:C".
"""
UMLS = (EXAMPLES / "umls", "--umls-relation", "par", "--only", STRUCTURAL)
ONLY = ("--only", "redundant-is-a")


def test_json_follows_the_contract(cli):
    report = report_of(cli, obo("x.obo", EDGES), "--only", STRUCTURAL)
    summary = report["summary"]
    assert (summary["classes"], summary["is_a"], summary["closure"]) == (4, 5, 6)
    assert summary["findings"] == {"cycle": 0, "redundant-is-a": 2, "non-lattice": 0}
    assert report["findings"][0] == {
        "rule": "redundant-is-a",
        "severity": "warning",
        "subject": "X:C",
        "label": "term C",
        "message": 'X:C "term C" is-a X:A is implied by a path of length 2: '
        'X:C "term C" → X:B "term B" → X:A',
        "file": "x.obo",
        "line": line_of("x.obo", "is_a: X:A", after="id: X:C"),
        "arguments": {"Child": "X:C", "Parent": "X:A", "Length": 2},
        "details": {"path": ["X:C", "X:B", "X:A"]},
    }


@pytest.mark.parametrize("engine", ["native", "clingo"])
def test_a_file_of_several_checks_runs_on_both_engines(engine):
    file, rules = obo("x.obo", "Z<A Z<B Z<C Z<D Z<E Y<A"), write("own.lp", SAMPLE)
    report = ontologic.check(file, rules=rules, only=["too-many-parents", "root"], engine=engine)
    assert [(each.rule, each.message) for each in report] == [
        ("root", "X:A"),
        ("root", "X:B"),
        ("too-many-parents", 'X:Z "term Z" has 5 parents'),
    ]
    assert report.findings[-1].line in (3, 4)


def test_findings_come_in_one_order_on_every_engine(cli):
    file = obo("x.obo", "Z<B Z<A Y<B Y<A Y<C W<C W<B W<A Q<R R<Q V<Z V<A")
    engines = ("native", "clingo", "sqlite")
    outputs = {cli("check", file, "--only", STRUCTURAL, "--engine", e).out for e in engines}
    assert len(outputs) == 1
    assert "1 error, 1 warning, 3 info" in outputs.pop()


@pytest.mark.parametrize(
    ("level", "status"), [("error", 0), ("warning", 1), ("WARN", 1), ("info", 1), ("none", 0)]
)
def test_fail_on(cli, level, status):
    assert cli("check", obo("x.obo", EDGES), *ONLY, "--fail-on", level).status == status


def test_an_error_fails_by_default(cli):
    assert cli("check", obo("x.obo", "A<B B<A"), "--only", "cycle").status == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--only", "cylce"], "did you mean cycle?"),
        (["--only", ","], "needs a value"),
        (["--skip", "cylce"], "did you mean cycle?"),
        (["--format", "jsn"], "did you mean json?"),
        (["--fail-on", "fatal"], "cannot fail on"),
        (["--const", "nothing_known=1"], "unknown parameter"),
        (["--inferred", "--relation", "part_of"], "choose one"),
        (["--explain", "--format", "tsv"], "no place for --explain"),
        (["--base-iri", "http://example.org/typo", *ONLY], "no term has an IRI"),
        (["--baseline", "absent.json"], "--write-baseline"),
        (["-o", "x.obo", "--format", "text"], "is an input"),
        (["--write-baseline", "x.obo", *ONLY], "not a baseline"),
    ],
)
def test_bad_usage_is_refused_and_nothing_is_lost(cli, tmp_path, arguments, message):
    before = (tmp_path / obo("x.obo", EDGES)).read_bytes()
    outcome = cli("check", "x.obo", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err
    assert (tmp_path / "x.obo").read_bytes() == before


def test_the_closing_line_counts_the_checks_left_out_and_lists_them(cli):
    write("t.tsv", "child\tparent\nB\tA\n")
    left_out = report_of(cli, "t.tsv")["summary"]["left_out_for_format"]
    counted, command, _ = cli("check", "t.tsv").out.splitlines()[-1].split("`")
    assert counted == f"Left out for this format: {len(left_out)} checks; see "
    listed = cli(*command.split()[1:]).out.splitlines()[1:]
    assert [line.split()[0] for line in listed] == left_out
    assert "missing-definition" in left_out and "cycle" not in left_out
    assert "Left out" not in cli("check", "t.tsv", "--only", "cycle").out


def test_a_check_runs_unasked_only_where_it_suits(cli):
    write("own.lp", "%! check: obo-only\n%! formats: obo\np(X) :- class(X).\n")
    write("off.lp", "%! check: asked\n%! default: off\nq(X) :- class(X).\n")
    write("t.tsv", "child\tparent\nB\tA\n")

    def ran(*arguments):
        found = report_of(cli, *arguments, "--rules", ".", "--engine", "clingo")["summary"]
        return found["findings"].keys() & {"obo-only", "asked", "cycle"}

    assert ran(obo("x.obo", "B<A")) == {"obo-only", "cycle"}
    assert ran("t.tsv") == {"cycle"}
    assert ran("t.tsv", "--enable", "obo_only,asked", "--skip", "cycle") == {"obo-only", "asked"}


def test_a_user_check_may_reuse_built_in_names(cli):
    write("own.lp", '%! check: mine\n%! detail: up = ancestor(X, Y)\ncycle(X) :- is_a(X, "X:C").\n')
    file = obo("x.obo", EDGES)
    report = report_of(cli, file, "--rules", "own.lp", "--only", "mine,cycle")
    assert report["summary"]["findings"] == {"cycle": 0, "mine": 1}
    assert report["findings"][0]["details"] == {"up": ["X:A", "X:B", "X:C"]}
    write("own.lp", '%! check: cycle\ncycle(X) :- is_a(X, "X:C").\n')
    assert subjects_of(cli, file, "--rules", "own.lp", "--only", "cycle") == ["X:D"]


def test_order_details_and_locations_follow_the_header():
    rules = write(
        "own.lp",
        "%! check: parents\n%! message: {{{X.id}}} {N}: {of.id}\n%! detail: of = is_a(X, P)\n"
        '%! location: is_a(X, "X:B")\n%! location: is_a(X, _)\n%! order: -N\n'
        "p(X, N) :- is_a(X, _), N = #count { P : is_a(X, P) }.\n",
    )
    report = ontologic.check(obo("x.obo", "B<A C<A C<B C<B"), rules=rules, only="parents")
    assert [(each.message, each.line) for each in report] == [
        ("{X:C} 2: X:A, X:B", line_of("x.obo", "is_a: X:B")),
        ("{X:B} 1: X:A", line_of("x.obo", "is_a: X:A")),
    ]


def test_inferred_puts_the_classified_hierarchy_in_place(cli):
    write("own.lp", "%! check: up\n%! detail: to = is_a(X, P)\nup(X) :- is_a(X, _).\n")
    arguments = obo("x.obo", EDGES), "--rules", "own.lp", "--only", "up,redundant-is-a"
    report = report_of(cli, *arguments, "--inferred")
    assert report["summary"]["is_a"] == 3
    assert [each["details"]["to"] for each in report["findings"]] == [["X:A"], ["X:B"], ["X:C"]]


def test_relation_runs_the_hierarchy_checks_on_a_role(cli):
    file = shutil.copy(EXAMPLES / "clinic.obo", "clinic.obo")
    report = report_of(cli, file, "--relation", "part_of")
    assert report["summary"]["findings"] == {"cycle": 0, "redundant-is-a": 1, "non-lattice": 0}
    (finding,) = report["findings"]
    assert finding["message"].startswith('CLINIC:0000018 "myocardium" part_of CLINIC:0000013')
    assert finding["line"] == line_of(file, "part_of CLINIC:0000013", after="name: myocardium")


def test_axioms_beyond_the_logic_are_reported_on_a_second_run_too(cli):
    write("x.ofn", "Prefix(:=<http://x/>) Ontology(SubClassOf(:A ObjectAllValuesFrom(:r :B)))\n")
    for _ in range(2):
        outcome = cli("check", "x.ofn", "--only", "unsatisfiable", "--format", "json")
        assert outcome.err.count("beyond the logic") == 1
        assert sum(json.loads(outcome.out)["summary"]["beyond_logic"].values()) == 1
    assert "beyond" not in cli("check", "x.ofn", "--only", "cycle").err
    with pytest.warns(UserWarning, match="beyond the logic"):
        ontologic.check("x.ofn", only="unsatisfiable")


def test_explain_proves_the_findings_shown(cli):
    file = obo("x.obo", EDGES)
    (finding,) = report_of(cli, file, *ONLY, "--explain", "--limit", "1")["findings"]
    assert finding["explanation"][0].startswith("redundant_is_a(X:C")
    assert f"[x.obo:{finding['line']}]" in cli("check", file, *ONLY, "--explain").out


def test_findings_from_outside_rules_are_treated_alike():
    def rows(ontology):
        return [("X:D", "b"), ("X:C", "a"), ("X:D", "b"), ("X:B", "c")]

    outside = Check("outside", "error", "{term}: {value}", ("term", "value"), rows=rows)
    report = ontologic.check(
        obo("x.obo", EDGES),
        extra=[outside],
        only="outside",
        suppressions=[("outside", "X:B", "ok")],
    )
    assert [each.message for each in report] == ['X:C "term C": a', 'X:D "term D": b']


def test_each_umls_source_has_its_figures(cli):
    report = report_of(cli, *UMLS)
    summary = report["summary"]
    sources = summary["sources"].values()
    assert len(sources) > 1
    for key in ("classes", "is_a", "closure"):
        assert sum(each[key] for each in sources) == summary[key]
    assert sum(each["findings"]["redundant-is-a"] for each in sources) > 0
    assert sum(sum(each["findings"].values()) for each in sources) == len(report["findings"])


def test_umls_sources_on_a_cluster_give_the_same_report(cli):
    distributed = pytest.importorskip("distributed")
    settings = {"n_workers": 1, "processes": False, "dashboard_address": None, "protocol": "tcp"}
    with distributed.LocalCluster(host="127.0.0.1", **settings) as cluster:
        remote = report_of(cli, *UMLS, "--scheduler", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks >= len(remote["summary"]["sources"])
    assert remote == report_of(cli, *UMLS)


class TestStoredResults:
    RULES = '#const top = "X:A".\n%! check: mine\nmine(X, f, -5, @lower(X)) :- is_a(X, top).\n'

    def run(self, cli, *arguments):
        flags = "--rules", "own.lp", "--only", "mine", "--timings", "--format", "tsv"
        outcome = cli("check", "x.obo", *flags, *arguments)
        return outcome.out, json.loads(outcome.err.splitlines()[-1])["reason"] > 0

    def test_only_the_very_same_run_is_recalled(self, cli):
        obo("x.obo", EDGES, header="remark: recalled")
        write("own.lp", self.RULES)
        first, reasoned = self.run(cli)
        assert reasoned
        assert self.run(cli) == (first, False)
        assert self.run(cli, "--no-cache") == self.run(cli, "--engine", "native") == (first, True)
        assert self.run(cli, "--const", "top=X:B")[0].count("\n") == 2
        assert self.run(cli, "--inferred")[0].count("\n") == 2
        write("own.lp", self.RULES.replace("X:A", "X:C"))
        assert self.run(cli)[0].count("\n") == 2
        obo("x.obo", "E<C F<C")
        assert self.run(cli)[0].count("\n") == 3

    def test_built_in_checks_are_derived_again_only_for_rules_that_bear_on_them(self, monkeypatch):
        asked = []

        def evaluate(knowledge, program, outputs, really=KnowledgeBase.evaluate):
            asked.extend(outputs)
            return really(knowledge, program, outputs)

        def run(rule):
            asked.clear()
            rules = write("own.lp", f"{rule}\n%! check: mine\nmine(X) :- class(X).\n")
            report = ontologic.check("shared.obo", rules=rules, only=["mine", "cycle"])
            return "cycle" in asked, "mine" in asked, report.summary["findings"]["cycle"]

        monkeypatch.setattr(KnowledgeBase, "evaluate", evaluate)
        obo("shared.obo", "B<A")
        assert run("") == (True, True, 0)
        assert run("") == (False, False, 0)
        assert run('ancestor("X:A", "X:B").') == (False, True, 0)
        assert run('is_a("X:A", "X:B").') == (True, True, 1)
        with pytest.raises(ontologic.OntologicError, match="unknown predicate"):
            ontologic.check(
                "shared.obo", rules=write("own.lp", "%! check: p\np(X) :- clas(X)."), only="cycle"
            )

    def test_a_recalled_run_gives_the_same_report_from_no_other_facts(self):
        file = shutil.copy(EXAMPLES / "clinic.obo", "recalled.obo")
        only = ["duplicate-label", "redundant-is-a", "non-lattice", "implied-relation"]
        fresh = ontologic.check(file, only=only).findings
        ontology = ontologic.load(file)
        assert ontologic.check(ontology, only=only).findings == fresh
        assert {each.rule for each in fresh} == set(only)
        assert not ontology.facts.tables

    def test_a_registered_function_is_always_called(self, cli, monkeypatch):
        obo("x.obo", "B<A")
        write("own.lp", self.RULES)
        for result in ("one", "two"):
            monkeypatch.setitem(functions(), "lower", lambda text, result=result: result)
            assert f"-5, {result}" in self.run(cli)[0]


@pytest.mark.corpus
def test_the_gene_ontology_fits_a_screen_or_two(cli, data):
    arguments = data / "real/go-2014-10-27.obo.gz", "--only", STRUCTURAL
    lines = cli("check", *arguments).out.splitlines()
    assert len(lines) < 30
    assert "0 errors, 1,027 warnings, 89,801 info from 3 checks." in lines
    assert cli("check", *arguments, "--format", "tsv").out.count("\n") == 1 + 1027 + 89801
