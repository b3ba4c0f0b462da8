"""The cells of the sheets of a workbook: .xlsx, .xls or .ods."""

import io
from collections.abc import Iterator
from datetime import date, time
from typing import TYPE_CHECKING

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.support.errors import InputError, choices
from ontologic.support.text import counted

from .failed_cells import failed_cells
from .headings import chosen_columns
from .layout import TITLE_ROWS, Row, Table, find_top, no_hierarchy

if TYPE_CHECKING:
    from python_calamine import CalamineSheet


def tables_in_workbook(source: Source, options: LoadOptions) -> list[Table]:
    """The sheets that `--sheet` names, or else all visible ones that hold a hierarchy.

    Each is named as a file within the workbook: `terms.xlsx/Sheet1`.
    """
    chosen, tables, others = chosen_columns(options.column), [], {}
    with source.open_raw() as stream:
        source.was_opened = True
        content = stream.read()
    for name, rows in _sheets(content, source.name, options.sheet):
        path, first = f"{source.name}/{name}", rows[:TITLE_ROWS] if rows else []
        top = find_top(first, chosen)
        if top is None and options.sheet:
            top = find_top(first, chosen, needs_parent=False)
        if top and rows:
            above = [number for number, _ in first if number < top.header[0]]
            tables.append(top.table(path, above, [row for row in rows if row[0] > top.line]))
            tables[-1].imported = source.imported
            if failed := failed_cells(io.BytesIO(content), name):
                cells = ", ".join(f"{column}{row}" for column, row in failed[:10])
                cause = f"read {counted(len(failed), 'cell')} with an error or no result as empty"
                tables[-1].warnings.append((failed[0][1], f"{cause}: {cells}"))
        elif options.sheet or rows != []:
            others[name] = no_hierarchy(
                path, max((cells for _, cells in first), key=_filled, default=[])
            )
    if not tables or (options.sheet and others):
        raise next(iter(others.values()), InputError("the workbook is empty", source.name))
    if others:
        source.warnings.append(
            f"{source.name}: ignored {counted(len(others), 'sheet')}, hidden or with no hierarchy:"
            f" {', '.join(map(repr, others))}; choose with --sheet"
        )
    return tables


def cell_text(value: object) -> str:
    """A cell as it would be typed. A number too long to be exact keeps its exponent.

    >>> [cell_text(each) for each in (7.0, 250.01, True, 1.23e17)]
    ['7', '250.01', 'true', '1.23e+17']
    """
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value:.15g}"
    return value.isoformat() if isinstance(value, date | time) else str(value)


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _sheets(
    content: bytes, file: str, wanted: tuple[str, ...]
) -> Iterator[tuple[str, list[Row] | None]]:
    """The name and rows of each sheet. A hidden one that was not asked for has None."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {s.name: s for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet}
        for name in dict.fromkeys(wanted) or sheets:
            if name not in sheets:
                raise InputError(f"there is no sheet {name!r}{choices(name, sheets)}", file)
            shown = wanted or sheets[name].visible == SheetVisibleEnum.Visible
            yield name, _rows(book.get_sheet_by_name(name)) if shown else None
    except BaseException as error:
        # A panic in Rust arrives as an exception whose class cannot be imported.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        cause = f"not a workbook, or one that is damaged or has a password ({error})"
        raise InputError(cause, file) from None


def _rows(sheet: "CalamineSheet") -> list[Row]:
    """The rows that are not blank. A cell that is merged downwards stands in each of its rows."""
    grid = sheet.to_python(skip_empty_area=False)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for cells in grid[top + 1 : bottom + 1]:
            cells[left : left + 1] = grid[top][left : left + 1]
    rows = ((number, list(map(cell_text, cells))) for number, cells in enumerate(grid, 1))
    return [(number, cells) for number, cells in rows if "".join(cells).strip()]
