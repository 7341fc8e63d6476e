"""The page in a real browser, against a service on the loopback address."""

import io
import json
import re
from pathlib import Path

import httpx
import pytest
import yaml
from answered import expect_answered, wait_until
from playwright.sync_api import expect
from pypdf import PdfReader

from fireclause import examples

PAINT = Path(examples.__file__).parent / "portal_frame" / "paint.csv"
SCI_CHECK = "stainless.utilisation_ambient"
MARKUP = '<img src=x onerror="console.error(1)"><b id="injected">R 90</b>'


def field(page, name):
    return page.locator(f'[id="given-{name}"]')


def expect_state(page, state):
    wait_until(page, f"document.body.dataset.state === '{state}'")


def open_example(page, name):
    page.click("#examples")
    page.click(f'[data-example="{name}"]')
    expect_state(page, "current")


def open_case(page, **case):
    content = yaml.safe_dump({"format": 1, **case}).encode()
    page.set_input_files("#file", {"name": "case.yaml", "mimeType": "text/yaml", "buffer": content})


def downloaded(page, kind):
    with page.expect_download() as download:
        page.click(f"[data-download={kind}]")
    return download.value.path().read_bytes()


def report(page, choice):
    page.click("#downloads")
    with page.expect_download() as download:
        page.click(f'[data-report="{choice}"]')
    page.keyboard.press("Escape")
    return download.value.path().read_bytes()


