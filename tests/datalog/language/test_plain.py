"""The quick parser against the one that uses clingo."""

import random
import re

import pytest

from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.parse import parse
from ontologic.datalog.language.plain import parse_plain
from ontologic.datalog.language.rule_file import _encode
from ontologic.support.errors import RuleError
from tests.random_programs import random_program

SAMPLE = """#const limit = -4. #defined q/2.
%! check: é
p(X, "é\\n\\"", @f(X, @g), 1..3, X + 1) :- q(X, _), not r(X - 2 * (X \\ 3), k),  % q(Y).
    N = #count { -Y * 2, 1 : q(X, Y), Y != @f(Y); Z : r(Z, _) },
    #sum+ { Y : q(Y, _) } >= limit, N < 2.
r(1, 2; 3, "a") :- q(X, _), X = 2.  s(X) :- q(X, Y), Y = (1; (2)) * 2.
"""


def spelt(parser, text):
    """All that a parser gives, with the places, which equality ignores."""
    try:
        parsed = parser("rules.lp", text)
    except RuleError as error:
        return str(error)
    return parsed and (_encode(parsed, table := {}), list(table))


def is_read_alike(text):
    """Whether the quick parser takes a text. If it does, the two must agree."""
    if plain := spelt(parse_plain, text):
        assert plain == spelt(parse, text), text
    return bool(plain)


@pytest.mark.parametrize("name", sorted(library_texts())[::4])
def test_built_in_files(name):
    is_read_alike(library_texts()[name])


def test_most_built_in_files_need_no_clingo():
    texts = library_texts()
    assert sum(bool(parse_plain(*each)) for each in texts.items()) > 0.8 * len(texts)


def test_random_rules():
    rules = [rule for seed in range(20) for rule in random_program(seed, seed % 2)[0].split("\n")]
    assert sum(map(is_read_alike, rules)) > len(rules) / 2


def test_slips_of_the_pen():
    assert is_read_alike(SAMPLE)
    rng, tokens = random.Random(0), re.findall(r"\w+|\W", SAMPLE)
    for _ in range(400):
        changed = list(tokens)
        changed[rng.randrange(len(tokens))] = rng.choice([*tokens, "", "*", "'", "0", "%*", ";"])
        is_read_alike("".join(changed))
