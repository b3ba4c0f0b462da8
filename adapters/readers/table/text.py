"""The cells of a table that is saved as text: CSV, TSV or a Markdown table."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.support.errors import InputError
from ontologic.support.text import counted

from .headings import Chosen, chosen_columns
from .layout import TITLE_ROWS, Row, Table, Top, find_top, no_hierarchy

_SEPARATORS = "\t,;|"
_LONGEST_CELL = 2**31 - 1
_FENCE = re.compile(r"\s*(?:```+|~~~+)\s*[\w-]*\s*")
_RULER = re.compile(r"(?=.*\|)\s*\|?(?:\s*:?-+:?\s*(?:\||$))+\s*")  # under a Markdown header
_NO_CONTENT = re.compile(rf"#.*|sep=.|[\s{_SEPARATORS}]*|{_FENCE.pattern}")
_CELL_WITH_QUOTE = re.compile(r'(?<![^\t])(?! +")[^\t"]*+"[^\t]*')
_QUOTED = re.compile(r'"(?:[^"]|"")*+"')
_LOOKS_LIKE_ID = re.compile(r"\S+:\S+|\S*\d\S*")


def holds_table(start: str) -> bool:
    """Whether a text starts like a table."""
    return _layout(_samples(start.split("\n")), ()) is not None


def table_in_text(source: Source, options: LoadOptions) -> Table:
    """The table in a text file, without any title, comments or Markdown fence around it."""
    lines = list(source.lines())
    samples = _samples(lines)
    layout = _layout(samples, chosen_columns(options.column)) or _terms_only(samples, options)
    if layout is None:
        firsts = (rows[0][1] for rows in samples.values() if rows)
        raise no_hierarchy(source.name, max(firsts, key=len, default=[]))
    separator, top = layout
    body = _Body(source.name, lines, separator, top)
    before = (number for number, _ in samples[separator] if number < top.header[0])
    above = [number for number in before if _is_content(lines[number - 1])]
    table = top.table(source.name, above, body.rows())
    table.imported = source.imported
    table.warnings += body.warnings
    return table


def _samples(lines: Sequence[str]) -> dict[str, list[Row]]:
    """The first rows under each separator, each with the number of its last line."""
    csv.field_size_limit(_LONGEST_CELL)
    return {each: list(_first_rows(lines, each)) for each in _SEPARATORS}


def _first_rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    """A line whose quote is not soon closed is split on its own, so a title hides nothing."""
    end = uncommented = 0
    for at, line in enumerate(islice(lines, 10 * TITLE_ROWS)):
        is_markup = _FENCE.fullmatch(line) or _RULER.fullmatch(line)
        if at < end or is_markup or not line.strip(_SEPARATORS + " "):
            continue
        ahead = (f"{each}\n" for each in lines[at : at + TITLE_ROWS])
        reader = csv.reader(ahead, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            cells, end = next(reader), at + reader.line_num
        except csv.Error:
            cells, end = next(csv.reader([line.replace("\r", " ")], delimiter=separator)), at + 1
        yield end, cells
        if not line.startswith("#") and (uncommented := uncommented + 1) == TITLE_ROWS:
            return


def _layout(samples: dict[str, list[Row]], chosen: Chosen) -> tuple[str, Top] | None:
    """The separator and the header."""
    tops = [(sep, top) for sep, rows in samples.items() if (top := find_top(rows, chosen))]
    if tops:
        return min(tops, key=lambda each: each[1].header[0])
    for separator, rows in samples.items():
        data = [[c.strip() for c in cells] for _, cells in rows if not cells[0].startswith("#")]
        pairs = all(len(cells) > 1 and not any(cells[2:]) for cells in data)
        # An unknown header, such as "from,to", must not become an edge.
        if data and pairs and _are_ids(data[0][:2], data[1:]):
            return separator, Top((0, ["child", "parent"]))
    return None


def _terms_only(samples: dict[str, list[Row]], options: LoadOptions) -> tuple[str, Top] | None:
    """The layout of a list of terms, whose hierarchy may be in another table."""
    chosen = chosen_columns(options.column)
    tops = ((sep, find_top(rows, chosen, needs_parent=False)) for sep, rows in samples.items())
    return next(((separator, top) for separator, top in tops if top), None)


def _are_ids(first: list[str], later: list[list[str]]) -> bool:
    """Whether the first row has the look of ids, and of those under it."""
    shapes = {_shape(cell) for cells in later for cell in cells}
    alike = not later or any(":" in cell or _shape(cell) in shapes for cell in first)
    return alike and all(map(_LOOKS_LIKE_ID.fullmatch, first))


def _shape(cell: str) -> str:
    return re.sub(r"\d+", "0", cell)


class _Body:
    """The lines under a header, as rows."""

    def __init__(self, file: str, lines: list[str], separator: str, top: Top) -> None:
        self.file, self.lines, self.separator, self.top = file, lines, separator, top
        self.width = top.width
        self.warnings: list[tuple[int, str]] = []
        self._end = top.line  # the last line of the last whole row
        self._commented: list[int] = []
        ruler = lines[top.header[0] :][:1]
        self._is_markdown = separator == "|" and any(map(_RULER.fullmatch, ruler))

    def rows(self) -> list[Row]:
        try:
            rows = list(self._markdown() if self._is_markdown else self._delimited())
        except csv.Error as error:
            cause = f"a quote is misplaced or not closed ({error})"
            raise InputError(cause, self.file, self._end + 1) from None
        for line, cells in rows:
            if len(cells) != self.width:
                self._refuse_misfit(line, cells)
        if self._commented:
            cause = f"ignored {counted(len(self._commented), 'row')} that a # makes a comment"
            self.warnings.append((self._commented[0], cause))
        return rows

    def _content(self) -> Iterator[str]:
        """Each line, or an empty one for a comment. Within a quoted cell nothing is a comment."""
        for number, line in enumerate(self.lines[self.top.line :], self.top.line + 1):
            if line[:1] in "#`~ " and number == self._end + 1:
                if line.startswith("#"):
                    if line.count(self.separator) >= self.width - 1:
                        self._commented.append(number)
                    line = ""
                elif _FENCE.fullmatch(line):
                    if self.top.line or any(map(_is_content, self.lines[: number - 1])):
                        return self._stop_after(number)
                    line = ""
            if self.separator == "\t" and '"' in line and number == self._end + 1:
                line = _CELL_WITH_QUOTE.sub(self._requoted, line)
            yield line + "\n"
        return None

    def _stop_after(self, number: int) -> None:
        rest = [n for n, line in enumerate(self.lines[number:], number + 1) if _is_content(line)]
        if rest:
            self.warnings.append((rest[0], f"ignored {counted(len(rest), 'line')} after the table"))

    def _delimited(self) -> Iterator[Row]:
        reader = csv.reader(
            self._content(),
            delimiter=self.separator,
            # ROBOT keeps the spaces around a text, and takes a backslash for an escape.
            skipinitialspace=not self.top.template,
            escapechar="\\" if self.top.template else None,
            strict=True,
        )
        for cells in reader:
            line, self._end = self._end + 1, self.top.line + reader.line_num
            if self._end > line:
                self._warn_of_swallowed_rows(line, cells)
            if "".join(cells).strip():
                yield line, cells

    def _requoted(self, found: re.Match[str]) -> str:
        """Many tools write tabs with no quoting, so a cell such as `"Big" toe` is that text."""
        cell = found[0]
        if cell.count('"') % 2 or '\\"' in cell or _QUOTED.fullmatch(cell):
            return cell
        if self.top.template:
            cell = cell.replace('""', '"')  # as ROBOT reads it
        elif not cell.startswith('"'):
            return cell
        return '"' + cell.replace('"', '""') + '"'

    def _markdown(self) -> Iterator[Row]:
        for self._end, line in enumerate(self._content(), self.top.line + 1):  # noqa: B020
            if "|" not in line and line.strip():
                return self._stop_after(self._end - 1)
            cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)]
            if any(cells) and not _RULER.fullmatch(line):
                yield self._end, cells
        return None

    def _warn_of_swallowed_rows(self, line: int, cells: list[str]) -> None:
        later = (text for cell in cells for text in cell.split("\n")[1:])
        if any(text.count(self.separator) == self.width - 1 for text in later):
            cause = "a quoted cell holds a line that looks like a row; is a quote misplaced?"
            self.warnings.append((line, cause))

    def _refuse_misfit(self, line: int, cells: list[str]) -> None:
        if "".join(cells[self.width :]).strip():
            cause = f"{len(cells)} cells where {self.width} are expected; quote text that holds a"
            raise InputError(f"{cause} {self.separator!r}", self.file, line)
        is_lone = len(cells) == 1 and not self.top.template
        if is_lone and re.search(rf"[\s{_SEPARATORS}]", text := cells[0].strip()):
            cause = f"expected cells separated by {self.separator!r}, not {text[:60]!r}"
            raise InputError(cause, self.file, line)


def _is_content(line: str) -> bool:
    return not _NO_CONTENT.fullmatch(line)
