"""What Evaluator promises on every engine."""

import pytest

from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.knowledge.rules import link
from ontologic.support.errors import ResourceError
from tests.every_engine import ENGINES, running_on

pytestmark = pytest.mark.parametrize("engine", ENGINES)


def test_an_empty_table_has_its_arity(engine):
    text = "p(X, Y, X) :- e(X, Y).\nq :- e(_, _)."
    program = link(texts={"own.lp": text}, given={"e": 2})
    found = evaluate(program, GivenFacts({}), ["p", "q", "e"], running_on(engine))
    assert [table.codes.shape for table in found.values()] == [(0, 3), (0, 0), (0, 2)]


def test_a_nul_is_a_character_like_any_other(engine):
    texts = ["a", "a\0", "a\0b", "a\1", "a\1\1", "a\2"]
    text = 'p(X, Y) :- e(X), e(Z), X < Z, Y = @concat(Z, "!").'
    program = link(texts={"own.lp": text}, given={"e": 1})
    facts = GivenFacts({"e": [(each,) for each in texts]})
    found = evaluate(program, facts, ["p"], running_on(engine))["p"]
    assert set(found) == {(x, z + "!") for x in texts for z in texts if x < z}


def test_runs_share_the_deadline_of_their_options(engine):
    options = running_on(engine, timeout=600)
    evaluator = Evaluator(link(texts={"own.lp": "p(1)."}), ["p"], options)
    options.deadline.start_with(0)
    with pytest.raises(ResourceError, match="--timeout is 600 s"):
        evaluator.run(GivenFacts({}))
    assert list(evaluator.run(GivenFacts({}), options.restarted())["p"]) == [(1,)]
