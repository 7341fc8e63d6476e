"""What `new` writes is short, and runs once its empty values are filled in."""

import re

import pytest
import yaml
from support import ROOT

import fireclause
from fireclause.cli.new import new
from fireclause.engine.browsing.forms import declared
from fireclause.engine.resolving.case import flattened

VALUES = yaml.safe_load((ROOT / "tests/engine/browsing/form_values.yaml").read_text("utf-8"))
LINE = re.compile(r"    (# )?(\w+): +## .*?(?:, if (\S+) is (.+))?")
# The forms of these are slow to calculate, and are run in test_declared_forms.py.
SLOW = {"embedded_beam"}


def written(names, capsys, **options):
    new(names.split(), **options)
    return capsys.readouterr().out


def filled_in(text, key):
    """Each empty value, and each line whose remark says that the choices made need it."""
    values = {name: value for part in ("all", key) for name, value, _ in flattened(VALUES.get(part, {}), ())}
    values |= {"protection.kind": "box", "protection.thicknesses": "[15 mm, 20 mm]"}
    lines, group = [], ""
    for line in text.splitlines():
        group = line.strip(" :") if re.fullmatch(r"  \w+:", line) else group
        if empty := LINE.fullmatch(line):
            optional, name, choice, words = empty.groups()
            if not optional or (choice and values[choice] in words.split(" or ")):
                line = f"    {name}: {values[f'{group}.{name}']}"
        lines.append(line)
    return "\n".join(lines)


@pytest.mark.parametrize(
    "names",
    [
        *(key for key in declared().forms if key not in SLOW),
        "column.utilisation",
        "column.N_b_fi_t_Rd",
        "column member.d_p_required",
        "column member.d_p_chosen",
        "beam member.theta_fail",
        "tie member.t_fi",
        "composite_beam.utilisation",
        "encased_column.utilisation",
        "membrane.utilisation",
        "steel.k_y_theta",
        "fire.theta_g",
        "parametric.theta_max",
    ],
)
def test_a_new_case_is_short_and_runs_once_filled_in(names, capsys, tmp_path):
    text = written(names, capsys)
    assert len(text.splitlines()) <= 55
    (tmp_path / "case.yaml").write_text(filled_in(text, re.split(r"[. ]", names)[0]), "utf-8")
    assert list(fireclause.run(tmp_path / "case.yaml").results) == yaml.safe_load(text)["find"]


@pytest.mark.parametrize(
    ("names", "spared"),
    [("column member.d_p_required", "d_p:"), ("beam member.theta_fail", "curve:"), ("column member.t_fi", "duration:")],
)
def test_what_the_question_does_not_need_is_left_out(names, spared, capsys):
    assert spared not in written(names, capsys)
    assert spared in written(names.split()[0], capsys, changes=["protection.kind=box"])


@pytest.mark.parametrize(("kind", "is_said"), [("filled_column", True), ("cased_column", True), ("column", False)])
def test_a_default_storey_that_is_outside_scope_is_said_to_be(kind, is_said, capsys):
    assert bool(re.search(r"storey: other .*outside scope unless", written(kind, capsys))) == is_said
