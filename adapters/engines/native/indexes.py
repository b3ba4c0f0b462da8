"""Generated code for indexes: a directory on the first key, with a bucket in each slot.

A set's bucket is a table of the other columns; for one column, the slot is just a byte. A list's
bucket is the list itself or, with several keys, a table from the other keys to lists.
"""

from collections.abc import Sequence

from ...llvm.ir import Cell, Function, Label, Type, Value
from .allocator import free
from .buckets import (
    HashTable,
    Shape,
    add_row,
    append_row,
    count_of,
    handle_of,
    lock,
    table_rows,
    words_at,
)
from .directory import claim_block, key_of, mark, marks_of, slot_of
from .layout import BLOCK_BITS, NOT_WORTH_COMPARING, SHORT_LIST, Stop, Worker
from .routines import Code, routine


def _words(count: int) -> list[Type]:
    return ["i32"] * count


def _slot(code: Code, directory: Value, key: Value) -> Value:
    return Cell(directory + slot_of(code, key) * 8, "i64").get("acquire")


def set_table(code: Code, directory: Value, key: Value, arity: int) -> HashTable:
    """The rows of a set that start with a key."""
    return HashTable(code, Shape(arity - 1), _slot(code, directory, key))


def jump_if_member(code: Code, directory: Value, row: Sequence[Value], member: Label) -> None:
    if len(row) == 1:
        flag = Cell(directory + slot_of(code, row[0]), "i8").get("monotonic")
        code.jump_if(flag.differs(0), member)
    else:
        set_table(code, directory, row[0], len(row)).search(row[1:], member)


def list_slot(code: Code, directory: Value, keys: Sequence[Value]) -> Value:
    slot = _slot(code, directory, keys[0])
    if len(keys) == 1:
        return slot
    shape, inner = Shape(len(keys) - 1, nested=1), code.local("i64", 0)
    found, done = code.label(), code.label()
    match, _ = HashTable(code, shape, slot).search(keys[1:], found)
    code.jump(done)
    code.place(found)
    inner.set(Cell(match.get() + (shape.row_bytes - 8), "i64").get("acquire"))
    code.place(done)
    return inner.get()


def worth_comparing(code: Code, length: Value, switch: Value) -> Value:
    """Whether to look for a shorter list. If its index is not built, this walk is charged."""
    with code.when((length > SHORT_LIST) & switch.equals(0)):
        budget = code.own(Worker.WALK_BUDGET)
        budget.set(budget.get() - length)
        with code.when(budget.get() < 0, rare=True):
            code.halt(Stop.WANTS_INDEXES)
    return (length > NOT_WORTH_COMPARING) & switch.differs(0)


@routine
def insert(name: str, arity: int) -> Function:
    """Adds a row to a set, and gives whether it is new."""
    code = Code(name, "i1", ["ptr", *_words(arity)])
    directory, key, *words = code.arguments
    position, known = slot_of(code, key, adding=True), code.label()
    if words:
        cell, shape = Cell(directory + position * 8, "i64"), Shape(len(words))
        again, failed = code.place(code.label()), code.label()
        slot = cell.get("acquire")
        _, vacancy = HashTable(code, shape, slot).search(words, known)
        lock(code, cell, slot, again)
        slot &= (1 << 63) - 1
        cell.set(add_row(code, shape, slot, vacancy, words, failed), "release")
        with code.when(slot.equals(0)):
            mark(code, directory, 8, position)
        code.finish(1)
        code.place(failed)
        cell.set(slot, "release")
    else:
        flag = Cell(directory + position, "i8")
        code.jump_if(flag.get("monotonic").differs(0), known)
        mark(code, directory, 1, position)
        code.finish(flag.atomically("xchg", 1).equals(0))
    code.place(known)
    code.finish(0)
    return code


@routine
def append(name: str, key_count: int, width: int) -> Function:
    """Adds a row to a list, and gives the length of the list."""
    code = Code(name, "i64", ["ptr", *_words(key_count + width)])
    directory, key, *rest = code.arguments
    keys, words = rest[: key_count - 1], rest[key_count - 1 :]
    position = slot_of(code, key, adding=True)
    cell = Cell(directory + position * 8, "i64")
    again, failed = code.place(code.label()), code.label()
    slot = cell.get("monotonic") & ((1 << 63) - 1)
    lock(code, cell, slot, again)
    with code.when(slot.equals(0)):
        mark(code, directory, 8, position)
    outer = code.local("i64", slot)
    if keys:
        shape, found = Shape(len(keys), nested=1), code.label()
        match, vacancy = HashTable(code, shape, slot).search(keys, found)
        outer.set(add_row(code, shape, slot, vacancy, keys, failed))
        match.set(vacancy.get())
        code.place(found)
        inner = Cell(match.get() + (shape.row_bytes - 8), "i64")
        longer = append_row(code, inner.get(), words, failed)
        inner.set(longer, "release")
        cell.set(outer.get(), "release")
    else:
        longer = append_row(code, slot, words, failed)
        cell.set(longer, "release")
    code.finish(count_of(longer))
    code.place(failed)
    cell.set(outer.get(), "release")
    code.finish(0)
    return code


