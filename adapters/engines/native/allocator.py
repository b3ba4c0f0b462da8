"""Generated code for memory: blocks of 2**n or 3 * 2**n units, and the worklist.

Readers take no lock, so a block that was outgrown is not free at once. It is retired, and reused
only after every thread has come between two rows, where it holds no pointer to a block.
"""

from ...llvm.ir import Cell, Function, Value
from .layout import RETIRED_CAPACITY, SIZE_CLASSES, UNIT_BYTES, Shared, Stop, Worker
from .routines import Code, routine

CHUNK_BYTES = 1 << 16
RECLAIM_BATCH = 128


def address_of(code: Code, handle: Value) -> Value:
    return code.own(Worker.HEAP, "ptr").fixed() + handle * UNIT_BYTES


def size_class(size: Value) -> Value:
    """The smallest class whose blocks have this many bytes."""
    units = (size - 1) >> 4  # less one
    dropped = (units | 2).bit_length() - 2
    return dropped * 2 + (units >> dropped)


def _class_bytes(size: Value) -> Value:
    doublings = (size < 2).choose(size.like(0), (size >> 1) - 1)
    return ((size - doublings * 2 + 1) << doublings) * UNIT_BYTES


def _free_list(code: Code, size: Value) -> Cell:
    return Cell(code.own(Worker.FREE).address + size * 8, "i64")


def free(code: Code, handle: Value, size: Value) -> None:
    first = _free_list(code, size)
    Cell(address_of(code, handle), "i64").set(first.get())
    first.set(handle)


def retire(code: Code, handle: Value, size: Value) -> None:
    """Sets aside an outgrown block until no reader can hold it.

    A block for which the list has no room is never reused, which at most doubles a set.
    """
    count = code.own(Worker.RETIRED_COUNT)
    with code.when(count.get() < RETIRED_CAPACITY):
        _retired(code, count.get()).set(handle | size << 32)
        count.add(1)


def _retired(code: Code, position: Value) -> Cell:
    return Cell(code.own(Worker.RETIRED).address + position * 8, "i64")


def _from_heap(code: Code, size: Value) -> Value:
    start = code.shared(Shared.HEAP_TOP).atomically("add", size)
    with code.when(start + size > code.shared(Shared.HEAP_END).get(), rare=True):
        code.halt(Stop.OUT_OF_MEMORY)
        code.finish(0)
    return start


@routine
def allocate(name: str) -> Function:
    """Gives the handle of a zeroed block of a size class, or 0 once it has stopped the run."""
    code = Code(name, "i64", ["i64"])
    (size,) = code.arguments
    length = _class_bytes(size)
    with code.when(size >= SIZE_CLASSES, rare=True):
        code.halt(Stop.OUT_OF_MEMORY)
        code.finish(0)
    first = _free_list(code, size)
    reused = first.get()
    with code.when(reused.differs(0)):
        block = address_of(code, reused)
        first.set(Cell(block, "i64").get())
        code.run("llvm.memset.p0.i64", block, code.constant("i8", 0), length, code.false)
        code.finish(reused)
    with code.when(length > CHUNK_BYTES // 8, rare=True):
        code.finish(_from_heap(code, length) >> 4)
    top, end = code.own(Worker.CHUNK_TOP), code.own(Worker.CHUNK_END)
    spill = (length - 1) & ~length & 63  # no block straddles more cache lines than it must
    top.set((top.get() + spill) & ~spill)
    with code.when(top.get() + length > end.get(), rare=True):
        top.set(_from_heap(code, code.number(CHUNK_BYTES)))
        end.set(top.get() + CHUNK_BYTES)
    start = top.get()
    top.set(start + length)
    code.finish(start >> 4)
    return code


def between_rows(code: Code) -> None:
    """Tells other threads that this one holds no pointer to a block that may grow."""
    code.own(Worker.SEEN_EPOCH).set(code.shared(Shared.EPOCH).get("acquire"), "release")
    due = code.own(Worker.RETIRED_COUNT).get() > code.own(Worker.RECLAIM_AT).get()
    with code.when(due, rare=True):
        code.run(reclaim(), code.worker)


@routine
def reclaim(name: str) -> Function:
    code = Code(name, None)
    count, waiting = code.own(Worker.RETIRED_COUNT), code.own(Worker.WAITING_COUNT)
    epoch, due = code.own(Worker.WAITING_EPOCH), code.own(Worker.RECLAIM_AT)
    with code.each(0, code.shared(Shared.WORKER_COUNT).get()) as number:
        stride = code.shared(Shared.WORKER_BYTES).get()
        other = code.shared(Shared.WORKERS, "ptr").get() + number * stride
        with code.when(Cell(other + 8 * Worker.SEEN_EPOCH, "i64").get("acquire") < epoch.get()):
            later = count.get() + RECLAIM_BATCH // 4
            due.set((later < RETIRED_CAPACITY).choose(later, RETIRED_CAPACITY - 1))
            code.finish()
    with code.each(0, waiting.get()) as position:
        entry = _retired(code, position).get()
        free(code, entry & 0xFFFFFFFF, entry >> 32)
    with code.each(waiting.get(), count.get()) as position:
        _retired(code, position - waiting.get()).set(_retired(code, position).get())
    count.set(count.get() - waiting.get())
    waiting.set(count.get())
    epoch.set(code.shared(Shared.EPOCH).atomically("add", 1) + 1)
    later = count.get() + RECLAIM_BATCH
    due.set((later < RETIRED_CAPACITY).choose(later, RETIRED_CAPACITY - 1))
    code.finish()
    return code


def push(code: Code, words: list[Value], entry_bytes: int) -> None:
    """Puts an entry on this thread's worklist. If memory is out, the run is stopping anyway."""
    top, skip = code.own(Worker.QUEUE_TOP), code.label()
    with code.when(top.get() + entry_bytes > code.own(Worker.QUEUE_END).get(), rare=True):
        code.jump_if(~code.call(grow_queue(), "i1", code.worker, code.number(entry_bytes)), skip)
    offset = top.get()
    entry = code.own(Worker.QUEUE, "ptr").get() + offset
    for position, word in enumerate(words):
        Cell(entry + 4 * position, "i32").set(word)
    top.set(offset + entry_bytes)
    code.place(skip)


@routine
def grow_queue(name: str) -> Function:
    code = Code(name, "i1", ["i64"])
    queue, end = code.own(Worker.QUEUE, "ptr"), code.own(Worker.QUEUE_END)
    size = size_class((end.get() * 2 + code.arguments[0]) | 1023)
    handle = code.call(allocate(), "i64", code.worker, size)
    with code.when(handle.equals(0)):
        code.finish(0)
    larger, used = address_of(code, handle), code.own(Worker.QUEUE_TOP).get()
    code.run("llvm.memcpy.p0.p0.i64", larger, queue.get(), used, code.false)
    queue.set(larger)
    end.set(_class_bytes(size))
    code.finish(1)
    return code
