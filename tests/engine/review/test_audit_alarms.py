"""Alarms that must not be raised, beside their neighbours that must."""

import json

import hand_sheets
import pytest
import yaml
from auditing import BOARDED_TIE, findings
from hand_sheets import Sheet
from support import ROOT

import fireclause
from fireclause.engine.resolving.case_library import open_library
from fireclause.engine.review.audit.rounding import SafeSide

SHEETS = ["beam", "beam_column", "column", "tie", "composite_beam", "protected_column"]


def written(sheet, slips=None, **options):
    line = Sheet(slips)
    return getattr(hand_sheets, sheet)(line, **options), line.claimed


def having(status, found):
    return [name for name, finding in found.items() if finding.status == status]


@pytest.mark.parametrize("sheet", SHEETS)
def test_a_right_sheet_agrees_throughout(sheet):
    given, claimed = written(sheet)
    found = findings(given, claimed | {"verdict": "pass"})
    assert set(having("agrees", found)) == {*claimed, "verdict"}


@pytest.mark.parametrize("sheet", SHEETS)
def test_a_slip_in_any_line_is_the_only_error(sheet, monkeypatch):
    monkeypatch.setattr("fireclause.engine.review.audit.auditor.likely_causes", lambda *_: [])
    for name in written(sheet)[1]:
        for factor in (0.92, 1.15):
            assert having("error", findings(*written(sheet, {name: factor}))) == [name], factor


def test_a_slip_past_an_axis_that_was_never_claimed_is_only_inherited():
    found = findings(*written("column", {"column.phi_z_theta": 0.88}))
    assert found["column.N_b_fi_t_Rd"].status == "inherited"
    assert "only χ_z,fi (column.chi_z_fi), which governs" in found["column.N_b_fi_t_Rd"].remark


def test_a_slip_past_a_mode_that_was_never_claimed_is_only_inherited():
    found = findings(*written("beam", {"ltb.M_b_fi_t_Rd": 10}))
    assert (having("error", found), having("inherited", found)) == (["ltb.M_b_fi_t_Rd"], ["beam.utilisation"])


def test_an_axis_that_is_claimed_must_be_weighed():
    given, claimed = written("column", {"column.phi_z_theta": 0.88})
    found = findings(given, claimed | {"column.chi_y_fi": "0.871"})
    assert having("error", found) == ["column.phi_z_theta", "column.N_b_fi_t_Rd"]


def test_following_the_axis_that_does_not_govern_is_an_error_that_says_so():
    found = findings(*written("column", axis="y"))
    assert having("error", found) == ["column.N_b_fi_t_Rd"]
    assert found["column.N_b_fi_t_Rd"].causes[0] == (
        "It follows χ_y,fi (column.chi_y_fi), which does not govern; χ_z,fi (column.chi_z_fi) does."
    )


def test_a_slip_in_the_axis_that_does_not_govern_is_not_passed_on():
    given, _ = written("column")
    claimed = {"column.chi_y_fi": "0.95", "column.chi_z_fi": "0.8", "column.chi_fi": "0.800"}
    assert [finding.status for finding in findings(given, claimed).values()] == ["error", "agrees", "agrees"]


def test_a_bound_is_no_alternative():
    # A slip makes μ_LT negative, and the sheet forgets that k_LT is at most 1.
    given, _ = written("beam_column")
    claimed = {"beam_column.mu_LT": "-0.500", "beam_column.N_b_z_fi_t_Rd": "550 kN", "beam_column.k_LT": "1.27"}
    assert findings(given, claimed)["beam_column.k_LT"].status == "error"


def test_a_wrong_verdict_is_inherited_along_the_axis_that_governs():
    given, claimed = written("column", {"column.phi_z_theta": 0.88})
    del claimed["column.N_b_fi_t_Rd"], claimed["column.utilisation"]
    found = findings(given, claimed | {"verdict": "pass"}, {"loads.N_fi_Ed": "1080 kN"}, find=["column.utilisation"])
    assert (found["verdict"].exact, found["verdict"].status) == ("fail", "inherited")


