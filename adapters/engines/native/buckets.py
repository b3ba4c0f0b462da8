"""Generated code for what a slot holds: a hash table or a list of rows of 32-bit words.

A slot has 64 bits: a lock, the number of rows, and the handle of the block that holds them. The
capacity follows from the number, so one load gives a reader a consistent view and it needs no
lock. A lone row of one word stands in the slot itself, in place of the handle.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...llvm.ir import Cell, Function, Label, Value
from .allocator import address_of, allocate, free, retire, size_class
from .layout import Stop
from .routines import Code, routine

LOCK = 1 << 63
ONE_ROW = 1 << 32
MAX_ROWS = 1 << 30
SPINS_BEFORE_YIELD = 200


def count_of(slot: Value) -> Value:
    return (slot >> 32) & 0x7FFFFFFF


def handle_of(slot: Value) -> Value:
    return slot & 0xFFFFFFFF


def words_at(row: Value, width: int) -> list[Value]:
    return [Cell(row + 4 * position, "i32").get() for position in range(width)]


class Shape(NamedTuple):
    """A hash table's rows: `keys` words, and with `nested` the slot of a list after them."""

    keys: int
    nested: int = 0

    @property
    def row_bytes(self) -> int:
        return (4 * self.keys + 7) // 8 * 8 + 8 if self.nested else 4 * self.keys

    @property
    def narrow(self) -> bool:
        return self.row_bytes == 4

    @property
    def lanes(self) -> int:
        """How many rows one instruction compares."""
        return 32 // self.row_bytes if self.row_bytes <= 8 else 1

    def capacity_bits(self, count: Value) -> Value:
        """At most two thirds full. Small narrow tables grow fourfold, to save rehashing."""
        bits = ((count + (count >> 1)) | max(self.lanes - 1, 1)).bit_length()
        return bits | (bits < 7).to("i64") if self.narrow else bits

    def size(self, count: Value) -> Value:
        return size_class(count.like(self.row_bytes) << self.capacity_bits(count))


def home_of(shape: Shape, bits: Value, words: Sequence[Value]) -> Value:
    """The row of a table at which the search for some words starts."""
    mixed = words[0].like(0)
    for word in words:
        mixed = (mixed + word) * 0x9E3779B1
        mixed ^= mixed >> 15
    # Were the hash the same at all sizes, copying one table into another would fill it unevenly.
    mixed *= bits.to("i32") * 0x6A09E668 + 0x85EBCA6B
    return ((mixed.to("i64") << bits) >> 32) & -shape.lanes


def _packed(words: Sequence[Value]) -> Value:
    return words[0] if len(words) == 1 else words[0].to("i64") | words[1].to("i64") << 32


def probe(
    code: Code, shape: Shape, table: Value, bits: Value, words: Sequence[Value], found: Label
) -> tuple[Cell, Value]:
    """Jumps to `found`, or gives the row where the words belong. The cell gets a nested match."""
    position, match = code.local("i64", home_of(shape, bits, words)), code.local("ptr")
    with code.loop() as vacant:
        row = table + position.get() * shape.row_bytes
        if shape.lanes > 1:
            same, empty = code.lanes_equal(row, shape.lanes, _packed(words))
            code.jump_if(same.differs(0), found)
            code.jump_if(empty.differs(0), vacant, (20, 1))
        else:
            first = Cell(row, "i32").get("acquire")
            code.jump_if(first.equals(0), vacant)
            same = first.equals(words[0])
            for stored, word in zip(words_at(row + 4, shape.keys - 1), words[1:], strict=True):
                same &= stored.equals(word)
            match.set(row)
            code.jump_if(same, found)
        position.set((position.get() + shape.lanes) & ((code.number(1) << bits) - 1))
    if shape.lanes > 1:
        return match, row + code.call("llvm.cttz.i32", "i32", empty, code.false) * shape.row_bytes
    return match, row


class HashTable:
    """The hash table in a slot, as it is now. One serves any number of searches."""

    def __init__(self, code: Code, shape: Shape, slot: Value) -> None:
        self.code, self.shape, self.slot, self.count = code, shape, slot, count_of(slot)
        self.rows, self.bits = address_of(code, handle_of(slot)), shape.capacity_bits(self.count)

    def search(self, words: Sequence[Value], found: Label) -> tuple[Cell, Cell]:
        """Like probe. The vacant row means nothing if the slot has no block."""
        code, vacancy, done = self.code, self.code.local("ptr"), self.code.label()
        with code.when(self.count > int(self.shape.narrow)):
            match, row = probe(code, self.shape, self.rows, self.bits, words, found)
            vacancy.set(row)
            code.jump(done)
        if self.shape.narrow:
            code.jump_if(self.count.equals(1) & self.slot.to("i32").equals(words[0]), found)
        code.place(done)
        return match, vacancy


