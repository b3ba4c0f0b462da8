import os

import pytest

from tests.every_engine import ENGINES, running_on
from tests.random_programs import answers, random_program, random_question

SEEDS = int(os.environ.get("ONTOLOGIC_TEST_SEEDS", "16"))


@pytest.mark.parametrize("engine", [each for each in ENGINES if each != "clingo"])
def test_every_engine_gives_the_answers_of_clingo(engine):
    database, rows = running_on(engine).database, 0
    for seed in range(SEEDS):
        case = random_program(seed, extreme=seed % 2 == 1)
        # With statistics, rules run one at a time and never as a recursive query.
        found = answers(*case, engine=engine, database=database, statistics=seed % 3 == 0)
        assert found == answers(*case, engine="clingo"), f"seed {seed}:\n{case[0]}"
        rows += sum(map(len, found.values()))
    assert rows > SEEDS


@pytest.mark.parametrize("engine", [each for each in ENGINES if each not in ("clingo", "native")])
def test_every_engine_runs_rewritten_recursions(engine):
    for case in map(random_question, range(SEEDS)):
        found = answers(*case, engine=engine, database=running_on(engine).database)
        assert found == answers(*case, engine="clingo"), case[0]
