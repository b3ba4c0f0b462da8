"""Runs independent tasks: in this process, in worker processes, or on a cluster.

A task is self-contained. Its function is defined at the top level of a module, and its argument
and result can be pickled, so the same task runs wherever it is sent.
"""

import time
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ontologic.datalog.options import Monitor, RuleStatistics, RunOptions
from ontologic.support.files import guarded_outputs, guarding_outputs
from ontologic.support.plugins import Adapters

Argument = TypeVar("Argument")
Result = TypeVar("Result")


class Outcome(NamedTuple):
    """A task's result, with what its monitor collected."""

    result: Any
    seconds: dict[str, float]
    warnings: list[str]
    rules: list[RuleStatistics]


@dataclass(frozen=True)
class Task(Generic[Argument]):
    """A function and its argument, on their way to a worker.

    `settings` are the fields of RunOptions that travel.
    """

    function: Callable[[Argument, RunOptions], Any]
    argument: Argument
    settings: dict[str, Any]
    seconds_left: float | None = None
    outputs: tuple[str, ...] = field(default_factory=guarded_outputs)

    def run(self) -> Outcome:
        warnings: list[str] = []
        monitor = Monitor(warn=warnings.append)
        options = RunOptions(**self.settings, monitor=monitor)
        if self.seconds_left is not None:
            options.deadline.start_with(self.seconds_left)
        with monitor.phase("reason"), guarding_outputs(self.outputs):
            result = self.function(self.argument, options)
        return Outcome(result, monitor.seconds, warnings, monitor.rules)


class Runner(Protocol):
    """A place where tasks run: worker processes, or a cluster."""

    def run(
        self, tasks: Iterable[Task[Any]], options: RunOptions
    ) -> Generator[Outcome, None, None]:
        """Each task's outcome, in order. Takes only a few tasks ahead of what has been read."""


RUNNERS = Adapters[Runner]("runners")


def run_tasks(
    function: Callable[[Argument, RunOptions], Result],
    arguments: Iterable[Argument],
    options: RunOptions,
    *,
    small: bool = False,
) -> Iterator[Result]:
    """Yields `function(argument, options)` for each argument, in order, with few held at a time.

    `small` says that starting processes would cost more than it saves. The tasks then run one
    after another in this process, as a lone task does, and the engine has all the cores.
    """
    deadline = options.deadline
    waiting = iter(arguments)
    first = [] if small else list(islice(waiting, options.jobs))
    workers = len(first)
    waiting = chain(first, waiting)
    runner: Runner
    settings: dict[str, Any] = {
        name: getattr(options, name)
        for name in ("engine", "database", "statistics", "timeout", "max_memory")
    }
    if options.scheduler:
        runner = RUNNERS.new("dask")
    elif workers > 1:
        from ontologic.datalog.processes import ProcessRunner

        runner = ProcessRunner(workers)
        settings["jobs"] = options.jobs // workers
        settings["max_memory"] = options.max_memory and options.max_memory // workers
    else:
        for argument in waiting:
            deadline.remaining()
            yield function(argument, options)
        return
    tasks = (Task(function, each, settings, deadline.remaining()) for each in waiting)
    with closing(runner.run(tasks, options)) as outcomes:
        while (outcome := _wait_for_next(outcomes, options.monitor)) is not None:
            yield outcome.result


def _wait_for_next(outcomes: Iterator[Outcome], monitor: Monitor) -> Outcome | None:
    """The next outcome. The wait is split among the phases as the worker's own time was."""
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
