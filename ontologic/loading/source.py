"""A file or folder to read: the one place where bytes become text."""

import gzip
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import BinaryIO, cast

from ontologic.errors import InputError

HEAD_BYTES = 1 << 16


class Source:
    """`name` is what messages call it. A store's URL is a source too."""

    def __init__(
        self, location: str | PathLike[str], encoding: str | None = None, imported: bool = False
    ) -> None:
        self.name = str(location)
        self.path = Path(location)
        self.encoding = encoding
        self.imported = imported

    def open(self) -> BinaryIO:
        """The bytes, with gzip undone."""
        with self.path.open("rb") as stream:
            compressed = stream.read(2) == b"\x1f\x8b"
        return cast(BinaryIO, gzip.open(self.path)) if compressed else self.path.open("rb")

    @cached_property
    def head(self) -> str:
        """The start of the text, for telling formats apart. Empty where there is no file."""
        if not self.path.is_file():
            return ""
        with self.open() as stream:
            return stream.read(HEAD_BYTES).decode("utf-8-sig", errors="replace")

    def text(self) -> str:
        """The whole text, with line feeds and no byte-order mark."""
        try:
            with self.open() as stream:
                return stream.read().decode(self.encoding or "utf-8-sig").replace("\r\n", "\n")
        except (OSError, UnicodeError) as error:
            raise InputError(str(error), self.name) from None

    def utf8(self) -> bytes:
        """The same text in UTF-8, for parsers that take bytes."""
        return self.text().encode()


def read_text(path: str | PathLike[str]) -> str:
    return Source(path).text()
