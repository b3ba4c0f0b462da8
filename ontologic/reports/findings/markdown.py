"""Findings as Markdown, for a pull request or a job summary."""

from collections.abc import Iterator, Sequence
from typing import TextIO

from ontologic.ontology.model import Location
from ontologic.reports.findings import wording
from ontologic.reports.tables import markdown_table, markdown_text
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_SHOWN = 20


def write(report: Report, stream: TextIO) -> None:
    """Write a table of counts, and the first findings of each check."""
    stream.writelines(f"{line}\n" for line in _lines(report))


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    if len(rows) > 1:
        yield ""
        yield from markdown_table(rows)


def _lines(report: Report) -> Iterator[str]:
    yield f"# Audit of {markdown_text(wording.title(report))}\n"
    sentences = [f"{wording.sizes(report)}.", wording.verdict(report), *wording.remarks(report)]
    yield markdown_text(" ".join(sentences))
    groups = list(report.shown(_SHOWN))
    counts = [[group.check.id, group.check.severity, f"{len(group):,}"] for group, _ in groups]
    yield from _table([["check", "severity", "findings"], *counts])
    yield from _table(wording.source_rows(report))
    for group, shown in groups:
        yield f"\n## {markdown_text(group.check.id)}{wording.later_mark(report, group.check.id)}"
        if advice := group.check.advice:
            yield f"\n{advice if group.check.built_in else markdown_text(advice)}"
        places = (str(Location(f or "", n)) for f, n in zip(*shown.locations(), strict=True))
        messages = shown.messages(wording.LONGEST_LIST if report.limit is None else None)
        yield from _table([("where", "finding"), *zip(places, messages, strict=True)])
        if len(shown) < len(group):
            yield f"\n… and {len(group) - len(shown):,} more."
        for explanation in filter(None, shown.explanations()):
            yield "\n" + "\n".join(f"    {printable(step)}" for step in explanation)
