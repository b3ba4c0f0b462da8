import pytest

from ontologic.datalog.language.functions import call_function
from ontologic.datalog.language.text_functions import BUILT_IN
from ontologic.support.errors import RuleError

CASES = [
    ("lower", ["Él"], ["él"]),
    ("upper", ["él"], ["ÉL"]),
    ("trim", ["\xa0a b\n"], ["a b"]),
    ("length", ["héart"], [5]),
    ("words", ["Non-Hodgkin's_lymphoma, 2"], ["non", "hodgkin", "s", "lymphoma", "2"]),
    ("concat", ["GO:", 7], ["GO:7"]),
    ("number", ["-0012"], [-12]),
    ("number", ["2147483648"], []),
    ("number", ["1.5"], []),
    ("starts_with", ["heart", "he"], [1]),
    ("ends_with", ["heart", "he"], [0]),
    ("contains", ["heart", "ear"], [1]),
    ("matches", ["heart", "^ear"], [0]),
    ("find", ["PMID:1, PMID:22", r"PMID:(\d+)"], ["1", "22"]),
    ("replace", ["a  b", " +", " "], ["a b"]),
    ("prefix", ["GO:1"], ["GO"]),
    ("prefix", ["part_of"], []),
    ("local_id", ["GO:1"], ["1"]),
    ("blanks", ["a b", 1], ["_ a b", "_ b", "a _ b", "a _", "a b _"]),
    ("filling", ["a long bone", "a _ bone"], ["long"]),
    ("compare_numbers", ["#0.50", "0.5"], [0]),
    ("compare_numbers", [2, "#10"], [-1]),
    ("compare_numbers", ["two", 2], []),
]


@pytest.mark.parametrize(("name", "arguments", "values"), CASES)
def test_values(name, arguments, values):
    assert list(call_function(name, arguments)) == values
    if name not in ("concat", "compare_numbers"):
        assert not call_function(name, [7] * len(arguments))


def test_every_function_has_a_case():
    assert {name for name, _, _ in CASES} == BUILT_IN.keys()


def test_a_bad_pattern_is_named():
    with pytest.raises(RuleError, match=r"@matches\('a', '\('\) failed: missing \)"):
        call_function("matches", ["a", "("])