@routine
def remember(name: str, width: int) -> Function:
    """Adds a row to a table that only this thread sees, and gives whether it is new."""
    code = Code(name, "i1", ["ptr", *_words(width)])
    cell, words, known = Cell(code.arguments[0], "i64"), code.arguments[1:], code.label()
    slot = cell.get()
    _, vacancy = HashTable(code, Shape(width), slot).search(words, known)
    cell.set(add_row(code, Shape(width), slot, vacancy, words, known, private=True))
    code.finish(1)
    code.place(known)
    code.finish(0)
    return code


def forget(code: Code, table: Cell, width: int) -> None:
    """Frees what `remember` filled."""
    slot, shape = table.get(), Shape(width)
    with code.when(count_of(slot) > int(shape.narrow)):
        free(code, handle_of(slot), shape.size(count_of(slot)))


def scan_keys(
    code: Code, directory: Value, arity: int, cursor: Cell, done: Label
) -> tuple[Value, Value, Label]:
    """Loops over this thread's share of a set's slots. Gives a key, its slot, and the next turn."""
    next_block = code.place(code.label())
    start = claim_block(code, marks_of(code, directory, 1 if arity == 1 else 8), cursor, done)
    position, next_slot = code.open_range(start, start + (1 << BLOCK_BITS), next_block)
    cell = Cell(directory + position, "i8") if arity == 1 else Cell(directory + position * 8, "i64")
    slot = cell.get()
    code.jump_if(slot.equals(0), next_slot)
    return key_of(code, position), slot, next_slot


def scan_set(
    code: Code, directory: Value, arity: int, cursor: Cell, done: Label
) -> tuple[list[Value], Label]:
    """Loops over this thread's share of a set. Gives a row, and the label that takes the next."""
    key, slot, next_slot = scan_keys(code, directory, arity, cursor, done)
    if arity == 1:
        return [key], next_slot
    rows, capacity = table_rows(code, Shape(arity - 1), slot)
    number, next_row = code.open_range(0, capacity, next_slot)
    words = words_at(rows + number * (4 * arity - 4), arity - 1)
    code.jump_if(words[0].equals(0), next_row)
    return [key, *words], next_row


def scan_rows(
    code: Code, rows: Value, count: Value, arity: int, cursor: Cell, done: Label
) -> tuple[list[Value], Label]:
    """Like scan_set, over a flat array."""
    next_block = code.place(code.label())
    number, next_row = code.open_range(*claim_rows(code, count, cursor, done), next_block)
    return words_at(rows + number * (4 * arity), arity), next_row


def claim_rows(code: Code, count: Value, cursor: Cell, done: Label) -> tuple[Value, Value]:
    """The start and end of a share of some rows that no other thread has taken."""
    share = (count >> 8) + (1 << BLOCK_BITS)
    start = cursor.atomically("add", share)
    code.jump_if(start >= count, done)
    return start, (start + share < count).choose(start + share, count)


@routine
def write_rows(name: str, arity: int) -> Function:
    """Copies a set's rows to an array, as many as it has room for, and gives their number.

    To draw a sample, it skips some rows at random after each: on average a third of `most_skipped`.
    """
    code = Code(name, "i64", ["ptr", "ptr", "i64", "i64"])
    directory, target, room, most_skipped = code.arguments
    count, position, noise = (code.local("i64", 0) for _ in range(3))
    done, passed = code.label(), code.label()
    key, slot, next_slot = scan_keys(code, directory, arity, code.local("i64", 0), done)
    rows, capacity = table_rows(code, Shape(arity - 1), slot) if arity > 1 else (target, 1)
    again = code.place(code.label())
    here = position.get()
    code.jump_if(here >= capacity, passed)
    noise.set(noise.get() * 6364136223846793005 + 1442695040888963407)
    one, other = noise.get() >> 40, (noise.get() >> 16) & 0xFFFFFF
    position.add((((one < other).choose(one, other) * most_skipped) >> 24) + 1)
    words = words_at(rows + here * (4 * arity - 4), arity - 1)
    for first in words[:1]:
        code.jump_if(first.equals(0), again)
    for column, word in enumerate([key, *words]):
        Cell(target + count.get() * (4 * arity) + 4 * column, "i32").set(word)
    count.add(1)
    code.jump_if(count.get() < room, again)
    code.jump(done)
    code.place(passed)
    position.set(here - capacity)
    code.jump(next_slot)
    code.place(done)
    code.finish(count.get())
    return code
