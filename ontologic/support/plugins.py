"""Finds adapters through entry points, so that they load lazily and others can add their own."""

from functools import cache
from importlib import import_module
from typing import Any

from ontologic.support.errors import UsageError, did_you_mean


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


def adapter_names(kind: str) -> list[str]:
    """`kind` is "engines", "readers", "writers", "stores" or "runners"."""
    return list(_entry_points().get(kind, ()))


def adapter(kind: str, name: str) -> Any:
    """A new instance of the named adapter."""
    known = adapter_names(kind)
    if name not in known:
        hint = did_you_mean(name, known) or f"; there are: {', '.join(known)}"
        raise UsageError(f"unknown {kind.removesuffix('s')} {name!r}{hint}")
    module, _, attribute = _entry_points()[kind][name].partition(":")
    return getattr(import_module(module), attribute)()
