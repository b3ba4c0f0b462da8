"""Small tables as plain text, Markdown and TSV. `columnar` writes those of many rows."""

import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import TextIO

from ontologic.reports.screen import Screen
from ontologic.support.text import cell, printable, text_width

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Besides markup: what GitHub turns into links, mentions and mathematics.
_SPECIAL = re.compile(r"[<>&\\`*\[\]|~#$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")


def aligned(
    rows: Sequence[Sequence[str]], right: Container[int] = (), width: int | None = None
) -> list[str]:
    """A plain-text table as lines. The columns at the positions in `right` are set flush right.

    Columns beyond the `width` go on below, beside the first column again.
    """
    columns = [
        _padded(list(map(printable, column)), at in right)
        for at, column in enumerate(zip(*rows, strict=True))
    ]
    blocks = [columns[:2]]
    for column in columns[2:]:
        if width and sum(text_width(each[0]) + 2 for each in (*blocks[-1], column)) - 2 > width:
            blocks.append(columns[:1])
        blocks[-1].append(column)
    parts = (["", *map("  ".join, zip(*block, strict=True))] for block in blocks)
    return [line.rstrip() for part in parts for line in part][1:]


def _padded(column: list[str], flush_right: bool) -> list[str]:
    widest = max(map(text_width, column))
    pairs = ((text, " " * (widest - text_width(text))) for text in column)
    return [gap + text if flush_right else text + gap for text, gap in pairs]


def text_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], width: int | None = None
) -> str:
    """A table of figures, whose first column alone is set to the left.

    The heading of a column of figures may have several lines. A name that leaves too little of the
    `width` for its figures stands above them.
    """
    headings = [header[:1], *(each.split("\n") for each in header[1:])]
    height = max(map(len, headings))
    top = zip(*([*[""] * (height - len(each)), *each] for each in headings), strict=True)
    cells = [[f"{v:,}" if isinstance(v, int) else str(v) for v in row] for row in (*top, *rows)]
    right = range(1, len(header))
    if width:
        room = width - max(map(text_width, aligned([["", *row[1:]] for row in cells], right)))
        if room >= text_width(header[0]):
            return "".join(_names_above(cells, room, Screen(width)))
    return "".join(line + "\n" for line in aligned(cells, right, width))


def _names_above(rows: list[list[str]], room: int, screen: Screen) -> Iterator[str]:
    kept = [[row[0] if text_width(printable(row[0])) <= room else "", *row[1:]] for row in rows]
    for row, short, line in zip(rows, kept, aligned(kept, range(1, len(rows[0]))), strict=True):
        if row != short:
            yield screen.paragraph(row[0])
        if line:
            yield line + "\n"


def markdown_text(text: str) -> str:
    """Text escaped so that Markdown shows it as it is, in a paragraph or a table's cell."""
    return _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], "\\" + found[0]), printable(text))


def markdown_table(
    rows: Sequence[Sequence[str]],
    right: Container[int] = (),
    escape: Callable[[str], str] = markdown_text,
) -> list[str]:
    """The lines of a Markdown table whose first row is the header.

    >>> markdown_table([["name", "n"], ["<a>", "1"]], right=[1])
    ['| name | n |', '| --- | ---: |', '| &lt;a&gt; | 1 |']
    """
    header, *body = (list(map(escape, row)) for row in rows)
    rule = ["---:" if at in right else "---" for at in range(len(header))]
    return [f"| {' | '.join(row)} |" for row in (header, rule, *body)]


def write_tsv(stream: TextIO, header: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    """Write tab-separated values, in cells that a spreadsheet never takes for a formula."""
    stream.write("\t".join(map(cell, header)) + "\n")
    stream.writelines("\t".join(map(cell, row)) + "\n" for row in rows)
