"""A file, folder, zip, graph or store to read: the one place where bytes become text."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from os import PathLike
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any, AnyStr, BinaryIO, cast

from ontologic.loading import compression
from ontologic.loading.decoding import (
    checked_encoding,
    plain_blocks,
    preview,
    text_blocks,
)
from ontologic.loading.wrong_file_types import wrong_file_type
from ontologic.support.errors import InputError
from ontologic.support.files import note_input

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

HEAD_BYTES = 1 << 16
ARCHIVE_SUFFIXES = ".zip", ".nlm"  # the UMLS is shipped in zips of the second name
_MOST_NESTED = 3  # zips within one another; a zip can hold itself
_OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+://")
_PASSWORD = re.compile(r"(://[^:/@]*:).*(?=@)|(password=)[^&]*")


class Source:
    """Something to read an ontology from. `name` is what messages call it."""

    def __init__(
        self, location: str | PathLike[str], encoding: str | None = None, imported: bool = False
    ) -> None:
        note_input(location)
        self.name = os.fspath(location)
        self.path = Path(location).absolute()  # it may be opened after a change of folder
        self.inside = PurePosixPath(self.path.name)  # for a member, its path in the archive
        self.encoding = encoding and checked_encoding(encoding)
        self.imported = imported
        self.graph: Any = None  # an rdflib.Graph
        self.rows: list[tuple[int, Sequence[object]]] | None = None  # a table, by row number
        self.content: bytes | None = None  # where there is no file to open again
        self.url = self.name if _URL.match(self.name) else ""
        self.warnings: list[str] = []
        self.was_opened = False
        # While it is read: finds the local file of an IRI, given the file that names it.
        self.find_file: Callable[[str, str], Source | None]
        if self.url:
            self.name = _PASSWORD.sub(r"\1\2***", self.url)

    @classmethod
    def of_text(cls, text: str, name: str) -> "Source":
        """A source that holds a text."""
        source = cls(name, "utf-8")
        source.content = text.encode(errors="replace")
        return source

    @classmethod
    def of_graph(cls, graph: object) -> "Source":
        """A source that stands for an rdflib graph."""
        source = cls.of_text("", "<graph>")
        source.graph = graph
        return source

    @classmethod
    def of_rows(cls, rows: list[tuple[int, Sequence[object]]], name: str) -> "Source":
        """A source that stands for a header and rows of values."""
        source = cls.of_text("", name)
        source.rows = rows
        return source

    @property
    def is_url(self) -> bool:
        """Whether this is a URL, as of a store on a server."""
        return bool(self.url)

    @property
    def is_folder(self) -> bool:
        """Whether this is a folder."""
        return self.content is None and not self.url and os.path.isdir(self.path)

    @property
    def is_archive(self) -> bool:
        """Whether this is a folder, or a zip that is no workbook."""
        if self.url or self.is_folder:
            return self.is_folder
        return self._mark() in compression.ZIP_MARKS and not self.is_workbook

    @cached_property
    def is_workbook(self) -> bool:
        """Whether this is a spreadsheet's file: .xlsx, .xls or .ods."""
        mark = b"" if self.url or self.is_folder else self._mark()
        if mark not in compression.ZIP_MARKS:
            return mark == _OLD_OFFICE_MARK
        archive = self._zip()
        names = set(archive.namelist())
        if {"mimetype", "content.xml"} <= names:
            with compression.damage_reported(self.name):
                return b"opendocument.spreadsheet" in archive.read("mimetype")
        return bool({"xl/workbook.xml", "xl/workbook.bin"} & names)

    @cached_property
    def members(self) -> list["Source"]:
        """The files under a folder or in a zip, without hidden ones."""
        if not self.is_archive:
            return []
        found = self._files() if self.is_folder else self._zip_members()
        members = sorted(found, key=lambda member: member.name)
        for member in members:
            member.inside = PurePosixPath(member.path.relative_to(self.path).as_posix())
        return members

    @cached_property
    def start(self) -> bytes:
        """The first bytes, with compression undone. Empty where there is no single file."""
        if self.url or self.is_archive:
            return b""
        with self._open() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def head(self) -> str:
        """The start of the text, for telling formats apart."""
        return preview(self.start, self.encoding)

    def open(self) -> BinaryIO:
        """The bytes, with compression undone."""
        self.was_opened = True
        return self._open()

    def open_raw(self) -> "io.BufferedReader[Any]":
        """The bytes as they are stored."""
        try:
            if self.content is None and self.name == "-":
                self.content = sys.stdin.buffer.read()
            elif self.content is None and not self.path.is_file():
                self.content = self.path.read_bytes()  # a pipe can be read only once
            if self.content is not None:
                return io.BufferedReader(io.BytesIO(self.content))
            return open(self.path, "rb")
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or str(error)
            raise InputError(cause.lower(), self.name) from None

    def text(self) -> str:
        """The whole text, with line feeds and no byte-order mark."""
        return "".join(self._pieces())

    def utf8(self) -> bytes:
        """The same text in UTF-8, for parsers that take bytes."""
        return b"".join(self.byte_pieces())

    def byte_pieces(self) -> Iterator[bytes]:
        """The same in pieces, cut anywhere. They are decoded only from the first that needs it."""
        self.refuse_wrong_file_type()
        passed = 0
        with self.open() as stream:
            for data in plain_blocks(stream, self.encoding):
                if not data:
                    return
                passed += len(data)
                yield data
        for piece in self._pieces():
            yield piece[passed:].encode(errors="replace")
            passed = max(0, passed - len(piece))

    def blocks(self) -> Iterator[str]:
        """The text in pieces of about a megabyte, each of whole lines that end in a line feed."""
        return _whole_lines(self._pieces(), "\n")

    def byte_blocks(self) -> Iterator[bytes]:
        """The same pieces in UTF-8."""
        return _whole_lines(self.byte_pieces(), b"\n")

    def lines(self) -> Iterator[str]:
        """Each line, without its end."""
        for block in self.blocks():
            yield from block.split("\n")[:-1]

    def stamp(self) -> str:
        """A text that changes when the file is written to."""
        if self.is_folder:
            return "\n".join(member.stamp() for member in self.members)
        if self.name == "-" or not os.path.isfile(self.path):
            return ""
        status = self.path.stat()
        return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"

    def stored_size(self) -> int:
        """The number of bytes as they are stored."""
        return self.path.stat().st_size if self.content is None else len(self.content)

    def refuse_wrong_file_type(self) -> None:
        """Raises InputError for what is plainly no ontology, such as a PDF or a web page."""
        if cause := wrong_file_type(self.start, self.head):
            raise InputError(cause, self.name)

    def _mark(self) -> bytes:
        with self.open_raw() as stream:
            return stream.read(4)

    def _open(self) -> BinaryIO:
        return compression.decompressed(self.open_raw(), self.name, self._size_limit())

    def _size_limit(self) -> int:
        return compression.size_limit(self.stored_size())

    def _zip_file(self) -> str | PathLike[str] | BinaryIO:
        return self.path if self.content is None else io.BytesIO(self.content)

    def _pieces(self) -> Iterator[str]:
        self.refuse_wrong_file_type()
        with self.open() as stream:
            yield from text_blocks(stream, self.name, self.encoding, self._warn)

    def _warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def _files(self) -> Iterator["Source"]:
        def refuse(error: OSError) -> None:
            raise InputError(str(error.strerror).lower(), error.filename)

        seen = set()
        for folder, folders, files in os.walk(self.name, onerror=refuse, followlinks=True):
            seen.add(os.path.realpath(folder))
            folders[:] = [
                name
                for name in sorted(folders)
                if _is_shown(name) and os.path.realpath(Path(folder, name)) not in seen
            ]
            for name in filter(_is_shown, files):
                if os.path.isfile(path := os.path.join(folder, name)):
                    yield Source(path, self.encoding, self.imported)

    def _zip(self) -> "ZipFile":
        from zipfile import ZipFile

        with compression.damage_reported(self.name):
            archive = ZipFile(self._zip_file())
        if sum(entry.file_size for entry in archive.infolist()) > self._size_limit():
            raise compression.too_large(self.name)
        return archive

    def _zip_members(self) -> Iterator["Source"]:
        self.was_opened = True
        archive = self._zip()
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            raise InputError("the file is an office document, but no workbook", self.name)
        for entry in archive.infolist():
            path = entry.filename.replace("\\", "/")
            if path and not path.endswith("/") and all(map(_is_shown, PurePosixPath(path).parts)):
                yield _ZipMember(f"{self.name}/{path}", self, archive, entry)


