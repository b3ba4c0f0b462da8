"""The output formats of `classify`, and the parts of a taxonomy that each needs."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ontologic.reports.taxonomy import tables, text
from ontologic.services.classification import export
from ontologic.services.classification.taxonomy import Taxonomy
from ontologic.support.errors import UsageError, did_you_mean
from ontologic.support.files import binary_output, text_output
from ontologic.support.plugins import adapter
from ontologic.support.text import printable

_CLASSES = ("parents", "equivalents", "unsatisfiable")
_VIEW = (*_CLASSES, "property_parents", "property_equivalents", "empty_properties", "types")
_NEWS = ("new_parents", "new_equivalents")
FORMATS = {
    "summary": _VIEW + _NEWS,
    "tree": _CLASSES,
    "tsv": _CLASSES,
    "closure": ("closure",),
    "json": _VIEW + _NEWS,
    "functional": _VIEW,
    "turtle": _VIEW,
    "discovery": _VIEW,
}
_SUFFIXES = {
    ".tsv": "tsv",
    ".json": "json",
    ".ofn": "functional",
    ".owl": "functional",
    ".ttl": "turtle",
}


@dataclass(frozen=True)
class Layout:
    format: str
    iris: bool = False
    roots: Sequence[str] = ()
    depth: int | None = None
    with_stated: bool = False


def choose_format(given: str | None, output: Path | None, tree_options: bool) -> str:
    if given is None:
        suffix = output.suffix.lower() if output else ""
        return "tree" if tree_options else _SUFFIXES.get(suffix, "summary")
    name = _SUFFIXES.get(f".{given}", given)
    if name not in FORMATS:
        choices = did_you_mean(name, FORMATS) or f"; the formats are {', '.join(FORMATS)}"
        raise UsageError(f"unknown format {given!r}{choices}")
    if tree_options and name != "tree":
        raise UsageError("--root and --depth go with --format tree")
    return name


def write(taxonomy: Taxonomy, layout: Layout, output: Path | None) -> None:
    if layout.format in ("functional", "turtle", "discovery"):
        _write_ontology(taxonomy, layout, output)
        return
    ontology = taxonomy.ontology
    spell = ontology.prefixes.expand if layout.iris else str

    def describe(name: str) -> str:
        return spell(name) + ontology.terms.describe(name).removeprefix(name)

    with text_output(output) as stream:
        if layout.format == "tsv":
            tables.write_taxonomy(taxonomy, stream, spell)
        elif layout.format == "closure":
            tables.write_closure(taxonomy, stream, spell)
        elif layout.format == "json":
            stream.write(json.dumps(export.as_json(taxonomy, spell), indent=2) + "\n")
        else:
            lines = (
                text.tree_lines(taxonomy, describe, layout.roots, layout.depth)
                if layout.format == "tree"
                else text.summary_lines(taxonomy, describe)
            )
            stream.writelines(printable(line) + "\n" for line in lines)


def _write_ontology(taxonomy: Taxonomy, layout: Layout, output: Path | None) -> None:
    if layout.format == "discovery":
        view = export.released_ontology(taxonomy)
    else:
        view = export.inferred_ontology(taxonomy, layout.with_stated)
    with binary_output(output) as stream:
        adapter("writers", layout.format).write(view, stream)
