"""Findings as text for a terminal."""

import os
from collections.abc import Iterator
from typing import TextIO

from ontologic.reports.findings import wording
from ontologic.reports.tables import aligned
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_ROOMY_CHECKS = 8  # with findings from more checks, the report drops its spacing
_COLOURS = {"error": "1;31", "warning": "1;33", "info": "1;36"}


def write(report: Report, stream: TextIO) -> None:
    """Write the first few findings of each check and then the counts, in colour on a terminal."""
    coloured = stream.isatty() and not os.environ.get("NO_COLOR")
    stream.writelines(f"{line}\n" for line in _lines(report, coloured))


def _lines(report: Report, coloured: bool) -> Iterator[str]:
    yield printable(f"{wording.title(report)}: {wording.sizes(report)}")
    groups = list(report.shown(report.few()))
    cut = [group.check.id for group, shown in groups if len(shown) < len(group)]
    compact = bool(cut) and len(groups) > _ROOMY_CHECKS and report.limit is None
    if compact:
        yield ""
    for group, shown in groups:
        if not len(shown):
            continue
        check, rest = group.check, len(group) - len(shown)
        heading = printable(f"{check.severity}: {check.id}{wording.later_mark(report, check.id)}")
        heading = f"\x1b[{_COLOURS[check.severity]}m{heading}\x1b[0m" if coloured else heading
        share = f"{len(shown)} of " if rest and compact else ""
        if not compact:
            yield ""
        yield f"{heading} ({share}{len(group):,})"
        yield from _findings(shown, wording.LONGEST_LIST if report.limit is None else None)
        if rest and not compact:
            yield f"  … and {rest:,} more"
    counts = [[f"{len(group):,}", group.check.severity, group.check.id] for group, _ in groups]
    sources = wording.source_rows(report)
    for table in (
        aligned(sources, range(1, max(map(len, sources), default=0))),
        aligned(counts, [0]) if cut and not compact else [],
    ):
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
