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


def openings_of_lines(text: str, starts: Sequence[str]) -> NDArray[np.int32]:
    r"""For each line, the position among `starts` of the one that it starts with, or -1.

    >>> openings_of_lines("is_a: X\n\nid: X", ["id: ", "is_a: "]).tolist()
    [1, -1, 0]
    """
    padding = b"\n" + bytes(8 + max(len(start.encode()) for start in starts))
    content = b"".join([b"\n", text.encode(errors="replace"), padding])
    offsets = np.flatnonzero(np.frombuffer(content, np.uint8) == ord("\n"))[:-1] + 1
    words = np.ndarray((len(content) - 7,), "<u8", content, strides=(1,))  # 8 bytes at any offset

    def begin(found: NDArray[np.uint64], start: bytes) -> NDArray[np.intp]:
        mask, word = (np.uint64(int.from_bytes(b, "little")) for b in (b"\xff" * len(start), start))
        return np.flatnonzero(found & mask == word)

    first, openings = words[offsets], np.full(len(offsets), -1, np.int32)
    for number, start in enumerate(map(str.encode, starts)):
        lines = begin(first, start[:8])
        for at in range(8, len(start), 8):
            lines = lines[begin(words[offsets[lines] + at], start[at : at + 8])]
        openings[lines] = number
    return openings
