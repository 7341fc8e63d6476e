"""Which of a member's rows act together: the stations of one combination."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, Problem, Unreadable, quoted
from ...values.types import plain_type
from ...values.units import conversion, read_unit
from ..batch.columns import ReadColumn, read_column
from ..batch.headings import Heading
from ..batch.mapping import listed, spec_of
from ..batch.usual_headings import part_in_a_force_table
from .stacking import SHEET
from .table import Table, as_first_spelt, coded, filled_down

_LENGTH = plain_type("m")
_AN_EXTREME = re.compile(r"(?i)(?<![a-z])(max|min)(imum|imal)?(?![a-z])|envelop|enveloppe|umh[üu]ll")
_A_LOAD_CASE = re.compile(
    r"(?i)((l/?c|lf|bg|case)? ?\d+[ .:_-]+)?\(?"  # Its number may stand first.
    r"(lin ?static|linear static|dead|live|imposed|super ?dead|s?dl|sidl|ll|sw|self.?weight|snow|wind|[gqsw]k?"
    r"|permanente?s?|eigen(gewicht|last)|(nutz|verkehrs|ausbau)last|schnee|lf|poids propre|exploitation|neige|vent"
    r"|veranderlijk|sneeuw|perm|expl|bg|load ?case|st[äa]ndig|variable|[dl])([ _-]?(loads?|[xy]|\d++))*\)?"
    r"( ?\([gqsw]k?\d?\))?"
)
_MAX_AND_MIN = [re.compile(rf"(?i)(?<![a-z]){word}(imum|imal)?(?![a-z])") for word in ("max", "min")]


@dataclass
class Combinations:
    of_row: np.ndarray
    """A number for each row, the same where the rows act together."""
    names: list[str]
    """For each row."""
    stations: ReadColumn | None
    extremes: np.ndarray
    """The rows that hold the greatest or least of several combinations."""
    max_and_min: list[np.ndarray]
    load_cases: np.ndarray
    """The rows that seem to hold a single load case."""
    headings: list[Heading]
    """The columns that tell a member's rows apart."""
    understood: list[Heading]
    """Those that are used, however much they look like inputs."""
    remark: str


def _is_a_length(unit: str) -> bool:
    try:
        conversion(read_unit(unit), _LENGTH.unit)
    except Unreadable:
        return False
    return True


def _part(table: Table, heading: Heading) -> str:
    """A moment at an end is no end, and a load in a case is no case."""
    title = table.titles[heading.place]
    part = part_in_a_force_table(title.names[-1])
    return part if not title.unit or part == "station" and (title.unit == "%" or _is_a_length(title.unit)) else ""


def _station_among(table: Table, places: list[Heading]) -> Heading | None:
    if key := spec_of(table.case).station:
        heading = table.heading(key, "station")
        if heading.name or not _is_a_length(table.titles[heading.place].unit):
            cause, remedy = f"{quoted(heading.text)} is no label with a unit of length", "Head it like 'Station [m]'."
            raise InputError(Problem(cause, remedy, "table.station", table.case.source.where("table", "station")))
        return heading
    return next((heading for heading in places if _is_a_length(table.titles[heading.place].unit)), None)


def _stations(table: Table, heading: Heading) -> ReadColumn:
    column = replace(table.columns[heading], unit=table.titles[heading.place].unit)
    return read_column(column, _LENGTH, table.case.files)


def _matching(table: Table, headings: list[Heading], matches: Callable[[str], object]) -> np.ndarray:
    rows = np.zeros(len(table.owner), bool)
    for cells in map(table.cells, headings):
        if found := set(filter(matches, set(cells))):
            rows |= np.array([cell in found for cell in cells])
    return rows


def fill_combinations(table: Table) -> list[Heading]:
    """The columns that name the combination. Exports may name it only in the first of its rows."""
    spec, labels = spec_of(table.case), [h for h in table.columns if not h.name and h not in table.keys]
    headings = [table.heading(key, "combination") for key in listed(spec.combination)] or [
        heading for heading in labels if _part(table, heading) == "combination"
    ]
    for cells in map(table.cells, headings) if table.keys else ():
        if "" in cells:
            starts = np.flatnonzero(np.diff(table.owner, prepend=-1)).tolist()
            for start, end in zip(starts, [*starts[1:], len(cells)], strict=True):
                cells[start:end] = filled_down(cells[start:end])
        cells[:] = as_first_spelt(cells)
    return headings


def combinations_in(table: Table, named_by: list[Heading], has_forces: bool) -> Combinations:
    labels = [h for h in table.columns if not h.name and h not in table.keys]
    parts = {heading: _part(table, heading) for heading in labels}
    places = [heading for heading in labels if parts[heading] in ("station", "place") and heading not in named_by]
    station = _station_among(table, [heading for heading in places if parts[heading] == "station"])
    telling = [heading for heading in labels if parts[heading] != "note"]
    extremes = _matching(table, telling, _AN_EXTREME.search)
    written = [", ".join(filter(None, cells)) for cells in zip(*map(table.cells, named_by), strict=True)]
    names, remark, count = written or [""] * len(table.owner), "", len(table.owner)
    if not has_forces or not table.keys:
        of_row = np.arange(count)
    elif named_by:
        # The greatest and the least of an envelope do not act apart, whatever their names.
        plain = {name: _AN_EXTREME.sub("", name) for name in set(names)}
        of_row = coded(table.owner.tolist(), [plain[name] for name in names])[0]
        remark = f"Rows with the same {' and '.join(quoted(h.text) for h in named_by)} are taken to act together."
    elif station or places or extremes.any():
        of_row = table.owner
        remark = "All the rows of a member are taken to act together. To part them, name table.combination."
    else:
        of_row = np.arange(count)
        remark = "Each row is taken as one combination, with the largest forces along the member."
    if station and has_forces:
        remark += f" {quoted(station.text)} is the distance along the member."
    kinds = [*named_by, *(heading for heading in labels if parts[heading] == "kind of case" or heading.text == SHEET)]
    return Combinations(
        of_row,
        names,
        _stations(table, station) if station and has_forces and table.keys else None,
        extremes,
        [_matching(table, telling, word.search) for word in _MAX_AND_MIN],
        _matching(table, kinds, _A_LOAD_CASE.fullmatch),
        [*named_by, *places, *filter(None, [station])],
        [*filter(None, [station])],
        remark if count > len(table.marks) else "",
    )
