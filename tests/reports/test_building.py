"""A building's schedule, report and comparison, from records written by hand."""

import csv
import io
import re
import zipfile

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from fireclause.reports.formats import document_of, render
from fireclause.reports.outlines.building_findings import building_verdict, causes, marks_text
from fireclause.reports.outlines.building_summary import building_summary
from fireclause.reports.printers.schedule_table import write_changes, write_schedule
from fireclause.reports.printers.text import document_text
from fireclause.schema.building import BuildingComparison, BuildingRecord, Member

HOSTILE = '=HYPERLINK("x") <b>#read("y")'


def saved(writer, subject, path):
    with path.open("wb") as file:
        writer(subject, file, path.suffix)


def member(mark, verdict="pass", **more):
    return {"mark": mark, "verdict": verdict, "section": "HE 300 B", "protection": "board", **more}


@pytest.fixture
def building(data):
    members = [
        member("007", utilisation=0.5, thickness=12.54, area=4.0, labels={"verdict": "old"}, notes=[1]),
        member("C2", "fail", utilisation=1.0002, critical_temperature=549.97, message="Buckling."),
        member(HOSTILE, "refused", message="It is concrete."),
        member("C4", "refused", message="It is concrete.", results={"member.theta_fail": 600.5}),
        member("#N/A", "left_out", message="Outdoors"),
    ]
    table = {"only": {"Case": "FIRE*"}, "groups": [{"where": {"Mark": "1..20"}, "given": {"member": {"L": "3 m"}}}]}
    note = {"number": 1, "kind": "mode_not_checked", "name": "c", "title": "Connections", "message": "Check them."}
    return BuildingRecord.model_validate(
        {
            "format": 1,
            "version": "0.1.0",
            "case": {"format": 1, "title": "Office", "given": {"steel": {"grade": "S355"}}, "table": table},
            "annex": data["annex"],
            "source": {"file": "f.csv", "sha256": "ab" * 32, "columns": {"FX": "-forces.N"}, "remarks": ["Skipped."]},
            "verdicts": {"pass": 1, "fail": 1, "refused": 2, "left_out": 1},
            "units": {"member.theta_fail": "degC", "member.t_fi": "min"},
            "titles": {"steel.grade": "Steel grade", "forces.N": "Axial force", "member.L": "Length"},
            "members": members,
            "totals": [{"protection": "board", "layer": 12.5, "members": 2, "area": 8.0, "volume": 0.1}],
            "notes": [note | {"members": 1}],
            "read": {"members": [], "rows": ""},
            "sheets": [{"title": "Columns", "marks": [m], "governing": m, "record": data} for m in ("007", "C2")],
        }
    )


@pytest.mark.parametrize(
    ("verdicts", "word", "beside"),
    [
        ({"pass": 3}, "PASS", "3 members: 3 pass"),
        ({"pass": 3, "left_out": 1}, "PASS", "1 left out"),
        ({"pass": 3, "none": 1}, "PARTLY CHECKED", "1 with no check"),
        ({"pass": 3, "refused": 1}, "NOT VERIFIED", "1 refused"),
        ({"pass": 3, "outside_scope": 1}, "NOT VERIFIED", "1 outside scope"),
        ({"fail": 1, "refused": 1}, "FAIL", "1 fail, 1 refused"),
        ({"left_out": 2}, "NO CHECK", "2 left out"),
    ],
)
def test_a_building_passes_only_if_its_members_do(verdicts, word, beside):
    verdict = building_verdict(verdicts, [])
    assert verdict.word == word
    assert beside in verdict.reason


def test_csv(building, tmp_path):
    saved(write_schedule, building, tmp_path / "s.csv")
    rows = list(csv.DictReader(io.StringIO((tmp_path / "s.csv").read_text("utf-8"))))
    assert list(rows[0]) == [
        *("mark", "verdict (label)", "section.name", "member.theta_fail [degC]", "member.utilisation", "protection"),
        *("protection.d_p [mm]", "area [m^2]", "member.t_fi [min]", "verdict", "message", "notes"),
    ]
    assert [row["mark"] for row in rows] == ["007", "C2", f"'{HOSTILE}", "C4", "#N/A", "Total", "Note 1"]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "refused", "refused", "left_out", "", ""]
    assert [row["member.theta_fail [degC]"] for row in rows[:4]] == ["", "", "", "600.5"]
    assert rows[5]["area [m^2]"] == "8"
    assert all(said in rows[5]["message"] for said in ("12.5 mm", "incomplete"))
    assert "Check them." in rows[6]["message"]


