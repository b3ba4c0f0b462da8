"""Text for many rows at once, with no Python work for each row.

A row's text is a sequence of segments: fixed strings, and columns that vary by row. Each distinct
value becomes an escaped string once; numpy then lays out the numbers of those pieces, and one
`join` makes the text.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.joins import Rows, distinct
from ontologic.datalog.symbols import Codes
from ontologic.support.arrays import objects

_PIECES_AT_ONCE = 20_000


class Column(NamedTuple):
    """A dictionary-encoded column of text: row i shows `texts[choices[i]]`.

    With `owners`, which ascend, it is a column of lists: `choices[j]` belongs to row `owners[j]`,
    and a row's texts are joined by `separator`.
    """

    texts: Sequence[str]
    choices: Rows
    owners: Rows | None = None
    separator: str = ""


Segment: TypeAlias = str | Column


def worded(codes: Codes, word: Callable[[Codes], Sequence[str]]) -> Column:
    """A column of the codes as text. `word` is called once, with the distinct codes."""
    found, choices = distinct(codes)
    return Column(word(found.astype(np.int32)), choices)


def one_each(texts: Sequence[str]) -> Column:
    """A column with a text of its own for each row."""
    return Column(texts, np.arange(len(texts)))


def shortened(lists: Column, longest: int, keep_last: bool) -> Column:
    """Lists of at most `longest` items, one of which counts those left out."""
    owners = np.asarray(lists.owners)
    sizes = np.bincount(owners)[owners]
    position = np.arange(len(owners)) - owners.searchsorted(owners)
    gap = longest - 2 if keep_last else longest - 1
    kept = (sizes <= longest) | (position <= gap) | (keep_last & (position == sizes - 1))
    marks = np.flatnonzero((sizes > longest) & (position == gap))
    counts = [f"{'' if keep_last else 'and '}{size - longest + 1:,} more" for size in sizes[marks]]
    choices = lists.choices.copy()
    choices[marks] = len(lists.texts) + np.arange(len(marks))
    return Column([*lists.texts, *counts], choices[kept], owners[kept], lists.separator)


def escaped(segments: Sequence[Segment], escape: Callable[[str], str]) -> list[Segment]:
    """The segments, escaped. `escape` sees each piece alone, so it cannot rely on context."""
    return [
        escape(segment)
        if isinstance(segment, str)
        else segment._replace(
            texts=list(map(escape, segment.texts)), separator=escape(segment.separator)
        )
        for segment in segments
    ]


def row_texts(segments: Sequence[Segment], count: int) -> list[str]:
    """The text of each row."""
    pieces, numbers, ends = _laid_out(segments, count)
    flat = pieces[numbers].tolist()
    return ["".join(flat[start:end]) for start, end in pairwise([0, *ends.tolist()])]


def whole_text(segments: Sequence[Segment], count: int) -> Iterator[str]:
    """All the rows, one after another, in stretches that stay in the processor's cache."""
    pieces, numbers, _ = _laid_out(segments, count)
    for start in range(0, len(numbers), _PIECES_AT_ONCE):
        yield "".join(pieces[numbers[start : start + _PIECES_AT_ONCE]].tolist())


def _laid_out(given: Sequence[Segment], count: int) -> tuple[NDArray[np.object_], Codes, Rows]:
    """The pieces, their numbers in the order of the text, and where each row ends in that."""
    segments = _merged(given)
    lists = [each.owners if isinstance(each, Column) else None for each in segments]
    sizes = [1 if owners is None else np.bincount(owners, minlength=count) for owners in lists]
    lengths = sum(sizes, np.zeros(count, np.intp))
    ends = np.cumsum(lengths)
    cursor, numbers = ends - lengths, np.empty(ends[-1] if count else 0, np.int32)
    pieces: list[str] = []
    for segment, size in zip(segments, sizes, strict=True):
        if isinstance(segment, str):
            numbers[cursor] = len(pieces)
            pieces.append(segment)
        elif segment.owners is None:
            numbers[cursor] = segment.choices + len(pieces)
            pieces += segment.texts
        else:
            position = np.arange(len(segment.owners)) - (np.cumsum(size) - size)[segment.owners]
            separated = np.where(position > 0, len(segment.texts), 0)
            numbers[cursor[segment.owners] + position] = segment.choices + len(pieces) + separated
            pieces += [*segment.texts, *(segment.separator + text for text in segment.texts)]
        cursor += size
    return objects(pieces), numbers, ends


def _merged(segments: Sequence[Segment]) -> list[Segment]:
    """Fixed text joins the segment before it where that is cheap, which leaves fewer pieces."""
    merged: list[Segment] = []
    for segment in segments:
        last = merged[-1] if merged and isinstance(segment, str) else None
        if isinstance(last, str):
            merged[-1] = f"{last}{segment}"
        elif last and last.owners is None and 4 * len(last.texts) < len(last.choices):
            merged[-1] = last._replace(texts=[f"{text}{segment}" for text in last.texts])
        else:
            merged.append(segment)
    return merged
