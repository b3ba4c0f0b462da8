"""Generates the code of a kernel: `kernel(worker, arguments)`.

The arguments are the kernel's parameters, then a cursor for each scan. A thread keeps a tally for
each rule: the number of rows that it added or, for a list, the length of the longest.

Each row of a recursive stratum is added to the lists and then joined with all that is there. Of
the rows that a rule needs, the last to be taken from a worklist sees the others, on any thread.
"""

from ...llvm.ir import Cell, Function, Label, Type, Value
from .allocator import between_rows, push
from .batches import Batch, keep_highest
from .buckets import words_at
from .directory import prefetch_slot
from .indexes import append, insert, scan_rows, scan_set
from .layout import NOT_RUNNING, Worker
from .plan import Index, Kernel, Parameter, Plan, Size, Switch
from .routines import Code
from .steps import Steps


def generate(name: str, kernel: Kernel) -> list[Function]:
    functions = [_Generator(name, kernel).scans()]
    if kernel.queued:
        functions.append(_Generator(f"{name}.drain", kernel).drain())
    return functions


class _Generator:
    def __init__(self, name: str, kernel: Kernel) -> None:
        self.kernel = kernel
        self.code = Code(name, None, ["ptr"])
        self.positions = {parameter: n for n, parameter in enumerate(kernel.parameters)}
        self.stop = self.code.label()
        self.batch: Batch | None = None
        self.entry_bytes = 4 * kernel.entry_words

    def scans(self) -> Function:
        code, kernel = self.code, self.kernel
        code.own(Worker.SEEN_EPOCH).atomically("xchg", 0)
        for number, plan in enumerate(kernel.scans):
            done = code.label()
            self._require_live(plan, done)
            cursor = self._argument(len(self.positions) + number, "i64")
            self.batch, scanned = self._batch_for(plan), code.label()
            row, again = self._scan(plan.source, cursor, scanned)
            between_rows(code)
            code.jump_if(code.stopped(), self.stop, (1, 10000))
            finished = code.label()
            self._run(plan, row, finished)
            code.place(finished)
            if kernel.queued:
                with code.when(code.own(Worker.QUEUE_TOP).get() > 0):
                    code.run(f"{code.name}.drain", code.worker, code.arguments[0])
            code.jump(again)
            code.place(scanned)
            if self.batch:
                self.batch.flush()
            code.place(done)
        code.place(self.stop)
        code.own(Worker.SEEN_EPOCH).set(NOT_RUNNING, "release")
        code.finish()
        return code

    def drain(self) -> Function:
        """Empties the worklist, newest row first, which keeps the work on one term in cache."""
        code = self.code
        top, again = code.own(Worker.QUEUE_TOP), code.place(code.label())
        code.jump_if(top.get().equals(0) | code.stopped(), self.stop)
        between_rows(code)
        top.add(-self.entry_bytes)
        entry = code.own(Worker.QUEUE, "ptr").get() + top.get()
        tag = Cell(entry, "i32").get()
        for number, index in enumerate(self.kernel.queued):
            with code.when(tag.equals(number)):
                self._take(index, words_at(entry + 4, index.arity))
                code.jump(again)
        code.place(self.stop)
        code.finish()
        return code

    def _take(self, relation: Index, row: list[Value]) -> None:
        code = self.code
        for index in self.kernel.lists:
            if index.relation == relation.relation:
                with code.when(self._parameter(index, "ptr").differs(0)):
                    self._append(index, row)
        # Without the fence, two threads could each miss the row that the other has just added.
        with code.when(code.own(Worker.CONCURRENT).fixed().differs(0)):
            code.do("fence seq_cst")
        for plan in self.kernel.triggers:
            if plan.source == relation:
                done = code.label()
                self._require_live(plan, done)
                self._run(plan, row, done)
                code.place(done)

    def _scan(self, source: Index | None, cursor: Cell, done: Label) -> tuple[list[Value], Label]:
        if source is None:
            self.code.jump_if(cursor.atomically("add", 1) > 0, done)
            return [], done
        start = self._parameter(source, "ptr")
        if source.kind == "set":
            return scan_set(self.code, start, source.arity, cursor, done)
        count = self._parameter(Size(source.relation), "i64")
        return scan_rows(self.code, start, count, source.arity, cursor, done)

    def _require_live(self, plan: Plan, skip: Label) -> None:
        self.code.jump_if(self._parameter(Switch("rule", plan.rule), "i64").equals(0), skip)

    def _run(self, plan: Plan, row: list[Value], done: Label) -> None:
        def emit(index: Index, words: list[Value]) -> None:
            self._emit(index, words, self._tally(plan.rule))

        self.code.own(Worker.RULE).set(plan.rule, "monotonic")
        steps = Steps(self.code, self._parameter, emit, self.stop, done, {})
        steps.match(plan.pattern, row)
        steps.run(plan.steps)

    def _emit(self, index: Index, row: list[Value], tally: Cell) -> None:
        code, target = self.code, self._parameter(index, "ptr")
        if self.batch:
            self.batch.add(self._keys_first(index, row) if index.keys else row)
        elif index.kind == "list":
            keep_highest(tally, self._append(index, row))
        else:
            with code.when(code.call(insert(len(row)), "i1", code.worker, target, *row)):
                tally.add(1)
                if index in self.kernel.queued:
                    tag = code.constant("i32", self.kernel.queued.index(index))
                    push(code, [tag, *row], self.entry_bytes)
                    for read, column in self.kernel.first_reads(index):
                        directory = self._parameter(read, "ptr")
                        prefetch_slot(code, directory, read.slot_bytes, row[column])

    def _batch_for(self, plan: Plan) -> Batch | None:
        index = plan.target
        keyed = index.kind == "set" or index.keys
        if self.kernel.queued or not keyed or not Batch.suits(index.arity):
            return None
        directory = self._parameter(index, "ptr")
        return Batch(self.code, index.arity, len(index.keys), directory, self._tally(plan.rule))

    def _keys_first(self, index: Index, row: list[Value]) -> list[Value]:
        keys = [row[column] for column in index.keys] or [self.code.constant("i32", ~0)]
        return keys + [row[column] for column in index.others]

    def _append(self, index: Index, row: list[Value]) -> Value:
        adding, directory = (
            append(len(index.keys) or 1, len(index.others)),
            self._parameter(index, "ptr"),
        )
        return self.code.call(
            adding, "i64", self.code.worker, directory, *self._keys_first(index, row)
        )

    def _argument(self, position: int, kind: Type) -> Cell:
        return Cell(self.code.arguments[0] + 8 * position, kind)

    def _parameter(self, parameter: Parameter, kind: Type) -> Value:
        return self._argument(self.positions[parameter], kind).fixed()

    def _tally(self, rule: int) -> Cell:
        return Cell(self.code.own(Worker.TALLIES).address + 8 * rule, "i64")
