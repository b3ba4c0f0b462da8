"""Finds an ontology in the cache, or reads it and puts it there."""

import json
import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ontologic.datalog.options import Monitor
from ontologic.datalog.serialise import MALFORMED
from ontologic.loading.caching import ontology_bytes as parts
from ontologic.loading.caching.cached import KIND, CachedFacts, CachedOntology, save_part
from ontologic.loading.caching.fingerprints import (
    code_folder,
    code_mark,
    fingerprint,
    member_marks,
    members_read,
)
from ontologic.loading.catalog import ImportFinder
from ontologic.loading.options import LoadOptions
from ontologic.loading.reading import Reading
from ontologic.loading.source import Source
from ontologic.ontology.model import Axioms, Document, Ontology
from ontologic.support.cache import digest, read_entry, write_entry
from ontologic.support.errors import InputError

# Larger parts would slow the first command; they are saved when a later one has needed them.
SAVED_AT_ONCE = 200_000  # axioms
FEW_TERMS = 2_000  # up to which the annotations are saved at once too


def load_through_cache(roots: Sequence[Source], options: LoadOptions, monitor: Monitor) -> Ontology:
    stamps = {root: root.stamp() for root in roots}
    core = str(Path(__file__).parents[2])
    chosen = repr(asdict(options) | {"catalog": bool(options.catalog)})
    key = digest(core, code_mark(core), chosen, *map(fingerprint, roots))
    if content := read_entry(KIND, key):
        with suppress(*MALFORMED):
            if ontology := _restore(json.loads(content), roots, options):
                return ontology
    reading = Reading(roots, options, monitor)
    entry = _describe(reading, key)
    if entry and not _changed(stamps | reading.import_stamps):
        _save(reading.ontology, key, entry)
    return reading.ontology


def _describe(reading: Reading, key: str) -> dict[str, Any] | None:
    ontology = reading.ontology
    folders = {code_folder(module) for module in reading.reader_modules}
    if None in folders:
        return None
    depends = {
        "code": {folder: code_mark(folder) for folder in sorted(filter(None, folders))},
        "members": [
            (read := members_read(root), member_marks(root, read)) for root in reading.roots
        ],
        "imports": [source and fingerprint(source) for _, _, source in reading.lookups],
    }
    headers = [asdict(document) for document in ontology.documents]
    prefixes = ontology.prefixes.saved()
    # RDF resolves relative IRIs against the file's own place.
    local = any(iri.startswith("file:") for iri in ontology.prefixes.names)
    local = local or '"file:' in json.dumps([headers, prefixes])
    sources = [*reading.roots, *(source for _, _, source in reading.lookups if source)]
    return depends | {
        "key": digest(key, json.dumps(depends)),
        "roots": [root.name for root in reading.roots],
        "lookups": [(iri, by, source and source.name) for iri, by, source in reading.lookups],
        "fixed": {s.name: os.path.abspath(s.name) for s in sources} if local else {},
        "documents": headers,
        "prefixes": prefixes,
        "aliases": ontology.aliases,
        "warnings": ontology.warnings,
        "skipped": ontology.skipped,
        "prefers_released": ontology.prefers_released,
        "language": ontology.language,
    }


def _save(ontology: Ontology, key: str, entry: dict[str, Any]) -> None:
    entry["key"] = ontology.cache_key = digest(entry["key"], *entry["fixed"].values())
    ontology.facts = CachedFacts(ontology)
    write_entry(KIND, key, json.dumps(entry).encode())
    # A subclass of Axioms is one that its reader has yet to fill.
    if (
        type(ontology.axioms) is Axioms
        and len(ontology.axioms) + len(ontology.released) <= SAVED_AT_ONCE
    ):
        save_part(ontology, "axioms", parts.pack_axioms(ontology.axioms))
        save_part(ontology, "released", parts.pack_axioms(ontology.released))
        save_part(ontology, "declared", parts.pack_declared(ontology.declared))
        if len(ontology.axioms) + sum(map(len, ontology.declared.values())) <= FEW_TERMS:
            notes = parts.pack_annotations(ontology.annotations, ontology.prefixes)
            save_part(ontology, "annotations", notes)


def _restore(
    entry: dict[str, Any], roots: Sequence[Source], options: LoadOptions
) -> Ontology | None:
    """Nothing, if anything that the entry depends on has changed."""
    if any(code_mark(folder) != mark for folder, mark in entry["code"].items()):
        return None
    for root, (read, marks) in zip(roots, entry["members"], strict=True):
        if member_marks(root, read) != marks:
            return None
    moved = dict(zip(entry["roots"], roots, strict=True))
    finder = ImportFinder(options.catalog, [root.name for root in roots])
    for (iri, importer, old), mark in zip(entry["lookups"], entry["imports"], strict=True):
        path = finder.find(iri, _renamed(importer, moved))
        if (path and fingerprint(Source(path))) != mark:
            return None
        if path:
            moved.setdefault(old, Source(path))
    if any(os.path.abspath(moved[old].name) != path for old, path in entry["fixed"].items()):
        return None
    ontology = CachedOntology(_reader_again(roots, list(moved.values()), options))
    ontology.cache_key, ontology.language = entry["key"], entry["language"]
    for header in entry["documents"]:
        header["path"] = _renamed(header["path"], moved)
        for field in ("imports", "annotations"):
            header[field] = list(map(tuple, header[field]))
        ontology.documents.append(Document(**header))
    ontology.warnings = [_renamed(warning, moved) for warning in entry["warnings"]]
    gone = [old for old, source in moved.items() if old != source.name]
    causes = [warning.partition(": ")[2] for warning in ontology.warnings] if gone else []
    if any(old in cause for old in gone for cause in causes):
        return None
    ontology.prefixes.restore(entry["prefixes"])
    ontology.aliases.update(entry["aliases"])
    ontology.skipped.update(entry["skipped"])
    ontology.prefers_released = entry["prefers_released"]
    return ontology


def _renamed(text: str, moved: dict[str, Source]) -> str:
    """A path or a warning, with the name that its file or folder now has."""
    for old in sorted(moved, key=len, reverse=True):
        stem = old.rstrip("/")
        if text.startswith(stem) and text[len(stem) : len(stem) + 1] in ("", ":", "/"):
            return moved[old].name.rstrip("/") + text[len(stem) :]
    return text


def _reader_again(
    roots: Sequence[Source], sources: list[Source], options: LoadOptions
) -> Callable[[], Ontology]:
    stamps = {source: source.stamp() for source in sources}

    def read() -> Ontology:
        if source := _changed(stamps):
            raise InputError("the file has changed since it was loaded", source.name)
        return Reading(roots, options, Monitor()).ontology

    return read


def _changed(stamps: dict[Source, str]) -> Source | None:
    return next((source for source, stamp in stamps.items() if source.stamp() != stamp), None)
