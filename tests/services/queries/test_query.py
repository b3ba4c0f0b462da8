import json

import pytest

import ontologic
from ontologic.services.queries.query import default_predicate
from tests.folders import EXAMPLES
from tests.services.checks.support import EDGES, obo, write

CLINIC = EXAMPLES / "clinic.obo"


@pytest.mark.parametrize("engine", ["native", "clingo"])
@pytest.mark.parametrize("show", ["parents", "parents/2"])
def test_tsv_is_a_header_and_a_row_for_each_tuple(cli, engine, show):
    write("q.lp", "parents(Class, N) :- is_a(Class, _), N = #count { P : is_a(Class, P) }.\n")
    arguments = "--rules", "q.lp", "--show", show, "--format", "tsv", "--engine", engine
    assert cli("query", obo("x.obo", EDGES), *arguments).out == "Class\tN\nX:B\t1\nX:C\t2\nX:D\t2\n"


def test_json_keeps_numbers_and_adds_labels(cli):
    arguments = "--rule", 'p(X, -1, a) :- is_a(X, "X:B").', "--format", "json", "--labels"
    assert json.loads(cli("query", obo("x.obo", EDGES), *arguments).out) == {
        "predicate": "p",
        "columns": ["X", "X label", "Argument2", "Argument3"],
        "count": 1,
        "rows": [["X:C", "term C", -1, "a"]],
    }


def test_a_predicate_that_hides_a_built_in_one_is_the_one_shown():
    text = 'ancestor(X) :- is_a(X, "X:C").'
    assert list(ontologic.query(obo("x.obo", EDGES), "ancestor/1", text=text)) == [("X:D",)]


def test_an_input_is_shown_without_repeats_or_as_inferred():
    file = obo("x.obo", "B<A B<A C<B C<A")
    assert len(ontologic.query(file, "is_a")) == 3
    assert list(ontologic.query(file, "is_a", inferred=True)) == [("X:B", "X:A"), ("X:C", "X:B")]


@pytest.mark.parametrize(
    "text",
    [
        'p(X) :- relation(X, "part_of", "CLINIC:0000017").',
        'p(X) :- relation(X, "BFO:0000050", "CLINIC:0000017").',
        'p(X) :- class(X), #count { 1 : relation(X, "part_of", "CLINIC:0000017") } = 1.',
        '1 { p(X) } 1 :- relation(X, "part_of", "CLINIC:0000017").',
    ],
)
def test_a_role_may_be_given_by_its_alias(text):
    assert list(ontologic.query(CLINIC, "p", text=text)) == [
        ("CLINIC:0000018",),
        ("CLINIC:0000019",),
    ]


@pytest.mark.parametrize(
    ("rule", "format_name", "output"),
    [
        ("p :- class(_).", "text", "p holds\n"),
        ("p :- obsolete(_).", "text", "p does not hold\n"),
        ("p(X) :- obsolete(X).", "tsv", "X\n"),
        ("p(X) :- obsolete(X).", "text", "X\n(0 rows)\n"),
        ('p("=SUM(1)", "a\\"b").', "csv", '"Argument1","Argument2"\n"\'=SUM(1)","a""b"\n'),
        ("p(1). q(2). #show p/1.", "tsv", "Argument1\n1\n"),
    ],
)
def test_edge_cases(cli, rule, format_name, output):
    assert cli("query", obo("x.obo", "B<A"), "--rule", rule, "--format", format_name).out == output


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--show", "ancestr"], "did you mean ancestor?"),
        (["--show", "ancestor/3"], "did you mean ancestor/2?"),
        ([], "say what to show"),
        (["--related"], "give both"),
        (["--under", "X:A", "--show", "is_a"], "--under takes no"),
        (["--rule", "p(X) :- clas(X)."], "did you mean class?"),
    ],
)
def test_bad_usage(cli, arguments, message):
    outcome = cli("query", obo("x.obo", EDGES), *arguments)
    assert outcome.status == 2
    assert message in outcome.err


def test_stats_give_the_tuples_of_each_rule(cli):
    outcome = cli("query", obo("x.obo", EDGES), "--show", "ancestor", "--stats")
    rows = [line.split() for line in outcome.err.splitlines()[1:]]
    assert [row[2] for row in rows] == ["ancestor", "ancestor"]
    assert sum(int(row[1]) for row in rows) == 6


def test_under(cli):
    outcome = cli("query", obo("x.obo", EDGES), "--under", "'term C'", "--format", "tsv")
    assert sorted(outcome.out.splitlines()[1:]) == ["X:C\tequivalent", "X:D\tsubclass"]


@pytest.mark.parametrize(
    ("ending", "shown"),
    [
        ("%* off:\n#show a/1.\n*%", "b"),
        ('c("#show a/1").', "c"),
        ('c("5%"). #show a/1.', "a/1"),
        ("#show a/1. % #show b/1.", "a/1"),
    ],
)
def test_show_counts_only_outside_comments_and_strings(ending, shown):
    assert default_predicate({"own.lp": f"a(1). b(2).\n{ending}\n"}) == shown
