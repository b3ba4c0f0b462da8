"""A hierarchy as a table: one row an is-a edge, in CSV or TSV."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import LABEL, STRING, Document, Ontology
from ontologic.ontology.places import Place
from ontologic.support.errors import InputError

_SEPARATORS = "\t,;|"
_SUFFIXES = {".csv", ".tsv", ".tab"}
_TITLE_ROWS = 20
_ID = "(?:id|iri|uri|code|curie)?"
_CHILD = "(?:child|sub(?:class|type|concept)?|narrower)"
_PARENT = "(?:parent|super(?:class|type|concept)?|broader|isa|subclassof)"
_TERM = "(?:term|class|concept)"
# Column names without case, spaces or punctuation. The first pattern that fits a column wins.
_HEADINGS = {
    "child": (f"{_CHILD}{_ID}", f"{_TERM}?(?:id|iri|uri|code|curie)", _TERM),
    "parent": (f"{_PARENT}{_ID}",),
    "child_label": (f"(?:{_CHILD}|{_TERM})?(?:label|name)",),
    "parent_label": (f"{_PARENT}(?:label|name)",),
}
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+")
_NO_VALUE = frozenset({"NULL", "NA", "N/A", "#N/A", "\\N", "NaN", "nan", "None", "null"})
_LOOKS_LIKE_ID = re.compile(r"\S+:\S+|\S*\d\S*")


class Layout(NamedTuple):
    separator: str
    header_line: int  # 0 where there is no header
    header: list[str]
    columns: dict[str, int]


class TableReader(Reader):
    def recognises(self, source: Source) -> bool:
        if _SUFFIXES & {suffix.lower() for suffix in source.path.suffixes}:
            return bool(source.head)
        return _layout(source) is not None

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        for source in sources:
            layout = _layout(source)
            if layout is None:
                raise InputError(
                    "cannot tell which columns hold the hierarchy;"
                    " add a header row that names one `child` and one `parent`",
                    source.name,
                )
            start = ontology.add_document(Document(source.name, "table", source.imported))
            _Rows(source, layout, ontology, start).read()


def _rows(lines: Iterable[str], separator: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """The trimmed cells of each row that is not blank or a comment, with its first line."""
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"a quote is misplaced or not closed ({error})", file, line) from None


def _first_rows(source: Source, separator: str) -> list[tuple[int, list[str]]]:
    """Each line is split on its own, so that a stray quote in a title hides nothing."""
    lines = islice(enumerate(source.head.split("\n"), 1), 10 * _TITLE_ROWS)
    rows = [
        (number, [cell.strip() for cell in next(csv.reader([line], delimiter=separator))])
        for number, line in lines
        if line.strip(_SEPARATORS + " ")
    ]
    return rows[:_TITLE_ROWS]


def _layout(source: Source) -> Layout | None:
    samples = {separator: _first_rows(source, separator) for separator in _SEPARATORS}
    for separator, rows in samples.items():
        for line, cells in rows:
            columns = _named_columns(cells)
            if "child" in columns and "parent" in columns:
                return Layout(separator, line, cells, columns)
    for separator, rows in samples.items():
        data = [cells for _, cells in rows if not cells[0].startswith("#")]
        pairs = all(len(cells) > 1 and not any(cells[2:]) for cells in data)
        # An unknown header, such as "from,to", must not become an edge.
        if data and pairs and _are_ids(data[0][:2], data[1:]):
            return Layout(separator, 0, ["child", "parent"], {"child": 0, "parent": 1})
    return None


def _are_ids(first: list[str], later: list[list[str]]) -> bool:
    """Whether the first row has the look of ids, and of those under it."""
    shapes = {_shape(cell) for cells in later for cell in cells}
    alike = not later or any(":" in cell or _shape(cell) in shapes for cell in first)
    return alike and all(map(_LOOKS_LIKE_ID.fullmatch, first))


def _shape(cell: str) -> str:
    return re.sub(r"\d+", "0", cell)


def _named_columns(cells: list[str]) -> dict[str, int]:
    names = [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]
    columns = {}
    for role, patterns in _HEADINGS.items():
        for pattern in patterns:
            found = [at for at, name in enumerate(names) if re.fullmatch(pattern, name)]
            if found:
                if len(found) == 1:
                    columns[role] = found[0]
                break
    return columns


class _Rows:
    def __init__(self, source: Source, layout: Layout, ontology: Ontology, start: Place) -> None:
        self.source, self.layout, self.ontology, self.start = source, layout, ontology, start
        self.names: dict[str, str] = {}
        self.labelled: set[tuple[str, str]] = set()

    def read(self) -> None:
        separator, header_line, header, columns = self.layout
        child_at, parent_at, width = columns["child"], columns["parent"], len(header)
        lines = (
            "" if number <= header_line or line.startswith("#") else line
            for number, line in enumerate(self.source.lines(), 1)
        )
        for line, cells in _rows(lines, separator, self.source.name):
            if len(cells) != width:
                cells = self._fitted(cells, line)
            if cells == header:  # files that were joined end to end
                continue
            if not cells[child_at]:
                raise InputError("the row has no child", self.source.name, line)
            child = self._term(cells[child_at], line)
            self._label(child, cells, "child_label", line)
            if cells[parent_at] and cells[parent_at] not in _NO_VALUE:
                parent = self._term(cells[parent_at], line)
                self._label(parent, cells, "parent_label", line)
                self.ontology.axioms.add(("SubClassOf", child, parent), self.start + line)
            elif cells[parent_at]:
                self.ontology.warn(self.start + line, f"{cells[parent_at]} is read as no parent")
        if not self.names:
            raise InputError("the table has no rows under its header", self.source.name)

    def _fitted(self, cells: list[str], line: int) -> list[str]:
        width = len(self.layout.header)
        if any(cells[width:]):
            cause = f"{len(cells)} cells where {width} are expected; quote text that holds a"
            raise InputError(f"{cause} {self.layout.separator!r}", self.source.name, line)
        if len(cells) == 1 and re.search(rf"[\s{_SEPARATORS}]", cells[0]):
            cause = f"expected cells separated by {self.layout.separator!r}, not {cells[0][:60]!r}"
            raise InputError(cause, self.source.name, line)
        return (cells + [""] * width)[:width]

    def _term(self, text: str, line: int) -> str:
        name = self.names.get(text)
        if name is None:
            if _ROUNDED.fullmatch(text):
                cause = f"the id {text} was rounded by a spreadsheet; export the column as text"
                raise InputError(cause, self.source.name, line)
            if "\n" in text:
                raise InputError("an id spans lines; is a quote misplaced?", self.source.name, line)
            bracketed = text.startswith("<") and text.endswith(">") and "://" in text
            name = self.ontology.prefixes.adopt(text[1:-1] if bracketed else text)
            self.names[text] = name
            self.ontology.declared["Class"].setdefault(name, self.start + line)
        return name

    def _label(self, name: str, cells: list[str], column: str, line: int) -> None:
        at = self.layout.columns.get(column)
        if at is not None and cells[at] and (name, cells[at]) not in self.labelled:
            self.labelled.add((name, cells[at]))
            self.ontology.annotations.add(name, (LABEL, cells[at], STRING), self.start + line)
