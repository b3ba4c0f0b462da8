"""Comma-separated values."""

import csv
from typing import TextIO

from ontologic.checking.report import Report
from ontologic.reports.rows import rows


def write(report: Report, stream: TextIO) -> None:
    # Quoting every field keeps it whole in a spreadsheet that also splits at semicolons.
    csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(rows(report))
