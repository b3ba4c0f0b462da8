"""Tab-separated values. A tab or a line end inside a value is spelt out."""

from typing import TextIO

from ontologic.reports.rows import write_findings
from ontologic.services.checks.report import Report


def write(report: Report, stream: TextIO) -> None:
    write_findings(report, stream, "\t")
