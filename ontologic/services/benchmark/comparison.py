"""Runs one workload on several engines, and compares their answers before their times."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median

from ontologic.datalog.options import RunOptions
from ontologic.services.benchmark.trial import FINISHED, Trial, run_trial
from ontologic.services.benchmark.workloads import Workload

DISAGREES = "answers differ"


@dataclass(frozen=True)
class Result:
    """One engine's. Times are given only where the status is FINISHED."""

    engine: str
    status: str
    trials: list[Trial]

    @property
    def seconds(self) -> float | None:
        return median(each.seconds for each in self.trials) if self.status == FINISHED else None

    @property
    def peak_memory(self) -> int | None:
        return max(each.peak_memory for each in self.trials) if self.status == FINISHED else None


@dataclass(frozen=True)
class Comparison:
    task: str
    results: list[Result]

    def ratio(self, result: Result) -> float | None:
        """The time as a multiple of the fastest."""
        if result.seconds is None:
            return None
        return result.seconds / min(r.seconds for r in self.results if r.seconds is not None)


def compare(
    workload: Workload, engines: Sequence[str], repeats: int, running: RunOptions
) -> Comparison:
    trials = {
        engine: _trials(workload, repeats, replace(running, engine=engine)) for engine in engines
    }
    return judged(workload.task, trials)


def judged(task: str, trials: dict[str, list[Trial]]) -> Comparison:
    """If any two answers differ there is no telling which is right, so no engine gets a time."""
    answers = [t.answers for own in trials.values() for t in own if t.status == FINISHED]
    agreed = all(each == answers[0] for each in answers)
    results = []
    for engine, own in trials.items():
        differs = not agreed and own[0].status == FINISHED
        results.append(Result(engine, DISAGREES if differs else own[-1].status, own))
    return Comparison(task, results)


def _trials(workload: Workload, repeats: int, running: RunOptions) -> list[Trial]:
    """Repeats end with a failure, or when one more would take them together past the time cap."""
    done: list[Trial] = []
    for number in range(1, repeats + 1):
        running.monitor.progress(f"{workload.task} on {running.engine}, run {number}")
        done.append(last := run_trial(workload, running))
        spent = sum(each.seconds for each in done)
        if last.status != FINISHED or (running.timeout and spent + last.seconds > running.timeout):
            break
    running.monitor.progress("")
    return done
