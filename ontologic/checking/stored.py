"""Keeps what a run derived in the cache folder, so that the same run again only reads it."""

import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ontologic.cache import digest, read_entry, source_digest, write_entry
from ontologic.checking.portable import Portable, portable
from ontologic.language import program as language
from ontologic.language.functions import functions
from ontologic.language.program import Program
from ontologic.language.render import render
from ontologic.querying.derivation import Derivation
from ontologic.symbols import Name
from ontologic.table import Table

_KIND, _LAYOUT = "findings", "1"


def derive_or_recall(
    derivation: Derivation, program: Program, outputs: Sequence[str]
) -> dict[str, Table]:
    if not _may_store(derivation):
        return derivation.derive(program, outputs)
    monitor, symbols = derivation.running.monitor, derivation.facts.symbols
    with monitor.phase("load"):
        program = program.needed_for(outputs)
        key = digest(
            _LAYOUT,
            str(derivation.ontology.cache_key),
            source_digest(Path(language.__file__).parent),  # the meaning of the @functions
            " ".join(outputs),
            *map(render, program.rules),
            *(each.text for each in program.solver_rules),
        )
        if stored := read_entry(_KIND, key):
            derivation.warn_if_incomplete(program)
            return _unpacked(stored).tables(symbols)
    tables = derivation.derive(program, outputs)
    with monitor.phase("write"):
        write_entry(_KIND, key, _packed(portable(tables, symbols)))
    return tables


def _may_store(derivation: Derivation) -> bool:
    """Whoever says how to run the rules wants them run; and a user's function may change."""
    running = derivation.running
    steered = running.engine or running.statistics or running.timeout or running.max_memory
    homes = (getattr(each, "__module__", None) or "" for each in functions().values())
    built_in = all(home.startswith("ontologic.") for home in homes)
    return bool(derivation.ontology.cache_key) and built_in and not steered


def _packed(tables: Portable) -> bytes:
    values = [[each.text] if isinstance(each, Name) else each for each in tables.values]
    shapes = {name: codes.shape for name, codes in tables.codes.items()}
    arrays = (codes.astype("<i4").tobytes() for codes in tables.codes.values())
    return b"".join([json.dumps([values, shapes]).encode(), b"\n", *arrays])


def _unpacked(stored: bytes) -> Portable:
    head, _, body = stored.partition(b"\n")
    values, shapes = json.loads(head)
    codes, rest = {}, np.frombuffer(body, "<i4")
    for name, (rows, arity) in shapes.items():
        codes[name], rest = rest[: rows * arity].reshape(rows, arity), rest[rows * arity :]
    return Portable([Name(*each) if type(each) is list else each for each in values], codes)
