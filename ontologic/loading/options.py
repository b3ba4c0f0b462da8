"""The options of loading."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ontologic.ontology.model import LOGICS
from ontologic.support.errors import one_of


@dataclass(frozen=True)
class LoadOptions:
    """Everything besides the files' content that decides what is loaded."""

    input_format: str | None = None
    encoding: str | None = None
    catalog: str | None = None
    ignore_imports: bool = False
    no_cache: bool = False
    stated: bool = False
    as_of: str | None = None
    language: str | None = None
    source: tuple[str, ...] = ()
    umls_level: str = "atom"
    umls_relation: str = "isa"
    logic: str | None = None
    column: tuple[str, ...] = ()  # each as ROLE=HEADER
    sheet: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.logic is not None:
            one_of(self.logic, LOGICS, "logic")
        # One spelling of each value, so that the API and the commands share cache entries.
        for name in ("source", "column", "sheet"):
            object.__setattr__(self, name, _texts(getattr(self, name)))
        object.__setattr__(self, "catalog", self.catalog and os.fspath(self.catalog))


def _texts(
    given: str | Iterable[str] | Mapping[str, str | Iterable[str]] | None,
) -> tuple[str, ...]:
    """The values of a flag that may be repeated. A mapping gives them as KEY=VALUE."""
    if isinstance(given, Mapping):
        return tuple(f"{key}={text}" for key, value in given.items() for text in _texts(value))
    return (given,) if isinstance(given, str) else tuple(given or ())
