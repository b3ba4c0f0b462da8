import zipfile

import pytest

import ontologic
from ontologic.reports.findings import FORMATS
from ontologic.support.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SHEETS = {
    "Notes": [["Read me first"]],
    "Limbs": [[], ["Our terms"], ["id", "label", "parent"], [1, "limb"], [2, "arm", 1], [3, "leg"]],
    "New": [["ID", "Parent"], ["ID", "SC %"], ["X:4", "arm"], ["X:4", "limb"]],
    "Old": [["id", "parent"], ["a", "b"]],
}


def sheet_xml(rows, merged):
    def cell(at, value):
        if value == "#N/A":
            return f'<c r="{at}" t="e"><v>#N/A</v></c>'
        if value == "=A1":
            return f'<c r="{at}"><f>A1</f><v/></c>'
        if isinstance(value, str):
            return f'<c r="{at}" t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c r="{at}"><v>{value}</v></c>'

    data = ""
    for n, row in enumerate(rows, 1):
        cells = (cell(f"{column}{n}", value) for column, value in zip("BCD", row, strict=False))
        data += f'<row r="{n}">{"".join(cells)}</row>'
    merges = f'<mergeCells><mergeCell ref="{merged}"/></mergeCells>' if merged else ""
    return f'<worksheet xmlns="{MAIN}"><sheetData>{data}</sheetData>{merges}</worksheet>'


def workbook(path, sheets):
    """Writes an .xlsx file. `Old` is hidden, and in `Limbs` two rows share a merged parent."""
    entries = links = ""
    with zipfile.ZipFile(path, "w") as archive:
        for n, (name, rows) in enumerate(sheets.items(), 1):
            state = "hidden" if name == "Old" else "visible"
            entries += f'<sheet name="{name}" sheetId="{n}" state="{state}" r:id="r{n}"/>'
            links += f'<Relationship Id="r{n}" Type="{RELATIONS}/worksheet"'
            links += f' Target="worksheets/{n}.xml"/>'
            archive.writestr(f"xl/worksheets/{n}.xml", sheet_xml(rows, name == "Limbs" and "D5:D6"))
        book = (
            f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{entries}</sheets></workbook>'
        )
        archive.writestr("xl/workbook.xml", book)
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        link = f'<Relationship Id="r" Type="{RELATIONS}/officeDocument" Target="xl/workbook.xml"/>'
        archive.writestr("_rels/.rels", f"<Relationships>{link}</Relationships>")
    return path


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return workbook("t.xlsx", SHEETS)


def test_all_visible_sheets_with_a_hierarchy_are_read(book):
    for _ in ("read", "cached"):
        ontology = ontologic.load(book)
        edges = [("2", "1"), ("3", "1"), ("X:4", "1"), ("X:4", "2")]
        assert sorted(ontology.facts.table("is_a")) == edges
        assert "2 sheets, hidden or with no hierarchy: 'Notes', 'Old'" in ontology.warnings[0]
        assert ontology.warnings[1:] == ["t.xlsx/Limbs:2: ignored 1 row above the header"]


def test_sheets_are_chosen(book, cli):
    assert ontologic.load(book, sheet="Old").axioms.items == [("SubClassOf", "a", "b")]
    assert len(ontologic.load(book, sheet=["Old", "Limbs"]).axioms) == 3
    assert "no sheet 'limbs'; did you mean Limbs?" in cli("check", book, "--sheet", "limbs").err
    assert "t.xlsx/Notes: cannot tell" in cli("check", book, "--sheet", "Notes").err


def test_every_format_names_the_sheet_and_row(book, cli):
    (finding,) = ontologic.check(book, only="redundant-is-a")
    assert (finding.file, finding.line) == ("t.xlsx/New", 4)
    for name in FORMATS:
        assert "t.xlsx/New" in cli("check", book, "--only", "redundant-is-a", "--format", name).out


def test_a_number_too_long_to_be_exact_is_refused(tmp_path):
    book = workbook(tmp_path / "t.xlsx", {"S": [["id", "parent"], [900000000000441003, 1]]})
    with pytest.raises(InputError, match="t.xlsx/S:2: .* rounded by a spreadsheet"):
        ontologic.load(book)


def test_a_damaged_workbook_is_refused(tmp_path):
    (tmp_path / "t.xls").write_bytes(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600))
    with pytest.raises(InputError, match="not a workbook, or one that is damaged"):
        ontologic.load(tmp_path / "t.xls")


def test_cells_that_failed_are_named(tmp_path):
    book = workbook(tmp_path / "t.xlsx", {"S": [["id", "parent"], [1, "#N/A"], [2, "=A1"], [3, 1]]})
    (warning,) = ontologic.load(book).warnings
    assert warning.endswith("t.xlsx/S:2: read 2 cells with an error or no result as empty: C2, C3")
