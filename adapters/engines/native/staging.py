"""Rewrites a program so that data is never compiled, and every output is a set."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Constant, Rule, Span, Variable
from ontologic.datalog.symbols import Value


class Staged(NamedTuple):
    """A program whose facts have been moved out of its rules."""

    program: Program
    written_facts: dict[str, list[list[Value]]]  # inputs that the rule files hold
    outputs: dict[str, str]  # the relation that holds each output


def staged(program: Program, outputs: Sequence[str]) -> Staged:
    def copy(source: str, target: str, arity: int, span: Span) -> Rule:
        row = tuple(Variable(f"Column{column}") for column in range(arity))
        return Rule(Atom(target, row), (Atom(source, row),), span)

    rules, facts = [], dict[str, list[list[Value]]]()
    for rule in program.rules:
        if rule.body:
            rules.append(rule)
            continue
        head, source = rule.head, f"{rule.head.predicate} as written"
        if source not in facts:
            rules.append(copy(source, head.predicate, len(head.arguments), rule.span))
        row = [each.value for each in head.arguments if isinstance(each, Constant)]
        facts.setdefault(source, []).append(row)
    names = {name: f"{name} as a set" if name in program.inputs else name for name in outputs}
    rules += [
        copy(old, new, program.arities[old], Span()) for old, new in names.items() if old != new
    ]
    return Staged(replace(program, rules=()).with_rules(rules), facts, names)
