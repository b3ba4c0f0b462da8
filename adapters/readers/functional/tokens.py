"""The tokens of functional syntax, a line at a time."""

import re
from collections.abc import Iterable
from typing import Self

from ontologic.ontology.owl.spelling import STRING_BODY, shown
from ontologic.support.errors import InputError

_TOKEN = re.compile(
    rf'[^\s()<"=^#][^\s()<"=^]*+|[()=]|<[^<>\s]*+>|"{STRING_BODY}"|\^\^|#.*|".*|\S', re.DOTALL
)
_REST_OF_STRING = re.compile(STRING_BODY + '"', re.DOTALL)


class Tokens:
    """A stream of tokens, over rows that each have a line's number and its text.

    While nothing is `pending`, a caller may take whole rows from `rows` itself.
    """

    def __init__(self, rows: Iterable[tuple[int, str]]) -> None:
        self.rows = iter(rows)
        self.row = 0  # the number of the last row that was taken
        self.pending: list[str] = []  # the rest of the line, last token first
        self._earlier: list[tuple[int, int]] = []  # tokens after a multi-line string, its line

    @classmethod
    def of_text(cls, text: str) -> Self:
        """The tokens of a string."""
        return cls(enumerate(text.split("\n"), 1))

    @property
    def line(self) -> int:
        """The line of the last token taken."""
        while self._earlier and len(self.pending) < self._earlier[-1][0]:
            self._earlier.pop()
        return self._earlier[-1][1] if self._earlier else self.row

    def peek(self) -> str:
        """The next token, or "" at the end."""
        while not self.pending:
            row = next(self.rows, None)
            if row is None:
                return ""
            self.start_line(*row)
        return self.pending[-1]

    def take(self) -> str:
        """Takes the next token, or "" at the end."""
        return self.pending.pop() if self.pending or self.peek() else ""

    def expect(self, wanted: str) -> None:
        """Takes the next token, which must be this one."""
        token = self.take()
        if token != wanted:
            raise InputError(f"expected {wanted!r}, found {shown(token)}")

    def start_line(self, number: int, line: str) -> None:
        """Makes a line's tokens pending, reading on if it ends inside a string."""
        self.row = number
        self._earlier.clear()
        tokens = _TOKEN.findall(line)
        ends = []
        while tokens and tokens[-1][0] == '"' and not _REST_OF_STRING.fullmatch(tokens[-1], 1):
            ends.append((len(tokens), self.row))
            tokens += self._finish_string(tokens.pop())
        if tokens and tokens[-1][0] == "#":
            tokens.pop()
        self.pending[:] = reversed(tokens)
        self._earlier += [(len(tokens) - end, line) for end, line in reversed(ends)]

    def _finish_string(self, start: str) -> list[str]:
        """A string that spans lines, and the tokens after it on its last line."""
        parts = [start]
        for number, line in self.rows:
            end = _REST_OF_STRING.match(line)
            if end:
                self.row = number
                return ["\n".join([*parts, end[0]]), *_TOKEN.findall(line, end.end())]
            parts.append(line)
        raise InputError("a string is never closed")
