"""Streams files of unquoted, delimited fields as numpy columns, a block of rows at a time.

A release has tens of millions of rows, and few are wanted as text, so no row becomes a Python
object until it has been chosen.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ontologic.loading.source import Source
from ontologic.support.errors import InputError

Numbers = NDArray[np.int64]
Keys = NDArray[np.bytes_]
Mask = NDArray[np.bool_]

MOST_DIGITS = 18
WIDEST_KEY = 40
SPREADSHEET = "a spreadsheet has rounded it and its digits are lost, so use the original file"
_MARGIN = b" " * WIDEST_KEY  # lets a window of any width be taken at any field
_LAST_BYTES = np.array([2**64 - 2 ** (64 - 8 * count) for count in range(9)], np.uint64)
_COMMENT = re.compile(rb'"?#(?!(N/A|[A-Z/0]+[!?]|#+)[\t|])')  # #REF! is a spoilt cell, not one
SCIENTIFIC = re.compile(r"\d([.,]\d+)?E\+?\d+", re.IGNORECASE)


class Rows:
    """The rows of one block. Blank lines and `#` comments are not among them."""

    def __init__(
        self, block: bytes, separator: bytes, columns: Sequence[str], file: str, first_line: int
    ) -> None:
        self.header, self.columns, self.file = columns, [name.lower() for name in columns], file
        self._data = b"".join([_MARGIN, block, b"" if block.endswith(b"\n") else b"\n", _MARGIN])
        self._bytes = np.frombuffer(self._data, np.uint8)
        self._words = np.ndarray(len(self._data) - 7, "<u8", self._data, strides=(1,))
        self._cuts = np.flatnonzero((self._bytes == ord(separator)) | (self._bytes == ord("\n")))
        last = np.flatnonzero(self._bytes[self._cuts] == ord("\n"))
        self.line_count = len(last)
        self.lines = np.arange(first_line, first_line + len(last))
        self._first_cut = np.concatenate([[0], last[:-1] + 1])
        ends = self._cuts[last]
        self._starts = np.concatenate([[len(_MARGIN)], ends[:-1] + 1])
        fields = last - self._first_cut + 1
        odd = (fields != len(columns)) | (self._bytes[self._starts] <= ord("#"))
        odd |= ends - self._starts < fields
        kept = np.ones(len(last), bool)
        for row in np.flatnonzero(odd).tolist():
            kept[row] = self._holds_data(row, self._data[self._starts[row] : ends[row]], separator)
        self._keep(kept)

    def __len__(self) -> int:
        return len(self.lines)

    def where(self, chosen: Mask) -> "Rows":
        """The chosen rows."""
        rows = copy(self)
        rows._keep(chosen)
        return rows

    def error(self, row: int, cause: str) -> InputError:
        """An error at the line of a row."""
        return InputError(cause, self.file, int(self.lines[row]))

    def texts(self, column: str) -> list[str]:
        """A column as strings."""
        starts, ends = self._bounds(column)
        data = self._data
        return [data[a:b].decode() for a, b in zip(starts.tolist(), ends.tolist(), strict=True)]

    def equals(self, column: str, text: bytes) -> Mask:
        """Which rows have exactly this text in a column."""
        starts, ends = self._bounds(column)
        same: Mask = ends - starts == len(text)
        for offset, byte in enumerate(text):
            same &= self._bytes[starts + offset] == byte
        return same

    def keys(self, column: str) -> Keys:
        """Short identifiers, such as UUIDs, as byte strings of one width."""
        starts, ends = self._bounds(column)
        for row in np.flatnonzero(ends - starts > WIDEST_KEY)[:1]:
            raise self.error(int(row), f"{column} is longer than {WIDEST_KEY} characters")
        window = sliding_window_view(self._bytes, WIDEST_KEY)[starts]
        window *= np.arange(WIDEST_KEY, dtype=np.uint8) < (ends - starts).astype(np.uint8)[:, None]
        keys: Keys = window.view(f"S{WIDEST_KEY}")[:, 0]
        return keys

    def categories(self, column: str) -> tuple[list[str], Numbers]:
        """The distinct values of a column that has few, and each row's position among them."""
        keys = self.keys(column)
        _, first, codes = np.unique(fingerprints(keys), return_index=True, return_inverse=True)
        if keys[first][codes].tobytes() != keys.tobytes():
            _, first, codes = np.unique(keys, return_index=True, return_inverse=True)
        return [key.decode() for key in keys[first].tolist()], codes

    def numbers(self, column: str, blank: int | None = None) -> Numbers:
        """A column of whole numbers. An empty field is an error, unless `blank` is its value."""
        starts, ends = self._bounds(column)
        lengths = ends - starts
        values, odd = np.zeros(len(self), np.int64), lengths > MOST_DIGITS
        for done in range(0, min(int(lengths.max(initial=0)), MOST_DIGITS), 8):
            counts = np.clip(lengths - done, 0, 8)
            part, has_other = _eight_digits(self._words[ends - (done + 8)], counts)
            values += part * 10**done
            odd |= has_other
        if blank is None:
            odd |= lengths == 0
        else:
            values[lengths == 0] = blank
        for row in np.flatnonzero(odd).tolist():
            values[row] = self._odd_number(row, column, self._data[starts[row] : ends[row]])
        return values

    def _odd_number(self, row: int, column: str, field: bytes) -> int:
        text = field.decode().strip().strip('"')
        if text.isascii() and text.isdigit() and len(text) <= MOST_DIGITS:
            return int(text)
        if SCIENTIFIC.fullmatch(text):
            raise self.error(row, f"{column} is {text}: {SPREADSHEET}")
        raise self.error(
            row, f"{column} is {text[:40]!r}, not a number of up to {MOST_DIGITS} digits"
        )

    def _bounds(self, column: str) -> tuple[Numbers, Numbers]:
        position = self.columns.index(column.lower())
        starts = self._cuts[self._first_cut + (position - 1)] + 1 if position else self._starts
        return starts, self._cuts[self._first_cut + position]

    def _keep(self, chosen: Mask) -> None:
        self.lines = self.lines[chosen]
        self._first_cut, self._starts = self._first_cut[chosen], self._starts[chosen]

    def _holds_data(self, row: int, line: bytes, separator: bytes) -> bool:
        if not _is_data(line, separator):
            return False
        fields, wanted = line.split(separator), len(self.columns)
        if len(fields) < wanted or any(field.strip() for field in fields[wanted:]):
            # A column with no name stands for the separator that ends each row of some formats.
            closing = not self.columns[-1]
            found = len(fields) - 1 if closing and not fields[-1] else len(fields)
            expected = f"{wanted - 1} fields, ended" if closing else f"{wanted} fields, separated"
            raise self.error(
                row,
                f"expected {expected} by {separator.decode()!r}, and found {found}",
            )
        return True


