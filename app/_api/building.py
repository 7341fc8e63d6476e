"""A building, as Python callers see it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ..engine.errors import InputError, Problem, quoted, suggestion
from ..engine.reading.spreadsheets import Book
from ..engine.resolving.case import Case, CaseSource, read_case
from ..engine.review.compare import columns_to_compare
from ..engine.studies.batch.mapping import listed, spec_of
from ..engine.studies.batch.runners import Runner
from ..engine.studies.batch.summary import ROWS_NAMED
from ..engine.studies.building.changes import changes_between
from ..engine.studies.building.gathering import gathered
from ..engine.studies.building.result import Result
from ..engine.studies.building.table import read_table
from ..engine.studies.exports.export import Export
from ..engine.studies.exports.recognition import recognised
from ..reports.formats import ENDINGS
from ..reports.printers.spreadsheet import TABLE_ENDINGS
from ..schema import building as schema
from ..schema.study import BatchSummary, NoticeCount, RowNamed
from .batch import Batch, Progress, Table, book_for
from .output import ending_of, save, written_whole
from .results import Calculation, Report, as_quantity


def export_in(case: Case, book: Book) -> Export | None:
    spec = spec_of(case)
    sheets = listed(spec.sheet)
    return None if spec.columns or len(sheets) > 1 else recognised(book, "".join(sheets))


def _place_of(mark: str, marks: list[str]) -> int:
    if mark not in marks:
        raise InputError(Problem(f"no member has the mark {quoted(mark)}", suggestion(mark, marks)))
    return marks.index(mark)


class Building(Batch):
    """A batch whose rows are members. `building[name]` holds the worst result of each."""

    def __init__(self, result: Result) -> None:
        self._result, self._case = result, result.case

    @property
    def schedule(self) -> schema.Schedule:
        """The members, totals and notes: everything that `batch --json` prints."""
        return self._result.schedule

    @cached_property
    def record(self) -> schema.BuildingRecord:
        """The schedule, with the forces that were checked and the sheets of the governing members."""
        return self._result.record()

    def __len__(self) -> int:
        return len(self.schedule.members)

    def __getitem__(self, name: str) -> Any:
        if name not in self.schedule.units:
            raise KeyError(f"{name} was not asked for. The results are {', '.join(self.schedule.units)}")
        values = [member.results.get(name) for member in self.schedule.members]
        if self._case.library.clause(name).type.form == "word":
            return np.array([value or "" for value in values])
        numbers = [np.inf if isinstance(value, str) else value for value in values]
        return as_quantity(np.array(numbers, float), self.schedule.units[name])

    @property
    def verdicts(self) -> np.ndarray:
        """pass, fail, outside_scope, none, refused or left_out."""
        return np.array([member.verdict for member in self.schedule.members])

    @property
    def messages(self) -> list[str]:
        return [member.message for member in self.schedule.members]

    @property
    def summary(self) -> BatchSummary:
        schedule = self.schedule
        named = [
            RowNamed(row=at, label=one.mark, verdict=one.verdict, utilisation=one.utilisation, message=one.message)
            for at, one in enumerate(schedule.members, 1)
        ]
        return BatchSummary(
            format=1,
            rows=len(named),
            verdicts=schedule.verdicts,
            governing=sorted((r for r in named if r.utilisation), key=lambda r: -(r.utilisation or 0))[:ROWS_NAMED],
            unverified=[row for row in named if row.verdict in ("refused", "outside_scope")][:ROWS_NAMED],
            notices=[NoticeCount(kind=n.kind, name=n.name, message=n.message, rows=n.members) for n in schedule.notes],
            labels=schedule.source.labels,
            remarks=schedule.source.remarks,
        )

    def row(self, index: int | str) -> Calculation:
        """The derivation of one member under its governing forces: by its mark, or counted from 0."""
        marks = [member.mark for member in self.schedule.members]
        at = _place_of(index, marks) if isinstance(index, str) else range(len(marks))[index]
        return Calculation(self._result.calculation(at))

    def save(self, path: str | Path, *, short: bool = False, full: bool = False) -> None:
        """Writes the protection schedule (.xlsx, .csv) or the report (.pdf, .docx, .html, .md, .json)."""
        from ..reports.printers.schedule_table import write_schedule

        if (ending := ending_of(Path(path), (*TABLE_ENDINGS, *ENDINGS))) in ENDINGS:
            save(self.record, Path(path), self._case.files.paths, short, full)
            return
        with written_whole(Path(path), self._case.files.paths) as file:
            write_schedule(self.schedule, file, ending, self._result.editions)

    def __repr__(self) -> str:
        return f"<Building of {len(self)} members: {self.schedule.verdicts}>"


def building_in(
    case: Case,
    book: Book,
    export: Export | None,
    runner: Runner,
    progress: Progress = lambda _: None,
    only: str | None = None,
) -> Building:
    """With `only`, of the one member with that mark."""
    table = read_table(case, book, export)
    members = gathered(table)
    if only is not None:
        members = members.alone(_place_of(only, table.marks))
    return Building(Result(case, members, table.source, runner, progress))


class BuildingComparison(Report):
    """Annexes or exports side by side."""

    def __init__(self, record: schema.BuildingComparison, inputs: list[Path]) -> None:
        super().__init__(inputs)
        self._record = record

    @property
    def record(self) -> schema.BuildingComparison:
        """Everything that `compare --table --json` prints."""
        return self._record

    @property
    def changes(self) -> dict[str, list[schema.Member | None]]:
        """By mark, each member whose verdict or protection differs, as it is in each column."""
        return {change.mark: change.sides for change in self._record.changes}

    def save(self, path: str | Path, *, short: bool = False, full: bool = False) -> None:
        """Writes a report, or the changes as .xlsx or .csv."""
        from ..reports.printers.schedule_table import write_changes

        if (ending := ending_of(Path(path), (*TABLE_ENDINGS, *ENDINGS))) in ENDINGS:
            super().save(path, short=short, full=full)
            return
        with written_whole(Path(path), self._inputs) as file:
            write_changes(self._record, file, ending)

    def __repr__(self) -> str:
        return f"<BuildingComparison: {len(self.changes)} changed, {self._record.unchanged} unchanged>"


def compared(
    sources: Sequence[CaseSource],
    tables: Sequence[Table],
    annexes: Sequence[str],
    runner: Runner,
    changes: Mapping[str, Any] | None = None,
    find: list[str] | None = None,
    read_files: bool = True,
) -> BuildingComparison:
    """One case goes with every table, and one table with every case; as many of each go in pairs."""
    count = max(len(sources), len(tables))
    if not sources or not tables or not {len(sources), len(tables)} <= {1, count}:
        cause = f"there are {len(sources)} cases for {len(tables)} tables"
        raise InputError(Problem(cause, "Give one case, or one table, or as many of each."))
    pairs = [(sources[at % len(sources)], tables[at % len(tables)]) for at in range(count)]
    records, labels, inputs = [], [], []
    for (source, table), annex in columns_to_compare(pairs, annexes):
        case = read_case(source, annex, changes, find, read_files)
        book = book_for(case, table)
        records.append(record := building_in(case, book, export_in(case, book), runner)._result.record(False))
        parts = [Path(case.source.file).name or "case"] * (len(sources) > 1) + [record.source.file] * (len(tables) > 1)
        labels.append(", ".join(parts + [record.annex.code] * bool(annexes)))
        inputs += case.files.paths
    counts = Counter(labels)
    labels = [label if counts[label] == 1 else f"{label} ({at})" for at, label in enumerate(labels, 1)]
    return BuildingComparison(changes_between(labels, records), inputs)
