"""Columns of Python values as arrays, so that numpy can work on them."""

from collections.abc import Hashable, Sequence
from itertools import repeat
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

_Value = TypeVar("_Value", bound=Hashable)


class Numbering(dict[_Value, int]):
    """The number of each value, from 0 in order of first use.

    >>> Numbering().of(["b", "a", "b"]).tolist()
    [0, 1, 0]
    """

    def of(self, values: Sequence[_Value]) -> NDArray[np.int32]:
        """The numbers of some values. No Python code runs, even for a new one."""
        following = map(len, repeat(self))
        return np.fromiter(map(self.setdefault, values, following), np.int32, len(values))


def objects(values: Sequence[Any]) -> NDArray[np.object_]:
    """An array of the values themselves. A tuple stays one element."""
    return np.fromiter(values, object, len(values))
