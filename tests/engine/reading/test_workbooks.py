"""Workbooks, files that only pose as tables, and encodings."""

import io
import tracemalloc
import zipfile

import openpyxl
import pytest

from fireclause.engine.errors import InputError, Unreadable
from fireclause.engine.reading.cell_faults import NO_STORED_VALUE, ONLY_ZEROS, refuse_faulty
from fireclause.engine.reading.files import Files
from fireclause.engine.reading.loading_tables import read_loading_table
from fireclause.engine.reading.spreadsheets import book_in, open_book

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STEP = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\n"


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def sheet_of(rows, calculation="", after="", program="xl"):
    link = f'<Relationships><Relationship Id="a" Type="{LINKS}/{{}}" Target="{{}}"/></Relationships>'
    parts = {
        "_rels/.rels": link.format("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link.format("worksheet", "one.xml"),
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{LINKS}"><sheets><sheet name="One" r:id="a"/></sheets>'
        f"<calcPr {calculation}/><fileVersion appName='{program}'/></workbook>",
        "xl/one.xml": f"<worksheet {MAIN}><sheetData>{rows}</sheetData>{after}</worksheet>",
    }
    return book_in(zipped(parts), "t.xlsx").sheet("")


@pytest.mark.parametrize(
    ("cell", "calculation", "texts"),
    [
        ("<c><f>2*3</f><v>0</v></c>", 'fullCalcOnLoad="1"', [NO_STORED_VALUE]),
        ("<c><f>2*3</f><v>0</v></c>", 'calcMode="manual" calcOnSave="0"', [NO_STORED_VALUE]),
        ("<c><f>2*3</f><v/></c>", "", [NO_STORED_VALUE]),
        ('<c><f t="array" ref="A1:B1">X</f><v>0</v></c><c><v>0</v></c>', 'fullCalcOnLoad="1"', [NO_STORED_VALUE] * 2),
        ("<c><f>2*0</f><v>0</v></c><c><f>2*3</f><v>6</v></c>", 'calcId="191029"', ["0", "6"]),
        ("<c><v>0</v></c>", 'fullCalcOnLoad="1"', ["0"]),
        ('<c t="str"><f>""</f><v/></c><c r="C1" t="e"><f>X</f><v>#REF!</v></c>', "", ["", "", "#REF!"]),
    ],
)
def test_formulas(cell, calculation, texts):
    assert list(sheet_of(f"<row>{cell}</row>", calculation).rows) == [(1, texts)]


@pytest.mark.parametrize(("stored", "texts"), [("0", [ONLY_ZEROS] * 2), ("0.5", ["0", "0.5"])])
def test_zeros_that_libreoffice_saved_again(stored, texts):
    row = f'<row><c><f aca="false">X</f><v>0</v></c><c><f aca="false">Y</f><v>{stored}</v></c></row>'
    row += '<row><c t="b"><f aca="false">TRUE()</f><v>1</v></c></row>'
    assert list(sheet_of(row, program="Calc").rows) == [(1, texts), (2, ["yes"])]


@pytest.mark.parametrize("cell", [NO_STORED_VALUE, ONLY_ZEROS, "#REF!", "#DIV/0!", "#N/A", "#WERT!"])
def test_a_faulty_cell_is_told_with_its_remedy(cell):
    with pytest.raises(Unreadable) as caught:
        refuse_faulty(cell)
    assert "recalculate" in caught.value.remedy


def test_merged_cells_count_down_the_rows_and_once_across():
    rows = '<row r="1"><c><v>1</v></c><c><v>9</v></c></row><row r="3"><c r="C3"><v>2</v></c></row>'
    sheet = sheet_of(rows, after='<mergeCells><mergeCell ref="A1:B3"/></mergeCells>')
    assert sheet.merged == {1: [(0, 1)], 2: [(0, 1)], 3: [(0, 1)]}
    assert list(sheet.rows) == [(1, ["1", ""]), (2, ["1", ""]), (3, ["1", "", "2"])]


def test_sheets_by_name(tmp_path):
    made = openpyxl.Workbook()
    made.create_sheet("Old").append(["a"])
    made["Old"].sheet_state = "hidden"
    made.create_sheet("Forces ").append([0.25, True, -1.5])
    made["Forces "]["A1"].number_format = "0%"
    made.save(tmp_path / "t.xlsx")
    book = open_book(tmp_path / "t.xlsx")
    assert book.names == ["Old", "Forces "]
    assert list(book.sheet("").rows) == list(book.sheet(" FORCES").rows) == [(1, ["25 %", "yes", "-1.5"])]
    with pytest.raises(InputError, match="(?s)no sheet 'Loads'.*'Old', 'Forces '"):
        book.sheet("Loads")
    assert list(book_in(b"a,b\n", "t.csv").sheet("Loads").rows) == [(1, ["a", "b"])]


def test_a_thickness_merged_across_temperatures_holds_for_each(tmp_path):
    made = openpyxl.Workbook()
    for row in [["R60"], ["section factor [1/m]", "500 °C [mm]", "550 °C [mm]"], [100, 15], [200, 25, 20]]:
        made.active.append(row)
    made.active.merge_cells("A1:C1")
    made.active.merge_cells("B3:C3")
    made.save(tmp_path / "t.xlsx")
    records = read_loading_table("t.xlsx", Files(tmp_path)).records
    assert [cells["d_p"] for _, cells in records if cells.get("section_factor") == 100] == [0.015, 0.015]


@pytest.mark.parametrize(
    ("data", "file", "said"),
    [
        (STEP.encode(), "t.csv", "(?s)IFC.*SAF"),
        (STEP.encode("utf-16"), "t.xlsx", "(?s)IFC.*SAF"),
        (b'<?xml version="1.0"?>\n<ifc:ifcXML>', "t.xml", "IFC"),
        (zipped({"a/Model.IFC": STEP}), "t.xlsx", "IFC"),
        (zipped({"content.xml": ""}), "t.ods", "OpenDocument"),
        (zipped({"xl/workbook.bin": ""}), "t.xlsb", "xlsb"),
        (zipped({"a.csv": ""}), "t.zip", "zip archive"),
        (zipped({"_rels/.rels": ""})[:-30], "t.xlsx", "cannot be read as a workbook"),
        (b"%PDF-1.7", "t.csv", "PDF"),
        (b"\xd0\xcf\x11\xe0", "t.rvt", "Revit"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value,
)
def test_other_files_are_named(data, file, said):
    with pytest.raises(InputError, match=said):
        book_in(data, file)


def test_a_small_file_takes_little_memory(tmp_path):
    (tmp_path / "t.csv").write_text("a,b\n")
    tracemalloc.start()
    open_book(tmp_path / "t.csv")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 2**20
