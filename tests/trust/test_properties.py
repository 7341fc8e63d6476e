"""What must hold for every example case, and so for every member type. All draws are seeded."""

import json
import math
import random
import re

import numpy as np
import pint
import pytest
from support import EXAMPLES, example_run, record_text

import fireclause
from fireclause.engine.errors import Unreadable
from fireclause.engine.resolving.case import read_case
from fireclause.engine.values.quantities import split_quantity
from fireclause.engine.values.units import read_unit

UNIT_FAMILIES = [
    ["mm", "cm", "m", "inch", "ft"],
    ["N", "kN", "MN", "lbf", "kip"],
    ["Pa", "MPa", "GPa", "psi", "ksi"],
    ["s", "min", "h"],
    ["g", "kg", "t", "lb"],
    ["J", "kJ", "MJ", "kWh"],
    ["W", "kW", "MW"],
    ["deg", "rad"],
]
# Variants of other examples, left out to keep the run short.
VARIANTS = ("zone_b", "zone_e", "base", "lightest_column", "column_edge", "column_inner", "floor_beam_boarded")
VARIANTS += ("zone_a", "column_upper", "column_inner_boarded", "hanger")
CASES = [path for path in EXAMPLES if path.stem not in VARIANTS]
LOAD = re.compile(r"(loads|floor)\.([GQgq]_k|permanent_\w+|variable_\w+)|.*_fi_Ed")
LOAD_FACTORS = [0.01, 0.3, 0.7, 1, 1.2, 1.5, 2, 3, 5, 8, 15, 40, 200]


def label(path):
    return f"{path.parent.name}/{path.stem}"


def base_record(path):
    return example_run(path).record


def each_quantity(written, change):
    """The same given, with change(number, unit) in place of each quantity in it, however deep."""
    if isinstance(written, dict):
        return {key: part if key == "label" else each_quantity(part, change) for key, part in written.items()}
    if isinstance(written, list):
        return [each_quantity(part, change) for part in written]
    try:
        number, unit = split_quantity(written)
        return change(float(number), read_unit(unit).text) if unit else written
    except Unreadable:
        return written


def in_other_units(chance):
    """The conversion is plain pint's, not the engine's."""

    def another(symbol):
        family = next((family for family in UNIT_FAMILIES if symbol[0] in family), None)
        return chance.choice([other for other in family if other != symbol[0]]) if family else symbol[0]

    def change(number, unit):
        other = chance.choice(["K", "degF"]) if unit == "degC" else re.sub("[A-Za-z]+", another, unit)
        return f"{pint.Quantity(number, unit).m_as(other):.17g} {other}"

    return change


@pytest.mark.parametrize("path", CASES, ids=label)
def test_the_result_does_not_depend_on_the_units_of_the_inputs(path):
    written, base = read_case(path).file.given, base_record(path)
    given = each_quantity(written, in_other_units(random.Random(label(path))))
    assert given != written or path.stem == "nomogram_critical"  # That one gives only ratios.
    record = fireclause.run(path, given=given).record
    assert record.verdict == base.verdict
    assert [(w.kind, w.name) for w in record.warnings] == [(w.kind, w.name) for w in base.warnings]
    for name, result in base.results.items():
        expected = pytest.approx(result.value, rel=1e-5) if isinstance(result.value, float | list) else result.value
        assert record.results[name].value == expected, name


def extremes(kind):
    """Values at and just inside the bounds, and huge or tiny ones where there is no bound."""
    if kind.form == "word":
        return list(kind.choices or ())
    bounds = kind.bounds
    low, high = bounds.get("at_least", bounds.get("above", -1e90)), bounds.get("at_most", bounds.get("below", 1e90))
    values = kind.one_of or [low, high, low + 1e-90, low + (high - low) * 1e-6, high - (high - low) * 1e-6, 0.0, 1.0]
    allowed = [value for value in values if all(meets(value) for meets, _ in kind.demands)]
    return [f"{value / kind.unit.scale:.15g} {kind.unit.text}" for value in allowed]


def extreme_value(written, kind, chance):
    if kind.form == "list":
        return [extreme_item(item, kind, chance) for item in written]
    if kind.form in ("number", "word"):
        return chance.choice(extremes(kind) or [written])
    return written


