"""Aligned tables for the terminal."""

from collections.abc import Iterable, Sequence

from ontologic.output import printable


def text_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """The first column is set to the left and the others to the right."""
    cells = [
        [f"{value:,}" if isinstance(value, int) else printable(str(value)) for value in row]
        for row in (header, *rows)
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "".join(
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip() + "\n"
        for row in cells
    )
