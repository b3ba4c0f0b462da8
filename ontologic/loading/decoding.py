"""From bytes to text with line feeds."""

import codecs
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import BinaryIO

import numpy as np

from ontologic.support.errors import InputError, UsageError

BLOCK_BYTES = 1 << 20
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_DECLARATION = r"""(\s*<\?xml[^>]*?\sencoding\s*=\s*["'])([A-Za-z][\w.-]*)"""
_LONE_RETURN = re.compile("\r(?!\n)")
_WINDOWS_1252 = [bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256)]
_AS_WINDOWS_1252 = "ontologic-windows-1252"


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return _WINDOWS_1252[error.object[error.start]], error.start + 1


codecs.register_error(_AS_WINDOWS_1252, _as_windows_1252)


def checked_encoding(name: str) -> str:
    """Python's name for a text encoding. Raises UsageError for an unknown one."""
    try:
        b"\n\0\0\0".decode(name, "replace")
        return codecs.lookup(name).name.removesuffix("-sig")
    except (LookupError, ValueError):
        raise UsageError(f"unknown encoding {name!r}") from None


def encoding_of(start: bytes, chosen: str | None) -> str:
    """The encoding of a text with this start.

    A byte-order mark decides, then the user, then what the text itself shows.
    """
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[0:200:2].count(0), start[1:200:2].count(0)
    wide = max(even, odd) > len(start[:200]) / 4 + 2 * min(even, odd)
    if wide and chosen in (None, "utf-16"):
        return "utf-16-be" if even > odd else "utf-16-le"
    if chosen:
        return chosen
    if declared := re.match(_DECLARATION.encode(), start):
        with suppress(UsageError, UnicodeError):
            encoding = checked_encoding(declared[2].decode())
            if declared[0].decode(encoding) == declared[0].decode():
                return encoding
    return "utf-8"


def plain_blocks(stream: BinaryIO, chosen: str | None) -> Iterator[bytes]:
    """The first pieces, for as long as decoding would not change them. An empty one is the end."""
    data = stream.read(BLOCK_BYTES)
    if encoding_of(data, chosen) == "utf-8" and not re.match(_DECLARATION.encode(), data):
        while data.isascii() and b"\r" not in data and b"\0" not in data:
            yield data
            if not data:
                return
            data = stream.read(BLOCK_BYTES)


def preview(start: bytes, chosen: str | None) -> str:
    """The start of a text, with whatever cannot be decoded replaced."""
    text = start.decode(encoding_of(start, chosen), "replace").lstrip("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def text_blocks(
    stream: BinaryIO, name: str, chosen: str | None, warn: Callable[[str], None] | None
) -> Iterator[str]:
    """Pieces of the text, cut anywhere. Without `warn`, bytes that are not UTF-8 are an error."""
    data = stream.read(BLOCK_BYTES)
    encoding = encoding_of(data, chosen)
    decoder = codecs.getincrementaldecoder(encoding)()
    line, held, first, bare_returns = 1, "", True, False
    while True:
        last = len(data) < BLOCK_BYTES
        try:
            text = held + decoder.decode(data, last)
        except UnicodeDecodeError as error:
            sound = error.object[: error.start].decode(encoding, "replace")
            line_of_byte = line + (sound.count("\n") or sound.count("\r"))
            cause = f"byte 0x{error.object[error.start]:02X} is not {encoding.upper()}"
            if chosen or encoding != "utf-8" or not warn:
                advice = "name the encoding with --encoding" if warn else "save the file as UTF-8"
                raise InputError(f"{cause}; {advice}", name, line_of_byte) from None
            warn(
                f"{name}:{line_of_byte}: {cause}; such bytes are read as Windows-1252"
                " (name the encoding with --encoding if accented letters look wrong)"
            )
            decoder.errors = _AS_WINDOWS_1252
            continue
        except UnicodeError as error:
            raise InputError(f"not {encoding.upper()}: {error}", name) from None
        if first:
            text = re.sub(f"^{_DECLARATION}", r"\1UTF-8", text[:400].lstrip("\ufeff")) + text[400:]
            first, bare_returns = False, "\n" not in text.rstrip()
        held = ""
        if "\r" in text:
            if text.endswith("\r") and not last:
                text, held = text[:-1], "\r"
            if _LONE_RETURN.search(text):
                text = text.replace("\r\n", "\n").replace("\r\n", "\n")
                text = text.replace("\r", "\n") if bare_returns else text
            else:
                text = text.replace("\r", "")  # four times quicker than replacing the pair
        if "\0" in text:
            cause = "a NUL character: the file is damaged, or is not text"
            raise InputError(cause, name, line + text.count("\n", 0, text.index("\0")))
        yield text
        if last:
            return
        feeds = np.frombuffer(text.encode(errors="replace"), np.uint8) == ord("\n")
        line += int(np.count_nonzero(feeds))  # five times quicker than `text.count`
        data = stream.read(BLOCK_BYTES)
