"""Subsumption between class expressions, which the ontology need not name."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import (
    INCOMPLETE,
    caveat,
    incompleteness_warning,
    unread_logic_warning,
)
from ontologic.facts.el.normalise import normalise
from ontologic.facts.stated_view import conjuncts
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology import sctid
from ontologic.ontology.model import NOTHING, Expression, Ontology
from ontologic.ontology.owl.manchester_expression import parse_expression
from ontologic.ontology.owl.questions import as_inclusion, parse_question, sides
from ontologic.support.errors import UsageError

UNDER_COLUMNS = ("term", "how")


@dataclass(frozen=True)
class Subsumption:
    """The outcome of testing whether `super` subsumes `sub`. It is true if that is `entailed`."""

    ontology: Ontology = field(repr=False)
    super: Expression
    sub: Expression
    entailed: bool
    converse: bool  # `sub` subsumes `super`
    sub_unsatisfiable: bool
    consistent: bool
    complete: bool  # whether a "no" is certain
    caveat: str = ""  # why it is not

    def __bool__(self) -> bool:
        return self.entailed

    @property
    def outcome(self) -> str:
        """How `super` stands to `sub`: equivalent, subsumes, subsumed-by or not-subsumed."""
        if self.entailed:
            return "equivalent" if self.converse else "subsumes"
        return "subsumed-by" if self.converse else "not-subsumed"


class _Normalised(NamedTuple):
    """The normal form of an ontology and some questions, with the two nodes of each question."""

    facts: Facts
    questions: list[tuple[Value, Value]]
    caveat: str


def subsumes(knowledge: KnowledgeBase, general: str, specific: str) -> Subsumption:
    """Tests two terms or Manchester expressions against each other, in both directions."""
    ontology = knowledge.ontology
    with knowledge.monitor.phase("load"):
        question = parse_question(ontology, specific, general)
        lower, upper = as_inclusion(question)
        asked = _normalised(knowledge, [(lower, upper), (upper, lower), (lower, NOTHING)])
    goals = [(sub,) for sub, _ in asked.questions]
    tables = _run(knowledge, asked, goals, ["el_entailed", "el_inconsistent"])
    entailed = set(tables["el_entailed"])
    forwards, backwards, empty = (question in entailed for question in asked.questions)
    consistent = not len(tables["el_inconsistent"])
    lower, upper = sides(question)
    outcome = forwards, backwards, empty, consistent
    return Subsumption(ontology, upper, lower, *outcome, not asked.caveat, asked.caveat)


def under(knowledge: KnowledgeBase, text: str, related: bool = False) -> tuple[Table, str]:
    """The terms that an expression in Manchester syntax subsumes, each with how; and the caveat."""
    with knowledge.monitor.phase("load"):
        expression = parse_expression(text, knowledge.ontology)
        asked = _normalised(knowledge, [(expression, expression)])
        goals = [asked.questions[0][:1], *asked.facts.table("el_class")]
    wanted = "el_under_or_like" if related else "el_under"
    tables = _run(knowledge, asked, goals, [wanted, "el_inconsistent"])
    if len(tables["el_inconsistent"]):
        raise UsageError("the ontology is inconsistent, so every term is under every expression")
    if not len(tables[wanted]):
        _hint_at_groups(knowledge, expression)
    return tables[wanted].sorted(), asked.caveat


def _hint_at_groups(knowledge: KnowledgeBase, expression: Expression) -> None:
    """SNOMED CT nests most attributes in a role group, where a plain restriction misses them."""
    restrictions = (part for part in conjuncts(expression) if not isinstance(part, str))
    asked = {part[1] for part in restrictions}
    if asked and any(document.format == "rf2" for document in knowledge.ontology.documents):
        grouped = knowledge.run(["grouped_attribute"])["grouped_attribute"].column(0)
        for name in sorted(asked.intersection(grouped)):
            number = name.removeprefix(sctid.term(""))
            knowledge.monitor.warn(
                f"{knowledge.ontology.terms.describe(name)} stands in role groups here: write"
                f" `{sctid.ROLE_GROUP} some ({number} some …)`, or use --ecl with `{number} = << …`"
            )


def _normalised(
    knowledge: KnowledgeBase, questions: Sequence[tuple[Expression, Expression]]
) -> _Normalised:
    ontology, facts = knowledge.ontology, knowledge.facts
    warnings = [unread_logic_warning(ontology)]
    if all(isinstance(side, str) for question in questions for side in question):
        # Names need no new facts, so those in the cache serve.
        nodes: list[tuple[Value, Value]] = [(str(sub), str(sup)) for sub, sup in questions]
    else:
        form = normalise(
            ontology.axioms.items,
            questions=questions,
            declared=ontology.declared,
            symbols=facts.symbols,
            logic=ontology.logic,
        )
        facts, nodes = GivenFacts(form.tables, facts), form.questions
        if kinds := ", ".join(sorted(form.question_limits)):
            warnings.append(f"{INCOMPLETE}: the expression has {kinds}")
    for warning in filter(None, warnings):
        knowledge.monitor.warn(warning)
    return _Normalised(facts, nodes, caveat(ontology, *warnings, incompleteness_warning(facts)))


def _run(
    knowledge: KnowledgeBase,
    asked: _Normalised,
    goals: Sequence[Sequence[Value]],
    outputs: list[str],
) -> dict[str, Table]:
    facts = GivenFacts({"el_goal": goals, "el_question": asked.questions}, asked.facts)
    return knowledge.evaluate(knowledge.link(outputs), outputs, facts)
