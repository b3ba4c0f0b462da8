"""An ontology's axioms, annotations and declarations as bytes."""

from array import array
from collections import deque
from itertools import chain
from typing import Any

import numpy as np

from ontologic.datalog.serialise import Arrays, pack, unpack
from ontologic.loading.caching.packing import flatten, unflatten
from ontologic.ontology.annotations import Annotations
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.places import Place
from ontologic.ontology.prefixes import Prefixes
from ontologic.ontology.trees import Level, Trees


def pack_axioms(axioms: Axioms) -> bytes:
    """Axioms, with their places and annotations, as bytes."""
    tuples, numbers = axioms.tuples()
    shapes = [(trees.names, len(trees.levels)) for trees, _ in axioms.trees]
    arrays = [a for trees, own in axioms.trees for a in (own, *chain.from_iterable(trees.levels))]
    return _pack((tuple(tuples),), axioms.annotations, axioms.places, shapes, [numbers, *arrays])


def unpack_axioms(content: bytes) -> Axioms:
    """The axioms of `pack_axioms`."""
    axioms = Axioms()
    (tuples,), axioms.annotations, axioms.places, shapes, (numbers, *arrays) = _unpack(content)
    axioms.items.extend([()] * len(axioms))
    deque(map(axioms.items.__setitem__, numbers.tolist(), tuples), 0)
    take = iter(arrays).__next__
    for names, depth in shapes:
        own = take()
        axioms.trees.append((Trees(names, [Level(take(), take()) for _ in range(depth)]), own))
    return axioms


def pack_annotations(notes: Annotations, prefixes: Prefixes) -> bytes:
    """Annotation assertions as bytes.

    The prefixes go along, since deferred annotations may bring new names.
    """
    columns = tuple(map(tuple, notes.columns()))
    return _pack(columns, notes.annotations, notes.places, prefixes.saved(), [])


def unpack_annotations(content: bytes, prefixes: Prefixes) -> Annotations:
    """The assertions of `pack_annotations`. The prefixes gain the names that came along."""
    columns, own, places, saved, _ = _unpack(content)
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


def _pack(
    columns: tuple[Any, ...], own: dict[int, Any], places: "array[int]", extra: Any, arrays: Arrays
) -> bytes:
    leaves, levels = flatten([tuple(own.values()), *columns])
    numbers: Arrays = [np.array(places, np.int64), np.fromiter(own, np.int64)]
    return pack([leaves, len(levels), extra], numbers + levels + arrays)


def _unpack(content: bytes) -> tuple[list[Any], dict[int, Any], "array[int]", Any, Arrays]:
    (leaves, depth, extra), (places, rows, *arrays) = unpack(content)
    own, *columns = unflatten(leaves, arrays[:depth])
    numbered = dict(zip(rows.tolist(), own, strict=True))
    return columns, numbered, array("q", places.tobytes()), extra, arrays[depth:]
