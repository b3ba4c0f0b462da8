"""Writing results: whole files or none, and text that stays text."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import TextIOWrapper
from pathlib import Path
from typing import BinaryIO, TextIO


@contextmanager
def atomic_file(path: str | Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces `path` only if the block ends without an exception."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as device:  # a pipe or /dev/null must not be replaced
            yield device
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as stream:
            yield stream
        with suppress(FileNotFoundError):
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = str(path)
        raise
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def binary_output(path: str | Path | None) -> Iterator[BinaryIO]:
    """The file of `-o`, written atomically, or standard output."""
    if path is None or str(path) == "-":
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    else:
        with atomic_file(path) as stream:
            yield stream


class _Borrowed(TextIOWrapper):
    def close(self) -> None:
        """Leaves the stream to its owner, also when this is collected after a failed write."""


@contextmanager
def text_output(path: str | Path | None) -> Iterator[TextIO]:
    """Like binary_output, in UTF-8 with line feeds."""
    with binary_output(path) as stream:
        text = _Borrowed(stream, encoding="utf-8", errors="backslashreplace", newline="\n")
        yield text
        text.flush()
