"""For a pull request or a job summary: a table of counts, and the first findings of each check."""

import re
from collections.abc import Iterator, Sequence
from typing import TextIO

from ontologic.ontology.model import Location
from ontologic.reports.findings import wording
from ontologic.services.checks.report import Report
from ontologic.support.text import printable

_SHOWN = 20
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Besides markup: what GitHub turns into links, mentions and mathematics.
_SPECIAL = re.compile(r"[<>&\\`*\[\]|~#$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")


def escaped(text: str) -> str:
    return _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], "\\" + found[0]), printable(text))


def write(report: Report, stream: TextIO) -> None:
    stream.writelines(f"{line}\n" for line in _lines(report))


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    if len(rows) > 1:
        yield ""
        for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
            yield f"| {' | '.join(map(escaped, row))} |"


def _lines(report: Report) -> Iterator[str]:
    yield f"# Audit of {escaped(wording.title(report))}\n"
    sentences = [f"{wording.sizes(report)}.", wording.verdict(report), *wording.remarks(report)]
    yield escaped(" ".join(sentences))
    groups = list(report.shown(_SHOWN))
    counts = [[group.check.id, group.check.severity, f"{len(group):,}"] for group, _ in groups]
    yield from _table([["check", "severity", "findings"], *counts])
    yield from _table(wording.source_rows(report))
    for group, shown in groups:
        yield f"\n## {escaped(group.check.id)}"
        if advice := group.check.advice:
            yield f"\n{advice if group.check.built_in else escaped(advice)}"
        places = (str(Location(f or "", n)) for f, n in zip(*shown.locations(), strict=True))
        messages = shown.messages(wording.LONGEST_LIST if report.limit is None else None)
        yield from _table([("where", "finding"), *zip(places, messages, strict=True)])
        if len(shown) < len(group):
            yield f"\n… and {len(group) - len(shown):,} more."
        for explanation in filter(None, shown.explanations()):
            yield "\n" + "\n".join(f"    {printable(step)}" for step in explanation)
