"""Tables that lack some of a member's forces. Each member is an IPE 300 of 6 m under 20 kN/m, wrongly exported."""

import pytest

import fireclause

GIVEN = {"steel.grade": "S235", "forces.situation": "fire", "beam.restraint": "unrestrained", "member.L": "6 m"}
GIVEN |= {"section.name": "IPE 400"}
HEAD = ["Mark", "Case", "Step", "Station [m]", "forces.V_z [kN]", "forces.M_y [kNm]"]
ALONG = (0, 1.5, 3, 4.5, 6)


def span(mark, case="FIRE1", stations=ALONG, step=""):
    return [(mark, case, step, x, 60 - 20 * x, 60 * x - 10 * x**2) for x in stations]


def members(head, rows, **table):
    case = {"format": 1, "given": GIVEN, "find": ["member.theta_fail"], "table": {"member": "Mark", **table}}
    columns = {heading: [str(row[at]) for row in rows] for at, heading in enumerate(head)}
    return {member.mark: member for member in fireclause.batch(case, columns).schedule.members}


@pytest.fixture(scope="module")
def exported():
    rows = [row for number in range(12) for case in ("FIRE1", "FIRE2") for row in span(f"whole {number}", case)]
    rows += span("one combination")
    rows += [row for case in ("DEAD", "LIVE", "MODAL") for row in span("load cases", case)]
    rows += span("part", "A", (0, 0.5, 1)) + span("single", "A", (1,))
    rows += span("elements", "A") + span("elements", "A")
    rows += span("greatest", "A", step="Max")
    rows += [(*row[:5], "" if row[3] == 3 else row[5]) for row in span("blank", "A")]
    rows += [("signs", "A", "", 0, 0, 50), ("signs", "A", "", 6, 0, -50)]
    rows += [("straight", "A", "", 0, -16.67, 50), ("straight", "A", "", 6, -16.67, -50)]
    return members(HEAD, rows)


@pytest.mark.parametrize(
    ("mark", "verdict", "cause"),
    [
        ("whole 0", "none", ""),
        ("one combination", "outside_scope", "lacks a combination"),
        ("load cases", "outside_scope", "single load cases"),
        ("part", "outside_scope", "only a part of its length"),
        ("single", "outside_scope", "only a part of its length"),
        ("elements", "outside_scope", "start again"),
        ("greatest", "outside_scope", "both Max and Min"),
        ("blank", "refused", "forces.M_y is empty"),
    ],
)
def test_a_gap_is_named(exported, mark, verdict, cause):
    assert (exported[mark].verdict, cause in exported[mark].message) == (verdict, True)


def test_double_curvature_counts_only_with_its_shear_force(exported):
    given = GIVEN | {"forces.M_y": "50 kNm", "forces.V_z": "0 kN"}
    uniform = fireclause.run({"format": 1, "given": given, "find": ["member.theta_fail"]})["member.theta_fail"]
    assert exported["signs"].critical_temperature == pytest.approx(uniform.magnitude)
    assert exported["straight"].critical_temperature > uniform.magnitude + 50


def test_picking_load_cases_does_not_add_them_up():
    found = members(HEAD, span("two", "DEAD") + span("two", "LIVE") + span("other", "G"), only={"Case": "*"})
    assert [member.verdict for member in found.values()] == ["outside_scope", "none"]


def test_ends_with_no_stations_must_show_a_straight_diagram():
    rows = [("loaded", "i", 100, 12), ("loaded", "j", -9, 0), ("straight", "i", 10, -30), ("straight", "j", 10, 30)]
    found = members(["Mark", "End", *HEAD[4:]], rows)
    assert "a load between its rows" in found["loaded"].message
    assert found["straight"].verdict == "none"


def test_spelling_does_not_part_a_member_or_a_combination():
    rows = span("Träger 1", "FI1", ALONG[:2]) + span("TRA\u0308GER\xa01", "fi1", ALONG[2:])
    (member,) = members(HEAD, rows).values()
    assert (member.verdict, member.governing_row) == ("none", "FI1, lines 1–5")


