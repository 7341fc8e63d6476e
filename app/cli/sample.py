"""The sample command."""

from pathlib import Path
from typing import Annotated

import typer

from ..schema.sample_sizes import DEFAULT_SAMPLES, DEFAULT_SEED, MOST_SAMPLES
from .exit_codes import EXIT_CODES
from .options import Annex, AsJson, CaseArgument, Changes, Find, Scheduler, Workers

_OUTPUT_HELP = "Write every sample (.csv, .xlsx), a plot (.svg, .png) or a report. May be repeated."


def sample(
    case: CaseArgument,
    count: Annotated[
        int, typer.Option("--samples", "-n", help=f"How many, up to {MOST_SAMPLES}.", metavar="N")
    ] = DEFAULT_SAMPLES,
    seed: Annotated[int, typer.Option(help="The same seed gives the same samples.", metavar="S")] = DEFAULT_SEED,
    outputs: Annotated[list[Path] | None, typer.Option("--output", "-o", help=_OUTPUT_HELP, metavar="FILE")] = None,
    as_json: AsJson = False,
    annex: Annex = None,
    changes: Changes = None,
    find: Find = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
) -> None:
    """Draw inputs from the case's distributions, and give the failure probability and percentiles.

    The exit code is 2 if a sample is refused, else 3 if one is outside scope, else 0, however many fail.
    """
    from .._api.functions import runner_for
    from .._api.sample import Sample, checked_ending, names_given
    from ..engine.resolving.case import read_case
    from ..engine.studies.sample.drawing import draw
    from ..reports.outlines.sample import sample_outline
    from ..reports.printers.text import document_text
    from .shared import assignments, font_warnings, progress_bar, terminal_width, wants_colour

    given = assignments(changes)
    base = read_case(case, annex, given, find)
    for path in outputs or ():
        checked_ending(path, base.files.paths)
    draws = draw(base, {}, names_given(given), count, seed)
    with progress_bar(count) as advance:
        result = Sample(base, draws, seed, runner_for(workers, scheduler), advance)
    text = document_text(sample_outline(result.record, short=True), terminal_width(), wants_colour())
    print(result.to_json().rstrip() if as_json else text)
    for path in outputs or ():
        with font_warnings(path):
            result.save(path)
    worst = next((verdict for verdict in ("refused", "outside_scope") if verdict in result.record.verdicts), "none")
    raise typer.Exit(EXIT_CODES[worst])