def _eight_digits(words: NDArray[np.uint64], counts: Numbers) -> tuple[Numbers, Mask]:
    """The number in the last `count` bytes of each word, and whether any of them is no digit."""
    words ^= 0x3030303030303030
    words &= _LAST_BYTES[counts]
    has_other = (words | words + 0x0606060606060606) & 0xF0F0F0F0F0F0F0F0 != 0
    # Each step joins neighbours: digits into pairs, pairs into fours, fours into the number.
    for digits, kept in ((1, 0x00FF00FF00FF00FF), (2, 0x0000FFFF0000FFFF), (4, 0xFFFFFFFF)):
        words *= (10**digits << 8 * digits) + 1
        words >>= 8 * digits
        words &= kept
    return words.view(np.int64), has_other


def _is_data(line: bytes, separator: bytes) -> bool:
    content = line.strip(separator + b" \r\x1a")
    return bool(content) and not _COMMENT.match(content)


def scan(
    source: Source,
    separator: bytes,
    columns: Sequence[str],
    has_header: bool = False,
    aliases: Mapping[str, str] = {},
) -> Iterator[Rows]:
    """The rows of a file, a block at a time.

    A header must name the `columns`, in any case and order, and may name others. `aliases` gives
    the column for other names, in lower case, that it may have.
    """
    line = 1
    for block in source.byte_blocks():
        start = 0
        while has_header and start < len(block):
            end = block.index(b"\n", start) + 1
            text = block[start:end].rstrip(separator + b" \n")
            if _is_data(text, separator):
                named = [name.decode().strip(' "') for name in text.split(separator)]
                named = [aliases.get(name.lower(), name) for name in named]
                for name in (name for name in columns if name.lower() not in map(str.lower, named)):
                    cause = f"expected a {separator.decode()!r}-separated header with {name}"
                    raise InputError(f"{cause}, found {text.decode()[:40]!r}", source.name, line)
                columns, has_header = named, False
            start, line = end, line + 1
        if not has_header:
            rows = Rows(block[start:], separator, columns, source.name, line)
            line += rows.line_count if start < len(block) else 0
            yield rows
    if has_header:
        raise InputError("the file lacks even a header", source.name)


def fingerprints(keys: NDArray[Any]) -> Numbers:
    """A number for each key, which sorts faster than text. Different keys may rarely share one."""
    if keys.dtype.kind == "i":
        return keys
    words = np.ascontiguousarray(keys).view(np.int64).reshape(len(keys), WIDEST_KEY // 8)
    mixed = np.zeros(len(keys), np.int64)
    for column in words.T:
        mixed *= 0x5851F42D4C957F2D
        mixed += column
    return mixed


def among(values: Numbers, ordered: Numbers) -> Mask:
    """Which values are in a sorted array. Several times quicker than np.isin."""
    if not len(ordered):
        return np.zeros(len(values), bool)
    found: Mask = ordered.take(np.searchsorted(ordered, values), mode="clip") == values
    return found
