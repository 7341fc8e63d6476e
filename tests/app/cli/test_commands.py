import json
import re
import subprocess
import sys

import pytest
from support import COLUMN

import fireclause


def test_run_prints_the_derivation_and_the_same_record_each_time(command, fresh_command):
    done = command("run", COLUMN)
    assert done.returncode == 0
    assert "Buckling resistance in fire" in done.stdout
    first, second = (run("run", COLUMN, "--json").stdout for run in (command, fresh_command))
    assert first == second
    assert json.loads(first)["results"]["member.utilisation"]["value"] == pytest.approx(0.5188, abs=0.0005)


@pytest.mark.parametrize(("change", "code"), [("loads.G_k=9000 kN", 1), ("column.L=3 kN", 2), ("heating.dt=60 s", 3)])
def test_exit_codes(command, change, code):
    done = command("run", COLUMN, "--set", change)
    assert done.returncode == code
    assert bool(done.stderr) == (code == 2) == (not done.stdout)


def test_a_refused_case_leaves_an_earlier_report_alone(command, tmp_path):
    assert command("run", COLUMN, "-o", "sheet.html").returncode == 0
    before = (tmp_path / "sheet.html").read_bytes()
    assert command("run", COLUMN, "--set", "column.L=-3 m", "-o", "sheet.html").returncode == 2
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_an_output_never_replaces_its_input(command, write):
    text = json.dumps({"format": 1, "given": {"loads.category": "B"}, "find": ["loads.psi_fi"]})
    path = write("case.json", text)
    assert "is an input" in command("run", path, "-o", "case.json").stderr
    assert path.read_text() == text


def test_a_new_case_runs_once_it_is_filled_in(command, tmp_path):
    assert command("new", "column.utilisation", "--set", "fire.curve=standard", "-o", "c.yaml").returncode == 0
    assert command("new", "column.utilisation", "-o", "c.yaml").returncode == 2
    assert "member.L: no value is written" in command("run", "c.yaml").stderr
    values = {"name": "HEB 300", "grade": "S235", "G_k": "1200 kN", "Q_k": "600 kN", "category": "D", "L": "3 m"}
    values |= {"duration": "R30", "sides": "4"}
    text = re.sub(
        r"(?m)^    (\w+):",
        lambda line: f"{line[0]} {values.get(line[1], '')}",
        (tmp_path / "c.yaml").read_text("utf-8"),
    )
    (tmp_path / "c.yaml").write_text(text, "utf-8")
    assert json.loads(command("run", "c.yaml", "--json").stdout)["verdict"] == "fail"


def test_the_library_can_be_read_by_name_and_by_number(command):
    assert "χ_fi · A · k_y,θ · f_y / γ_M,fi" in command("show", "column.N_b_fi_t_Rd").stdout
    assert "heating.Delta_theta_a_protected" in command("show", "4.27").stdout
    assert "A slab barely touches a round section" in " ".join(command("show", "beam.kappa_1").stdout.split())
    assert "column.L_fi" in command("list", "buckling", "length").stdout
    assert "Did you mean column.L_fi" in command("show", "column.L_fy").stderr


def test_a_run_loads_only_what_it_uses():
    script = (
        "import sys, fireclause; from fireclause.engine.declarations import definitions as d;"
        "fireclause.run({'format': 1, 'given': {'loads.category': 'B'}, 'find': ['loads.psi_fi']});"
        "print(d.shelf_files.cache_info().currsize, *{'matplotlib', 'rich', 'scipy.stats'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "1\n"


def test_help_and_version_load_no_heavy_library():
    script = """
import sys
from fireclause.cli import main
from fireclause.cli.commands import app
for group in (["--version", "--help"], [f"{command.name} --help" for command in app.registered_commands]):
    for words in group:
        sys.argv[1:] = words.split()
        try:
            main()
        except SystemExit as end:
            assert not end.code
    print(*sys.modules, file=sys.stderr)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert done.stdout.startswith(f"fireclause {fireclause.__version__}\n") and "Usage: fireclause serve" in done.stdout
    heavy = {"fastapi", "fireclause.schema.base", "matplotlib", "networkx", "numpy", "pint", "scipy", "sympy", "yaml"}
    at_first, in_all = (set(line.split()) for line in done.stderr.splitlines())
    assert heavy & in_all == set()
    assert "pydantic" not in at_first  # On its way to a command, typer itself may load it.


def test_the_full_form_is_verified_and_cannot_also_be_short(command, tmp_path):
    report = tmp_path / "full.html"
    assert command("run", COLUMN, "--full", "-o", report).returncode == 0
    assert "full form" in report.read_text("utf-8") and command("verify", report).returncode == 0
    refused = command("run", COLUMN, "--full", "--short")
    assert refused.returncode == 2 and "both short and full" in refused.stderr
