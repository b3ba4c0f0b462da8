"""Translates a kernel for the interpreter. It does what kernels.py and steps.py do for LLVM."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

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

from . import instructions as op
from .assembly import Assembly, Label
from .layout import PADDING
from .plan import (
    Callback,
    Collect,
    Each,
    Emit,
    Fold,
    Has,
    Index,
    Kernel,
    Length,
    Once,
    Plan,
    Shorter,
    Size,
    Step,
    Switch,
)

SPAN = 3  # the cells of a loop's register
ZERO, ONE = Constant(0), Constant(1)
Collector = Callable[[list[int], Label], None]


def assembled(kernel: Kernel) -> Assembly:
    code = Assembly(kernel.parameters)
    drain, scan_number, returns = Label(), code.register(), []
    for number, plan in enumerate(kernel.scans):
        done = Label()
        _begin(code, plan, done)
        row, again = _scan(code, plan.source, 8 * (len(kernel.parameters) + number), done)
        finished = Label() if kernel.queued else again
        _Steps(code, kernel, plan.rule, finished, {}).start(plan, row)
        if kernel.queued:
            code.place(finished)
            code.do(op.copy(), scan_number, code.literal(number))
            code.jump(drain)
        returns.append(again)
        code.place(done)
    code.jump(code.end)
    if kernel.queued:
        drained = Label()
        _drain(code, kernel, code.place(drain), drained)
        code.place(drained)
        code.do(op.go_to_case(), scan_number, *returns)
    return code


def _begin(code: Assembly, plan: Plan, skip: Label) -> None:
    code.do(op.begin_rule(), code.parameters[Switch("rule", plan.rule)], plan.rule, branch=skip)


def _scan(
    code: Assembly, source: Index | None, cursor: int, done: Label
) -> tuple[list[int], Label]:
    """Loops over this thread's share of a source. Gives a row, and the label of the next turn."""
    if source is None:
        code.do(op.claim_turn(), code.arguments, cursor, branch=done)
        return [], done
    shared, span = (code.arguments, cursor, code.parameters[source]), code.register(SPAN)
    again = code.place(Label())
    if source.kind == "rows":
        size = code.parameters[Size(source.relation)]
        code.do(op.next_share(), *shared, size, 4 * source.arity, span, branch=done)
        return _rows(code, span, source.arity, again)
    key = code.register()
    code.do(op.next_key(source.arity), *shared, key, code.register(), span, branch=done)
    others, again = _rows(code, span, source.arity - 1, again) if source.arity > 1 else ([], again)
    return [key, *others], again


def _rows(code: Assembly, span: int, width: int, done: Label) -> tuple[list[int], Label]:
    row, again = [code.register() for _ in range(width)], code.place(Label())
    code.do(op.next_row(width), span, *row, branch=done)
    return row, again


def _drain(code: Assembly, kernel: Kernel, again: Label, drained: Label) -> None:
    tag, *entry = (code.register() for _ in range(kernel.entry_words))
    cases = [Label() for _ in kernel.queued]
    code.do(op.dequeue(kernel.entry_words), tag, *entry, branch=drained)
    code.do(op.go_to_case(), tag, *cases)
    for relation, case in zip(kernel.queued, cases, strict=True):
        code.place(case)
        row = entry[: relation.arity]
        lists = [index for index in kernel.lists if index.relation == relation.relation]
        for index in lists:
            _append(code, index, row, kernel.rule_count)  # a tally that nothing reads
        if lists:
            code.do(op.fence())
        for plan in kernel.triggers:
            if plan.source == relation:
                done = Label()
                _begin(code, plan, done)
                _Steps(code, kernel, plan.rule, done, {}).start(plan, row)
                code.place(done)
        code.jump(again)


def _append(code: Assembly, index: Index, row: list[int], tally: int) -> None:
    keys = [row[column] for column in index.keys] or [code.literal(~0)]
    others = [row[column] for column in index.others]
    code.do(op.add_to_list(len(keys), len(others)), tally, code.parameters[index], *keys, *others)


