"""Writing results: whole files or none, and never over a file that the run reads."""

import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from io import TextIOWrapper
from pathlib import Path
from typing import BinaryIO, TextIO, TypeAlias

from ontologic.support.errors import UsageError

File: TypeAlias = str | os.PathLike[str]

_outputs: ContextVar[tuple[str, ...]] = ContextVar("outputs", default=())
_observer: ContextVar[Callable[[File], None] | None] = ContextVar("observer", default=None)


@contextmanager
def guarding_outputs(outputs: Iterable[File]) -> Iterator[None]:
    """Within the block, `note_input` refuses these files, under any of their names.

    A run reads all its input before an output replaces anything, so this one test protects
    ontologies, imports, catalogs, rules and settings alike.
    """
    token = _outputs.set(tuple(os.path.abspath(each) for each in outputs if os.path.isfile(each)))
    try:
        yield
    finally:
        _outputs.reset(token)


def guarded_outputs() -> tuple[str, ...]:
    """The outputs under guard, for a worker process to guard too."""
    return _outputs.get()


@contextmanager
def observing_inputs(observer: Callable[[File], None]) -> Iterator[None]:
    """Within the block, `note_input` tells the observer of each file."""
    token = _observer.set(observer)
    try:
        yield
    finally:
        _observer.reset(token)


def note_input(path: File) -> None:
    """Declares that the run reads or seeks a file. Raises UsageError if it is an output too."""
    if observer := _observer.get():
        observer(path)
    for output in _outputs.get():
        with suppress(OSError, ValueError):
            if os.path.samefile(path, output):
                raise UsageError(f"{path} is an input of this command; write to another file")


@contextmanager
def atomic_file(path: File) -> Iterator[BinaryIO]:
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
            _copy_ownership(target.stat(), draft)
        draft.replace(target)
    except OSError as error:
        if error.filename in (None, str(draft)):
            error.filename = str(path)
        raise
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_ownership(old: os.stat_result, draft: Path) -> None:
    """Gives a draft the mode of the file that it replaces, and its group and owner if we may."""
    for owner, group in (-1, old.st_gid), (old.st_uid, -1):
        with suppress(PermissionError):
            os.chown(draft, owner, group)
    draft.chmod(stat.S_IMODE(old.st_mode))


@contextmanager
def binary_output(path: File | None) -> Iterator[BinaryIO]:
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
def text_output(path: File | None) -> Iterator[TextIO]:
    """Like binary_output, in UTF-8 with line feeds."""
    with binary_output(path) as stream:
        text = _Borrowed(stream, encoding="utf-8", errors="backslashreplace", newline="\n")
        yield text
        text.flush()
