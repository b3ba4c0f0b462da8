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
            files, lines = batch.locations()
            yield from zip(
                [cell(batch.check.id)] * len(batch),
                [batch.check.severity] * len(batch),
                _repeating(batch.subjects()),
                _repeating(batch.labels()),
                map(cell, batch.messages()),
                _repeating(files),
                _repeating(lines),
                strict=True,
            )


def _repeating(column: Iterable[str | int | None]) -> Iterator[str]:
    return map(cache(lambda value: "" if value is None else cell(value)), column)