@pytest.mark.parametrize(
    ("name", "figure", "status", "words"),
    [
        ("d_p_required", "15 mm", "agrees", "safe rounding"),
        ("d_p_required", "2 cm", "agrees", "safe rounding"),
        ("d_p_required", "14 mm", "agrees", "unsafe side"),
        ("d_p_required", "13.5 mm", "error", "unsafe side"),
        ("d_p_required", "16.3 mm", "error", "not the next round figure"),
        ("d_p_required", "150 mm", "error", "not the next round figure"),
        # (4.22) gives 641 °C for μ_0 = 313 / (25.3 × 35.5).
        ("theta_a_cr", "600 °C", "agrees", "safe rounding"),
        ("theta_a_cr", "650 °C", "error", "unsafe side"),
        ("theta_a_cr", "400 °C", "error", "not the next round figure"),
        # 14.1 mm last for 60 min, so 15 mm last a few minutes more.
        ("t_fi", "R60", "agrees", "safe rounding"),
        ("t_fi", "70 min", "error", "unsafe side"),
    ],
)
def test_a_required_quantity_may_be_rounded_to_its_safe_side(name, figure, status, words):
    (finding,) = findings(BOARDED_TIE, {f"tie.{name}": figure}, {"protection.d_p": "15 mm"}).values()
    assert (finding.status, finding.safely_rounded) == (status, words == "safe rounding")
    assert words in finding.remark


def test_a_thickness_beyond_what_the_product_allows_is_no_safe_rounding():
    (finding,) = findings(BOARDED_TIE, {"tie.d_p_required": "20 mm"}, {"protection.d_p_max": "18 mm"}).values()
    assert finding.status == "error" and "d_p_max" in finding.remark


def test_a_search_must_still_hold_at_the_rounded_value(write):
    clauses = """
        d: {title: Depth, input: Any., unit: mm}
        d_least:
          title: Least depth
          ref: "1"
          unit: mm
          rounding: {safe: up, steps: [5, 10]}
          solve: {vary: d, from: 1 mm, to: 25 mm, until: 13.2 mm <= d <= 17 mm}
    """
    path = write("rules/own.yaml", "document: Own\ngroup: own\nclauses:" + clauses)
    found = [findings({}, {"own.d_least": d}, clauses=[str(path.parent)])["own.d_least"] for d in ("15 mm", "20 mm")]
    assert [finding.status for finding in found] == ["agrees", "error"]
    assert "no longer holds" in found[1].remark


@pytest.mark.parametrize(("ratio", "status"), [("0.967", "agrees"), ("0.990", "error")])
def test_later_claims_follow_from_the_rounded_value(ratio, status):
    claimed = {"tie.theta_fail": "600 °C", "tie.utilisation_temperature": ratio}
    found = findings(BOARDED_TIE, claimed, {"heating.theta_a_max": "580 degC"})
    assert [finding.status for finding in found.values()] == ["agrees", status]


@pytest.mark.parametrize(("ratio", "status"), [("0.967", "agrees"), ("0.990", "error")])
def test_the_formula_for_the_critical_temperature_may_stand_for_the_search(ratio, status):
    claimed = {"tie.theta_a_cr": "600 °C", "tie.utilisation_temperature": ratio}
    found = findings(BOARDED_TIE, claimed, {"heating.theta_a_max": "580 degC"})
    assert [finding.status for finding in found.values()] == ["agrees", status]


def test_a_slip_past_a_perimeter_beam_that_was_never_claimed_is_only_inherited():
    case = yaml.safe_load((ROOT / "examples/floor_zones/four_sides.yaml").read_text("utf-8"))
    sides = [f"side_{side}.utilisation_heated" for side in "abcd"]
    results = fireclause.run(case | {"find": sides}).record.results
    claimed = {max(sides, key=lambda side: results[side].value): "0.100", "perimeter.utilisation_protected": "0.100"}
    assert [finding.status for finding in findings(case["given"], claimed).values()] == ["error", "inherited"]


def test_a_thickness_beyond_a_loading_table_is_no_safe_rounding(write):
    table = "period [min],section factor [1/m],500 °C [mm],700 °C [mm]\n60,100,2.0,1.5\n60,300,{},2.2\n"
    given = {"section.name": "HEA 120", "steel.grade": "S355", "tie.theta_fail": "700 degC", "heating.sides": 4}
    given |= {"fire": BOARDED_TIE["fire"], "heating.section_factor": "300 1/m", "protection.kind": "contour"}
    paths = [write(f"{thickest}.csv", table.format(thickest)) for thickest in (2.6, 2.4)]
    found = [findings(given | {"protection.table": str(path)}, {"tie.d_p_required": "2.5 mm"}) for path in paths]
    assert [one["tie.d_p_required"].status for one in found] == ["agrees", "error"]