def test_workbook(building, tmp_path):
    saved(write_schedule, building.model_copy(update={"units": {}}), tmp_path / "s.xlsx")
    book = load_workbook(tmp_path / "s.xlsx")
    assert book.sheetnames == ["Schedule", "Totals", "Notes", "Basis"]
    sheet = book["Schedule"]
    columns = {column[0].value: column[1:] for column in sheet.columns}
    assert [(cell.value, cell.data_type) for cell in columns["Mark"]] == [(m.mark, "s") for m in building.members]
    shown = [columns["Thickness [mm]"][0], columns["Utilisation"][1], columns["Critical temperature [°C]"][1]]
    assert [(c.value, c.number_format) for c in shown] == [(12.54, "0.00"), (1.0002, "0.0000"), (549.97, "0.00")]
    assert [(c.value, c.fill.fill_type) for c in columns["Verdict"][:2]] == [("pass", None), ("FAIL", "solid")]
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet.page_setup.orientation) == ("B2", "$1:$1", "landscape")
    assert sheet.auto_filter.ref == sheet.dimensions


def test_the_report_says_its_basis_in_words_and_each_cause_once(building, record):
    text = document_text(document_of(building), 200)
    said = " ".join(text.split())
    for part in (
        "not checked: connections",
        "The totals are incomplete: 4 members",
        "Steel grade S355",
        "FX Axial force, with its sign turned",
        "Where Mark is 1 to 20 – length: 3 m",
        "Only rows where Case is FIRE*",
        "EN 1993-1-2:2005",
        f"It is concrete. 2 {HOSTILE}, C4",
    ):
        assert part in said
    own = document_text(document_of(record), 200)
    assert text.count(own[own.index("Checks and modes") : own.index("Calculated with")]) == 2


def test_html_links_stay_within_their_sheet(building):
    page = render(building, ".html").decode()
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids)
    last = page[page.index('id="calculation-2"') :]
    assert {link.partition(":")[0] for link in re.findall(r'<a [^>]*href="#([^"]+)"', last)} == {"calculation-2"}
    assert "<b>" not in page
    assert render(building, ".html").decode() == page


def test_pdf(building):
    many = [Member(**member(f"M{at}", labels={"Zone": "W" * 150} if at == 0 else {})) for at in range(70)]
    building = building.model_copy(update={"members": [*building.members, *many]})
    pdf = PdfReader(io.BytesIO(render(building, ".pdf", short=True)))
    texts = [" ".join(page.extract_text().split()) for page in pdf.pages]
    wide = [text for text, page in zip(texts, pdf.pages, strict=True) if page.mediabox.width > page.mediabox.height]
    assert len(wide) > 1
    assert all("Utilisation" in text for text in wide)
    assert all(f"{at} of {len(texts)}" in text for at, text in enumerate(texts, 1))
    starts = {mark.title: pdf.get_destination_page_number(mark) for mark in pdf.outline if not isinstance(mark, list)}
    start = starts["Calculation 2, C2"]
    assert "C2 governs 1 member" in texts[start]
    assert f"2 (sheet {start + 1})" in texts[starts["Index of calculations"]]
    assert BuildingRecord.model_validate_json(pdf.attachments["record.json"][0]).members == building.members


def test_word(building):
    pytest.importorskip("docx")
    content = render(building, ".docx", short=True)
    body = zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode()
    assert ["landscape" in size for size in re.findall("<w:pgSz[^>]*>", body)] == [False, True, False, False, False]
    names = re.findall(r'<w:bookmarkStart [^>]*w:name="(\w+)"', body)
    assert len(names) == len(set(names))
    assert set(re.findall(r'w:anchor="(\w+)"', body)) <= set(names)


def test_the_summary_fits_a_screen(building):
    many = [Member(**member(f"M{at}", "refused", message=f"Cause {'x' * at}.")) for at in range(30)]
    text = document_text(building_summary(building.model_copy(update={"members": [*building.members, *many]})))
    assert len(text.splitlines()) < 45
    assert "--row with a mark" in text


