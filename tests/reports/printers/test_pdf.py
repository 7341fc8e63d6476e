"""The PDF, read back with pypdf."""

import codecs
import io
import re
import struct
import warnings
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest
import typst
from pypdf import PdfReader
from support import ROOT

import fireclause
from fireclause.cli.shared import deliver
from fireclause.engine.browsing.reference import describe
from fireclause.engine.resolving.case_library import open_library
from fireclause.reports.document import (
    Curve,
    Drawing,
    Equation,
    Maths,
    MissingFontWarning,
    Nested,
    Paragraph,
    Plot,
    Row,
    Section,
    StepBlock,
    Table,
    Words,
)
from fireclause.reports.formats import document_of, render
from fireclause.reports.outlines.context import symbol
from fireclause.reports.outlines.derivation import grid_table
from fireclause.reports.printers import lettering
from fireclause.reports.printers import pdf as printer
from fireclause.reports.printers.pdf import pdf_bytes
from fireclause.schema.record import Math

MM = 72 / 25.4
LEFT, RULE, RIGHT, BOTTOM = 18 * MM, 160 * MM, 202 * MM, 11 * MM
PARTS = 8  # The whole library in one PDF would take Typst 2 GB.
FOOTER = ("Calculated with fireclause", "The record is attached")
STRING = rb"\((?:\\.|[^\\()]++|\((?:\\.|[^\\()])*\))*\)|<[0-9A-F]*>"
# The look ahead lets the search pass quickly over what starts no operation.
OPERATION = re.compile(
    rb"(?=[-\d.qQ/\[(<])(?:(?<!\S)(?:(?P<stack>[qQ])(?=\s)|(?P<matrix>(?:[-\d.]++ ){6})(?P<of>cm|Tm)"
    rb"|0 0 m\s+0 (?P<down>[\d.]+) l\s+S)|(?P<font>/f\d+) (?P<size>[\d.]+) Tf"
    rb"|(?P<shown>\[(?:%s|[-\d. ]++)*\]|%s) ?T[jJ])" % (STRING, STRING),
    re.DOTALL,
)


def read(content):
    return PdfReader(io.BytesIO(content))


def printed(record, *blocks):
    return read(pdf_bytes(replace(document_of(record), body=[Section("Body", blocks)]), record))


def squeezed(text):
    return re.sub(r"\s", "", text)


def glyph_widths(font):
    widths, entries = {}, iter(font["/DescendantFonts"][0].get_object().get("/W", []))
    for first in entries:
        following = next(entries)
        if isinstance(following, list):
            widths.update(enumerate(following, first))
        else:
            widths.update(dict.fromkeys(range(first, following + 1), next(entries)))
    return widths


def glyph_texts(font):
    table = font["/ToUnicode"].get_data().decode().partition("endcodespacerange")[2]
    pairs = re.findall(r"<(\w{4})> <(\w+)>", table)
    return {int(code, 16): bytes.fromhex(text).decode("utf-16-be") for code, text in pairs}


def glyphs(string):
    if string.startswith(b"<"):
        codes = bytes.fromhex(string[1:-1].decode())
    else:
        escaped = (part.replace(rb"\(", b"(").replace(rb"\)", b")") for part in string[1:-1].split(rb"\\"))
        codes = codecs.escape_decode(rb"\\".join(escaped))[0]
    return struct.unpack(f">{len(codes) // 2}H", codes)


def reader_of(font):
    widths, texts = glyph_widths(font), glyph_texts(font)

    @cache
    def advance_text_and_boxes(shown):
        pieces = re.findall(rb"(%s)|(-?[\d.]+)" % STRING, shown, re.DOTALL)
        codes = [code for string, _ in pieces if string for code in glyphs(string)]
        advance = sum(widths.get(code, 0) for code in codes) - sum(float(kern) for _, kern in pieces if kern)
        return advance, "".join(texts.get(code, "") for code in codes), codes.count(0)

    return advance_text_and_boxes


