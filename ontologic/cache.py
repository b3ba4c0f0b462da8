"""The disposable cache folder. Entries carry a checksum, so a damaged one reads as absent."""

import os
import zlib
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from ontologic.output import atomic_file


def cache_folder() -> Path:
    if chosen := os.environ.get("ONTOLOGIC_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "ontologic")


def digest(*parts: str) -> str:
    return sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()[:40]


@cache
def source_digest(folder: Path) -> str:
    """Changes with the Python code under a folder, so that entries it made are not reused."""
    return digest(*(path.read_text("utf-8") for path in sorted(folder.rglob("*.py"))))


def _checksum(key: str, content: bytes) -> bytes:
    return zlib.crc32(content, zlib.crc32(key.encode())).to_bytes(4) + len(content).to_bytes(8)


def read_entry(kind: str, key: str) -> bytes | None:
    try:
        with open(cache_folder() / kind / key, "rb", buffering=0) as stream:
            checksum, content = stream.read(12), stream.readall()
    except OSError:
        return None
    return content if checksum == _checksum(key, content) else None


def write_entry(kind: str, key: str, content: bytes) -> None:
    """Does nothing where the folder cannot be written: a cache only saves time."""
    with suppress(OSError):
        cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        (cache_folder() / kind).mkdir(mode=0o700, exist_ok=True)
        with atomic_file(cache_folder() / kind / key) as stream:
            stream.write(_checksum(key, content))
            stream.write(content)