def open_file(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def enter(page, values):
    for name, text in values.items():
        control = field(page, name)
        is_choice = control.evaluate("node => node.matches('select')")
        control.select_option(text) if is_choice else control.fill(text)


def card(page, title):
    return page.locator("#cards .card").filter(has=page.get_by_text(title, exact=True)).locator("b")


def number_in(locator):
    return float(locator.inner_text().split()[0])


def test_a_floor_beam_from_nothing_to_its_boards_and_a_pdf(page):
    page.click('[data-start="beam member.utilisation"]')
    enter(page, {"section.name": "IPE 300", "steel.grade": "S235", "member.L": "6", "beam.support": "simple"})
    enter(page, {"beam.restraint": "restrained", "loads.g_k": "9.4", "loads.q_k": "9", "loads.category": "B"})
    enter(page, {"fire.curve": "standard", "fire.duration": "90", "heating.sides": "4"})
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")
    # M = (9.4 + 0.3 · 9) · 6² / 8 = 54.45 kNm on 628.4 cm³ · 235 MPa needs k_y = 0.3687: between 0.47 and 0.23.
    expect_answered(card(page, "Critical temperature")).to_contain_text("°C")
    assert number_in(card(page, "Critical temperature")) == pytest.approx(600 + 100 * 0.1013 / 0.24, abs=0.5)
    page.click("#protect")
    expect_answered(page.locator("#protected")).to_contain_text("the bare member fails. Choose the kind of protection")

    enter(page, {"protection.kind": "box"})
    page.get_by_label("Properties from").select_option("own values")
    page.click("#protect")
    expect_answered(page.locator("#protected")).to_contain_text("Still needed")
    enter(page, {"protection.lambda_p": "0.2", "protection.rho_p": "800", "protection.c_p": "1700"})
    enter(page, {"protection.thicknesses": "6; 30"})
    expect_answered(page.locator("#verdict")).to_contain_text("Only the thickness is missing")
    page.click("#protect")
    expect_answered(page.locator("#protected")).to_contain_text("The member meets the checks")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")
    expect(field(page, "protection.d_p")).to_have_value("30")
    expect_answered(page.locator("#sheet section").first).to_contain_text("NOT CHECKED")
    assert not re.findall(r"\b[a-z_]{3,}\.[A-Za-z]\w*", page.inner_text("main"))
    text = " ".join(PdfReader(io.BytesIO(downloaded(page, "pdf"))).pages[0].extract_text().split())
    assert "PASS" in text
    assert "30 mm" in text


def test_a_painted_column_from_a_loading_table(page):
    page.click('[data-start="column member.utilisation"]')
    enter(page, {"section.name": "HE 300 B", "steel.grade": "S235", "member.L": "3", "loads.category": "D"})
    enter(page, {"loads.G_k": "1200", "loads.Q_k": "600", "fire.curve": "standard", "fire.duration": "60"})
    enter(page, {"protection.kind": "contour"})
    page.get_by_label("Properties from").select_option("a loading table")
    page.set_input_files('[data-field="protection.table"] input[type=file]', PAINT)
    enter(page, {"protection.table_sections": "open", "protection.table_members": "columns"})
    enter(page, {"protection.table_sides": "4"})
    expect_answered(page.locator("#verdict")).to_contain_text("Only the thickness is missing")
    page.click("#protect")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")
    # 1.73 m²/m on 149.1 cm² is 116 1/m, so the row of 120. The column fails between 550 and 600 °C.
    row = next(line for line in PAINT.read_text().splitlines() if line.startswith("60,120,")).split(",")
    assert float(field(page, "protection.d_p").input_value()) == float(row[6])


def test_a_report_reopens_as_its_case_and_is_verified(page):
    open_example(page, "column")
    record, short_page = report(page, "calculation json"), report(page, "calculation html short")
    page.click("#new")
    open_file(page, "sheet.html", short_page)
    expect_answered(page.locator("#verified")).to_contain_text("sheet.html is consistent")
    expect(field(page, "protection.d_p")).to_have_value("30")

    edited = json.loads(record)
    edited["case"]["given"]["loads"] = edited["case"]["given"].get("loads", {}) | {"G_k": "9000 kN"}
    edited["case"]["given"].pop("loads.G_k", None)
    open_file(page, "edited.json", json.dumps(edited).encode())
    expect_answered(page.locator("#verified")).to_contain_text("edited.json is NOT consistent")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")

    files = page.evaluate_handle("{ const t = new DataTransfer(); t.items.add(new File(['a,b'], 'm.csv')); t }")
    page.dispatch_event("main", "drop", {"dataTransfer": files})
    expect_answered(page.locator("#dialog a")).to_have_attribute("href", "static/building.html")


def test_the_verdict_stays_in_view_in_a_narrow_window(page):
    page.set_viewport_size({"width": 800, "height": 600})
    open_example(page, "column")
    field(page, "protection.d_p").scroll_into_view_if_needed()
    assert page.evaluate("scrollY") > 200
    expect(page.locator("#verdict strong")).to_be_in_viewport(ratio=1)
    expect_answered(page.locator("#verdict strong")).to_have_text("PASS")


def test_a_fire_alone_draws_its_curve(page, client):
    given = client.get("/examples/compartment_fire").json()["given"]
    open_case(page, given=given, find=["parametric.theta_max"])
    expect_answered(page.locator("#curve svg")).to_be_visible()


def test_a_column_from_nothing_to_its_downloads(page):
    page.click('[data-start="column member.utilisation"]')
    expect_answered(page.locator("#verdict")).to_contain_text("Incomplete")
    for name, word in {"loads.category": "D", "steel.grade": "S235", "fire.curve": "standard"}.items():
        field(page, name).select_option(word)
    typed = {"section.name": "HE 300 B", "member.L": "3", "loads.G_k": "1200", "loads.Q_k": "0.6 MN"}
    for name, text in (typed | {"fire.duration": "30"}).items():
        field(page, name).fill(text)
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")
    # EN 1990, 6.4.3.3: 1200 + 0.6 · 600 kN.
    expect_answered(page.locator('[data-value="loads.N_fi_Ed"]')).to_contain_text("1560 kN")
    expect_answered(page.locator("#sheet figure svg").first).to_be_visible()

    page.fill("#title", MARKUP)
    page.click("#project summary")
    page.get_by_label("Made by").fill("AB")
    page.reload()
    expect_state(page, "current")
    expect(field(page, "member.L")).to_have_value("3")
    expect_answered(page.locator("#sheet h1")).to_have_text(MARKUP)
    expect(page.locator("#injected")).to_have_count(0)

    case = yaml.safe_load(downloaded(page, "case"))
    assert (case["title"], case["project"], case["given"]["member.L"]) == (MARKUP, {"made_by": "AB"}, "3 m")
    assert json.loads(report(page, "calculation json"))["verdict"] == "fail"
    assert report(page, "calculation docx short").startswith(b"PK")


def test_an_error_shows_at_its_field_and_withdraws_the_verdict(page):
    open_example(page, "column")
    length = field(page, "column.L")
    page.evaluate("document.querySelector('#sheet-tab').scrollTop = 900")
    length.fill("-3")
    expect_answered(page.locator('[data-field="column.L"] .problem')).to_contain_text("out of bounds")
    expect(length).to_be_focused()
    expect(field(page, "protection.d_p")).to_have_value("30")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "")
    expect(page.locator("[data-download=pdf]")).to_be_disabled()
    length.fill("3.5")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")
    assert page.evaluate("document.querySelector('#sheet-tab').scrollTop") == pytest.approx(900, abs=30)


