"""Signs that a table lacks some of a member's forces, or holds something other than internal forces."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..batch.headings import titles_named
from ..batch.mapping import spec_of
from ..batch.situations import NOT_FOR_STRENGTH, REDUCED_TWICE
from ..exports.saf_results import CATEGORY
from .combinations import Combinations
from .diagrams import NOTICEABLE, Runs
from .envelopes import END_FORCES
from .table import Table

_LEAST_COVER = 0.7
"""Of a member's length. Rigid end zones take the rest."""
_END_ZONE, _WHOLE = 1.0, 0.98
"""In m, the most that is taken for one rigid end zone; and the share of a length that counts as all of it."""
_LEAST_SHEAR, _SHORTEST_ARM = 2000.0, 0.1
"""In N and m. A real shear force leaves a moment of more than this arm somewhere."""
_A_COMBINATION = re.compile(
    r"(?i)comb|komb|fire|brand|feu|incendie|env|\+|(?<![a-z])(co|lk|fi|acc|[aus]ls|elu|gzt)(?![a-z])"
)
_MAYBE_A_LOAD_CASE = re.compile(r"(?i)l/?c ?\d+|^\d+$")

Doubt = tuple[str, str, np.ndarray, bool]
"""The column, the text, the rows, and whether it keeps them from passing."""


@dataclass
class Checked:
    """The rows that are checked, sorted by member, combination and station."""

    table: Table
    combinations: Combinations
    rows: np.ndarray
    runs: Runs
    x: np.ndarray | None
    forces: dict[str, np.ndarray]
    lengths: np.ndarray
    """Of each member; NaN if it is not given."""
    ambient: np.ndarray
    """For each of these rows, whether its forces are taken as those at 20 °C."""

    @property
    def firsts(self) -> np.ndarray:
        return self.rows[self.runs.starts]

    def of_members(self, marks: np.ndarray) -> np.ndarray:
        """For each of these rows, whether any row of its member is marked."""
        owner = self.table.owner[self.rows]
        return (np.bincount(owner, marks, len(self.lengths)) > 0)[owner]

    def named(self, pattern: re.Pattern[str]) -> np.ndarray:
        return self.among(self.combinations.names, pattern)

    def among(self, cells: Sequence[str], pattern: re.Pattern[str]) -> np.ndarray:
        names = [cells[row] for row in self.rows.tolist()]
        found = set(filter(pattern.search, set(names)))
        return np.array([name in found for name in names], bool)


def _load_cases(checked: Checked) -> Iterator[Doubt]:
    table, combinations, rows = checked.table, checked.combinations, checked.rows
    single = combinations.load_cases[rows]
    uncombined = ~checked.of_members(checked.named(_A_COMBINATION) & ~single)
    chosen = [table.titles[h.place] for h in combinations.headings]
    if any(titles_named(key, chosen) for key in spec_of(table.case).only):
        # The engineer has picked them, which settles it unless they are several.
        picked = Counter(table.owner[checked.firsts][checked.runs.any(single)].tolist())
        single &= np.array([picked[member] > 1 for member in table.owner[rows].tolist()], bool)
    text = (
        "Its rows seem to hold single load cases, which are not added up. "
        "Export the combinations, and pick them with table.only."
    )
    yield "Combinations", text, rows[single & uncombined], True
    text = "Its rows are taken as load combinations. If they are single load cases, export the combinations."
    yield "Combinations", text, rows[checked.named(_MAYBE_A_LOAD_CASE) & uncombined], False


def _reduced_twice(checked: Checked) -> Iterator[Doubt]:
    table, rows = checked.table, checked.rows
    lighter = checked.named(NOT_FOR_STRENGTH)
    for heading in (h for h in table.columns if h.text == CATEGORY and table.source.program):
        lighter |= checked.among(table.cells(heading), NOT_FOR_STRENGTH)
    yield "Combinations", REDUCED_TWICE, rows[~checked.of_members(~(lighter & checked.ambient))], True


def _missing_combinations(checked: Checked) -> Iterator[Doubt]:
    """A program lists every combination for every member, where an engineer lists those that govern."""
    firsts, names = checked.firsts, checked.combinations.names
    held: dict[int, set[str]] = {}
    for member, row in zip(checked.table.owner[firsts].tolist(), firsts.tolist(), strict=True):
        held.setdefault(member, set()).add(names[row])
    counts = Counter(map(frozenset, held.values()))
    usual = max(counts, key=lambda names: (counts[names], len(names)))
    lacking = [member for member, own in held.items() if own < usual and 2 * counts[usual] >= len(held)]
    lacks = np.isin(checked.table.owner[firsts], lacking)
    text = "It lacks a combination that most members have. Export it, or leave that combination out with table.only."
    yield "Combinations", text, firsts[lacks], checked.x is not None
    most, least = (checked.of_members(marks[checked.rows]) for marks in checked.combinations.max_and_min)
    text = "Its envelope has only its greatest values, or only its least. Export both Max and Min."
    yield "Combinations", text, checked.rows[most != least], checked.x is not None


