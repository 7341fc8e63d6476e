"""Prints a report as HTML that needs no script and nothing from the network."""

import itertools
import json
import uuid
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...schema.base import Published
from ..document import Appendix, Block, Document, Drawing, Equation, Isotherms, Plot, Table, printable
from ..drawings.plots import plot_svg
from ..maths.boxes import ROOM, lay_out, width
from ..maths.mathml import mathml
from .plotter import plotter_of

RECORD_ID = "fireclause-record"
_Draw = Callable[[Plot | Isotherms, str], str]


def page_html(document: Document, subject: Published) -> str:
    """A whole page, with the record in it. The same record gives the same bytes."""
    record = _script_safe_json(subject)
    return _render("page.html", document, "", record_id=RECORD_ID, record_json=record, plotter=plotter_of(document))


def fragment_html(document: Document, prefix: str | None = None, draw: _Draw = plot_svg) -> str:
    """The report for a notebook. Its styles reach nothing else, and by default its ids differ at each call."""
    return _render("fragment.html", document, f"fc{uuid.uuid4().hex[:8]}-" if prefix is None else prefix, draw)


def _script_safe_json(subject: Published) -> Markup:
    text = json.dumps(subject.as_data(), separators=(",", ":"), allow_nan=False)
    return Markup(text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"))


def _is_brief(equation: Equation) -> bool:
    """Its sides may share a line."""
    return len(equation.sides) < 3 or sum(width(run) for side in equation.sides for run in lay_out(side)) <= ROOM


def _drawn(drawing: Drawing) -> Markup:
    """The svg element alone, without an XML declaration."""
    return Markup(drawing.svg[drawing.svg.index("<svg") :])


def _render(template: str, document: Document, prefix: str, draw: _Draw = plot_svg, /, **extras: str) -> str:
    plot_numbers = itertools.count(1)
    helpers = {
        "mathml": lambda maths: Markup(mathml(maths, prefix)),
        "drawn": _drawn,
        "is_brief": _is_brief,
        "svg": lambda plot: Markup(draw(plot, f"{prefix}plot-{next(plot_numbers)}-")),
    }
    appendices = [(appendix.anchor, _appendix(appendix, document, prefix)) for appendix in document.appendices]
    is_building = bool(appendices) or any(_is_schedule(block) for section in document.body for block in section.blocks)
    values = {"document": document, "prefix": prefix, "appendices": appendices, "is_building": is_building}
    return _templates().get_template(template).render(**values, **helpers, **extras)


def _is_schedule(block: Block) -> bool:
    return isinstance(block, Table) and block.style == "schedule"


def _appendix(appendix: Appendix, holder: Document, prefix: str) -> Markup:
    document = replace(appendix.document, title=appendix.heading, colophon=holder.colophon)
    return Markup(_render("sheet.html", document, f"{prefix}{appendix.anchor}:"))


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    templates.filters["kind"] = lambda value: type(value).__name__
    return templates
