"""A table that a case names, as text, so that the record can hold it."""

import csv
import io

from ..values.quantities import StoredNumber
from .decoding import Decoded, decoded
from .files import Files, read_bytes
from .numbers import doubtful_mark
from .other_formats import ZIP, refuse_other_format
from .spreadsheets import Sheet, book_in

LARGEST_CURVE_FILE = 16 * 2**20


def _delimited(sheet: Sheet) -> str:
    rows: dict[int, list[str]] = {}
    for line, cells in sheet.rows:
        # A fourth decimal keeps a stored 1.125 from looking like a typed 1125.
        rows[line] = [
            cell + "0" if isinstance(cell, StoredNumber) and doubtful_mark(cell) and cell[-1].isdigit() else cell
            for cell in cells
        ]
        # Here a heading or a thickness that is merged across columns holds for each.
        for left, right in sheet.merged.get(line, ()):
            rows[line][left : right + 1] = [rows[line][left]] * (right + 1 - left)
    width, text = max(map(len, rows.values()), default=0), io.StringIO()
    lines = (rows.get(line, []) for line in range(1, max(rows, default=0) + 1))
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(r + [""] * (width - len(r)) for r in lines)
    return text.getvalue()


def text_of(data: bytes, name: str, code_page: str = "") -> Decoded:
    """Of a workbook, the first visible sheet that holds something."""
    refuse_other_format(data, name)
    if data.startswith(ZIP):
        return Decoded(_delimited(book_in(data, name).sheet("")))
    return decoded(data, name, code_page)


def table_text(name: str, files: Files, largest: int = LARGEST_CURVE_FILE) -> str:
    if name not in files.texts and files.folder is not None:
        path = files.ordinary(name)
        data = read_bytes(path, max(largest, LARGEST_CURVE_FILE) if name.lower().endswith(".xlsx") else largest)
        files.keep(name, path, text_of(data, str(path), files.code_page))
    return files.read(name)
