"""The disposable cache folder. Entries carry a checksum, so a damaged one reads as absent."""

import os
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from ontologic.support.errors import UsageError
from ontologic.support.files import atomic_file

DEFAULT_MEGABYTES = 2048
_MARK = b"ontologic cache\n"  # the folder may be shared, and only files that start so are ours
_HEADER_BYTES = len(_MARK) + 12
_DRAFT = re.compile(r"\.[0-9a-f]{40}\.[0-9a-f]{12}\.tmp")
_KEY = re.compile(r"[0-9a-f]{40}")


class Entry(NamedTuple):
    """A file in the cache, with the time of its last use and its size."""

    used: float
    size: int
    path: Path


def cache_folder() -> Path:
    """The folder of the cache, which need not exist yet."""
    if chosen := os.environ.get("ONTOLOGIC_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "ontologic")


def digest(*parts: str) -> str:
    """A key that stands for some texts."""
    return sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()[:40]


@cache
def source_digest(folder: Path) -> str:
    """A digest of the Python code under a folder, so that other code's entries are not reused."""
    code = sha256()
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(each for each in files if each.endswith(".py")):
            with open(os.path.join(parent, name), "rb", buffering=0) as stream:
                code.update(stream.readall() + b"\0")
    return code.hexdigest()[:40]


def size_bound() -> int:
    """The most bytes that the cache may hold."""
    text = os.environ.get("ONTOLOGIC_CACHE_MB", "").strip() or str(DEFAULT_MEGABYTES)
    if not text.isdecimal():
        raise UsageError(f"ONTOLOGIC_CACHE_MB must be a number of megabytes, not {text!r}")
    return int(text) << 20


def _header(key: str, content: bytes) -> bytes:
    checksum = zlib.crc32(content, zlib.crc32(key.encode()))
    return _MARK + checksum.to_bytes(4) + len(content).to_bytes(8)


def read_entry(kind: str, key: str) -> bytes | None:
    """The content of an entry, or None if it is absent or damaged."""
    path = f"{cache_folder()}/{kind}/{key}"
    try:
        with open(path, "rb", buffering=0) as stream:
            header, content = stream.read(_HEADER_BYTES), stream.readall()
    except OSError:
        return None
    with suppress(OSError):
        os.utime(path)  # the entries that go first are those unused for longest
    return content if header == _header(key, content) else None


def write_entry(kind: str, key: str, content: bytes) -> None:
    """Writes an entry, and now and then trims the cache to its bound.

    Does nothing where the folder cannot be written: a cache only saves time.
    """
    bound = size_bound()
    if len(content) + _HEADER_BYTES > bound:
        return
    with suppress(OSError):
        cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        (cache_folder() / kind).mkdir(mode=0o700, exist_ok=True)
        with atomic_file(cache_folder() / kind / key) as stream:
            stream.write(_header(key, content))
            stream.write(content)
        # Listing the folder costs more than a small entry saves, so it is done by chance, about
        # once for each thousandth of the bound that is written.
        if zlib.crc32(key.encode()) % (bound >> 10) < len(content):
            _trim(bound)


def _candidates() -> Iterator[Entry]:
    for kind in cache_folder().glob("*"):
        if kind.is_symlink() or not kind.is_dir():
            continue
        with suppress(OSError), os.scandir(kind) as files:
            for file in files:
                if _KEY.fullmatch(file.name) or _DRAFT.fullmatch(file.name):
                    with suppress(OSError):
                        if file.is_file(follow_symlinks=False):
                            yield Entry(file.stat().st_mtime, file.stat().st_size, Path(file))


def _is_ours(entry: Entry) -> bool:
    with suppress(OSError), open(entry.path, "rb", buffering=0) as stream:
        start = stream.read(len(_MARK))
        # A run may have been killed before its draft held the whole mark.
        return _MARK.startswith(start) if _DRAFT.fullmatch(entry.path.name) else start == _MARK
    return False


def entries() -> list[Entry]:
    """Our entries, and the drafts that killed runs left, those unused for longest first."""
    return sorted(filter(_is_ours, _candidates()))


def _trim(bound: int) -> None:
    if sum(entry.size for entry in _candidates()) <= bound:
        return
    ours = entries()
    size = sum(entry.size for entry in ours)
    for entry in ours:
        if size <= bound * 0.9:
            break
        entry.path.unlink(missing_ok=True)
        size -= entry.size


def clear() -> list[Entry]:
    """Deletes our entries and nothing else, and returns them."""
    ours = entries()
    for entry in ours:
        entry.path.unlink(missing_ok=True)
    for folder in {entry.path.parent for entry in ours}:
        with suppress(OSError):
            folder.rmdir()
    return ours
