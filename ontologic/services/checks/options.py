"""Everything that decides which findings a run reports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from typing import NamedTuple

from ontologic.datalog.symbols import Value
from ontologic.ontology.model import Ontology
from ontologic.services.checks.definition import Check


class Suppression(NamedTuple):
    """An accepted exception: the findings of one check about one term."""

    rule: str
    term: str
    reason: str
    where: str = ""  # file and line, for messages


@dataclass(frozen=True)
class CheckOptions:
    rules: Sequence[str | PathLike[str]] = ()
    extra: Sequence[Check] = ()
    only: Sequence[str] = ()
    enable: Sequence[str] = ()
    skip: Sequence[str] = ()
    severities: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, Value] = field(default_factory=dict)
    inferred: bool = False
    relation: str | None = None
    base_iris: Sequence[str] = ()
    include_imports: bool = False
    suppressions: Sequence[Suppression] = ()
    baseline: str | PathLike[str] | None = None
    since: Ontology | None = None
