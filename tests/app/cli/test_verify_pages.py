"""Whatever changes what a reader sees is reported, and an honest copy is not accused."""

import io
import json
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    TextStringObject,
)
from typer.testing import CliRunner

import fireclause
from fireclause._api.verify import verify_content
from fireclause.cli.commands import app
from fireclause.engine.version import VERSION
from fireclause.reports.formats import document_of, printed, render

HALF_AN_HOUR = {"fire.curve": "standard", "fire.duration": "R30"}
RULE = """
group: own
document: A test
clauses:
  load: {title: Load, input: Any load., symbol: E, unit: kN}
  use: {title: Use, ref: "2", source: s, status: R, symbol: u, unit: "", formula: load / (100 kN), check: use <= 1}
"""
MARGIN = [5, 400, 40, 430]


@pytest.fixture(scope="module")
def record():
    case = {"format": 1, "clauses": ["own"], "files": {"own/own.yaml": RULE}, "given": {"own.load": "123.4 kN"}}
    return fireclause.run(case | {"find": ["own.use"]}).record


@pytest.fixture(scope="module")
def pdf(record):
    return render(record, ".pdf")


@pytest.fixture(scope="module")
def over_verdict(pdf):
    places = {}
    PdfReader(io.BytesIO(pdf)).pages[0].extract_text(
        visitor_text=lambda text, cm, *_: places.setdefault(text.strip(), cm)
    )
    x, y = places["FAIL"][4:]
    return [x - 2, y - 3, x + 45, y + 12]


@pytest.fixture(scope="module")
def html():
    case = {"format": 1, "given": HALF_AN_HOUR, "find": ["fire.theta_g", "fire.theta_g_end"]}
    return render(fireclause.run(case).record, ".html").decode()


