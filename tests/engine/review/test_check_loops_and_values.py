import pytest
from support import clause_file, run_own

import fireclause

CLOCK = "t: {unit: s, clock: {step: 1 s, until: 3 s}}\n"
HISTORY = CLOCK + "h: {history: {start: 1, change: d * change(t) / 1 s}}\n"
TABLE = "{source: s, status: R, %s table: {keys: {k: word}, %s}}\n"
LOOPS = {
    "peak": (HISTORY + "d: {formula: p}\np: {formula: 'peak(h, 2 s)'}", 7, "x.p → x.h → x.d → x.p"),
    "own step": (CLOCK + "h: {history: {start: 1, change: 'at(h, 1 s) * t / 1 s'}}", 5, "x.h → x.h"),
    "first_time": (HISTORY + "d: {formula: 'first_time(h > 2, 3 s) / 1 s'}", 6, "x.d → x.h → x.d"),
    "change": (HISTORY + "d: {formula: change(h)}", 6, "x.d → x.h → x.d"),
    "start": (CLOCK + "h: {history: {start: s, change: t / 1 s}}\ns: {formula: 'at(h, 1 s)'}", 5, "x.h → x.s → x.h"),
    "argument": (
        HISTORY + "d: {formula: f(h)}\nf: {arguments: {v: ''}, formula: 'peak(v, 2 s)'}",
        6,
        "x.d → x.h → x.d",
    ),
    "two histories": (
        HISTORY + "d: {formula: 'lowest(g, 2 s)'}\ng: {history: {start: 0, change: h}}",
        6,
        "x.d → x.g → x.h → x.d",
    ),
    "check": (HISTORY + "d: {formula: h, check: d < 9}", 6, "x.d → x.h → x.d"),
    "limit": (HISTORY + "d: {formula: 1, scope: [{holds: 'peak(h, 2 s) < 9', text: no}]}", 6, "x.d → x.h → x.d"),
    "with": (HISTORY + "d: {formula: h * k, with: {k: 2}}\nk: {formula: 1}", 6, "x.d → x.h → x.d"),
    "solve": (HISTORY + "d: {solve: {vary: k, from: 0, to: 9, until: k > h}}\nk: {input: x}", 6, "x.d → x.h → x.d"),
    "default": ("a: {input: x, default: b}\nb: {formula: a}", 4, "x.a → x.b → x.a"),
    "modes": ("a: {modes: {One: {checked_by: b}}}\nb: {formula: a}", 4, "x.a → x.b → x.a"),
    "function's limit": ("f: {arguments: {v: ''}, formula: v, scope: [{holds: f(v) < 1, text: no}]}", 4, "x.f → x.f"),
    "statement": (
        "a: {input: x, stated_by: [{all_of: [x.g], then: b}]}\nb: {formula: a}\ng: {input: x}",
        4,
        "x.a → x.b → x.a",
    ),
}
VALUES = {
    "cell": ("a: " + TABLE % ("at_most: 1,", "rows: [[A, 1.7]]"), 4, "for A comes to 1.7, but must be at most 1"),
    "column": ("a: " + TABLE % ("above: 0,", "columns: {p: '', q: m}, rows: [[A, -1, -1]]"), 4, "p for A comes to −1"),
    "cell's formula": ("a: " + TABLE % ("integer: true,", "rows: [[A, 3 / 2]]"), 4, "a whole number"),
    "cell's word": ("a: " + TABLE % ("choices: [up],", "rows: [[A, pu]]"), 4, "'pu', which is not one of"),
    "passed on": (
        "b: {arguments: {k: word}, at_most: 1, formula: a.p(k)}\na: "
        + TABLE % ("", "columns: {p: ''}, rows: [[A, 2]]"),
        5,
        "at most 1 in x.b",
    ),
    "parameter": ("a: {parameter: 0.5, at_least: 1, source: s, status: R}", 4, "at least 1"),
    "constant": ("a: {formula: 2 * b, unit: mm, below: 1 m}\nb: {formula: 0.6 m, unit: m}", 4, "1200 mm"),
    "no value": ("a: {formula: 1 / 0}", 4, "division by zero"),
    "default": ("a: {input: x, default: 3, one_of: [1, 2]}", 4, "its default comes to 3"),
    "default's word": ("a: {input: x, default: '\"pu\"', choices: [up]}", 4, "'pu' is not one of"),
    "default's unit": ("a: {input: x, default: 3 kN, unit: m}", 4, "dimension mismatch"),
    "branch": ("k: {input: x}\na: {at_most: 1, cases: [{when: k > 1, then: 1.7}, {otherwise: k}]}", 5, "1.7"),
    "field": ("a: {input: x, items: {m: {title: m, above: 0, default: -1}}}", 4, "the default of m"),
    "start": (CLOCK + "h: {at_least: 0, history: {start: -1, change: t / 1 s}}", 5, "at least 0"),
    "with": ("k: {input: x, at_most: 1}\na: {formula: k, with: {k: 1.7}}", 5, "at most 1 in x.k"),
    "moving start": (CLOCK + "s: {formula: t / 1 s}\nh: {history: {start: 2 * s, change: s}}", 6, "varies with time"),
    "change of a history": (HISTORY + "d: {formula: 1}\na: {formula: change(2 * h)}", 7, "used on a history"),
    "change of a change": (CLOCK + "d: {formula: change(t) / 1 s}\na: {formula: change(d)}", 6, "another change"),
    "rounding's name": ("a: {formula: 1, rounding: nothing}", 4, "nothing"),
    "rounding's kind": ("a: {formula: 1 m, unit: m, rounding: member.theta_fail}", 4, "states no rounding"),
    "rounding's limit": (
        "a: {formula: 1, rounding: {safe: up, only_if: [{holds: a < 1 m, text: no}]}}",
        4,
        "dimension",
    ),
    "bounds": ("a: {input: x, at_least: 2, below: 1}", 4, "no value is at least 2 and below 1"),
}


