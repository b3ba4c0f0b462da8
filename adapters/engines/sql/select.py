"""One rule as a SELECT. A relation is a table of keys with the columns c0, c1, …"""

from collections.abc import Iterator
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

from ..translation.arithmetic import LARGEST, MODULUS, SMALLEST, is_number

LACKING = frozenset({"**"})
_UNARY = {"-": "-({0})", "~": "-1 - {0}", "abs": "ABS({0})"}
_BINARY = {
    "+": "{0} + {1}",
    "-": "{0} - {1}",
    "*": "{0} * {1}",
    "/": "{0} {divide} NULLIF({1}, 0)",
    "\\": "{0} % NULLIF({1}, 0)",
    "&": "{0} & {1}",
    "?": "{0} | {1}",
    "^": "({0} | {1}) - ({0} & {1})",
}
_GROUPS = {"count": "COUNT(*) - 1", "min": "MIN({0})", "max": "MAX({0})"}


def wrapped(number: str) -> str:
    """The low 32 bits, signed."""
    return f"(((({number}) + {-SMALLEST}) & {MODULUS - 1}) - {-SMALLEST})"


def select_groups(rule: Rule, function: str) -> str:
    (members,) = rule.body
    assert isinstance(members, Atom)
    *keys, first = (f"c{at}" for at in range(len(rule.head.arguments)))
    value = _GROUPS.get(function, wrapped("CAST(SUM({0}) AS BIGINT)")).format(first)
    listed = ", ".join(keys)
    return f"SELECT {listed}, {value} AS {first} FROM {members.predicate} GROUP BY {listed}"


class Select:
    """One rule as a SELECT statement.

    Undefined arithmetic gives NULL, which fails every test.
    """

    def __init__(self, rule: Rule, join: str, divide: str) -> None:
        self._rule, self._join, self._divide = rule, join, divide
        self._aliases = (f"t{number}" for number in count())
        self._values: dict[str, str] = {}
        self._numbers: set[str] = set()

    def text(self) -> str:
        tables, tests = [], list[str]()
        for literal in self._rule.body:
            match literal:
                case Atom(predicate):
                    tables.append(f"{predicate} AS {(alias := next(self._aliases))}")
                    tests += self._matches(literal, alias)
                case Negation(atom):
                    alias = next(self._aliases)
                    where = " AND ".join(self._matches(atom, alias)) or "1 = 1"
                    query = f"SELECT 1 FROM {atom.predicate} AS {alias} WHERE {where}"
                    tests.append(f"NOT EXISTS ({query})")
                case Comparison(operator, left, right):
                    tests.append(f"{self._term(left)} {operator} {self._term(right)}")
                case Assignment(Variable(name), Variable() | Constant() | Operation() as term):
                    self._values[name] = self._term(term)
                    if isinstance(term, Operation):
                        self._numbers.add(name)
                        tests.append(f"{self._values[name]} IS NOT NULL")
        head = [f"{self._wide(term)} AS c{at}" for at, term in enumerate(self._rule.head.arguments)]
        lines = [f"SELECT {', '.join(head)}"]
        if tables:
            lines.append(f"FROM {self._join.join(tables)}")
        if tests:
            lines.append("WHERE " + "\n  AND ".join(tests))
        return "\n".join(lines)

    def _matches(self, atom: Atom, alias: str) -> Iterator[str]:
        for at, argument in enumerate(atom.arguments):
            if isinstance(argument, Variable) and argument.name not in self._values:
                self._values[argument.name] = f"{alias}.c{at}"
            else:
                yield f"{alias}.c{at} = {self._term(argument)}"

    def _term(self, term: Term) -> str:
        match term:
            case Variable(name):
                return self._values[name]
            case Constant(key):
                return str(key)
        form = (_UNARY if len(term.operands) == 1 else _BINARY)[term.operator]
        return wrapped(form.format(*map(self._number, term.operands), divide=self._divide))

    def _wide(self, term: Term) -> str:
        """A bare literal would be an INTEGER, which overflows or fails to match in a UNION."""
        text = self._term(term)
        return f"CAST({text} AS BIGINT)" if text.lstrip("-").isdigit() else text

    def _number(self, term: Term) -> str:
        text = self._wide(term)
        match term:
            case Variable(name) if name not in self._numbers:
                return f"CASE WHEN {text} BETWEEN {SMALLEST} AND {LARGEST} THEN {text} END"
            case Constant(key) if not is_number(key):
                return "CAST(NULL AS BIGINT)"
        return text
