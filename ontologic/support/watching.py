"""Waiting for files to be saved. It polls, which works on every file system and for any editor."""

import os
import time
from collections.abc import Iterable
from contextlib import suppress

from ontologic.support.files import File

POLL_SECONDS = 0.25


class Watched:
    """Some files and folders, which need not exist, each as it was when it was added."""

    def __init__(self, paths: Iterable[File] = ()) -> None:
        self.stamps: dict[str, object] = {}
        for path in paths:
            self.add(path)

    def add(self, path: File) -> None:
        if (name := os.fspath(path)) not in self.stamps:
            self.stamps[name] = _stamp(name)

    def changed(self) -> list[str]:
        """Those that have been written, replaced, made or deleted since."""
        return [name for name, stamp in self.stamps.items() if _stamp(name) != stamp]

    def wait(self) -> list[str]:
        """What has changed, once something has and all have then been still for a moment."""
        while not self.changed():
            time.sleep(POLL_SECONDS)
        while True:
            now = Watched(self.stamps)
            time.sleep(POLL_SECONDS)
            if not now.changed():
                return self.changed()


def _stamp(path: str) -> object:
    """A folder's is the names of its files, less editors' hidden files and backups."""
    with suppress(OSError, ValueError):
        if os.path.isdir(path):
            files = ((folder, name) for folder, _, names in os.walk(path) for name in names)
            return {(f, name) for f, name in files if name[0] not in ".#" and name[-1] != "~"}
        status = os.stat(path)
        return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino
    return None
