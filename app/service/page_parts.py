"""What the page's jobs share."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from ..engine.browsing.plain import in_plain_words
from ..engine.errors import InputError
from ..engine.library.in_force import Library
from ..engine.resolving.case import Case
from ..reports.document import Isotherms, Maths, Plot
from ..reports.drawings.plots import plot_svg
from ..reports.maths.mathml import mathml
from ..schema.record import Math, Record
from .jobs import case_of
from .requests import shown

Data = dict[str, Any]


@contextmanager
def noting(answer: Data, key: str, library: Library) -> Iterator[None]:
    """A refusal becomes a part of the answer, so that the other parts still show."""

    def title(name: str) -> str:
        clause = library.find(name)
        return clause.spec.title if clause else name

    try:
        yield
    except InputError as error:
        answer[key] = [
            problem.model_dump()
            | {"cause": in_plain_words(problem.cause, library), "remedy": in_plain_words(problem.remedy, library)}
            | {"titles": {name: title(name) for name in (problem.name, *problem.missing)}}
            for problem in shown(error.problems)
        ]


def typeset(node: Math | None) -> str:
    return mathml(Maths(node)) if node else ""


@lru_cache(maxsize=2048)
def symbol_html(symbol: str) -> str:
    return typeset(Math(op="name", text=symbol)) if symbol else ""


def kept_plot_svg(plot: Plot | Isotherms, id_prefix: str) -> str:
    """Drawing is half of an answer's work, and most edits leave the plots as they are."""
    if not isinstance(plot, Plot):
        return plot_svg(plot, id_prefix)
    kept = _place_for(repr(plot), id_prefix)
    kept[:] = kept or [plot_svg(plot, id_prefix)]
    return kept[0]


@lru_cache(maxsize=32)
def _place_for(plot: str, id_prefix: str) -> list[str]:
    return []


def bare(data: Data) -> Case:
    """The case's library and files, whatever is wrong with its values."""
    return case_of(data | {"given": {}, "find": [], "accept": {}, "claimed": {}})


def filled(data: Data) -> Data:
    """Without the fields that are open but still blank."""
    given = data.get("given") or {}
    if not isinstance(given, dict):
        return data
    return data | {"given": {name: written for name, written in given.items() if written != ""}}


def on_the_way(record: Record) -> set[str]:
    """The names that other steps work out anyway. What a search uses, it works out only with its trial values."""
    return {name for step in record.steps if not step.nested for name in step.uses}
