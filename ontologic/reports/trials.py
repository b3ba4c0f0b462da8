"""The result of `rules test`, as text."""

import shlex
from collections.abc import Iterator

from ontologic.services.checks.examples import Trial, example_folder
from ontologic.support.text import counted


def trial_lines(trial: Trial) -> Iterator[str]:
    check = trial.check
    if trial.example is None:
        wanted = example_folder(check) / f"{check.id}.obo"
        yield f"FAIL {check.id}: it has no example; write {wanted}"
        return
    mark, count = "ok  " if trial.passed else "FAIL", counted(len(trial.expected), "finding")
    yield f"{mark} {check.id}: {trial.example.name}, {count} expected"
    for each in trial.missing:
        yield f"     {each.where}: not found: {shlex.join(each.arguments)}"
        yield from _reason(trial, each.arguments)
    for row in trial.unexpected:
        yield f"     found but not expected: {shlex.join(row)}"
        yield from _reason(trial, row)


def _reason(trial: Trial, arguments: tuple[str, ...]) -> list[str]:
    tree = trial.reasons.get(arguments)
    return [f"       {line}" for line in tree.lines()] if tree else []
