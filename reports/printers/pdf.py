"""Prints a report as a PDF calculation sheet, with the record attached."""

import json
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import typst

from ...schema.base import Published
from ..document import Document, MissingFontWarning
from .lettering import fonts, lettering_for
from .plotter import plotter_of
from .typst_data import sheet_data

_TEMPLATE = Path(__file__).with_name("templates") / "sheet.typ"


def pdf_bytes(document: Document, subject: Published) -> bytes:
    """The same input gives the same bytes on any machine, unless its script needs that machine's fonts."""
    sheet = _as_text(document)
    lettering = lettering_for(sheet)
    if lettering.warning:
        warnings.warn(lettering.warning, MissingFontWarning, stacklevel=2)
    # The template reads all text as data, so none of it can become markup.
    inputs = {
        "sheet": sheet,
        "warning": lettering.warning,
        "record": subject.as_json(),
        "plotter": plotter_of(document),
    }
    options: dict[str, Any] = {"font_paths": fonts(lettering.machine_fonts), "sys_inputs": inputs, "pdf_tags": False}
    # Python handles a signal only in the main thread, and not while that is inside typst.
    with ThreadPoolExecutor(1) as aside:
        return aside.submit(lambda: typst.compile(str(_TEMPLATE), **options)).result()


def needs_machine_fonts(document: Document) -> bool:
    """If so, its lines and sheets may break elsewhere on another machine."""
    return lettering_for(_as_text(document)).machine_fonts


def _as_text(document: Document) -> str:
    return json.dumps(sheet_data(document), ensure_ascii=False, separators=(",", ":"), check_circular=False)
