"""Outputs are written whole or not at all, and never over an input."""

import gc
import os
import subprocess
import sys
import tempfile
import tracemalloc

import pytest
import yaml
from support import COLUMN, ROOT, clause_file

import fireclause
from fireclause.cli.commands import app
from fireclause.engine.reading.spreadsheets import open_sheet

INPUTS = {
    "case.yaml": """
        format: 1
        annex: own.yaml
        clauses: [rules]
        given: {x: {points: curve.csv, n: 1}}
        find: [x.a]
        claimed: {x.a: 3}
    """,
    "own.yaml": "annex: own\ntitle: Own\n",
    "rules/x.yaml": clause_file("""
        n: {input: A number.}
        points: {input: A curve., curve: s, unit: m}
        t: {source: s, status: R, table: {keys: {u: ''}, file: t.csv}}
        a: {formula: n * t(1) + points(1 s) / 1 m}
    """),
    "rules/t.csv": "u,value\n1,2\n",
    "curve.csv": "t [s], y [m]\n0,0\n2,2\n",
    "members.csv": "x.n\n1\n2\n",
}
COMMANDS = {
    "run case.yaml": ".json",
    "solve case.yaml --vary x.n --target x.a=5": ".json",
    "audit case.yaml": ".json",
    "compare case.yaml --annex FR": ".json",
    "graph x.a case.yaml": ".json",
    "batch case.yaml members.csv --workers 1": ".csv",
    "batch case.yaml members.csv --row 1": ".json",
    "sweep case.yaml --vary x.n=1,2,3 --workers 1": ".csv",
}


@pytest.fixture
def folder(write, tmp_path, monkeypatch):
    for name, text in INPUTS.items():
        write(name, text)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def invoke(command, output):
    return app([*command.split(), "-o", str(output)], standalone_mode=False)


@pytest.mark.skipif(os.name != "posix", reason="needs links")
@pytest.mark.parametrize(("command", "ending"), COMMANDS.items())
def test_no_command_writes_over_an_input(command, ending, folder):
    invoke(command, f"free{ending}")
    assert (folder / f"free{ending}").stat().st_size
    read = [name for name in INPUTS if name != "members.csv" or name in command]
    for number, name in enumerate(read):
        output = folder / f"{number}{ending}"
        (os.link if number % 2 else os.symlink)(folder / name, output)
        before = contents(folder)
        for path in [output, f"rules/../{name}"] if name.endswith(ending) else [output]:
            with pytest.raises(fireclause.InputError, match="is an input"):
                invoke(command, path)
        assert contents(folder) == before


def test_nor_does_python_after_a_change_of_folder(folder, monkeypatch):
    batch = fireclause.batch("case.yaml", "members.csv", workers=1)
    monkeypatch.chdir(folder / "rules")
    for name in ("curve.csv", "rules/t.csv"):
        with pytest.raises(fireclause.InputError, match="is an input"):
            batch.save(folder / name)


@pytest.fixture(scope="module")
def results():
    schedule = ROOT / "examples" / "schedule"
    return {
        "one": fireclause.run({"format": 1, "given": {"loads.category": "B"}, "find": ["loads.psi_fi"]}),
        "rows": fireclause.batch(schedule / "base.yaml", {"loads.G_k [kN]": range(900, 1200)}, workers=1),
        "members": fireclause.batch(
            yaml.safe_load((schedule / "base.yaml").read_text("utf-8")) | {"table": {"member": "Mark"}},
            {"Mark": ["C1", "C2"], "loads.G_k [kN]": [900, 1000]},
            workers=1,
        ),
    }


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(
    "output", ["one.json", "one.pdf", "one.docx", "rows.csv", "rows.xlsx", "members.csv", "members.xlsx"]
)
def test_a_full_disk_is_refused_and_leaves_the_old_file(output, results, tmp_path, monkeypatch):
    resource, path = pytest.importorskip("resource"), tmp_path / output
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    results[path.stem].save(path)
    before, usual = contents(tmp_path), resource.getrlimit(resource.RLIMIT_FSIZE)
    # Full from the start, half-way, and near the end. A workbook's size varies a little with the time in it.
    for room in (0, len(before[path]) // 2, len(before[path]) - 40):
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, usual[1]))
        try:
            with pytest.raises(fireclause.InputError, match=f"{output}: cannot be written: File too large\nFree some"):
                results[path.stem].save(path)
            gc.collect(1)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)
        assert contents(tmp_path) == before


