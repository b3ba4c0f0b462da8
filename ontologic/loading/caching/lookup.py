"""Finds an ontology in the cache, or reads it and puts it there."""

import json
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ontologic.datalog.options import Monitor
from ontologic.datalog.serialise import MALFORMED
from ontologic.loading.caching import ontology_bytes
from ontologic.loading.caching.cached import KIND, CachedFacts, CachedOntology, save_entry
from ontologic.loading.caching.fingerprints import (
    code_folder,
    code_mark,
    fingerprint,
    member_marks,
    members_read,
)
from ontologic.loading.caching.snapshots import Snapshot
from ontologic.loading.catalog import ImportFinder
from ontologic.loading.options import LoadOptions
from ontologic.loading.reading import Reading
from ontologic.loading.source import Source
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import Document, Ontology, WrittenClause
from ontologic.support.cache import digest, read_entry, write_entry

# Saving more axioms from tuples would slow the first command, so that waits until one is needed.
SAVED_AT_ONCE = 20_000
SAVED_FOR_A_SECOND = 30_000  # so many more for each second that reading them again would take
FEW_TERMS = 2_000  # up to which the annotations are saved at once too


def load_through_cache(roots: Sequence[Source], options: LoadOptions, monitor: Monitor) -> Ontology:
    """The ontology that some sources hold: from the cache, or read and then cached."""
    stamps = {root: root.stamp() for root in roots}
    key, ontology = _look_up(roots, options)
    if ontology:
        return ontology
    start = time.process_time()
    reading = Reading(roots, options, monitor)
    seconds = int(time.process_time() - start)
    entry = _describe(reading, key)
    if entry and not _changed(stamps | reading.import_stamps):
        _save(reading.ontology, key, entry, SAVED_AT_ONCE + SAVED_FOR_A_SECOND * seconds)
    return reading.ontology


def _look_up(roots: Sequence[Source], options: LoadOptions) -> tuple[str, Ontology | None]:
    """The key of the sources' first entry, and their ontology if the cache holds it."""
    snapshots = list(map(Snapshot, roots))
    core = str(Path(__file__).parents[2])
    chosen = repr(asdict(options) | {"catalog": bool(options.catalog)})
    key = digest(core, code_mark(core), chosen, *map(fingerprint, snapshots))
    if content := read_entry(KIND, key):
        with suppress(*MALFORMED):
            return key, _restore(json.loads(content), snapshots, options)
    return key, None


def _describe(reading: Reading, key: str) -> dict[str, Any] | None:
    """The first entry of an ontology, or None if a reader's code cannot be fingerprinted."""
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
        "clauses": ontology.clauses,
        "warnings": ontology.warnings,
        "skipped": ontology.skipped,
        "prefers_released": ontology.prefers_released,
        "language": ontology.language,
    }


def _save(ontology: Ontology, key: str, entry: dict[str, Any], most_axioms: int) -> None:
    entry["key"] = ontology.cache_key = digest(entry["key"], *entry["fixed"].values())
    ontology.facts = CachedFacts(ontology)
    write_entry(KIND, key, json.dumps(entry).encode())
    # A subclass of Axioms is one that its reader has yet to fill.
    if (
        type(ontology.axioms) is Axioms
        and len(ontology.axioms.tuples()[0]) + len(ontology.released) <= most_axioms
    ):
        save_entry(ontology, "axioms", ontology_bytes.pack_axioms(ontology.axioms))
        save_entry(ontology, "released", ontology_bytes.pack_axioms(ontology.released))
        save_entry(ontology, "declared", ontology_bytes.pack_declared(ontology.declared))
        if len(ontology.axioms) + sum(map(len, ontology.declared.values())) <= FEW_TERMS:
            notes = ontology_bytes.pack_annotations(ontology.annotations)
            save_entry(ontology, "annotations", notes)


def _restore(
    entry: dict[str, Any], roots: Sequence[Snapshot], options: LoadOptions
) -> Ontology | None:
    """The ontology of a first entry, or None if anything that it depends on has changed."""
    if any(code_mark(folder) != mark for folder, mark in entry["code"].items()):
        return None
    for root, (read, marks) in zip(roots, entry["members"], strict=True):
        root.keep_members(read)
        if member_marks(root, read) != marks:
            return None
    moved: dict[str, Source] = dict(zip(entry["roots"], roots, strict=True))
    finder = ImportFinder(options.catalog, [root.name for root in roots])
    imports: dict[tuple[str, str], Source | None] = {}
    for (iri, importer, old), mark in zip(entry["lookups"], entry["imports"], strict=True):
        importer = _renamed(importer, moved)
        path = finder.find(iri, importer)
        source = Snapshot(Source(path, options.encoding, imported=True)) if path else None
        if (source and fingerprint(source)) != mark:
            return None
        imports[iri, importer] = source and moved.setdefault(old, source)
    if any(os.path.abspath(moved[old].name) != path for old, path in entry["fixed"].items()):
        return None
    ontology = CachedOntology(lambda: Reading(roots, options, Monitor(), imports).ontology)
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
    ontology.clauses = [WrittenClause(*each) for each in entry["clauses"]]
    ontology.skipped.update(entry["skipped"])
    ontology.prefers_released = entry["prefers_released"]
    ontology.facts = CachedFacts(ontology)
    return ontology


def _renamed(text: str, moved: dict[str, Source]) -> str:
    """A path or a warning, with the name that its file or folder now has."""
    for old in sorted(moved, key=len, reverse=True):
        stem = old.rstrip("/")
        if text.startswith(stem) and text[len(stem) : len(stem) + 1] in ("", ":", "/"):
            return moved[old].name.rstrip("/") + text[len(stem) :]
    return text


def _changed(stamps: dict[Source, str]) -> bool:
    return any(source.stamp() != stamp for source, stamp in stamps.items())
