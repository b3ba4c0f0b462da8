"""The options of loading."""

from dataclasses import dataclass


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