class Run(NamedTuple):
    """Glyphs that are set together. Lengths are in points from the lower left corner."""

    left: float
    right: float
    baseline: float
    text: str
    boxes: int
    ruled: bool = False
    """At its level, the margin is ruled off."""


def runs_of(page, fonts):
    """pypdf's own reading of a page would take most of the time of these tests."""
    found, rules, saved, outer = [], [], [], (1, 0, 0, 1, 0, 0)
    named = {name.encode(): font for name, font in page["/Resources"]["/Font"].items()}
    for stack, matrix, of, down, name, points, shown in OPERATION.findall(page["/Contents"].get_data()):
        if stack == b"q":
            saved.append(outer)
        elif stack:
            outer = saved.pop()
        elif matrix:
            a, b, c, d, e, f = map(float, matrix.split())
            p, q, r, s, t, u = outer
            placed = (a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, e * p + f * r + t, e * q + f * s + u)
            if of == b"cm":
                outer = placed
        elif down:
            rules += [(outer[5] - float(down), outer[5])] * (abs(outer[4] - RULE) < 0.1)
        elif name:
            font, size = named[name], float(points)
            if font.idnum not in fonts:
                fonts[font.idnum] = reader_of(font.get_object())
        else:
            advance, text, boxes = fonts[font.idnum](shown)
            found.append((placed[4], placed[4] + advance / 1000 * size * placed[0], placed[5], text, boxes))
    return [Run(*run, any(low < run[2] < high for low, high in rules)) for run in found]


def all_runs(pdf):
    fonts = {}
    return [runs_of(page, fonts) for page in pdf.pages]


def texts_of(pages):
    return [squeezed("".join(run.text for run in runs)) for runs in pages]


def assert_within_frame(pdf):
    """Gives the text of each sheet."""
    pages = all_runs(pdf)
    for number, runs in enumerate(pages, 1):
        assert min(run.left for run in runs) >= LEFT - 0.1, number
        assert max(run.right for run in runs) <= RIGHT + 0.1, number
        assert sum(run.baseline < BOTTOM for run in runs) == len(FOOTER), number
        assert not [run for run in runs if run.ruled and run.left < RULE < run.right], number
    return texts_of(pages)


def step(*blocks, title="Step"):
    return StepBlock(title, "a.step", "EN 1993-1-2, 4.2", "a.step", list(blocks))


def total(count, first=0):
    return Math(op="add", args=[Math(op="number", text=str(7000 + first + at)) for at in range(count)])


def test_an_example_has_its_header_on_every_sheet_and_verifies(tmp_path):
    record = fireclause.run(ROOT / "examples" / "column.yaml").record
    path = tmp_path / "column.pdf"
    path.write_bytes(render(record, ".pdf"))
    pdf = PdfReader(path)
    for number, page in enumerate(pdf.pages, 1):
        text = squeezed(page.extract_text())
        wanted = ["Job", "Project", "Client", "Made by", "Checked by", "Revision", "Date", record.case.project.job]
        assert all(squeezed(part) in text for part in [*wanted, f"Sheet {number} of {len(pdf.pages)}"])
    assert_within_frame(pdf)
    assert pdf.metadata.title == record.case.title
    chapters = [item for item in pdf.outline if not isinstance(item, list)]
    sheets = {item.title: pdf.get_destination_page_number(item) + 1 for item in chapters}
    document = document_of(record)
    assert {sheets[section.heading] for section in document.summary if section.title} == {1}
    assert sheets[document.body[-1].heading] > 1
    assert pdf.attachments["record.json"] == [record.as_json().encode()]
    assert fireclause.verify(path).consistent


def test_the_same_record_gives_the_same_bytes(record):
    content = render(record, ".pdf")
    assert content == render(record, ".pdf")
    assert read(content).metadata.creation_date is None


@pytest.mark.parametrize("text", ['#panic("x") *b* $x$ <l> @r \\ ] // `c`', '"); #read("sheet.typ") <b>&amp;'])
def test_markup_stays_text(with_text_everywhere, text):
    pdf = read(render(with_text_everywhere(text), ".pdf"))
    assert pdf.metadata.title == f"Column C3{text}"
    assert all(squeezed(f"Column C3{text}") in squeezed(page.extract_text()) for page in pdf.pages)


