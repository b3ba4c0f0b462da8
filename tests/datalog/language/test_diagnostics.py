import random
from pathlib import Path

import pytest

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.support.errors import OntologicError, RuleError
from tests.random_programs import random_program

CASES = sorted(Path(__file__).with_name("diagnostics").glob("*.lp"))


def diagnostic(name, text):
    with pytest.raises(RuleError) as raised:
        program = link(texts={name: text})
        Evaluator(program, program.dependencies, RunOptions())
    return str(raised.value)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_golden(case):
    expected = case.with_suffix(".txt").read_text("utf-8")
    assert diagnostic(case.name, case.read_text("utf-8")) + "\n" == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p(" + "(" * 5000 + "1" + ")" * 5000 + ").", "limited to 100 levels"),
        ("p(" + "1+" * 50_000 + "1).", "200 operators"),
        ("p(" + ",".join(["(1;2;3;4)"] * 20) + ").", "pools expand"),
        ('p("a\0b").', "NUL"),
        ("#script (python) import os #end.", "#script is not supported"),
    ],
    ids=["nesting", "operators", "pools", "nul", "script"],
)
def test_limits(text, cause):
    assert cause in diagnostic("big.lp", text)


def test_mutated_rules_run_or_get_a_diagnostic():
    pieces = [*'().,;:{}"_%|@#-=<\\\n', ":-", "not ", "..", "#count", "X", "é", "%*", "%!", "0x7"]
    refused = 0
    for seed in range(250):
        rng = random.Random(seed)
        text, facts, arities, _ = random_program(seed % 5)
        for _ in range(rng.randint(1, 2)):
            at = rng.randrange(len(text))
            text = text[:at] + rng.choice(["", *pieces]) + text[at + rng.randint(0, 3) :]
        try:
            program = link(texts={"mutant.lp": text}, given=arities)
            Evaluator(program, program.dependencies, RunOptions(timeout=2)).run(GivenFacts(facts))
        except OntologicError as error:
            assert str(error).startswith(("mutant.lp:", "the rules have no answer set")), text
            refused += 1
    assert 100 < refused < 250
