"""The work behind the routes for buildings."""

import base64
import binascii
import io
from typing import Any

from .._api.building import Building, BuildingComparison, building_in, compared, export_in
from .._api.output import check_form, require_extra
from ..engine.errors import InputError, Problem
from ..engine.reading.documents import Document
from ..engine.reading.spreadsheets import Book, book_in
from ..engine.studies.batch.proposal import propose
from ..engine.studies.batch.runners import Runner
from ..reports.formats import ENDINGS, render
from ..reports.printers.schedule_table import write_changes, write_schedule
from ..schema.service import BuildingRequest, CompareBuildingsRequest, TableFile, TableRequest
from .jobs import case_of, compact, parsed


def book_sent(table: TableFile, code_page: str = "") -> Book:
    if bool(table.text) == bool(table.base64):
        raise InputError(
            Problem("it needs either 'text' or 'base64'", "Send CSV as text, or any file's bytes.", "table")
        )
    try:
        return book_in(table.text.encode() or base64.b64decode(table.base64, validate=True), table.name, code_page)
    except (binascii.Error, ValueError):
        raise InputError(
            Problem("its bytes are not valid base64", "Encode the whole file, on one line.", "table")
        ) from None


def building_sent(data: dict[str, Any], only: str | None = None) -> Building:
    table, case = Document("", data).read_as(BuildingRequest).table, case_of(data["case"])
    book = book_sent(table, case.files.code_page)
    return building_in(case, book, export_in(case, book), Runner(1), only=only)


def _compared(body: bytes) -> BuildingComparison:
    data = parsed(body)
    request = Document("", data).read_as(CompareBuildingsRequest)
    return compared(data["cases"], list(map(book_sent, request.tables)), request.annexes, Runner(1), read_files=False)


def file_of(subject: Building | BuildingComparison, ending: str, short: bool, full: bool) -> bytes:
    if ending == ".docx":
        require_extra("docx", "docx", "Word reports")
    if ending in ENDINGS:
        return render(subject.record, ending, short, full)
    file = io.BytesIO()
    if isinstance(subject, Building):
        write_schedule(subject.schedule, file, ending, subject._result.editions)
    else:
        write_changes(subject.record, file, ending)
    return file.getvalue()


def proposal(body: bytes) -> str:
    request = Document("", parsed(body)).read_as(TableRequest)
    return compact(propose(book_sent(request.table), request.sheet))


def schedule(body: bytes) -> str:
    return compact(building_sent(parsed(body)).schedule)


def member(body: bytes, mark: str) -> str:
    return compact(building_sent(parsed(body), mark).row(0).record)


def report(body: bytes, ending: str, short: bool, full: bool) -> bytes:
    check_form(short, full)
    return file_of(building_sent(parsed(body)), ending, short, full)


def changes(body: bytes, ending: str) -> bytes:
    return file_of(_compared(body), ending, False, False)
