"""A row in a batch equals the same case run alone, for every example case and so for every member type."""

import random

import numpy as np
import pytest
from support import EXAMPLES, example_run

import fireclause
from fireclause.engine.resolving.case import read_case

ROWS = 7


def varied(case, name, chance):
    """Near the example's own value, at times far off, and at times the base case's."""
    kind, value = case.library.clause(name).type, case.values[name]
    if chance.random() < 0.25:
        return ""
    if kind.form == "word":
        words = list(dict.fromkeys([*kind.choices, value]))  # A tube's name is not listed.
        here = words.index(value)
        return chance.choice(words[max(0, here - 2) : here + 3]) if chance.random() < 0.4 else value
    if kind.one_of or kind.integer:
        return f"{chance.choice(kind.one_of or [value, value + 1]) / kind.unit.scale:g} {kind.unit.text}"
    factor = chance.choice([0.4, 2.5]) if chance.random() < 0.06 else chance.uniform(0.85, 1.15)
    return f"{value * factor / kind.unit.scale:.4g} {kind.unit.text}"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_row_equals_the_case_run_alone(path):
    case, chance, base = read_case(path), random.Random(path.name), example_run(path).record
    find = [name for name, result in base.results.items() if result.minutes is None]
    names = [name for name, value in case.values.items() if isinstance(value, float | str) and name not in find]
    names = [name for name in names if case.library.clause(name).type.form in ("number", "word")]
    count = 3 if any(step.kind == "solver" for step in base.steps) else ROWS
    table = {
        name: [varied(case, name, chance) for _ in range(count)] for name in chance.sample(names, min(8, len(names)))
    }
    batch = fireclause.batch(path, table, find=find, workers=1)
    for row in range(count):
        try:
            alone = fireclause.run(
                path, find=find, given={name: cells[row] for name, cells in table.items() if cells[row]}
            )
        except fireclause.InputError:
            assert (batch.verdicts[row], bool(batch.messages[row])) == ("refused", True)
            continue
        if any(result.minutes for result in alone.record.results.values()):
            assert "varies with time" in batch.messages[row]
            continue
        in_doubt = batch.row(row).record.case.table if "The base case gives" in batch.messages[row] else None
        if in_doubt:
            alone = batch.row(row)
        assert batch.verdicts[row] == alone.verdict, batch.messages[row]
        for name, value in alone.results.items():
            together = batch[name][row]
            assert together == value if isinstance(value, str) else together.m == pytest.approx(value.m, 1e-6), name
        # A table settles the meaning of its points by itself.
        warnings = [warning for warning in alone.warnings if "groups thousands" not in warning.message]
        for warning in warnings:
            assert warning.kind not in ("scope", "caution") or warning.name in batch.messages[row]
        is_warned = any(w.kind in ("scope", "caution", "accepted") for w in warnings)
        assert bool(batch.messages[row].partition("Not checked, ")[0]) == is_warned
        unchecked = {notice.name for notice in batch.summary.notices if notice.kind == "mode_not_checked"}
        assert {mode.mode for mode in alone.record.not_checked} <= unchecked


@pytest.mark.parametrize("find", ["heating.theta_a_max", "fire.theta_g_end"])
def test_rows_that_each_have_their_own_duration_and_fire(find):
    path = next(path for path in EXAMPLES if path.stem == "compartment_fire")
    table = {"fire.duration [s]": np.linspace(333, 4000, 30), "compartment.A_v [m^2]": np.linspace(15, 60, 30)}
    batch = fireclause.batch(path, table, given={"heating.section_factor": "100 1/m"}, find=find)
    assert batch[find].m == pytest.approx([batch.row(row)[find].m for row in range(30)], 1e-9)


def test_a_thickness_search_on_arrays():
    path = next(path for path in EXAMPLES if path.stem == "boarded_beam")
    table, given = {"loads.g_k [kN/m]": np.linspace(5, 20, 26)}, {"fire.duration": "R30", "heating.dt": "30 s"}
    batch = fireclause.batch(path, table, given=given, find="beam.d_p_required")
    alone = [batch.row(row)["beam.d_p_required"].m for row in (0, 12, 25)]
    assert batch["beam.d_p_required"].m[[0, 12, 25]] == pytest.approx(alone, 1e-6)
