"""A file's text exactly as it is stored, so that it can be cut and written back."""

import re
from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate
from typing import TypeAlias

from ontologic.loading.compression import compressed_like
from ontologic.loading.decoding import encoding_of
from ontologic.loading.source import Source
from ontologic.support.errors import InputError

Cut: TypeAlias = tuple[int, int]  # the characters from, and up to
_BLANK = re.compile(r"[ \t]*")


class StoredText:
    """A file's bytes and its text, with any byte-order mark, line ends and undecodable bytes."""

    def __init__(self, source: Source) -> None:
        with source.open_raw() as stream:
            self.stored = stream.read()
        with source.open() as stream:
            data = stream.read()
        self.encoding = encoding_of(data[:4096], source.encoding)
        self.text = data.decode(self.encoding, "surrogateescape")
        if self.encode(self.text) != data:
            cause = f"{self.encoding} would not give the same bytes back; save the file as UTF-8"
            raise InputError(cause, source.name)
        self.line_end = "\n" if "\n" in self.text.rstrip() or "\r" not in self.text else "\r"

    def encode(self, text: str) -> bytes:
        """Text in the file's encoding."""
        return text.encode(self.encoding, "surrogateescape")

    def packed(self, data: bytes) -> bytes:
        """Some bytes, compressed as the file was."""
        return compressed_like(self.stored, data)

    @cached_property
    def line_starts(self) -> list[int]:
        """Where each line starts, and lastly where the text ends."""
        lengths = (len(line) + 1 for line in self.text.split(self.line_end))
        starts = list(accumulate(lengths, initial=0))[:-1]
        return starts if starts[-1] == len(self.text) else [*starts, len(self.text)]

    def lines(self, first: int, stop: int) -> str:
        """The text of the lines from `first` up to `stop`, counted from 0, with their ends."""
        return self.text[self.line_starts[first] : self.line_starts[stop]]

    def tidied(self, cuts: Iterable[Cut]) -> list[Cut]:
        """The cuts in order, with neighbours joined, and widened over lines they leave blank."""
        joined: list[Cut] = []
        for start, end in sorted(cuts):
            if joined and _BLANK.fullmatch(self.text, min(joined[-1][1], start), start):
                start, end = joined[-1][0], max(joined.pop()[1], end)
            joined.append((start, end))
        return [self._with_blank_line(*cut) for cut in joined]

    def without(self, cuts: Iterable[Cut], start: int = 0, end: int | None = None) -> str:
        """The text from `start` to `end`, less some ordered cuts."""
        kept = []
        for cut in cuts:
            kept.append(self.text[start : cut[0]])
            start = cut[1]
        return "".join([*kept, self.text[start:end]])

    def _with_blank_line(self, start: int, end: int) -> Cut:
        text = self.text
        before, after = start, end
        while before and text[before - 1] in " \t":
            before -= 1
        while after < len(text) and text[after] in " \t\r" and text[after] != self.line_end:
            after += 1
        if text[before - 1 : before] == self.line_end and text[after : after + 1] in self.line_end:
            return before, min(after + 1, len(text))
        return start, end
