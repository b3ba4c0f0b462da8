"""A file that the UMLS download has cut into parts: MRREL.RRF.aa.gz, MRREL.RRF.ab.gz and so on."""

import io
import re
from collections.abc import Iterator, Sequence
from itertools import product
from string import ascii_lowercase
from typing import Any, BinaryIO

from ontologic.loading.source import Source
from ontologic.support.errors import InputError

PART = re.compile(r"(?<=\.RRF)\.(?!gz$|xz$)([a-z]{2})(\.gz)?$", re.IGNORECASE)


def joined(parts: Sequence[Source]) -> Source:
    """The file that some parts make. They are cut at any byte, and none may be missing."""
    ordered, suffixes = sorted(parts, key=_letters), product(ascii_lowercase, repeat=2)
    for part, wanted in zip(ordered, map("".join, suffixes), strict=False):
        if _letters(part) < wanted:
            raise InputError("this part is there twice; give one release", part.name)
        if _letters(part) > wanted:
            raise InputError(f"part {wanted} is missing; give all the .nlm files", part.name)
    return _Joined(ordered)


def _letters(part: Source) -> str:
    return str(PART.findall(part.name)[0][0]).lower()


class _Joined(Source):
    """Parts that are read one after another. Lines are counted from the start of the first."""

    def __init__(self, parts: Sequence[Source]) -> None:
        super().__init__(PART.sub("", parts[0].name), parts[0].encoding, parts[0].imported)
        self.parts, self.warnings = parts, parts[0].warnings

    def open_raw(self) -> "io.BufferedReader[Any]":
        return io.BufferedReader(_Chain(iter(self.parts)))

    def stored_size(self) -> int:
        return 0  # each part has its own limit for unpacking


class _Chain(io.RawIOBase):
    """The unpacked bytes of several sources."""

    def __init__(self, parts: Iterator[Source]) -> None:
        self.parts = parts
        self.stream: BinaryIO = io.BytesIO()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not (data := self.stream.read(len(buffer))) and (part := next(self.parts, None)):
            self.stream.close()
            self.stream = part.open()
        buffer[: len(data)] = data
        return len(data)

    def close(self) -> None:
        self.stream.close()
        super().close()
