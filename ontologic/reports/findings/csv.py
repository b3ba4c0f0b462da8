"""Comma-separated values."""

from typing import TextIO

from ontologic.reports.rows import write_findings
from ontologic.services.checks.report import Report


def write(report: Report, stream: TextIO) -> None:
    write_findings(report, stream, ",")