def test_only_members_count_toward_the_rows_of_a_workbook(folder, write, monkeypatch):
    monkeypatch.setattr("fireclause._api.table_files.MOST_XLSX_ROWS", 4)
    write("members.csv", "Mark,x.n\n\nGround floor,\nA,1\nB,2\n\nC,3\n")
    assert invoke("batch case.yaml members.csv", "out.xlsx") == 0
    write("members.csv", "x.n\n1\n2\n3\n4")
    monkeypatch.setattr("fireclause._api.batch.run_schedule", lambda *_: pytest.fail("the work was begun"))
    with pytest.raises(fireclause.InputError, match="out.xlsx: a workbook cannot hold"):
        invoke("batch case.yaml members.csv", "out.xlsx")


def test_whatever_else_is_allowed_fits_a_workbook():
    """So sweeps, samples and buildings are refused by their own limits, which come before the work."""
    from fireclause.engine.studies.building.table import MOST_BUILDING_ROWS
    from fireclause.engine.studies.sweep.plan import MOST_COMBINATIONS
    from fireclause.reports.printers.spreadsheet import MOST_XLSX_ROWS
    from fireclause.schema.sample_sizes import MOST_SAMPLES

    assert max(MOST_BUILDING_ROWS, MOST_COMBINATIONS, MOST_SAMPLES) < MOST_XLSX_ROWS


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_small_table_is_read_in_little_memory(ending, folder, write):
    write("members.csv", "x.n\n" + "1\n" * 12)
    invoke("batch case.yaml members.csv", f"twelve{ending}")
    tracemalloc.start()
    try:
        rows = list(open_sheet(folder / f"twelve{ending}").rows)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert len(rows) == 13 and peak < 8 * 2**20


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_a_table_that_breaks_off_leaves_the_old_results(output, folder, write):
    write(output, "old"), write("members.csv", "x.n\n" + "1\n" * 300 + '"2\n')
    before = contents(folder)
    with pytest.raises(fireclause.InputError, match="not valid CSV"):
        invoke("batch case.yaml members.csv --workers 1", output)
    assert contents(folder) == before


@pytest.mark.parametrize("output", ["absent/out.json", "case.yaml/out.json", "taken.json"])
def test_a_place_that_cannot_be_written_is_refused(output, folder):
    (folder / "taken.json").mkdir()
    before = contents(folder)
    with pytest.raises(fireclause.InputError, match="cannot be written"):
        invoke("run case.yaml", output)
    assert contents(folder) == before


@pytest.mark.parametrize("state", ["damaged", "unwritable"])
def test_matplotlib_s_cache_does_no_harm_and_there_is_no_other(state, tmp_path, write):
    from matplotlib.font_manager import FontManager

    home = tmp_path / "home"
    home.mkdir()
    damaged = write(f"cache/fontlist-v{FontManager.__version__}.json", '{"ttflist": [')
    # No folder can be made under a file, whereas permissions would not stop an administrator.
    cache = damaged.parent if state == "damaged" else damaged / "folder"
    places = {"MPLCONFIGDIR": str(cache), "HOME": str(home), "XDG_CACHE_HOME": str(tmp_path / "home" / "cache")}
    call = [sys.executable, "-m", "fireclause", "run", str(COLUMN), "-o", "out.html"]
    done = subprocess.run(call, cwd=tmp_path, env=os.environ | places, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    assert "<svg" in (tmp_path / "out.html").read_text("utf-8")
    assert not fireclause.verify(tmp_path / "out.html").discrepancies
    assert not [path for path in contents(home) if "fontconfig" not in path.parts]
