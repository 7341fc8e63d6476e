"""A building's table, whole: an export recognised, a second table joined to it, and each row given to its member."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ....schema.building import Source
from ...errors import InputError, Location, Problem, quoted
from ...reading.files import refuse_file
from ...reading.spreadsheets import Book, Sheet, sheet_in_text
from ...reading.table_texts import table_text
from ...resolving.case import Case
from ..batch.columns import Column
from ..batch.headings import Heading, Title, absent_labels
from ..batch.labels import Suspect
from ..batch.mapping import headings_of, listed, place_of, spec_of
from ..batch.rows import Rows
from ..batch.schedule import Schedule, skipped_sheets
from ..batch.selection import plain
from ..exports import export as layout
from ..exports.export import Export
from .stacking import SHEET, refuse_like_sheets, stacked

MOST_BUILDING_ROWS = 1_000_000


@dataclass
class Table:
    case: Case
    """With what an export's layout says of its columns."""
    titles: list[Title]
    columns: dict[Heading, Column]
    lines: np.ndarray
    faults: dict[int, Problem]
    suspects: list[Suspect]
    keys: list[Heading]
    """The columns that name the member. There are none if each row is a member of its own."""
    marks: list[str]
    owner: np.ndarray
    """For each row, the place of its member among the marks."""
    source: Source

    def heading(self, key: str, *trail: str) -> Heading:
        return list(self.columns)[place_of(key, self.titles, self.case, ("table", *trail))]

    def cells(self, heading: Heading) -> list[str]:
        cells = self.columns[heading].cells
        assert isinstance(cells, list)
        return cells


def filled_down(cells: Sequence[str]) -> list[str]:
    last = ""
    return [last := cell or last for cell in cells] if "" in cells else list(cells)


def as_first_spelt(cells: list[str]) -> list[str]:
    """Capitals, spaces and the coding of accents do not make another member, or another combination."""
    firsts: dict[str, str] = {}
    spelt = {cell: firsts.setdefault(plain(cell), cell) for cell in dict.fromkeys(cells)}
    return cells if len(firsts) == len(spelt) else list(map(spelt.__getitem__, cells))


def coded(*columns: Sequence[object]) -> tuple[np.ndarray, list[tuple]]:
    """A number for each row, the same where all the cells are; and the cells that each number stands for."""
    codes: dict[tuple, int] = {}
    return np.array([codes.setdefault(row, len(codes)) for row in zip(*columns, strict=True)], int), list(codes)


def _saying(case: Case, **said: object) -> Case:
    return replace(case, file=case.file.model_copy(update={"table": spec_of(case).model_copy(update=said)}))


def _as_named(case: Case, book: Book) -> tuple[Case, Sheet, list[str]]:
    names = listed(spec_of(case).sheet)
    if len(names) < 2 or not book.names:
        sheet = book.sheet("".join(names))
        if not names and spec_of(case).member:
            refuse_like_sheets(case, book, sheet.name)
        return case, sheet, [sheet.name]
    read = list(dict.fromkeys(book.sheet(name).name for name in names))
    return _saying(case, labels=[*spec_of(case).labels, SHEET]), stacked(case, book, read), read


def _as_exported(case: Case, export: Export) -> tuple[Case, Sheet, list[str]]:
    line, headings = next(export.sheet.rows)
    own = [name for name in (layout.REFUSAL, layout.DOUBT, *export.labels) if name in headings]
    said = {
        "member": layout.MEMBER,
        "combination": layout.COMBINATION * (layout.COMBINATION in headings),
        "station": layout.STATION * (layout.STATION in headings),
        "labels": [*spec_of(case).labels, *own],
    }
    rows = (row for part in ([(line, headings)], export.sheet.rows) for row in part)
    return _saying(case, **said), replace(export.sheet, rows=rows), export.sheets_read


def _all_rows(schedule: Schedule) -> Rows:
    rows = next(schedule.chunks(MOST_BUILDING_ROWS + 1), None)
    if not rows:
        raise refuse_file(schedule.sheet.file, "there are no rows under the header", "Add a row for each member.")
    if len(rows.lines) > MOST_BUILDING_ROWS:
        cause = f"it has more than the limit of {MOST_BUILDING_ROWS} rows for a building"
        raise refuse_file(schedule.sheet.file, cause, "Export only the combinations for fire, or a part at a time.")
    return rows


def _own_marks(schedule: Schedule, rows: Rows) -> list[str]:
    labels = [rows.cells[heading.place] for heading in schedule.headings if not heading.name]
    marks = [next((cells[at] for cells in labels if cells[at]), f"line {line}") for at, line in enumerate(rows.lines)]
    codes, _ = coded(marks)
    shared = np.bincount(codes)[codes] > 1
    return [
        f"{mark} (line {line})" if twice else mark for mark, line, twice in zip(marks, rows.lines, shared, strict=True)
    ]


