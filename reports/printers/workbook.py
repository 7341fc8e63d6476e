"""A workbook that is fit to hand on: headings, widths, number formats, colours and the set-up for printing."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import IO, Any

from ...schema.record import Scalar
from ..document import Tone, printable
from ..outlines.schedule_columns import Column
from .spreadsheet import xlsx_text

_WIDEST_COLUMN = 70
_WIDEST_LISTED_COLUMN = 40
"""Where there are many columns to fit a page."""
_REMARK_WIDTH = 100
_LINE_HEIGHT = 15
_TALLEST_ROW = 409
_INK = {"bad": "9C0006", "caution": "7F4F00"}
_FILL = {"bad": "FFC7CE", "caution": "FFEB9C", "heading": "DDE3EA"}


@dataclass
class Worksheet:
    name: str
    columns: Sequence[Column]
    tones: Sequence[Tone] = ()
    """Of each row. A bad one or a caution is coloured."""
    remarks: Sequence[tuple[str, Tone]] = ()
    """Lines below the table."""
    filtered: bool = False


class _Cells:
    """Makes the cells of one sheet. Each look is built once, since openpyxl is slow to look a style up."""

    def __init__(self, sheet: Any) -> None:
        from openpyxl.cell import WriteOnlyCell

        self.sheet, self.new = sheet, WriteOnlyCell
        self.looks: dict[tuple[str, int | None, bool], Any] = {}

    def of(self, value: Scalar, tone: str, column: Column | None = None, wraps: bool = False) -> Any:
        if value == "" or (isinstance(value, float) and not math.isfinite(value)):
            value = None
        if value is None and tone not in _FILL:
            return None
        decimals = None
        if isinstance(value, str):
            text = xlsx_text(value)
            if tone == "plain" and not wraps and text[0] not in "=#":
                return text  # Much quicker. Only those two signs make openpyxl take text for something else.
            cell = self.new(self.sheet, text)
            cell.data_type = "s"
        else:
            cell = self.new(self.sheet, value)
            decimals = column.decimals(value) if value is not None and column and column.decimals else None
        key = (tone, decimals, wraps)
        if key not in self.looks:
            self.looks[key] = self._look(*key)
        cell._style = self.looks[key]
        return cell

    def _look(self, tone: str, decimals: int | None, wraps: bool) -> Any:
        from openpyxl.styles import Alignment, Font, PatternFill

        cell = self.new(self.sheet)
        cell.alignment = Alignment(vertical="top" if wraps else None, wrap_text=wraps)
        if decimals is not None:
            cell.alignment = Alignment(horizontal="right", vertical="top" if wraps else None, indent=1)
            cell.number_format = f"{0:.{decimals}f}"
        if tone in _FILL:
            cell.font = Font(name="Calibri", size=11, bold=tone == "heading", color=_INK.get(tone))
            cell.fill = PatternFill("solid", fgColor=_FILL[tone])
        return cell._style


def _width(column: Column, widest: int) -> int:
    """A heading wraps, and leaves room for the filter's button."""
    texts = (column.text(cell) for cell in set(column.cells))
    return min(max([5, *(len(word) + 1 for word in column.heading.split()), *map(len, texts)]) + 2, widest)


def _lines(texts: Iterable[Scalar], widths: list[int]) -> int:
    """Not every program fits the height of a row to its text."""
    pairs = zip(texts, widths, strict=True)
    long = (
        (text, room - 2) for text, room in pairs if isinstance(text, str) and (len(text) > room - 2 or "\n" in text)
    )
    return max((sum(len(wrap(line, room)) or 1 for line in text.split("\n")) for text, room in long), default=1)


def _set_up(sheet: Any, content: Worksheet, title: str, widths: list[int]) -> None:
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.properties import PageSetupProperties

    for at, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(at)].width = width
    sheet.row_dimensions[1].height = _LINE_HEIGHT * _lines((column.heading for column in content.columns), widths)
    sheet.freeze_panes = "B2" if content.filtered else "A2"
    if content.filtered:
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(content.columns[0].cells) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.print_options.gridLines = True
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    a3, a4 = 8, 9
    page, margins = sheet.page_setup, sheet.page_margins
    page.orientation, page.fitToHeight, page.paperSize = "landscape", 0, a3 if sum(widths) > 210 else a4
    margins.left = margins.right = 0.4
    # An ampersand starts a code in a header, and a digit would join the code before it.
    sheet.oddHeader.left.text = " " + printable(title)[:100].replace("&", "&&")
    sheet.oddFooter.right.text = f"{content.name}, page &P of &N"


def _fill(sheet: Any, content: Worksheet, widths: list[int]) -> None:
    from openpyxl.utils import get_column_letter

    cells, columns = _Cells(sheet), content.columns
    sheet.append([cells.of(column.heading, "heading", wraps=True) for column in columns])
    for at, values in enumerate(zip(*(column.cells for column in columns), strict=True)):
        tone = content.tones[at] if content.tones else "plain"
        if (lines := _lines(values, widths)) > 1:
            sheet.row_dimensions[at + 2].height = min(_LINE_HEIGHT * lines, _TALLEST_ROW)
        sheet.append([cells.of(value, tone, column, lines > 1) for value, column in zip(values, columns, strict=True)])
    remarks = [(text, tone) for text, tone in content.remarks if text]
    if remarks:
        sheet.append([])
    usual_width = 9
    last = get_column_letter(len(widths) + max(0, _REMARK_WIDTH - sum(widths)) // usual_width + 1)
    for row, (text, tone) in enumerate(remarks, len(columns[0].cells) + 3):
        sheet.merged_cells.add(f"A{row}:{last}{row}")
        sheet.row_dimensions[row].height = _LINE_HEIGHT * (1 + len(text) // _REMARK_WIDTH)
        sheet.append([cells.of(text, tone, wraps=True)])


def write_workbook(sheets: Sequence[Worksheet], title: str, file: IO[bytes]) -> None:
    from .streamed_book import streamed_book

    with streamed_book(file) as book:
        book.properties.creator, book.properties.title = "fireclause", printable(title)[:200]
        for content in sheets:
            widest = _WIDEST_LISTED_COLUMN if content.filtered else _WIDEST_COLUMN
            sheet, widths = book.create_sheet(content.name), [_width(column, widest) for column in content.columns]
            _set_up(sheet, content, title, widths)
            book.start_rows(sheet)
            _fill(sheet, content, widths)
