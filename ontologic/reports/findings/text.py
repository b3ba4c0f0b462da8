"""Findings as text. In a pipe or a file each is one line, which starts with its place."""

from collections.abc import Iterator
from typing import TextIO

from ontologic.reports.findings import terminal, wording
from ontologic.reports.screen import Screen
from ontologic.reports.tables import aligned
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_ROOMY_CHECKS = 8  # with findings from more checks, the report drops its spacing


def write(report: Report, stream: TextIO) -> None:
    """Write the first few findings of each check, and then the counts."""
    screen = Screen.of(stream)
    lines = terminal.lines(report, screen) if screen.width else _lines(report)
    stream.writelines(f"{line}\n" for line in lines)


def _lines(report: Report) -> Iterator[str]:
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
        share = f"{len(shown)} of " if rest and compact else ""
        if not compact:
            yield ""
        yield f"{heading} ({share}{len(group):,})"
        yield from terminal.finding_lines(report, shown, Screen())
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
    yield from wording.base_iri_remarks(report)
    if cut:
        yield wording.see_the_rest(cut[0])
