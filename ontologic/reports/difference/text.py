"""A diff as text for a terminal."""

import os
from collections.abc import Iterable, Iterator
from typing import TextIO

from ontologic.reports.difference import outline
from ontologic.reports.difference.outline import ADDED, REMOVED, Entry, Section
from ontologic.services.diff.compare import Diff
from ontologic.support.text import printable

SHOWN, _DETAILS = 10, 5
_COLOURS = {ADDED: "32", REMOVED: "31"}


def write(diff: Diff, stream: TextIO) -> None:
    """Write the summary and the start of each list."""
    stream.writelines(
        f"{printable(each)}\n" for each in (outline.title(diff), *outline.summary(diff))
    )
    sections = outline.sections(diff, SHOWN, _DETAILS)
    write_sections(sections, stream)
    if any(each.rest for each in sections):
        stream.write("\nSee the rest with --all, or with --format html.\n")


def write_sections(sections: Iterable[Section], stream: TextIO) -> None:
    """Write lists under their headings, in colour on a terminal."""
    coloured = stream.isatty() and not os.environ.get("NO_COLOR")
    for section in sections:
        stream.write(f"\n{section.title} ({section.total:,})\n")
        for entry in section.entries:
            stream.writelines(f"  {line}\n" for line in _lines(entry, coloured))
        if section.rest:
            stream.write(f"  … and {section.rest:,} more\n")


def _lines(entry: Entry, coloured: bool) -> Iterator[str]:
    line = printable(
        " ".join(filter(None, (entry.sign, entry.place and f"{entry.place}:", entry.text)))
    )
    yield f"\x1b[{_COLOURS[entry.sign]}m{line}\x1b[0m" if coloured and entry.sign else line
    if entry.note:
        yield f"  {entry.note}"
    for detail in entry.details:
        yield from (f"    {each}" for each in _lines(detail, coloured))
