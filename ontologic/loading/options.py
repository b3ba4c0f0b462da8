"""The options of loading."""

import os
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

    def __post_init__(self) -> None:
        if self.logic is not None:
            one_of(self.logic, LOGICS, "logic")
        # One spelling of each value, so that the API and the commands share cache entries.
        sources = [self.source] if isinstance(self.source, str) else self.source or ()
        object.__setattr__(self, "source", tuple(sources))
        object.__setattr__(self, "catalog", self.catalog and os.fspath(self.catalog))
