"""Commands for checkers: audit, compare and verify."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from .exit_codes import EXIT_CODES, FAILED, exit_code_of
from .options import Annex, AsJson, CaseArgument, Changes, Find, Full, Output, Short

_PARTLY_CHECKED = 3
_BLAME = {
    "library": "The library has changed since the record was made:",
    "record": "The record has been changed, or does not follow from its own case:",
    "page": "The page has been changed:",
}


def audit(
    case: CaseArgument,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    tolerance: Annotated[str, typer.Option(help="Below this nothing is an error.", metavar="PERCENT")] = "0.5",
    output: Output = None,
    short: Short = False,
    full: Full = False,
) -> None:
    """Check the values that a calculation prints, listed under 'claimed'. Exits with 1 if one is in error."""
    from .._api import functions
    from .shared import assignments, deliver

    result = functions.audit(case, annex=annex, given=assignments(changes), tolerance=f"{tolerance.rstrip('% ')} %")
    deliver(result, as_json, output, short, full)
    raise typer.Exit(FAILED if result.errors else 0)


def compare(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="One case, or revisions of it.")],
    annexes: Annotated[list[str] | None, typer.Option("--annex", help="One for each column.", metavar="ANNEX")] = None,
    tables: Annotated[
        list[Path] | None, typer.Option("--table", help="Compare buildings: one export, or several.", metavar="TABLE")
    ] = None,
    as_json: AsJson = False,
    changes: Changes = None,
    find: Find = None,
    output: Output = None,
    short: Short = False,
    full: Full = False,
) -> None:
    """Set annexes, revisions or exports side by side. A single --annex is compared with the case's own."""
    from .._api import functions
    from .shared import assignments, deliver

    if tables:
        buildings = functions.compare_buildings(
            *cases, tables=tables, annexes=annexes or (), given=assignments(changes), find=find
        )
        deliver(buildings, as_json, output, short, full)
        raise typer.Exit(max(map(exit_code_of, buildings.record.verdicts)))
    result = functions.compare(*cases, annexes=annexes or (), given=assignments(changes), find=find)
    deliver(result, as_json, output, short, full)
    raise typer.Exit(max(EXIT_CODES[verdict] for verdict in result.verdicts.values()))


def verify(
    report: Annotated[Path, typer.Argument(metavar="RECORD", help="A .json, .html or .pdf file.")],
    as_json: AsJson = False,
) -> None:
    """Recompute a record and name what differs. This shows consistency; it is no signature.

    The exit code is 1 if the record or its page differs, and 3 if a part could not be checked.
    """
    from .._api import functions
    from ..reports.document import printable
    from .shared import terminal_width

    result = functions.verify(report)
    if as_json:
        print(result.as_json(), end="")
    else:
        lines = [result.headline]
        for blame, heading in _BLAME.items():
            found = [f"  {item.name} {item.message}" for item in result.discrepancies if item.blame == blame]
            lines += [heading, *found] * bool(found)
        lines += ["Not checked:", *(f"  {text}" for text in result.not_checked)] * bool(result.not_checked)
        for line in (*lines, *result.remarks):
            print(textwrap.fill(printable(line), terminal_width(), subsequent_indent="    " * line.startswith(" ")))
    raise typer.Exit({"consistent": 0, "inconsistent": FAILED, "partly_checked": _PARTLY_CHECKED}[result.outcome])
