"""Generated code for directories: the arrays that give each value of a key column a slot.

Codes in the dense range index the array directly. Any other code gets one of the spare slots,
the same in every directory. After the slots comes a byte for each block of them, which is set
once any slot of the block is used, so that scans skip the rest.
"""

from ...llvm.ir import Cell, Function, Label, Value
from .layout import BLOCK_BITS, Shared, Stop, Worker
from .routines import Code, routine


def _dense_slot(code: Code, key: Value) -> Value:
    return key.to("i64", signed=True) - code.own(Worker.LOWEST_CODE).fixed()


def prefetch_slot(code: Code, directory: Value, slot_bytes: int, key: Value) -> None:
    """Asks for a slot ahead of its use. A spare code gives a wrong address, which does no harm."""
    code.prefetch(directory + _dense_slot(code, key) * slot_bytes)


def slot_of(code: Code, key: Value, adding: bool = False) -> Value:
    dense = _dense_slot(code, key)
    slot = code.local("i64", dense)
    with code.when(~dense.below(code.own(Worker.DENSE_SLOTS).fixed()), rare=True):
        slot.set(code.call(spare_slot(int(adding)), "i64", code.worker, key))
    return slot.get()


def key_of(code: Code, slot: Value) -> Value:
    key = code.local("i32", (slot + code.own(Worker.LOWEST_CODE).fixed()).to("i32"))
    spare = slot - code.own(Worker.DENSE_SLOTS).fixed()
    with code.when(spare >= 0, rare=True):
        key.set(_spare_code(code, spare).get("monotonic"))
    return key.get()


def _spare_code(code: Code, position: Value) -> Cell:
    return Cell(code.shared(Shared.SPARE_CODES, "ptr").fixed() + position * 4, "i32")


@routine
def spare_slot(name: str, adding: int) -> Function:
    """Gives the slot of a code outside the dense range.

    An unknown code gets the last slot. Nothing reads that after a stop, so it takes overflow.
    """
    code = Code(name, "i64", ["i32"])
    (key,) = code.arguments
    count, last = code.shared(Shared.SPARE_COUNT).fixed(), code.own(Worker.ALL_SLOTS).fixed() - 1
    position = code.local("i64", (key.to("i64") * 0x9E3779B97F4A7C15) >> 32)
    with code.loop():
        here = position.get() & (count - 1)
        cell = _spare_code(code, here)
        with code.when(cell.get("acquire").equals(0)):
            if adding:
                with code.when(code.shared(Shared.SPARE_USED).atomically("add", 2) >= count):
                    code.halt(Stop.OUT_OF_SLOTS)
                    code.finish(last)
                cell.replace(0, key)
            else:
                code.finish(last)
        with code.when(cell.get("acquire").equals(key)):
            code.finish(code.own(Worker.DENSE_SLOTS).fixed() + here)
        position.set(here + 1)
    return code


def marks_of(code: Code, directory: Value, slot_bytes: int) -> Value:
    return directory + code.own(Worker.ALL_SLOTS).fixed() * slot_bytes


def mark(code: Code, directory: Value, slot_bytes: int, slot: Value) -> None:
    used = Cell(marks_of(code, directory, slot_bytes) + (slot >> BLOCK_BITS), "i8")
    with code.when(used.get("monotonic").equals(0), rare=True):
        used.set(1, "monotonic")


@routine
def clear(name: str) -> Function:
    """Zeroes the used blocks of a directory, which is cheaper than having new pages."""
    code = Code(name, None, ["ptr", "i64"])
    (directory, slot_bytes), slots = code.arguments, code.own(Worker.ALL_SLOTS).fixed()
    marks, length, zero = (
        directory + slots * slot_bytes,
        slot_bytes << BLOCK_BITS,
        code.constant("i8", 0),
    )
    with code.each(0, slots >> BLOCK_BITS) as block:
        used = Cell(marks + block, "i8")
        with code.when(used.get().differs(0)):
            code.run("llvm.memset.p0.i64", directory + block * length, zero, length, code.false)
            used.set(0)
    code.finish()
    return code


def claim_block(code: Code, marks: Value, cursor: Cell, done: Label) -> Value:
    """The first slot of a used block that no other thread has taken."""
    block = code.call(next_block(), "i64", code.worker, marks, cursor.address)
    code.jump_if(block < 0, done)
    return block << BLOCK_BITS


@routine
def next_block(name: str) -> Function:
    code = Code(name, "i64", ["ptr", "ptr"])
    marks, cursor = code.arguments[0], Cell(code.arguments[1], "i64")
    blocks = code.own(Worker.ALL_SLOTS).fixed() >> BLOCK_BITS
    again = code.place(code.label())
    start = cursor.get("monotonic")
    with code.each(start, blocks) as block, code.when(Cell(marks + block, "i8").get().differs(0)):
        code.jump_if(~cursor.replace(start, block + 1), again)
        code.finish(block)
    code.finish(-1)
    return code
