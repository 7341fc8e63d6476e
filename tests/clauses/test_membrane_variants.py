"""Floors of lightweight concrete or with unequal tees, and the guide's tables set beside conduction."""

import pytest
import yaml
from support import ROOT

import fireclause

ZONES = ROOT / "examples" / "floor_zones"
LONG_FIRE = {"fire.duration": "R120"}


def zone(name, find, given=None):
    return fireclause.run(ZONES / f"zone_{name}.yaml", given=given or {}, find=[find])


def value(name, find, given=None):
    return zone(name, find, given).record.results[find].value


@pytest.mark.parametrize("check", ["membrane.utilisation", "membrane.utilisation_peak"])
@pytest.mark.parametrize(("load", "only_by_tables"), [("4 kN/m^2", False), ("4.8 kN/m^2", True)])
def test_a_floor_that_passes_by_the_tables_alone_is_outside_scope(check, load, only_by_tables):
    given = LONG_FIRE | {"floor.q_fi_Ed": load}
    result = zone("b", check, given)
    said = " ".join(notice.message for notice in result.record.warnings)
    assert result.verdict == ("outside_scope" if only_by_tables else "pass") and "15 to 20 % less" in said
    assert ("tables only" in said) == only_by_tables
    assert (zone("b", check, given | {"membrane.temperatures": "conduction"}).verdict == "fail") == only_by_tables
    assert "membrane.conduction_shortfall" in {step.name for step in result.record.steps}


def test_the_tables_alone_pass_a_floor_only_with_a_reason():
    # The guide gives zone B 6.48 kN/m² at 60 min, and conduction 2 % less.
    case = yaml.safe_load((ZONES / "zone_b.yaml").read_text("utf-8")) | {"find": ["member.utilisation"]}
    loads = {"floor.q_fi_Ed [kN/m^2]": [6.0, 6.42]}
    assert list(fireclause.batch(case, loads, workers=1).verdicts) == ["pass", "outside_scope"]
    case["accept"] = {"membrane.temperatures": "Agreed with the authority."}
    record = fireclause.run(case, given={"floor.q_fi_Ed": "6.42 kN/m^2"}).record
    assert record.verdict == "pass"
    assert [notice.name for notice in record.warnings if notice.kind == "accepted"] == ["membrane.temperatures"]
    assert "Capacity by conduction, which is too low" in [item.mode for item in record.not_checked]


def test_unequal_tees_match_equal_ones_when_hot_and_carry_less_when_cool():
    same = {"membrane.lower_section": "IPE 300", "membrane.h_tee": "60.3 mm"}
    assert value("e", "membrane.M_fi_Rd", same) == pytest.approx(value("e", "membrane.M_fi_Rd"))
    cool = {"membrane.theta_flange": "500 degC", "membrane.theta_web": "500 degC"}
    assert value("e", "membrane.M_fi_Rd", same | cool) < value("e", "membrane.M_fi_Rd", cool)


@pytest.mark.parametrize("density", ["1600 kg/m^3", "2000 kg/m^3"])
def test_a_lightweight_slab_heats_no_slower_than_annex_d_has_it(density):
    light = {"concrete.kind": "lightweight", "thermal.rho_lightweight": density}
    minutes = value("b", "slab.t_i", light)
    assert value("b", "membrane.Delta_theta_top", light | {"fire.duration": f"{minutes} min"}) > 140