def test_a_late_answer_does_not_replace_a_newer_one(page):
    open_example(page, "column")
    held = []
    page.route("**/page/view", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/page/view"):
        field(page, "loads.G_k").fill("100")
    expect(page.locator("#verdict")).to_have_text("Calculating…")
    field(page, "loads.G_k").fill("9000")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")
    with page.expect_event("requestfinished"):
        held[0].continue_()
    page.wait_for_timeout(200)
    assert page.get_attribute("#verdict", "data-verdict") == "fail"


def test_switching_annex_marks_what_changes(page):
    open_example(page, "column")
    page.select_option("#annex", "FR")
    # France takes ψ1 = 0.7 for ψ2 = 0.6: 1200 + 0.7 · 600 kN.
    load = page.locator('#values .changed[data-value="loads.N_fi_Ed"]')
    expect_answered(load).to_contain_text("1620 kN")
    expect(load).to_contain_text("was 1560 kN")
    expect_answered(page.locator('#sheet .changed[data-name="loads.N_fi_Ed"]')).to_be_visible()
    expect(page.locator('.changed[data-value="column.L"]')).to_have_count(0)
    page.select_option("#against", "DE")
    expect_answered(page.locator("#changes")).to_contain_text("annex DE")
    assert json.loads(report(page, "comparison json"))["labels"] == ["DE", "FR"]


def test_typing_claims_finds_the_error_in_the_sci_example(page, client):
    open_case(page, given=client.get("/examples/audits.sci_stainless_column").json()["given"], find=[SCI_CHECK])
    expect_state(page, "current")
    page.get_by_role("tab", name="Values and audit").click()
    minor = page.locator("#values .minor").first
    expect(minor).to_be_hidden()
    page.get_by_label("Show all values").check()
    expect(minor).to_be_visible()
    claims = [("N_b_y_Rd", "204.6", "agrees"), ("m_y_buckling", "0.297", "error")]
    for key, text, status in [*claims, ("utilisation_ambient", "0.485", "inherited")]:
        claim = page.locator(f'[data-value="stainless.{key}"] input')
        claim.fill(text)
        expect_answered(page.locator(f'[data-value="stainless.{key}"] .finding b')).to_have_text(status)
        expect(claim).to_be_focused()
    open_example(page, "audits.sci_stainless_column")
    expect_answered(page.locator("#audit")).to_contain_text(
        "The submitted verdict stands. Go to Major-axis moment term"
    )
    expect_answered(page.locator("#verdict strong")).to_have_text("ERROR FOUND")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")
    expect_answered(page.locator('[data-value="stainless.m_y_buckling"]')).to_contain_text("Possible cause: ")


def test_a_value_leads_to_its_clause_and_can_be_overridden(page):
    open_example(page, "column")
    page.click('#sheet [data-name="column.N_b_fi_t_Rd"] h3')
    inspector = page.locator("#inspector")
    expect_answered(inspector).to_contain_text("4.2.3.2")
    expect_answered(inspector.locator('[data-level="1"] [data-inspect="column.utilisation_buckling"]')).to_be_visible()
    inspector.get_by_text("Full graph").click()
    expect_answered(page.locator('#dialog .node[data-name="column.utilisation_buckling"]')).to_be_visible()
    page.keyboard.press("Escape")
    inspector.get_by_role("button", name="Override").click()
    field(page, "column.N_b_fi_t_Rd").fill("780")
    expect_answered(page.locator('#cards [data-inspect="member.utilisation"] b')).to_have_text("2.00")
    expect_answered(page.locator('[data-field="column.N_b_fi_t_Rd"] .tag')).to_have_text("override")
    page.click('[data-field="column.N_b_fi_t_Rd"] > .remove')
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")


def test_a_value_within_a_search_is_not_taken_for_the_outer_one(page):
    open_example(page, "tie")
    page.locator("#sheet .nested tr[data-name] td:last-child").first.click()
    expect_answered(page.locator("#inspector")).to_contain_text("The values are those within tie.")


def test_lists_and_curves_take_the_units_shown(page):
    given = {"fire": {"curve": "table", "duration": "10 min"}, "loads": {"Q_k": "0 kN", "category": "A"}}
    open_case(page, given=given, find=["fire.theta_g_end", "loads.N_fi_Ed"])
    field(page, "fire.points").fill("0\t20\n20; 820")
    page.click('[data-group="loads"] h2 button')
    field(page, "loads.permanent_forces").click()
    page.keyboard.type("125")
    expect_answered(page.locator('#cards [data-inspect="fire.theta_g_end"] b')).to_have_text("420 °C")
    expect_answered(page.locator('#cards [data-inspect="loads.N_fi_Ed"] b')).to_have_text("125 kN")


def test_a_scope_limit_is_accepted_with_a_reason(page):
    open_example(page, "compartment_fire")
    field(page, "compartment.H").fill("5")
    expect_answered(page.locator("#verdict")).to_have_attribute("data-verdict", "outside_scope")
    page.locator("#scope input").fill("Agreed with the authority")
    expect_answered(page.locator("#sheet")).to_contain_text("Agreed with the authority")
    expect_answered(page.locator("#verdict")).not_to_have_attribute("data-verdict", "outside_scope")


def test_the_library_holds_every_start_and_can_be_searched(page, client):
    expect_answered(page.locator("[data-start]").first).to_be_visible()
    starts = {name for node in page.locator("[data-start]").all() for name in node.get_attribute("data-start").split()}
    assert {name for name in starts if "." in name} <= {clause["name"] for clause in client.get("/clauses").json()}
    page.keyboard.press("/")
    page.keyboard.type("column 4.2.3.2")
    page.click('#clauses [data-inspect="column.N_b_fi_t_Rd"]')
    expect_answered(page.locator("#inspector .rule math").first).to_be_visible()


@pytest.mark.parametrize("route", ["view", "inspect?name=fire.points", "search", "protection", "extra?name=a"])
def test_the_routes_of_the_page_read_no_file(address, route):
    answer = httpx.post(f"{address}/page/{route}", json={"format": 1, "annex": "secret.yaml"}, trust_env=False)
    assert answer.status_code == 422
    assert "secret.yaml" in answer.text
    assert "Secret" not in answer.text


def test_the_form_reads_the_name_of_a_tube(address):
    case = {"format": 1, "given": {"section.name": "RRO 200x100x6,3"}, "find": ["section.A"]}
    answer = httpx.post(f"{address}/page/view", json=case, trust_env=False)
    assert answer.status_code == 200
    assert "RHS 200x100x6.3" in answer.text
