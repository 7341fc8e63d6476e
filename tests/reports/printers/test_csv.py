"""The quick ways of reading and writing CSV agree with the standard library."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import COLUMN

from fireclause.engine.reading.delimited import read_rows
from fireclause.engine.reading.spreadsheets import sheet_in_text
from fireclause.engine.resolving.case import read_case
from fireclause.engine.studies.batch.schedule import Schedule
from fireclause.reports.printers.spreadsheet import CsvWriter, _inert


def tables(alphabet):
    return st.integers(1, 3).flatmap(
        lambda width: st.lists(st.lists(st.text(alphabet, max_size=4), min_size=width, max_size=width), max_size=4)
    )


@given(tables("1.e-") | tables('1.-+=e,;"\n\r é'))
def test_writing(rows):
    ours, theirs = io.BytesIO(), io.StringIO(newline="")
    CsvWriter(ours).add(list(zip(*rows, strict=True)))
    csv.writer(theirs).writerows([map(_inert, row) for row in rows])
    assert ours.getvalue().decode() == theirs.getvalue()


@given(st.text("1a;\n", max_size=30) | st.text("1a;\n \t\x1f\u00a0", max_size=30))
def test_reading(text):
    lines = enumerate(csv.reader(io.StringIO(text), delimiter=";"), 2)
    expected = [(line, stripped) for line, cells in lines if any(stripped := [cell.strip() for cell in cells])]
    assert list(read_rows("sep=;\n" + text, "t.csv")) == expected


@given(tables("1a") | tables("1a ;\n\u00a0é"), st.integers(1, 3), st.sampled_from(["", "\n", "\n\n"]))
def test_reading_by_columns_gives_the_same_cells_or_none(table, size, ending):
    text = "sep=;\n" + "\n".join(map(";".join, table)) + ending
    rows, read = list(read_rows(text, "t.csv")), []
    for lines, columns in read_rows(text, "t.csv").in_columns(2, size, len(table[0]) if table else 1):
        if columns is None:
            assert read == [row for row in rows if row[0] < lines.start]
            assert not table or ending == "\n\n" or not all(cell.isalnum() for row in table for cell in row)
            return
        read += zip(lines, map(list, zip(*columns, strict=True)), strict=True)
    assert read == rows


@pytest.mark.parametrize("odd", ["", "mark,protection.d_p [mm]", "late, 21", "late,21,5", "Total,21", ","])
def test_a_table_that_turns_irregular_late_is_read_as_if_it_were_quoted(odd):
    def chunks(text):
        schedule = Schedule(read_case(COLUMN), sheet_in_text(text, "t.csv"))
        return [(rows.lines, list(map(list, rows.cells)), rows.faults) for rows in schedule.chunks(4)]

    lines = [f"C{n},{n}" for n in range(10, 23)]
    text = "\n".join(["mark,protection.d_p [mm]", *lines[:9], odd, *lines[9:], ""])
    assert chunks(text) == chunks(text.replace("C10", '"C10"'))
    assert [mark for _, cells, _ in chunks(text) for mark in cells[0] if "C" in mark] == [line[:3] for line in lines]


def test_line_numbers_go_on_through_a_long_table():
    text = "a,b\n" + "1,2\n\n" * 30_000 + "3, 4\n" + "1,2\n" * 30_000 + "5,6"
    rows = list(read_rows(text, "t.csv"))
    assert (rows[30_001], rows[-1]) == ((60_002, ["3", "4"]), (90_003, ["5", "6"]))
