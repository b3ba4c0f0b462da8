"""Parses a file of plain Datalog without clingo, whose syntax tree is slow to walk from Python.

It gives exactly what parse.py gives. It leaves to that every mistake and every rarer construct.
"""

import re
from bisect import bisect
from collections.abc import Callable
from itertools import accumulate
from typing import TypeVar

from ontologic.datalog.language.rule_file import RuleFile
from ontologic.datalog.language.safety import UnsafeVariable, safely_ordered
from ontologic.datalog.language.source_text import SourceText
from ontologic.datalog.language.syntax import (
    Aggregate,
    Argument,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Element,
    Header,
    Interval,
    Literal,
    Negation,
    Operation,
    Rule,
    Span,
    Term,
    Variable,
)
from ontologic.datalog.language.traversal import calls_in
from ontologic.datalog.symbols import Name, Value

_TOKEN = re.compile(
    r'(?:\s+|%(?!\*).*)*+("(?:[^"\\\n]|\\["\\n])*"|#sum\+|#?\w+|:-|\.\.|[<>!]=|\S|\Z)'
)
_MIRRORED = {"=": "=", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}
_AGGREGATES = "#count", "#sum", "#sum+", "#min", "#max"
_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "\\": 2}
_LARGEST_POOL = 32
Part = TypeVar("Part")


class _NotPlain(Exception):
    pass


def parse_plain(file: str, text: str) -> RuleFile | None:
    """The rules of one file in normal form, or None if it takes clingo to read them."""
    source = SourceText(file, text)
    source.screen()
    try:
        return _Parser(source).file()
    except (_NotPlain, UnsafeVariable):
        return None


def _require(condition: object) -> None:
    if not condition:
        raise _NotPlain


