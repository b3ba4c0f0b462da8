"""The cells of a data frame or of a list of edges."""

from collections.abc import Iterable
from numbers import Integral

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source

from .headings import chosen_columns
from .layout import Table, find_top, no_hierarchy
from .workbook import cell_text


def table_of_values(source: Source, options: LoadOptions) -> Table:
    """The table of rows that a program gave. The first is its header."""
    header, *body = ((number, list(map(_text, values))) for number, values in source.rows or ())
    rows = [row for row in body if "".join(row[1]).strip()]
    first, chosen = [header, *rows[:1]], chosen_columns(options.column)
    top = find_top(first, chosen) or find_top(first, chosen, needs_parent=False)
    if top is None:
        raise no_hierarchy(source.name, header[1])
    return top.table(source.name, [], [row for row in rows if row[0] > top.line])


def _text(value: object) -> str:
    """A value as it would be typed in a sheet.

    >>> [_text(each) for each in (None, float("nan"), 7.0, 900000000000207008, ["a", "b"])]
    ['', '', '7', '900000000000207008', 'a|b']
    """
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Iterable):
        return "|".join(map(_text, value))
    if value is None or (isinstance(value, float) and value != value):
        return ""
    if isinstance(value, Integral) and not isinstance(value, bool):
        return str(value)
    return cell_text(value)
