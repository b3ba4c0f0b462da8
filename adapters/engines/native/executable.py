"""A kernel in the form that runs it soonest: interpreted, until that has cost enough to compile."""

from contextlib import suppress

from ontologic.datalog.options import Monitor

from .assembly import Bytecode
from .bytecode import assembled
from .jit import MachineCode, NotCached, machine_code
from .plan import Kernel

# The instructions to interpret before compiling. They take about as long as compiling a small
# kernel does, and less than a large one, whose code the cache then keeps for later runs.
FUEL, FUEL_FOR_A_PLAN = 5_000_000, 100_000
FUEL_FOR_A_ROW = 2  # at the least
ROWS_WORTH_A_CACHE_READ = 5000


class Executable:
    """A kernel, with its code and the fuel that the interpreter has left for it."""

    def __init__(self, kernel: Kernel) -> None:
        self.kernel = kernel
        self.fuel = FUEL + FUEL_FOR_A_PLAN * len(kernel.scans + kernel.triggers)
        self._compiled: MachineCode | None = None
        self._interpreted: dict[bool, Bytecode] = {}
        self._may_be_cached = True

    def code(self, rows: int, optimised: bool, monitor: Monitor) -> MachineCode:
        """The code for a run on some rows. `optimised` asks for the better interpreter."""
        if not self._compiled and self.fuel <= FUEL_FOR_A_ROW * rows:
            with monitor.phase("compile"):
                self._compiled = machine_code(self.kernel)
        if not self._compiled and self._may_be_cached and rows >= ROWS_WORTH_A_CACHE_READ:
            self._may_be_cached = False
            with monitor.phase("compile"), suppress(NotCached):
                self._compiled = machine_code(self.kernel, only_cached=True)
        if not self._compiled and optimised not in self._interpreted:
            with monitor.phase("compile"):
                self._interpreted[optimised] = Bytecode(assembled(self.kernel), optimised)
        return self._compiled or self._interpreted[optimised]
