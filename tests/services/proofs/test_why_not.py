"""Near misses: on an author's real mistakes, and on random rules against brute force."""

import json
import operator
import random
from itertools import product

import pytest

import ontologic
from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import (
    Aggregate,
    Assignment,
    Atom,
    Comparison,
    Constant,
    Negation,
    Variable,
)
from ontologic.datalog.language.traversal import variable_names
from ontologic.datalog.tracing.probes import Probe
from ontologic.knowledge.rules import link
from tests.every_engine import ENGINES, running_on

OBO = """format-version: 1.4

[Term]
id: X:1
name: limb

[Term]
id: X:2
name: arm
is_a: X:1
"""
DOMAIN = range(4)
ARITIES = {"a": 1, "b": 2, "c": 2, "d": 3}
OPERATORS = {"<": operator.lt, "=": operator.eq, "!=": operator.ne, ">": operator.gt}


@pytest.fixture
def small(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "x.obo").write_text(OBO)
    return "x.obo"


@pytest.mark.parametrize(
    ("rules", "fact", "lines"),
    [
        (  # swapped arguments
            "p(C, P) :- class(C), is_a(P, C).",
            "p(arm, limb)",
            ['fails: is_a("X:1", "X:2")', 'there is: is_a(X:2 "arm", X:1 "limb")  [x.obo:10]'],
        ),
        (
            'p(C) :- label(C, "Arm").',
            "p(X:2)",
            ['fails: label("X:2", "Arm")', 'there is: label(X:2 "arm", "arm")  [x.obo:9]'],
        ),
        (
            "p(C) :- class(C), not q(C). q(P) :- is_a(_, P).",
            "p(limb)",
            ['fails: not q(X:1 "limb")', 'is_a(X:2 "arm", X:1 "limb")  [x.obo:10]'],
        ),
        (
            "p(C, N) :- class(C), N = #count { P : is_a(C, P) }.",
            "p(arm, 2)",
            ['holds: 1 = #count { P : is_a(X:2 "arm", P) }', "fails: 2 = 1"],
        ),
        (  # two levels down, from a fact with no constant
            "p(C) :- q(C). q(C) :- r(C, C). r(C, P) :- is_a(C, P).",
            "p(_)",
            ["fails: q(_)", "fails: r(X1, X1)", 'fails: X:2 "arm" = X:1 "limb"'],
        ),
        ("p(C) :- obsolete(C).", "p(arm)", ["there is no fact of this predicate at all"]),
        ("p(C, 1) :- class(C).", "p(arm, 2)", ["no rule's head fits it"]),
        ("p(1, 2). p(3, 4).", "p(1, 3)", ["there is: p(1, 2)"]),
        ("{ q(1) }. :- q(1). p :- q(1).", "p", ["the solver did not choose it  [<rules>:1]"]),
        (  # an input that rules add to
            'is_a("X:3", P) :- obsolete(P).',
            'is_a("X:3", limb)',
            ['there is: is_a(X:2 "arm", X:1 "limb")  [x.obo:10]', 'fails: obsolete("X:1")'],
        ),
        ("ancestor(C) :- obsolete(C). p(C) :- ancestor(C).", "p(arm)", ['fails: ancestor("X:2")']),
    ],
)
def test_an_authors_mistakes(small, rules, fact, lines):
    found = ontologic.why(small, fact, text=rules, engine="clingo")
    shown = [line.strip() for line in found.why_not.lines()]
    assert not found
    assert shown[0] == f"{fact} does not hold"
    assert [line for line in shown if line in lines] == lines, shown


def test_json_of_a_built_in_rule(cli, small):
    status, out, _ = cli("why", small, "ancestor(limb, arm)", "--format=json")
    answer = json.loads(out)
    assert (status, answer["holds"], answer["matches"], answer["proofs"]) == (1, False, 0, [])
    steps = answer["why_not"]
    rules = [steps[at] for at in steps[0]["premises"]]
    assert {rule["file"] for rule in rules} == {"rules/hierarchy/closure.lp"}
    assert {steps[rule["premises"][-1]]["fact"] for rule in rules} == {
        'is_a("X:1", "X:2")',
        'ancestor("X:1", _)',
    }


