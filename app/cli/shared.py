"""Work that several commands share. It loads the engine, so a command imports it only once it runs."""

import os
import shutil
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .._api.output import check_form
from .._api.results import Report
from ..engine.errors import InputError, Problem, Unreadable
from ..engine.library.in_force import Library
from ..engine.reading.documents import read_yaml
from ..engine.reading.files import Files
from ..engine.resolving.case_library import open_library
from ..reports.document import MissingFontWarning, printable
from ..reports.formats import document_of
from ..reports.printers.text import document_text


def assignments(texts: list[str] | None, option: str = "--set") -> dict[str, object]:
    values: dict[str, object] = {}
    for text in texts or ():
        name, sign, value = (part.strip() for part in text.partition("="))
        if not sign or name in values:
            cause = f"{option} names {name} twice" if sign else f"{option} {text} has no '='"
            raise InputError(Problem(cause, f"Write each name once, as in {option} 'column.L=3 m'."))
        values[name] = read_yaml(f"value: {value}", option).data["value"] if value.startswith("[") else value
    return values


def library_for(annex: str | None, folders: list[str] | None, files: Files | None = None) -> Library:
    files = files or Files(Path())
    try:
        library = open_library(annex or "", folders, files)
    except Unreadable as error:
        raise InputError(error.at(None)) from None
    tell_assumed(files.assumed)
    return library


def tell_assumed(encodings: dict[str, str]) -> None:
    for file, text in encodings.items():
        print(Problem(f"{file}: {text}"), file=sys.stderr)


def terminal_width() -> int:
    return max(60, min(120, shutil.get_terminal_size((100, 24)).columns))


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


@contextmanager
def font_warnings(output: Path) -> Iterator[None]:
    with warnings.catch_warnings(record=True, action="always", category=MissingFontWarning) as caught:
        yield
    for message in dict.fromkeys(str(warning.message) for warning in caught):
        print(printable(f"Warning: {output}: {message}"), file=sys.stderr)


def deliver(report: Report, as_json: bool, output: Path | None, short: bool, full: bool) -> None:
    check_form(short, full)
    if output:
        with font_warnings(output):
            report.save(output, short=short, full=full)
    if as_json:
        sys.stdout.write(report.to_json())
    elif output:
        verdict = document_of(report.record, short=True).verdict
        print(printable(f"{verdict.word} ({verdict.reason}). Wrote {output}"))
    else:
        print(document_text(document_of(report.record, short, full), terminal_width(), wants_colour()))


@contextmanager
def progress_bar(rows: int) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with the number of rows just done. The bar shows only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # With no thread of its own, so that worker processes can be forked.
    with Progress(console=Console(stderr=True), auto_refresh=False, transient=True) as bar:
        bar.console.show_cursor()  # A signal ends the process before the bar could bring it back.
        task = bar.add_task("Rows", total=rows or None)
        bar.refresh()
        yield lambda done: bar.update(task, advance=done, refresh=True)
