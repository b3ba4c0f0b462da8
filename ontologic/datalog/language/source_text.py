"""The text of a rule file: positions in it, its header comments, and what clingo must not see."""

import re
from collections.abc import Iterator

from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.syntax import Span

MAX_NESTING = 100
MAX_OPERATORS = 200
_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|%\*.*?\*%|%[^\n]*', re.DOTALL)
_REFUSED = {
    r"#include\b": "#include is not supported; pass each file or folder with --rules",
    r"#script\b": "#script is not supported; register a Python function and call it as @name",
    r"[^\t\n -~]": "this character can stand only in a string or a comment",
}
_HEADER_LINE = re.compile(r"\s*%!(?: ?([\w-]+):|\s\s+(?=\S))\s*(.*?)\s*")


class SourceText:
    """A rule file's name and text, from which spans and headers are taken."""

    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        self.lines = self.text.split("\n")

    def span(self, line: int, first_byte: int, end_byte: int | None) -> Span:
        """From clingo's positions, which count bytes from 1."""
        if line > len(self.lines) or not self.lines[line - 1].strip():
            written = [n for n, text in enumerate(self.lines[:line], 1) if text.strip()] or [1]
            last = self.lines[written[-1] - 1]
            return Span(self.file, written[-1], len(last) + 1, 1, last)
        source = self.lines[line - 1]
        raw = source.encode()
        before = raw[: first_byte - 1].decode(errors="ignore")
        inside = raw[first_byte - 1 : end_byte and end_byte - 1].decode(errors="ignore")
        return Span(self.file, line, len(before) + 1, len(inside), source)

    def _span_at(self, offset: int, width: int) -> Span:
        line = self.text.count("\n", 0, offset) + 1
        column = offset - self.text.rfind("\n", 0, offset)
        return Span(self.file, line, column, width, self.lines[line - 1])

    def screen(self) -> None:
        """Refuse what would make clingo's parser read files, run code, wrap or overflow."""
        if "\0" in self.text:
            raise rule_error(self._span_at(self.text.index("\0"), 1), "a NUL character")
        code = _STRING_OR_COMMENT.sub(lambda found: " " * len(found[0]), self.text)
        for pattern, message in _REFUSED.items():
            if found := re.search(pattern, code):
                raise rule_error(self._span_at(found.start(), len(found[0])), message)
        depth = operators = 0
        for found in re.finditer(r"(?<![\w'])\d{10,}|\.\.|[-+*/\\&?^~|().,;]", code):
            token, message = found[0], ""
            depth += (token == "(") - (token == ")")
            if token.isdigit():
                if len(token) > 10 or int(token) >= 2**31:
                    message = "numbers have 32 bits; write an identifier as a string, in quotes"
            elif token == "." or (token in ",;" and depth <= 1):
                operators = 0
            elif token not in "(),;":
                operators += 1
            if depth > MAX_NESTING or operators > MAX_OPERATORS:
                message = f"a term is limited to {MAX_NESTING} levels and {MAX_OPERATORS} operators"
            if message:
                raise rule_error(self._span_at(found.start(), len(token)), message)

    def header_entries(self) -> Iterator[tuple[str, str, Span]]:
        """Each `%! key: value`. A line with `%!` and two or more spaces continues the value."""
        entry = None
        for number, line in enumerate(self.lines, 1):
            if not line.lstrip().startswith("%!"):
                continue
            span = Span(self.file, number, line.index("%") + 1, len(line.strip()), line)
            found = _HEADER_LINE.fullmatch(line)
            if found and found[1]:
                if entry:
                    yield entry
                entry = found[1].lower(), found[2], span
            elif found and entry:
                entry = entry[0], f"{entry[1]} {found[2]}".strip(), entry[2]
            elif line.strip() != "%!":
                raise rule_error(span, "a header line reads `%! key: value`")
        if entry:
            yield entry
