"""Runs the checks again whenever something that they read is saved."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ontologic.services.checks.report import Report
from ontologic.services.checks.turnover import Turnover, turnover
from ontologic.support.errors import OntologicError
from ontologic.support.files import File, observing_inputs
from ontologic.support.watching import Watched


class Round(NamedTuple):
    """One run: the files whose change began it, and its report or error.

    `turnover` is against the last run that succeeded, if there was one.
    """

    saved: list[str]
    outcome: Report | OntologicError | OSError
    turnover: Turnover | None = None


def watch(run: Callable[[], Report], also: Sequence[File] = ()) -> Iterator[Round]:
    """Endless rounds of `run`. It watches what the run reads, and `also` some other files."""
    saved: list[str] = []
    known: list[str] = []
    last = None
    while True:
        watched = Watched(also)
        outcome: Report | OntologicError | OSError
        try:
            with observing_inputs(watched.add):
                outcome = run()
        except (OntologicError, OSError) as error:
            outcome = error
            for path in known:  # the run may have ended before it came to them
                watched.add(path)
        known = list(watched.stamps)
        if not watched.changed():  # else it may have read half of a file, or two versions
            if isinstance(outcome, Report):
                yield Round(saved, outcome, None if last is None else turnover(last, outcome))
                last = outcome
            else:
                yield Round(saved, outcome)
            saved = []
        saved = list(dict.fromkeys(saved + watched.wait()))
