"""What the page asks the service for, without a browser."""

import io
import json

import httpx
import pytest
from openpyxl import Workbook

import fireclause
from fireclause.service import jobs, page_extras, page_files, page_protection


def case(name, **changes):
    opened = json.loads(page_files.opened(jobs.example(name).encode(), name))["case"]
    opened["given"] |= {key.replace("__", "."): value for key, value in changes.items()}
    return opened


def protection(content):
    return json.loads(page_protection.protection(json.dumps(content).encode()))


@pytest.mark.parametrize(
    ("needed", "is_exact", "entered"), [(14.01, False, 15), (15.0, False, 15), (0.81, False, 0.9), (1.09, True, 1.09)]
)
def test_a_thickness_is_rounded_up(needed, is_exact, entered):
    assert page_protection.rounded_up(needed, is_exact) == entered


def test_the_thickness_found_is_the_least_whole_one_that_passes():
    found = protection(case("column"))
    thinner = float(found["given"]["protection.d_p"].split()[0]) - 1
    record = jobs.answer("run", json.dumps(case("column", protection__d_p=f"{thinner} mm")).encode())
    assert (found["verdict"], json.loads(record)["verdict"]) == ("pass", "fail")


def test_a_member_that_needs_no_protection_is_entered_as_bare():
    found = protection(case("column", fire__duration="5 min"))
    assert (found["given"]["protection.kind"], found["verdict"]) == ("none", "pass")
    assert "protection.d_p" not in found["given"]


def test_an_overloaded_member_gets_a_reason_and_no_figure():
    overloaded = case("column", loads__G_k="9000 kN")
    found = protection(overloaded)
    assert "given" not in found
    assert "already fails at 20 °C" in json.dumps(found["problems"], ensure_ascii=False)
    assert json.loads(page_extras.extra(json.dumps(overloaded).encode(), "member.theta_fail"))["shown"] == "not found"


def test_a_table_is_attached_from_any_encoding_and_from_a_workbook():
    book, stored = Workbook(), io.BytesIO()
    book.active.append(["t [min]", "θ [°C]"])
    book.save(stored)
    for content in ("t [min]\tθ [°C]\n".encode("utf-16"), stored.getvalue()):
        assert json.loads(page_files.attached(content, "curve"))["text"] == "t [min]\tθ [°C]\n"


def test_the_report_of_a_building_is_sent_on(tmp_path):
    (tmp_path / "forces.csv").write_text("Mark,Profile,Length [m],N [kN]\nT1,HE 200 B,4,300\n")
    given = {"steel.grade": "S235", "fire.curve": "standard", "fire.duration": "15 min", "forces.situation": "fire"}
    building = fireclause.batch(
        {
            "format": 1,
            "given": given,
            "find": ["member.utilisation"],
            "table": {
                "member": "Mark",
                "columns": {"Profile": "section.name", "Length [m]": "member.L", "N [kN]": "forces.N"},
            },
        },
        tmp_path / "forces.csv",
    )
    building.save(tmp_path / "building.html")
    page = (tmp_path / "building.html").read_bytes()
    whole, changed = (json.loads(page_files.opened(one, "b")) for one in (page, page.replace(b"<h1", b"PASS<h1", 1)))
    assert (whole["is_building"], "case" in whole) == (True, False)
    assert (whole["verification"]["consistent"], changed["verification"]["consistent"]) == (True, False)


@pytest.mark.parametrize("origin", ["https://example.invalid", "null", "http://127.0.0.1:1"])
def test_a_post_from_a_foreign_origin_is_refused(address, origin):
    answer = httpx.post(f"{address}/v1/run", json={}, headers={"Origin": origin}, trust_env=False)
    (problem,) = answer.json()["problems"]
    assert answer.status_code == 403
    assert "another site" in problem["cause"]
    assert "no Origin" in problem["remedy"]


def test_a_post_from_the_own_origin_or_from_none_passes(address):
    for headers in ({}, {"Origin": address}):
        answer = httpx.post(f"{address}/v1/inputs", json={"format": 1}, headers=headers, trust_env=False)
        assert answer.status_code == 200


@pytest.mark.parametrize(
    ("written", "remedy"),
    [
        ({"loads.G_k": "1.234 kN"}, "Write '1234 kN' or '1.2340 kN'."),
        ({"loads.permanent_forces": ["1.200 kN"]}, "Write '1200 kN' or '1.2 kN'."),
    ],
)
def test_no_protection_is_found_for_an_ambiguous_load(written, remedy):
    assert protection(case("column", **written))["problems"][0]["remedy"] == remedy
