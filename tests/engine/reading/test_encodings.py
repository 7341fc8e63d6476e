import base64
import json

import pytest
from support import clause_file, record_text

import fireclause
from fireclause.engine.reading.decoding import decoded
from fireclause.engine.review.clause_files import check_folder
from fireclause.service import building_jobs, jobs, page_building_inputs, page_files

WESTERN = [
    "Café, Stütze, °C, m²",
    "Größe 2×Ø20",
    "proteção «à» 5\xa0µm",
    "Päätyseinä – “Å”",
    "çà et là",
    "“IRMÃ” AÇÃO",
    "¿Él? ¡¡Ñu!!",
    "Þú þýðir",
    "800 kg/m³approx",
    "¯¯¯¯ ££ 1ª",
]
FOREIGN = [
    ("Колонна", "cp1251"),
    ("Колонна", "koi8-r"),
    ("钢柱", "gbk"),
    ("鋼柱", "big5"),
    ("기둥", "euc-kr"),
    ("はり", "shift-jis"),
    ("Δοκός", "cp1253"),
    ("Słup", "cp1250"),
    ("Příčel", "windows-1250"),
    ("Kiriş", "cp1254"),
    ("К", "cp1251"),
    ("梁", "gbk"),
    ("圆", "gbk"),
    ("Stütze", "mac-roman"),
    ("Poutre é", "cp850"),
]
CASE = "format: 1\ntitle: {}\ngiven: {{section.name: HE 300 B}}\nfind: [section.A]\n"


@pytest.mark.parametrize("text", WESTERN)
def test_western_text_reads_and_the_assumption_is_told(text):
    read = decoded(f"a\r\n{text}".encode("cp1252"), "t")
    assert read.text == f"a\n{text}"
    assert f"Windows-1252, so line 2 reads '{text[:4]}" in read.assumed


@pytest.mark.parametrize(("text", "encoding"), FOREIGN)
def test_another_code_page_is_never_garbled_silently(text, encoding):
    try:
        said = decoded(f"mark\n{text} 1\n".encode(encoding), "t").assumed
    except fireclause.InputError as error:
        said = str(error)
        assert "t:2" in said and "encoding: cp1251" in said
    else:
        assert "line 2 reads" in said
    assert "UTF-8" in said


@pytest.mark.parametrize(("text", "encoding"), [("Колонна", "cp1251"), ("钢柱", "gbk"), ("Słup", "cp1250")])
def test_words_in_no_western_language_are_refused(text, encoding):
    with pytest.raises(fireclause.InputError, match="cannot be told"):
        decoded(text.encode(encoding), "t")


@pytest.mark.parametrize(("text", "encoding"), FOREIGN)
def test_a_case_may_name_its_code_page(tmp_path, text, encoding):
    (tmp_path / "c.yaml").write_bytes(f"{CASE.format(text)}encoding: {encoding}\n".encode(encoding))
    record = fireclause.run(tmp_path / "c.yaml").record
    assert (record.case.title, record.case.assumed_encodings) == (text, {})


@pytest.mark.parametrize("name", ["klingon", "unicode_escape", "zlib"])
def test_what_is_no_code_page_is_refused(write, name):
    with pytest.raises(fireclause.InputError, match="c.yaml:5: .*not a known code page"):
        fireclause.run(write("c.yaml", f"{CASE.format('x')}encoding: {name}\n"))


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_reads_with_or_without_a_mark(mark, encoding):
    text = "钢柱" * 60 + "\n" + "Колонна,HE 300 B,3.5\n" * 9
    for named in ("", "cp1251"):
        assert decoded((mark + text).encode(encoding), "t", named) == (text, "")


@pytest.mark.parametrize(
    ("data", "named", "words"),
    [
        ("Stütze\nb\n20 ".encode() + b"\xb0C\n", "", "0xB0"),
        ("a\nb\n20 ".encode("utf-8-sig") + b"\xb0C\n", "", "0xB0"),
        ("a\nb\nКолонна".encode()[:-1], "", "middle of a character"),
        ("a\nb\nc".encode("utf-16")[:-1], "", "middle of a character"),
        ("a\nКолонна\n".encode() + "Колонна\n".encode("cp1251") * 3, "", "is UTF-8 text, but"),
        ("a\nКолонна\n".encode() + "Колонна\n".encode("cp1251") * 3, "cp1251", "is UTF-8 text, but"),
        ("a\nb\n".encode("utf-16") + b"C1,HE 300 B\n", "", "another encoding"),
        (b"mark,section,length\nC1,HE 300 B,3.5 m\n" + "C2\n".encode("utf-16-le"), "", "zero byte"),
        (b"a\nb\n\xff\xff\n", "gbk", "not in gbk"),
    ],
)
def test_damaged_and_mixed_files_are_refused_at_the_line(data, named, words):
    with pytest.raises(fireclause.InputError, match=f"t:3: .*{words}"):
        decoded(data, "t", named)


