"""Findings as TSV or CSV, in cells that a spreadsheet never takes for a formula."""

from typing import TextIO

from ontologic.reports.columnar import write_rows
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.text_columns import Part, escaped, one_each, row_texts
from ontologic.support.text import cell, printable

HEADER = ("rule", "severity", "subject", "label", "message", "file", "line")


def write(report: Report, stream: TextIO, separator: str) -> None:
    """Write a header and a row for each finding. A tab or line end in a value is spelt out."""
    write_rows(stream, [[name] for name in HEADER], 1, separator)
    for _, shown in report.shown():
        for batch in shown.batches():
            subject, label, file, line = batch.subject_columns(_cell)
            cells: list[list[Part]] = [
                [cell(batch.check.id)],
                [batch.check.severity],
                [subject],
                [label],
            ]
            write_rows(stream, [*cells, _message(batch), [file], [line]], len(batch), separator)


def _cell(value: str | int | None) -> str:
    return "" if value is None else cell(value)


def _message(findings: Findings) -> list[Part]:
    parts = escaped(findings.message_parts(), printable)
    if parts and _starts_with_a_word(parts[0]):
        return parts
    return [one_each(list(map(cell, row_texts(parts, len(findings)))))]


def _starts_with_a_word(part: Part) -> bool:
    if isinstance(part, str):
        return part[:1].isalnum()
    return part.owners is None and all(text[:1].isalnum() for text in part.texts)