def pdf_object(value):
    if isinstance(value, dict) and not isinstance(value, DictionaryObject):
        return DictionaryObject({NameObject(f"/{key}"): pdf_object(item) for key, item in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(pdf_object, value))
    if isinstance(value, str):
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    return FloatObject(value) if isinstance(value, int | float) else value


def stream(writer, data):
    made = DecodedStreamObject()
    made.set_data(data)
    return writer._add_object(made)


def saved(pdf, change=lambda writer: None, incremental=False):
    source = PdfReader(io.BytesIO(pdf))
    writer = PdfWriter(source, incremental=True) if incremental else PdfWriter(clone_from=source)
    change(writer)
    writer.write(out := io.BytesIO())
    return verify_content(out.getvalue(), "report.pdf")


def annotate(writer, **entries):
    writer.add_annotation(0, pdf_object({"Type": "/Annot", **entries}))


def redraw(writer, change):
    page = writer.pages[0]
    page[NameObject("/Contents")] = stream(writer, change(page.get_contents().get_data()))


def said(result):
    return " ".join([*(item.message for item in result.discrepancies), *result.not_checked, *result.remarks])


@pytest.mark.parametrize("kind", ["FreeText", "Square", "Stamp", "Highlight", "Link", "Text", "Widget", "Unheard"])
def test_an_annotation_that_hides_the_verdict_is_found(pdf, over_verdict, kind):
    def cover(writer):
        look = {"N": stream(writer, b"1 g 0 0 50 20 re f")}
        annotate(writer, Subtype=f"/{kind}", FT="/Sig", Rect=over_verdict, Border=[0, 0, 0], AP=look)

    result = saved(pdf, cover, incremental=kind == "Stamp")
    assert (result.consistent, result.outcome, result.page) == (False, "inconsistent", "differs")
    assert "lies over 'FAIL" in said(result)


def other_font(writer):
    fonts = writer.pages[0]["/Resources"]["/Font"]
    fonts[NameObject("/f0")] = pdf_object({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Symbol"})


def white_box_by_other_software(writer):
    writer.add_metadata({"/Creator": "Typst 9.0"})
    redraw(writer, lambda drawn: drawn + b"\n1 g 60 720 50 20 re f")


CHANGES = {
    "drawing or an image added": lambda w: redraw(w, lambda drawn: drawn + b"\n1 g 60 720 50 20 re f"),
    "image added": lambda w: redraw(w, lambda drawn: drawn + b"\nBI /W 1 /H 1 /BPC 8 /CS /G ID \xff EI\n"),
    "added on sheet 1": white_box_by_other_software,
    "colour": lambda w: redraw(w, lambda drawn: re.sub(rb"0\.078\d*", b"1", drawn)),
    "sheet 1": other_font,
    "but its record prints": lambda w: w.add_blank_page(),
    "crop box": lambda w: w.pages[0].update(pdf_object({"CropBox": [0, 0, 595, 700]})),
    "rotation": lambda w: w.pages[0].rotate(180),
    "setting /AA": lambda w: w.pages[0].update(pdf_object({"AA": {"O": {"S": "/Named", "N": "/LastPage"}}})),
    "layers": lambda w: w.root_object.update(pdf_object({"OCProperties": {"OCGs": []}})),
    "script": lambda w: w.root_object["/Names"].update(pdf_object({"JavaScript": {"Names": []}})),
    "form field": lambda w: annotate(w, Subtype="/Widget", FT="/Tx", Rect=MARGIN, V="PASS"),
    "far more": lambda w: redraw(w, lambda drawn: drawn + b" q Q" * 2**21),
}


@pytest.mark.parametrize("words", CHANGES)
def test_any_other_change_to_a_pdf_is_found(pdf, words):
    result = saved(pdf, CHANGES[words])
    assert result.outcome == "inconsistent" and words in said(result)


def test_a_pdf_that_shows_another_verdict_is_found_whatever_software_it_names(record):
    document = document_of(record)
    forged = printed(replace(document, verdict=replace(document.verdict, word="PASS")), record, ".pdf")
    assert re.search("reads '[^']*PASS[^']*' for '[^']*FAIL", said(verify_content(forged, "report.pdf")))
    assert saved(forged, lambda w: w.add_metadata({"/Creator": "Typst 9.0"})).outcome == "inconsistent"


def signed(writer):
    field = writer.add_annotation(0, pdf_object({"Subtype": "/Widget", "FT": "/Sig", "Rect": [0, 0, 0, 0]}))
    writer.root_object.update(pdf_object({"AcroForm": {"Fields": [field.indirect_reference], "SigFlags": 3}}))


def moved_record(writer):
    (content,) = writer.attachments["record.json"]
    del writer.root_object["/Names"]
    writer.add_attachment("a.json", b'{"format": 1, "given": {}}')
    writer.add_attachment("z.txt", content)


HARMLESS = {
    "saved again": lambda w: redraw(w, lambda drawn: b"q\n" + drawn.replace(b"\n", b"\r\n") + b"\nQ"),
    "digital signature": signed,
    "'a.json'": moved_record,
    "'plan.dwg'": lambda w: w.add_attachment("plan.dwg", b"\0\xff"),
}


@pytest.mark.parametrize("words", HARMLESS)
def test_a_pdf_that_looks_the_same_is_consistent(pdf, words):
    result = saved(pdf, HARMLESS[words], incremental=words == "digital signature")
    assert (result.consistent, result.page) == (True, "same") and words in said(result)


def test_two_records_that_differ_are_a_finding(pdf, record):
    other = record.model_copy(update={"verdict": "pass"}).as_json().encode()
    assert "a.json holds a different record" in said(saved(pdf, lambda w: w.add_attachment("a.json", other)))
    assert saved(pdf, lambda w: w.add_attachment("a.json", record.as_json().encode())).consistent


@pytest.mark.parametrize("kind", ["Text", "Highlight", "Ink", "FreeText"])
def test_a_checkers_comment_is_named_and_is_no_accusation(pdf, over_verdict, kind):
    place = MARGIN if kind == "FreeText" else over_verdict
    result = saved(pdf, lambda w: annotate(w, Subtype=f"/{kind}", Rect=place, T="AB", Contents="Add a board"))
    assert (result.consistent, result.outcome, result.discrepancies) == (False, "partly_checked", [])
    assert "by 'AB' that says 'Add a board'" in said(result) and "additions" in result.headline


def test_a_pdf_of_other_software_or_a_damaged_one_is_neither_accused_nor_passed(pdf):
    def moved(writer):
        writer.add_metadata({"/Creator": "Typst 9.0"})
        redraw(writer, lambda drawn: drawn.replace(b"0.4 w", b"0.5 w"))

    for result, words in ((saved(pdf, moved), "Typst 9.0"), (verify_content(pdf + b"\n1 0 obj", "x"), "damaged")):
        assert (result.outcome, result.page) == ("partly_checked", "not_compared") and words in said(result)


def test_a_pdf_whose_sheets_were_all_written_anew_is_neither_accused_nor_passed(pdf):
    def respelled(writer):
        for page in writer.pages:
            drawn = page.get_contents().get_data().replace(b" cm", b" cm 0 J ").replace(b" Tf", b" Tf 0 Tc ")
            drawn = re.sub(rb"\b0 Tr\b| 4 M\b", b" ", drawn)
            page[NameObject("/Contents")] = stream(writer, drawn)

    result = saved(pdf, respelled)
    assert result.outcome == "partly_checked" and "written every sheet anew" in said(result)


def other_curve(html):
    return re.sub(r'(<path d="M[\d. ]+L[\d.]+ )[\d.]+((?:L[\d. ]+){20})', r"\g<1>5\2", html, count=1)


EDITS = {
    "plot 1": other_curve,
    "in its styles": lambda html: html.replace("</style>", ".verdict { display: none }</style>"),
    "<script>": lambda html: html.replace("</body>", "<script>1</script></body>"),
    "hidden": lambda html: html.replace("<section>", "<section hidden>", 1),
    "<!--": lambda html: html.replace("<footer>", "<!--><b>PASS</b><!-- --><footer>"),
    "default-src": lambda html: re.sub("<meta http-equiv.*", "", html),
    "does not draw": lambda html: html.replace("matplotlib ", "matplotlib 9").replace("</svg>", "<image/></svg>"),
    "second, different": lambda html: html + '<script id="fireclause-record" type="application/json">{}</script>',
}


@pytest.mark.parametrize("words", EDITS)
def test_any_change_to_an_html_page_is_found(html, words):
    result = verify_content(EDITS[words](html).encode(), "report.html")
    assert result.outcome == "inconsistent" and words in said(result)


def test_an_html_page_that_was_mailed_or_saved_by_a_browser_is_consistent(html):
    written_out = re.sub(r"<(path|use|rect)([^<>]*) />", r"<\1\2></\1>", html).replace("°", "&deg;")
    by_browser = written_out.replace("<html", "<!-- saved from url=(0014)about:internet -->\n<html")
    for text in (html.replace("\n", "\r\n"), "\ufeff" + by_browser.replace("</p>\n", "</p>\n\n  ")):
        assert verify_content(text.encode(), "report.html").consistent


def test_a_plot_of_another_matplotlib_is_said_not_to_be_compared(html):
    result = verify_content(other_curve(html).replace("matplotlib ", "matplotlib 9").encode(), "report.html")
    assert (result.outcome, result.page) == ("partly_checked", "not_compared") and "plot 1" in said(result)


@pytest.mark.parametrize("ending", [".html", ".pdf"])
def test_headline_exit_code_and_json_say_that_a_page_of_another_version_was_not_compared(record, ending, tmp_path):
    path = tmp_path / f"report{ending}"
    path.write_bytes(render(record.model_copy(update={"version": "0.1.9"}), ending))
    text, data = (CliRunner().invoke(app, ["verify", str(path), *flags]) for flags in ([], ["--json"]))
    assert text.exit_code == data.exit_code == 3
    assert text.stdout.startswith("ONLY PARTLY CHECKED: the page was NOT compared") and "Consistent" not in text.stdout
    expected = {"consistent": False, "page": "not_compared", "made_with": "0.1.9", "checked_with": VERSION}
    assert expected.items() <= json.loads(data.stdout).items()


def test_a_json_record_of_another_version_keeps_its_exit_code_unless_a_check_differs(record):
    older = record.model_copy(update={"version": "0.1.0"}, deep=True)
    result = verify_content(render(older, ".json"), "record.json")
    assert (result.consistent, result.page) == (True, "none") and "wording" in result.headline
    older.checks[0].passed = True
    assert "is recorded as met" in said(verify_content(render(older, ".json"), "record.json"))


def test_a_key_or_a_step_that_stands_twice_is_found(record):
    text = record.as_json().replace('"verdict":', '"verdict": "pass", "verdict":', 1)
    assert "states 'verdict' twice" in said(verify_content(text.encode(), "record.json"))
    steps = [record.steps[0].model_copy(update={"value": 1.0}), *record.steps]
    assert "stand twice" in said(verify_content(render(record.model_copy(update={"steps": steps}), ".json"), "x"))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"PK\3\4", "Word files, workbooks"),
        (b"# Column\n", "Markdown"),
        (b"a,b\n1,2\n", "CSV"),
        (b"\x89PNG", "pictures"),
    ],
)
def test_a_format_without_a_record_is_refused_with_the_remedy(content, words):
    with pytest.raises(fireclause.InputError, match=rf"(?s){words}.*\.pdf, \.html or \.json"):
        verify_content(content, "report")
