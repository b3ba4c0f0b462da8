"""Finds the parts of a program that are beyond stratified Datalog."""

from collections.abc import Iterator
from typing import NamedTuple

from ontologic.datalog.language.diagnostics import rule_error, unsupported
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Rule
from ontologic.datalog.language.traversal import body_atoms


class Knot(NamedTuple):
    """An atom that is negated or aggregated inside its own recursion."""

    rule: Rule
    atom: Atom
    through: str


def knots(program: Program) -> Iterator[Knot]:
    for stratum in program.strata:
        for rule in stratum.rules if stratum.recursive else ():
            for atom, how in body_atoms(rule.body):
                if how != "positive" and atom.predicate in stratum.predicates:
                    yield Knot(rule, atom, how)


def refuse_negation_through_recursion(program: Program) -> None:
    """Raises RuleError for a predicate that depends on its own negation.

    It is nearly always a slip, unless its file makes choices too.
    """
    deliberate = {statement.span.file for statement in program.solver_rules}
    written = {inner: name for name, inner in program.own_names.items()}
    for rule, atom, through in knots(program):
        if through == "negation" and rule.span.file not in deliberate:
            head, negated = (written.get(a.predicate, a.predicate) for a in (rule.head, atom))
            loop = "itself" if head == negated else f"{negated}, which depends on {head}"
            raise rule_error(
                atom.span,
                f"negation through recursion: {head} negates {loop}; "
                "if you mean answer sets, use --engine clingo",
            )


def require_stratified(program: Program, engine: str) -> None:
    for statement in program.solver_rules:
        raise unsupported(engine, statement, f"{statement.reason}; clingo can")
    for knot in knots(program):
        raise unsupported(engine, knot.rule, f"it has {knot.through} through recursion; clingo can")


def solver_predicates(program: Program) -> set[str]:
    """The predicates that need an answer-set solver, and all that depend on them."""
    found = {atom.predicate for statement in program.solver_rules for atom in statement.defines}
    found |= {knot.rule.head.predicate for knot in knots(program)}
    for stratum in program.strata:
        names = stratum.predicates
        if any(found.intersection([name, *program.dependencies[name]]) for name in names):
            found.update(names)
    return found
