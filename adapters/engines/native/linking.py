"""Kernels and routines as callable machine code.

Routines have two builds. The quick one compiles in a fifth of the time, and serves the interpreter
wherever the cache lacks the optimised one.
"""

import ctypes
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from ontologic.support.cache import digest, source_digest

from ...llvm.ir import Function
from ...llvm.jit import PREFIX, Unit, addresses, as_function
from .plan import Kernel
from .routines import definition

MachineCode = Callable[[int, int], None]
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)


def _unit(kernel: Kernel | None = None) -> Unit:
    def define(name: str) -> list[Function]:
        from .kernels import generate  # importing it also registers the routines

        return (
            generate(name, kernel) if kernel and not name.startswith(PREFIX) else [definition(name)]
        )

    return Unit(source_digest(Path(__file__).parent), define)


def machine_code(kernel: Kernel, only_cached: bool = False) -> MachineCode:
    name = f"kernel_{digest(repr(kernel))}"
    return _SIGNATURE(addresses([name], _unit(kernel), True, only_cached)[name])


def routine_addresses(names: Sequence[str], optimised: bool = False) -> dict[str, int]:
    return addresses(names, _unit(), optimised)


@cache
def callable_routine(name: str, arguments: int, optimised: bool) -> Callable[..., int]:
    """A routine whose parameters, after the worker, all have 64 bits."""
    return as_function(routine_addresses([name], optimised)[name], 1 + arguments)
