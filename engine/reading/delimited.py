"""CSV as spreadsheets save it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, compress, count, islice, repeat
from typing import cast

from ..errors import InputError, Location, Problem

_DECLARED = re.compile(r'"?sep=([;,|\t])"?[ \t;,]*\n')
_PIECE = 100_000
_SPACES = " \t\v\f\x1c\x1d\x1e\x1f"


def _delimiter(text: str) -> str:
    """The mark that splits the most lines into the same number of cells. A comma loses ties: it may be decimal."""
    sample = [line for line in text[:100_000].split("\n")[:50] if line.strip() and not line.startswith("#")]

    def agreement(mark: str) -> int:
        widths = Counter(len(cells) for cells in csv.reader(sample, delimiter=mark, skipinitialspace=True))
        return max((count for width, count in widths.items() if width > 1), default=0)

    # A lone column of decimal commas is told by its header, which has no comma.
    is_lone = bool(sample) and "," not in sample[0] and all(re.fullmatch(r"-?\d+(,\d+)?", s) for s in sample[1:])
    return ";" if is_lone else max("\t;,|", key=agreement)


def delimiter_of(text: str) -> str:
    declared = _DECLARED.match(text)
    try:
        return declared[1] if declared else _delimiter(text)
    except csv.Error:
        return ","


def _pieces(text: str) -> Iterator[str]:
    """Whole lines, a part at a time, as all of them apart would take several times the file's size."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        yield text[start:end]
        start = end


class UnquotedRows(chain[tuple[int, list[str]]]):
    """The rows of a text without quotes, whose columns can be had without making each row."""

    text: str
    delimiter: str
    first_line: int

    def in_columns(self, start: int, size: int, width: int) -> Iterator[tuple[range, list[list[str]] | None]]:
        """From that line on, so many lines at a time, with their columns; None where they must be read row by row."""
        lines = chain.from_iterable(piece.removesuffix("\n").split("\n") for piece in _pieces(self.text))
        remaining = islice(lines, start - self.first_line, None)
        while any(run := list(islice(remaining, size))) or len(run) == size:
            while len(run) < size and not run[-1]:
                run.pop()
            yield range(start, start + len(run)), _columns(run, self.delimiter, width)
            start += size


def _columns(lines: list[str], delimiter: str, width: int) -> list[list[str]] | None:
    """Only if every line holds something, in `width` cells that have nothing to strip."""
    if set(map(str.count, lines, repeat(delimiter))) != {width - 1} or delimiter * (width - 1) in lines:
        return None
    joined = delimiter.join(lines)
    shown = f",{joined.replace(delimiter, ',')},"
    is_bare = shown.isprintable() and (" " not in shown or (" ," not in shown and ", " not in shown))
    if not is_bare or max(map(len, lines)) > csv.field_size_limit():
        return None
    cells = joined.split(delimiter)
    return [cells[place::width] for place in range(width)]


def read_rows(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """The line number and cells of each row that holds something."""
    delimiter, skipped = delimiter_of(text), 0
    if declared := _DECLARED.match(text):
        text, skipped = text[declared.end() :], 1
    if '"' not in text and "\r" not in text:
        rows = cast(UnquotedRows, UnquotedRows.from_iterable(_unquoted_rows(text, file, delimiter, skipped)))
        rows.text, rows.delimiter, rows.first_line = text, delimiter, skipped + 1
        return rows
    return _rows(re.sub(r'" +(?=[,;\n])', '"', text) if '" ' in text else text, file, delimiter, skipped)


def _unquoted_rows(text: str, file: str, delimiter: str, before: int) -> Iterator[Iterator[tuple[int, list[str]]]]:
    """A piece with nothing to strip from its cells is merely split, which is three times as fast."""
    for piece in _pieces(text):
        lines = piece.split("\n")
        has_space = not piece.isascii() or any(space in piece for space in _SPACES.replace(delimiter, ""))
        if has_space or max(map(len, lines)) > csv.field_size_limit():
            yield _rows(piece, file, delimiter, before)
        else:
            rows = list(map(str.split, lines, repeat(delimiter)))
            yield compress(zip(count(before + 1), rows), map(any, rows))
        before += len(lines) - 1


def _rows(text: str, file: str, delimiter: str, before: int) -> Iterator[tuple[int, list[str]]]:
    # Strict, as an open quote swallows rows.
    lines = chain.from_iterable(map(io.StringIO, _pieces(text)))
    reader, last_line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), before
    try:
        for cells in reader:
            last_line = before + reader.line_num
            if any(stripped := list(map(str.strip, cells))):
                yield last_line, stripped
    except csv.Error as error:
        place = Location(file, last_line + 1)
        raise InputError(Problem(f"not valid CSV: {error}", "Check the quotation marks.", location=place)) from None
