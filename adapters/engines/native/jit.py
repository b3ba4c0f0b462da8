"""Turns kernels and routines into callable machine code, through a cache of object files.

Routines have two builds. The quick one compiles in a fifth of the time, and serves the interpreter
wherever the cache lacks the optimised one.
"""

import ctypes
import json
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

import llvmlite
import llvmlite.binding as llvm

from ontologic.support.cache import digest, read_entry, source_digest, write_entry

from .ir import Function
from .plan import Kernel
from .routines import PREFIX, definition

MachineCode = Callable[[int, int], None]
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)


class NotCached(Exception):
    """The code would have to be compiled."""


class _Jit:
    def __init__(self, optimised: bool) -> None:
        self.optimised = optimised
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        triple, cpu = llvm.get_process_triple(), llvm.get_host_cpu_name()
        try:
            features = llvm.get_host_cpu_features().flatten()
        except RuntimeError:
            features = ""
        target = llvm.Target.from_triple(triple)
        self.machine = target.create_target_machine(cpu, features, opt=int(optimised), jit=True)
        self.engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), self.machine)
        here = Path(__file__).parent
        self.build = digest(triple, cpu, features, llvmlite.__version__, source_digest(here))
        self.loaded: set[str] = set()
        self.addresses: dict[str, int] = {}

    def link(
        self, names: Sequence[str], kernel: Kernel | None = None, only_cached: bool = False
    ) -> dict[str, int]:
        """The addresses of some routines, or of a kernel under a name."""
        if new := [name for name in names if name not in self.addresses]:
            for name in new:
                self._load(name, kernel, only_cached)
            self.engine.finalize_object()
            self.addresses |= {name: self.engine.get_function_address(name) for name in new}
        return {name: self.addresses[name] for name in names}

    def _load(self, name: str, kernel: Kernel | None = None, only_cached: bool = False) -> None:
        """An entry is a line that lists the routines that it calls, then the object file."""
        if name in self.loaded:
            return
        entry = read_entry("code", key := digest(self.build, name))
        if entry is None and not self.optimised:
            entry = read_entry("code", key := digest(self.build, name, "quick"))
        if entry is None:
            if only_cached:
                raise NotCached
            entry = self._compile(_functions(name, kernel))
            write_entry("code", key, entry)
        called, _, machine_code = entry.partition(b"\n")
        for routine in json.loads(called):
            self._load(routine)
        self.engine.add_object_file(llvm.ObjectFileRef.from_data(machine_code))
        self.loaded.add(name)

    def _compile(self, functions: list[Function]) -> bytes:
        declarations = {k: text for each in functions for k, text in each.declarations.items()}
        for each in functions:
            declarations.pop(each.name, None)
        module = llvm.parse_assembly("\n".join([*declarations.values(), *map(str, functions)]))
        module.triple, module.data_layout = self.machine.triple, str(self.machine.target_data)
        module.verify()
        builder = llvm.create_pass_builder(self.machine, llvm.create_pipeline_tuning_options(1))
        passes = llvm.create_new_module_pass_manager()
        passes.add_sroa_pass()
        passes.add_simplify_cfg_pass()
        if self.optimised:
            passes.add_instruction_combine_pass()
            passes.add_jump_threading_pass()
            passes.add_simplify_cfg_pass()
        passes.run(module, builder)
        called = [name for name in declarations if name.startswith(PREFIX)]
        return json.dumps(called).encode() + b"\n" + bytes(self.machine.emit_object(module))


def _functions(name: str, kernel: Kernel | None) -> list[Function]:
    from .kernels import generate  # importing it also registers the routines

    return generate(name, kernel) if kernel else [definition(name)]


_LOCK = threading.Lock()
_jit = cache(_Jit)


def machine_code(kernel: Kernel, only_cached: bool = False) -> MachineCode:
    name = f"kernel_{digest(repr(kernel))}"
    with _LOCK:
        return _SIGNATURE(_jit(True).link([name], kernel, only_cached)[name])


def routine_addresses(names: Sequence[str], optimised: bool = False) -> dict[str, int]:
    with _LOCK:
        return _jit(optimised).link(names)


@cache
def callable_routine(name: str, arguments: int, optimised: bool) -> Callable[..., int]:
    """A routine whose parameters, after the worker, all have 64 bits."""
    signature = ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int64] * (1 + arguments))
    return signature(routine_addresses([name], optimised)[name])
