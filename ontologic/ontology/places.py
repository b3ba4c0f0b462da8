"""Places: a file's number and a line in one integer, so that a column of them is an array.

The accessors take one place, or a numpy array of them.

>>> place = place_of(2, 140)
>>> file_of(place), line_of(place)
(2, 140)
"""

from typing import TYPE_CHECKING, TypeAlias, TypeVar

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Place: TypeAlias = int
_Places = TypeVar("_Places", int, "NDArray[np.int64]")

_LINE_BITS = 32


def place_of(file: int, line: int = 0) -> Place:
    """The place of a line. Line 0 stands for the whole file; adding a number gives that line."""
    return file << _LINE_BITS | line


def file_of(place: _Places) -> _Places:
    """The position of the place's file in `Ontology.documents`."""
    return place >> _LINE_BITS


def line_of(place: _Places) -> _Places:
    """The line, from 1, or 0 where the format has no lines."""
    return place & (1 << _LINE_BITS) - 1
