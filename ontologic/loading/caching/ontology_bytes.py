"""An ontology's axioms, annotations and declarations as bytes."""

from array import array
from collections import deque
from itertools import chain

import numpy as np

from ontologic.datalog.serialise import Arrays, pack, unpack
from ontologic.loading.caching.packing import flatten, unflatten
from ontologic.ontology.annotations import Annotations, Coded, CodedAssertions, Own
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.places import Place
from ontologic.ontology.trees import Level, Trees
from ontologic.support.arrays import Numbering


def pack_axioms(axioms: Axioms) -> bytes:
    """Axioms, with their places and annotations, as bytes."""
    (tuples, numbers), own = axioms.tuples(), axioms.annotations
    leaves, levels = flatten([tuple(tuples), tuple(own.values())])
    shapes = [(trees.names, len(trees.levels)) for trees, _ in axioms.trees]
    arrays: Arrays = [np.array(axioms.places, np.int64), numbers, np.fromiter(own, np.int64)]
    for trees, numbers in axioms.trees:
        arrays += numbers, *chain.from_iterable(trees.levels)
    return pack([leaves, shapes], arrays + levels)


def unpack_axioms(content: bytes) -> Axioms:
    """The axioms of `pack_axioms`."""
    (leaves, shapes), (places, numbers, annotated, *rest) = unpack(content)
    axioms, arrays, trees = Axioms(), iter(rest), []
    for names, depth in shapes:
        own_numbers = next(arrays)
        levels = [Level(next(arrays), next(arrays)) for _ in range(depth)]
        trees.append((Trees(names, levels), own_numbers))
    tuples, own = unflatten(leaves, list(arrays))
    axioms.items.extend([()] * len(places))
    deque(map(axioms.items.__setitem__, numbers.tolist(), tuples), 0)
    axioms.places, axioms.trees = array("q", places.tobytes()), trees
    axioms.annotations = dict(zip(annotated.tolist(), own, strict=True))
    return axioms


def pack_annotations(notes: Annotations) -> bytes:
    """Annotation assertions as bytes."""
    return pack(None, [np.frombuffer(_pack_assertions(part), np.int8) for part in notes.coded()])


def unpack_annotations(content: bytes) -> Annotations:
    """The assertions of `pack_annotations`. Those that were put off are put off again."""
    notes, (known, *others) = Annotations(), unpack(content)[1]
    notes.defer(_Packed(known.tobytes()))
    notes.columns()
    for each in others:
        notes.defer(_Packed(each.tobytes()))
    return notes


def _pack_assertions(part: CodedAssertions) -> bytes:
    texts, own, distinct = (
        [Numbering[str]() for _ in part.columns],
        part.own(False),
        Numbering[Own](),
    )
    arrays: Arrays = [t.of(c.texts)[c.numbers] for t, c in zip(texts, part.columns, strict=True)]
    arrays += part.places, np.fromiter(own, np.int64), distinct.of(list(own.values()))
    leaves, levels = flatten(list(distinct))
    return pack([list(map(list, texts)), leaves], arrays + levels)


class _Packed:
    """Assertions from the cache."""

    def __init__(self, content: bytes) -> None:
        (texts, self._leaves), arrays = unpack(content)
        self._columns = list(map(Coded, texts, arrays[:4]))
        self._places, self._annotated, self._own, *self._levels = arrays[4:]
        self.properties = set(self._columns[1].texts)

    def coded(self) -> CodedAssertions:
        return CodedAssertions(self._columns, self._places, self._annotations)

    def _annotations(self, only_notable: bool) -> dict[int, Own]:
        own = map(unflatten(self._leaves, self._levels).__getitem__, self._own.tolist())
        return dict(zip(self._annotated.tolist(), own, strict=True))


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
