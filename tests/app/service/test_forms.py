import re
from pathlib import Path

import pytest
from answered import expect_answered, wait_until
from playwright.sync_api import expect

PAINT = Path(__file__).parents[3] / "examples/portal_frame/paint.csv"
SHOWN = """() => [document.querySelector("#inputs").innerText,
  ...[...document.querySelectorAll("#form input")].filter((box) => box.offsetParent).map((box) => box.placeholder)]"""
AWAIT_VIEW = "() => { window.shown = new Promise((done) => document.addEventListener('view-shown', () => done())); }"
NO_PAUSE = """() => { const after = setTimeout;
  window.setTimeout = (act, ms, ...rest) => after(act, ms < 200 ? 20 : ms, ...rest); }"""


@pytest.fixture(autouse=True)
def without_the_pause_for_typing(page):
    """These tests wait for the answer to each entry, so no further key is to come."""
    page.evaluate(NO_PAUSE)


def field(page, name):
    return page.locator(f'[id="given-{name}"]')


def shown_after(page, act):
    """The names of the visible fields, once the page has answered."""
    page.evaluate(AWAIT_VIEW)
    act()
    page.evaluate("() => window.shown")
    return page.locator("#form [data-field]:visible").evaluate_all("(rows) => rows.map((row) => row.dataset.field)")


def enter(page, name, value):
    box = field(page, name)
    is_choice = box.evaluate("(box) => box.matches('select')")
    return shown_after(page, lambda: box.select_option(value) if is_choice else box.fill(value))


def begin(page, start):
    card = page.locator(f'[data-start="{start}"]')
    expect(card).to_be_visible()
    wait_until(page, "document.body.dataset.state !== 'pending'")
    return shown_after(page, card.click)


def test_no_form_shows_a_name(page):
    expect(page.locator("[data-start]").first).to_be_visible()
    for start in page.locator("[data-start]").evaluate_all("(cards) => cards.map((card) => card.dataset.start)"):
        assert begin(page, start)
        assert re.findall(r"\S*_\S*|\b[a-z]{2,}\.[A-Za-z]\w*", " ".join(page.evaluate(SHOWN))) == [], start
        page.click("#new")


def test_a_form_says_from_the_start_all_that_it_takes(page):
    begin(page, "column member.d_p_required")
    marked = page.locator("#form .missing:visible").evaluate_all("(rows) => rows.map((row) => row.dataset.field)")
    member, loads = ["section.name", "steel.grade", "member.L"], ["loads.G_k", "loads.Q_k", "loads.category"]
    assert marked == [*member, *loads, "fire.curve", "fire.duration", "protection.kind"]
    expect(page.locator("#verdict")).to_contain_text("9 more inputs")


def test_the_fourth_side_is_asked_and_an_ambiguous_load_is_refused(page):
    begin(page, "beam member.utilisation")
    typed = {"section.name": "IPE 400", "steel.grade": "S235", "member.L": "6", "beam.restraint": "restrained"}
    typed |= {"loads.g_k": "9", "loads.q_k": "9", "loads.category": "B", "fire.curve": "standard"}
    for name, value in (typed | {"fire.duration": "5", "heating.sides": "3"}).items():
        shown = enter(page, name, value)
    assert "beam.slab" in shown
    expect(page.locator("#verdict")).to_contain_text("1 more input is needed")
    page.reload()
    page.evaluate(NO_PAUSE)
    expect_answered(page.locator("#problems")).to_contain_text("What covers the fourth side")
    enter(page, "beam.slab", "other")
    expect(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")

    enter(page, "member.kind", "column")
    expect(page.locator("#message")).to_contain_text("Put aside")
    for name in ("loads.g_k", "loads.q_k"):
        enter(page, name, "")
    enter(page, "loads.Q_k", "0")
    enter(page, "loads.G_k", "1.200")
    expect(page.locator('[data-field="loads.G_k"] .problem')).to_contain_text("Write '1200 kN' or '1.2 kN'")
    expect(page.locator("#verdict strong")).to_have_text("No result")
    enter(page, "loads.G_k", "1200")
    expect(page.locator('[data-value="loads.N_fi_Ed"]')).to_contain_text("1200 kN")
    enter(page, "member.kind", "beam")
    expect(field(page, "beam.slab")).to_have_value("other")


def test_the_fields_keep_their_order_while_a_beam_is_filled_in(page):
    first = begin(page, "beam member.utilisation")
    assert page.locator("#form .group").evaluate_all("(all) => all.map((one) => one.dataset.group)") == [
        "member",
        "loads",
        "fire",
        "protection",
    ]
    assert {"heating.sides", "beam.restraint", "loads.g_k"} <= set(first)
    assert enter(page, "section.name", "IPE 300") == first
    expect(page.locator("#drawing")).to_contain_text("b = 150")
    typed = {
        "beam.restraint": "restrained",
        "fire.curve": "standard",
        "member.L": "6",
        "loads.g_k": "9",
        "heating.sides": "4",
        "steel.grade": "S235",
    }
    for name, value in (typed | {"loads.q_k": "9", "loads.category": "B", "fire.duration": "R30"}).items():
        assert enter(page, name, value) == first, name
    expect(page.locator("#verdict")).to_have_attribute("data-verdict", "fail")

    assert enter(page, "protection.kind", "box")[: len(first)] == first
    enter(page, "protection.thicknesses", "12,5; 15")
    enter(page, "protection.material", "gypsum_board")
    way = page.get_by_label("Properties from")
    assert "protection.material" not in shown_after(page, lambda: way.select_option("a loading table"))
    page.set_input_files('[data-field="protection.table"] [type=file]', PAINT)
    expect(field(page, "protection.table")).to_have_value("paint.csv")
    given = page.evaluate("async () => (await import('./static/state.js')).state.case.given")
    assert (given["protection.table"], given["protection.thicknesses"]) == ("paint.csv", ["12,5 mm", "15 mm"])
    assert "protection.material" not in given
    way.select_option("a generic material")
    expect(field(page, "protection.material")).to_have_value("gypsum_board")
