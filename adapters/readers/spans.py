"""Works on many spans of a text at once, and makes a string only of those that are wanted.

The loops over bytes are machine code. No span holds a line's end, and every text ends with one.
"""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.support.arrays import Mask, Numbers

from ..llvm.ir import Function, Value
from ..llvm.jit import compiled

Offsets: TypeAlias = NDArray[np.int64]
NEWLINE = ord("\n")
_ESCAPE = 2
_AHEAD = 12  # spans between asking for memory and using it
_PADDING = b"\n" * 32  # so that a word can be read at any offset, and a little beyond


class Spans(NamedTuple):
    """Stretches of a text, each from one offset up to another."""

    starts: Offsets
    ends: Offsets

    def where(self, rows: Mask | Numbers) -> "Spans":
        return Spans(self.starts[rows], self.ends[rows])


class Text:
    r"""Whole lines in UTF-8.

    >>> text = Text([b"to be\nor not\n"])
    >>> starts = text.line_starts[:-1]
    >>> text.pieces(Spans(starts, text.until(starts, b" "))), text.has(starts, b"or ").tolist()
    (['to', 'or'], [False, True])
    """

    def __init__(self, pieces: Iterable[bytes]) -> None:
        self.content = b"".join([*pieces, _PADDING])
        self.bytes = np.frombuffer(self.content, np.uint8)
        self.size = len(self.content) - len(_PADDING)

    @cached_property
    def line_starts(self) -> Offsets:
        """The offset of each line, and then the size."""
        step, text = 1 << 18, self.bytes[: self.size]  # a step stays in the processor's cache
        blocks = range(0, self.size, step)
        ends = (np.flatnonzero(text[at : at + step] == NEWLINE) + (at + 1) for at in blocks)
        return np.concatenate([np.zeros(1, np.int64), *ends])

    def until(self, starts: Offsets, characters: bytes, escapes: bool = False) -> Offsets:
        """From each offset on, the first that has one of some characters or ends the line.

        With `escapes`, a character after a backslash does not count.
        """
        found, marks = np.minimum(starts, self.size, dtype=np.int64), marks_of(characters + b"\n")
        if escapes:
            marks[ord("\\")] = _ESCAPE
        _skip_to(self.bytes, marks, found, len(found))
        return found

    def has(self, starts: Offsets, piece: bytes) -> Mask:
        """At which offsets a piece of at most 24 bytes stands."""
        found = np.empty(len(starts), np.bool_)
        wanted, starts = (
            np.frombuffer(piece, np.uint8),
            np.minimum(starts, self.size, dtype=np.int64),
        )
        _has(self.bytes, starts, len(starts), wanted, len(wanted), found)
        return found

    def piece(self, start: int, end: int) -> str:
        """The string of one span."""
        return self.content[start:end].decode()

    def pieces(self, spans: Spans) -> list[str]:
        """The string of each span."""
        lines = np.empty(self.room_for(spans), np.uint8)
        _gather(self.bytes, *spans, len(spans.starts), lines)
        return _split(lines)

    def numbered(self, spans: Spans) -> tuple[list[str], NDArray[np.int32]]:
        """The distinct strings of some spans, and the position of each span's among them."""
        vocabulary = Vocabulary()
        return vocabulary.words, vocabulary.numbers(self, spans)

    def room_for(self, spans: Spans) -> int:
        """The bytes that some spans take as lines. Machine code trusts spans that have passed."""
        starts, ends = spans
        lengths = ends - starts
        assert starts.dtype == ends.dtype == np.int64 and len(starts) == len(ends)
        assert min(starts.min(initial=0), lengths.min(initial=0)) == 0
        assert ends.max(initial=0) <= self.size
        return int(lengths.sum()) + len(lengths)


