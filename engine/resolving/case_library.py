"""Opens the library that a case asks for. A user's own clauses and annex are checked before any case meets them."""

from collections.abc import Iterator
from functools import partial

from ..declarations.annexes import Overlay, overlays_for
from ..errors import InputError, Problem
from ..library.in_force import Library, own_definitions, shelf_library
from ..library.lint import caught, overlay_problems, rule_problems
from ..reading.files import Files
from .request import resolve
from .resolver import Resolver


def open_library(annex: str = "", folders: list[str] | None = None, files: Files | None = None) -> Library:
    files = files or Files(None)
    overlays = overlays_for(annex, files)
    if not folders and not any(overlay.own_file for overlay in overlays):
        return shelf_library(overlays)
    library = Library(overlays, own_definitions(folders or [], files))
    if problems := check_own_rules(library):
        raise InputError(*problems)
    return library


def check_own_rules(library: Library) -> list[Problem]:
    overlays = [overlay for overlay in library.overlays if overlay.own_file]
    problems = rule_problems(library, list(library.additions))
    return problems + [problem for overlay in overlays for problem in annex_problems(library, overlay)]


def annex_problems(library: Library, overlay: Overlay) -> list[Problem]:
    return overlay_problems(library, overlay) or list(_values_out_of_bounds(library, overlay))


def _values_out_of_bounds(library: Library, overlay: Overlay) -> Iterator[Problem]:
    for name in overlay.file.parameters:
        for problem in caught(partial(resolve, Resolver(library, {}), [name])):
            if not problem.missing:
                place = overlay.source.where("parameters", name, "value")
                yield Problem(problem.cause, "Mend the value in the annex.", name, place)
