"""Axioms in columns, for the few constructors that make up most of a large ontology.

The axioms are the roots of trees, which are stored level by level. Each level lists the operands
of the constructors in the level above, in order.

>>> some = ("ObjectSomeValuesFrom", "r", "B")
>>> trees = Trees.of([("SubClassOf", "A", some), ("SubClassOf", "B", "A")])
>>> trees.names, [level.labels.tolist() for level in trees.levels]
(['A', 'B', 'r'], [[-1, -1], [0, -4, 1, 0], [2, 1]])
>>> trees.where(np.array([True, False])).axioms()
[('SubClassOf', 'A', ('ObjectSomeValuesFrom', 'r', 'B'))]
"""

from collections.abc import Sequence
from itertools import chain, compress, repeat, zip_longest
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from ontologic.support.arrays import Mask, Numbering, Numbers, objects

SUBCLASS, EQUIVALENT, AND, SOME, OTHER = range(-1, -6, -1)
LABELS = {
    "SubClassOf": SUBCLASS,
    "EquivalentClasses": EQUIVALENT,
    "ObjectIntersectionOf": AND,
    "ObjectSomeValuesFrom": SOME,
}
MOST_LEVELS = MOST_OPERANDS = 60  # work in columns takes a round for each


class Level(NamedTuple):
    """The nodes at one depth, and the number of operands of each constructor among them.

    A label is a position in the names or, if negative, a constructor.
    """

    labels: Numbers
    sizes: Numbers


_NO_LEVEL = Level(np.empty(0, np.int32), np.empty(0, np.int32))


class Trees(NamedTuple):
    """Some axioms in columns. The last level has no operands, and may be empty."""

    names: list[str]
    levels: list[Level]

    @staticmethod
    def of(axioms: Sequence[tuple[Any, ...]]) -> "Trees":
        """The trees of nested tuples. Any other constructor is OTHER, and has no operands."""
        names, levels = Numbering[str](), list[Level]()
        items: Sequence[Any] = axioms
        while items or not levels:
            nested = np.fromiter(map(isinstance, items, repeat(tuple)), np.bool_, len(items))
            tuples = list(compress(items, nested.tolist()))
            kinds = map(LABELS.get, map(itemgetter(0), tuples), repeat(OTHER))
            labels = np.empty(len(items), np.int32)
            labels[nested] = np.fromiter(kinds, np.int32, len(tuples))
            labels[~nested] = names.of(list(compress(items, (~nested).tolist())))
            known = labels[nested] != OTHER
            sizes = np.fromiter(map(len, tuples), np.int32, len(tuples)) - 1
            levels.append(Level(labels, sizes * known))
            operands = map(itemgetter(slice(1, None)), compress(tuples, known.tolist()))
            items = list(chain.from_iterable(operands))
        return Trees(list(names), levels)

    @staticmethod
    def joined(names: list[str], parts: Sequence["Trees"]) -> "Trees":
        """The axioms of several parts, whose labels all refer to the same names."""
        levels = zip_longest([_NO_LEVEL], *(each.levels for each in parts), fillvalue=_NO_LEVEL)
        return Trees(names, [Level(*map(np.concatenate, zip(*x, strict=True))) for x in levels])

    def well_formed(self, allowed: Mask | None = None) -> Mask:
        """Which axioms are two class expressions, with no OTHER and only `allowed` names."""
        sound, below = np.empty(0, np.bool_), _NO_LEVEL.labels
        for depth, (labels, sizes) in reversed(list(enumerate(self.levels))):
            inner = np.flatnonzero(labels < 0)
            kinds, ends = labels[inner], np.cumsum(sizes)
            if depth:
                has_role = np.append(below, OTHER)[ends - sizes] >= 0
                fits = (kinds == SOME) & (sizes == 2) & has_role
                fits |= (kinds == AND) & (sizes >= 2) & (sizes <= MOST_OPERANDS)
            else:
                fits = (kinds >= EQUIVALENT) & (sizes == 2)
            fits[ends.searchsorted(np.flatnonzero(~sound), "right")] = False
            sound = np.ones(len(labels), np.bool_)
            if allowed is not None and len(allowed):
                sound = allowed.take(labels, mode="clip")
            sound[inner], below = fits & (depth < MOST_LEVELS), labels
        return sound & (below < 0)

    def where(self, kept: Mask) -> "Trees":
        """Some of the axioms."""
        if kept.all():
            return self
        levels = []
        for labels, sizes in self.levels:
            inner = kept[labels < 0]
            levels.append(Level(labels[kept], sizes[inner]))
            if not len(kept := np.repeat(inner, sizes)) or not kept.any():
                break
        return Trees(self.names, levels)

    def axioms(self) -> list[tuple[Any, ...]]:
        """The nested tuples."""
        leaves, items = objects([*self.names, *reversed(LABELS)]), objects([])
        for labels, sizes in reversed(self.levels):
            operands, items = items, leaves[labels]
            inner, starts = np.flatnonzero(labels < 0), np.cumsum(sizes) - sizes
            for size in np.flatnonzero(np.bincount(sizes)).tolist():
                rows, first = inner[sizes == size], starts[sizes == size]
                columns = [items[rows], *(operands[first + at] for at in range(size))]
                items[rows] = objects(list(zip(*map(np.ndarray.tolist, columns), strict=True)))
        roots: list[tuple[Any, ...]] = items.tolist()
        return roots
