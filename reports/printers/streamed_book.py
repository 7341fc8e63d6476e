"""An xlsx file, written row by row through openpyxl.

Left to itself, openpyxl keeps each sheet in a named file, which a killed process leaves behind; and with lxml, a
full disk is then no OSError. So each sheet is given an open file that has no name.
"""

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from tempfile import TemporaryFile
from typing import IO, Any
from zipfile import ZIP64_LIMIT, ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter


class _SheetWriter(WorksheetWriter):
    def cleanup(self) -> None:
        self.out.close()


class _Archive(ZipFile):
    def write(self, rows: Any, name: Any) -> None:  # type: ignore[override]
        is_huge = rows.tell() > ZIP64_LIMIT
        rows.seek(0)
        with self.open(name, "w", force_zip64=is_huge) as part:
            shutil.copyfileobj(rows, part)


def _abandon(sheet: Any) -> None:
    """What is left open would be closed by the garbage collector, which prints its errors."""
    for stream in (sheet._rows, sheet._writer, sheet._writer.out):
        with suppress(Exception):
            stream.close()


class StreamedBook(Workbook):
    def __init__(self, clean_up: ExitStack) -> None:
        super().__init__(write_only=True)
        self._clean_up = clean_up

    def start_rows(self, sheet: Any) -> None:
        """To be called once the sheet is set up, before its first row."""
        sheet._writer = _SheetWriter(sheet, TemporaryFile())  # noqa: SIM115
        self._clean_up.callback(_abandon, sheet)
        sheet._writer.write_top()


@contextmanager
def streamed_book(file: IO[bytes]) -> Iterator[StreamedBook]:
    with ExitStack() as clean_up:
        book = StreamedBook(clean_up)
        yield book
        with _Archive(file, "w", ZIP_DEFLATED) as archive:
            ExcelWriter(book, archive).write_data()
