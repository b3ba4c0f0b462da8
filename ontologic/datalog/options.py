"""How to read ontologies and how to run rules: the options that all commands share."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple


class RuleStatistics(NamedTuple):
    """The cost of one rule. `tuples` counts the new ones that it derived."""

    predicate: str
    file: str
    line: int
    seconds: float
    tuples: int


class Monitor:
    """Collects the time of each phase, and passes on progress and warnings."""

    def __init__(
        self,
        progress: Callable[[str], None] = lambda activity: None,
        warn: Callable[[str], None] = lambda message: None,
    ) -> None:
        self.progress = progress
        self.warn = warn
        self.seconds = dict.fromkeys(("load", "compile", "reason", "write"), 0.0)
        self.rules: list[RuleStatistics] = []
        self._open: list[str] = []
        self._since = 0.0

    @contextmanager
    def phase(self, name: str) -> Iterator[None]:
        """Time a block. A nested phase stops the clock of the one around it."""
        self._charge()
        self._open.append(name)
        try:
            yield
        finally:
            self._charge()
            self._open.pop()

    def _charge(self) -> None:
        now = time.perf_counter()
        if self._open:
            self.seconds[self._open[-1]] += now - self._since
        self._since = now


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class RunOptions:
    """With no `engine`, stratified rules run on native and the rest on clingo."""

    engine: str | None = None
    jobs: int = field(default_factory=available_cores)
    timeout: float | None = None  # seconds
    max_memory: int | None = None  # bytes
    database: str | None = None
    scheduler: str | None = None
    statistics: bool = False  # fill `monitor.rules`
    monitor: Monitor = field(default_factory=Monitor, compare=False)
