"""Turns functions into callable machine code, through a cache of object files."""

import ctypes
import json
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import llvmlite
import llvmlite.binding as llvm

from ontologic.support.cache import digest, read_entry, source_digest, write_entry

from .ir import Function

PREFIX = "ontologic_"  # of the functions that are linked along with those that call them


class Unit(NamedTuple):
    """Generated code: a version that changes whenever it does, and the functions of each name."""

    version: str
    define: Callable[[str], list[Function]]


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

    def link(self, names: Sequence[str], unit: Unit, only_cached: bool) -> dict[str, int]:
        if new := [name for name in names if name not in self.addresses]:
            for name in new:
                self._load(name, unit, only_cached)
            self.engine.finalize_object()
            self.addresses |= {name: self.engine.get_function_address(name) for name in new}
        return {name: self.addresses[name] for name in names}

    def _load(self, name: str, unit: Unit, only_cached: bool = False) -> None:
        """An entry is a line that lists the routines that it calls, then the object file."""
        if name in self.loaded:
            return
        entry = read_entry("code", key := digest(self.build, unit.version, name))
        if entry is None and not self.optimised:
            entry = read_entry("code", key := digest(self.build, unit.version, name, "quick"))
        if entry is None:
            if only_cached:
                raise NotCached
            entry = self._compile(unit.define(name))
            write_entry("code", key, entry)
        called, _, machine_code = entry.partition(b"\n")
        for routine in json.loads(called):
            self._load(routine, unit)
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


_LOCK = threading.Lock()
_jit = cache(_Jit)


def addresses(
    names: Sequence[str], unit: Unit, optimised: bool, only_cached: bool = False
) -> dict[str, int]:
    """The addresses of some functions, which are compiled unless the cache has them."""
    with _LOCK:
        return _jit(optimised).link(names, unit, only_cached)


def as_function(address: int, arguments: int) -> Callable[..., int]:
    """The function at an address, whose parameters all have 64 bits. A call releases the GIL."""
    return ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int64] * arguments)(address)


def compiled(define: Callable[[str], Function]) -> Callable[..., int]:
    """Makes a function's generator into that function, which takes numbers and numpy arrays."""

    @cache
    def linked() -> Callable[..., int]:
        function = define(name := f"{define.__module__}.{define.__name__}")
        unit = Unit(str(function), lambda _: [function])
        return as_function(addresses([name], unit, True)[name], len(function.parameters))

    def call(*arguments: Any) -> int:
        assert all(isinstance(each, int) or each.flags.c_contiguous for each in arguments)
        return linked()(
            *(each if isinstance(each, int) else each.ctypes.data for each in arguments)
        )

    return call
