"""Writes tables as CSV or xlsx, block by block. No cell becomes a formula."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import IO, Any, Protocol

import numpy as np

TABLE_ENDINGS = (".csv", ".xlsx")
MOST_XLSX_ROWS = 1_048_576
MOST_XLSX_COLUMNS = 16_384
LONGEST_XLSX_CELL = 32_767
ROW_LIMIT = f"{MOST_XLSX_ROWS:,} rows, with the headings"
_STARTS_A_FORMULA = re.compile(r"(?:^|[\n;\t])\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[-+]?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:[eE][-+]?\d{1,2})?", re.ASCII)
_SIGNED_NUMBERS = re.compile(r"(?:(?:-?[0-9]++(?:\.[0-9]++)?+(?:e[-+][0-9]++)?+)?+(?:\n|\Z))*+")
_NEEDS_QUOTES = re.compile('[,"\r\n]')
_SHORT_CELL, _GLANCED_AT = 30, 50
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Cells = Sequence[str] | np.ndarray
"""A column: text, or an array of numbers in which NaN is an empty cell."""


class TooLarge(Exception):
    """For a workbook. It holds the limit, in words."""


class TableWriter(Protocol):
    def add(self, columns: Sequence[Cells]) -> None: ...


def _is_numbers(column: Cells) -> bool:
    return isinstance(column, np.ndarray) and column.dtype.kind == "f"


def _inert(cell: str) -> str:
    """A leading apostrophe makes it text; so too after a mark at which a spreadsheet might split the cell."""
    if re.fullmatch(r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?", cell):
        return cell
    return _STARTS_A_FORMULA.sub(lambda start: f"{start[0][:-1]}'{start[0][-1]}", cell)


def xlsx_text(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)[:LONGEST_XLSX_CELL]


def number_cells(column: np.ndarray) -> list[str]:
    cells = ("%.9g " * len(column) % tuple(column.tolist())).split()
    for at in np.flatnonzero(np.isnan(column)).tolist():
        cells[at] = ""
    return cells


def _csv_field(cell: str) -> bytes:
    cell = _inert(cell)
    return ('"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell).encode()


def _is_plain(cells: Sequence[str]) -> bool:
    """They are short, and can be written as they stand."""
    if not len(cells) or max(map(len, cells[::_GLANCED_AT])) >= _SHORT_CELL:
        return False
    joined = "\n".join(cells)
    if any(mark in joined for mark in ',"\r') or joined.count("\n") != len(cells) - 1:
        return False
    has_sign = any(sign in joined for sign in "=+-@＝＋－＠")
    return not has_sign or bool(_SIGNED_NUMBERS.fullmatch(joined)) or not _STARTS_A_FORMULA.search(joined)


def _csv_fields(columns: Sequence[Any]) -> Iterator[Iterable[bytes]]:
    """Plain neighbours together, and each long message once: csv.writer would take longer than the calculation."""
    texts = (number_cells(column) if _is_numbers(column) else column for column in columns)
    for is_plain, neighbours in groupby(texts, _is_plain):
        if is_plain:
            yield map(str.encode, map(",".join, zip(*neighbours, strict=True)))
        else:
            yield from (map({cell: _csv_field(cell) for cell in set(c)}.__getitem__, c) for c in neighbours)


class CsvWriter:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file

    def add(self, columns: Sequence[Cells]) -> None:
        lines = map(b",".join, zip(*_csv_fields(columns), strict=True))
        # A lone empty cell is quoted, or its row would be lost.
        self.file.write(b"\r\n".join([*(lines if len(columns) > 1 else (line or b'""' for line in lines)), b""]))


class _XlsxWriter:
    def __init__(self, sheet: Any, labels: frozenset[int]) -> None:
        self.sheet, self.labels, self.count = sheet, labels, 0

    def add(self, columns: Sequence[Cells]) -> None:
        self.count += len(columns[0])
        if self.count > MOST_XLSX_ROWS:
            raise TooLarge(ROW_LIMIT)
        for row in zip(*(self._cells(column, at in self.labels) for at, column in enumerate(columns)), strict=True):
            self.sheet.append(row)

    def _cells(self, column: Any, is_label: bool) -> list[Any]:
        if _is_numbers(column):
            return [value if np.isfinite(value) else None for value in column.tolist()]
        return [float(cell) if not is_label and _NUMBER.fullmatch(cell) else self._text(cell) for cell in column]

    def _text(self, text: str) -> Any:
        from openpyxl.cell import WriteOnlyCell

        cell = WriteOnlyCell(self.sheet, xlsx_text(text))
        cell.data_type = "s"
        return cell if text else None


@contextmanager
def table_writer(
    file: IO[bytes], ending: str, header: Sequence[str], labels: frozenset[int] = frozenset()
) -> Iterator[TableWriter]:
    """`labels` are the places of columns that stay text even where they look like numbers."""
    writer: TableWriter
    if ending == ".csv":
        writer = CsvWriter(file)
        writer.add([[title] for title in header])
        yield writer
        return
    from openpyxl.utils import get_column_letter

    from .streamed_book import streamed_book

    if len(header) > MOST_XLSX_COLUMNS:
        raise TooLarge(f"{MOST_XLSX_COLUMNS:,} columns")
    with streamed_book(file) as book:
        sheet = book.create_sheet("results")
        sheet.freeze_panes = "A2"
        for at, title in enumerate(header, 1):
            width = 80 if title == "message" else max(14, len(title) + 2)
            sheet.column_dimensions[get_column_letter(at)].width = width
        book.start_rows(sheet)
        writer = _XlsxWriter(sheet, labels)
        writer.add([[title] for title in header])
        yield writer
