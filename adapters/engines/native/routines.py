"""Support routines that kernels call. Each is compiled once, for the widths that are used."""

from collections.abc import Callable, Sequence
from functools import cache

from ...llvm.ir import Cell, Function, Type, Value
from ...llvm.jit import PREFIX
from .layout import Service, Shared, Stop, Worker

_DEFINITIONS: dict[str, Callable[..., Function]] = {}


class Code(Function):
    """A function whose first parameter is the record of the thread that runs it."""

    def __init__(self, name: str, result: Type | None, parameters: Sequence[Type] = ()) -> None:
        super().__init__(name, result, ["ptr", *parameters])
        self.worker, *self.arguments = self.parameters

    def own(self, field: Worker, kind: Type = "i64") -> Cell:
        return Cell(self.worker + 8 * field, kind)

    def shared(self, field: Shared, kind: Type = "i64") -> Cell:
        return Cell(self.own(Worker.SHARED, "ptr").fixed() + 8 * field, kind)

    def number(self, number: int) -> Value:
        return self.constant("i64", number)

    def halt(self, reason: Stop) -> None:
        self.shared(Shared.STOP).atomically("max", reason)

    def stopped(self) -> Value:
        return self.shared(Shared.STOP).get("monotonic").differs(Stop.RUNNING)

    def ask(self, service: Service, *codes: Value) -> Value:
        padded = [*codes, *[self.constant("i32", 0)] * (2 - len(codes))]
        python = self.shared(Shared.SERVICE, "ptr").fixed()
        return self.call(python, "i64", self.constant("i32", service), *padded)


def routine(define: Callable[..., Function]) -> Callable[..., str]:
    """Registers `define(name, *widths)`, and gives the function from widths to that name."""
    _DEFINITIONS[define.__name__] = define
    return cache(lambda *widths: ".".join([PREFIX + define.__name__, *map(str, widths)]))


def definition(name: str) -> Function:
    base, *widths = name.removeprefix(PREFIX).split(".")
    return _DEFINITIONS[base](name, *map(int, widths))
