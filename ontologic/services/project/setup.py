"""The set-up of a run: the caller's options laid over those of ontologic.toml."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, Unpack

from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.symbols import Value
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.knowledge.rules import read_rule_files
from ontologic.loading.load import load_files
from ontologic.loading.objects import is_edge
from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import Ontology
from ontologic.services.project.configuration import Configuration, read_configuration
from ontologic.support.errors import UsageError
from ontologic.support.files import File

if TYPE_CHECKING:
    from ontologic.loading.load import Loadable

OntologySource: TypeAlias = "Ontology | Loadable | Sequence[Loadable] | None"
Files: TypeAlias = File | Iterable[File]

WRITTEN_OUT = "<rules>"  # the name of rules that are given as text


class LoadKeywords(TypedDict, total=False):
    """The options of reading, named as their flags."""

    input_format: str | None
    encoding: str | None
    catalog: File | None
    ignore_imports: bool
    no_cache: bool
    stated: bool
    as_of: str | None
    language: str | None
    source: str | Sequence[str] | None
    umls_level: str
    umls_relation: str
    column: str | Sequence[str] | Mapping[str, str | Sequence[str]] | None
    sheet: str | Sequence[str] | None
    logic: str | None


class RunKeywords(TypedDict, total=False):
    """The options of running rules, named as their flags. A number for `max_memory` is bytes."""

    engine: str | None
    jobs: int | None
    timeout: float | None
    max_memory: int | str | None
    database: str | None
    scheduler: str | None
    statistics: bool
    monitor: Monitor


class Keywords(LoadKeywords, RunKeywords, total=False):
    """All shared options. `config` is the path of an ontologic.toml."""

    config: File | None


@dataclass(frozen=True)
class Setup:
    """The project, and how to read files and run rules in it."""

    project: Configuration
    loading: LoadOptions
    options: RunOptions

    @classmethod
    def of(cls, **keywords: Unpack[Keywords]) -> "Setup":
        for name in keywords.keys() - Keywords.__annotations__:
            raise TypeError(f"got an unexpected keyword argument {name!r}")
        given: dict[str, Any] = {key: value for key, value in keywords.items() if value is not None}
        path = given.get("config")
        project = read_configuration(Path(path)) if path else Configuration()
        return cls(project, project.loading(_load_options(given)), _run_options(given))

    @property
    def monitor(self) -> Monitor:
        return self.options.monitor

    def inputs(self, given: "Loadable | Sequence[Loadable] | None") -> list[Any]:
        """The files that were named, or else the project's."""
        if given is not None and (isinstance(given, str) or not isinstance(given, Sequence)):
            return [given]
        if isinstance(given, list) and given and is_edge(given[0]):
            return [given]
        if not given and not self.project.inputs:
            raise UsageError("name an ontology file, or list it under `inputs` in ontologic.toml")
        return list(given or self.project.inputs)

    def load(self, source: OntologySource = None) -> Ontology:
        """The ontology in some files, or in the project's. A loaded one is passed through."""
        if isinstance(source, Ontology):
            return source.in_logic(self.loading.logic or source.logic)
        return load_files(self.inputs(source), self.loading, self.monitor)

    def hierarchy(self, inferred: bool | None = None, relation: str | None = None) -> Hierarchy:
        """The hierarchy that was asked for, or else the project's."""
        if inferred is None:
            inferred = self.project.inferred and not relation
        return Hierarchy(inferred, relation)

    def rule_texts(self, rules: Files | None = None, text: str = "") -> dict[str, str]:
        """The project's rule files and those given, each once, and any rules written out."""
        paths = {Path(path).resolve(): path for path in [*self.project.rules, *as_list(rules)]}
        outermost = [
            path
            for real, path in paths.items()
            if not (real.exists() and any(folder in paths for folder in real.parents))
        ]
        return read_rule_files(outermost) | ({WRITTEN_OUT: text} if text else {})

    def knowledge(
        self,
        source: OntologySource = None,
        hierarchy: Hierarchy | None = None,
        texts: Mapping[str, str] | None = None,
        parameters: Mapping[str, Value] | None = None,
    ) -> KnowledgeBase:
        """Loads an ontology into a knowledge base. The project's parameters go with `texts`."""
        usual = {} if texts is None else self.project.parameters
        return KnowledgeBase(
            self.load(source),
            self.options,
            texts or {},
            {**usual, **(parameters or {})},
            hierarchy or Hierarchy(),
        )


def as_list(given: Files | None) -> list[str]:
    """A list of names or paths, from a caller who may pass just one."""
    return [str(given)] if isinstance(given, str | PathLike) else list(map(str, given or ()))


def parse_size(text: str) -> int:
    """The bytes in a size. A bare number is megabytes.

    >>> parse_size("4G"), parse_size("512")
    (4294967296, 536870912)
    """
    match = re.fullmatch(r"(\d+(?:\.\d+)?) ?(?:([KMGT])(?:I?B)?)?", text.strip().upper())
    if not match or not float(match[1]):
        raise UsageError(f"{text!r} is not a size; write it like 512M or 4G")
    return int(float(match[1]) * 1024 ** " KMGT".index(match[2] or "M"))


def _load_options(given: dict[str, Any]) -> LoadOptions:
    options = LoadOptions(**{k: v for k, v in given.items() if k in LoadKeywords.__annotations__})
    catalog = options.catalog and str(options.catalog)
    return replace(options, source=tuple(as_list(options.source)), catalog=catalog)


def _run_options(given: dict[str, Any]) -> RunOptions:
    chosen = {key: value for key, value in given.items() if key in RunKeywords.__annotations__}
    for name in ("jobs", "timeout"):
        if not chosen.get(name, 1) > 0:
            raise UsageError(f"--{name} must be above zero")
    if isinstance(chosen.get("max_memory"), str):
        chosen["max_memory"] = parse_size(chosen["max_memory"])
    return RunOptions(**chosen)
