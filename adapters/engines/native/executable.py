"""A kernel in the form that runs it soonest: interpreted, until that has cost enough to compile."""

from contextlib import suppress

from ontologic.datalog.options import Monitor

from ...llvm.jit import NotCached
from .assembly import Bytecode
from .bytecode import assembled
from .linking import MachineCode, machine_code
from .plan import Kernel

# The instructions to interpret before compiling. They take about as long as compiling a small
# kernel does, and less than a large one, whose code the cache then keeps for later runs.
FUEL, FUEL_FOR_A_PLAN = 5_000_000, 100_000
EAGERNESS = 16  # times less fuel
FUEL_FOR_A_ROW = 2  # at the least
ROWS_WORTH_A_CACHE_READ = 5000


class Executable:
    """A kernel, with its code and the number of its instructions that have been interpreted."""

    def __init__(self, kernel: Kernel) -> None:
        self.kernel, self.spent = kernel, 0
        self.compiled: MachineCode | None = None
        self._interpreted: Bytecode | None = None
        self._may_be_cached = True

    def fuel(self, eager: bool) -> int:
        """What is left to interpret. Compiling is `eager` where later runs will gain from it."""
        whole = FUEL + FUEL_FOR_A_PLAN * len(self.kernel.scans + self.kernel.triggers)
        return (whole // EAGERNESS if eager else whole) - self.spent

    def code(self, rows: int, eager: bool, monitor: Monitor) -> MachineCode:
        """The code for a run that scans some rows."""
        if not self.compiled and self.fuel(eager) <= FUEL_FOR_A_ROW * rows:
            with monitor.phase("compile"):
                self.compiled = machine_code(self.kernel)
        if not self.compiled and self._may_be_cached and rows >= ROWS_WORTH_A_CACHE_READ:
            self._may_be_cached = False
            with monitor.phase("compile"), suppress(NotCached):
                self.compiled = machine_code(self.kernel, only_cached=True)
        if self.compiled:
            return self.compiled
        if not self._interpreted:
            with monitor.phase("compile"):
                self._interpreted = Bytecode(assembled(self.kernel))
        return self._interpreted