@pytest.mark.filterwarnings("ignore::fireclause.reports.document.MissingFontWarning")
@pytest.mark.parametrize("text", ["柱 🔥 عمود \x00\u202e e\u0301\u200d", "W" * 300, " long words" * 80], ids=len)
def test_odd_and_long_text_keeps_to_the_frame(with_text_everywhere, text):
    assert_within_frame(read(render(with_text_everywhere(text), ".pdf")))


def test_a_field_cut_in_the_header_is_given_in_full(record):
    client = "The " + "very " * 30 + "long name"
    pdf = read(pdf_bytes(replace(document_of(record), project=[("Client", client)]), record))
    assert squeezed(client) in squeezed(pdf.pages[0].extract_text())


def test_long_formulas_break_and_lose_nothing(record):
    root = Math(op="function", text="sqrt", args=[Math(op="divide", args=[total(40), total(40, 40)])])
    power = Math(op="power", args=[Math(op="number", text="2"), total(40, 80)])
    pdf = printed(record, step(Equation(symbol("x"), [Maths(root), Maths(power), Maths(total(1200, 120))])))
    text = "".join(assert_within_frame(pdf))
    assert all(str(7000 + at) in text for at in range(1320))


def test_a_wide_table_continues_in_bands_and_repeats_its_header(record):
    header = [["Quantity"], *([f"Annex{column:02}"] for column in range(13))]
    rows = [Row([[f"Row{row:02}"], *([f"value{row:02}x{column:02}"] for column in range(13))]) for row in range(70)]
    pdf = printed(record, Table(header, rows))
    seen = set()
    for text in assert_within_frame(pdf):
        for row, column in re.findall(r"value(\d\d)x(\d\d)", text):
            assert f"Row{row}" in text and f"Annex{column}" in text
            seen.add((row, column))
    assert len(seen) == 70 * 13


def test_nested_steps_break_across_sheets_with_each_title_above_its_first_line(record):
    inner = [step(*[Paragraph([f"line{at}."])] * (1 + at * 7 % 23), title=f"title{at}.") for at in range(40)]
    pdf = printed(record, step(Nested("Inside", [step(Nested("Deeper", inner))])))
    pages = assert_within_frame(pdf)
    assert len(pages) > 5
    assert all(any(f"title{at}." in page and f"line{at}." in page for page in pages) for at in range(40))


def test_a_symbol_links_to_its_step_only_if_that_is_printed(record):
    def links(anchor):
        maths = Maths(Math(op="name", text="x", name="x"), anchors={"x": anchor})
        pdf = printed(record, step(Paragraph([maths, Words("x", target=anchor)])))
        return len(pdf.pages[-1].get("/Annots", []))

    assert (links("a.step"), links("absent")) == (2, 0)


def supporting(chapter, title, count):
    cells = [[title], ["sym"], ["12 mm"], ["EN 1993-1-2"]]
    return Table([], [Row([[f"{chapter}.{at + 2}"], *cells]) for at in range(count)], style="values")


@pytest.fixture
def chapters(record):
    first = replace(step(Paragraph(["Worked."]), title="Main"), number="1.1")
    body = [
        Section("Member", [first, supporting(1, "Short", 90)], "1"),
        Section("Actions", [supporting(2, "A title that is rather longer than the other", 1)], "2"),
    ]
    return read(pdf_bytes(replace(document_of(record), body=body, contents=True), record))


def test_contents_and_bookmarks_give_the_sheet_of_each_chapter(chapters):
    texts = assert_within_frame(chapters)
    assert "1Member" in texts[1] and "2Actions" in texts[2]
    assert re.search(r"Contents\D*1Member\.+22Actions\.+3", texts[0])
    *_, member, (main,), actions = chapters.outline
    marks = [(mark.title, chapters.get_destination_page_number(mark) + 1) for mark in (member, main, actions)]
    assert marks == [("1 Member", 2), ("1.1 Main", 2), ("2 Actions", 3)]