def test_a_failing_example_shows_the_miss_and_the_proof(cli, tmp_path):
    (tmp_path / "examples").mkdir()
    (tmp_path / "examples" / "root.obo").write_text("! expect: X:1\n" + OBO)
    header = "%! check: root\n%! severity: info\n%! message: {C} is a root\n"
    (tmp_path / "root.lp").write_text(header + "root(C) :- class(C), not is_a(_, C).\n")
    status, out, _ = cli("rules", "test", tmp_path / "root.lp", "--engine", "clingo")
    miss, proof = out.split("found but not expected: X:2")
    assert status == 1
    assert 'fails: not is_a(_, X:1 "limb")' in miss
    assert 'not is_a(_, X:2 "arm")' in proof


def random_rule(rng):
    def atom(names):
        name = rng.choice(sorted(ARITIES))
        return name, rng.choices([*names, *names, "_", "1"], k=ARITIES[name])

    def text(name, arguments):
        return f"{name}({', '.join(arguments)})"

    atoms = [atom("XYZ") for _ in range(rng.randint(1, 3))]
    bound = sorted({each for _, arguments in atoms for each in arguments} & set("XYZ")) or ["2"]
    body = [text(*each) for each in atoms]
    body += rng.sample(
        [
            f"not {text(*atom(bound))}",
            f"{rng.choice(bound)} {rng.choice(sorted(OPERATORS))} {rng.choice(bound)}",
            f"{rng.choice(bound)} = #count {{ L : b({rng.choice(bound)}, L) }}",
        ],
        rng.randint(0, 3),
    )
    rng.shuffle(body)
    return f"p({rng.choice(bound)}, {rng.choice(bound)}) :- {', '.join(body)}."


def is_true(literal, values, facts):
    def value(term):
        return term.value if isinstance(term, Constant) else values.get(term.name)

    def rows(atom):
        wanted = list(map(value, atom.arguments))
        found = facts[atom.predicate]
        return [r for r in found if all(w in (None, v) for w, v in zip(wanted, r, strict=True))]

    match literal:
        case Atom():
            return bool(rows(literal))
        case Negation(atom):
            return not rows(atom)
        case Comparison(sign, left, right):
            return OPERATORS[sign](value(left), value(right))
        case Assignment(variable, term):
            return value(variable) == value(term)
        case Aggregate(variable, _, (element,)):
            return value(variable) == len(rows(element.condition[0]))


def can_hold(head, goal, literals, facts):
    """Whether any values make the head match the goal, and the literals true."""
    pairs = zip(head.arguments, goal.arguments, strict=True)
    literals = [*literals, *(Comparison("=", a, b) for a, b in pairs if isinstance(b, Constant))]
    # `rows` lets the others, which are L and each `_`, match anything.
    names = sorted(n for n in variable_names(literals) if n.startswith((*"XYZ", "_V", "Result")))
    return any(
        all(is_true(each, dict(zip(names, row, strict=True)), facts) for each in literals)
        for row in product(range(len(DOMAIN) + 1), repeat=len(names))
    )


@pytest.mark.parametrize("engine", ENGINES)
def test_a_probe_gets_exactly_as_far_as_brute_force(engine):
    rng, misses = random.Random(engine), 0
    for _ in range(10 if engine == "clingo" else 1):
        facts = {
            name: {tuple(rng.choices(DOMAIN, k=arity)) for _ in range(3 * arity)}
            for name, arity in ARITIES.items()
        }
        text = "\n".join(random_rule(rng) for _ in range(8))
        rules = link(texts={"random.lp": text}, given=ARITIES).rules
        arguments = [*map(Constant, DOMAIN), None]
        goals = [
            Atom("p", tuple(rng.choice(arguments) or Variable(name) for name in "VW"))
            for _ in rules
        ]
        probes = [Probe(r, [goals[at]], f"probe{at}") for at, r in enumerate(rules)]
        added = [rule for probe in probes for rule in probe.rules]
        tables = evaluate(
            Program((), {}).with_rules(added),
            GivenFacts(facts | {probe.name: probe.rows for probe in probes}),
            [rule.head.predicate for rule in added],
            running_on(engine),
        )
        for probe, goal in zip(probes, goals, strict=True):
            head, miss = probe.rule.head, probe.miss(tables)
            assert (miss is not None) == can_hold(head, goal, [], facts)
            if miss:
                assert all(is_true(each, miss.values, facts) for each in miss.held)
                assert (not miss.rest) == can_hold(head, goal, probe.rule.body, facts)
            if miss and miss.rest:
                assert not can_hold(head, goal, [*miss.held, miss.rest[0]], facts)
                misses += 1
    assert misses
