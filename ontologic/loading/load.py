"""Loads files into one Ontology, from the cache where it can."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from os import PathLike
from typing import IO, TYPE_CHECKING, Any, TypeAlias

from ontologic.datalog.options import Monitor
from ontologic.loading.objects import source_of
from ontologic.loading.options import LoadOptions
from ontologic.loading.reading import Reading
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from rdflib import Graph

Loadable: TypeAlias = "str | PathLike[str] | Graph | Source | IO[Any] | Iterable[Sequence[object]]"

MOST_WARNINGS, MOST_OF_A_KIND = 30, 10
_PARTICULARS = re.compile(r"""^.*?: |'.*'|".*"|\S*[\d:/]\S*""")


def load_files(files: Sequence[Loadable], options: LoadOptions, monitor: Monitor) -> Ontology:
    """Reads and merges sources, through the cache where it can, and reports what was lost."""
    with monitor.phase("load"):
        sources = _sources(files, options.encoding)
        if options.no_cache or not all(map(_is_cacheable, sources)):
            ontology = Reading(sources, options, monitor).ontology
        else:
            from ontologic.loading.caching.lookup import load_through_cache

            ontology = load_through_cache(sources, options, monitor)
    ontology.logic = options.logic or ontology.logic
    report_losses(ontology, monitor)
    return ontology


def report_losses(ontology: Ontology, monitor: Monitor) -> None:
    """Passes on an ontology's warnings, and the counts of what it could not hold."""
    for warning in _capped(ontology.warnings):
        monitor.warn(warning)
    if ontology.skipped:
        kinds = sorted(ontology.skipped.items())
        monitor.warn("skipped " + "; ".join(f"{kind}: {count:,}" for kind, count in kinds))


def _is_cacheable(source: Source) -> bool:
    """Whether a source's bytes are all its content.

    A database with a write-ahead log holds more than its file does.
    """
    logs = (os.path.realpath(source.path) + suffix for suffix in ("-wal", ".wal"))
    is_bytes = not source.is_url and source.graph is None and source.rows is None
    return is_bytes and not any(map(os.path.exists, logs))


def _sources(files: Sequence[Loadable], encoding: str | None) -> list[Source]:
    """A source for each file or object. One that is named twice is read once."""
    if not files:
        raise UsageError("name at least one ontology file")
    sources: dict[object, Source] = {}
    for file in files:
        if isinstance(file, str | PathLike):
            if not os.fspath(file) or "\0" in os.fspath(file):
                raise UsageError(f"{file!r} is not a file name")
            sources.setdefault(os.path.realpath(file), Source(file, encoding))
        elif isinstance(file, Source):
            sources[id(file)] = file
        elif id(file) not in sources:
            sources[id(file)] = source_of(file, encoding)
    return list(sources.values())


def _capped(warnings: list[str]) -> Iterator[str]:
    """The warnings to show.

    One flaw that a file repeats must not hide the others.
    """
    if os.environ.get("ONTOLOGIC_ALL_WARNINGS"):
        yield from warnings
        return
    kinds: Counter[str] = Counter()
    shown = 0
    for warning in warnings:
        kind = _PARTICULARS.sub("", warning[:1000])
        kinds[kind] += 1
        if kinds[kind] <= MOST_OF_A_KIND and shown < MOST_WARNINGS:
            shown += 1
            yield warning
    if shown < len(warnings):
        yield f"and {len(warnings) - shown:,} more; set ONTOLOGIC_ALL_WARNINGS=1 to see them"
