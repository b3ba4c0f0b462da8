"""A diff as text for a terminal."""

from collections.abc import Iterable, Iterator
from typing import TextIO

from ontologic.reports.difference import outline
from ontologic.reports.difference.outline import ADDED, REMOVED, Entry, Section
from ontologic.reports.screen import Screen
from ontologic.services.diff.compare import Diff

SHOWN, _DETAILS = 10, 5
_STYLES = {ADDED: "added", REMOVED: "removed"}


def write(diff: Diff, stream: TextIO) -> None:
    """Write the summary and the start of each list."""
    screen = Screen.of(stream)
    stream.writelines(map(screen.paragraph, (outline.title(diff), *outline.summary(diff))))
    sections = outline.sections(diff, SHOWN, _DETAILS)
    write_sections(sections, stream)
    if any(each.rest for each in sections):
        stream.write("\n" + screen.paragraph("See the rest with --all, or with --format html."))


def write_sections(sections: Iterable[Section], stream: TextIO) -> None:
    """Write lists under their headings, in colour on a terminal."""
    screen = Screen.of(stream)
    for section in sections:
        stream.write("\n" + screen.paragraph(f"{section.title} ({section.total:,})", "strong"))
        for entry in section.entries:
            stream.writelines(f"{line}\n" for line in _lines(entry, screen, 2))
        if section.rest:
            stream.write(f"  … and {section.rest:,} more\n")


def _lines(entry: Entry, screen: Screen, indent: int) -> Iterator[str]:
    lead = " ".join(filter(None, (entry.sign, entry.place and f"{entry.place}:")))
    yield from screen.lines(entry.text, indent, lead, _STYLES.get(entry.sign, ""))
    if entry.note:
        yield from screen.lines(entry.note, indent + 2)
    for detail in entry.details:
        yield from _lines(detail, screen, indent + 4)
