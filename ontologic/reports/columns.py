"""Plain-text tables for a terminal."""

from collections.abc import Container, Sequence

from ontologic.output import printable


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """A line for each row. The columns at the positions in `right` are set flush right."""
    cells = [list(map(printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            text.rjust(widths[at]) if at in right else text.ljust(widths[at])
            for at, text in enumerate(row)
        ).rstrip()
        for row in cells
    ]