def test_a_failure_through_a_safe_rounding_is_no_error():
    claimed = {"tie.theta_fail": "600 °C", "tie.utilisation_temperature": "1.02", "verdict": "fail"}
    found = findings(BOARDED_TIE, claimed, {"heating.theta_a_max": "612 degC"})
    assert not having("error", found) and "only through a safe rounding" in found["verdict"].remark


def test_every_rounding_in_the_library_can_be_read():
    library, ways = open_library(), {}
    for clause in (library.clause(name) for name in library.names() if name.endswith(("_required", "_fail", "t_fi"))):
        if clause.spec.rounding:
            ways[clause.name] = (side := SafeSide(clause)).way
            assert all(condition.compiled for condition, _ in side.limits)
    assert (ways["side_d.d_p_required"], ways["stainless.theta_fail"], ways["member.t_fi"]) == ("up", "down", "down")
    assert all((way == "up") == name.endswith("_required") for name, way in ways.items())


@pytest.mark.parametrize(
    ("reading", "status", "shown"),
    [
        ("550 °C", "error", ""),
        ("550 °C ± 15 K", "agrees", "15 K"),
        ("550 +- 15 degC", "agrees", "15 K"),
        ("550 °C +/- 3 %", "agrees", "3 %"),
        ("1022 degF ± 27 degF", "agrees", "15 K"),
        ("550 °C ± 5 K", "error", "5 K"),
    ],
)
def test_a_claim_may_have_a_tolerance_of_its_own(reading, status, shown):
    given, _ = written("protected_column")
    (finding,) = findings(given, {"heating.theta_a_max": reading}).values()
    assert (finding.status, finding.tolerance) == (status, shown)


def test_a_loose_reading_loosens_nothing_after_it():
    # 0.640 belongs to 545 °C, which is within the tolerance, but is neither what was read nor what is right.
    given, claimed = written("protected_column", {"steel.k_y_theta": 0.640 / 0.625})
    assert having("error", findings(given, claimed)) == ["steel.k_y_theta"]


def test_a_pass_that_rests_on_a_loose_reading_is_an_error():
    given, _ = written("protected_column")
    claimed = {"heating.theta_a_max": "528 °C ± 15 K", "verdict": "pass"}
    found = findings(given, claimed, {"loads.N_fi_Ed": "970 kN"}, find=["column.utilisation"])
    assert having("error", found) == ["verdict"] and "within its tolerance" in found["verdict"].remark


@pytest.mark.parametrize(
    ("name", "figure", "words"),
    [
        ("heating.theta_a_max", "550 °C ± 15", "has no unit"),
        ("heating.theta_a_max", "550 ± 15 K", "in °C or in K"),
        ("heating.theta_a_max", "550 °C ± 15 mm", "wrong kind of unit"),
        ("heating.theta_a_max", "550 °C ±", "in the tolerance"),
        ("heating.theta_a_max", "550 °C ± -5 K", "from nothing to half"),
        ("heating.theta_a_max", "550 °C ± 80 %", "from nothing to half"),
        ("heating.theta_a_max", {"value": "550 °C", "tolerance": "5 K"}, "follows its value"),
        ("steel.k_y_theta", "65 % ± 2 %", "ambiguous"),
        ("section.class_compression", "1 ± 1", "takes no tolerance"),
    ],
)
def test_a_tolerance_that_cannot_be_read_is_refused(name, figure, words):
    with pytest.raises(fireclause.InputError, match=words):
        findings(written("protected_column")[0], {name: figure})


def test_the_report_shows_each_tolerance_and_verifies(tmp_path):
    result = fireclause.audit(ROOT / "examples/audits/nomogram_tie.yaml", tolerance="1 %")
    text = " ".join(str(result).split())
    assert not result.errors and all(words in text for words in ("± 15 K", "± 1 %", "A safe rounding"))
    (path := tmp_path / "audit.json").write_text(result.to_json(), "utf-8")
    assert fireclause.verify(path).consistent
    assert [finding.get("tolerance") for finding in json.loads(result.to_json())["findings"]].count("15 K") == 1
