"""A program for the interpreter, as it is written and once it is linked."""

import ctypes
from array import array
from collections.abc import Sequence
from dataclasses import dataclass

from . import instructions
from .linking import routine_addresses
from .plan import Parameter

_INTERPRET = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 3)


@dataclass(eq=False, slots=True)
class Label:
    """A place in a program: an offset in words, or the same place as another label."""

    place: "int | Label | None" = None


class Assembly:
    """Instructions in the making, and the first content of their frame.

    A register is an offset into the frame, which starts with the kernel's parameters. The next
    register holds the address of the kernel's arguments.
    """

    def __init__(self, parameters: Sequence[Parameter]) -> None:
        self.parameters = {each: 8 * number for number, each in enumerate(parameters)}
        self.frame = [0] * len(parameters)
        self.arguments = self.register()
        self.words: list[int | str | Label] = []
        self.start = self._here = Label()
        self.end = Label()  # never placed
        self._literals: dict[int, int] = {}

    def register(self, cells: int = 1) -> int:
        self.frame += [0] * cells
        return 8 * (len(self.frame) - cells)

    def literal(self, content: int) -> int:
        if content not in self._literals:
            self._literals[content] = self.register()
            self.frame[-1] = content
        return self._literals[content]

    def do(self, routine: str, *operands: int | Label, branch: Label | None = None) -> None:
        self._here.place, self._here = len(self.words), Label()
        self.words += routine, self._here, branch or self._here, *operands

    def require(self, routine: str, *operands: int, otherwise: Label) -> None:
        """Goes on if the instruction branches."""
        onwards = Label()
        self.do(routine, *operands, branch=onwards)
        self.jump(otherwise)
        self.place(onwards)

    def jump(self, label: Label) -> None:
        """Costs no instruction, since each names the one that follows it."""
        self._here.place, self._here = label, Label()

    def place(self, label: Label) -> Label:
        label.place = self._here
        return label


class Bytecode:
    """A linked program. It is called as a kernel's machine code is."""

    def __init__(self, assembly: Assembly) -> None:
        names = {word for word in assembly.words if type(word) is str}
        routines = routine_addresses([instructions.interpret(), *names])
        self._interpret = _INTERPRET(routines[instructions.interpret()])
        self._words = array("q", bytes(8 * len(assembly.words)))
        base = self._words.buffer_info()[0]

        def linked(word: int | str | Label) -> int:
            if not isinstance(word, Label):
                return routines[word] if isinstance(word, str) else word
            place = word.place
            while isinstance(place, Label):
                place = place.place
            return 0 if place is None else base + 8 * place

        memoryview(self._words)[:] = array("q", map(linked, assembly.words))
        self._start, self._frame = linked(assembly.start), array("q", assembly.frame)
        self._parameter_bytes = assembly.arguments

    def __call__(self, worker: int, arguments: int) -> None:
        frame = self._frame[:]
        frame[self._parameter_bytes // 8] = arguments
        ctypes.memmove(frame.buffer_info()[0], arguments, self._parameter_bytes)
        self._interpret(worker, frame.buffer_info()[0], self._start)