def test_tables_of_steps_share_their_columns_and_cite_in_the_margin(chapters):
    runs = [run for page in all_runs(chapters)[1:] for run in page]

    def starts(*texts):
        return {round(run.left, 1) for run in runs if run.text.startswith(texts)}

    assert len(starts("Short", "A title", "Main")) == len(starts("sym")) == len(starts("12 mm")) == 1
    assert all(run.left > RULE and run.ruled for run in runs if run.text.startswith("EN 1993-1-2"))
    assert starts("EN 1993-1-2")


def test_a_drawing_stays_vector_and_keeps_to_the_frame(record):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="40"><text x="820" y="20">317 mm</text></svg>'
    pdf = printed(record, Drawing(svg, "A plate"))
    assert "317mm" in "".join(assert_within_frame(pdf))
    assert not [image for page in pdf.pages for image in page.images]


@pytest.fixture
def without_fonts(monkeypatch):
    def uninstall():
        own = typst.Fonts(include_system_fonts=False)
        for module in (lettering, printer):
            monkeypatch.setattr(module, "fonts", lambda _: own)

    return uninstall


def test_an_ordinary_report_takes_no_font_of_the_machine(record, without_fonts):
    content = render(record, ".pdf")
    assert not printer.needs_machine_fonts(document_of(record))
    without_fonts()
    assert render(record, ".pdf") == content


@pytest.mark.parametrize("name", ["钢柱", "เสาเหล็ก", "عمود", "स्तंभ"], ids=ascii)
def test_a_name_in_any_script_prints_or_the_first_sheet_says_that_it_does_not(record, name):
    with warnings.catch_warnings(record=True, action="always") as caught:
        pages = all_runs(printed(record, Paragraph([name, symbol(f"x_{{{name}}}")])))
    has_boxes = any(run.boxes for runs in pages for run in runs)
    assert has_boxes == ("donotprint" in texts_of(pages)[0]) == bool(caught)


def test_a_missing_character_in_a_plot_is_named(record, without_fonts):
    without_fonts()
    with pytest.warns(MissingFontWarning, match=r"\(U\+67F1\)"):
        pdf = printed(record, Plot("θ", [Curve("柱 é", [0, 1], [0, 1])]))
    assert "U+67F1" in texts_of(all_runs(pdf))[0]


def test_a_report_made_with_other_fonts_verifies_unless_a_number_differs(tmp_path, without_fonts, capsys):
    case, path = tmp_path / "case.yaml", tmp_path / "case.pdf"
    case.write_text("format: 1\ntitle: 钢柱 เสาเหล็ก\ngiven: {section.name: HE 300 B}\nfind: [section.A]\n", "utf-8")
    result = fireclause.run(case)
    deliver(result, False, path, False, False)
    without_fonts()
    assert fireclause.verify(path).discrepancies == []

    capsys.readouterr()
    deliver(result, False, path, False, False)
    assert capsys.readouterr().err.startswith(f"Warning: {path}: Some characters do not print")

    document = document_of(result.record)
    with pytest.warns(MissingFontWarning):
        path.write_bytes(pdf_bytes(replace(document, colophon="Resistance 4007 kN"), result.record))
    assert fireclause.verify(path).discrepancies


def clause_step(page):
    blocks = [grid_table(page.table)] if page.table else []
    for line in [*page.rule, *page.limits]:
        if line.condition:
            blocks.append(Paragraph([f"{line.label} ", Maths(line.condition)]))
        if line.expression:
            blocks.append(Equation(symbol(page.symbol), [Maths(line.expression)]))
    return StepBlock(page.title, page.name, page.ref, page.name, blocks or [Paragraph([symbol(page.symbol)])])


@pytest.mark.parametrize("part", range(PARTS))
def test_every_clause_of_the_library_renders_within_the_frame(record, part):
    library = open_library()
    names = np.array_split(library.names(), PARTS)[part].tolist()
    pdf = printed(record, *(clause_step(describe(library.clause(name))) for name in names))
    text = "".join(assert_within_frame(pdf))
    assert [name for name in names if name not in text] == []
