"""The sweep command."""

from pathlib import Path
from typing import Annotated

import typer

from ..engine.errors import InputError, Problem
from .exit_codes import EXIT_CODES, FAILED
from .options import Annex, AsJson, CaseArgument, Changes, Find, Scheduler, Workers

Vary = Annotated[
    list[str] | None,
    typer.Option(help="'R30, R60', '3..6 m step 0.5 m', '3..6 m count 7' or 'HE * B'.", metavar="NAME=RANGE"),
]
Least = Annotated[str | None, typer.Option(help="Pick the passing combination with the least of this.", metavar="NAME")]
Outputs = Annotated[
    list[Path] | None,
    typer.Option("--output", "-o", help="Rows (.csv, .xlsx), a plot (.svg, .png) or a report.", metavar="FILE"),
]


def _ranges(texts: list[str]) -> dict[str, str]:
    ranges: dict[str, str] = {}
    for text in texts:
        name, sign, written = (part.strip() for part in text.partition("="))
        if not sign or name in ranges:
            cause = f"--vary names {name} twice" if sign else f"--vary {text} has no '='"
            raise InputError(Problem(cause, "Write each name once, as in --vary 'column.L=3..6 m step 1 m'."))
        ranges[name] = written
    return ranges


def sweep(
    case: CaseArgument,
    vary: Vary = None,
    least: Least = None,
    outputs: Outputs = None,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    find: Find = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """Run a case for every combination of ranges, 100000 at most, and print design tables.

    Failing cells are part of a table, so the exit code is 0 unless every combination is refused (2) or unverified (3),
    or --least finds none that passes for some combination of the other names (1).
    """
    from .._api.functions import runner_for
    from .._api.sweep import Sweep, check_output, sweep_document
    from ..engine.resolving.case import read_case
    from ..engine.studies.sweep.plan import plan_sweep
    from ..reports.document import printable
    from ..reports.printers.text import document_text
    from .shared import assignments, font_warnings, progress_bar, terminal_width, wants_colour

    fixed = assignments(changes)
    plan = plan_sweep(read_case(case, annex, fixed, find), _ranges(vary or []), least, fixed)
    for path in outputs or ():
        check_output(path, plan.case.files.paths)
    with progress_bar(plan.count) as advance:
        result = Sweep(plan, runner_for(workers, scheduler), advance)
    for path in outputs or ():
        with font_warnings(path):
            result.save(path)
    if as_json:
        print(result.to_json().rstrip())
    else:
        if outputs:
            print(printable(f"Wrote {', '.join(map(str, outputs))}"), end="\n\n")
        print(document_text(sweep_document(result.record), terminal_width(), wants_colour()))
    verdicts = set(result.record.verdicts)
    if verdicts <= {"refused", "outside_scope"}:
        raise typer.Exit(EXIT_CODES["outside_scope" if "outside_scope" in verdicts else "refused"])
    raise typer.Exit(FAILED if any(pick.row is None for pick in result.least) else 0)
