"""Changed reports that must not pass as consistent, and assumed encodings that must be told."""

import json

import pytest
from support import clause_file
from typer.testing import CliRunner

import fireclause
from fireclause._api.verify import verify_content
from fireclause._api.verify_reading import RECORD_IN_PAGE
from fireclause.cli.commands import app
from fireclause.engine.reading.decoding import decoded
from fireclause.reports.formats import render

CASE = {"format": 1, "given": {"fire.curve": "standard", "fire.duration": "R30"}, "find": ["fire.theta_g_end"]}


def outcome_of(data):
    return verify_content(json.dumps(data).encode(), "r.json").outcome


@pytest.mark.parametrize("labels", [["FR", "DE"], ["UK", "FR"], ["DE"]])
def test_the_headings_of_a_comparison_must_fit_their_columns(labels):
    data = json.loads(render(fireclause.compare(CASE, annexes=["DE", "FR"]).record, ".json"))
    assert (outcome_of(data), outcome_of(data | {"labels": labels})) == ("consistent", "inconsistent")


def test_a_record_moved_into_the_styles_changes_the_page():
    page = render(fireclause.run(CASE).record, ".html").decode()
    record = RECORD_IN_PAGE.search(page)[0]
    moved = page.replace(record, "").replace("<style>", f"<style>{record}", 1)
    assert verify_content(moved.encode(), "r.html").page == "differs"


def test_a_study_of_another_version_must_not_lack_a_warning(tmp_path):
    rules = clause_file("k: {input: x}\na: {formula: k, warn: [{when: k > 1, text: High.}]}")
    case = {"format": 1, "clauses": ["r"], "files": {"r/x.yaml": rules}, "find": ["x.a"]}
    fireclause.sweep(case, {"x.k": [2, 3]}, workers=1).save(tmp_path / "s.json")
    data = json.loads((tmp_path / "s.json").read_text()) | {"version": "0.1.0"}
    assert outcome_of(data) == "consistent"
    data["summary"]["notices"] = []
    assert outcome_of(data) == "inconsistent"


def test_check_in_python_tells_an_assumed_encoding(tmp_path):
    (tmp_path / "x.yaml").write_bytes(clause_file("a: {formula: 1, note: Stütze}").encode("cp1252"))
    with pytest.warns(UnicodeWarning, match="Windows-1252"):
        fireclause.check(tmp_path)


def test_the_graph_of_a_case_tells_an_assumed_encoding(tmp_path):
    (tmp_path / "c.yaml").write_bytes(json.dumps(CASE | {"title": "Stütze"}, ensure_ascii=False).encode("cp1252"))
    assert "Windows-1252" in CliRunner().invoke(app, ["graph", "fire.theta_g_end", str(tmp_path / "c.yaml")]).stderr


def test_chinese_that_happens_to_be_valid_utf8_is_told():
    assert decoded("title: 一楼".encode("gbk"), "c.yaml").assumed
    assert not decoded("title: «Колонна» 5 м², 20 °С, Ø12мм".encode(), "c.yaml").assumed