class Scan:
    r"""A cursor in each of some lines. `fits` marks those that have had all that was expected.

    >>> text = Text([b'a "b"\nc d\n'])
    >>> scan = Scan(text, text.line_starts[:-1])
    >>> words = scan.take(b" ")
    >>> scan.expect(b' "')
    >>> text.pieces(words.where(scan.fits))
    ['a']
    """

    def __init__(self, text: Text, starts: Offsets) -> None:
        self.text, self.at, self.fits = text, starts, np.ones(len(starts), np.bool_)

    def is_at(self, characters: bytes) -> Mask:
        """Which cursors stand at one of some characters."""
        return marks_of(characters).view(np.bool_)[self.text.bytes.take(self.at, mode="clip")]

    def accept(self, piece: bytes) -> Mask:
        """Passes a piece where it comes next, and says where that is."""
        found = self.text.has(self.at, piece)
        self.at = self.at + len(piece) * found
        return found

    def expect(self, piece: bytes) -> None:
        """Passes a piece, which must come next."""
        self.fits &= self.accept(piece)

    def take(self, stops: bytes, escapes: bool = False, may_be_empty: bool = False) -> Spans:
        """Passes all up to one of some characters, or to the line's end."""
        start, self.at = self.at, self.text.until(self.at, stops, escapes)
        if not may_be_empty:
            self.fits &= self.at > start
        return Spans(start, self.at)


class Vocabulary:
    r"""The distinct `words` of spans in any number of texts, in order of first use.

    >>> text, vocabulary = Text([b"ab\nc\nab\n"]), Vocabulary()
    >>> starts = text.line_starts
    >>> vocabulary.numbers(text, Spans(starts[:-1], starts[1:] - 1)).tolist(), vocabulary.words
    ([0, 1, 0], ['ab', 'c'])
    """

    def __init__(self) -> None:
        self.words: list[str] = []
        self._lines = np.empty(0, np.uint8)  # the words, and room for more
        self._slots = np.zeros((1 << 10, 2), np.int64)  # hash and number + 1, then offset in lines
        self._filled = np.zeros(2, np.int64)  # the words and the bytes so far

    def numbers(self, text: Text, spans: Spans) -> NDArray[np.int32]:
        """The position of each span among the words, which gain those that they lack."""
        starts, ends = spans
        numbers, done, top = np.empty(len(starts), np.int32), 0, int(self._filled[1])
        if len(self._lines) < (needed := top + text.room_for(spans)):
            self._lines, earlier = np.empty(needed + top, np.uint8), self._lines[:top]
            self._lines[:top] = earlier
        _hash_all(text.bytes, starts, ends, len(starts), numbers)
        while True:
            rest = starts[done:], ends[done:], len(starts) - done, numbers[done:]
            table = self._slots, len(self._slots) - 1, self._lines, self._filled
            if (done := done + _number(text.bytes, *rest, *table)) == len(starts):
                break
            self._slots, full = np.zeros((4 * len(self._slots), 2), np.int64), self._slots
            _rehash(full, len(full), self._slots, len(self._slots) - 1)
        self.words += _split(self._lines[top : self._filled[1]])
        return numbers


def marks_of(characters: bytes) -> NDArray[np.uint8]:
    """For each byte, whether it is one of some characters."""
    marks = np.zeros(256, np.uint8)
    marks[list(characters)] = 1
    return marks


def skip_to(code: Function, text: Value, marks: Value, start: Value) -> Value:
    """Generates a loop that gives the first offset from `start` on with a marked byte."""
    at = code.local("i64", start)
    with code.loop() as found:
        code.jump_if(marks.cell("i8", text.cell("i8", at.get()).get()).get().differs(0), found)
        at.add(1)
    return at.get()


def _split(lines: NDArray[np.uint8]) -> list[str]:
    return str(lines[:-1].data, "utf-8").split("\n") if len(lines) else []


def _add_line(code: Function, target: Value, source: Value, length: Value) -> None:
    code.run("llvm.memcpy.p0.p0.i64", target, source, length, code.false)
    target.cell("i8", length).set(NEWLINE)


@compiled
def _skip_to(name: str) -> Function:
    code = Function(name, None, ["ptr", "ptr", "ptr", "i64"])
    text, marks, offsets, count = code.parameters
    with code.each(0, count) as row:
        at = offsets.cell("i64", row)
        with code.loop() as found:
            at.set(skip_to(code, text, marks, at.get()))
            here, following = (text.cell("i8", at.get() + step).get() for step in (0, 1))
            is_escape = marks.cell("i8", here).get().equals(_ESCAPE)
            code.jump_if(~is_escape | following.equals(NEWLINE), found)
            at.add(2)
    code.finish()
    return code


@compiled
def _has(name: str) -> Function:
    code = Function(name, None, ["ptr", "ptr", "i64", "ptr", "i64", "ptr"])
    text, starts, count, piece, length, found = code.parameters
    with code.each(0, count) as row:
        here, same = text + starts.cell("i64", row).get(), code.local("i1", 1)
        with code.each(0, length) as at:
            same.set(same.get() & here.cell("i8", at).get().equals(piece.cell("i8", at).get()))
        found.cell("i8", row).set(same.get().to("i8"))
    code.finish()
    return code


