"""Cuts a file into stanzas of tagged lines, held in columns."""

import re
from collections.abc import Callable, Container, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..arrays import Numbering
from .tags import LOGICAL, OLD_TAGS
from .values import Flaw

Clause: TypeAlias = tuple[str, str, int]  # tag, value as written, line
Lines: TypeAlias = NDArray[np.intp]
HEADER = ""

_LINE_START = re.compile(r"\n([\w-]++: |\[Term\](?=\n)|)")
_STANZA = re.compile(r"\[\s*(\w+)\s*\]\s*(?:!.*)?")
_TAG = re.compile(r"[^\s:\"]+")
_CONTINUED = re.compile(r"(?<!\\)\\\n(?![ \t]*(?:[\w-]+: |\[\w+\]|\n))")
_LOOKALIKES = {tag.replace("_", ""): tag for tag in (*LOGICAL, "id", "import")}


class Stanza(NamedTuple):
    """A block such as [Term], or the header, with its first line and its clauses."""

    kind: str
    line: int
    clauses: list[Clause]


class Stanzas:
    """The stanzas of a file, by number. The header is number 0.

    `kinds` and `openings` have an entry for each stanza; `values` and `stanza_of` for each line.
    """

    def __init__(self, text: str, warn: Callable[[int, str], None]) -> None:
        parts = _LINE_START.split("\n" + join_continued_lines(text))
        starts = Numbering({"": 0, "[Term]": 1})
        self.values = np.fromiter(parts[::2], object, len(parts) // 2 + 1)
        self._tag_of = starts.of(["", *parts[1::2]])
        self._tags = ["", "", *(start[:-2] for start in list(starts)[2:])]
        kinds = dict.fromkeys(np.flatnonzero(self._tag_of == 1).tolist(), "Term")
        untagged = np.flatnonzero(self._tag_of == 0)
        # Each tag first comes in the line that raises the highest number so far.
        new_tags = np.flatnonzero(np.diff(np.maximum.accumulate(self._tag_of.clip(1)), prepend=1))
        for line in np.union1d(untagged[self.values[untagged] != ""], new_tags).tolist():
            if number := self._tag_of[line]:
                self._tags[number] = _checked(self._tags[number], line)
            elif kind := self._read_irregular(line, warn):
                kinds[line] = kind
        self.openings = [0, *sorted(kinds)]
        self.kinds = [HEADER, *map(kinds.__getitem__, self.openings[1:])]
        sizes = np.diff([*self.openings, len(self.values)])
        self.stanza_of = np.repeat(np.arange(len(sizes)), sizes)

    def __getitem__(self, number: int) -> Stanza:
        start, end = self.stanza_of.searchsorted([number, number + 1])
        lines = start + np.flatnonzero(self._tag_of[start:end] > 1)
        return Stanza(self.kinds[number], self.openings[number], list(self.clauses(lines)))

    @property
    def tags(self) -> set[str]:
        """The tags that the file uses."""
        return set(self._tags[2:])

    def lines(self, tags: Container[str], kinds: Container[str]) -> Lines:
        """The lines with some tags in some kinds of stanza."""
        lines = np.flatnonzero(np.array([tag in tags for tag in self._tags])[self._tag_of])
        chosen = np.fromiter(map(kinds.__contains__, self.kinds), bool)
        return lines[chosen[self.stanza_of[lines]]]

    def clauses(self, lines: Lines) -> Iterator[Clause]:
        """The clauses in some lines."""
        tags = map(self._tags.__getitem__, self._tag_of[lines].tolist())
        return zip(tags, self.values[lines].tolist(), lines.tolist(), strict=True)

    def _read_irregular(self, number: int, warn: Callable[[int, str], None]) -> str | None:
        """Reads a line that is not plainly `tag: value`. Returns the kind of stanza it opens."""
        line = self.values[number].strip()
        if line.startswith("["):
            if opening := _STANZA.fullmatch(line):
                return opening[1].capitalize()
            raise Flaw(f"expected a stanza such as [Term], not {line[:40]!r}", number)
        if line.startswith(("<<<<<<<", ">>>>>>>")):
            raise Flaw("an unresolved merge conflict", number)
        if line and line[0] != "!":
            tag, colon, self.values[number] = line.partition(":")
            if colon and _TAG.fullmatch(tag := tag.rstrip()):
                self._tag_of[number] = len(self._tags)
                self._tags.append(_checked(tag, number))
            elif _lookalike(line.split()[0]):
                raise Flaw(f"expected a colon after {line.split()[0]}", number)
            else:
                warn(number, f"ignored a line that is not `tag: value`: {line[:40]!r}")
        return None


def join_continued_lines(text: str) -> str:
    """Undoes a backslash at the end of a line. Every clause keeps its line number."""
    if "\\\n" not in text:
        return text
    lines = _CONTINUED.sub("\0", text).split("\n")
    return "\n".join(line.replace("\0", "") + "\n" * line.count("\0") for line in lines)


@lru_cache(1024)
def _lookalike(tag: str) -> str | None:
    return _LOOKALIKES.get(re.sub(r"[\W_]", "", tag.lower()))


def _checked(tag: str, line: int) -> str:
    """A tag in its current spelling.

    A misspelt logical tag would otherwise pass as an annotation, and its axiom be lost.
    """
    meant = _lookalike(tag)
    if meant and meant != tag:
        raise Flaw(f"unknown tag {tag!r}; did you mean {meant}?", line)
    return OLD_TAGS.get(tag, tag)
