"""Columns of Python values as arrays, so that numpy can work on them."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from itertools import count
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Numbers: TypeAlias = NDArray[np.integer[Any]]
Mask: TypeAlias = NDArray[np.bool_]
_Value = TypeVar("_Value", bound=Hashable)


class Numbering(defaultdict[_Value, int]):
    """The number of each value, from 0 in order of first use. Looking up a new value adds it.

    >>> Numbering().of(["b", "a", "b"]).tolist()
    [0, 1, 0]
    """

    def __init__(self, *first: _Value) -> None:
        super().__init__(count(len(first)).__next__, zip(first, count()))

    def of(self, values: Sequence[_Value]) -> Numbers:
        """The numbers of some values. No Python code runs, even for a new one."""
        return np.fromiter(map(self.__getitem__, values), np.int32, len(values))


def objects(values: Sequence[Any]) -> NDArray[np.object_]:
    """An array of the values themselves. A tuple stays one element."""
    return np.fromiter(values, object, len(values))


def marked(values: Sequence[_Value], test: Callable[[_Value], object]) -> Mask:
    """Which values pass a test."""
    return np.fromiter(map(test, values), np.bool_, len(values))


def first_equal(*columns: Numbers) -> Numbers:
    """For each row of one column or of several of natural numbers, the first that is the same.

    >>> first_equal(np.array([5, 3, 5, 5]), np.array([1, 1, 1, 2])).tolist()
    [0, 1, 0, 3]
    """
    keys = columns[0].astype(np.int64, copy=False)
    for column in columns[1:]:
        size = int(column.max(initial=0)) + 1
        if int(keys.max(initial=0)) * size >> 62:
            keys = np.unique(keys, return_inverse=True)[1]
        keys = keys * size + column
    order, firsts = np.argsort(keys), np.empty(len(keys), np.intp)
    ordered = keys[order]
    starts = np.flatnonzero(np.diff(ordered, prepend=ordered[:1] - 1))
    firsts[order] = np.repeat(np.minimum.reduceat(order, starts), np.diff(starts, append=len(keys)))
    return firsts


def is_first(*columns: Numbers) -> Mask:
    """Which rows of some columns of natural numbers repeat no earlier row."""
    firsts: Mask = first_equal(*columns) == np.arange(len(columns[0]))
    return firsts


def first_uses(numbers: Numbers) -> Numbers:
    """Some small natural numbers without their repeats.

    >>> first_uses(np.array([5, 3, 5, 1])).tolist()
    [5, 3, 1]
    """
    rows, firsts = np.arange(len(numbers)), np.full(numbers.max(initial=0) + 1, len(numbers))
    np.minimum.at(firsts, numbers, rows)
    return numbers.take(np.sort(firsts[firsts < len(numbers)]))
