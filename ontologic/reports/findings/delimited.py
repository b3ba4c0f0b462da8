"""Findings as TSV or CSV, in cells that a spreadsheet never takes for a formula."""

from typing import TextIO

from ontologic.reports.columnar import write_rows
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.text_columns import Segment, escaped, one_each, row_texts
from ontologic.support.text import cell, printable

HEADER = ("rule", "severity", "subject", "label", "message", "file", "line")


def write(report: Report, stream: TextIO, separator: str) -> None:
    """Write a header and a row for each finding. A tab or line end in a value is spelt out."""
    write_rows(stream, [[name] for name in HEADER], 1, separator)
    for _, shown in report.shown():
        for batch in shown.batches():
            subject, label, file, line = batch.subject_columns(_cell)
            cells: list[list[Segment]] = [
                [cell(batch.check.id)],
                [batch.check.severity],
                [subject],
                [label],
            ]
            write_rows(stream, [*cells, _message(batch), [file], [line]], len(batch), separator)


def _cell(value: str | int | None) -> str:
    return "" if value is None else cell(value)


def _message(findings: Findings) -> list[Segment]:
    segments = escaped(findings.message_segments(), printable)
    if segments and _starts_with_a_word(segments[0]):
        return segments
    return [one_each(list(map(cell, row_texts(segments, len(findings)))))]


def _starts_with_a_word(segment: Segment) -> bool:
    if isinstance(segment, str):
        return segment[:1].isalnum()
    return segment.owners is None and all(text[:1].isalnum() for text in segment.texts)
