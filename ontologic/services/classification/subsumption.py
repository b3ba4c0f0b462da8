"""Questions about class expressions that the ontology need not name."""

from collections.abc import Sequence
from typing import NamedTuple

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import all_logic_was_read, incompleteness_warning
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.rules import link
from ontologic.ontology.model import NOTHING, Expression, Ontology
from ontologic.ontology.owl.manchester_expression import parse_expression
from ontologic.support.errors import UsageError

UNDER_COLUMNS = ("term", "how")


class Comparison(NamedTuple):
    """How a general expression stands to a specific one."""

    general: Expression
    specific: Expression
    subsumes: bool
    subsumed_by: bool
    specific_unsatisfiable: bool
    consistent: bool
    complete: bool  # whether a "no" is certain


class _Asked(NamedTuple):
    facts: Facts
    questions: list[tuple[Value, Value]]
    complete: bool


def compare(ontology: Ontology, general: str, specific: str, running: RunOptions) -> Comparison:
    """Test two expressions in Manchester syntax against each other, in both directions."""
    with running.monitor.phase("load"):
        upper, lower = parse_expression(general, ontology), parse_expression(specific, ontology)
        asked = _ask(ontology, [(lower, upper), (upper, lower), (lower, NOTHING)], running)
    goals = [(sub,) for sub, _ in asked.questions]
    tables = _run(asked, goals, ["el_entailed", "el_inconsistent"], running)
    entailed = set(tables["el_entailed"])
    forwards, backwards, empty = (question in entailed for question in asked.questions)
    consistent = not len(tables["el_inconsistent"])
    return Comparison(upper, lower, forwards, backwards, empty, consistent, asked.complete)


def under(ontology: Ontology, text: str, running: RunOptions, related: bool = False) -> Table:
    """The terms that an expression in Manchester syntax subsumes, with how each is under it."""
    with running.monitor.phase("load"):
        expression = parse_expression(text, ontology)
        asked = _ask(ontology, [(expression, expression)], running)
        goals = [asked.questions[0][:1], *asked.facts.table("el_class")]
    wanted = "el_under_or_like" if related else "el_under"
    tables = _run(asked, goals, [wanted, "el_inconsistent"], running)
    if len(tables["el_inconsistent"]):
        raise UsageError("the ontology is inconsistent, so every term is under every expression")
    return tables[wanted].sorted()


def _ask(
    ontology: Ontology, questions: Sequence[tuple[Expression, Expression]], running: RunOptions
) -> _Asked:
    """Questions about names need no new facts, so they can use those in the cache."""
    facts: Facts = ontology.facts
    limits: set[str] = set()
    if all(isinstance(side, str) for question in questions for side in question):
        nodes: list[tuple[Value, Value]] = [(str(sub), str(sup)) for sub, sup in questions]
    else:
        form = normalise(
            ontology.axioms.items,
            questions=questions,
            declared=ontology.declared,
            symbols=facts.symbols,
        )
        facts, nodes, limits = GivenFacts(form.tables, facts), form.questions, form.question_limits
    warning = incompleteness_warning(facts)
    if warning:
        running.monitor.warn(warning)
    if limits:
        kinds = ", ".join(sorted(limits))
        running.monitor.warn(f"the result may be incomplete: the expression has {kinds}")
    return _Asked(facts, nodes, not warning and not limits and all_logic_was_read(ontology))


def _run(
    asked: _Asked, goals: Sequence[Sequence[Value]], outputs: list[str], running: RunOptions
) -> dict[str, Table]:
    with running.monitor.phase("compile"):
        program = link(outputs)
    facts = GivenFacts({"el_goal": goals, "el_question": asked.questions}, asked.facts)
    return evaluate(program, facts, outputs, running)
