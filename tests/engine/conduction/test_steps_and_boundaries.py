"""Steps that suit the problem, warnings on convergence, the incident flux, and inputs that no face uses."""

import math

import pytest
from scipy.optimize import brentq
from scipy.special import erfcx

import fireclause

PLAIN = {"rho": "2000 kg/m^3", "c": "1000 J/(kg K)", "lambda": "2 W/(m K)"}
LUMP = PLAIN | {"lambda": "5000 W/(m K)"}
HELD = {"curve": "table", "points": [["0 min", "1020 degC"], ["1 h", "1020 degC"]]}


def slab(depth, material, duration, fire=None, find="thermal.theta_probe", annex=None, **settings):
    """Heated from below, and read there."""
    part = {"x": ["0 mm", "10 mm"], "y": ["0 mm", f"{depth} mm"], "material": material}
    sides = dict.fromkeys(("left", "right", "top"), "adiabatic")
    thermal = {"parts": [part], "probe": ["5 mm", "0 mm"], **sides, **settings}
    case = {"format": 1, "given": {"fire": {**(fire or {}), "duration": duration}, "thermal": thermal}, "find": find}
    return fireclause.run(case | ({"annex": annex} if annex else {}))


def doubts(result):
    return " ".join(notice.message for notice in result.record.warnings if "converged" in notice.message)


@pytest.mark.parametrize("seconds", [0.02, 1, 20, 1000])
def test_a_lump_is_followed_whatever_its_time_constant(seconds):
    result = slab(1, LUMP, f"{seconds} s", HELD, epsilon=0, alpha_c=f"{2000 / seconds} W/m2K")
    assert result["thermal.theta_probe"].m == pytest.approx(1020 - 1000 / math.e, abs=3)
    assert not doubts(result)


@pytest.mark.parametrize("material", ["concrete", "steel"])
def test_a_thin_slab_never_passes_the_gas(material):
    result = slab(5, material, "10 min", HELD, "thermal.theta_probe_max", alpha_c="1000 W/m2K")
    assert result["thermal.theta_probe_max"].m == pytest.approx(1020, abs=0.1)


def test_a_run_that_is_short_of_steps_says_so(monkeypatch):
    monkeypatch.setattr("fireclause.engine.conduction.accuracy.MOST_EXTRA_STEPS", 2)
    assert "in time" in doubts(slab(1, LUMP, "1 min", HELD, epsilon=0, alpha_c="1000 W/m2K"))


def test_a_mesh_too_coarse_for_a_short_fire_says_so_until_it_is_refined():
    exact = 1020 - 1000 * erfcx(1000 * math.sqrt(1e-6 * 2) / 2)
    coarse, fine = (slab(50, PLAIN, "2 s", HELD, epsilon=0, alpha_c="1000 W/m2K", element=f"{n} mm") for n in (3, 0.2))
    assert abs(coarse["thermal.theta_probe"].m - exact) > 10
    assert "in the mesh" in doubts(coarse)
    assert fine["thermal.theta_probe"].m == pytest.approx(exact, abs=3)
    assert not doubts(fine)


def test_a_flux_heats_a_deep_solid_as_the_closed_form():
    # So low an emissivity leaves re-radiation out: 5 kW/m² is absorbed, and convection takes some back.
    result = slab(
        300, PLAIN, "30 min", bottom="heat_flux", incident_flux="1000 kW/m^2", epsilon=0.005, alpha_flux="25 W/m2K"
    )
    exact = 20 + 5000 / 25 * (1 - erfcx(25 * math.sqrt(1e-6 * 1800) / 2))
    assert result["thermal.theta_probe"].m == pytest.approx(exact, abs=0.5)


def test_a_plate_settles_where_it_gives_off_what_it_absorbs():
    exact = brentq(lambda t: 0.7 * 30e3 - 0.7 * 5.67e-8 * ((t + 273) ** 4 - 293**4) - 4 * (t - 20), 20, 1000)
    result = slab(2, "steel", "60 min", bottom="heat_flux", incident_flux="30 kW/m^2")
    assert result["thermal.theta_probe"].m == pytest.approx(exact, abs=0.1)
    boundaries = next(step for step in result.record.steps if step.picture).tables[1]
    assert boundaries.rows == [["steel", "an incident heat flux of 30 kW/m², in air at 20 °C", "10"]]


def test_a_pulse_between_two_ticks_of_the_clock_is_not_missed():
    pulse = [[f"{t} s", f"{q} kW/m^2"] for t, q in [(0, 0), (301, 0), (302, 1000), (303, 0), (600, 0)]]
    result = slab(1, LUMP, "10 min", bottom="heat_flux", incident_flux=pulse, epsilon=0.01, alpha_flux="0 W/m2K")
    assert result["thermal.theta_probe"].m == pytest.approx(20 + 0.01 * 1e6 / 2000, abs=0.3)


def test_a_flux_that_is_missing_or_ends_too_soon_is_refused():
    with pytest.raises(fireclause.InputError, match="thermal.incident_flux"):
        slab(2, "steel", "10 min", bottom="heat_flux")
    with pytest.raises(fireclause.InputError, match="thermal.incident_flux"):
        slab(2, "steel", "10 min", bottom="heat_flux", incident_flux=[["0 min", "9 kW/m^2"], ["5 min", "9 kW/m^2"]])


def test_what_no_face_meets_is_not_evaluated():
    cooling = slab(1, LUMP, "200 s", bottom="air", theta_0="1000 degC", theta_air="0 degC", alpha_air="10 W/m2K")
    assert cooling["thermal.theta_probe"].m == pytest.approx(1000 / math.e, abs=3)
    heated = slab(1, LUMP, "1 min", HELD, theta_0="1000 degC")
    for result, unused in ((cooling, {"fire.theta_g", "thermal.d_coating"}), (heated, {"thermal.theta_air"})):
        assert not (unused | {"thermal.alpha_cavity", "thermal.alpha_flux"}) & {s.name for s in result.record.steps}


def test_the_french_annex_brings_its_conductivity():
    def at_depth(**settings):
        return slab(100, "concrete", "30 min", HELD, probe=["5 mm", "30 mm"], **settings)["thermal.theta_probe"].m

    assert at_depth(conductivity_limit="french") == at_depth(annex="FR") < at_depth()


def test_a_field_is_reused_only_for_the_very_same_problem(monkeypatch):
    from fireclause.engine.conduction import recent

    def heat(**changes):
        given = {"embedded_beam.embedment": "embedded", "section.name": "HEA 100", "steel.grade": "S275"}
        given |= {"embedded_beam.cover": "31 mm", "fire.curve": "standard", "fire.duration": "4 min"}
        given |= {name.replace("__", "."): value for name, value in changes.items()}
        return float(fireclause.run({"format": 1, "given": given, "find": [name]})[name])

    name, solve, solved = "embedded_beam.capacity_ratio", recent.solve, []
    monkeypatch.setattr(recent, "solve", lambda problem: solved.append(problem) or solve(problem))
    assert (heat(), len(solved)) == (heat(steel__grade="S275", loads__category="B"), 1)
    for change in ({"thermal__epsilon": 0.9}, {"fire__curve": "hydrocarbon"}, {"embedded_beam__cover": "32 mm"}):
        before = len(solved)
        heat(**change)
        assert len(solved) == before + 1, change