@dataclass
class _Steps:
    """The state of translation at one point of a plan. Values are registers."""

    code: Assembly
    kernel: Kernel
    rule: int
    retry: Label
    bound: dict[str, int]
    collect: Collector | None = None

    def nested(self, retry: Label, collect: Collector | None = None) -> "_Steps":
        collect = collect or self.collect
        return _Steps(self.code, self.kernel, self.rule, retry, dict(self.bound), collect)

    def start(self, plan: Plan, row: list[int]) -> None:
        self._match(plan.pattern, row)
        self.run(plan.steps)

    def run(self, steps: Iterable[Step], success: Label | None = None) -> None:
        """Leaves by `retry` after the last solution, or by `success` after the first."""
        code = self.code
        for step in steps:
            match step:
                case Each():
                    self._each(step, self._list(step.index, step.keys, self.retry))
                case Has():
                    self._has(step)
                case Emit(index, row):
                    self._emit(index, self._values(row))
                case Shorter():
                    self._shorter(step, success)
                case Once(inner):
                    found = Label()
                    self.nested(self.retry).run(inner, found)
                    code.place(found)
                case Comparison(operator, left, right):
                    self._require(operator, self._value(left), self._value(right), self.retry)
                case Assignment(variable, value):
                    self._match([variable], [self._generate(variable, value)])
                case Length(variable, source, keys):
                    listed, count = isinstance(source, Index), code.register()
                    whole = code.parameters[source]
                    counted = self._list(source, keys, None) if isinstance(source, Index) else whole
                    code.do(op.length(int(listed)), count, counted)
                    self._match([variable], [count])
                case Fold():
                    self._match([step.variable], [self._remembered_fold(step)])
                case Collect(terms):
                    assert self.collect
                    self.collect(self._values(terms), self.retry)
        code.jump(success or self.retry)

    def _value(self, term: Term) -> int:
        match term:
            case Variable(name):
                return self.bound[name]
            case Constant(int(number)) if number >= 0:
                return self.code.literal(~number)
            case Constant():
                return self.code.parameters[term]
            case Operation(operator, operands):
                result = self.code.register()
                return self._operate(result, operator, self._values(operands), self.retry)

    def _values(self, terms: Iterable[Term]) -> list[int]:
        return [self._value(term) for term in terms]

    def _operate(self, result: int, operator: str, operands: list[int], undefined: Label) -> int:
        routine = op.operate(op.OPERATORS.index(operator), len(operands))
        self.code.do(routine, result, *operands, branch=undefined)
        return result

    def _require(self, operator: str, left: int, right: int, otherwise: Label) -> None:
        routine = op.compare(op.COMPARISONS.index("=" if operator in ("=", "!=") else "<"))
        sides = (right, left) if operator in (">", "<=") else (left, right)
        if operator in ("=", "<", ">"):
            self.code.require(routine, *sides, otherwise=otherwise)
        else:
            self.code.do(routine, *sides, branch=otherwise)

    def _match(self, pattern: Sequence[Argument], row: Sequence[int]) -> None:
        for argument, word in zip(pattern, row, strict=True):
            if isinstance(argument, Variable) and argument.name not in self.bound:
                self.bound[argument.name] = word
            else:
                self._require("=", word, self._value(argument), self.retry)

    def _list(self, index: Index, keys: Sequence[Argument], empty: Label | None) -> int:
        slot, directory = self.code.register(), self.code.parameters[index]
        self.code.do(op.find_list(len(keys)), slot, directory, *self._values(keys), branch=empty)
        return slot

    def _has(self, step: Has) -> None:
        code, onwards = self.code, Label()
        there, absent = (self.retry, onwards) if step.negated else (onwards, self.retry)
        if step.index.kind == "set":
            row = self._values(step.keys)
            code.do(op.is_member(len(row)), code.parameters[step.index], *row, branch=there)
            code.jump(absent)
        else:
            self._list(step.index, step.keys, absent)
            code.jump(there)
        code.place(onwards)

    def _each(self, step: Each, slot: int) -> None:
        span = self.code.register(SPAN)
        self.code.do(op.open_list(), slot, 4 * len(step.pattern), span)
        row, self.retry = _rows(self.code, span, len(step.pattern), self.retry)
        self._match(step.pattern, row)

    def _shorter(self, step: Shorter, success: Label | None) -> None:
        def walk(first: Each, slot: int, rest: Iterable[Step]) -> None:
            branch = self.nested(self.retry)
            branch._each(first, slot)
            branch.run(rest, success)

        (usual, *usual_rest), (other, *other_rest) = step.usual, step.other
        assert isinstance(usual, Each) and isinstance(other, Each)
        code, as_usual = self.code, Label()
        usual_slot = self._list(usual.index, usual.keys, self.retry)
        code.do(op.is_short(), usual_slot, code.parameters[step.switch], branch=as_usual)
        other_slot = self._list(other.index, other.keys, self.retry)
        code.require(op.is_shorter(), other_slot, usual_slot, otherwise=as_usual)
        walk(other, other_slot, other_rest)
        code.place(as_usual)
        walk(usual, usual_slot, usual_rest)

    def _emit(self, index: Index, row: list[int]) -> None:
        code, kernel = self.code, self.kernel
        if index.kind == "list":
            _append(code, index, row, self.rule)
            return
        code.do(op.add_to_set(len(row)), self.rule, code.parameters[index], *row, branch=self.retry)
        if index in kernel.queued:
            entry = [code.literal(kernel.queued.index(index)), *row]
            code.do(op.enqueue(kernel.entry_words), *self._padded(entry, kernel.entry_words))

    def _padded(self, row: list[int], width: int) -> list[int]:
        return row + [self.code.literal(PADDING)] * (width - len(row))

    def _generate(self, variable: Variable, source: Term | Call | Interval) -> int:
        """Opens a loop over the values of the right side of an assignment."""
        code = self.code
        if isinstance(source, Interval):
            number, high = (
                self._value(Operation("+", (end, ZERO))) for end in (source.low, source.high)
            )
            self._require("<=", number, high, self.retry)
            body, again = Label(), Label()
            code.jump(body)
            code.place(again)
            self._require("!=", number, high, self.retry)
            self._operate(number, "+", [number, self._value(ONE)], self.retry)
            code.place(body)
            self.retry = again
            return number
        if not isinstance(source, Call):
            return self._value(source)
        arguments, span = self._values(source.arguments), code.register(SPAN)
        python = code.parameters[Callback(source.function, len(arguments), variable.name)]
        code.do(op.call_python(len(arguments)), python, *arguments, span, branch=self.retry)
        (result,), self.retry = _rows(code, span, 1, self.retry)
        return result

    def _remembered_fold(self, fold: Fold) -> int:
        code, stale, done = self.code, Label(), Label()
        result = code.register()
        inputs = [(code.register(), self.bound[name]) for name in fold.inputs]
        self._require("!=", result, code.literal(0), stale)
        for last, value in inputs:
            self._require("=", last, value, stale)
        code.jump(done)
        code.place(stale)
        for last, value in inputs:
            code.do(op.copy(), last, value)
        (self._extreme if fold.function in ("min", "max") else self._sum)(fold, result)
        code.place(done)
        return result

    def _collect_all(self, fold: Fold, collect: Collector) -> None:
        for plan in fold.plans:
            done = Label()
            self.nested(done, collect).run(plan)
            self.code.place(done)

    def _extreme(self, fold: Fold, best: int) -> None:
        least = fold.function == "min"
        nothing = self._value(Constant(SUPREMUM if least else INFIMUM))

        def collect(terms: list[int], retry: Label) -> None:
            if terms:
                first = Label()
                self._require("!=", best, nothing, first)
                self._require("<" if least else ">", terms[0], best, retry)
                self.code.place(first)
                self.code.do(op.copy(), best, terms[0])

        self.code.do(op.copy(), best, nothing)
        self._collect_all(fold, collect)

    def _sum(self, fold: Fold, total: int) -> None:
        code, settled, seen = self.code, Label(), self.code.register()

        def collect(terms: list[int], retry: Label) -> None:
            if fold.width:
                row = self._padded(terms, fold.width)
                code.do(op.is_repeat(fold.width), seen, *row, branch=retry)
            for weight in [self._value(ONE)] if fold.function == "count" else terms[:1]:
                if fold.function == "sum+":
                    self._require(">", weight, self._value(ZERO), retry)
                self._operate(total, "+", [total, weight], retry)
            if fold.limit:
                self._require("!=", total, code.literal(~fold.limit), settled)

        code.do(op.copy(), total, self._value(ZERO))
        self._collect_all(fold, collect)
        code.place(settled)
        if fold.width:
            code.do(op.forget_repeats(fold.width), seen)