@compiled
def _gather(name: str) -> Function:
    code = Function(name, None, ["ptr", "ptr", "ptr", "i64", "ptr"])
    (text, starts, ends, count, lines), top = code.parameters, code.local("i64", 0)
    with code.each(0, count) as row:
        start = starts.cell("i64", row).get()
        length = ends.cell("i64", row).get() - start
        _add_line(code, lines + top.get(), text + start, length)
        top.add(length + 1)
    code.finish()
    return code


def _hash(code: Function, word: Value, length: Value) -> Value:
    mixed, whole = code.local("i64", length), length >> 3

    def mix(part: Value) -> None:
        product = (mixed.get() ^ part) * 0x9E3779B97F4A7C15
        mixed.set(product ^ product >> 32)

    with code.each(0, whole) as position:
        mix(word.cell("i64", position).unaligned())
    mix(word.cell("i64", whole).unaligned() & (length.like(1) << ((length & 7) << 3)) - 1)
    return mixed.get() * 0xD1342543DE82EF95 >> 32


@compiled
def _hash_all(name: str) -> Function:
    code = Function(name, None, ["ptr", "ptr", "ptr", "i64", "ptr"])
    text, starts, ends, count, hashes = code.parameters
    with code.each(0, count) as row:
        start = starts.cell("i64", row).get()
        hashed = _hash(code, text + start, ends.cell("i64", row).get() - start)
        hashes.cell("i32", row).set(hashed.to("i32"))
    code.finish()
    return code


@compiled
def _number(name: str) -> Function:
    """Turns spans' hashes into numbers until the table is half full, and gives how many."""
    code = Function(name, "i64", ["ptr", "ptr", "ptr", "i64", "ptr", "ptr", "i64", "ptr", "ptr"])
    text, starts, ends, count, numbers, slots, mask, lines, filled = code.parameters
    words, top = filled.cell("i64", 0), filled.cell("i64", 1)

    def hash_of(row: Value) -> Value:
        return numbers.cell("i32", row).get().to("i64")

    def slot_at(position: Value) -> Value:
        return slots + (position & mask) * 16

    with code.each(0, count) as row:
        with code.when(row + 2 * _AHEAD < count):  # so that the waits for memory overlap
            code.prefetch(slot_at(hash_of(row + 2 * _AHEAD)))
            code.prefetch(lines + slot_at(hash_of(row + _AHEAD)).cell("i64", 1).get())
        start = starts.cell("i64", row).get()
        word, length = text + start, ends.cell("i64", row).get() - start
        position = code.local("i64", hashed := hash_of(row))
        with code.loop() as found:
            slot = slot_at(position.get())
            entry, offset = slot.cell("i64", 0), slot.cell("i64", 1)
            with code.when(entry.get().equals(0)):
                with code.when(words.get() > mask >> 1):
                    code.finish(row)
                _add_line(code, lines + top.get(), word, length)
                words.add(1)
                entry.set(hashed << 32 | words.get())
                offset.set(top.get())
                top.add(length + 1)
                code.jump(found)
            with code.when((entry.get() >> 32).equals(hashed)):
                known = lines + offset.get()
                with code.when(known.cell("i8", length).get().equals(NEWLINE)):
                    code.jump_if(code.call("memcmp", "i32", known, word, length).equals(0), found)
            position.add(1)
        numbers.cell("i32", row).set(entry.get().to("i32") - 1)
    code.finish(count)
    return code


@compiled
def _rehash(name: str) -> Function:
    code = Function(name, None, ["ptr", "i64", "ptr", "i64"])
    old, count, slots, mask = code.parameters
    with (
        code.each(0, count) as row,
        code.when((entry := old.cell("i64", row * 2).get()).differs(0)),
    ):
        position = code.local("i64", entry >> 32)
        with code.loop() as vacant:
            slot = slots + (position.get() & mask) * 16
            code.jump_if(slot.cell("i64").get().equals(0), vacant)
            position.add(1)
        slot.cell("i64", 0).set(entry)
        slot.cell("i64", 1).set(old.cell("i64", row * 2 + 1).get())
    code.finish()
    return code