class _ZipMember(Source):
    """A file in a zip. It is read in place: nothing is ever unpacked to the disk."""

    def __init__(self, name: str, owner: Source, archive: "ZipFile", entry: "ZipInfo") -> None:
        super().__init__(name, owner.encoding, owner.imported)
        self.path = Path(f"{owner.path}{name.removeprefix(owner.name)}")
        self.archive, self.entry = archive, entry
        self.depth: int = owner.depth + 1 if isinstance(owner, _ZipMember) else 1

    @property
    def is_archive(self) -> bool:
        named_so = self.name.lower().endswith(ARCHIVE_SUFFIXES)
        return named_so and self.depth < _MOST_NESTED and super().is_archive

    def open_raw(self) -> "io.BufferedReader[Any]":
        with compression.damage_reported(self.name):
            layer: Any = self.archive.open(self.entry)
        return io.BufferedReader(compression.Unpacking([layer], self.name, self.entry.file_size))

    def _size_limit(self) -> int:
        return compression.size_limit(self.entry.compress_size)

    def _zip_file(self) -> BinaryIO:
        return cast(BinaryIO, self.archive.open(self.entry))


def _whole_lines(pieces: Iterator[AnyStr], end: AnyStr) -> Iterator[AnyStr]:
    held: list[AnyStr] = []
    for piece in pieces:
        if cut := piece.rfind(end) + 1:
            yield end[:0].join(held + [piece[:cut]])
            held.clear()
        held.append(piece[cut:])
    if any(held):
        yield end[:0].join(held) + end


def _is_shown(name: str) -> bool:
    return name == ".." or not name.startswith((".", "__MACOSX"))


def read_text(path: str | PathLike[str]) -> str:
    """The text of a rule, configuration or baseline file. Its encoding is never guessed."""
    source = Source(path)
    if source.url:
        raise InputError("only local files are read", source.name)
    source.refuse_wrong_file_type()
    with source.open() as stream:
        return "".join(text_blocks(stream, source.name, None, None))
