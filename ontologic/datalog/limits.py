"""The limits on time and memory that an engine runs under."""

import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from ontologic.datalog.language.diagnostics import describe
from ontologic.datalog.language.syntax import Span
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import ResourceError

_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


@cache
def _total_memory() -> int:
    """What the machine, or the container, has."""
    total = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    for path in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            total = min(total, int(Path(path).read_text()))
    return total


def memory_limit(options: RunOptions) -> int:
    """--max-memory or else three quarters of the memory. A run in a child has the rest."""
    return options.max_memory or _total_memory() // 4 * (1 if options.is_aside else 3)


def resident_bytes(process: int) -> int:
    try:
        with open(f"/proc/{process}/statm") as figures:
            return int(figures.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    except OSError:
        import psutil

        return int(psutil.Process(process).memory_info().rss)


class Limits:
    """The deadline of the request, and the memory of one run. Making it starts the clock."""

    def __init__(self, options: RunOptions) -> None:
        self.deadline = options.deadline
        self.memory = memory_limit(options)
        self.out_of_memory = f"out of memory (--max-memory is {self.memory / 2**20:,.0f}M)"
        self.deadline.left()

    def exceeded(self, process: int) -> str | None:
        """Which limit a process has passed, if any."""
        if self.deadline.has_passed():
            return self.deadline.message
        return self.out_of_memory if resident_bytes(process) > self.memory else None


def exhausted(cause: str, rule: Span | None) -> ResourceError:
    """The error for a passed limit, which shows the running rule where that is known."""
    if rule is None or not rule.line:
        return ResourceError(cause)
    return ResourceError(describe(rule, f"{cause} while running this rule"))
