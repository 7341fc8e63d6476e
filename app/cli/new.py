"""The new command: a commented case file to start from."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.errors import InputError, Problem
from .options import Annex, Changes, Folders

if TYPE_CHECKING:
    from ..engine.resolving.case import Case


def _for_table(table: Path, sheet: str, case: "Case", output: Path | None) -> tuple[str, list[str]]:
    """The case, and what to say once it is written."""
    from ..engine.reading.spreadsheets import open_book
    from ..engine.studies.batch.proposal import propose
    from .new_table import table_case_text

    proposal = propose(open_book(table), sheet, case)
    command = shlex.join(["fireclause", "batch", str(output), str(table), "-o", "schedule.xlsx"])
    return table_case_text(proposal, case), proposal.obstacles or [f"Confirm it and fill it in, then run: {command}"]


def _refuse_misuse(names: list[str], table: Path | None, sheet: str, for_audit: bool) -> None:
    if not names and not table:
        remedy = "Write 'fireclause new column', or 'fireclause new --table forces.xlsx'."
        raise InputError(Problem("neither a NAME nor a table is given", remedy))
    if sheet and not table:
        raise InputError(Problem("--sheet names a sheet of no table", "Add --table FILE."))
    if table and for_audit:
        raise InputError(Problem("--audit is for one member, not for a table", "Leave out --audit or --table."))


def new(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME...]", help="A kind of member, such as column, or names to find."),
    ] = None,
    for_audit: Annotated[bool, typer.Option("--audit", help="Also list the values that can be claimed.")] = False,
    every_input: Annotated[bool, typer.Option("--all", help="List every input, not only the usual ones.")] = False,
    annex: Annex = None,
    folders: Folders = None,
    changes: Changes = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="A new file to write.", metavar="FILE")] = None,
    table: Annotated[
        Path | None, typer.Option("--table", help="Propose how to read this table of members.", metavar="FILE")
    ] = None,
    sheet: Annotated[str, typer.Option("--sheet", help="The sheet of --table with the forces.", metavar="NAME")] = "",
) -> None:
    """Write a case file for a kind of member, for a table, or with the inputs that these outputs need.

    Make a choice with --set, such as fire.curve=parametric, to get the inputs that it brings.
    """
    from .._api.output import write
    from ..engine.browsing.forms import declared
    from ..engine.reading.files import refuse_file
    from ..engine.resolving.case import read_case
    from .new_case import case_text
    from .shared import assignments

    names = names or []
    _refuse_misuse(names, table, sheet, for_audit)
    kinds = [name for name in names if name in declared().forms]
    form = declared().forms[kinds[0]] if kinds else None
    usual = form.find if form else ["member.utilisation"]
    find = [name for name in names if name not in kinds[:1]] or ([] if table else usual)
    given = (form.given if form else {}) | assignments(changes)
    case = read_case({"format": 1, "annex": annex, "clauses": folders or []}, None, given, find)
    if output and output.exists():
        raise refuse_file(output, "already exists", "Choose another name, so that nothing is lost.")
    if table:
        text, afterwards = _for_table(table, sheet, case, output)
    else:
        text, afterwards = case_text(case, for_audit, every_input), []
    if output:
        write(output, text)
        print("\n".join([f"Wrote {output}", *afterwards]))
    else:
        print(text, end="")
