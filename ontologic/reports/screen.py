"""Lines that fit a terminal, in its colours. In a pipe or a file they stay whole and plain."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import TextIO

from ontologic.support.text import printable, text_width

_STYLES = {"error": "1;31", "warning": "1;33", "info": "1;36", "added": "32", "removed": "31"}
_STYLES |= {"strong": "1", "faint": "2"}
_USUAL_WIDTH = 80
# Chinese and Japanese have no spaces, and may break between any two characters.
_IDEOGRAPHS = "\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff"
_WORD = rf" *[^ ]+?(?= |$|(?<=[{_IDEOGRAPHS}])(?=[{_IDEOGRAPHS}]))"  # too slow to compile at import


@dataclass(frozen=True)
class Screen:
    """Where text is shown. Only a terminal has a width."""

    width: int | None = None
    coloured: bool = False

    @classmethod
    def of(cls, stream: TextIO) -> "Screen":
        """The screen behind a stream, as COLUMNS, NO_COLOR and TERM qualify it."""
        if not stream.isatty():
            return cls()
        columns = os.environ.get("COLUMNS", "")
        width = int(columns) if columns.isdecimal() else 0
        with suppress(OSError):
            width = width or os.get_terminal_size(stream.fileno()).columns
        is_plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
        return cls(width or _USUAL_WIDTH, coloured=not is_plain)

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self.coloured and style else text

    def lines(self, text: str, indent: int = 0, place: str = "", style: str = "") -> Iterator[str]:
        """A paragraph, after its `file:line:` if it has one. No word or place is broken.

        >>> list(Screen(20).lines("viral pneumonia is-a lung disease", 2, "a b.obo:7:"))
        ['  a b.obo:7: viral', '    pneumonia is-a', '    lung disease']
        """
        place, text = printable(place), printable(f" {text}" if place else text)
        indent_of_rest = indent + len(text) - len(text.lstrip(" ")) if not place else indent
        line, used = place, indent + text_width(place)
        for word in re.findall(_WORD, text) if self.width else [text]:
            if self.width and line and used + text_width(word) > self.width:
                yield " " * indent + self._painted(line, place, style)
                indent = used = indent_of_rest + 2 if indent_of_rest else 0
                line, place, word = "", "", word.lstrip(" ")
            line, used = line + word, used + text_width(word)
        yield " " * indent + self._painted(line, place, style)

    def paragraph(self, text: str, style: str = "") -> str:
        """The same lines as one text, each with its line feed."""
        return "".join(f"{line}\n" for line in self.lines(text, style=style))

    def _painted(self, line: str, place: str, style: str) -> str:
        if place and not style:
            return self.paint(place, "faint") + line.removeprefix(place)
        return self.paint(line, style)
