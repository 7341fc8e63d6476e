"""Files past each limit. Run as a script, it tries them all under a cap on memory and prints what happened."""

import json
import shlex
import signal
import sys
import time
import zipfile
from contextlib import chdir
from pathlib import Path

from support import COLUMN, clause_file

import fireclause
from fireclause.cli.commands import app
from fireclause.engine.evaluating import work_limit as budget

MEMORY = 2 * 2**30
SECONDS_EACH = 10
WORK = 20_000
"""In place of the real limit on work, which takes too long to reach in every test run."""
STEEL = "{x: [0 mm, 900 mm], y: [0 mm, 900 mm], material: steel}"
SIDES = "top: fire, bottom: air, left: fire, right: air, probe: [1 mm, 1 mm]"


def case(given="", find="steel.k_y_theta", **files):
    return {"case.yaml": f"format: 1\nfind: [{find}]\ngiven:\n{given}\n", **files}


def rules(*clauses, given="  fire: {curve: standard, duration: 240 min}"):
    return case(f"{given}\nclauses: [rules]", "x.a") | {"rules/x.yaml": clause_file("\n".join(clauses))}


def section(settings, parts=STEEL):
    given = f"  fire: {{curve: standard, duration: 240 min}}\n  thermal: {{parts: [{parts}], {SIDES}, {settings}}}"
    return case(given, "thermal.theta_probe")


def function(name, formula):
    return f"{name}: {{arguments: {{u: ''}}, formula: '{formula}'}}"


def searches(formula):
    names = ["a", "b", "c", "d"]
    for name, inner in zip(names, [*names[1:], "e"], strict=True):
        yield f"v_{name}: {{input: A number., default: '0'}}"
        search = f"vary: v_{name}, from: '0', to: '1', steps: 1000, until: v_{name} + 0 * {inner} >= 0.999"
        yield f"{name}: {{solve: {{{search}}}}}"
    yield f"e: {{formula: {formula}}}"


def aliases(count, around):
    return "\n".join(["  x.a0: &a0 [1]", *(f"  x.a{n + 1}: &a{n + 1} {around(f'*a{n}')}" for n in range(count))])


def cavities():
    return [f"{{x: [{9 * n + 3} mm, {9 * n + 6} mm], y: [3 mm, 6 mm], material: void}}" for n in range(51)]


def attempts():
    """By name: the files, and words that the refusal must hold."""
    doubling = [function(f"f{n}", f"f{n + 1}(u) + f{n + 1}(u + 1)") for n in range(40)] + [function("f40", "u")]
    long_sum = " + ".join(f"sin({n} * u)" for n in range(120))
    curve = "  fire.points: c.csv"
    return {
        "file size": (case("#" * 3 * 2**20), "limit of 2 MiB"),
        "nesting": (case("  x.a: " + "[" * 30 + "]" * 30), "limit of 24"),
        "brackets never closed": (case("  x.a: " + "[" * 100_000), "nesting"),
        "nesting by aliases": (case(aliases(100, lambda inner: "[" * 20 + inner + "]" * 20)), "limit of 24"),
        "aliases": (case(aliases(12, lambda inner: f"[{', '.join([inner] * 9)}]")), "limit of 200000"),
        "alias of itself": (case("  x.a: &a [*a]"), "refers to nothing"),
        "list": (case(f"  thermal.parts: [{', '.join([STEEL] * 201)}]"), "1 to 200"),
        "curve": (case(curve, **{"c.csv": "t [s], theta [degC]\n" + "1, 20\n" * 20_001}), "20000 points"),
        "curve of brackets": (case(curve, **{"c.csv": ("(" * 100_000 + ",1\n") * 15}), "20000 points"),
        "expression length": (rules(f"a: {{formula: {'1 + ' * 600}1}}"), "2000 characters"),
        "brackets": (rules(f"a: {{formula: {'(' * 500}1{')' * 500}}}"), "deeper than 30"),
        "signs": (rules(f"a: {{formula: '{'-' * 1500}1'}}"), "deeper than 30"),
        "tower of powers": (rules("a: {formula: 9^9^9^9^9}"), "x.a"),
        "tower in a unit": (rules("a: {formula: (2 m)^9^9^9}"), "x.a"),
        "chain": (
            rules("a: {formula: c0}", *(f"c{n}: {{formula: c{n + 1}}}" for n in range(400)), "c400: {formula: '1'}"),
            "limit of 150",
        ),
        "endless function": (rules("a: {formula: f(1)}", function("f", "f(u + 1)")), "a cycle"),
        "exponential functions": (rules("a: {formula: f0(1)}", *doubling), "limit of 10000 calls"),
        "searches in searches": (rules(*searches("v_a + v_b + v_c + v_d")), f"limit of {WORK} clause"),
        "long formula in searches": (
            rules(*searches(" + ".join(["v_a*v_b*v_c*v_d"] * 100))),
            f"limit of {WORK} clause",
        ),
        "time steps": (rules("a: {unit: degC, formula: 'peak(fire.theta_g, 9e9 s)'}"), "100000 steps"),
        "long formula over time": (
            rules(
                f"a: {{formula: 'peak({' + '.join(f'f({n} + fire.t / 1 s )' for n in range(12))}, 450000 s)'}}",
                function("f", long_sum),
            ),
            "limit of 100 million",
        ),
        "mesh": (section("element: 0.01 mm"), "limit of 20,000"),
        "mesh times steps": (section("element: 10 mm, dt: 0.1 s"), "limit of 20 million"),
        "cavities": (
            section(
                "element: 20 mm", ", ".join(["{x: [0 mm, 470 mm], y: [0 mm, 9 mm], material: steel}", *cavities()])
            ),
            "limit of 50 cavities",
        ),
    }


