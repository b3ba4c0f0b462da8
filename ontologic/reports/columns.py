"""Plain-text tables for a terminal."""

from collections.abc import Container, Iterable, Sequence

from ontologic.support.text import printable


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


def text_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table of figures, whose first column alone is set to the left."""
    cells = [[f"{v:,}" if isinstance(v, int) else str(v) for v in row] for row in (header, *rows)]
    return "".join(line + "\n" for line in aligned(cells, range(1, len(header))))
