"""The run and solve commands."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.errors import InputError, Problem
from .exit_codes import EXIT_CODES
from .options import Annex, AsJson, CaseArgument, Changes, Find, Full, Output, Short

if TYPE_CHECKING:
    from .._api.results import Calculation


def run(
    case: CaseArgument,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    find: Find = None,
    output: Output = None,
    short: Short = False,
    full: Full = False,
) -> None:
    """Derive what a case asks for, clause by clause."""
    from .._api import functions
    from .shared import assignments

    _deliver(functions.run(case, annex=annex, given=assignments(changes), find=find), as_json, output, short, full)


def solve(
    case: CaseArgument,
    vary: Annotated[str, typer.Option(help="The input to find.", metavar="NAME")],
    target: Annotated[str, typer.Option(help="What to reach, as in member.utilisation=1.", metavar="NAME=VALUE")],
    start: Annotated[str | None, typer.Option("--from", help="Where the search starts.", metavar="VALUE")] = None,
    end: Annotated[str | None, typer.Option("--to", help="Where it ends.", metavar="VALUE")] = None,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    output: Output = None,
    short: Short = False,
    full: Full = False,
) -> None:
    """Find the value of one input at which a result reaches a target.

    Without --from and --to, the search spreads out from the value in the case.
    """
    from .._api import functions
    from .shared import assignments

    if (start is None) != (end is None):
        raise InputError(Problem("the range has only one end", "Give both --from and --to, or neither."))
    ((name, value),) = assignments([target], "--target").items()
    between = None if start is None else (start, end)
    _deliver(
        functions.solve(case, vary, name, value, between=between, annex=annex, given=assignments(changes)),
        as_json,
        output,
        short,
        full,
    )


def _deliver(calculation: "Calculation", as_json: bool, output: Path | None, short: bool, full: bool) -> None:
    from .shared import deliver

    deliver(calculation, as_json, output, short, full)
    raise typer.Exit(EXIT_CODES[calculation.verdict])