def test_long_lists_are_shortened_without_taking_in_other_marks():
    assert marks_text([f"C{at}" for at in range(1, 31) if at != 12] + ["B31"]) == "C1 to C11, C13 to C30, B31"
    failing = [Member(**member(f"C{at}", "fail", message=f"Utilisation 1.{at}.")) for at in range(9)]
    assert [len(marks) for _, _, marks in causes(failing)] == [9]


def test_worse_changes_come_first(building, tmp_path):
    sides = {
        "gone": [member("a"), None],
        "better": [member("b", "fail"), member("b")],
        "dropped": [member("c", "fail"), member("c", "left_out")],
        "thicker": [member("d", thickness=12.28), member("d", thickness=12.3)],
        "fails": [member("e"), member("e", "fail")],
    }
    comparison = BuildingComparison(
        format=1,
        version="0.1.0",
        labels=["EN", "UK"],
        verdicts=[building.verdicts] * 2,
        totals=[building.totals] * 2,
        unchanged=3,
        changes=[{"mark": mark, "sides": pair} for mark, pair in sides.items()],
        buildings=[building] * 2,
    )
    expected = [
        ("fails", "WORSE: no longer passes"),
        ("thicker", "WORSE: thicker"),
        ("dropped", "other verdict"),
        ("gone", "gone"),
        ("better", "now passes"),
    ]
    for ending in ("csv", "xlsx"):
        saved(write_changes, comparison, tmp_path / f"c.{ending}")
    assert [tuple(row[:2]) for row in csv.reader((tmp_path / "c.csv").read_text("utf-8").splitlines())][1:] == expected
    assert [row[:2] for row in load_workbook(tmp_path / "c.xlsx")["Changes"].values][1:] == expected
    text = document_text(document_of(comparison))
    assert "5 members changed, 2 for the worse" in text
    assert re.search(r"12\.28 mm .* 12\.30 mm", text)
    assert "WORSE" in PdfReader(io.BytesIO(render(comparison, ".pdf"))).pages[0].extract_text()


def said_in(document):
    return " ".join(document_text(document, 200).split())


def test_a_group_names_its_most_utilised_member_if_another_governs(building):
    members = [member("G3", utilisation=0.65, thickness=20), member("G2", utilisation=0.99, thickness=12)]
    sheets = [building.sheets[0].model_copy(update={"marks": ["G2", "G3"], "governing": "G3"})]
    changed = building.model_copy(update={"members": [Member(**m) for m in members], "sheets": sheets})
    said = said_in(document_of(changed))
    assert "G3 20.0 mm 0.65 pass G2 at 0.99 with 12.0 mm" in said
    assert "The most utilised is G2 at 0.99 with 12.0 mm." in said
    assert "most utilised" not in said_in(document_of(building)).lower()


def test_a_sheet_says_what_only_the_schedule_knows(building):
    note = building.notes[0].model_copy(update={"title": "Bracing force", "message": "Give it."})
    first, second = (said_in(a.document) for a in document_of(building.model_copy(update={"notes": [note]})).appendices)
    assert "Not checked. Bracing force: Give it." in first
    assert "Bracing force" not in second
    assert "C2. Buckling." in second


@pytest.mark.parametrize(("needed", "twice"), [(25.0, False), (12.0, True)])
def test_a_second_thickness_is_shown_only_if_it_differs(building, needed, twice):
    members = [Member(**member("D1", thickness=25, results={"member.d_p_chosen": needed}))]
    said = said_in(document_of(building.model_copy(update={"members": members, "units": {"member.d_p_chosen": "mm"}})))
    assert ("Least" in said, "only for comparison" in said) == (twice, twice)


def test_the_summary_gives_one_line_to_a_mode(building):
    notes = [building.notes[0].model_copy(update={"number": at, "message": f"Wording {at}."}) for at in (1, 2)]
    members = [Member(**member("A", notes=[1, 2])), Member(**member("B", notes=[2]))]
    said = said_in(building_summary(building.model_copy(update={"members": members, "notes": notes})))
    assert re.findall(r"Not checked (\d) Connections", said) == ["2"]


def test_a_row_of_the_workbook_has_room_for_its_line_breaks(building, tmp_path):
    members = [Member(**member("A", labels={"Zone": "a\nb\nc"}))]
    saved(write_schedule, building.model_copy(update={"members": members}), tmp_path / "s.xlsx")
    assert load_workbook(tmp_path / "s.xlsx")["Schedule"].row_dimensions[2].height == 3 * 15
