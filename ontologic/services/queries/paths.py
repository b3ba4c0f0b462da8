"""Path expressions, such as `has_location/part_of+`, as Glushkov automata.

State 0 is the start, and each other state stands for one step of the expression, just taken.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ontologic.support.errors import UsageError

MOST_TOKENS = 200
_IS_A = {"is_a", "is-a", "is a", "isa", "rdfs:subclassof"}
_OPERATORS = {"∘": "/", "⁺": "+"} | {each: each for each in "/|+*?()"}
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|<[^>]*>|[^\s/|+*?()∘⁺'"<>]+|\S""")


class Move(NamedTuple):
    """A transition of the automaton, along one edge."""

    state: int
    role: str | None  # None for is-a
    next_state: int


@dataclass
class Automaton:
    """A nondeterministic automaton over edges, which starts in state 0."""

    moves: set[Move] = field(default_factory=set)
    finals: frozenset[int] = frozenset()


class _Subpath(NamedTuple):
    """A subexpression: the states that can start and end it, and whether it can be empty."""

    first: frozenset[int]
    last: frozenset[int]
    optional: bool


def parse_path(text: str, resolve_role: Callable[[str], str]) -> Automaton:
    """The automaton of a path. A step along a role may have is-a edges before and after it."""
    return _Parser(text, resolve_role).automaton()


class _Parser:
    """A recursive-descent parser that adds the automaton's moves as it goes."""

    def __init__(self, text: str, resolve_role: Callable[[str], str]) -> None:
        self.text, self.resolve_role = text, resolve_role
        self.tokens = list(_TOKEN.finditer(text))[::-1]
        self.roles: list[str | None] = [None]  # by state
        self.moves: set[Move] = set()

    def automaton(self) -> Automaton:
        if len(self.tokens) > MOST_TOKENS:
            raise UsageError(f"a path may have at most {MOST_TOKENS} roles and operators")
        whole = self._choice()
        if self.tokens:
            raise self._expected("/ or |")
        self._connect(frozenset({0}), whole.first)
        return Automaton(self.moves, whole.last | {0} if whole.optional else whole.last)

    def _choice(self) -> _Subpath:
        subpath = self._sequence()
        while self._take("|"):
            other = self._sequence()
            optional = subpath.optional or other.optional
            subpath = _Subpath(subpath.first | other.first, subpath.last | other.last, optional)
        return subpath

    def _sequence(self) -> _Subpath:
        subpath = self._repetition()
        while self._take("/"):
            subpath = self._followed(subpath, self._repetition())
        return subpath

    def _repetition(self) -> _Subpath:
        subpath = self._primary()
        while operator := self._take("+", "*", "?"):
            subpath = self._repeated(subpath, operator)
        return subpath

    def _primary(self) -> _Subpath:
        if self._take("("):
            subpath = self._choice()
            if not self._take(")"):
                raise self._expected("/, | or )")
            return subpath
        if not self.tokens or self.tokens[-1][0] in (*_OPERATORS, *"'\"<>"):
            raise self._expected("a role")
        word = self.tokens.pop()[0]
        word = word[1:-1] if word[0] in "'\"" else word
        if word.lower() in _IS_A:
            return self._step(None)
        before, after = (self._repeated(self._step(None), "*") for _ in range(2))
        return self._followed(self._followed(before, self._step(self.resolve_role(word))), after)

    def _step(self, role: str | None) -> _Subpath:
        self.roles.append(role)
        state = frozenset({len(self.roles) - 1})
        return _Subpath(state, state, False)

    def _followed(self, left: _Subpath, right: _Subpath) -> _Subpath:
        self._connect(left.last, right.first)
        return _Subpath(
            left.first | right.first if left.optional else left.first,
            left.last | right.last if right.optional else right.last,
            left.optional and right.optional,
        )

    def _repeated(self, subpath: _Subpath, operator: str) -> _Subpath:
        if operator != "?":
            self._connect(subpath.last, subpath.first)
        return subpath._replace(optional=subpath.optional or operator != "+")

    def _connect(self, states: frozenset[int], steps: frozenset[int]) -> None:
        self.moves.update(Move(state, self.roles[step], step) for state in states for step in steps)

    def _take(self, *operators: str) -> str | None:
        if self.tokens and _OPERATORS.get(self.tokens[-1][0]) in operators:
            return _OPERATORS[self.tokens.pop()[0]]
        return None

    def _expected(self, what: str) -> UsageError:
        if not self.tokens:
            return UsageError(f"the path {self.text!r} ends where {what} should follow")
        token = self.tokens[-1]
        return UsageError(
            f"the path {self.text!r} has {token[0]!r} at column {token.start() + 1}, where {what}"
            " should be; put a label with spaces in quotes, and an IRI in <>"
        )
