"""Cuts a file into stanzas of tagged lines, held in columns."""

import re
from collections.abc import Callable, Container, Iterator
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.loading.source import Source
from ontologic.support.arrays import objects

from ..spans import Scan, Spans, Text
from .tags import KNOWN, LOGICAL, OLD_TAGS
from .values import Flaw

Clause: TypeAlias = tuple[str, str, int]  # tag, value as written, line
Lines: TypeAlias = NDArray[np.intp]
HEADER = ""

_USUAL_TAGS = sorted(KNOWN)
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

    `kinds` and `openings` have an entry for each stanza, and `stanza_of` for each line.
    """

    def __init__(self, text: Text, warn: Callable[[int, str], None]) -> None:
        self.text, bounds = text, text.line_starts
        starts, self._ends = np.r_[text.size, bounds[:-1]], np.r_[text.size, bounds[1:] - 1]
        colons = text.until(starts, b":")
        words, numbers = text.numbered(Spans(starts, colons))
        self._tags = ["", "", *_USUAL_TAGS]
        self._numbers = {tag: number for number, tag in enumerate(self._tags)}
        tags = np.array([self._numbers.get(word, -1) if word else -1 for word in words], np.int32)
        alone = np.array([{"": 0, "[Term]": 1}.get(word, -1) for word in words], np.int32)
        self._tag_of = np.where(text.has(colons, b": "), tags[numbers], -1)
        self._tag_of[colons == self._ends] = alone[numbers[colons == self._ends]]
        self._values = np.where(self._tag_of > 1, colons + 2, self._ends)
        self._irregular: dict[int, str] = {}  # the values of clauses that are spaced otherwise
        kinds = dict.fromkeys(np.flatnonzero(self._tag_of == 1).tolist(), "Term")
        lines = np.flatnonzero(self._tag_of < 0)
        texts = text.pieces(Spans(starts[lines], self._ends[lines]))
        for number, line in zip(lines.tolist(), texts, strict=True):
            if kind := self._read_irregular(number, line.strip(), warn):
                kinds[number] = kind
        self.openings = [0, *sorted(kinds)]
        self.kinds = [HEADER, *map(kinds.__getitem__, self.openings[1:])]
        sizes = np.diff([*self.openings, len(starts)])
        self.stanza_of = np.repeat(np.arange(len(sizes)), sizes)

    def __getitem__(self, number: int) -> Stanza:
        start, end = self.stanza_of.searchsorted([number, number + 1])
        lines = start + np.flatnonzero(self._tag_of[start:end] > 1)
        return Stanza(self.kinds[number], self.openings[number], list(self.clauses(lines)))

    @cached_property
    def tags(self) -> set[str]:
        """The tags that the file uses."""
        used = np.flatnonzero(np.bincount(self._tag_of)).tolist()
        return {self._tags[number] for number in used if number > 1}

    def leave_out(self, numbers: list[int]) -> None:
        """Drops the clauses of some stanzas."""
        self._tag_of[np.isin(self.stanza_of, numbers)] = 0

    def lines(self, tags: Container[str]) -> Lines:
        """The lines with some tags."""
        numbers = [number for number, tag in enumerate(self._tags) if tag in tags]
        is_one = len(numbers) == 1
        return np.flatnonzero(
            self._tag_of == numbers[0] if is_one else np.isin(self._tag_of, numbers)
        )

    def clauses(self, lines: Lines) -> Iterator[Clause]:
        """The clauses in some lines."""
        texts = self.text.pieces(Spans(self._values[lines], self._ends[lines]))
        values = map(self._irregular.get, lines.tolist(), texts)
        tags = objects(self._tags)[self._tag_of[lines]].tolist()
        return zip(tags, values, lines.tolist(), strict=True)

    def scan(self, lines: Lines) -> Scan:
        """A scan of the values in some lines. Those that are spaced irregularly do not fit."""
        scan = Scan(self.text, self._values[lines])
        scan.fits &= ~np.isin(lines, list(self._irregular))
        return scan

    def _read_irregular(
        self, number: int, line: str, warn: Callable[[int, str], None]
    ) -> str | None:
        """Reads a line that no usual tag starts. Returns the kind of stanza, if it opens one."""
        self._tag_of[number] = 0
        if line.startswith("["):
            if opening := _STANZA.fullmatch(line):
                return opening[1].capitalize()
            raise Flaw(f"expected a stanza such as [Term], not {line[:40]!r}", number)
        if line.startswith(("<<<<<<<", ">>>>>>>")):
            raise Flaw("an unresolved merge conflict", number)
        if line and line[0] != "!":
            tag, colon, value = line.partition(":")
            tag = tag.rstrip()
            if colon and tag not in self._numbers and _TAG.fullmatch(tag):
                self._numbers[tag] = len(self._tags)
                self._tags.append(_checked(tag, number))
            if colon and tag and tag in self._numbers:
                self._tag_of[number] = self._numbers[tag]
                self._irregular[number] = value.removeprefix(" ")
            elif _lookalike(line.split()[0]):
                raise Flaw(f"expected a colon after {line.split()[0]}", number)
            else:
                warn(number, f"ignored a line that is not `tag: value`: {line[:40]!r}")
        return None


def text_of(source: Source) -> Text:
    """A file's text, with any backslash at the end of a line undone. Clauses keep their lines."""
    text = Text([*source.byte_pieces(), b"\n"])
    starts = text.line_starts
    if not (text.bytes[starts[starts > 1] - 2] == ord("\\")).any():
        return text
    lines = _CONTINUED.sub("\0", text.piece(0, text.size)).split("\n")
    return Text((line.replace("\0", "") + "\n" * (line.count("\0") + 1)).encode() for line in lines)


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
