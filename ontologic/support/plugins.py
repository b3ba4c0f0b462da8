"""Finds adapters through entry points, so that they load lazily and others can add their own."""

import os
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib import import_module
from typing import Generic, TypeVar

from ontologic.support.errors import one_of

_Adapter = TypeVar("_Adapter")
_GROUP = re.compile(r"^\[ontologic\.(.+)\][ \t]*$((?:\n(?!\[).*)*)", re.MULTILINE)
_ENTRY = re.compile(r"^[ \t]*([^#=\s][^=\n]*?)[ \t]*=[ \t]*(\S+)", re.MULTILINE)


@cache
def _entry_points() -> dict[str, dict[str, str]]:
    """Our groups of entry points. importlib.metadata would take a tenth of a short run."""
    groups: dict[str, dict[str, str]] = {}
    for folder in _distributions():
        with suppress(OSError), open(f"{folder}/entry_points.txt", encoding="utf-8") as stream:
            for group, entries in _GROUP.findall(stream.read()):
                groups.setdefault(group, {}).update(_ENTRY.findall(entries))
    return groups


def _distributions() -> Iterable[str]:
    """The metadata folder of each installed distribution: of two with one name, the first."""
    found: dict[str, str] = {}
    for root in sys.path:
        with suppress(OSError):
            for name in os.listdir(root or "."):
                stem, _, extension = name.lower().rpartition(".")
                if extension in ("dist-info", "egg-info"):
                    found.setdefault(stem.partition("-")[0], os.path.join(root, name))
    return found.values()


class Adapters(Generic[_Adapter]):
    """The adapters of one entry-point group. Each is a class that follows the group's protocol."""

    def __init__(self, group: str) -> None:
        self.group = group

    @property
    def names(self) -> list[str]:
        return list(_entry_points().get(self.group, ()))

    def module(self, name: str) -> str:
        """The name of the module that holds an adapter, which is not imported."""
        return self._target(name)[0]

    def new(self, name: str) -> _Adapter:
        module, attribute = self._target(name)
        made: _Adapter = getattr(import_module(module), attribute)()
        return made

    def _target(self, name: str) -> list[str]:
        one_of(name, self.names, self.group.removesuffix("s"))
        return _entry_points()[self.group][name].split(":")
