"""The batch command."""

from pathlib import Path
from typing import Annotated

import typer

from ..engine.errors import InputError, Problem
from .exit_codes import EXIT_CODES, exit_code_of
from .options import Annex, AsJson, CaseArgument, Changes, Find, Full, Output, Scheduler, Short, Workers


def batch(
    case: CaseArgument,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="CSV or xlsx: your own table, or a program's export.")],
    output: Output = None,
    row: Annotated[
        str | None, typer.Option(help="Derive only the member or row with this mark or number.", metavar="ROW")
    ] = None,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    find: Find = None,
    short: Short = False,
    full: Full = False,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """Check the members in a table or an export, and write a schedule (.xlsx, .csv) or a report (.pdf, .docx, .html).

    The exit code is 2 if a member is refused, else 3 if one is outside scope, else 1 if one fails.
    """
    from .._api.batch import batch_to_file, book_for, row_calculation, schedule_in
    from .._api.building import building_in, export_in
    from .._api.functions import runner_for
    from .._api.output import check_destination, check_form, ending_of
    from ..engine.resolving.case import read_case
    from ..reports.formats import ENDINGS
    from ..reports.outlines.batch import batch_outline
    from ..reports.printers.text import document_text
    from ..schema.building import Schedule
    from ..schema.study import BatchSummary
    from .shared import assignments, deliver, font_warnings, progress_bar, terminal_width, wants_colour

    base = read_case(case, annex, assignments(changes), find)
    book, runner = book_for(base, table), runner_for(workers, scheduler)
    export = export_in(base, book)
    is_building = bool(export or base.file.table and base.file.table.member)
    if row is not None:
        if is_building:
            calculation = building_in(base, book, export, runner, only=row).row(0)
        else:
            calculation = row_calculation(base, schedule_in(base, book).row(row))
        deliver(calculation, as_json, output, short, full)
        raise typer.Exit(EXIT_CODES[calculation.verdict])
    if output:
        check_form(short, full)
        is_building |= ending_of(output, (".csv", ".xlsx", *ENDINGS)) in ENDINGS
        check_destination(output, base.files.paths)
    if is_building:
        from ..reports.outlines.building_summary import building_summary

        with progress_bar(0) as advance:
            building = building_in(base, book, export, runner, advance)
        if output:
            with font_warnings(output):
                building.save(output, short=short, full=full)
        summary: BatchSummary | Schedule = building.schedule
        outline = building_summary(building.schedule)
    elif output:
        schedule = schedule_in(base, book)
        with progress_bar(schedule.sheet.about) as advance:
            summary = batch_to_file(schedule, book, output, runner, advance)
        outline = batch_outline(summary, base.file.title)
    else:
        raise InputError(Problem("there is nowhere to write the results", "Add -o results.csv, or --row for one row."))
    print(summary.as_json().rstrip() if as_json else document_text(outline, terminal_width(), wants_colour()))
    raise typer.Exit(exit_code_of(summary.verdicts))
