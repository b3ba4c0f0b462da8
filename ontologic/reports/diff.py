"""Cuts in a text as a unified diff.

The cuts are known, so nothing has to be compared. difflib would be far slower on a large file.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ontologic.services.fixing.stored_text import Cut, StoredText
from ontologic.support.text import printable

_CONTEXT = 3


class _Change(NamedTuple):
    """A run of lines, from `first` up to `stop`, and the cuts within it."""

    first: int
    stop: int
    cuts: list[Cut]


def unified_diff(name: str, stored: StoredText, cuts: Sequence[Cut]) -> Iterator[str]:
    """The lines of a diff that makes the cuts in the named file."""
    if cuts:
        yield from (f"{mark} {printable(name)}\n" for mark in ("---", "+++"))
    shift = 0
    for hunk in _hunks(_changes(stored, cuts)):
        first = position = max(hunk[0].first - _CONTEXT, 0)
        stop = min(hunk[-1].stop + _CONTEXT, len(stored.line_starts) - 1)
        lines: list[str] = []
        for change in hunk:
            span = stored.line_starts[change.first], stored.line_starts[change.stop]
            lines += _marked(" ", stored.lines(position, change.first), stored)
            lines += _marked("-", stored.lines(change.first, change.stop), stored)
            lines += _marked("+", stored.without(change.cuts, *span), stored)
            position = change.stop
        lines += _marked(" ", stored.lines(position, stop), stored)
        size = sum(line[0] != "-" for line in lines)
        yield f"@@ -{first + 1},{stop - first} +{first + 1 + shift},{size} @@\n"
        yield from lines
        shift += size - (stop - first)


def _changes(stored: StoredText, cuts: Sequence[Cut]) -> list[_Change]:
    """The runs of lines that the cuts touch."""
    starts, changes = stored.line_starts, list[_Change]()
    for start, end in cuts:
        first, stop = bisect_right(starts, start) - 1, bisect_right(starts, end - 1)
        if changes and first <= changes[-1].stop:
            changes[-1].cuts.append((start, end))
            changes[-1] = changes[-1]._replace(stop=stop)
        else:
            changes.append(_Change(first, stop, [(start, end)]))
    return changes


def _hunks(changes: list[_Change]) -> list[list[_Change]]:
    hunks: list[list[_Change]] = []
    for change in changes:
        if not hunks or change.first - hunks[-1][-1].stop > 2 * _CONTEXT:
            hunks.append([])
        hunks[-1].append(change)
    return hunks


def _marked(mark: str, text: str, stored: StoredText) -> Iterator[str]:
    *lines, unfinished = text.split(stored.line_end)
    yield from (f"{mark}{_shown(line)}\n" for line in lines)
    if unfinished:
        yield f"{mark}{_shown(unfinished)}\n\\ No newline at end of file\n"


def _shown(line: str) -> str:
    """A line made printable. Tabs and a closing carriage return stay, for `patch`."""
    body = line.rstrip("\r")
    return "\t".join(map(printable, body.split("\t"))) + line[len(body) :]
