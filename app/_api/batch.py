"""A batch from a table file to a table file, and from arrays to arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..engine.errors import InputError, Problem
from ..engine.reading.spreadsheets import Book, open_book
from ..engine.recording.recorder import calculate
from ..engine.resolving.case import Case, read_case
from ..engine.studies.batch.columns import Column
from ..engine.studies.batch.headings import Heading
from ..engine.studies.batch.labels import suspects
from ..engine.studies.batch.mapping import listed, spec_of
from ..engine.studies.batch.outcomes import Outcomes
from ..engine.studies.batch.rows import OneRow, Rows, one_row
from ..engine.studies.batch.runners import BLOCK_ROWS, Runner, block_rows
from ..engine.studies.batch.schedule import Schedule, skipped_sheets
from ..engine.studies.batch.summary import Tally
from ..reports.formats import ENDINGS
from ..reports.printers.spreadsheet import Cells
from ..schema.study import BatchSummary
from .output import check_destination
from .python_columns import book_of, columns_from
from .results import Calculation, as_quantity
from .table_files import check_room, result_columns, result_header, writing_table

if TYPE_CHECKING:
    from .building import Building

Table = Mapping[str, Any] | str | Path | Book
Progress = Callable[[int], object]
"""Called with the number of rows just done."""


def _label(schedule: Schedule, rows: Rows, at: int) -> str:
    labels = (cells[at] for heading, cells in zip(schedule.headings, rows.cells, strict=True) if not heading.name)
    return next(filter(None, labels), "")


def schedule_in(case: Case, book: Book) -> Schedule:
    spec = spec_of(case)
    of_members = (spec.properties, spec.combination, spec.station, spec.length_from_stations, listed(spec.sheet)[1:])
    if any(of_members) or any(group.leave_out for group in spec.groups):
        cause, place = "it describes members, but no column that names them", case.source.where("table")
        raise InputError(Problem(cause, "Add table.member, as in 'member: Mark'.", "table", place))
    return Schedule(case, book.sheet("".join(listed(spec.sheet))), book.names)


def run_schedule(
    schedule: Schedule, book: Book, runner: Runner, deliver: Callable[[Rows, Outcomes], object]
) -> BatchSummary:
    case, tally = schedule.case, Tally()
    for outcomes, rows in runner.run(schedule.blocks(block_rows(case))):
        schedule.judge_labels(rows, outcomes)
        tally.add(outcomes, lambda at: _label(schedule, rows, at))  # noqa: B023
        deliver(rows, outcomes)
    remarks = [*skipped_sheets(book, [schedule.sheet.name]), *schedule.remarks]
    return tally.summary(case, schedule.headings, schedule.titles, remarks)


def _counts_of_members(case: Case, book: Book) -> Iterator[int]:
    for rows in schedule_in(case, book).members(BLOCK_ROWS):
        yield len(rows.lines)


def batch_to_file(schedule: Schedule, book: Book, output: Path, runner: Runner, progress: Progress) -> BatchSummary:
    case = schedule.case
    check_room(output, schedule.sheet.about, _counts_of_members(case, book))
    header = [*(heading.text for heading in schedule.headings), *result_header(case)]
    labels = frozenset(at for at, heading in enumerate(schedule.headings) if not heading.name)
    with writing_table(output, header, case.files.paths, labels) as writer:

        def deliver(rows: Rows, outcomes: Outcomes) -> None:
            writer.add([*rows.cells, *result_columns(case, outcomes)])
            progress(len(rows.lines))

        summary = run_schedule(schedule, book, runner, deliver)
        check_destination(output, case.files.paths)  # Cells may have named further files.
    return summary


def row_calculation(case: Case, row: OneRow) -> Calculation:
    data: dict[str, Any] = case.whole.model_dump(by_alias=True, exclude_defaults=True)
    data |= {"annex": row.annex} if row.annex else {}
    data["title"] = ": ".join(filter(None, (case.file.title, row.label)))
    if row.doubts:
        data["table"] = data.get("table", {}) | {"doubts": row.doubts}
    alone = read_case(data, changes=row.values, folder=case.files.folder)
    alone.files.paths += case.files.paths
    return Calculation(calculate(alone))


class Batch:
    """The rows of a batch. `batch[name]` is a result for every row: a pint array, NaN where a row is refused."""

    def __init__(self, case: Case, columns: dict[Heading, Column], outcomes: Outcomes) -> None:
        self._case, self._columns, self._outcomes = case, columns, outcomes
        self._given = {heading.name: column for heading, column in columns.items() if heading.name}
        self._summary: BatchSummary | None = None
        self._as_building: Callable[[], Building] | None = None

    def __len__(self) -> int:
        return len(self._outcomes.refused)

    def __getitem__(self, name: str) -> Any:
        if name not in self._outcomes.values:
            raise KeyError(f"{name} was not asked for. The results are {', '.join(self._outcomes.values)}")
        values, kind = self._outcomes.values[name], self._case.library.clause(name).type
        return values.astype(str) if kind.form == "word" else as_quantity(values, kind.unit.text)

    @property
    def verdicts(self) -> np.ndarray:
        """pass, fail, outside_scope, none or refused."""
        return self._outcomes.verdicts

    @property
    def messages(self) -> list[str]:
        return [self._outcomes.messages.get(row, "") for row in range(len(self))]

    @property
    def summary(self) -> BatchSummary:
        if self._summary:
            return self._summary
        tally = Tally()
        tally.add(self._outcomes, self._label)
        return tally.summary(self._case, list(self._columns))

    def _label(self, index: int) -> str:
        labels = (column.text_at(index) for heading, column in self._columns.items() if not heading.name)
        return next(filter(None, labels), "")

    def row(self, index: int) -> Calculation:
        """The full derivation of one row, counted from 0."""
        label, doubts = self._label(index) or f"row {index + 1}", self._outcomes.doubts.get(index % len(self), {})
        return row_calculation(self._case, one_row(self._case, self._given, index, label, doubts))

    def save(self, path: str | Path) -> None:
        """Writes the table with its results, as .csv or .xlsx; or under a report's ending, the rows as a building."""
        if self._as_building and Path(path).suffix.lower() in ENDINGS:
            self._as_building().save(path)
            return
        check_room(Path(path), len(self), [len(self)])
        header = [
            f"{h.name} [{column.unit}]" if h.name and column.unit and not h.mapped else h.text
            for h, column in self._columns.items()
        ]
        labels = frozenset(at for at, heading in enumerate(self._columns) if not heading.name)
        cells: Sequence[Cells] = [column.cells for column in self._columns.values()]
        with writing_table(Path(path), [*header, *result_header(self._case)], self._case.files.paths, labels) as writer:
            writer.add([*cells, *result_columns(self._case, self._outcomes)])

    def __repr__(self) -> str:
        return f"<Batch of {len(self)} rows: {self.summary.verdicts}>"


