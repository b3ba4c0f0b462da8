"""A small typed builder of LLVM IR text: values, memory, branches and loops."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple, NewType, TypeAlias

Type: TypeAlias = Literal["i1", "i8", "i32", "i64", "ptr"]
Label = NewType("Label", str)
Operand: TypeAlias = "Value | int"
_BYTES = {"i1": 1, "i8": 1, "i32": 4, "i64": 8, "ptr": 8}


class Value:
    """A register. `>>` shifts zeros in, `<` and its kin are signed, and pointers add bytes."""

    def __init__(self, function: "Function", kind: Type, text: str) -> None:
        self.function, self.type, self.text = function, kind, text

    def __str__(self) -> str:
        return f"{self.type} {self.text}"

    def like(self, other: Operand) -> "Value":
        if isinstance(other, int):
            return self.function.constant(self.type, other)
        assert other.type == self.type, (self, other)
        return other

    def apply(self, operation: str, other: Operand) -> "Value":
        return self.function.compute(self.type, f"{operation} {self}, {self.like(other).text}")

    def compare(self, how: str, other: Operand) -> "Value":
        return self.function.compute("i1", f"icmp {how} {self}, {self.like(other).text}")

    def __add__(self, other: Operand) -> "Value":
        if self.type != "ptr":
            return self.apply("add", other)
        offset = f"i64 {other}" if isinstance(other, int) else other.to("i64")
        return self.function.compute("ptr", f"getelementptr i8, {self}, {offset}")

    def __sub__(self, other: Operand) -> "Value":
        return self.apply("sub", other)

    def __mul__(self, other: Operand) -> "Value":
        return self.apply("mul", other)

    def __and__(self, other: Operand) -> "Value":
        return self.apply("and", other)

    def __or__(self, other: Operand) -> "Value":
        return self.apply("or", other)

    def __xor__(self, other: Operand) -> "Value":
        return self.apply("xor", other)

    def __lshift__(self, other: Operand) -> "Value":
        return self.apply("shl", other)

    def __rshift__(self, other: Operand) -> "Value":
        return self.apply("lshr", other)

    def __invert__(self) -> "Value":
        return self.apply("xor", -1)

    def __lt__(self, other: Operand) -> "Value":
        return self.compare("slt", other)

    def __le__(self, other: Operand) -> "Value":
        return self.compare("sle", other)

    def __gt__(self, other: Operand) -> "Value":
        return self.compare("sgt", other)

    def __ge__(self, other: Operand) -> "Value":
        return self.compare("sge", other)

    def equals(self, other: Operand) -> "Value":
        return self.compare("eq", other)

    def differs(self, other: Operand) -> "Value":
        return self.compare("ne", other)

    def below(self, other: Operand) -> "Value":
        return self.compare("ult", other)

    def to(self, kind: Type, signed: bool = False) -> "Value":
        if kind == self.type:
            return self
        widens = self.type == "i1" or _BYTES[kind] > _BYTES[self.type]
        how = ("sext" if signed else "zext") if widens else "trunc"
        return self.function.compute(kind, f"{how} {self} to {kind}")

    def choose(self, if_true: "Value", if_false: Operand) -> "Value":
        text = f"select {self}, {if_true}, {if_true.like(if_false)}"
        return self.function.compute(if_true.type, text)

    def bit_length(self) -> "Value":
        zeros = self.function.call(f"llvm.ctlz.{self.type}", self.type, self, self.function.false)
        return self.like(8 * _BYTES[self.type]) - zeros

    def cell(self, kind: Type, position: Operand = 0) -> "Cell":
        """An element of the array at this address."""
        index = position if isinstance(position, int) else position.to("i64")
        return Cell(self + index * _BYTES[kind], kind)


class Cell(NamedTuple):
    """A typed place in memory."""

    address: Value
    type: Type

    def _access(self, verb: str, what: object, order: str) -> str:
        atomic = " atomic" if order else ""
        return f"{verb}{atomic} {what}, {self.address} {order}, align {_BYTES[self.type]}"

    def _value(self, value: Operand) -> Value:
        return self.address.function.constant(self.type, 0).like(value)

    def get(self, order: str = "") -> Value:
        """`order` makes the access atomic: "monotonic", "acquire" or "release"."""
        return self.address.function.compute(self.type, self._access("load", self.type, order))

    def unaligned(self) -> Value:
        """The content of a cell at any address."""
        return self.address.function.compute(
            self.type, f"load {self.type}, {self.address}, align 1"
        )

    def fixed(self) -> Value:
        """The content of a cell that does not change while the code runs."""
        text = self._access("load", self.type, "") + ", !invariant.load !{}"
        return self.address.function.compute(self.type, text)

    def set(self, value: Operand, order: str = "") -> None:
        self.address.function.do(self._access("store", self._value(value), order))

    def add(self, value: Operand) -> None:
        self.set(self.get() + value)

    def atomically(self, operation: str, value: Operand) -> Value:
        """Applies "add", "xchg" or "max", and gives the earlier content."""
        text = f"atomicrmw {operation} {self.address}, {self._value(value)} seq_cst"
        return self.address.function.compute(self.type, text)

    def replace(self, expected: Operand, new: Operand) -> Value:
        """Compare and swap; gives whether it happened."""
        function, values = self.address.function, f"{self._value(expected)}, {self._value(new)}"
        pair = function.compute("i1", f"cmpxchg {self.address}, {values} seq_cst monotonic")
        return function.compute("i1", f"extractvalue {{{self.type}, i1}} {pair.text}, 1")


class Function:
    """Instructions are appended to the current block. Code after a jump is unreachable."""

    def __init__(self, name: str, result: Type | None, parameters: Sequence[Type]) -> None:
        self.name, self.result = name, result
        self.parameters = [Value(self, kind, f"%p{n}") for n, kind in enumerate(parameters)]
        self.declarations: dict[str, str] = {}
        self.false = self.constant("i1", 0)
        self._locals: list[str] = []
        self._lines: list[str] = []
        self._count = 0

    def __str__(self) -> str:
        header = (
            f"define {self.result or 'void'} @{self.name}({', '.join(map(str, self.parameters))})"
        )
        return "\n".join([f"{header} nounwind {{", *self._locals, *self._lines, "unreachable", "}"])

    def _name(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def constant(self, kind: Type, number: int) -> Value:
        if kind in ("i1", "ptr"):
            return Value(self, kind, "null" if kind == "ptr" else str(bool(number)).lower())
        half = 1 << (8 * _BYTES[kind] - 1)
        return Value(self, kind, str((number + half) % (2 * half) - half))

    def do(self, instruction: str) -> None:
        self._lines.append(instruction)

    def compute(self, kind: Type, instruction: str) -> Value:
        value = Value(self, kind, f"%{self._name()}")
        self.do(f"{value.text} = {instruction}")
        return value

    def local(self, kind: Type, initial: "Operand | None" = None) -> Cell:
        """A variable: zero when the function starts, and `initial` each time this is passed."""
        cell = Cell(Value(self, "ptr", f"%{self._name()}"), kind)
        self._locals.append(f"{cell.address.text} = alloca {kind}")
        self._locals.append(f"store {self.constant(kind, 0)}, {cell.address}")
        if initial is not None:
            cell.set(initial)
        return cell

    def call(self, target: str | Value, result: Type, *arguments: Value) -> Value:
        return self.compute(result, self._call(target, result, arguments))

    def run(self, target: str, *arguments: Value) -> None:
        """Calls a function that has no result."""
        self.do(self._call(target, "void", arguments))

    def _call(self, target: str | Value, result: str, arguments: Sequence[Value]) -> str:
        if isinstance(target, str):
            types = ", ".join(each.type for each in arguments)
            self.declarations[target] = f"declare {result} @{target}({types}) nounwind"
        callee = f"@{target}" if isinstance(target, str) else target.text
        return f"call {result} {callee}({', '.join(map(str, arguments))})"

    def finish(self, value: "Operand | None" = None) -> None:
        if self.result and value is not None:
            self.do(f"ret {self.constant(self.result, 0).like(value)}")
        else:
            self.do("ret void")
        self.do(f"{self.label()}:")

    def label(self) -> Label:
        return Label(self._name())

    def place(self, label: Label) -> Label:
        """Starts a block, into which the current one falls."""
        self.do(f"br label %{label}\n{label}:")
        return label

    def jump(self, label: Label) -> None:
        self.do(f"br label %{label}\n{self.label()}:")

    def jump_if(self, condition: Value, label: Label, odds: tuple[int, int] | None = None) -> None:
        onwards = self.label()
        hint = f', !prof !{{!"branch_weights", i32 {odds[0]}, i32 {odds[1]}}}' if odds else ""
        self.do(f"br {condition}, label %{label}, label %{onwards}{hint}\n{onwards}:")

    @contextmanager
    def when(self, condition: Value, rare: bool = False) -> Iterator[None]:
        after = self.label()
        self.jump_if(~condition, after, (1000, 1) if rare else None)
        yield
        self.place(after)

    @contextmanager
    def loop(self) -> Iterator[Label]:
        """Repeats until the body jumps to the label that it is given."""
        again, after = self.place(self.label()), self.label()
        yield after
        self.jump(again)
        self.place(after)

    def open_range(self, start: Operand, stop: Value, after: Label) -> tuple[Value, Label]:
        """Starts a counting loop. Gives the counter, and the label that takes the next turn."""
        counter = self.local(stop.type, start)
        again = self.place(self.label())
        position = counter.get()
        self.jump_if(position >= stop, after)
        counter.set(position + 1)
        return position, again

    @contextmanager
    def each(self, start: Operand, stop: Value) -> Iterator[Value]:
        after = self.label()
        position, again = self.open_range(start, stop, after)
        yield position
        self.jump(again)
        self.place(after)

    def prefetch(self, address: Value) -> None:
        self.run("llvm.prefetch.p0", address, *(self.constant("i32", n) for n in (0, 3, 1)))

    def lanes_equal(self, address: Value, lanes: int, wanted: Value) -> list[Value]:
        """Compares adjacent values at once. Gives a bit for each match, then for each 0."""
        vector = f"<{lanes} x {wanted.type}>"
        stored = self.compute("i32", f"load volatile {vector}, {address}, align 4").text
        one = self.compute("i32", f"insertelement {vector} poison, {wanted}, i32 0").text
        spread = f"shufflevector {vector} {one}, {vector} poison, <{lanes} x i32> zeroinitializer"
        masks = []
        for other in self.compute("i32", spread).text, "zeroinitializer":
            same = self.compute("i1", f"icmp eq {vector} {stored}, {other}").text
            bits = self.compute("i8", f"bitcast <{lanes} x i1> {same} to i{lanes}").text
            masks.append(self.compute("i32", f"zext i{lanes} {bits} to i32"))
        return masks
