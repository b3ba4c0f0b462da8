"""Runs one workload on several engines, and compares their answers before their times."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median

from ontologic.datalog.options import RunOptions
from ontologic.services.benchmark.trial import FINISHED, Trial, run_trial
from ontologic.services.benchmark.workloads import Workload

DISAGREES = "answers differ"


@dataclass(frozen=True)
class EngineResult:
    """The trials of one engine on one task. It has a time only if its status is FINISHED."""

    engine: str
    status: str
    trials: list[Trial]

    @property
    def seconds(self) -> float | None:
        """The median time of the trials."""
        return median(each.seconds for each in self.trials) if self.status == FINISHED else None

    @property
    def peak_memory(self) -> int | None:
        """The most bytes that any trial held."""
        return max(each.peak_memory for each in self.trials) if self.status == FINISHED else None


@dataclass(frozen=True)
class EngineComparison:
    """The results of all engines on one task."""

    task: str
    results: list[EngineResult]

    def ratio(self, result: EngineResult) -> float | None:
        """An engine's time as a multiple of the fastest."""
        if result.seconds is None:
            return None
        return result.seconds / min(r.seconds for r in self.results if r.seconds is not None)


def compare(
    workload: Workload, engines: Sequence[str], repeats: int, options: RunOptions
) -> EngineComparison:
    """Runs a workload up to `repeats` times on each engine."""
    trials = {
        engine: _trials(workload, repeats, replace(options, engine=engine)) for engine in engines
    }
    return judged(workload.task, trials)


def judged(task: str, trials: dict[str, list[Trial]]) -> EngineComparison:
    """Compares the answers of trials. If any two differ, no engine gets a time."""
    answers = [t.answers for own in trials.values() for t in own if t.status == FINISHED]
    agreed = all(each == answers[0] for each in answers)
    results = []
    for engine, own in trials.items():
        differs = not agreed and own[0].status == FINISHED
        results.append(EngineResult(engine, DISAGREES if differs else own[-1].status, own))
    return EngineComparison(task, results)


def _trials(workload: Workload, repeats: int, options: RunOptions) -> list[Trial]:
    """One engine's trials. They end at a failure, or when one more would pass the time cap."""
    done: list[Trial] = []
    for number in range(1, repeats + 1):
        options.monitor.progress(f"{workload.task} on {options.engine}, run {number}")
        done.append(last := run_trial(workload, options))
        spent = sum(each.seconds for each in done)
        if last.status != FINISHED or (options.timeout and spent + last.seconds > options.timeout):
            break
    options.monitor.progress("")
    return done
