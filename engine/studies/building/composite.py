"""What a schedule says of composite beams, whose critical temperature is that of the lower flange."""

import numpy as np

from .critical import COLDEST, TEMPERATURE, THETA_FAIL, UTILISATION, Critical
from .diagrams import Runs
from .sizing import THICKNESS
from .trials import KIND, Findings, Sets, Trial, is_of_protection

PLATE_TEMPERATURES = ("composite_beam.theta_1", "composite_beam.theta_w", "composite_beam.theta_2")
_SIDES, _FACTOR = "heating.sides", "heating.section_factor"


def _composite(sets: Sets) -> np.ndarray:
    return sets.is_among("member.kind", ["composite_beam"])


def _from_table(sets: Sets) -> np.ndarray:
    return _composite(sets) & sets.is_given("protection.table") & ~sets.is_among(KIND, ["none"])


def at_20_degrees(sets: Sets, rows: np.ndarray) -> Trial:
    """Bare, with the steel as cold as any protection could keep it."""
    cold = dict.fromkeys(PLATE_TEMPERATURES, np.full(sets.count, COLDEST))
    return Trial(sets, np.flatnonzero(rows), cold, bare=rows, without=is_of_protection)


def mark_cold_failures(sets: Sets, members: Runs, critical: Critical) -> None:
    if (rows := _composite(sets)).any():
        used = at_20_degrees(sets, rows).look_up(UTILISATION, np.full(sets.count, np.nan))
        critical.fails_cold = critical.fails_cold | members.any(used > 1)[members.of_row]


def add_critical_temperatures(
    sets: Sets, members: Runs, critical: Critical, findings: Findings, is_verified: bool
) -> None:
    """The lowest over each beam's sets. Beside a verdict it is shown only where a loading table rests on it."""
    is_asked = THETA_FAIL in sets.case.file.find and not is_verified
    rows = (_composite(sets) if is_asked else _from_table(sets)) & ~critical.fails_cold
    if not rows.any():
        return
    found = Trial(sets, np.flatnonzero(rows)).ask([THETA_FAIL], findings if is_asked else None)
    temperature = found.values[THETA_FAIL]
    lowest = members.least(temperature)[members.of_row]
    # A set with no answer may be one under which the beam fails cold.
    is_known = rows & ~members.any(found.refused | found.outside_scope & (not is_asked))[members.of_row]
    critical.temperature = np.where(is_known, lowest, critical.temperature)


def show_as_heated(sets: Sets, thickness: np.ndarray, shown: dict[str, np.ndarray]) -> None:
    """The values with which the lower flange was heated, or the table read, in place of those of a steel beam."""
    if not (rows := _composite(sets)).any():
        return
    bare = rows & (thickness == 0)
    as_a_whole = (_from_table(sets) | rows & sets.is_among(KIND, ["box"])) & ~bare
    has_temperature = ~np.isnan(shown[TEMPERATURE]) | _from_table(sets)
    for name in (_SIDES, _FACTOR, TEMPERATURE):
        shown[name][rows] = np.nan
    for trial in (
        Trial(sets, np.flatnonzero(rows & ~bare), {THICKNESS: thickness}),
        Trial(sets, np.flatnonzero(bare), bare=bare, without=is_of_protection),
    ):
        trial.look_up("composite_beam.box_sides", shown[_SIDES])
        trial.look_up("composite_beam.section_factor_1", shown[_FACTOR])
        if has_temperature[trial.rows].any():
            trial.look_up(PLATE_TEMPERATURES[0], shown[TEMPERATURE])
    Trial(sets, np.flatnonzero(as_a_whole)).look_up("composite_beam.section_factor_table", shown[_FACTOR])
