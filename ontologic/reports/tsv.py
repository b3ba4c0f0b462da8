"""Tab-separated values. A tab or a line end inside a value is spelt out."""

from typing import TextIO

from ontologic.checking.report import Report
from ontologic.reports.rows import write_findings


def write(report: Report, stream: TextIO) -> None:
    write_findings(report, stream, "\t")
