"""Results that a notebook shows as a table, and that convert to a data frame."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ontologic.support.errors import UsageError
from ontologic.support.text import printable

if TYPE_CHECKING:
    from pandas import DataFrame

Columns: TypeAlias = Mapping[str, Sequence[Any]]

SHOWN_ROWS = 20
_LONGEST_CELL = 300


def data_frame(columns: Columns, caveat: str) -> "DataFrame":
    """A data frame of some columns, with the result's caveat in its `attrs`."""
    try:
        import pandas
    except ImportError:
        raise UsageError("to_pandas() needs pandas: pip install 'ontologic[pandas]'") from None
    frame = pandas.DataFrame(
        {name: pandas.Series(values, dtype=_dtype(values)) for name, values in columns.items()}
    )
    frame.attrs["caveat"] = caveat
    return frame


def html_table(title: str, columns: Columns, total: int, caveat: str) -> str:
    """A table of the first of `total` rows, in which all text stays text."""
    rows = list(zip(*columns.values(), strict=True))[:SHOWN_ROWS]
    lines = [_row("th", list(columns)), *(_row("td", row) for row in rows)] if rows else []
    more = f"and {total - len(rows):,} more" if 0 < len(rows) < total else ""
    notes = "".join(f"<p>{_escaped(note)}</p>" for note in (more, caveat) if note)
    # These classes keep Jupyter from reading the text between dollar signs as a formula.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{_escaped(title)}</p>'
        f"<table>{''.join(lines)}</table>{notes}</div>"
    )


def _dtype(values: Sequence[Any]) -> str | None:
    """Whole numbers stay so, even with gaps."""
    return "Int64" if set(map(type, values)) == {int, type(None)} else None


def _row(tag: str, values: Sequence[Any]) -> str:
    texts = ("" if value is None else str(value) for value in values)
    cut = (text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…" for text in texts)
    cells = (f'<{tag} style="text-align: left">{_escaped(text)}</{tag}>' for text in cut)
    return f"<tr>{''.join(cells)}</tr>"


def _escaped(text: str) -> str:
    from html import escape

    return escape(printable(text))
