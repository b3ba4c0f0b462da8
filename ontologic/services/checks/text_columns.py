"""Text for many rows at once, with no Python work for each row.

A row's text is a sequence of parts. Each distinct value is worded and escaped once; numpy then lays
out the numbers of those pieces, and one `join` makes the text.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.joins import Rows, distinct
from ontologic.datalog.symbols import Codes

_PIECES_AT_ONCE = 20_000


class Column(NamedTuple):
    """Row i shows `texts[choices[i]]`; or with `owners`, which ascend, all the choices it owns."""

    texts: Sequence[str]
    choices: Rows
    owners: Rows | None = None
    separator: str = ""


Part: TypeAlias = str | Column


def worded(codes: Codes, word: Callable[[Codes], Sequence[str]]) -> Column:
    """`word` gets each distinct code once."""
    found, choices = distinct(codes)
    return Column(word(found.astype(np.int32)), choices)


def one_each(texts: Sequence[str]) -> Column:
    return Column(texts, np.arange(len(texts)))


def shortened(lists: Column, longest: int, keep_last: bool) -> Column:
    """Lists of at most `longest` items, one of which counts those left out."""
    owners = np.asarray(lists.owners)
    sizes = np.bincount(owners)[owners]
    position = np.arange(len(owners)) - owners.searchsorted(owners)
    gap = longest - 1 - keep_last
    kept = (sizes <= longest) | (position <= gap) | (keep_last & (position == sizes - 1))
    marks = np.flatnonzero((sizes > longest) & (position == gap))
    counts = [f"{'' if keep_last else 'and '}{size - longest + 1:,} more" for size in sizes[marks]]
    choices = lists.choices.copy()
    choices[marks] = len(lists.texts) + np.arange(len(marks))
    return Column([*lists.texts, *counts], choices[kept], owners[kept], lists.separator)


def escaped(parts: Sequence[Part], escape: Callable[[str], str]) -> list[Part]:
    """`escape` must work a character at a time, since it sees each piece alone."""
    return [
        escape(part)
        if isinstance(part, str)
        else part._replace(texts=list(map(escape, part.texts)), separator=escape(part.separator))
        for part in parts
    ]


def row_texts(parts: Sequence[Part], count: int) -> list[str]:
    pieces, numbers, ends = _laid_out(parts, count)
    flat = pieces[numbers].tolist()
    return ["".join(flat[start:end]) for start, end in pairwise([0, *ends.tolist()])]


def whole_text(parts: Sequence[Part], count: int) -> Iterator[str]:
    """All the rows, one after another, in stretches that stay in the processor's cache."""
    pieces, numbers, _ = _laid_out(parts, count)
    for start in range(0, len(numbers), _PIECES_AT_ONCE):
        yield "".join(pieces[numbers[start : start + _PIECES_AT_ONCE]].tolist())


def _laid_out(given: Sequence[Part], count: int) -> tuple[NDArray[np.object_], Codes, Rows]:
    """The pieces, their numbers in the order of the text, and where each row ends in that."""
    parts = _merged(given)
    lists = [each.owners if isinstance(each, Column) else None for each in parts]
    sizes = [1 if owners is None else np.bincount(owners, minlength=count) for owners in lists]
    lengths = sum(sizes, np.zeros(count, np.intp))
    ends = np.cumsum(lengths)
    cursor, numbers = ends - lengths, np.empty(ends[-1] if count else 0, np.int32)
    pieces: list[str] = []
    for part, size in zip(parts, sizes, strict=True):
        if isinstance(part, str):
            numbers[cursor] = len(pieces)
            pieces.append(part)
        elif part.owners is None:
            numbers[cursor] = part.choices + len(pieces)
            pieces += part.texts
        else:
            position = np.arange(len(part.owners)) - (np.cumsum(size) - size)[part.owners]
            separated = (position > 0) * len(part.texts)
            numbers[cursor[part.owners] + position] = part.choices + len(pieces) + separated
            pieces += [*part.texts, *(part.separator + text for text in part.texts)]
        cursor += size
    return np.array(pieces, object), numbers, ends


def _merged(parts: Sequence[Part]) -> list[Part]:
    """Fixed text joins the part before it where that is cheap, which leaves fewer pieces."""
    merged: list[Part] = []
    for part in parts:
        last = merged[-1] if merged and isinstance(part, str) else None
        if isinstance(last, str):
            merged[-1] = f"{last}{part}"
        elif last and last.owners is None and 4 * len(last.texts) < len(last.choices):
            merged[-1] = last._replace(texts=[f"{text}{part}" for text in last.texts])
        else:
            merged.append(part)
    return merged
