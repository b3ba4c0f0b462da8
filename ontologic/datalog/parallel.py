"""Runs independent parts of a job: in this process, in worker processes, or on a cluster.

A part is self-contained. Its function is defined at the top level of a module, and its argument
and result can be pickled, so the same part runs wherever it is sent.
"""

import time
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ontologic.datalog.deadline import Deadline
from ontologic.datalog.options import Monitor, RuleStatistics, RunOptions
from ontologic.support.files import guarded_outputs, guarding_outputs
from ontologic.support.plugins import adapter

Part = TypeVar("Part")
Result = TypeVar("Result")


class Outcome(NamedTuple):
    """A part's result, with what its monitor collected."""

    result: Any
    seconds: dict[str, float]
    warnings: list[str]
    rules: list[RuleStatistics]


@dataclass(frozen=True)
class Task(Generic[Part]):
    """A part on its way to a worker. `settings` are the fields of RunOptions that travel."""

    function: Callable[[Part, RunOptions], Any]
    part: Part
    settings: dict[str, Any]
    outputs: tuple[str, ...] = field(default_factory=guarded_outputs)

    def run(self) -> Outcome:
        warnings: list[str] = []
        monitor = Monitor(warn=warnings.append)
        with monitor.phase("reason"), guarding_outputs(self.outputs):
            result = self.function(self.part, RunOptions(**self.settings, monitor=monitor))
        return Outcome(result, monitor.seconds, warnings, monitor.rules)


class Runner(Protocol):
    def run(
        self, tasks: Iterable[Task[Any]], options: RunOptions, deadline: "Deadline"
    ) -> Generator[Outcome, None, None]:
        """Each task's outcome, in order. Takes only a few tasks ahead of what has been read."""


def run_parts(
    function: Callable[[Part, RunOptions], Result],
    parts: Iterable[Part],
    options: RunOptions,
    *,
    small: bool = False,
) -> Iterator[Result]:
    """`function(part, options)` for each part, in order, with only a few in memory at a time.

    `small` says that starting processes would cost more than it saves. The parts then run one
    after another in this process, as a lone part does, and the engine has all the cores.
    """
    deadline = Deadline(options.timeout)
    waiting = iter(parts)
    first = [] if small else list(islice(waiting, options.jobs))
    workers = len(first)
    waiting = chain(first, waiting)
    runner: Runner
    settings: dict[str, Any] = {
        name: getattr(options, name) for name in ("engine", "database", "statistics", "max_memory")
    }
    if options.scheduler:
        runner = adapter("runners", "dask")
    elif workers > 1:
        from ontologic.datalog.processes import ProcessRunner

        runner = ProcessRunner(workers)
        settings["jobs"] = options.jobs // workers
        settings["max_memory"] = options.max_memory and options.max_memory // workers
    else:
        for part in waiting:
            yield function(part, replace(options, timeout=deadline.remaining()))
        return
    tasks = (Task(function, each, settings | {"timeout": deadline.remaining()}) for each in waiting)
    with closing(runner.run(tasks, options, deadline)) as outcomes:
        while (outcome := _wait_for_next(outcomes, options.monitor)) is not None:
            yield outcome.result


def _wait_for_next(outcomes: Iterator[Outcome], monitor: Monitor) -> Outcome | None:
    """The wait is charged to the phases in the shares that the worker spent on them."""
    start = time.perf_counter()
    with monitor.phase("reason"):
        outcome = next(outcomes, None)
    if outcome is not None:
        waited = min(time.perf_counter() - start, monitor.seconds["reason"])
        spent = sum(outcome.seconds.values()) or 1
        monitor.seconds["reason"] -= waited
        for phase, seconds in outcome.seconds.items():
            monitor.seconds[phase] += waited * seconds / spent
        monitor.rules.extend(outcome.rules)
        for warning in outcome.warnings:
            monitor.warn(warning)
    return outcome
