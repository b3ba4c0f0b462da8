"""Generated code that adds rows to an index in batches.

Adding a row waits for memory twice: for its slot, and for its place in the bucket. Asking for those
of a whole batch first makes the waits overlap. A recursion reads what it adds, so cannot do this.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from ...llvm.ir import Cell, Function, Value
from .allocator import address_of
from .buckets import Shape, count_of, handle_of, home_of, words_at
from .directory import prefetch_slot, slot_of
from .indexes import append, insert
from .layout import BATCH_ROWS, BATCH_WORDS, Worker
from .routines import Code, routine


class Batch:
    """Rows on their way into a set or, with `key_count` keys in front, into a list."""

    def __init__(
        self, code: Code, arity: int, key_count: int, directory: Value, tally: Cell
    ) -> None:
        self.code, self.arity, self.key_count = code, arity, key_count
        self.directory, self.tally = directory, tally
        self.count = code.local("i64", 0)

    @staticmethod
    def suits(arity: int) -> bool:
        return 1 < arity <= BATCH_WORDS

    def add(self, row: list[Value]) -> None:
        place = self.code.own(Worker.BATCH).address + self.count.get() * (4 * self.arity)
        for column, word in enumerate(row):
            Cell(place + 4 * column, "i32").set(word)
        self.count.add(1)
        with self.code.when(self.count.get() >= BATCH_ROWS, rare=True):
            self.flush()

    def flush(self) -> None:
        arguments = self.directory, self.count.get(), self.tally.address
        self.code.run(add_batch(self.arity, self.key_count), self.code.worker, *arguments)
        self.count.set(0)


def keep_highest(tally: Cell, value: Value) -> None:
    tally.set((value > tally.get()).choose(value, tally.get()))


@routine
def add_batch(name: str, arity: int, key_count: int) -> Function:
    code = Code(name, None, ["ptr", "i64", "ptr"])
    directory, count, tally = *code.arguments[:2], Cell(code.arguments[2], "i64")

    @contextmanager
    def each_row() -> Iterator[list[Value]]:
        with code.each(0, count) as number:
            yield words_at(code.own(Worker.BATCH).address + number * (4 * arity), arity)

    with each_row() as row:
        prefetch_slot(code, directory, 8, row[0])
    with each_row() as row:
        slot = Cell(directory + slot_of(code, row[0]) * 8, "i64").get("monotonic")
        bucket = address_of(code, handle_of(slot))  # a wrong address does no harm
        if key_count == 1:
            code.prefetch(bucket + count_of(slot) * (4 * arity - 4))
        else:
            shape = Shape(key_count - 1, nested=1) if key_count else Shape(arity - 1)
            home = home_of(shape, shape.capacity_bits(count_of(slot)), row[1 : 1 + shape.keys])
            code.prefetch(bucket + home * shape.row_bytes)
    with each_row() as row:
        if key_count:
            adding = append(key_count, arity - key_count)
            keep_highest(tally, code.call(adding, "i64", code.worker, directory, *row))
        else:
            tally.add(code.call(insert(arity), "i1", code.worker, directory, *row).to("i64"))
    code.finish()
    return code
