"""Properties of membrane action, and orthotropic meshes against an independent calculation."""

import random

import pytest
from support import ROOT

import fireclause

ZONES = ROOT / "examples" / "floor_zones"


def zone(find, name="b", **membrane):
    given = {key if "." in key else f"membrane.{key}": value for key, value in membrane.items()}
    return fireclause.run(ZONES / f"zone_{name}.yaml", given=given, find=[find])


def value(find, name="b", **membrane):
    return zone(find, name, **membrane).record.results[find].value


def slab(**membrane):
    return value("membrane.q_fi_Rd_slab", **membrane)


@pytest.mark.parametrize("seed", range(6))
def test_an_isotropic_slab_carries_the_same_with_its_spans_swapped(seed):
    draw = random.Random(seed)
    first, second = (f"{draw.uniform(5, 16):.2f} m" for _ in range(2))
    rest = {"mesh": draw.choice(["A142", "A252", "ST 40 C"]), "d": f"{draw.randint(25, 45)} mm"}
    assert slab(L_1=first, L_2=second, **rest) == pytest.approx(slab(L_1=second, L_2=first, **rest))


@pytest.mark.parametrize(
    ("L_1", "L_2", "mesh", "direction", "expected"),
    [
        (9, 12, "B385", "along_L_1", 3.9905),
        (12, 9, "B385", "along_L_2", 3.9905),
        (9, 12, "B283", "along_L_1", 3.8146),
        (9, 12, "B283", "along_L_2", 4.9505),
        (12, 9, "B283", "along_L_1", 4.9505),
        (9, 9, "B385", "along_L_1", 5.4614),
        (9, 9, "B385", "along_L_2", 5.4614),
    ],
)
def test_an_orthotropic_mesh_agrees_with_an_independent_calculation(L_1, L_2, mesh, direction, expected):
    capacity = slab(L_1=f"{L_1} m", L_2=f"{L_2} m", mesh=mesh, mesh_direction=direction)
    assert capacity == pytest.approx(expected, rel=1e-3)


def test_an_orthotropic_mesh_needs_its_direction():
    with pytest.raises(fireclause.InputError, match="mesh_direction"):
        slab(mesh="B385")


def test_a_turned_yield_line_pattern_is_outside_scope():
    assert zone("membrane.utilisation", mesh="ST 35", mesh_direction="along_L_2").verdict == "outside_scope"


def test_capacity_can_rise_with_time_as_the_slab_deflects():
    early, late = (value("membrane.q_fi_Rd", "e", **{"fire.duration": time}) for time in ("R30", "R60"))
    assert early < late


def test_a_floor_that_fails_before_the_end_of_the_fire_is_reported():
    load = {"floor.q_fi_Ed": "7.2 kN/m^2"}
    at_the_end = zone("membrane.utilisation", "e", **load)
    assert at_the_end.verdict == "fail"
    assert "not earlier" in str(at_the_end.record.warnings)
    assert zone("membrane.utilisation_peak", "e", **load).verdict == "fail"


def test_capacity_can_fall_with_a_stronger_mesh_as_the_corners_crush():
    assert slab(mesh="ST 50 C") < slab(mesh="ST 40 C")
    assert slab(mesh="ST 15 C") < slab(mesh="ST 25 C")


@pytest.mark.parametrize("name", ["b", "d", "e"])
def test_the_unprotected_beams_never_gain_with_the_fire_class(name):
    moments = [value("membrane.M_fi_Rd", name, **{"fire.duration": f"R{time}"}) for time in (30, 60, 90, 120, 180)]
    assert moments == sorted(moments, reverse=True)


def test_the_lightest_french_mesh_for_zone_b_is_the_one_the_guide_adopts():
    assert value("mesh.lightest_french", mesh_direction="along_L_1") == "ST 25 C"


@pytest.mark.parametrize(("key", "bad"), [("d", "75 mm"), ("h_opening", "430 mm"), ("h_opening", "405 mm")])
def test_impossible_geometry_is_refused_by_name(key, bad):
    with pytest.raises(fireclause.InputError, match=f"membrane.{key}"):
        zone("membrane.utilisation", "e", **{key: bad})


def test_the_whole_floor_is_checked_before_the_first_tabulated_time():
    load = {"floor.q_fi_Ed": "6.45 kN/m^2"}
    at_the_end = zone("membrane.utilisation", "d", **load)
    assert at_the_end["membrane.utilisation"] < 1 and at_the_end.verdict == "outside_scope"  # It fails by conduction.
    assert zone("member.utilisation", "d", **load)["member.utilisation"] > 1


def test_each_direction_has_its_own_divisor():
    # The guide prints 412.3 and 686.0 kNm with a divisor of 12.
    layout = {"edge_beams_1": 2, "edge_beams_2": 0}
    assert value("membrane.M_fi_Sd_b1", **layout) == pytest.approx(412.3 * 12 / 16, rel=2e-3)
    assert value("membrane.M_fi_Sd_b2", **layout) == pytest.approx(686.0 * 12 / 8, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "absurd"),
    [(f"membrane.M_fi_Sd_b{side}", "1e5 kN*m") for side in (1, 2)]
    + [(f"membrane.V_fi_Sd_b{side}", "1e5 kN") for side in (1, 2)]
    + [("perimeter.M_fi_Sd", "1e5 kN*m"), ("perimeter.V_fi_Sd", "1e5 kN"), ("perimeter.g_facade", "200 kN/m")],
)
def test_an_absurd_action_on_a_perimeter_beam_leaves_no_pass(name, absurd):
    assert zone("member.utilisation", **{name: absurd}).verdict in ("fail", "outside_scope")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("b", {}),
        ("e", {"mesh": "ST 50 C", "d": "35 mm", "floor.q_fi_Ed": "5.5 kN/m^2"}),  # weakest at 30 min
        ("b", {"perimeter.side": "primary", "floor.q_fi_Ed": "4.5 kN/m^2", "perimeter.f_y": "400 MPa"}),
    ],
)
def test_a_floor_that_passes_a_class_passes_every_lower_one(name, changes):
    thick = changes | {"deck.h_1": "100 mm"}
    passes = [
        zone("member.utilisation", name, **thick, **{"fire.duration": f"R{time}"}).verdict == "pass"
        for time in (30, 60, 90, 120)
    ]
    assert passes == sorted(passes, reverse=True)


def test_the_class_of_zone_b_is_the_one_the_guide_designs_for():
    assert value("member.R_class") == "R60"