def _publish(row: Value, words: Sequence[Value]) -> None:
    """Readers take a row to be there once its first word is."""
    if len(words) == 2:
        Cell(row, "i64").set(_packed(words), "release")
        return
    for position, word in reversed(list(enumerate(words))):
        Cell(row + 4 * position, "i32").set(word, "" if position else "release")


def _place(code: Code, shape: Shape, table: Value, bits: Value, words: Sequence[Value]) -> Value:
    impossible, onwards = code.label(), code.label()
    row = probe(code, shape, table, bits, words, impossible)[1]
    code.jump(onwards)
    code.place(impossible)
    code.do(f"unreachable\n{code.label()}:")
    code.place(onwards)
    return row


def rows_of(code: Code, slot: Value, width: int) -> Value:
    """The address of the rows of a list or a table."""
    block = address_of(code, handle_of(slot))
    if width > 1:
        return block
    return count_of(slot).equals(1).choose(code.local("i32", slot.to("i32")).address, block)


def table_rows(code: Code, shape: Shape, slot: Value) -> tuple[Value, Value]:
    """The address and number of a table's rows, the vacant ones too."""
    count = count_of(slot)
    capacity = code.number(1) << shape.capacity_bits(count)
    rows = rows_of(code, slot, shape.row_bytes // 4)
    return rows, (count > int(shape.narrow)).choose(capacity, count)


def _allocated(code: Code, size: Value, count: Value, failed: Label) -> Value:
    with code.when(count >= MAX_ROWS // 2, rare=True):
        code.halt(Stop.OUT_OF_MEMORY)
        code.jump(failed)
    handle = code.call(allocate(), "i64", code.worker, size)
    code.jump_if(handle.equals(0), failed, (1, 1000))
    return handle


def add_row(
    code: Code,
    shape: Shape,
    slot: Value,
    vacancy: Cell,
    words: Sequence[Value],
    failed: Label,
    private: bool = False,
) -> Value:
    """Adds a row that search did not find, leaves it in `vacancy`, and gives the slot's content.

    A `private` table has no reader but this thread.
    """
    count, result, done = count_of(slot), code.local("i64", slot + ONE_ROW), code.label()
    if shape.narrow:
        with code.when(count.equals(0)):
            result.set(words[0].to("i64") | ONE_ROW)
            code.jump(done)
    bits, has_table = shape.capacity_bits(count + 1), count > int(shape.narrow)
    with code.when(~has_table | bits.differs(shape.capacity_bits(count))):
        handle = _allocated(code, shape.size(count + 1), count, failed)
        table = address_of(code, handle)
        old, capacity = table_rows(code, shape, slot)
        with code.each(0, capacity) as position:
            stored = words_at(old + position * shape.row_bytes, shape.row_bytes // 4)
            with code.when(stored[0].differs(0)):
                _publish(_place(code, shape, table, bits, stored[: shape.keys]), stored)
        with code.when(has_table):
            (free if private else retire)(code, handle_of(slot), shape.size(count))
        vacancy.set(_place(code, shape, table, bits, words))
        result.set(handle | (count + 1) << 32)
    _publish(vacancy.get(), words)
    code.place(done)
    return result.get()


def append_row(code: Code, slot: Value, words: Sequence[Value], failed: Label) -> Value:
    """Adds a row to a list, and gives the slot's content. A list doubles from 1 row, or 4 words."""
    row_bytes, count = 4 * len(words), count_of(slot)
    result, done = code.local("i64", slot + ONE_ROW), code.label()
    full = (count & (count - 1)).equals(0)
    if len(words) == 1:
        with code.when(count.equals(0)):
            result.set(words[0].to("i64") | ONE_ROW)
            code.jump(done)
        full &= count.differs(2)
    with code.when(full):
        used = count * row_bytes
        handle = _allocated(
            code, size_class(count.equals(0).choose(used + row_bytes, used * 2)), count, failed
        )
        old = rows_of(code, slot, len(words))
        code.run("llvm.memcpy.p0.p0.i64", address_of(code, handle), old, used, code.false)
        with code.when(count > int(len(words) == 1)):
            retire(code, handle_of(slot), size_class(used))
        result.set(handle | (count + 1) << 32)
    row = address_of(code, handle_of(result.get())) + count * row_bytes
    for position, word in enumerate(words):
        Cell(row + 4 * position, "i32").set(word)
    code.place(done)
    return result.get()


def lock(code: Code, cell: Cell, seen: Value, again: Label) -> None:
    """Takes a slot's lock if it still holds what was seen. Storing new content releases it."""
    with code.when(~cell.replace(seen & (LOCK - 1), seen | LOCK), rare=True):
        code.run(wait_for_lock(), code.worker, cell.address)
        code.jump(again)


@routine
def wait_for_lock(name: str) -> Function:
    code = Code(name, None, ["ptr"])
    with code.loop():
        with code.each(0, code.number(SPINS_BEFORE_YIELD)):
            released = Cell(code.arguments[0], "i64").get("monotonic") >= 0
            with code.when(released):
                code.finish()
        code.call("sched_yield", "i32")
    return code
