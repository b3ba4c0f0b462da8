"""Sources as they were at loading, for when the cache lacks something that is asked for later."""

import io
import os
import weakref
from collections.abc import Sequence
from typing import Any, BinaryIO

from ontologic.loading.source import Source
from ontologic.support.errors import InputError

MOST_IN_MEMORY = 64 << 20  # bytes of one file


class Snapshot(Source):
    """A source that keeps its content when its file is changed, replaced or deleted.

    A file too large for memory is held open instead. Writing into that one is an error at the
    next read, so that two versions are never mixed.
    """

    def __init__(self, source: Source) -> None:
        super().__init__(source.name, source.encoding, source.imported)
        self.path, self.inside = source.path, source.inside
        self._is_folder = source.is_folder
        self._held: _HeldFile | None = None
        if self._is_folder:
            self.members = source.members
            return
        with source.open_raw() as stream:
            if source.content is None and source.stored_size() > MOST_IN_MEMORY:
                self._held = _HeldFile(os.dup(stream.fileno()), self.name)
            else:
                self.content = stream.read()

    def keep_members(self, chosen: Sequence[bool]) -> None:
        """Takes snapshots of some files of a folder. Of the others, only the names are kept."""
        if self._is_folder:
            pairs = zip(self.members, chosen, strict=True)
            self.members = [Snapshot(member) if keep else member for member, keep in pairs]

    @property
    def is_folder(self) -> bool:
        return self._is_folder

    def open_raw(self) -> "io.BufferedReader[Any]":
        return io.BufferedReader(_Cursor(self._held)) if self._held else super().open_raw()

    def stored_size(self) -> int:
        return self._held.size if self._held else super().stored_size()

    def _zip_file(self) -> str | os.PathLike[str] | BinaryIO:
        return self.open_raw()


class _HeldFile:
    """An open file, which outlives its name."""

    def __init__(self, descriptor: int, name: str) -> None:
        self.descriptor, self.name = descriptor, name
        weakref.finalize(self, os.close, descriptor)
        status = os.fstat(descriptor)
        self.size, self.modified = status.st_size, status.st_mtime_ns

    def read(self, buffer: Any, position: int) -> int:
        count = os.preadv(self.descriptor, [buffer], position)
        status = os.fstat(self.descriptor)
        if (status.st_size, status.st_mtime_ns) != (self.size, self.modified):
            raise InputError("the file has changed since it was loaded; load it again", self.name)
        return count


class _Cursor(io.RawIOBase):
    """A stream over a held file, with a position of its own."""

    def __init__(self, file: _HeldFile) -> None:
        self.file, self.position = file, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origins = {os.SEEK_SET: 0, os.SEEK_CUR: self.position, os.SEEK_END: self.file.size}
        self.position = max(origins[whence] + offset, 0)
        return self.position

    def readinto(self, buffer: Any) -> int:
        count = self.file.read(buffer, self.position)
        self.position += count
        return count
