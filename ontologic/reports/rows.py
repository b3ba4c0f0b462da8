"""Findings as the rows of a spreadsheet."""

from collections.abc import Iterable, Iterator
from functools import cache

from ontologic.checking.report import Report
from ontologic.output import cell

HEADER = ("rule", "severity", "subject", "label", "message", "file", "line")


def rows(report: Report) -> Iterator[tuple[str, ...]]:
    """The header and then each finding, in cells that no spreadsheet takes for a formula."""
    yield HEADER
    for _, shown in report.shown():
        for batch in shown.batches():
            constants = [
                [cell(each)] * len(batch) for each in (batch.check.id, batch.check.severity)
            ]
            terms = map(_repeating, (batch.subjects(), batch.labels()))
            places = map(_repeating, batch.locations())
            yield from zip(*constants, *terms, map(cell, batch.messages()), *places, strict=True)


def _repeating(column: Iterable[str | int | None]) -> Iterator[str]:
    return map(cache(lambda value: "" if value is None else cell(value)), column)
