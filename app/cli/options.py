"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

CaseArgument = Annotated[Path, typer.Argument(metavar="CASE", help="A case file.", show_default=False)]
Annex = Annotated[str | None, typer.Option("--annex", help="A country on file, or an annex file.", metavar="ANNEX")]
Folders = Annotated[list[str] | None, typer.Option("--clauses", help="A folder of your own clauses.", metavar="FOLDER")]
Changes = Annotated[list[str] | None, typer.Option("--set", help="Give or change a value.", metavar="NAME=VALUE")]
Find = Annotated[list[str] | None, typer.Option("--find", help="Ask for this, not the case's list.", metavar="NAME")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write a file; its ending picks the format.", metavar="FILE")
]
Short = Annotated[bool, typer.Option("--short", help="The main steps alone.")]
Full = Annotated[bool, typer.Option("--full", help="Write out every formula, with the names of the clauses.")]
Workers = Annotated[int | None, typer.Option(min=1, max=1024, help="How many cores to use. Default: all.", metavar="N")]
Scheduler = Annotated[str | None, typer.Option(help="Run on the Dask cluster at this address.", metavar="ADDRESS")]
