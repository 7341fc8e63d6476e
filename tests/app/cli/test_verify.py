import json

import pytest
from support import COLUMN, EXAMPLES, ROOT, example_run

import fireclause
from fireclause.schema.base import digest_of


def stored(tmp_path, change=None, reseal=False):
    data = json.loads(example_run(COLUMN).to_json())
    if change:
        change(data, {step["name"]: step for step in data["steps"]})
    if reseal:
        data["digest"] = digest_of(data)
    (tmp_path / "record.json").write_text(json.dumps(data))
    return {(item.name, item.blame) for item in fireclause.verify(tmp_path / "record.json").discrepancies}


@pytest.mark.parametrize("ending", [".json", ".html", ".pdf"])
def test_a_report_verifies_and_is_called_no_signature(command, fresh_command, ending):
    assert command("run", COLUMN, "-o", f"sheet{ending}", "--short").returncode == 0
    done = fresh_command("verify", f"sheet{ending}")
    assert done.returncode == 0
    assert "no signature" in " ".join(done.stdout.split())


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_record_holds_all_that_is_needed_to_recompute_it(path, tmp_path):
    example_run(path).save(tmp_path / "record.json")
    assert fireclause.verify(tmp_path / "record.json").discrepancies == []


def test_audits_and_comparisons_verify_too(tmp_path):
    fireclause.audit(ROOT / "examples/audits/sci_stainless_column.yaml").save(tmp_path / "audit.html")
    fireclause.compare(COLUMN, annexes=["FR"]).save(tmp_path / "comparison.html")
    assert all(fireclause.verify(path).consistent for path in tmp_path.iterdir())
    text = (tmp_path / "audit.html").read_text("utf-8")
    (tmp_path / "audit.html").write_text(text.replace('"status":"error"', '"status":"agrees"'), "utf-8")
    assert [item.name for item in fireclause.verify(tmp_path / "audit.html").discrepancies] == ["findings"]


def test_an_edited_value_is_blamed_on_the_record(tmp_path):
    def edit(_, steps):
        steps["column.chi_fi"]["value"] = 0.95

    assert stored(tmp_path, edit) == {("digest", "record"), ("column.chi_fi", "record")}
    assert stored(tmp_path, edit, reseal=True) == {("column.chi_fi", "record")}


def test_an_edited_input_or_warning_is_found(tmp_path):
    assert ("loads.N_fi_Ed", "record") in stored(
        tmp_path, lambda data, _: data["case"]["given"].update({"loads.G_k": "1 MN"}), True
    )
    assert stored(tmp_path, lambda _, steps: steps["column.L_fi"].update(ref="elsewhere"), True) == {
        ("column.L_fi", "record")
    }


def test_a_record_from_another_library_names_the_clause(tmp_path):
    def made_with_another_rule(data, steps):
        data["clauses"]["column.L_fi"]["hash"] = "0" * 16
        steps["column.L_fi"]["value"] = 2.1

    assert stored(tmp_path, made_with_another_rule, reseal=True) == {("column.L_fi", "library")}


def test_a_page_that_shows_other_numbers_than_its_record_is_found(tmp_path, command):
    page = tmp_path / "sheet.html"
    example_run(COLUMN).save(page)
    page.write_text(page.read_text("utf-8").replace("3007 kN", "4007 kN", 1), "utf-8")
    done = command("verify", page)
    assert done.returncode == 1
    assert "The page has been changed" in done.stdout and "4007" in done.stdout


def test_a_record_cannot_make_verify_read_a_file(tmp_path, write):
    annex = write("own.yaml", "annex: X\ntitle: X\n")
    assert ("case", "library") in stored(tmp_path, lambda data, _: data["case"].update(annex=str(annex)), True)


@pytest.mark.parametrize(
    "content", [b"", b"<html></html>", b"%PDF-1.7 broken", b'{"format": 1}', b'{"format": 2}', b"{", b"PK\0\1"]
)
def test_what_holds_no_record_is_refused(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(fireclause.InputError):
        fireclause.verify(tmp_path / "file")
