"""Keeps what a run derived in the cache folder, so that the same run again only reads it."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ontologic import __version__
from ontologic.cache import digest, read_entry, source_digest, write_entry
from ontologic.checking.portable import Portable, portable
from ontologic.language import program as language
from ontologic.language.functions import functions
from ontologic.language.library import library_texts
from ontologic.options import RunOptions
from ontologic.querying.derivation import Coverage, Derivation
from ontologic.symbols import Name
from ontologic.table import Table

_KIND, _LAYOUT = "findings", "2"


def recall_or_derive(
    derivation: Derivation, request: Sequence[str], derive: Callable[[], dict[str, Table]]
) -> dict[str, Table]:
    """`request` says what `derive` gives. The key needs no linking, which a second run so saves."""
    if not _may_store(derivation):
        return derive()
    monitor, symbols = derivation.running.monitor, derivation.facts.symbols
    with monitor.phase("load"):
        key = digest(
            _LAYOUT,
            __version__,
            str(derivation.ontology.cache_key),
            source_digest(Path(language.__file__).parent),  # the meaning of the @functions
            repr((request, derivation.inferred, sorted(derivation.parameters.items()))),
            repr((dict(derivation.texts), library_texts())),
        )
        if stored := read_entry(_KIND, key):
            tables, coverage = _unpacked(stored)
            derivation.note_coverage(coverage)
            return tables.tables(symbols)
    derived = derive()
    with monitor.phase("write"):
        write_entry(_KIND, key, _packed(portable(derived, symbols), derivation.coverage))
    return derived


def _may_store(derivation: Derivation) -> bool:
    """Whoever says how to run the rules wants them run; and a user's function may change."""
    running = derivation.running
    steered = running != RunOptions(jobs=running.jobs) or derivation.relation
    homes = (getattr(each, "__module__", None) or "" for each in functions().values())
    built_in = all(home.startswith("ontologic.") for home in homes)
    return bool(derivation.ontology.cache_key) and built_in and not steered


def _packed(tables: Portable, coverage: Coverage) -> bytes:
    values = [[each.text] if isinstance(each, Name) else each for each in tables.values]
    shapes = {name: codes.shape for name, codes in tables.codes.items()}
    arrays = (codes.astype("<i4").tobytes() for codes in tables.codes.values())
    return b"".join([json.dumps([values, shapes, coverage]).encode(), b"\n", *arrays])


def _unpacked(stored: bytes) -> tuple[Portable, Coverage]:
    head, _, body = stored.partition(b"\n")
    values, shapes, coverage = json.loads(head)
    codes, rest = {}, np.frombuffer(body, "<i4")
    for name, (rows, arity) in shapes.items():
        codes[name], rest = rest[: rows * arity].reshape(rows, arity), rest[rows * arity :]
    values = [Name(*each) if type(each) is list else each for each in values]
    return Portable(values, codes), Coverage(*coverage)
