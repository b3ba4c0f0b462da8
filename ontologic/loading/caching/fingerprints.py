"""Short texts that change when a source, or a reader's code, does."""

import hashlib
import sys
from pathlib import Path

from ontologic.loading.source import Source
from ontologic.support.cache import digest, source_digest


def fingerprint(source: Source) -> str:
    """A digest of a folder's listing, or of a file's content and name, which readers look at."""
    if source.is_folder:
        return digest("folder", *(str(member.inside) for member in source.members))
    with source.open_raw() as stream:
        return digest(source.path.name, hashlib.file_digest(stream, "sha256").hexdigest())


def member_marks(source: Source, read: list[bool]) -> list[str]:
    """A mark for each file of a folder, which changes when the file does.

    A release may hold gigabytes that no reader opened: those go by their stamps.
    """
    members = source.members if source.is_folder else []
    return [fingerprint(m) if was else m.stamp() for m, was in zip(members, read, strict=True)]


def members_read(source: Source) -> list[bool]:
    """For each file of a folder, whether a reader opened it."""
    return [member.was_opened for member in source.members] if source.is_folder else []


def code_folder(module: str) -> str | None:
    """The folder of the package around a reader, which holds what it shares with its siblings."""
    package = sys.modules.get(module.rpartition(".")[0])
    return next(iter(getattr(package, "__path__", ())), None)


def code_mark(folder: str) -> str:
    """A digest of the Python code under a folder."""
    return source_digest(Path(folder))
