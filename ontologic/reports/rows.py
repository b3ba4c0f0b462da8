"""Findings as the rows of a spreadsheet, in cells that it never takes for a formula."""

from collections.abc import Sequence
from typing import TextIO

from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.checks.text_columns import Part, escaped, one_each, row_texts, whole_text
from ontologic.support.text import cell, printable

HEADER = ("rule", "severity", "subject", "label", "message", "file", "line")


def write_findings(report: Report, stream: TextIO, separator: str) -> None:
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


def write_rows(stream: TextIO, cells: Sequence[Sequence[Part]], count: int, separator: str) -> None:
    """CSV quotes every field, which keeps it whole where a spreadsheet splits at semicolons too."""
    if separator == ",":
        cells = [['"', *escaped(each, lambda text: text.replace('"', '""')), '"'] for each in cells]
    parts = [part for each in cells for part in (separator, *each)][1:]
    stream.writelines(whole_text([*parts, "\n"], count))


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
