"""Findings on a terminal, which is read upwards from the prompt: the worst come last."""

from collections.abc import Iterator, Sequence

from ontologic.reports.findings import wording
from ontologic.reports.screen import Screen
from ontologic.reports.tables import aligned
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.report import Report
from ontologic.services.project.severity import SEVERITIES
from ontologic.support.text import printable, text_width

_MARGIN = len("warning ")


def lines(report: Report, screen: Screen) -> Iterator[str]:
    """A few findings of each check, a table of the checks, the remarks and the verdict."""
    yield from screen.lines(f"{wording.title(report)}: {wording.sizes(report)}")
    found = list(filter(None, report.groups.values()))
    found.sort(key=lambda group: -SEVERITIES.index(group.check.severity))
    with_info = report.lists_info or report.limit is not None
    listed = [group for group in found if with_info or group.check.severity != "info"]
    limit = report.few(listed) if report.limit is None else report.limit
    for group in listed if limit else ():
        check, shown = group.check, group.first(limit)
        share = f"{len(shown):,} of " if len(shown) < len(group) else ""
        heading = f"{check.severity}: {check.id}{wording.later_mark(report, check.id)}"
        yield ""
        yield from screen.lines(f"{heading} ({share}{len(group):,})", style=check.severity)
        yield from finding_lines(report, shown, screen)
    if sources := wording.source_rows(report):
        yield ""
        yield from aligned(sources, range(1, len(sources[0])), screen.width)
    yield ""
    cut = [group for group in found if group not in listed or len(group) > limit]
    if cut or len(found) > 1:
        yield from _table(found, screen)
        yield ""
    advice = [wording.see_the_rest(cut[-1].check.id)] if cut else []
    for remark in (*wording.remarks(report), *wording.base_iri_remarks(report), *advice):
        yield from screen.lines(remark)
    yield from verdict_lines(report, screen)


def finding_lines(report: Report, findings: Findings, screen: Screen) -> Iterator[str]:
    """Each finding after its place, with its proof if it has one."""
    longest_list = wording.LONGEST_LIST if report.limit is None else None
    for batch in findings.batches():
        columns = *batch.locations(), batch.messages(longest_list), batch.explanations()
        for file, line, message, explanation in zip(*columns, strict=True):
            place = f"{file}:{line}:" if line else f"{file}:" if file else ""
            yield from screen.lines(message, 2, place)
            for step in explanation:
                yield from screen.lines(step, 6)


def verdict_lines(report: Report, screen: Screen) -> Iterator[str]:
    """The verdict, in the colour of the worst finding."""
    worst = next(filter(report.count, SEVERITIES), "strong")
    return screen.lines(wording.verdict(report), style=worst)


def _table(groups: Sequence[Findings], screen: Screen) -> Iterator[str]:
    """The checks and their counts by severity, in as many columns as fit."""
    digits = len(f"{max(map(len, groups)):,}")
    cells = {group: f"{len(group):>{digits},} {printable(group.check.id)}" for group in groups}
    widest = max(map(text_width, cells.values()))
    across = max(1, ((screen.width or 0) - _MARGIN + 1) // (widest + 1))
    for severity in reversed(SEVERITIES):
        own = [cell for group, cell in cells.items() if group.check.severity == severity]
        for start in range(0, len(own), across):
            row = (each + " " * (widest - text_width(each)) for each in own[start : start + across])
            name = "" if start else severity
            margin = screen.paint(name, name) + " " * (_MARGIN - len(name))
            yield margin + " ".join(row).rstrip()