def test_text_that_was_garbled_before_it_came_is_told():
    assert "StÃ¼tze" in decoded("Stütze".encode().decode("cp1252").encode(), "t").assumed
    assert not decoded("SÃO PAULO, Âme, θ, λ̄, ½".encode(), "t").assumed


def test_joined_files_lose_their_marks():
    assert decoded("a\n".encode("utf-8-sig") * 2, "t").text == "a\na\n"


def test_a_table_as_people_paste_and_type_it(write):
    table = write("t.csv", "```csv\nmark,heating.theta_a_max （degC）\nCafe\u0301,540\n```\n")
    batch = fireclause.batch({"format": 1, "find": ["steel.k_y_theta"]}, table)
    assert batch["steel.k_y_theta"].m.tolist() == pytest.approx([0.78 - 0.4 * (0.78 - 0.47)])
    assert batch.row(0).record.case.title == "Caf\xe9"


def test_every_file_of_a_case_is_told_in_a_record_that_verifies(tmp_path):
    files = {
        "c.yaml": "format: 1\ntitle: Č\nannex: a.yaml\nclauses: [rules]\ngiven: {x.c: c.csv}\nfind: [x.a]\n",
        "a.yaml": "annex: X\ntitle: Č\n",
        "rules/x.yaml": clause_file("c: {input: Č, curve: min, unit: m}\na: {unit: m, formula: c(1 min)}"),
        "c.csv": "# Č\nt [min],y [m]\n0,1\n2,3\n",
    }
    (tmp_path / "rules").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_bytes(text.encode("cp1250"))
    result = fireclause.run(tmp_path / "c.yaml")
    assert {notice.name for notice in result.record.warnings if "È" in notice.message} == set(files)
    assert "Windows-1252" in record_text(result.record)
    result.save(tmp_path / "r.json")
    assert fireclause.verify(tmp_path / "r.json").consistent
    assert list(check_folder(tmp_path / "rules").assumed_encodings) == [str(tmp_path / "rules" / "x.yaml")]


def test_a_table_is_told_or_read_as_named(tmp_path):
    case, table = {"format": 1, "find": ["section.A"]}, tmp_path / "t.csv"
    table.write_bytes("mark,section.name\nPříčel,HE 300 B\n".encode("cp1250"))
    batch = fireclause.batch(case, table)
    for notices in (batch.summary.notices, batch.row(0).record.warnings):
        assert [notice.name for notice in notices if "line 2 reads 'Pøíèel" in notice.message] == ["t.csv"]
    named = fireclause.batch(case | {"encoding": "cp1250"}, table)
    assert (named.row(0).record.case.title, named.summary.notices) == ("Příčel", [])


def test_a_sweep_and_a_sample_tell_it(tmp_path):
    case = tmp_path / "c.yaml"
    studies = "sweep: {vary: {heating.theta_a_max: [500 degC, 600 degC]}}\n"
    studies += "distributions: {heating.theta_a_max: {kind: uniform, low: 500 degC, high: 600 degC}}\n"
    case.write_bytes(f"format: 1\ntitle: é\nfind: [steel.k_y_theta]\n{studies}".encode("cp1252"))
    for study in (fireclause.sweep(case), fireclause.sample(case, n=10)):
        assert "Windows-1252" in str(study)


def test_the_service_tells_it_too():
    case = json.loads(jobs.case_from_yaml(CASE.format("Č").encode("cp1250")))
    assert "title: È" in fireclause.run(case).record.warnings[0].message
    assert "line 1" in json.loads(page_files.attached("Č,b\n".encode("cp1250"), "t.csv"))["assumed"]


def test_the_page_proposes_a_table_in_the_code_page_that_its_case_names():
    text = "Марка,member.L [m]\nКолонна,3\n"
    table = {"name": "t.csv", "base64": base64.b64encode(text.encode("cp1251")).decode()}
    answer = page_building_inputs.proposed(lambda _: None, json.dumps({"table": table, "encoding": "cp1251"}).encode())
    assert "Колонна" in json.dumps(json.loads(answer), ensure_ascii=False)


def test_a_building_tells_it_in_its_schedule(tmp_path):
    given = {"member.kind": "tie", "section.name": "HE 300 B", "steel.grade": "S235", "heating.theta_a_max": "500 degC"}
    case = {"format": 1, "given": given, "find": ["member.utilisation"], "table": {"member": "mark"}}
    text = "mark,loads.G_k [kN],loads.Q_k [kN],loads.category\nČ,100,50,B\n"
    table = {"name": "t.csv", "base64": base64.b64encode(text.encode("cp1250")).decode()}
    building = building_jobs.building_sent({"case": case, "table": table})
    assert any("t.csv" in remark and "line 2 reads 'È," in remark for remark in building.schedule.source.remarks)
    building.save(tmp_path / "b.json")
    assert fireclause.verify(tmp_path / "b.json").consistent
