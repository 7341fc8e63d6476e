"""Commands that read the library: show, list and check."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..engine.errors import InputError, Problem
from .exit_codes import FAILED
from .options import Annex, Folders


def show(
    name: Annotated[str, typer.Argument(help="A name such as column.chi_fi, or a clause number such as 4.2.3.2.")],
    annex: Annex = None,
    folders: Folders = None,
) -> None:
    """Print a clause: its rule, limits, sources, what it uses and what uses it."""
    from ..engine.browsing.reference import cited_as, describe
    from ..reports.printers.clause_text import clause_text
    from .shared import library_for, terminal_width

    library = library_for(annex, folders)
    clauses = [found] if (found := library.find(name)) else cited_as(library, name)
    if not clauses:
        raise InputError(Problem(f"{name} is not a known name or clause number", library.did_you_mean(name)))
    print("\n\n".join(clause_text(describe(clause), terminal_width()) for clause in clauses))


def list_clauses(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD]...", help="In a name, title or reference.")
    ] = None,
    annex: Annex = None,
    folders: Folders = None,
) -> None:
    """List the clauses, or those that hold the words."""
    from rich.console import Console
    from rich.table import Column, Table

    from ..engine.browsing.reference import search
    from ..schema.notation import unit_text
    from .shared import library_for

    clauses = search(library_for(annex, folders), words or [])
    if not clauses:
        print(f"No clause holds '{' '.join(words or [])}'.", file=sys.stderr)
        return
    table = Table(Column("name", no_wrap=True), "kind", "unit", "title", "reference", box=None, pad_edge=False)
    for clause in clauses:
        table.add_row(clause.name, clause.kind, unit_text(clause.type.unit.text), clause.spec.title, clause.ref)
    Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else 240).print(table)


def check(
    folder: Annotated[Path | None, typer.Argument(help="Your clause and annex files. Default: the library.")] = None,
    only: Annotated[list[str] | None, typer.Option(help="Only this group of the library.", metavar="GROUP")] = None,
) -> None:
    """Validate clause and annex files, and run their examples."""
    from ..engine.declarations.definitions import shelf_folder
    from ..engine.review.clause_files import check_folder, check_shelf
    from .shared import tell_assumed

    is_shelf = folder is None or folder.resolve() == shelf_folder().resolve()
    findings = check_folder(folder) if folder and not is_shelf else check_shelf(only)
    problems = list(dict.fromkeys(findings.problems))
    tell_assumed(findings.assumed_encodings)
    for problem in problems:
        print(problem, end="\n\n", file=sys.stderr)
    counts = f"{findings.clauses} clauses, {findings.examples} examples, {findings.annexes} annexes"
    print(f"{counts}: {len(problems) or 'no'} problem{'' if len(problems) == 1 else 's'}")
    raise typer.Exit(FAILED if problems else 0)
