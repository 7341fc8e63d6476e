"""The quick ways of reading and writing CSV agree with the standard library."""

import csv
import io

from hypothesis import given
from hypothesis import strategies as st

from fireclause.engine.reading.delimited import read_rows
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


def test_line_numbers_go_on_through_a_long_table():
    text = "a,b\n" + "1,2\n\n" * 30_000 + "3, 4\n" + "1,2\n" * 30_000 + "5,6"
    rows = list(read_rows(text, "t.csv"))
    assert (rows[30_001], rows[-1]) == ((60_002, ["3", "4"]), (90_003, ["5", "6"]))
