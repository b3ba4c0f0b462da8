import pytest

from tests.services.checks.support import obo, write

RULE = "mine(Class, Count) :- class(Class), Count = 1.\n"


@pytest.mark.parametrize(
    ("header", "marked", "message"),
    [
        ("severty: error", "severty", "unknown header key severty; did you mean severity?"),
        ("severity: warnign", "warnign", "did you mean warning?"),
        ("severity: fatal", "fatal", "use error, warning or info"),
        ("message: {Clas} is odd", "{Clas}", "unknown placeholder {Clas}; did you mean Class?"),
        ("message: {Class.__doc__}", "{Class.__doc__}", "unknown placeholder"),
        ("message: a {} b", "{}", "unknown placeholder"),
        ("message: {Class} {", "{", "unmatched brace"),
        ("check: again", "check", "twice"),
        ("identity: Class, Cont", "Cont", "did you mean Count?"),
        ("order: -Size", "Size", "unknown head variable"),
        ("about: Other", "Other", "unknown head variable or detail"),
        ("formats: obo, rf3", "rf3", "unknown format"),
        ("default: never", "never", "there are: off, on"),
        ("detail: up", "up", "a detail reads"),
        ("detail: up = ancestr(Class, X)", "ancestr", "did you mean ancestor?"),
        ("detail: up = ancestor(Class, X, Y)", "ancestor", "takes 2 arguments, not 3"),
        ("detail: up = ancestor(X, Class)", "Class", "head variables first"),
        ("detail: Count = ancestor(Class, X)", "ancestor", "the name Count is taken"),
        ("location: ancestor(Class, _)", "ancestor", "no input relation"),
        ("location: is_a(Class)", "is_a", "is_a(Child, Parent)"),
        ("location: is_a(Class, Up)", "Up", "unknown head variable"),
    ],
)
def test_a_wrong_header_gets_a_caret(cli, header, marked, message):
    write("own.lp", f"%! check: mine\n%! {header}\n{RULE}")
    outcome = cli("check", obo("x.obo", "B<A"), "--rules", "own.lp", "--only", "mine")
    first, source, carets = outcome.err.splitlines()
    assert outcome.status == 2
    assert first.startswith("error: own.lp:2:")
    assert message in first
    assert source[carets.index("^") : len(carets)] == marked


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"%! check: My Check\n{RULE}", "lower case"),
        (f"%! severity: error\n{RULE}", "needs a `%! check: ID`"),
        ("%! check: mine\nmine :- class(_).\n", "needs an argument"),
        (f"%! check: one\n{RULE}%! check: two\n{RULE}", "a predicate of its own"),
        (f"%! check: one\n{RULE}%! check: one\nb(X) :- class(X).\n", "already in own.lp"),
    ],
)
def test_a_wrong_check_is_refused(cli, text, message):
    outcome = cli("check", obo("x.obo", "B<A"), "--rules", write("own.lp", text))
    assert outcome.status == 2
    assert message in outcome.err


def test_rules_without_a_check_get_a_warning(cli):
    outcome = cli("check", obo("x.obo", "B<A"), "--rules", write("own.lp", RULE), "--only", "cycle")
    assert "hold no check" in outcome.err