def _stations(checked: Checked, x: np.ndarray) -> Iterator[Doubt]:
    runs, firsts = checked.runs, checked.firsts
    cover = runs.most(x) - runs.least(x)
    length, moments = checked.lengths[checked.table.owner[firsts]], ("forces.M_y", "forces.M_z")
    bent = [runs.most(np.abs(checked.forces[name])) > NOTICEABLE for name in moments if name in checked.forces]
    stops_short = np.any(bent, axis=0) & (cover > 0) & (cover < _WHOLE * length)
    at_one_end = np.minimum(np.maximum(runs.least(x), length - runs.most(x)), length - cover)
    lacks_a_row = (runs.ends - runs.starts > 1) & np.isclose(at_one_end * (runs.ends - runs.starts), cover, 0.01)
    lacks_a_row &= np.isclose(at_one_end, length - cover)
    is_short = (cover < _LEAST_COVER * length) | stops_short & (lacks_a_row | (at_one_end > _END_ZONE + 1e-6))
    # A table of single stations lists the sections that govern.
    text = (
        "Its stations cover only a part of its length, so the forces in the rest are not known. "
        "Export them all, or add a row at each end."
    )
    yield "Stations", text, firsts[is_short & ((cover > 0) | (np.mean(cover > 0) > 0.5))], True
    text = "Its stations stop short of its ends. The rest is taken as rigid end zones, and is not checked."
    yield "Stations", text, firsts[stops_short & ~is_short], False
    at_start = np.add.reduceat(x <= runs.least(x)[runs.of_row] + 1e-4, runs.starts, dtype=int)
    restarts = (cover > 0) & (at_start > 1) & ~runs.any(checked.combinations.extremes[checked.rows])
    text = (
        "Its stations start again within one combination, as in a member of several elements. Measure them from the "
        "member's end and give its whole length, or name what tells these rows apart under table.combination."
    )
    yield "Stations", text, firsts[restarts], True


def _moment_between(checked: Checked, shear: np.ndarray, moment: np.ndarray) -> Iterator[Doubt]:
    """With no stations, the rows must show a straight diagram or hold its peak."""
    runs, firsts = checked.runs, checked.firsts
    most, size = runs.most(np.abs(shear)), runs.most(np.abs(moment))
    unexplained = most * checked.lengths[checked.table.owner[firsts]] - 1.25 * (runs.most(moment) - runs.least(moment))
    turns = runs.most(shear) * runs.least(shear) < 0
    is_curved = np.where(np.isnan(unexplained), turns, unexplained / 4 > np.maximum(size / 10, NOTICEABLE))
    lacks_peak = (runs.least(np.abs(shear)) > 0.05 * most) & (runs.ends > runs.starts)
    text = (
        "Its shear forces show a load between its rows, where the moment may be larger. "
        "Name table.station, or add a row with the largest moment."
    )
    yield (
        "Stations",
        text,
        firsts[is_curved & lacks_peak & ~runs.any(checked.combinations.extremes[checked.rows])],
        True,
    )


def _shear_alone(checked: Checked, shear: np.ndarray, moment: np.ndarray) -> Iterator[Doubt]:
    runs, firsts = checked.runs, checked.firsts
    most, size = runs.most(np.abs(shear)), runs.most(np.abs(moment))
    largest, owner = np.zeros((2, len(checked.lengths))), checked.table.owner[firsts]
    np.fmax.at(largest[0], owner, most)
    np.fmax.at(largest[1], owner, size)
    lacks = (largest[0] > _LEAST_SHEAR) & (largest[1] < _SHORTEST_ARM * largest[0])
    has_no_stretch = True if checked.x is None else runs.most(checked.x) == runs.least(checked.x)
    yield "Moments", END_FORCES, firsts[lacks[owner] & has_no_stretch], True


def gaps(checked: Checked) -> Iterator[Doubt]:
    if checked.ambient.any():
        yield from _reduced_twice(checked)
    if checked.table.source.program:
        return  # Its reader knows the layout, and has told what is lacking.
    yield from _load_cases(checked)
    if checked.table.keys and checked.forces:
        yield from _missing_combinations(checked)
    if checked.x is not None:
        yield from _stations(checked, checked.x)
    if {"forces.V_z", "forces.M_y"} <= checked.forces.keys():
        shear, moment = checked.forces["forces.V_z"], checked.forces["forces.M_y"]
        yield from _moment_between(checked, shear, moment) if checked.x is None else ()
        yield from _shear_alone(checked, shear, moment)