def extreme_item(item, kind, chance):
    key = chance.choice([key for key in item if key != "label"])
    return item | {key: extreme_value(item[key], kind.fields[key][1], chance)}


def assert_finite_or_refused(path, given):
    try:
        calculation = fireclause.run(path, given=given)
    except fireclause.InputError as error:
        assert all(problem.name or problem.missing for problem in error.problems), (given, str(error))
        return
    record = calculation.record
    assert json.loads(calculation.to_json())["verdict"] == record.verdict
    assert not re.search(r"\b(nan|inf)\b", record_text(record)), given
    for name, result in record.results.items():
        values = result.value if isinstance(result.value, list) else [result.value]
        # A time that is never reached has words in place of a value.
        assert result.text if result.value is None else all(isinstance(v, str) or math.isfinite(v) for v in values), (
            name
        )


def extreme_givens(path, chance):
    case, base = read_case(path), base_record(path)
    names = [step.name for step in base.steps if step.origin in ("given", "default") and case.library.find(step.name)]
    # The finest meshes and time steps are allowed but slow; their limits have tests of their own.
    names = [name for name in names if not re.search(r"\.(dt|fineness|element\w*|mesh\w*|\w*step)$", name)]
    while True:
        chosen = chance.sample(names, chance.choice([1, 1, 2, 3]))
        given = {n: extreme_value(case.file.given.get(n), case.library.clause(n).type, chance) for n in chosen}
        yield {name: value for name, value in given.items() if value is not None}


@pytest.mark.parametrize("path", CASES, ids=label)
def test_inputs_at_their_bounds_give_a_finite_result_or_a_named_refusal(path):
    draws = extreme_givens(path, random.Random(label(path)))
    is_slow = any(step.kind in ("solver", "solve") for step in base_record(path).steps)
    for _ in range(1 if is_slow else 2):
        assert_finite_or_refused(path, next(draws))


def test_rows_refused_before_their_temperature_field_keep_their_cause():
    path = next(path for path in EXAMPLES if path.stem == "zone_d")
    curves = {"fire.curve": ["standard", "table", "parametric", "localised"]}
    batch = fireclause.batch(path, curves, find="membrane.utilisation", workers=1)
    assert batch.verdicts.tolist() == ["pass", "refused", "refused", "refused"]
    assert "fire.points" in batch.messages[1] and "localised.D" in batch.messages[3]


def loads_in(path):
    return {name: written for name, written in read_case(path).file.given.items() if LOAD.fullmatch(name)}


def utilisations_in(path):
    return [name for name in read_case(path).file.find if "utilisation" in name]


def assert_more_load_is_never_better(path, growing, given=None, factors=LOAD_FACTORS):
    loads, find = loads_in(path), utilisations_in(path)
    table = {
        name: [each_quantity(loads[name], lambda n, unit, by=by: f"{n * by:.9g} {unit}") for by in factors]
        for name in growing
    }
    batch = fireclause.batch(path, table, given=given, find=find, workers=1)
    verdicts = batch.verdicts.tolist()
    assert "fail" not in verdicts or "pass" not in verdicts[verdicts.index("fail") :], (growing, verdicts)
    for name in find:
        # Also where the verdict is outside_scope, since a case may accept that.
        values = batch[name].m[batch.verdicts != "refused"]
        assert np.all(values >= 0) and np.all(np.diff((values > 1).astype(int)) >= 0), (growing, name, values)
    return verdicts


@pytest.mark.parametrize("path", [path for path in CASES if loads_in(path) and utilisations_in(path)], ids=label)
def test_more_load_never_turns_a_failure_into_a_pass(path):
    verdicts = assert_more_load_is_never_better(path, list(loads_in(path)))
    assert set(verdicts) - {"refused"} and verdicts[-1] != "pass"


@pytest.mark.parametrize("stem", ["beam_column", "stainless_column"])
@pytest.mark.parametrize("temperature", ["20 degC", "450 degC", "800 degC"])
def test_nor_does_one_load_alone_far_past_an_axial_term_of_1(stem, temperature):
    path = next(path for path in EXAMPLES if path.stem == stem)
    given, factors = {"heating.theta_a_max": temperature}, np.geomspace(0.01, 3000, 60)
    seen = {v for name in loads_in(path) for v in assert_more_load_is_never_better(path, [name], given, factors)}
    assert "fail" in seen
