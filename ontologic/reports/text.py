"""For a terminal: the first few findings of each check, and then the counts."""

import os
from collections.abc import Iterator
from typing import TextIO

from ontologic.checking.findings import Findings
from ontologic.checking.report import Report
from ontologic.output import printable
from ontologic.reports import wording
from ontologic.reports.columns import aligned

_COLOURS = {"error": "1;31", "warning": "1;33", "info": "1;36"}


def write(report: Report, stream: TextIO) -> None:
    coloured = stream.isatty() and not os.environ.get("NO_COLOR")
    stream.writelines(f"{line}\n" for line in _lines(report, coloured))


def _lines(report: Report, coloured: bool) -> Iterator[str]:
    yield printable(f"{wording.title(report)}: {wording.sizes(report)}")
    counts, cut = [], []
    for group, shown in report.shown(report.few()):
        check = group.check
        counts.append([f"{len(group):,}", check.severity, check.id])
        if len(shown) < len(group):
            cut.append(check.id)
        if len(shown):
            heading = printable(f"{check.severity}: {check.id}")
            heading = f"\x1b[{_COLOURS[check.severity]}m{heading}\x1b[0m" if coloured else heading
            yield f"\n{heading} ({len(group):,})"
            yield from _findings(shown, wording.LONGEST_LIST if report.limit is None else None)
        if 0 < len(shown) < len(group):
            yield f"  … and {len(group) - len(shown):,} more"
    sources = wording.source_rows(report)
    for table in (aligned(sources, range(1, 999)), aligned(counts, [0]) if cut else []):
        if table:
            yield "\n" + "\n".join(f"  {line}" for line in table)
    yield "\n" + wording.verdict(report)
    yield from wording.remarks(report)
    if cut:
        yield printable(f"See the rest with --all, --only {cut[0]} --all, or --format tsv.")


def _findings(findings: Findings, longest_list: int | None) -> Iterator[str]:
    for batch in findings.batches():
        columns = *batch.locations(), batch.messages(longest_list), batch.explanations()
        for file, line, message, explanation in zip(*columns, strict=True):
            where = f"{file}:{line}: " if line else f"{file}: " if file else ""
            yield printable(f"  {where}{message}")
            yield from (printable(f"      {step}") for step in explanation)
