"""Undoes gzip, bzip2 and xz, and reads zip members, within a limit and with clear errors."""

import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any, BinaryIO

from ontologic.support.errors import InputError

MAX_RATIO = 200  # ontologies shrink 5 to 50 times
ALWAYS_ALLOWED = 64 << 20
ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
_MODULES = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\x00": "lzma"} | {
    b"BZh%d1AY&SY" % level: "bz2" for level in range(1, 10)
}


def unpacked_name(name: str) -> str:
    """A file's name without the suffix of a compression that is undone."""
    return re.sub(r"\.(gz|bz2|xz)$", "", name, flags=re.IGNORECASE)


def size_limit(packed_size: int) -> int:
    """The most bytes that a file of some size may unpack to."""
    return max(ALWAYS_ALLOWED, MAX_RATIO * packed_size)


def too_large(name: str) -> InputError:
    """The error for a file that unpacks to more than its limit."""
    cause = f"expands to over {MAX_RATIO} times its size; unpack it first if you trust it"
    return InputError(cause, name)


@contextmanager
def damage_reported(name: str) -> Iterator[None]:
    """Turns the block's failures to unpack into an InputError."""
    from lzma import LZMAError
    from zipfile import BadZipFile

    try:
        yield
    except EOFError:
        raise InputError("the compressed file is truncated; fetch it again", name) from None
    except (BadZipFile, LZMAError, OSError, ValueError, zlib.error) as error:
        raise InputError(f"the compressed file is truncated or damaged ({error})", name) from None
    except RuntimeError as error:  # zipfile's way to say "encrypted" or "unknown method"
        cause = "it is encrypted" if "encrypted" in str(error) else str(error)
        raise InputError(f"cannot be unpacked: {cause}", name) from None


class Unpacking(io.RawIOBase):
    """A stream of unpacked bytes that stops at a limit.

    Reads the last of some layers of streams, and closes them all.
    """

    def __init__(self, layers: list[BinaryIO], name: str, limit: int) -> None:
        self.layers, self.label, self.allowed = layers, name, limit

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        with damage_reported(self.label):
            data = self.layers[-1].read(len(buffer))
        self.allowed -= len(data)
        if self.allowed < 0:
            raise too_large(self.label)
        buffer[: len(data)] = data
        return len(data)

    def close(self) -> None:
        for layer in reversed(self.layers):
            layer.close()
        super().close()


def decompressed(stream: "io.BufferedReader[Any]", name: str, limit: int) -> BinaryIO:
    """A stream of the content, at most `limit` bytes of it if it has to be unpacked."""
    if module := _module_for(stream.peek(10)):
        layers = [stream, import_module(module).open(stream)]
        return io.BufferedReader(Unpacking(layers, name, limit), 1 << 16)
    return stream


def compressed_like(stored: bytes, data: bytes) -> bytes:
    """The data, compressed by the same method as the stored bytes, if they are compressed."""
    module = _module_for(stored)
    settings = {"mtime": 0} if module == "gzip" else {}  # equal data give equal bytes
    return bytes(import_module(module).compress(data, **settings)) if module else data


def _module_for(start: bytes) -> str | None:
    return next((module for mark, module in _MODULES.items() if start.startswith(mark)), None)
