"""A table of members: which columns are inputs, which are labels, and its rows in blocks."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, dropwhile, islice, zip_longest
from operator import itemgetter

import numpy as np

from ...errors import InputError, Location, Problem, Unreadable, quoted
from ...reading.cell_faults import refuse_faulty
from ...reading.delimited import UnquotedRows
from ...reading.files import refuse_file
from ...reading.numbers import ROWS_AS_EVIDENCE, shows_decimal, shows_decimal_point
from ...reading.spreadsheets import Book, Sheet
from ...resolving.case import Case
from .blocks import Block, files_named, packed, run_block
from .columns import Column, takes_a_number
from .header import ROWS_ABOVE_HEADER, header_among
from .headings import ANNEX, Heading, titles_named
from .labels import suspects
from .mapping import deciding_keys, headings_of, knowing, spec_of
from .outcomes import Outcomes
from .rows import OneRow, Rows, given_columns, one_row
from .selection import Selection

_TOO_MANY = Problem("the row has more cells than the header", "Quote a cell that holds a comma, or add a heading.")
_TOO_FEW = Problem("the row ends before its first input", "Remove it if it is a note, or add its cells.")
_A_TOTAL = Problem("the row is labelled as a total", "Remove it, or label it otherwise if it is a member.")
NO_MEMBER = Problem("the row gives no input, so it is not a member", "Fill in a cell if it is one.")
_TOTALS = frozenset({"Total", "TOTAL", "total", "Totals", "Subtotal", "Sum", "Summe"})
_NAMED = 8


def some(texts: Sequence[str]) -> str:
    return ", ".join(texts[:_NAMED]) + (f" and {len(texts) - _NAMED} more" if len(texts) > _NAMED else "")


def skipped_sheets(book: Book, read: Sequence[str]) -> list[str]:
    others = [quoted(name) for name in book.names if name not in read]
    return [f"Read the sheet{'s' * (len(read) > 1)} {some(list(map(quoted, read)))}. Skipped: {some(others)}."] * bool(
        others
    )


def _faulty_cells(cells: Sequence[str], heading: Heading) -> dict[int, Problem]:
    faults = {}
    for at, cell in enumerate(cells):
        try:
            refuse_faulty(cell)
        except Unreadable as error:
            faults[at] = error.at(None, heading.title)
    return faults


def _columns_of(rows: list[list[str]]) -> list[Sequence[str]]:
    if len(set(map(len, rows))) > 1:
        return list(zip_longest(*rows, fillvalue=""))
    cells, width = list(chain.from_iterable(rows)), len(rows[0])
    return [cells[place::width] for place in range(width)]


class Schedule:
    def __init__(self, case: Case, sheet: Sheet, others: Sequence[str] = (), in_part: bool = False) -> None:
        """`others` are the workbook's sheets. With `in_part`, a further table may hold some of the columns."""
        self.case, self.sheet, self.skipped = case, sheet, list[str]()
        self.keeps_places = False
        """A row that is no member stays, so that results in arrays still line up with the table."""
        above = list(islice(sheet.rows, ROWS_ABOVE_HEADER))
        if not (header := header_among(above, knowing(case))):
            raise self._no_header(above, others)
        self.titles, self._heading_rows = header.titles, [cells for _, cells in header.rows]
        self.headings = headings_of(self.titles, case, Location(sheet.file, header.rows[0][0]), in_part)
        self._inputs = [heading.place for heading in self.headings if heading.name]
        self._deciding = {at for key in deciding_keys(spec_of(case)) for at in titles_named(key, self.titles)}
        if not self._inputs and not in_part:
            raise self._no_header([], others)
        first = [*above[header.end :], *islice(sheet.rows, ROWS_AS_EVIDENCE)]
        if not first:
            raise refuse_file(sheet.file, "there are no rows under the header", "Add a row for each member.")
        data = [cells for _, cells in first[:ROWS_AS_EVIDENCE] if cells not in self._heading_rows]
        evidence = {h: [cells[h.place] if len(cells) > h.place else "" for cells in data] for h in self.headings}
        numeric = {
            h: cells
            for h, cells in evidence.items()
            if h.name not in ("", ANNEX) and takes_a_number(case.library.clause(h.name).type)
        }
        self._declared = spec_of(case).decimal
        self.decimal_comma = self._has_decimal_commas(list(chain.from_iterable(numeric.values())))
        self._points_shown = {heading for heading, cells in numeric.items() if shows_decimal_point(cells)}
        self.suspects = suspects(case, {heading: (cells, "") for heading, cells in evidence.items()})
        widths = Counter(len(cells) for _, cells in first)
        self._usual_width = max(*map(len, self._heading_rows), widths.most_common(1)[0][0])
        self._first_line, self._rows = first[0][0], chain(first, sheet.rows)

    def _no_header(self, above: Sequence[tuple[int, list[str]]], others: Sequence[str]) -> InputError:
        if spec_of(self.case).columns and above:
            line, cells = max(above, key=lambda row: sum(bool(re.search(r"[^\W\d]", cell)) for cell in row[1]))
            cause = "no column has one of the headings under table.columns"
            problem = Problem(cause, f"The headings seem to be {some(list(filter(None, cells)))}.")
        else:
            line, remedy = 0, "Head them like 'member.L [m]', or map them with 'fireclause new --table FILE'."
            problem = Problem("no column is headed by an input's name", remedy)
        if unread := [quoted(name) for name in others if name != self.sheet.name]:
            more = f" Only the sheet {quoted(self.sheet.name)} is read; table.sheet can name {some(unread)}."
            problem = replace(problem, remedy=problem.remedy + more)
        return InputError(replace(problem, location=Location(self.sheet.file, line)))

    def _has_decimal_commas(self, cells: list[str]) -> bool:
        if self._declared:
            return self._declared == "comma"
        return not shows_decimal(".", cells) and (self.sheet.delimiter == ";" or shows_decimal(",", cells))

    @property
    def remarks(self) -> list[str]:
        """Complete once the rows have been read."""
        return [f"Not taken as members, since they give no input: {some(self.skipped)}."] * bool(self.skipped)

    def _faults(
        self, lines: Sequence[int], rows: Sequence[list[str]], cells: list[Sequence[str]]
    ) -> dict[int, Problem]:
        """`rows` may be left empty if all are as wide as the header, and none is merged."""
        width = len(self.headings)
        spilt = {at for column in cells[width:] for at, cell in enumerate(column) if cell}
        if self.sheet.delimiter == "," and len(cells) > self._usual_width:
            # An unquoted decimal comma shifts the row, even if only an empty cell falls off its end.
            spilt |= {at for at, row in enumerate(rows) if len(row) > self._usual_width}
        faults = dict.fromkeys(spilt, _TOO_MANY)
        if self.sheet.delimiter and self._inputs and min(map(len, rows), default=width) < width:
            faults |= {at: _TOO_FEW for at, row in enumerate(rows) if 1 < len(row) <= self._inputs[0]}
        if not self.headings[0].name and not _TOTALS.isdisjoint(cells[0]):
            faults |= {at: _A_TOTAL for at, label in enumerate(cells[0]) if label in _TOTALS}
        for heading in (heading for heading in self.headings if heading.place in self._deciding):
            if any(mark in "".join(cells[heading.place]) for mark in ("#", "Err:")):
                faults |= _faulty_cells(cells[heading.place], heading)
        for at, line in enumerate(lines) if self.sheet.merged else ():
            for left, right in self.sheet.merged.get(line, ()):
                covered = [self.headings[place].title for place in self._inputs if left < place <= right]
                if covered and any(rows[at][left : left + 1]) and any(any(rows[at][p : p + 1]) for p in self._inputs):
                    cause = f"a cell is merged across {quoted(self.headings[left].title)} and {quoted(covered[0])}"
                    faults[at] = Problem(cause, "Unmerge it, and give each column its own value.")
        return faults

    def chunks(self, size: int) -> Iterator[Rows]:
        """Every row under the header, but for the headings that a long table repeats."""
        if not isinstance(self.sheet.rows, UnquotedRows):
            yield from self._row_by_row(0, size)
            return
        for lines, cells in self.sheet.rows.in_columns(self._first_line, size, len(self.headings)):
            if not cells or any(heading[0] in cells[0] for heading in self._heading_rows):
                yield from self._row_by_row(lines.start, size)
                return
            yield Rows(list(lines), [*cells], self._faults(lines, (), [*cells]))

    def _row_by_row(self, start: int, size: int) -> Iterator[Rows]:
        remaining = dropwhile(lambda row: row[0] < start, self._rows)
        while True:
            lines, rows = list[int](), list[list[str]]()
            while len(rows) < size and (more := list(islice(remaining, size - len(rows)))):
                if any(heading in map(itemgetter(1), more) for heading in self._heading_rows):
                    more = [row for row in more if row[1] not in self._heading_rows]
                lines += map(itemgetter(0), more)
                rows += map(itemgetter(1), more)
            if not rows:
                return
            cells = _columns_of(rows)
            cells += [("",) * len(rows)] * (len(self.headings) - len(cells))
            yield Rows(lines, cells[: len(self.headings)], self._faults(lines, rows, cells))

    def gives_input(self, rows: Rows) -> np.ndarray:
        """A faulty row counts too: its inputs may have been lost."""
        filled = np.zeros(len(rows.lines), bool)
        filled[list(rows.faults)] = True
        for place in self._inputs:
            if all(rows.cells[place]):
                return np.ones_like(filled)
            filled |= np.array(list(map(bool, rows.cells[place])))
        return filled

    def looks_like_input(self, rows: Rows) -> np.ndarray:
        flagged = np.zeros(len(rows.lines), bool)
        for suspect in self.suspects:
            flagged[suspect.rows_in(rows.cells[suspect.heading.place])] = True
        return flagged

    def skip(self, rows: Rows, skipped: np.ndarray) -> Rows:
        for at in np.flatnonzero(skipped).tolist():
            label = next((column[at] for column in rows.cells if column[at]), "")
            self.skipped.append(f"{quoted(label)} (line {rows.lines[at]})")
        return rows.kept(~skipped)

    def members(self, size: int) -> Iterator[Rows]:
        """The rows that count, where each is a member of its own."""
        selection, count = Selection(self.case, self.titles, self.headings), 0
        for rows in self.chunks(size):
            if not (counts := self.gives_input(rows)).all():
                idle = ~(counts | self.looks_like_input(rows))
                rows.faults |= dict.fromkeys(np.flatnonzero(idle).tolist(), NO_MEMBER)
                members = self.skip(rows, idle)
                rows = rows if self.keeps_places else members
            taken, rows.groups = selection.rows_in(rows.cells)
            if taken.any():
                count += 1
                yield rows.kept(taken)
        selection.refuse_unmatched()
        if not count:
            raise refuse_file(self.sheet.file, "no row gives an input", "Add a row for each member.")

    def column(self, heading: Heading, cells: Sequence[str]) -> Column:
        return Column(list(cells), heading.unit, self.decimal_comma, self._declared, heading in self._points_shown)

    def given(self, rows: Rows) -> dict[str, Column]:
        return given_columns({h: self.column(h, rows.cells[h.place]) for h in self.headings if h.name}, rows.groups)

    def _block(self, base: str, rows: Rows) -> Block:
        columns = self.given(rows)
        return Block(base, len(rows.lines), columns, files_named(self.case, columns), rows.faults)

    def blocks(self, size: int) -> Iterator[tuple[Block, Rows]]:
        base = packed(self.case)
        return ((self._block(base, rows), rows) for rows in self.members(size))

    def judge_labels(self, rows: Rows, outcomes: Outcomes) -> None:
        """Labels never travel with a block, so they are judged when its outcomes are back."""
        for suspect in self.suspects:
            suspect.judge(rows.cells[suspect.heading.place], outcomes)
        outcomes.refused[[at for at, fault in rows.faults.items() if fault is NO_MEMBER]] = False

    def row(self, wanted: str) -> OneRow:
        """The row with this label, or else with this number."""
        labelled, numbered, count = list[tuple[Rows, int]](), list[tuple[Rows, int]](), 0
        labels = [heading.place for heading in self.headings if not heading.name]
        for rows in self.members(ROWS_AS_EVIDENCE):
            for at in range(len(rows.lines)):
                count += 1
                is_labelled = any(rows.cells[place][at] == wanted for place in labels)
                if is_labelled or str(count) == wanted:
                    labelled += [(rows, at)] * is_labelled
                    numbered += [(rows, at)] * (str(count) == wanted)
        matches = labelled if len(labelled) == 1 else numbered
        if not matches:
            cause = f"{len(labelled) or 'no'} rows have the label {quoted(wanted)}"
            raise refuse_file(self.sheet.file, cause, f"Give a label that one row has, or a number from 1 to {count}.")
        rows, at = matches[0]
        return self._one(rows.kept(np.arange(len(rows.lines)) == at), wanted)

    def _one(self, row: Rows, wanted: str) -> OneRow:
        place = Location(self.sheet.file, row.lines[0])
        if row.faults:
            raise InputError(replace(row.faults[0], location=place))
        label = next((row.cells[h.place][0] for h in self.headings if not h.name and row.cells[h.place][0]), "")
        # The doubts are found as in the whole batch, so that the two verdicts cannot differ.
        outcomes = run_block(self._block(packed(self.case), row))
        self.judge_labels(row, outcomes)
        return one_row(self.case, self.given(row), 0, label or f"row {wanted}", outcomes.doubts.get(0, {}), place)
