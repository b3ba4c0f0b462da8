"""The options of running rules, and the monitor that a run reports to."""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ontologic.datalog.deadline import Deadline

_PHASES = threading.Lock()  # guards the clocks of all monitors


class RuleStatistics(NamedTuple):
    """The cost of one rule. `tuples` counts the new ones that it derived.

    `plan` is its body in the order in which it ran, where the engine tells.
    """

    predicate: str
    file: str
    line: int
    seconds: float
    tuples: int
    plan: str = ""


def _ignore(message: str) -> None:
    """Unlike a lambda, it can be pickled."""


class Monitor:
    """Collects the time of each phase, and passes on progress and warnings."""

    def __init__(
        self,
        progress: Callable[[str], None] = _ignore,
        warn: Callable[[str], None] = _ignore,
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
        with _PHASES:
            self._charge()
            self._open.append(name)
        try:
            yield
        finally:
            with _PHASES:
                self._charge()
                # Another thread may have opened a phase since.
                del self._open[-1 - self._open[::-1].index(name)]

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
    """How rules are run. With no `engine`, stratified rules run on native and the rest on clingo.

    Copies share the monitor, and the deadline too unless their timeout differs.
    """

    engine: str | None = None
    jobs: int = field(default_factory=available_cores)
    timeout: float | None = None  # seconds
    max_memory: int | None = None  # bytes
    database: str | None = None
    scheduler: str | None = None
    statistics: bool = False  # fill `monitor.rules`
    monitor: Monitor = field(default_factory=Monitor, compare=False)
    deadline: Deadline = field(default=Deadline(None), compare=False, repr=False)
    is_aside: bool = field(default=False, compare=False)  # in a child, beside its parent's run
    # Where an engine may keep what it has learnt about the facts, for other programs to use.
    session: dict[str, Any] | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        if self.deadline.seconds != self.timeout:
            object.__setattr__(self, "deadline", Deadline(self.timeout))

    def restarted(self) -> "RunOptions":
        """The same options with the whole timeout ahead, for a new request."""
        return replace(self, deadline=Deadline(self.timeout))
