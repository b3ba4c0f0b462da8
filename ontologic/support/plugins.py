"""Finds adapters through entry points, so that they load lazily and others can add their own."""

from functools import cache
from importlib import import_module
from typing import Generic, TypeVar

from ontologic.support.errors import one_of

_Adapter = TypeVar("_Adapter")


@cache
def _entry_points() -> dict[str, dict[str, str]]:
    from importlib.metadata import entry_points

    found = entry_points()
    return {
        group.removeprefix("ontologic."): {
            each.name: each.value for each in found.select(group=group)
        }
        for group in found.groups
        if group.startswith("ontologic.")
    }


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