class _Parser:
    def __init__(self, source: SourceText) -> None:
        self.source, found = source, list(_TOKEN.finditer(source.text))
        self.tokens = [each[1] for each in found] + [""]
        self.offsets = [each.start(1) for each in found]
        self.line_starts = [0, *accumulate(len(line) + 1 for line in source.lines)]
        self.position = self.variables_made = self.alternative = 0
        self.pool = 0, 1  # where the statement's only pool starts, and its size
        _require("_V" not in source.text)  # the names of the variables that we make

    def file(self) -> RuleFile:
        rules, headers, declared = list[Rule](), list[Header](), list[Atom]()
        constants, entries = dict[str, Value](), list(self.source.header_entries())
        while self.tokens[start := self.position]:
            if self._skip("#const"):
                name = self._name()
                constants[name] = self._definition()
            elif self._skip("#defined"):
                name = self._name()
                _require(self._skip("/") and re.fullmatch(r"\d", arity := self._next()))
                _require(self._skip("."))
                declared.append(Atom(name, (Constant(0),) * int(arity), self._span_from(start)))
            else:
                line = self._span(start, 1).line
                above = tuple(entries[: bisect(entries, line - 1, key=lambda each: each[2].line)])
                del entries[: len(above)]
                rules += self._rules({key: value for key, value, _ in above})
                if above:
                    names = (getattr(each, "name", "_") for each in rules[-1].head.arguments)
                    written = tuple("" if name[0] == "_" else name for name in names)
                    headers.append(Header(above, rules[-1].head.predicate, written))
        _require(not entries)
        calls = tuple(call for rule in rules for call in calls_in(rule))
        return RuleFile(
            tuple(rules), (), tuple(headers), tuple(constants.items()), tuple(declared), calls
        )

    def _next(self) -> str:
        _require(token := self.tokens[self.position])
        self.position += 1
        return token

    def _skip(self, token: str) -> bool:
        if found := self.tokens[self.position] == token:
            self.position += 1
        return found

    def _name(self) -> str:
        _require((name := self._next())[0].islower() and name != "not")
        return name

    def _several(self, part: Callable[[], Part], separator: str = ",") -> tuple[Part, ...]:
        parts = [part()]
        while self._skip(separator):
            parts.append(part())
        return tuple(parts)

    def _span(self, position: int, width: int) -> Span:
        line = bisect(self.line_starts, offset := self.offsets[position])
        text, before = self.source.lines[line - 1], offset - self.line_starts[line - 1]
        return Span(self.source.file, line, before + 1, min(width, len(text) - before), text)

    def _span_from(self, start: int) -> Span:
        return self._span(start, self.offsets[self.position - 1] + 1 - self.offsets[start])

    def _definition(self) -> Value:
        match self._skip("=") and self._simple([]):
            case Constant(int(value) | str(value)) if self._skip("."):
                return value
        raise _NotPlain

    def _rules(self, titles: dict[str, str]) -> list[Rule]:
        """A statement is read once for each alternative of its pool."""
        start, rules, self.alternative, self.pool = self.position, list[Rule](), 0, (0, 1)
        while self.alternative < self.pool[1]:
            self.position = start
            rules.append(self._rule(titles))
            self.alternative += 1
        return rules

    def _pooled(self, part: Callable[[], Part]) -> Part:
        """The current alternative of what stands in parentheses."""
        start, made, parts = self.position, self.variables_made, self._several(part, ";")
        _require(self._skip(")"))
        if len(parts) == 1:
            return parts[0]
        _require(self.pool[0] in (0, start) and self.variables_made == made)
        _require(len(parts) <= _LARGEST_POOL)
        self.pool = start, len(parts)
        return parts[self.alternative]

    def _rule(self, titles: dict[str, str]) -> Rule:
        """The head is read again at the end, since what it computes follows the body."""
        start, body = self.position, list[Literal]()
        self._atom([])
        self.variables_made = 0
        if self._skip(":-"):
            self._several(lambda: self._literal(body, in_aggregate=False))
        _require(self._skip("."))
        span, end, self.position = self._span_from(start), self.position, start
        head, self.position = self._atom(body), end
        name, reading = titles.get("rule", ""), titles.get("reading", "")
        return safely_ordered(Rule(head, tuple(body), span, name, reading))

    def _literal(self, body: list[Literal], in_aggregate: bool) -> None:
        if self._skip("not"):
            body.append(Negation(self._atom(body)))
        elif self.tokens[self.position][:1].islower():
            body.append(self._atom(body))
        elif self.tokens[self.position] in _AGGREGATES and not in_aggregate:
            function, elements = self._elements()
            operator, made = _MIRRORED[self._comparison()], self.variables_made
            self._guarded(self._term(body), operator, function, elements, body)
            _require(self.variables_made == made + 1)
        else:
            made, left, operator = self.variables_made, self._term(body), self._comparison()
            if self.tokens[self.position] in _AGGREGATES:
                _require(self.variables_made == made and not in_aggregate)
                self._guarded(left, operator, *self._elements(), body)
            else:
                body.append(Comparison(operator, left, self._term(body)))

    def _comparison(self) -> str:
        _require((operator := self._next()) in _MIRRORED)
        return operator

    def _elements(self) -> tuple[str, tuple[Element, ...]]:
        def element() -> Element:
            """Like a head, its terms are read again after its condition."""
            start, made, condition = self.position, self.variables_made, list[Literal]()
            self._several(lambda: self._argument([]))
            self.variables_made = made
            _require(self._skip(":"))
            self._several(lambda: self._literal(condition, in_aggregate=True))
            end, self.position = self.position, start
            terms, self.position = self._several(lambda: self._argument(condition)), end
            return Element(terms, tuple(condition))

        function, pool = self._next()[1:], self.pool
        _require(self._skip("{") and (elements := self._several(element, ";")) and self._skip("}"))
        _require(self.pool == pool)
        return function, elements

    def _guarded(
        self,
        guard: Term,
        operator: str,
        function: str,
        elements: tuple[Element, ...],
        body: list[Literal],
    ) -> None:
        result = self._fresh("_V")
        if operator == "=" and isinstance(guard, Variable):
            body.append(Aggregate(guard, function, elements))
        else:
            body += Aggregate(result, function, elements), Comparison(operator, guard, result)

    def _atom(self, body: list[Literal]) -> Atom:
        start, name = self.position, self._name()
        return Atom(name, self._arguments(body), self._span(start, len(name)))

    def _arguments(self, body: list[Literal]) -> tuple[Argument, ...]:
        if not self._skip("("):
            return ()
        return self._pooled(lambda: self._several(lambda: self._argument(body)))

    def _argument(self, body: list[Literal]) -> Argument:
        term = self._term(body)
        return self._assigned(term, body) if isinstance(term, Operation) else term

    def _term(self, body: list[Literal], above: int = 0) -> Term:
        left = self._simple(body)
        while (precedence := _PRECEDENCE.get(self.tokens[self.position], 0)) > above:
            left = Operation(self._next(), (left, self._term(body, precedence)))
        if not above and not isinstance(left, Operation) and self._skip(".."):
            high = self._simple(body)
            if isinstance(high, Operation) or self.tokens[self.position] in _PRECEDENCE:
                raise _NotPlain
            return self._assigned(Interval(left, high), body)
        return left

    def _simple(self, body: list[Literal]) -> Term:
        start, token = self.position, self._next()
        if token[0].isupper() or token == "_":
            name = self._fresh("_").name if token == "_" else token
            return Variable(name, self._span(start, len(token)))
        if token[0] == '"' and len(token) > 1:
            return Constant(re.sub(r"\\(.)", lambda m: m[1].replace("n", "\n"), token[1:-1]))
        if token.isdigit() and (token == "0" or token[0] != "0"):
            return Constant(int(token))
        if token == "-" and self.tokens[self.position].isdigit():
            number = self._simple(body)
            assert isinstance(number, Constant) and isinstance(number.value, int)
            return Constant(-number.value)
        if token == "-" and self.tokens[self.position][:1].isupper():
            return Operation("-", (self._simple(body),))
        if token == "(":
            return self._pooled(lambda: self._term(body))
        if token == "@":
            name = self._name()
            call = Call(name, self._arguments(body), self._span(start, len(name) + 1))
            return self._assigned(call, body)
        self.position = start
        return Constant(Name(self._name()))

    def _assigned(self, value: Operation | Call | Interval, body: list[Literal]) -> Variable:
        body.append(Assignment(variable := self._fresh("_V"), value))
        return variable

    def _fresh(self, prefix: str) -> Variable:
        self.variables_made += 1
        return Variable(f"{prefix}{self.variables_made}")
