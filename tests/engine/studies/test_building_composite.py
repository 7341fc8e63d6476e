"""Composite beams in a schedule: one that fails cold, what a row shows, and the editions in the workbook."""

import openpyxl
import pytest

import fireclause

BEAM = {
    "member": {"kind": "composite_beam", "L": "6 m"},
    "section": {"name": "IPE 300"},
    "steel": {"grade": "S355"},
    "concrete": {"f_ck": "25 MPa"},
    "composite_beam": {"h_c": "160 mm", "b_eff": "1400 mm", "F_v": "3000 kN"},
    "fire": {"curve": "standard", "duration": "R60"},
    "protection": {"kind": "box", "lambda_p": "0.2 W/(m K)", "c_p": "1200 J/(kg K)", "rho_p": "800 kg/m^3"},
}
# By hand, the three plates resist 1842 kN × 0.2837 m = 522.5 kN m cold. B2 carries up to 900 kN m.
LOADS = {"Mark": ["B1", "B2", "B2"], "Case": ["1", "1", "2"], "loads.q_fi_Ed": ["30 kN/m", "30 kN/m", "200 kN/m"]}


def building(find, **given):
    case = {"format": 1, "given": BEAM, "table": {"member": "Mark", "combination": "Case"}, "find": [find]}
    return fireclause.batch(case, LOADS, given=given, workers=1)


@pytest.fixture(scope="module")
def sized():
    return building("member.d_p_required")


def test_a_composite_beam_that_fails_cold_fails_in_the_schedule_and_on_its_sheet(sized):
    assert list(sized.verdicts) == ["pass", "fail"]
    assert "fails at 20 °C" in sized.messages[1]
    assert sized.schedule.members[1].utilisation == pytest.approx(900 / 522.5, rel=0.001)
    assert sized.row("B2").verdict == "fail"


def test_a_box_under_a_slab_is_shown_with_three_sides(sized):
    for member in sized.schedule.members:
        assert (member.sides, member.section_factor) == (3, pytest.approx(750 / 5381 * 1000, rel=0.001))


def test_a_coated_beam_is_shown_with_its_lower_flange():
    given = {"protection.kind": "contour", "protection.d_p": "20 mm"}
    shown = building("member.utilisation", **given).schedule.members[0]
    alone = fireclause.run({"format": 1, "given": BEAM, "find": ["composite_beam.theta_1"]}, given=given)
    assert shown.section_factor == pytest.approx(2 * (150 + 10.7) / (150 * 10.7) * 1000)
    assert shown.steel_temperature == pytest.approx(alone["composite_beam.theta_1"].magnitude)


def test_the_workbook_names_the_editions(sized, tmp_path):
    sized.save(tmp_path / "schedule.xlsx")
    basis = {item: value for _, item, value in openpyxl.load_workbook(tmp_path / "schedule.xlsx")["Basis"].values}
    assert {"EN 1991-1-2:2002", "EN 1994-1-2:2005"} <= set(basis["Editions"].split("; "))
