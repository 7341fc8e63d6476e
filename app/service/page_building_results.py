"""What the building's page shows of a run. Keys that end in `_html` hold markup; all else is text."""

import base64
import re
from collections.abc import Callable
from functools import cache, partial
from itertools import count

import numpy as np

from .._api.building import Building, export_in
from ..engine.reading.documents import Document
from ..engine.recording.recorder import Outcome
from ..engine.studies.batch.mapping import listed, spec_of
from ..engine.studies.batch.runners import Runner
from ..engine.studies.building.gathering import gathered
from ..engine.studies.building.members import restored
from ..engine.studies.building.result import Result
from ..engine.studies.building.table import Table, read_table
from ..reports.formats import ENDINGS, document_of
from ..reports.outlines import building_findings as findings
from ..reports.outlines.schedule_columns import SIZED, VERDICTS, Column, member_columns
from ..reports.printers.html import fragment_html
from ..schema.building import MembersRead, Schedule, Source
from ..schema.service import BuildingRequest
from .building_jobs import book_sent, file_of
from .jobs import case_of, parsed
from .page_building_parts import Stage, followed, plainly
from .page_doubts import refuse_ambiguous
from .page_parts import Data

_MISSING = re.compile(r"Missing: (.+?)\.(?: |$)")


class _Watched(Result):
    """Counts the sheets of a report as they are derived."""

    on_sheet: Callable[[], None]

    def calculation(self, at: int) -> Outcome:
        self.on_sheet()
        return super().calculation(at)


def _run(stage: Stage, body: bytes) -> tuple[Table, Result]:
    stage("Reading the table")
    data = parsed(body)
    sent, case = Document("", data).read_as(BuildingRequest).table, case_of(data["case"])
    book = book_sent(sent, case.files.code_page)
    for given in (case.file.given, *(group.given for group in spec_of(case).groups)):
        refuse_ambiguous(given, case.library)
    table = read_table(case, book, export_in(case, book))
    stage(f"Gathering {table.source.rows} rows into {len(table.marks)} members")
    members, blocks, sheets = gathered(table), [0], count(1)

    def sized(more: int) -> None:
        blocks.append(more)
        stage("Sizing and verifying", sum(blocks), len(np.unique(members.owner)))

    sized(0)
    result = _Watched(case, members, table.source, Runner(1), sized)
    result.on_sheet = lambda: stage(f"Deriving sheet {next(sheets)} of the report")
    return table, result


def _column(column: Column) -> Data:
    return {
        "name": column.name,
        "heading": column.heading,
        "is_label": column.extra and not column.asked,
        "texts": [column.text(cell) for cell in column.cells],
        "numbers": [cell if isinstance(cell, float | int) else None for cell in column.cells] * column.holds_numbers,
    }


def _members(table: Table, result: Result, plain: Callable[[str], str]) -> list[Data]:
    """Each with the cells that name it, and with its own forces, so that its sheet needs no table."""
    firsts = np.unique(table.owner, return_index=True)[1].tolist()
    return [
        {
            "mark": member.mark,
            "verdict": member.verdict,
            "message": plain(member.message),
            "notes": member.notes,
            "cells": [table.cells(key)[firsts[at]] for key in table.keys],
            "read": result.members.alone(at).stored().model_dump(exclude_defaults=True),
        }
        for at, member in enumerate(result.schedule.members)
    ]


def _lacking(found: Schedule) -> list[str]:
    lists = (said[1] for member in found.members if (said := _MISSING.match(member.message)))
    return list(dict.fromkeys(name for names in lists for name in names.split(", ")))


def _doubts(result: Result, plain: Callable[[str], str]) -> list[str]:
    """What may have been misread in the table, each by its column and its first sentence."""
    said = (pair for member in result.members.each for pair in (*member.doubts.items(), *member.cautions.items()))
    return list(
        dict.fromkeys(plain(f"{column}: {text.split('. ')[0].rstrip('.')}.") for column, text in dict.fromkeys(said))
    )


@followed
def schedule(stage: Stage, body: bytes) -> Data:
    table, result = _run(stage, body)
    stage("Drawing up the schedule")
    found, plain = result.schedule, cache(partial(plainly, library=result.case.library))
    verdict = findings.building_verdict(found.verdicts, found.notes)
    return {
        "verdict": verdict.verdict,
        "word": verdict.word,
        "reason": verdict.reason,
        "doubts": _doubts(result, plain),
        "words": {key: word for key, (word, _) in VERDICTS.items()},
        "keys": listed(spec_of(table.case).member),
        "members": _members(table, result, plain),
        "columns": [_column(column) for column in member_columns(found) if column.name not in SIZED],
        "totals": [_column(column) for column in findings.total_columns(found.totals)],
        "about_totals": [findings.NET, findings.incompleteness(found)],
        "notes": [
            {"number": note.number, "kind": findings.note_kind(note).text, "members": note.members}
            | {"text": plain(findings.note_text(note))}
            for note in found.notes
        ],
        "remarks": list(map(plain, found.source.remarks)),
        "lacking": _lacking(found),
    }


@followed
def sheet(_: Stage, body: bytes) -> Data:
    data = parsed(body)
    case, read = case_of(data.get("case", {})), Document("", data.get("read", {})).read_as(MembersRead)
    record = Result(case, restored(read, case), Source(), Runner(1), lambda _: None).calculation(0).record
    return {
        "sheet_html": fragment_html(document_of(record), "sheet-"),
        "case": record.case.model_dump(mode="json", by_alias=True, exclude_defaults=True),
    }


@followed
def file(stage: Stage, body: bytes, ending: str, short: bool) -> Data:
    building = Building(_run(stage, body)[1])
    sheets = f" with {findings.counted(len(building.record.sheets), 'sheet')}" if ending in ENDINGS else ""
    stage(f"Writing the file{sheets}")
    return {"base64": base64.b64encode(file_of(building, ending, short, False)).decode()}
