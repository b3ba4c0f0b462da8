"""Generates the code of a plan's steps.

Each step falls through to the next with its variables bound, or jumps to `retry`: the label at
which the innermost open loop takes its next turn.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from ontologic.datalog.language.syntax import (
    Argument,
    Assignment,
    Call,
    Comparison,
    Constant,
    Interval,
    Operation,
    Term,
    Variable,
)
from ontologic.datalog.symbols import INFIMUM, SUPREMUM

from ...llvm.ir import Cell, Label, Type, Value
from . import values
from .buckets import HashTable, count_of, rows_of, words_at
from .indexes import forget, jump_if_member, list_slot, remember, set_table, worth_comparing
from .layout import CLEARLY_SHORTER, PADDING
from .plan import (
    Callback,
    Collect,
    Each,
    Emit,
    Fold,
    Has,
    Index,
    Length,
    Once,
    Parameter,
    Shorter,
    Step,
)
from .routines import Code


@dataclass
class Steps:
    """The state of code generation at one point of a plan."""

    code: Code
    parameter: Callable[[Parameter, Type], Value]
    emit: Callable[[Index, list[Value]], None]
    stop: Label
    retry: Label
    bound: dict[str, Value]
    collect: Callable[[list[Value], Label], None] | None = None
    # A test whose table is the same in every turn of its loop, and so was read before it.
    ahead: tuple[Has, HashTable] | None = None

    def nested(self, retry: Label) -> "Steps":
        return replace(self, retry=retry, bound=dict(self.bound))

    def run(self, steps: Sequence[Step], success: Label | None = None) -> None:
        """Leaves by `retry` after the last solution, or by `success` after the first."""
        for position, step in enumerate(steps):
            match step:
                case Has():
                    self._has(step)
                case Each():
                    self._each(step, self._slot(step.index, step.keys), steps[position + 1 :])
                case Shorter():
                    self._shorter(step, success)
                case Once(inner):
                    found = self.code.label()
                    self.nested(self.retry).run(inner, found)
                    self.code.place(found)
                case Comparison(operator, left, right):
                    sides = self.value(left), self.value(right)
                    self._require(values.compare(self.code, operator, *sides))
                case Assignment(variable, value):
                    self.match([variable], [self._generate(variable, value)])
                case Length(variable, Index() as index, keys):
                    self.match([variable], [~count_of(self._slot(index, keys)).to("i32")])
                case Length(variable, size):
                    self.match([variable], [~self.parameter(size, "i64").to("i32")])
                case Fold():
                    self.match([step.variable], [self._remembered_fold(step)])
                case Collect(terms):
                    assert self.collect
                    self.collect(self._values(terms), self.retry)
                case Emit(index, row):
                    self.emit(index, self._values(row))
        self.code.jump(success or self.retry)

    def value(self, term: Term) -> Value:
        match term:
            case Variable(name):
                return self.bound[name]
            case Constant(int(number)) if number >= 0:
                return self.code.constant("i32", ~number)
            case Constant():
                return self.parameter(term, "i64").to("i32")
            case Operation(operator, operands):
                return values.operate(self.code, operator, self._values(operands), self.retry)

    def match(self, pattern: Sequence[Argument], row: Sequence[Value]) -> None:
        for argument, word in zip(pattern, row, strict=True):
            if isinstance(argument, Variable) and argument.name not in self.bound:
                self.bound[argument.name] = word
            else:
                self._require(word.equals(self.value(argument)))

    def check_for_stop(self) -> None:
        self.code.jump_if(self.code.stopped(), self.stop, (1, 10000))

    def _values(self, terms: Iterable[Term]) -> list[Value]:
        return [self.value(term) for term in terms]

    def _require(self, condition: Value) -> None:
        self.code.jump_if(~condition, self.retry)

    def _slot(self, index: Index, keys: Iterable[Argument]) -> Value:
        return list_slot(self.code, self.parameter(index, "ptr"), self._values(keys))

    def _has(self, step: Has) -> None:
        there = self.retry if step.negated else self.code.label()
        if self.ahead and self.ahead[0] is step:
            self.ahead[1].search(self._values(step.keys[1:]), there)
        elif step.index.kind == "set":
            directory = self.parameter(step.index, "ptr")
            jump_if_member(self.code, directory, self._values(step.keys), there)
        else:
            self.code.jump_if(count_of(self._slot(step.index, step.keys)) > 0, there)
        if not step.negated:
            self.code.jump(self.retry)
            self.code.place(there)

    def _each(self, step: Each, slot: Value, rest: Sequence[Step]) -> None:
        count, width = count_of(slot), len(step.pattern)
        self._require(count > 0)
        self.check_for_stop()
        self._read_ahead(rest)
        rows = rows_of(self.code, slot, width)
        number, self.retry = self.code.open_range(0, count, self.retry)
        self.match(step.pattern, words_at(rows + number * (4 * width), width))

    def _read_ahead(self, steps: Sequence[Step]) -> None:
        match steps:
            case Has(Index(kind="set") as index, (Variable(key), _, *_)) as test, *_:
                if key in self.bound:
                    directory = self.parameter(index, "ptr")
                    table = set_table(self.code, directory, self.bound[key], index.arity)
                    self.ahead = test, table

    def _shorter(self, step: Shorter, success: Label | None) -> None:
        def walk(first: Each, slot: Value, rest: Sequence[Step]) -> None:
            branch = self.nested(self.retry)
            branch._each(first, slot, rest)
            branch.run(rest, success)

        (usual, *usual_rest), (other, *other_rest) = step.usual, step.other
        assert isinstance(usual, Each) and isinstance(other, Each)
        usual_slot = self._slot(usual.index, usual.keys)
        length, switch = count_of(usual_slot), self.parameter(step.switch, "i64")
        with self.code.when(worth_comparing(self.code, length, switch)):
            other_slot = self._slot(other.index, other.keys)
            with self.code.when(count_of(other_slot) * CLEARLY_SHORTER < length):
                walk(other, other_slot, other_rest)
        walk(usual, usual_slot, usual_rest)

    def _generate(self, variable: Variable, source: Term | Call | Interval) -> Value:
        """Opens a loop over the values of the right side of an assignment."""
        code = self.code
        if isinstance(source, Interval):
            ends = self._values([source.low, source.high])
            low, high = (values.to_number(code, e, self.retry).to("i64", signed=True) for e in ends)
            number, self.retry = code.open_range(low, high + 1, self.retry)
            self.check_for_stop()
            return values.from_number(code, number.to("i32"))
        if not isinstance(source, Call):
            return self.value(source)
        site = Callback(source.function, len(source.arguments), variable.name)
        self.check_for_stop()
        python, arguments = self.parameter(site, "ptr"), self._values(source.arguments)
        rows, count = values.call(code, python, arguments, self.retry)
        number, self.retry = code.open_range(0, count, self.retry)
        return Cell(rows + number * 4, "i32").get()

    def _remembered_fold(self, fold: Fold) -> Value:
        """Scans come in groups that share their first columns, so the last answer often serves."""
        result = self.code.local("i32")
        inputs = [(self.code.local("i32"), self.bound[name]) for name in fold.inputs]
        stale = result.get().equals(0)
        for last, value in inputs:
            stale |= last.get().differs(value)
            last.set(value)
        with self.code.when(stale):
            result.set(self._extreme(fold) if fold.function in ("min", "max") else self._sum(fold))
        return result.get()

    def _collect_all(self, fold: Fold, collect: Callable[[list[Value], Label], None]) -> None:
        for plan in fold.plans:
            done = self.code.label()
            replace(self.nested(done), collect=collect).run(plan)
            self.code.place(done)

    def _extreme(self, fold: Fold) -> Value:
        code, least = self.code, fold.function == "min"
        best = code.local("i32", 0)

        def collect(terms: list[Value], retry: Label) -> None:
            if terms:
                with code.when(best.get().differs(0)):
                    better = values.compare(code, "<" if least else ">", terms[0], best.get())
                    code.jump_if(~better, retry)
                best.set(terms[0])

        self._collect_all(fold, collect)
        with code.when(best.get().equals(0), rare=True):
            best.set(self.value(Constant(SUPREMUM if least else INFIMUM)))
        return best.get()

    def _sum(self, fold: Fold) -> Value:
        code, settled = self.code, self.code.label()
        total, seen = code.local("i32", 0), code.local("i64", 0)

        def collect(terms: list[Value], retry: Label) -> None:
            if fold.width:
                row = terms + [code.constant("i32", PADDING)] * (fold.width - len(terms))
                code.jump_if(
                    ~code.call(remember(fold.width), "i1", code.worker, seen.address, *row), retry
                )
            if fold.function == "count":
                total.add(1)
            elif terms:
                weight = values.to_number(code, terms[0], retry)
                total.add((weight > 0).choose(weight, 0) if fold.function == "sum+" else weight)
            if fold.limit:
                code.jump_if(total.get() >= fold.limit, settled)

        self._collect_all(fold, collect)
        code.place(settled)
        if fold.width:
            forget(code, seen, fold.width)
        return values.from_number(code, total.get())