def refusal_of(path):
    with pytest.raises(fireclause.InputError) as refusal:
        fireclause.check(path)
    (problem,) = refusal.value.problems
    assert problem.name and problem.remedy
    return str(problem)


@pytest.mark.parametrize(("clauses", "line", "words"), [*LOOPS.values(), *VALUES.values()], ids=[*LOOPS, *VALUES])
def test_it_is_found_with_file_and_line(write, clauses, line, words):
    path = write("rules/x.yaml", clause_file(clauses))
    said = refusal_of(path.parent)
    assert f"{path}:{line}: " in said and words in said


@pytest.mark.parametrize(
    ("clauses", "expected"),
    [
        (HISTORY + "d: {formula: h}", 8),
        (HISTORY + "d: {formula: h, scope: [{holds: h < 99, text: no}]}", 8),
        (HISTORY + "d: {formula: 'h * peak(g, 1 s)'}\ng: {history: {start: 0, change: change(t) / 1 s}}", 8),
        (HISTORY + "d: {formula: 'f(t, h)'}\nf: {arguments: {u: s, v: ''}, formula: 'v * peak(u, 1 s) / 1 s'}", 8),
        (HISTORY + "d: {formula: h, with: {h: 2}}", 7),
        (CLOCK + "h: {history: {start: 1, change: h * change(t) / 1 s}, check: h < 99}", 8),
        (HISTORY.replace("3 s", "'at(h, 1 s) * 1 s'") + "d: {formula: h}", 8),
    ],
)
def test_lawful_feedback_is_not_accused(clauses, expected):
    """Three steps, each of which doubles 1, or adds 2."""
    assert run_own(clauses + "\nend: {formula: 'at(h, 3 s)'}", {}, "end")["x.end"].m == pytest.approx(expected)


def test_a_value_that_a_condition_keeps_out_is_not_accused():
    clauses = "p: {formula: 5}\na: {at_most: 1, cases: [{when: p <= 1, then: p}, {otherwise: 1}]}"
    assert run_own(clauses, {}, "a")["x.a"].m == 1


def test_a_cell_of_a_csv_file_is_placed(write):
    write("rules/x.yaml", clause_file("a: " + TABLE % ("at_most: 1,", "file: a.csv")))
    table = write("rules/a.csv", "k,value\nA,0.7\nB,1.7\n")
    assert f"{table}:3: x.a: the value for B comes to 1.7" in refusal_of(table.parent)


SOURCE = "source: s, status: R, departure: d"
REPLACED = f"title: t, ref: r, {SOURCE}"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        *(
            (f"tables:\n  loads.psi: {{rows: [[B, {cells}]], {SOURCE}}}", words)
            for cells, words in [
                ("1.7, 0.5, 0.3", "psi_0 for B comes to 1.7, but must be at most 1"),
                ("0.7, 1.7, 0.3", "psi_1 for B comes to 1.7, but must be at most 1"),
                ("0.7, 0.5, -0.3", "psi_2 for B comes to −0.3, but must be at least 0"),
            ]
        ),
        (f"clauses:\n  heating.k_sh: {{formula: 1.7, {REPLACED}}}", "at most 1"),
        (
            "clauses:\n  thermal.c_concrete: {arguments: {theta: degC}, unit: J/(kg K), "
            f"formula: embedded_beam.M_0 / (1 kg * 1 K), {REPLACED}}}",
            "thermal.c_concrete → embedded_beam.M_0 → embedded_beam.M_pl_t → embedded_beam.field → thermal.c_concrete",
        ),
        (f"parameters:\n  factors.gamma_M_fi: {{value: tie.utilisation, {SOURCE}}}", "factors.gamma_M_fi → tie."),
        (
            f"clauses:\n  heating.k_sh: {{formula: 'first_time(theta_a > 500 degC, 1 h) / 1 h', {REPLACED}}}",
            "a cycle through a history, each using the next: heating.k_sh → heating.theta_a",
        ),
    ],
)
def test_it_is_found_in_an_annex(write, change, words):
    path = write("a.yaml", f"annex: X\ntitle: t\n{change}\n")
    said = refusal_of(path)
    assert f"{path}:4: " in said and words in said


def test_a_fault_that_a_case_does_not_reach_leaves_it_working():
    rules = HISTORY + "d: {formula: 'peak(h, 2 s)'}\nbad: {formula: 2, at_most: 1}\ngood: {formula: 3}"
    assert run_own(rules, {}, "good")["x.good"] == 3
    for name in ("bad", "d"):
        with pytest.raises(fireclause.InputError):
            run_own(rules, {}, name)


def test_what_is_taken_from_a_course_at_one_time_is_not_accused(write):
    rules = HISTORY + (
        "d: {formula: 1}\nf: {arguments: {v: ''}, formula: 'at(v, 1 s)'}\n"
        "g: {history: {start: f(h), change: 'change(t / 1 s * peak(h, 2 s))'}}"
    )
    assert fireclause.check(write("rules/x.yaml", clause_file(rules)).parent) is None
