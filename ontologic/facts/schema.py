"""The input vocabulary. Each provider module turns an ontology into one group of relations.

A provider has `INPUTS`, a tuple of Input, and
`provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]`, which gives all of them.
One that sets `ABOUT_AXIOMS` reads no file and no annotation but labels, so a child may run it.
A module may instead list several such objects, each with a `__name__`, in `PROVIDERS`.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import NamedTuple


class Input(NamedTuple):
    """An input relation: its name, the names of its arguments, and its meaning for the manual."""

    name: str
    arguments: tuple[str, ...]
    meaning: str
    public: bool = True


@cache
def _providers() -> dict[str, tuple[Input, ModuleType]]:
    package = import_module("ontologic.facts.providers")
    modules = [
        import_module(f"{package.__name__}.{m.name}") for m in iter_modules(package.__path__)
    ]
    providers = [each for module in modules for each in getattr(module, "PROVIDERS", [module])]
    return {each.name: (each, provider) for provider in providers for each in provider.INPUTS}


def inputs() -> dict[str, Input]:
    """Every input relation, by name."""
    return {name: each for name, (each, _) in _providers().items()}


def provider_of(predicate: str) -> ModuleType:
    """The module that provides an input relation."""
    return _providers()[predicate][1]