def _from_columns(case: Case, table: Mapping[str, Any], runner: Runner) -> Batch:
    columns = columns_from(case, table)
    outcomes = runner.run_columns(case, {h.name: c for h, c in columns.items() if h.name})
    texts = {h: ([] if h.name else list(map(c.text_at, range(len(c.cells)))), c.unit) for h, c in columns.items()}
    for suspect in suspects(case, texts):
        suspect.judge(texts[suspect.heading][0], outcomes)
    return Batch(case, columns, outcomes)


def _from_book(case: Case, book: Book, runner: Runner) -> Batch:
    schedule, done = schedule_in(case, book), list[tuple[Rows, Outcomes]]()
    schedule.keeps_places = True
    summary = run_schedule(schedule, book, runner, lambda rows, outcomes: done.append((rows, outcomes)))
    rows = Rows.joined([rows for rows, _ in done])
    columns = {heading: schedule.column(heading, rows.cells[heading.place]) for heading in schedule.headings}
    batch = Batch(case, columns, Outcomes.joined([outcomes for _, outcomes in done]))
    batch._given, batch._summary = schedule.given(rows), summary
    return batch


def book_for(case: Case, table: Table) -> Book:
    if isinstance(table, str | Path):
        case.files.protect(Path(table))
        table = open_book(Path(table), case.files.code_page)
    book = table if isinstance(table, Book) else book_of(table)
    case.files.note(Path(book.file).name, book.assumed)
    return book


def run_batch(case: Case, table: Table, runner: Runner) -> Batch:
    from .building import building_in, export_in

    is_plain = not spec_of(case).model_dump(exclude_defaults=True, exclude={"labels", "decimal", "doubts"})
    if is_plain and not isinstance(table, str | Path | Book):
        batch = _from_columns(case, table, runner)
    else:
        table = book_for(case, table)
        if (export := export_in(case, table)) or spec_of(case).member:
            return building_in(case, table, export, runner)
        batch = _from_book(case, table, runner)
    batch._as_building = lambda: building_in(case, book_for(case, table), None, runner)
    return batch