def _keyed(schedule: Schedule, is_exported: bool = False) -> tuple[Rows, list[Heading], list[str]]:
    """The rows of members, the columns that name them, and each row's mark."""
    case, rows = schedule.case, _all_rows(schedule)
    places = [place_of(key, schedule.titles, case, ("table", "member")) for key in listed(spec_of(case).member)]
    idle = ~schedule.gives_input(rows) & (not is_exported)
    if not places:
        rows = schedule.skip(rows, idle & ~schedule.looks_like_input(rows))
        return rows, [], _own_marks(schedule, rows)
    lone = np.zeros_like(idle)
    lone[[at for at in np.flatnonzero(idle).tolist() if sum(bool(column[at]) for column in rows.cells) == 1]] = True
    for place in places:
        rows.cells[place] = as_first_spelt(filled_down(rows.cells[place]))
    marks = [" / ".join(filter(None, parts)) for parts in zip(*(rows.cells[place] for place in places), strict=True)]
    rows.faults |= {
        at: Problem("the row names no member", "Fill in its mark.") for at, mark in enumerate(marks) if not mark
    }
    kept = [mark or f"line {line}" for mark, line, skips in zip(marks, rows.lines, lone, strict=True) if not skips]
    return schedule.skip(rows, lone), [schedule.headings[place] for place in places], kept


def _properties(case: Case, book: Book) -> Schedule | None:
    if not (second := spec_of(case).properties):
        return None
    if second.file and not second.sheet:
        return Schedule(case, sheet_in_text(table_text(second.file, case.files), second.file), in_part=True)
    if second.file or not second.sheet or not book.names:
        remedy = "Name another sheet of the workbook that holds the forces, or a file whose first sheet is to be read."
        place = case.source.where("table", "properties")
        raise InputError(Problem("it names no single table", remedy, "table.properties", place))
    return Schedule(case, book.sheet(second.sheet), in_part=True)


def _join(table: Table, second: Schedule, row_marks: list[str]) -> None:
    """Gives each row its member's properties. A member that only the second table has gets a row with no forces."""
    rows, keys, marks = _keyed(second)
    where, places = f"{Path(second.sheet.file).name} {second.sheet.name}".strip(), dict[str, int]()
    for at, mark in enumerate(marks):
        if places.setdefault(mark, at) != at:
            place = Location(second.sheet.file, rows.lines[at])
            raise InputError(Problem(f"{quoted(mark)} has a second row of properties", "Keep one.", location=place))
    added = list(places.keys() - set(row_marks))
    added.sort(key=places.__getitem__)
    for heading in table.columns:
        own = rows.cells[keys[table.keys.index(heading)].place] if heading in table.keys else None
        table.cells(heading).extend(own[places[mark]] if own else "" for mark in added)
    row_marks += added
    table.lines = np.concatenate([table.lines, np.zeros(len(added), int)])
    for at, mark in enumerate(row_marks):
        if mark not in places:
            table.faults.setdefault(at, Problem(f"it has no row in {quoted(where)}", "Add its properties there."))
        elif fault := rows.faults.get(places[mark]):
            table.faults.setdefault(at, replace(fault, cause=f"in {quoted(where)}, {fault.cause}"))
    for heading, title in zip(second.headings, second.titles, strict=True):
        if twin := next((h for h in table.columns if (h.name or h.text) == (heading.name or heading.text)), None):
            if twin.name and twin not in table.keys:
                cause, place = f"both tables give {twin.name}", Location(second.sheet.file)
                raise InputError(Problem(cause, "Remove one of the two columns.", location=place))
            continue
        moved, cells = replace(heading, place=len(table.titles)), rows.cells[heading.place]
        table.titles.append(title)
        table.columns[moved] = second.column(heading, [cells[places[m]] if m in places else "" for m in row_marks])
        table.suspects += [replace(one, heading=moved) for one in second.suspects if one.heading == heading]
    headings_of(table.titles, table.case, Location(second.sheet.file))  # Refuses a mapped heading that neither has.


def read_table(case: Case, book: Book, export: Export | None) -> Table:
    labels = spec_of(case).labels
    case, sheet, read = _as_exported(case, export) if export else _as_named(case, book)
    second = _properties(case, book)
    schedule = Schedule(case, sheet, book.names, in_part=bool(second or export))
    rows, keys, row_marks = _keyed(schedule, bool(export))
    if not rows.lines:
        raise refuse_file(sheet.file, "no row gives an input", "Add a row for each member.")
    columns = {heading: schedule.column(heading, rows.cells[heading.place]) for heading in schedule.headings}
    source = Source(file=Path(book.file).name, sha256=book.sha256, sheet=sheet.name, rows=len(rows.lines))
    lines, suspects = np.array(rows.lines), list(schedule.suspects)
    table = Table(case, list(schedule.titles), columns, lines, rows.faults, suspects, keys, [], lines, source)
    if second:
        _join(table, second, row_marks)
    table.owner, marks = coded(row_marks)
    table.marks = [mark for (mark,) in marks]
    source.labels = [h.text for h in columns if not h.name and h.text not in ("", layout.REFUSAL, layout.DOUBT)]
    if export:
        source.program, source.remarks = export.program, list(export.remarks)
    else:
        source.columns = {h.text: h.sign + h.name for h in columns if h.name}
    source.remarks += skipped_sheets(book, [*read, *([second.sheet.name] if second and second.sheet.name else [])])
    case.files.note(source.file, book.assumed)
    source.remarks += [*schedule.remarks, *(second.remarks if second else ())]
    if absent := [label for label in absent_labels(table.titles, case) if label in labels]:
        source.remarks.append(f"Listed under table.labels, but not in the table: {', '.join(absent)}.")
    return table