def test_a_second_sheet_of_members_is_not_passed_over(tmp_path):
    from openpyxl import Workbook

    book = Workbook()
    for name in ("Ground floor", "Roof"):
        sheet = book.create_sheet(name)
        for row in (HEAD, *span(name)):
            sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    case = {"format": 1, "given": GIVEN, "find": ["member.theta_fail"], "table": {"member": "Mark"}}
    with pytest.raises(fireclause.InputError, match="'Roof' has the same headings"):
        fireclause.batch(case, tmp_path / "t.xlsx")


def test_only_an_end_zone_may_lack_stations():
    rows = span("cut", stations=ALONG[:-1]) + span("late", stations=ALONG[1:])
    rows += span("zones", stations=(0.2, 1.5, 3, 4.5, 5.8)) + span("whole")
    rows += [("strut", "FIRE1", "", x, 0, 0) for x in ALONG[:-1]]
    found = members(HEAD, rows + span("step", stations=range(6)))
    assert [mark for mark, one in found.items() if "part of its length" in one.message] == ["cut", "late", "step"]
    assert len(found["zones"].notes) == len(found["whole"].notes) + 1


def test_load_cases_are_known_behind_their_numbers():
    names = ["1 (DL1)", "LC2 - Live", "1 (PERM1)", "BG2", "Dead (G)", "1 LOAD CASE 1"]
    found = members(HEAD, [row for name in names for row in span(name, name)])
    assert [name for name in names if "single load cases" in found[name].message] == names


def test_a_long_number_in_a_name_is_read_at_once():
    assert members(HEAD, span("A", "L" + "1" * 80 + " fire"))["A"].verdict == "none"


def test_forces_for_fire_are_not_reduced_again():
    names = {"fire": ["FIRE1"], "service": ["SLS 2", "Fi-1"], "both": ["FIRE1", "ULS1"], "limit": ["ULS fire"]}
    names |= {"cold": ["1.35G+1.5Q+1.5 Services"], "snow": ["Schnee als Leiteinwirkung"]}
    rows = [row for mark, cases in names.items() for case in cases for row in span(mark, case)]
    reduced = [{"where": {"Mark": "*"}, "given": {"forces.situation": "ambient", "loads.eta_fi": "0.65"}}]
    found = members(HEAD, rows, groups=reduced)
    assert [mark for mark, member in found.items() if "is ambient" in member.message] == ["fire", "service", "limit"]


@pytest.mark.parametrize(("shears", "moments"), [((60, 60), (60, -60)), ((60, 60), (90, -90)), ((75, 45), (90, 0))])
def test_the_forces_on_fixed_ends_are_no_diagram(shears, moments):
    """A line load or a point load between fixed ends, and a line load on a propped cantilever."""
    rows = [("A", "FIRE1", "", *row) for row in zip((0, 6), shears, moments, strict=True)]
    assert "only the forces on the ends" in members(HEAD, rows)["A"].message


def test_a_row_of_a_plain_batch_is_not_reduced_again():
    given = GIVEN | {"forces.situation": "ambient", "loads.eta_fi": "0.65", "heating.theta_a_max": "400 degC"}
    columns = {"Case": ["FIRE", "ULS"], "forces.V_z [kN]": ["20", "20"], "forces.M_y [kNm]": ["30", "30"]}
    batch = fireclause.batch({"format": 1, "given": given, "find": ["member.utilisation"]}, columns)
    assert [*batch.verdicts, batch.row(0).verdict] == ["outside_scope", "pass", "outside_scope"]


def test_a_lone_row_at_a_support_is_not_the_member():
    assert "only the forces on the ends" in members(HEAD, span("A", stations=(0,)))["A"].message


def test_a_point_load_at_a_station_gives_no_larger_moment():
    rows = [("A", "FIRE1", "", x, 50 if x <= 1 else -10, min(50 * x, 60 - 10 * x)) for x in range(7)]
    assert members(HEAD, rows)["A"].verdict == "none"
