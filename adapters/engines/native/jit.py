"""Turns kernels into callable machine code, through a cache of object files."""

import ctypes
import json
import threading
from collections.abc import Callable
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


class _Jit:
    def __init__(self) -> None:
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        triple, cpu = llvm.get_process_triple(), llvm.get_host_cpu_name()
        try:
            features = llvm.get_host_cpu_features().flatten()
        except RuntimeError:
            features = ""
        target = llvm.Target.from_triple(triple)
        self.machine = target.create_target_machine(cpu, features, opt=1, jit=True)
        self.engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), self.machine)
        here = Path(__file__).parent
        self.build = digest(triple, cpu, features, llvmlite.__version__, source_digest(here))
        self.loaded: set[str] = set()
        self.kernels: dict[str, MachineCode] = {}

    def kernel(self, kernel: Kernel) -> MachineCode:
        name = f"kernel_{digest(repr(kernel))}"
        if name not in self.kernels:
            self._load(name, kernel)
            self.engine.finalize_object()
            self.kernels[name] = _SIGNATURE(self.engine.get_function_address(name))
        return self.kernels[name]

    def _load(self, name: str, kernel: Kernel | None = None) -> None:
        """An entry is a line that lists the routines that it calls, then the object file."""
        if name in self.loaded:
            return
        key = digest(self.build, name)
        entry = read_entry("code", key)
        if entry is None:
            from .kernels import generate  # importing it also registers the routines

            entry = self._compile(generate(name, kernel) if kernel else [definition(name)])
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
        passes.add_instruction_combine_pass()
        passes.add_jump_threading_pass()
        passes.add_simplify_cfg_pass()
        passes.run(module, builder)
        called = [name for name in declarations if name.startswith(PREFIX)]
        return json.dumps(called).encode() + b"\n" + bytes(self.machine.emit_object(module))


_LOCK = threading.Lock()
_jit = cache(_Jit)


def machine_code(kernel: Kernel) -> MachineCode:
    with _LOCK:
        return _jit().kernel(kernel)
