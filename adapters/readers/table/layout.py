"""A table as a header and rows, and the search for the header among a sheet's first rows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ontologic.support.errors import InputError
from ontologic.support.text import counted

from .headings import Chosen, Headings
from .template_strings import is_template_row

Row: TypeAlias = tuple[int, list[str]]  # its number, and its cells

TITLE_ROWS = 20  # the header is among the first so many rows that are not blank


@dataclass
class Table:
    """A header, and rows of the same width. A ROBOT template has a row of template strings too."""

    name: str
    header: list[str]
    rows: list[Row]
    header_line: int = 0  # in a template, that of the template strings
    template: list[str] | None = None
    imported: bool = False
    warnings: list[tuple[int, str]] = field(default_factory=list)  # each with its row

    def column_name(self, at: int) -> str:
        """A column as messages name it."""
        return repr(self.header[at][:60]) if self.header[at] else f"number {at + 1}"

    def unused(self, columns: Sequence[int]) -> str:
        """A message that names those of some columns that hold anything, or else nothing."""
        filled = [at for at in columns if any(cells[at].strip() for _, cells in self.rows)]
        names = ", ".join(map(self.column_name, filled))
        return f"ignored {counted(len(filled), 'column')}: {names}" if filled else ""


class Top(NamedTuple):
    """The rows that say what a table's columns are."""

    header: Row
    template: Row | None = None

    @property
    def line(self) -> int:
        """The last of them."""
        return (self.template or self.header)[0]

    @property
    def width(self) -> int:
        return max(len(self.header[1]), len((self.template or self.header)[1]))

    def table(self, name: str, above: Sequence[int], rows: list[Row]) -> Table:
        """The table of some rows, padded to one width. `above` numbers the rows of a title."""
        width = max(self.width, max((len(cells) for _, cells in rows), default=0))
        header = [cell.strip() for cell in self.header[1]]
        template = self.template and [cell.strip() for cell in self.template[1]]
        for cells in (header, template or [], *(each for _, each in rows if len(each) < width)):
            cells += [""] * (width - len(cells))
        table = Table(name, header, rows, self.line, template)
        if above:
            cause = f"ignored {counted(len(above), 'row')} above the header"
            table.warnings.append((above[0], cause))
        return table


def find_top(rows: Sequence[Row], chosen: Chosen, needs_parent: bool = True) -> Top | None:
    """The header among the first rows, with the template strings under it if there are any."""
    for number, row in enumerate(rows):
        headings = Headings(row[1], chosen)
        is_header = headings.has_hierarchy if needs_parent else headings.has_terms
        if is_header or is_template_row(row[1], is_first=number == 0):
            for below in rows[number + 1 : number + 2]:
                if is_template_row(below[1]) and not Headings(below[1], chosen).has_hierarchy:
                    return Top(row, below)
            return Top(row) if is_header else Top(rows[max(number - 1, 0)], row)
    return None


def no_hierarchy(name: str, header: Sequence[str], line: int | None = None) -> InputError:
    """The error for a table whose header names no child and parent."""
    seen = ", ".join(repr(cell.strip()[:30]) for cell in header[:12] if cell.strip())
    return InputError(
        f"cannot tell which columns hold the hierarchy (found {seen or 'none'}); add a header row"
        " that names one `child` and one `parent`, or give --column id=HEADER"
        " --column parent=HEADER",
        name,
        line,
    )
