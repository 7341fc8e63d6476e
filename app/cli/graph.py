"""The graph command."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.errors import InputError, Problem
from .options import Annex, Changes, Folders, Output

if TYPE_CHECKING:
    from ..schema.graph import Graph

ENDINGS = (".svg", ".dot", ".json")


def graph(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A name such as member.utilisation.")],
    case: Annotated[
        Path | None, typer.Argument(metavar="[CASE]", help="Show what this case used, with values.")
    ] = None,
    depth: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Levels to show. Default: all of a case, else as many as stay readable."),
    ] = None,
    affects: Annotated[bool, typer.Option("--affects", help="Show what it affects, not what it uses.")] = False,
    annex: Annex = None,
    folders: Folders = None,
    changes: Changes = None,
    output: Output = None,
) -> None:
    """Draw what a value depends on: as a tree, or in a .svg, .dot or .json file.

    Without a case, the graph covers all branches. +N marks links that lie beyond the depth.
    """
    from .._api.output import ending_of, write
    from ..engine.browsing.neighbourhood import Depth, library_graph, record_graph
    from ..engine.reading.files import Files
    from ..engine.recording.recorder import calculate
    from ..engine.resolving.case import read_case
    from ..reports.document import printable
    from ..reports.drawings.graph_text import extent, graph_text
    from .shared import assignments, library_for, tell_assumed, terminal_width

    if case and folders:
        raise InputError(Problem("--clauses does not apply to a case", "List the folder in the case, under clauses."))
    if changes and not case:
        raise InputError(Problem("--set needs a case", "Name a case file after the name, or leave out --set."))
    ending = ending_of(output, ENDINGS) if output else ""
    levels: Depth = depth or ("all" if case else "readable")
    sides: tuple[Depth, Depth] = (0, levels) if affects else (levels, 0)
    if case:
        read = read_case(case, annex, assignments(changes))
        if "/" not in name and not read.library.find(name):
            raise InputError(Problem(f"{name[:100]} is not a known name", read.library.did_you_mean(name)))
        found, inputs = record_graph(calculate(read).record, name, *sides), read.files.paths
        tell_assumed(read.assumed_encodings)
    else:
        files = Files(Path())
        found, inputs = library_graph(library_for(annex, folders, files), name, *sides), files.paths
    if output:
        write(output, _rendered(found, ending), inputs)
        print(*extent(found), printable(f"Wrote {output}"))
    else:
        print(graph_text(found, terminal_width()))
    if (reach := found.uses or found.affects) and reach.beyond:
        print(f"--depth {reach.full_depth} shows all.")


def _rendered(found: "Graph", ending: str) -> str:
    from ..reports.drawings.graph_dot import graph_dot
    from ..reports.drawings.graph_svg import graph_svg

    return {".svg": graph_svg, ".dot": graph_dot, ".json": type(found).as_json}[ending](found)
