"""A diff as Markdown, for a comment on a pull request."""

import re
from collections.abc import Iterator
from typing import TextIO

from ontologic.reports.difference import outline
from ontologic.reports.difference.outline import ADDED, REMOVED, Entry
from ontologic.reports.tables import markdown_text
from ontologic.services.diff.compare import Diff

LONGEST_COMMENT = 65_000  # bytes; GitHub takes 65,536 characters
_SIZES = (20, 8), (10, 5), (5, 3), (1, 1), (0, 0)  # entries and details, tried until they fit
_LONGEST_TEXT = 500
_OPEN_SECTIONS = 3
_SIGNS = {ADDED: "`+` ", REMOVED: "`−` ", "": ""}  # noqa: RUF001
_LIST_MARK = re.compile(r"^\s*(\d*)([-+=.)])")


def write(diff: Diff, stream: TextIO) -> None:
    """Write as much as fits a comment, unless the diff has a limit of its own."""
    for limit, details in _SIZES:
        page = "".join(f"{line}\n" for line in _lines(diff, limit, details))
        if diff.limit is not None or len(page.encode(errors="backslashreplace")) <= LONGEST_COMMENT:
            break
    stream.write(page)


def _lines(diff: Diff, limit: int, details: int) -> Iterator[str]:
    longest = _LONGEST_TEXT if diff.limit is None else None
    yield f"## {_text(outline.title(diff), longest)}\n"
    yield from (f"- {sentence}" for sentence in outline.summary(diff))
    if diff.caveat:
        yield f"\n> {markdown_text(diff.caveat)}"
    for number, section in enumerate(outline.sections(diff, limit, details)):
        state = " open" if number < _OPEN_SECTIONS else ""
        yield f"\n<details{state}><summary><b>{section.title}</b> ({section.total:,})</summary>\n"
        for entry in section.entries:
            yield from _items(entry, longest)
        if section.rest:
            yield f"- … and {section.rest:,} more"
        yield "\n</details>"


def _items(entry: Entry, longest: int | None) -> Iterator[str]:
    note = entry.note and f" **{entry.note}**"
    place = entry.place and f" <sub>{_text(entry.place, longest)}</sub>"
    yield f"- {_SIGNS[entry.sign]}{_text(entry.text, longest)}{note}{place}"
    for detail in entry.details:
        yield from (f"  {line}" for line in _items(detail, longest))


def _text(text: str, longest: int | None) -> str:
    """Escaped also against starting a list, a rule or a block of code."""
    return _LIST_MARK.sub(r"\1\\\2", markdown_text(outline.clipped(text, longest)).lstrip())
