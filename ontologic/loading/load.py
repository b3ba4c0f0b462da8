"""Reads files into one Ontology."""

from collections.abc import Sequence
from os import PathLike
from typing import Any

from ontologic.errors import InputError
from ontologic.loading.source import Source
from ontologic.model import Ontology
from ontologic.options import LoadOptions, Monitor
from ontologic.plugins import adapter, adapter_names


def load(*files: str | PathLike[str], **options: Any) -> Ontology:
    """Read and merge ontology files. The options are those of LoadOptions."""
    return load_files(files, LoadOptions(**options), Monitor())


def load_files(
    files: Sequence[str | PathLike[str]], options: LoadOptions, monitor: Monitor
) -> Ontology:
    with monitor.phase("load"):
        by_format: dict[str, list[Source]] = {}
        for file in files:
            source = Source(file, options.encoding)
            by_format.setdefault(options.input_format or _format_of(source), []).append(source)
        ontology = Ontology()
        for name, sources in by_format.items():
            adapter("readers", name).read(sources, ontology, options)
    for warning in ontology.warnings:
        monitor.warn(warning)
    return ontology


def _format_of(source: Source) -> str:
    for name in sorted(adapter_names("readers"), key=lambda name: name == "table"):
        try:
            reader = adapter("readers", name)
        except (ImportError, AttributeError):
            continue
        if reader.recognises(source):
            return name
    raise InputError("not in a known ontology format", source.name)
