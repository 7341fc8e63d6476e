"""Writes files whole or not at all, and never over an input."""

import errno
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import IO

from ..engine.errors import InputError, Problem
from ..engine.reading.files import refuse_file
from ..reports.formats import ENDINGS, Reportable, render
from .scratch import replacing

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def check_destination(path: Path, inputs: Iterable[Path]) -> None:
    with suppress(OSError, ValueError):
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise refuse_file(path, "is an input of this calculation", "Choose another name for the output.")


@contextmanager
def _refusing_unwritable(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        remedy = "Check that the folder exists, that you may write there, and that the file is not open elsewhere."
        if error.errno in _NO_ROOM:
            folders = "there and in the folder for temporary files" if path.suffix.lower() == ".xlsx" else "there"
            remedy = f"Free some space {folders}. An earlier file of this name is unchanged."
        raise refuse_file(path, f"cannot be written: {error.strerror or error}", remedy) from None


@contextmanager
def written_whole(path: Path, inputs: Iterable[Path] = ()) -> Iterator[IO[bytes]]:
    """For what takes long to write. Until the block ends well the file has no name, so a killed process leaves none."""
    check_destination(path, inputs)
    with _refusing_unwritable(path), tempfile.TemporaryFile(dir=path.parent) as nameless:
        yield nameless
        nameless.seek(0)
        with replacing(path) as file:
            shutil.copyfileobj(nameless, file)


def write(path: Path, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    check_destination(path, inputs)
    with _refusing_unwritable(path), replacing(path) as file:
        file.write(content.encode() if isinstance(content, str) else content)


def ending_of(path: Path, known: Iterable[str]) -> str:
    endings = list(known)
    if path.suffix.lower() not in endings:
        raise refuse_file(path, "its ending names no known format", f"End it in one of {', '.join(endings)}.")
    return path.suffix.lower()


def check_form(short: bool, full: bool) -> None:
    if short and full:
        raise InputError(Problem("a report cannot be both short and full", "Ask for one of the two, or for neither."))


def save(subject: Reportable, path: Path, inputs: Iterable[Path] = (), short: bool = False, full: bool = False) -> None:
    check_form(short, full)
    ending = ending_of(path, ENDINGS)
    check_destination(path, inputs)
    if ending == ".docx":
        require_extra("docx", "docx", "Word reports")
    write(path, render(subject, ending, short, full), inputs)


def require_extra(module: str, extra: str, purpose: str) -> None:
    if not find_spec(module):
        remedy = f'In a clone of fireclause, run: pip install ".[{extra}]"'
        raise InputError(Problem(f"{purpose} need the extra '{extra}', which is not installed", remedy))
