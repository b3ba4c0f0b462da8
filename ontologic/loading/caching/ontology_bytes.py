"""An ontology's axioms, annotations and declarations as bytes."""

from array import array
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.serialise import pack, unpack
from ontologic.loading.caching.packing import flatten, unflatten
from ontologic.ontology.model import Annotations, Axioms
from ontologic.ontology.places import Place
from ontologic.ontology.prefixes import Prefixes


def pack_axioms(axioms: Axioms) -> bytes:
    """Axioms, with their places and annotations, as bytes."""
    return _pack((tuple(axioms.items),), axioms.annotations, axioms.places, None)


def unpack_axioms(content: bytes) -> Axioms:
    """The axioms of `pack_axioms`."""
    axioms = Axioms()
    (items,), axioms.annotations, axioms.places, _ = _unpack(content)
    axioms.items = list(items)
    return axioms


def pack_annotations(notes: Annotations, prefixes: Prefixes) -> bytes:
    """Annotation assertions as bytes.

    The prefixes go along, since deferred annotations may bring new names.
    """
    columns = tuple(map(tuple, notes.columns()))
    return _pack(columns, notes.annotations, notes.places, prefixes.saved())


def unpack_annotations(content: bytes, prefixes: Prefixes) -> Annotations:
    """The assertions of `pack_annotations`. The prefixes gain the names that came along."""
    columns, own, places, saved = _unpack(content)
    notes = Annotations()
    for column, values in zip(notes.columns(), columns, strict=True):
        column.extend(values)
    notes.places.extend(places)
    notes.annotations.update(own)
    prefixes.restore(saved)
    return notes


def pack_declared(declared: dict[str, dict[str, Place]]) -> bytes:
    """The declared entities, with their places, as bytes."""
    places = [np.fromiter(names.values(), np.int64) for names in declared.values()]
    return pack({kind: list(names) for kind, names in declared.items()}, places)


def unpack_declared(content: bytes) -> dict[str, dict[str, Place]]:
    """The entities of `pack_declared`."""
    kinds, arrays = unpack(content)
    return {
        kind: dict(zip(names, places.tolist(), strict=True))
        for (kind, names), places in zip(kinds.items(), arrays, strict=True)
    }


def _pack(columns: tuple[Any, ...], own: dict[int, Any], places: "array[int]", extra: Any) -> bytes:
    leaves, levels = flatten([tuple(own.values()), *columns])
    numbers: list[NDArray[Any]] = [np.array(places, np.int64), np.fromiter(own, np.int64)]
    return pack([leaves, extra], numbers + levels)


def _unpack(content: bytes) -> tuple[list[Any], dict[int, Any], "array[int]", Any]:
    (leaves, extra), (places, rows, *levels) = unpack(content)
    own, *columns = unflatten(leaves, levels)
    return columns, dict(zip(rows.tolist(), own, strict=True)), array("q", places.tobytes()), extra
