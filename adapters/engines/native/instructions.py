"""Generated code for the interpreter: its loop, and a routine for each kind of instruction.

An instruction is a run of 64-bit words: the address of its routine, the instruction that follows
it, the one that follows if it branches, and its operands. Most operands are registers, which are
places in the thread's own frame. The routine gives the instruction to run next.
"""

from collections.abc import Callable
from functools import wraps

from ...llvm.ir import Cell, Function, Type, Value
from . import values
from .allocator import address_of, between_rows, push
from .batches import keep_highest
from .buckets import Shape, count_of, handle_of, table_rows, words_at
from .directory import claim_block, key_of, marks_of
from .indexes import (
    append,
    claim_rows,
    forget,
    insert,
    jump_if_member,
    list_slot,
    remember,
    worth_comparing,
)
from .layout import BLOCK_BITS, NOT_RUNNING, Stop, Worker
from .routines import Code, routine

COMPARISONS = "=", "<"
OPERATORS = "+", "-", "*", "/", "\\", "**", "&", "?", "^", "~", "abs"


@routine
def interpret(name: str) -> Function:
    """Runs from an instruction until there is none, the run stops, or the fuel is spent."""
    code = Code(name, None, ["ptr", "ptr"])
    frame, here = code.arguments[0], code.local("ptr", code.arguments[1])
    fuel = code.local("i64", code.own(Worker.FUEL).get())
    code.own(Worker.SEEN_EPOCH).atomically("xchg", 0)
    with code.loop() as done:
        code.jump_if(here.get().equals(0) | code.stopped(), done, (1, 10000))
        with code.when(fuel.get() <= 0, rare=True):
            code.halt(Stop.WANTS_COMPILING)
            code.jump(done)
        fuel.add(-1)
        here.set(code.call(Cell(here.get(), "ptr").get(), "ptr", code.worker, frame, here.get()))
    code.own(Worker.FUEL).set(fuel.get())
    code.own(Worker.SEEN_EPOCH).set(NOT_RUNNING, "release")
    code.finish()
    return code


class Instruction(Code):
    """The routine of one kind of instruction. It takes its operands in order."""

    def __init__(self, name: str) -> None:
        super().__init__(name, "ptr", ["ptr", "ptr"])
        self.frame, self.start = self.arguments
        self.branch = self.label()
        self._taken = 2

    def operand(self) -> Cell:
        self._taken += 1
        return Cell(self.start + 8 * self._taken, "i64")

    def register(self, kind: Type = "i32") -> Cell:
        return Cell(self.frame + self.operand().get(), kind)

    def words(self, count: int) -> list[Value]:
        return [self.register().get() for _ in range(count)]

    def span(self) -> tuple[Cell, Cell]:
        """A register with the state of a loop: where it is, and where it ends."""
        first = self.register("ptr")
        return first, Cell(first.address + 8, "ptr")

    def open(self, rows: Value, count: Value, width: int) -> None:
        """Fills a span with rows. A lone word is kept in the register, after the span."""
        position, end = self.span()
        start = self.local("ptr", rows)
        if width == 1:
            with self.when(count.equals(1)):
                start.set(end.address + 8)
                Cell(start.get(), "i32").set(Cell(rows, "i32").get())
        position.set(start.get())
        end.set(start.get() + count * (4 * width))

    def cursor(self) -> Cell:
        """A cursor that all threads share."""
        return Cell(self.register("ptr").get() + self.operand().get(), "i64")

    def tally(self) -> Cell:
        return Cell(self.own(Worker.TALLIES).address + self.operand().get() * 8, "i64")


def instruction(body: Callable[..., None]) -> Callable[..., str]:
    """Registers `body(instruction, *widths)` as a routine."""

    @wraps(body)
    def define(name: str, *widths: int) -> Function:
        code = Instruction(name)
        body(code, *widths)
        code.finish(Cell(code.start + 8, "ptr").get())
        code.place(code.branch)
        code.finish(Cell(code.start + 16, "ptr").get())
        return code

    return routine(define)


@instruction
def begin_rule(code: Instruction) -> None:
    """Branches if the rule is switched off."""
    code.jump_if(code.register("i64").get().equals(0), code.branch)
    code.own(Worker.RULE).set(code.operand().get(), "monotonic")


@instruction
def copy(code: Instruction) -> None:
    code.register("i64").set(code.register("i64").get())


@instruction
def compare(code: Instruction, operator: int) -> None:
    """Branches if the comparison holds."""
    code.jump_if(values.compare(code, COMPARISONS[operator], *code.words(2)), code.branch)


@instruction
def operate(code: Instruction, operator: int, count: int) -> None:
    """Branches if the result is undefined."""
    code.register().set(values.operate(code, OPERATORS[operator], code.words(count), code.branch))


@instruction
def call_python(code: Instruction, count: int) -> None:
    python = code.register("ptr").get()
    code.open(*values.call(code, python, code.words(count), code.branch), 1)


@instruction
def is_member(code: Instruction, arity: int) -> None:
    jump_if_member(code, code.register("ptr").get(), code.words(arity), code.branch)


