"""The cells of an .xlsx file that show an error, or hold a formula that was never calculated.

calamine gives them as empty cells, so a parent that a look-up missed would be lost in silence.
"""

import re
from html import unescape
from typing import BinaryIO
from zipfile import ZipFile, is_zipfile

_FAILED = re.compile(
    rb"""<c\ r="([A-Z]+)(\d+)"
    (?: [^>]*\ t="e"
      | (?![^>]*\ t="str")[^>]*> <f\b[^>]*?(?:/>|>[^<]*</f>) (?:<v\ ?/>|<v></v>)? </c> )""",
    re.VERBOSE,
)


def failed_cells(workbook: BinaryIO, sheet: str) -> list[tuple[str, int]]:
    """The column and row of each such cell. Other kinds of workbook give none."""
    if not is_zipfile(workbook):
        return []
    archive = ZipFile(workbook)
    sheets = _elements(archive, "xl/workbook.xml", "sheet")
    ids = [each.get("r:id") for each in sheets if each.get("name") == sheet]
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = [each.get("Target", "") for each in links if each.get("Id") in ids]
    parts = {"xl/" + each.removeprefix("/xl/") for each in targets} & {*archive.namelist()}
    found = (cell for part in parts for cell in _FAILED.findall(archive.read(part)))
    return [(column.decode(), int(row)) for column, row in found]


def _elements(archive: ZipFile, part: str, tag: str) -> list[dict[str, str]]:
    """The attributes of each element with a tag."""
    text = archive.read(part).decode(errors="replace") if part in archive.namelist() else ""
    return [
        {key: unescape(value) for key, value in re.findall(r'([\w:]+)="([^"]*)"', element)}
        for element in re.findall(rf"<{tag} [^>]*>", text)
    ]
