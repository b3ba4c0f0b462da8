"""Tab-separated values. A tab or a line end inside a value is spelt out."""

from typing import TextIO

from ontologic.checking.report import Report
from ontologic.reports.rows import rows


def write(report: Report, stream: TextIO) -> None:
    stream.writelines("\t".join(row) + "\n" for row in rows(report))
