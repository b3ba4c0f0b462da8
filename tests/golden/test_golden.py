from pathlib import Path

import clingo.ast
import pytest

from ontologic import load
from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.clingo_values import from_symbol
from ontologic.knowledge.rules import link
from tests.every_engine import ENGINES, running_on

CASES = sorted(path.parent for path in Path(__file__).parent.glob("*/expected.lp"))


def relations_in(path):
    rows = {}

    def add(statement):
        if statement.ast_type == clingo.ast.ASTType.Rule:
            atom = clingo.parse_term(str(statement.head))
            rows.setdefault(atom.name, []).append(tuple(map(from_symbol, atom.arguments)))

    clingo.ast.parse_string(path.read_text("utf-8"), add)
    return rows


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_golden_case(case, engine):
    check(case, engine)


# rdflib is slow to parse a request, so it gets a few cases that cover each kind of pattern.
@pytest.mark.parametrize("name", ["negation", "arithmetic", "order-of-values"])
def test_golden_case_on_rdflib(name):
    check(Path(__file__).parent / name, "rdflib")


def check(case, engine):
    outputs = (case / "expected.lp").read_text("utf-8").partition("\n")[0].split()[2:]
    texts = {path.name: path.read_text("utf-8") for path in case.glob("rules.lp")}
    if ontologies := list(case.glob("ontology.*")):
        facts, given = load(*ontologies).facts, {}
    else:
        rows = relations_in(case / "facts.lp")
        facts, given = GivenFacts(rows), {name: len(each[0]) for name, each in rows.items()}
    program = link([] if texts else outputs, texts, given=given)
    names = {name: program.own_names.get(name, name) for name in outputs}

    found = evaluate(program, facts, names.values(), running_on(engine))

    expected = relations_in(case / "expected.lp")
    assert expected and expected.keys() <= names.keys()
    for name, inner in names.items():
        assert set(found[inner]) == set(expected.get(name, ())), name
        assert len(found[inner]) == len(expected.get(name, ())), f"{name} repeats a row"
