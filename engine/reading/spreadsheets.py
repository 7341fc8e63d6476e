"""The rows of a table file, CSV or xlsx, as text."""

import hashlib
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import quoted
from .cell_faults import NO_STORED_VALUE as NO_STORED_VALUE
from .decoding import decoded
from .delimited import delimiter_of, read_rows
from .files import read_bytes, refuse_file
from .other_formats import ZIP, refuse_other_format, refuse_other_text
from .workbooks import Span, Tab, Workbook

LARGEST_TABLE = 512 * 2**20
MOST_COLUMNS = 1000
_MERGED_LINES = 5 * 2**20
"""More than this, over all merged cells, is taken as damage."""


@dataclass
class Sheet:
    file: str
    rows: Iterator[tuple[int, list[str]]]
    """Each with its line number. Empty rows are left out."""
    about: int
    """Roughly how many there are."""
    delimiter: str = ""
    name: str = ""
    """Of a workbook's sheet."""
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=dict)
    """By line: the first and last place, from 0, of each cell merged across columns. The first holds its text."""


@dataclass
class Book:
    """A table file. CSV is a book with one sheet, which has no name."""

    file: str
    sha256: str
    names: list[str]
    """Of the sheets that hold something, hidden ones too."""
    sheet: Callable[[str], Sheet]
    """Opens that sheet afresh; for an empty name, the first that is visible and holds something."""
    assumed: str = ""
    """About its encoding."""


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Archives and XML raise many kinds.
        cause = f"cannot be read as a workbook: {error}"
        raise refuse_file(file, cause, "Open it and save it again, as .xlsx or CSV.") from None


def _with_merged(rows: Iterator[tuple[int, list[str]]], spans: list[Span]) -> Iterator[tuple[int, list[str]]]:
    """A merged cell counts in every row it spans; the file stores it only in the first, and may omit the others."""
    waiting, before = sorted(spans, reverse=True), 0
    covering: list[tuple[Span, str]] = []
    for listed, cells in rows:
        line = before + 1 if covering else listed
        while line <= listed:
            texts = cells if line == listed else []
            while waiting and waiting[-1][0] <= line:
                top, _, left, _ = span = waiting.pop()
                covering.append((span, texts[left] if top == line and left < len(texts) else ""))
            for (_, bottom, left, right), shown in covering:
                if bottom >= line:
                    texts += [""] * (right + 1 - len(texts))
                    texts[left : right + 1] = [shown] + [""] * (right - left)
            covering = [cover for cover in covering if cover[0][1] > line]
            yield line, texts
            line = line + 1 if covering or line == listed else listed
        before = listed


def _filled_rows(workbook: Workbook, tab: Tab, spans: list[Span], file: str) -> Iterator[tuple[int, list[str]]]:
    with _refusing_damage(file):
        rows = _with_merged(workbook.rows(tab), spans) if spans else workbook.rows(tab)
        yield from (row for row in rows if any(row[1]))


def _sheet(workbook: Workbook, tab: Tab, file: str) -> Sheet:
    with _refusing_damage(file):
        about, spans = workbook.survey(tab)
        if sum(abs(bottom - top) for top, bottom, _, _ in spans) > _MERGED_LINES:
            raise ValueError("its merged cells span millions of rows")
    merged: dict[int, list[tuple[int, int]]] = {}
    for top, bottom, left, right in sorted(spans, key=lambda span: span[2]):
        for line in range(top, bottom + 1) if right > left else ():
            merged.setdefault(line, []).append((left, right))
    return Sheet(file, _filled_rows(workbook, tab, spans, file), about, name=tab.name, merged=merged)


def _workbook(data: bytes, file: str, digest: str) -> Book:
    with _refusing_damage(file):
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > 2 * LARGEST_TABLE:
            raise ValueError("it unpacks to more than the limit of 1 GiB")
        workbook = Workbook(archive, MOST_COLUMNS)
    filled = [tab for tab in workbook.tabs if next(_filled_rows(workbook, tab, [], file), None)]
    names = [tab.name for tab in filled]

    def sheet(name: str) -> Sheet:
        key = name.strip().casefold()
        tabs = [tab for tab in filled + workbook.tabs if tab.name == name]
        tabs += [tab for tab in filled + workbook.tabs if tab.name.strip().casefold() == key]
        tabs = tabs if key else [tab for tab in filled or workbook.tabs if tab.is_visible]
        if not tabs:
            cause = f"has no sheet {quoted(name)}" if key else "has no visible sheet that holds something"
            listed = f"Name one of its sheets: {', '.join(map(quoted, names[:60]))}."
            raise refuse_file(file, cause, listed if names else "It is empty. Check that it is the right file.")
        return _sheet(workbook, tabs[0], file)

    return Book(file, digest, names, sheet)


def sheet_in_text(text: str, file: str) -> Sheet:
    refuse_other_text(text, file)
    if text.startswith("```"):  # Pasted from a chat.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return Sheet(file, read_rows(text, file), text.count("\n"), delimiter_of(text))


def book_in(data: bytes, file: str, code_page: str = "") -> Book:
    refuse_other_format(data, file)
    digest = hashlib.sha256(data).hexdigest()
    if data.startswith(ZIP):
        return _workbook(data, file, digest)
    text, assumed = decoded(data, file, code_page)
    return Book(file, digest, [], lambda _: sheet_in_text(text, file), assumed)


def open_book(path: Path, code_page: str = "") -> Book:
    return book_in(read_bytes(path, LARGEST_TABLE), str(path), code_page)


def open_sheet(path: Path) -> Sheet:
    return open_book(path).sheet("")