@instruction
def find_list(code: Instruction, key_count: int) -> None:
    """Loads the slot of a list, and branches if it is empty."""
    result = code.register("i64")
    slot = list_slot(code, code.register("ptr").get(), code.words(key_count))
    result.set(slot)
    code.jump_if(count_of(slot).equals(0), code.branch)


@instruction
def length(code: Instruction, of_list: int) -> None:
    result, source = code.register(), code.register("i64").get()
    result.set(~(count_of(source) if of_list else source).to("i32"))


@instruction
def is_short(code: Instruction) -> None:
    """Branches if a list should be walked without a look at its alternative."""
    count, switch = count_of(code.register("i64").get()), code.register("i64").get()
    code.jump_if(~worth_comparing(code, count, switch), code.branch)


@instruction
def is_shorter(code: Instruction) -> None:
    one, other = (count_of(code.register("i64").get()) for _ in range(2))
    code.jump_if(one < other, code.branch)


@instruction
def open_list(code: Instruction) -> None:
    """A lone row of one word is read from the register that holds the slot."""
    slot, row_bytes, (position, end) = code.register("i64"), code.operand().get(), code.span()
    size = count_of(slot.get()) * row_bytes
    position.set(size.equals(4).choose(slot.address, address_of(code, handle_of(slot.get()))))
    end.set(position.get() + size)


@instruction
def next_row(code: Instruction, width: int) -> None:
    """Loads the next row that is not vacant, or branches."""
    (position, end), again = code.span(), code.place(code.label())
    row = position.get()
    code.jump_if(row.equals(end.get()), code.branch)
    position.set(row + 4 * width)
    words = words_at(row, width)
    code.jump_if(words[0].equals(0), again)
    for word in words:
        code.register().set(word)


@instruction
def claim_turn(code: Instruction) -> None:
    """Branches on every thread but the first."""
    code.jump_if(code.cursor().atomically("add", 1) > 0, code.branch)


@instruction
def next_share(code: Instruction) -> None:
    """Opens the next share of a flat array, or branches."""
    between_rows(code)
    cursor, rows, count = code.cursor(), code.register("ptr").get(), code.register("i64").get()
    row_bytes = code.operand().get()
    for cell, number in zip(code.span(), claim_rows(code, count, cursor, code.branch), strict=True):
        cell.set(rows + number * row_bytes)


@instruction
def next_key(code: Instruction, arity: int) -> None:
    """Loads the next first column of a set and opens the table of its others, or branches."""
    cursor, directory, key = code.cursor(), code.register("ptr").get(), code.register()
    following, again = code.register("i64"), code.place(code.label())
    with code.when((following.get() & ((1 << BLOCK_BITS) - 1)).equals(0)):
        between_rows(code)
        marks = marks_of(code, directory, 1 if arity == 1 else 8)
        following.set(claim_block(code, marks, cursor, code.branch))
    position = following.get()
    following.set(position + 1)
    slot = Cell(directory + position, "i8") if arity == 1 else Cell(directory + position * 8, "i64")
    code.jump_if(slot.get().equals(0), again)
    key.set(key_of(code, position))
    if arity > 1:
        code.open(*table_rows(code, Shape(arity - 1), slot.get()), arity - 1)


@instruction
def add_to_set(code: Instruction, arity: int) -> None:
    """Branches if the row is not new."""
    tally, directory = code.tally(), code.register("ptr").get()
    new = code.call(insert(arity), "i1", code.worker, directory, *code.words(arity))
    code.jump_if(~new, code.branch)
    tally.add(1)


@instruction
def add_to_list(code: Instruction, key_count: int, width: int) -> None:
    """Does nothing if the list is not built."""
    tally, directory = code.tally(), code.register("ptr").get()
    with code.when(directory.differs(0)):
        row = code.words(key_count + width)
        count = code.call(append(key_count, width), "i64", code.worker, directory, *row)
        keep_highest(tally, count)


@instruction
def enqueue(code: Instruction, width: int) -> None:
    push(code, code.words(width), 4 * width)


@instruction
def dequeue(code: Instruction, width: int) -> None:
    """Loads the newest entry of the worklist, or branches."""
    top = code.own(Worker.QUEUE_TOP)
    code.jump_if(top.get().equals(0), code.branch)
    between_rows(code)
    top.add(-4 * width)
    for word in words_at(code.own(Worker.QUEUE, "ptr").get() + top.get(), width):
        code.register().set(word)


@instruction
def go_to_case(code: Instruction) -> None:
    """Goes to the instruction among its operands that a register counts to."""
    case = code.register().get()
    code.finish(Cell(code.operand().address + case.to("i64") * 8, "ptr").get())


@instruction
def fence(code: Instruction) -> None:
    with code.when(code.own(Worker.CONCURRENT).get().differs(0)):
        code.do("fence seq_cst")


@instruction
def is_repeat(code: Instruction, width: int) -> None:
    """Remembers a tuple, and branches if it was known."""
    table = code.register("i64").address
    code.jump_if(
        ~code.call(remember(width), "i1", code.worker, table, *code.words(width)), code.branch
    )


@instruction
def forget_repeats(code: Instruction, width: int) -> None:
    table = code.register("i64")
    forget(code, table, width)
    table.set(0)
