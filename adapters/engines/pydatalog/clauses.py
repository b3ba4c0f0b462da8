"""The steps of a plan in pyDatalog's syntax."""

from collections.abc import Collection
from itertools import count

from ontologic.datalog.language.syntax import (
    Assignment,
    Atom,
    Comparison,
    Constant,
    Negation,
    Operation,
    Rule,
    Term,
    Variable,
)
from ontologic.datalog.language.traversal import is_anonymous

from ..translation.plan import Derive, Step

_GROUPS = {
    "count": "len_(Member)",
    "sum": "sum_(M0, for_each=({rest},))",
    "min": "min_(M0, order_by=M0)",
    "max": "max_(M0, order_by=M0)",
}


def literal(relation: str, terms: Collection[str]) -> str:
    return f"{relation}({', '.join(terms)})"


def columns(arity: int) -> list[str]:
    return [f"C{at}" for at in range(arity)]


class Clauses:
    """Writes steps as pyDatalog clauses.

    A step defines `found`, whose answers then become facts. So a negation or an aggregate reads
    only facts, and nothing is proved twice.
    """

    comment, terminator, recurses = "#", "", False
    preamble = (
        "Each group of clauses is loaded alone, `found` is asked, and its answers become facts.\n"
        "calculate(Operator, Operands, Result) is 32-bit arithmetic, resolved in Python."
    )
    lacking: Collection[str] = ()

    def statements(self, step: Step) -> list[str]:
        if not isinstance(step, Derive):
            return []
        heading = f"# New facts of {step.relation}"
        if step.known:
            heading += f", but for those of {' and '.join(step.known)}"
        if step.group:
            return [heading, *_group(step, step.group)]
        return [heading, *(text for rule in step.rules for text in _Clause(rule).texts())]


def _group(step: Derive, function: str) -> list[str]:
    (members,) = step.rules[0].body
    assert isinstance(members, Atom)
    keys = columns(step.arity - 1)
    rest = [f"M{at}" for at in range(len(members.arguments) - len(keys))]
    value = f"group[{', '.join(keys)}]"
    # Members are told apart only by the variables that the aggregate names.
    aggregate = _GROUPS[function].format(rest=", ".join(rest))
    body = literal(members.predicate, [*keys, *rest])
    if function == "count":
        body += f" & (Member == ({', '.join(rest)},))"
    finish = {
        "count": "(Result == Value - 1)",
        "sum": "calculate('wrap', (Value,), Result)",
    }.get(function, "(Result == Value)")
    return [
        f"({value} == {aggregate}) <= {body}",
        f"{literal('found', [*keys, 'Result'])} <= ({value} == Value) & {finish}",
    ]


class _Clause:
    def __init__(self, rule: Rule) -> None:
        self._rule, self._numbers = rule, count(1)
        self._body: list[str] = []

    def texts(self) -> list[str]:
        for each in self._rule.body:
            match each:
                case Atom():
                    self._body.append(self._atom(each))
                case Negation(atom):
                    self._body.append("~" + self._atom(atom))
                case Comparison(operator, left, right):
                    self._compare(left, "==" if operator == "=" else operator, right)
                case Assignment(variable, Variable() | Constant() | Operation() as term):
                    self._compare(variable, "==", term)
        head = literal("found", list(map(self._term, self._rule.head.arguments)))
        return [f"{head} <= {' & '.join(self._body)}" if self._body else f"+ {head}"]

    def _compare(self, left: Term, operator: str, right: Term) -> None:
        sides = self._term(left), self._term(right)
        if isinstance(left, Constant):  # Python itself would compare two constants
            self._body.append(f"({(name := self._fresh())} == {sides[0]})")
            sides = name, sides[1]
        self._body.append(f"({sides[0]} {operator} {sides[1]})")

    def _atom(self, atom: Atom) -> str:
        return literal(atom.predicate, list(map(self._term, atom.arguments)))

    def _term(self, term: Term) -> str:
        match term:
            case Variable(name):
                return f"Any{name}" if is_anonymous(name) else name
            case Constant(key):
                return str(key)
        operands, result = ", ".join(map(self._term, term.operands)), self._fresh()
        self._body.append(f"calculate({term.operator!r}, ({operands},), {result})")
        return result

    def _fresh(self) -> str:
        return f"N_{next(self._numbers)}"
