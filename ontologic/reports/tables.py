"""Small tables as plain text, Markdown and TSV. `columnar` writes those of many rows."""

import re
from collections.abc import Callable, Container, Iterable, Sequence
from typing import TextIO

from ontologic.support.text import cell, printable

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Besides markup: what GitHub turns into links, mentions and mathematics.
_SPECIAL = re.compile(r"[<>&\\`*\[\]|~#$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """A plain-text table as lines. The columns at the positions in `right` are set flush right."""
    cells = [list(map(printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            text.rjust(widths[at]) if at in right else text.ljust(widths[at])
            for at, text in enumerate(row)
        ).rstrip()
        for row in cells
    ]


def text_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table of figures, whose first column alone is set to the left."""
    cells = [[f"{v:,}" if isinstance(v, int) else str(v) for v in row] for row in (header, *rows)]
    return "".join(line + "\n" for line in aligned(cells, range(1, len(header))))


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