def holes(size):
    def make(path):
        with path.open("wb") as file:
            file.truncate(size)

    return make


def swollen_workbook(path):
    """Its directory says that a part unpacks to 2 GiB."""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", "<Relationships/>")
        archive.writestr("xl/workbook.xml", "<workbook/>")
        archive.getinfo("xl/workbook.xml").file_size = 2**31 - 1


def studies():
    """By name: the files, words that the refusal must hold, and the command."""
    base = case("  heating.theta_a_max: 500 degC")
    building = {"case.yaml": base["case.yaml"] + "table: {member: Mark}\n"}
    uncertain = {
        "case.yaml": base["case.yaml"] + "distributions: {heating.theta_a_max: {kind: normal, mean: 500 degC, sd: 9 K}}"
    }
    column, heading = {"case.yaml": COLUMN.read_text("utf-8")}, "heating.theta_a_max [degC]"
    names = [
        "loads.G_k",
        "loads.Q_k",
        "column.L",
        *(f"protection.{key}" for key in ("d_p", "lambda_p", "rho_p", "c_p")),
    ]
    units = ["kN", "kN", "m", "mm", "W/mK", "kg/m^3", "J/kgK"]
    each = [f"--vary '{name}=1..2 {unit} count {{0}}'" for name, unit in zip(names, units, strict=True)]
    nine = " ".join([*each, "--vary fire.duration=R30,R60 --vary steel.grade=S235,S355"]).format(2)
    batch, sweep = "batch case.yaml t.csv -o out.xlsx", "sweep case.yaml -o out.xlsx"
    return {
        "table size": (base | {"t.csv": holes(513 * 2**20)}, "limit of 512 MiB", batch),
        "workbook unpacked": (base | {"t.csv": swollen_workbook}, "limit of 1 GiB", batch),
        "one endless cell": (base | {"t.csv": f"{heading}\n" + "1" * 2**22}, "not valid CSV", batch),
        "rows for xlsx": (base | {"t.csv": f"{heading}\n" + "1\n" * 2**20}, "1,048,576 rows", batch),
        "columns in a table": (
            base | {"t.csv": f"{heading},{','.join(f'Note {n}' for n in range(17_000))}\n1{',a' * 17_000}\n"},
            "1000 columns",
            batch,
        ),
        "rows of a building": (building | {"t.csv": f"Mark,{heading}\n" + "A,1\n" * 1_000_001}, "1000000 rows", batch),
        "names in a sweep": (column, "limit is 8", f"{sweep} {nine}"),
        "steps in a range": (column, "limit of 10000", f"{sweep} --vary 'column.L=1..9 m step 1e-12 m'"),
        "count in a range": (column, "limit of 10000", f"{sweep} {each[0].format(10**12)}"),
        "combinations": (column, "limit is 100000", f"{sweep} {' '.join(each).format(10_000)}"),
        "samples": (uncertain, "2 to 1000000", f"sample case.yaml -n {10**12} -o out.xlsx"),
        "report size": ({"r.pdf": holes(65 * 2**20)}, "limit of 64 MiB", "verify r.pdf"),
        "nesting in a record": ({"r.json": '{"a":' * 2**20}, "cannot be read", "verify r.json"),
        "page of open tags": ({"r.html": "<script " * 2**20}, "no record", "verify r.html"),
        "columns compared": (column, "2 to 16", "compare" + " case.yaml" * 17),
        "annexes times cases": (column, "2 to 16", "compare" + " case.yaml --annex FR" * 300),
        "tables compared": (building | {"t.csv": ""}, "2 to 16", "compare case.yaml" + " --table t.csv" * 17),
    }


def outcome(folder, files, command=""):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        content(folder / name) if callable(content) else (folder / name).write_text(content, "utf-8")
    start = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, SECONDS_EACH)
    try:
        with chdir(folder):
            done = app(shlex.split(command), standalone_mode=False) if command else fireclause.run("case.yaml")
        kind, text = "result", repr(done)
    except Exception as error:
        kind, text = type(error).__name__, str(error)
    signal.setitimer(signal.ITIMER_PROF, 0)
    return {"kind": kind, "text": text, "seconds": time.process_time() - start}


def out_of_time(*_):
    raise TimeoutError


if __name__ == "__main__":
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
    budget.MOST_WORK = WORK
    signal.signal(signal.SIGPROF, out_of_time)
    for name, (files, words, *command) in (attempts() | studies()).items():
        found = outcome(Path(sys.argv[1], name), files, *command)
        print(json.dumps({"name": name, "words": words, **found}), flush=True)
