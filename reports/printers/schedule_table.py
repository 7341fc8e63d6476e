"""Writes a building's protection schedule, or the changes between buildings, as CSV or xlsx."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import IO

from ...schema.building import BuildingComparison, BuildingRecord, Member, Schedule, Total
from ...schema.record import Scalar
from ..document import Tone
from ..outlines.building_basis import basis_of
from ..outlines.building_comparison import column_verdicts, ranked_changes
from ..outlines.building_findings import (
    NET,
    SPECIFIED,
    building_verdict,
    counted,
    incompleteness,
    note_kind,
    note_text,
    total_columns,
)
from ..outlines.schedule_columns import (
    SIZED,
    VERDICTS,
    Column,
    member_columns,
    notes_text,
    thickness_decimals,
    utilisation_decimals,
)
from .spreadsheet import table_writer
from .workbook import Worksheet, write_workbook


def write_schedule(schedule: Schedule, file: IO[bytes], ending: str, editions: Iterable[str] = ()) -> None:
    members, is_csv = schedule.members, ending == ".csv"
    columns = [
        *member_columns(schedule),
        Column("verdict", "Verdict", cells=[_verdict(member, is_csv) for member in members]),
        Column("message", "Message", cells=[member.message for member in members]),
        Column("notes", "Notes", cells=[notes_text(member) for member in members]),
    ]
    if is_csv:
        return _write_csv(columns, _closing_rows(schedule), file)
    verdict = building_verdict(schedule.verdicts, schedule.notes)
    said: list[tuple[str, Tone]] = [(NET, "plain"), (incompleteness(schedule), "caution")]
    said.append((f"{verdict.word}: {verdict.reason}.", verdict.tone))
    said.append((SPECIFIED * any(name in SIZED for name in schedule.units), "plain"))
    sheets = [
        Worksheet("Schedule", columns, [VERDICTS[member.verdict][1] for member in members], filtered=True),
        Worksheet("Totals", total_columns(schedule.totals) or [Column("", "No protection is listed")], remarks=said),
        Worksheet("Notes", _note_columns(schedule)),
        Worksheet("Basis", _basis_columns(schedule, editions)),
    ]
    write_workbook(sheets, schedule.case.title or "Protection schedule", file)


def _verdict(member: Member, is_csv: bool) -> str:
    return member.verdict if is_csv else VERDICTS[member.verdict][0]


def _total_row(total: Total, is_complete: bool) -> dict[str, Scalar]:
    said = [f"Layers of {total.layer:g} mm"] if total.layer else []
    said += [counted(total.members, "member"), f"{total.volume:.3f} m³ dry", "net, with no waste"]
    said += [f"{total.unverified} of them not verified"] * bool(total.unverified)
    said += ["incomplete, since not every member is verified and measured"] * (not is_complete)
    return {
        "mark": "Total",
        "protection": total.protection,
        "layers": f"{total.layer:g} mm" if total.layer else None,
        "area": total.area,
        "paint": total.paint,
        "message": "; ".join(said),
    }


def _closing_rows(schedule: Schedule) -> list[dict[str, Scalar]]:
    is_complete = not incompleteness(schedule)
    rows = [_total_row(total, is_complete) for total in schedule.totals]
    for note in schedule.notes:
        text = f"{note_kind(note).text} ({counted(note.members, 'member')}). {note_text(note)}"
        rows.append({"mark": f"Note {note.number}", "message": text})
    return rows


def _write_csv(columns: Sequence[Column], closing: Sequence[dict[str, Scalar]], file: IO[bytes]) -> None:
    def written(cell: Scalar) -> str:
        return "" if cell is None else cell if isinstance(cell, str) else f"{cell:.9g}"

    with table_writer(file, ".csv", [column.key for column in columns]) as writer:
        writer.add([[*map(written, c.cells), *(written(row.get(c.name)) for row in closing)] for c in columns])


def _note_columns(schedule: Schedule) -> list[Column]:
    notes = schedule.notes
    return [
        Column("note", "Note", cells=[note.number for note in notes]),
        Column("kind", "Kind", cells=[note_kind(note).text for note in notes]),
        Column("members", "Members", cells=[note.members for note in notes]),
        Column("text", "What it says", cells=list(map(note_text, notes))),
    ]


def _basis_columns(schedule: Schedule, editions: Iterable[str]) -> list[Column]:
    records = [group.record for group in schedule.sheets] if isinstance(schedule, BuildingRecord) else []
    rows = [
        ("" if at else heading, label, text)
        for heading, pairs in basis_of(schedule, records, editions).items()
        for at, (label, text) in enumerate(pairs)
    ]
    return [Column(title, title, cells=[row[at] for row in rows]) for at, title in enumerate(("Part", "Item", "Value"))]


def _side_columns(label: str, sides: Sequence[Member | None], is_csv: bool) -> list[Column]:
    def cells(field: str) -> list[Scalar]:
        return [getattr(side, field) if side else None for side in sides]

    columns = [
        Column("section.name", "section", cells=cells("section")),
        Column("verdict", "verdict", cells=[_verdict(side, is_csv) if side else "absent" for side in sides]),
        Column("member.utilisation", "utilisation", "", utilisation_decimals, cells("utilisation")),
        Column("protection.d_p", "thickness", "mm", thickness_decimals, cells("thickness")),
        Column("message", "message", cells=cells("message")),
    ]
    return [replace(column, name=f"{label}: {column.name}", title=f"{label}: {column.title}") for column in columns]


def write_changes(comparison: BuildingComparison, file: IO[bytes], ending: str) -> None:
    """One row for each member that changes, the worse changes first."""
    changes, labels, is_csv = ranked_changes(comparison), comparison.labels, ending == ".csv"
    columns = [
        Column("mark", "Mark", cells=[change.mark for change in changes]),
        Column("change", "Change", cells=[change.text for change in changes]),
    ]
    for at, label in enumerate(labels):
        columns += _side_columns(label, [change.sides[at] for change in changes], is_csv)
    if is_csv:
        return _write_csv(columns, [], file)
    owners = [label for label, totals in zip(labels, comparison.totals, strict=True) for _ in totals]
    totals = [Column("of", "Of", cells=owners), *total_columns([t for totals in comparison.totals for t in totals])]
    said: list[tuple[str, Tone]] = [(NET, "plain")]
    for at, (label, verdict) in enumerate(zip(labels, column_verdicts(comparison), strict=True)):
        caveat = incompleteness(comparison.buildings[at]) if comparison.buildings and comparison.totals[at] else ""
        said.append((f"{label}. {verdict.word}: {verdict.reason}. {caveat}".strip(), verdict.tone))
    sheets = [
        Worksheet("Changes", columns, [change.tone for change in changes], filtered=True),
        Worksheet("Totals", totals, remarks=said),
    ]
    write_workbook(sheets, f"Comparison: {comparison.title or ', '.join(labels)}", file)
