"""PASS means that the member holds: for every kind of member, and every action that the library declares."""

import re
from unittest.mock import patch

import pytest
from trust.members import MEMBERS, SINGLE_CHECKS

import fireclause
from fireclause.engine.recording.recorder import Outcome, calculate
from fireclause.engine.resolving.case import read_case
from fireclause.engine.resolving.case_library import open_library

LIBRARY = open_library()
CLAUSES = [LIBRARY.clause(name) for name in LIBRARY.names()]
ACTIONS = [clause for clause in CLAUSES if clause.spec.action and clause.spec.object == "member"]
CLASSES = ["R15", "R30", "R45", "R60", "R90", "R120", "R180", "R240"]
# A length cannot govern a member that nothing makes buckle, nor an eccentricity one with no axial force.
NO_AXIAL_FORCE = {name for name, given in MEMBERS.items() if "loads.G_k" not in given}
UNBENT = {name for name, given in MEMBERS.items() if "loads.g_k" not in given}
HELD = {"beam", "stainless beam", "composite beam", "encased beam", "embedded beam"}
NOT_IN_COMPRESSION = NO_AXIAL_FORCE | {"tie", "stainless tie"}
CANNOT_GOVERN = {
    "column.e_y": NO_AXIAL_FORCE,
    "column.e_z": NO_AXIAL_FORCE,
    "column.L_cr_y": NOT_IN_COMPRESSION,
    "column.L_fi_y": NOT_IN_COMPRESSION,
    "column.L_cr_T": NOT_IN_COMPRESSION,
    **dict.fromkeys(["column.L_cr_z", "column.L_fi_z", "column.L_fi"], NOT_IN_COMPRESSION & (UNBENT | HELD)),
    "loads.eta_fi": set(MEMBERS),  # A factor, with no effect at 20 °C to act on.
    "ltb.L": UNBENT | HELD - {"beam"},
}


def verdict(given, find):
    try:
        return fireclause.run({"format": 1, "given": given, "find": [find]}).verdict
    except fireclause.InputError:
        return "refused"


def verdicts_with(given, find, additions):
    """A name that the calculation never looks for cannot change its trace, so then it is only judged again."""
    case = read_case({"format": 1, "given": given, "find": [find]})
    base = calculate(case)
    assert base.verdict == "pass", find
    for name, value in additions.items():
        if base.request.reach & LIBRARY.bit(name):
            yield name, verdict(given | {name: value}, find)
            continue
        case = read_case({"format": 1, "given": given | {name: value}, "find": [find]})
        with patch.multiple(base.root, givens=case.values, entries=dict(base.root.entries), interrupted={}):
            yield name, Outcome(case, base.request).verdict


def absurd(kind):
    if kind.form == "list":
        return [{key: absurd(field) for key, (_, field) in kind.fields.items()}]
    if kind.form == "word":
        return "E" if "E" in kind.choices else list(kind.choices)[-1]
    highest = kind.bounds.get("at_most")
    return f"{highest / kind.unit.scale if highest else 1e6:g} {kind.unit.text}"


def test_every_kind_has_a_member_here():
    assert {given["member.kind"] for given in MEMBERS.values()} == set(LIBRARY.clause("member.kind").type.choices)


def test_whatever_is_named_like_an_action_is_marked_as_one():
    like_one = [c for c in CLAUSES if re.search(r"_(Ed|Sd)(_b\d)?$|^[GQgq]_k$|^L_(cr|fi)", c.key)]
    assert len(like_one) > 30
    assert [clause.name for clause in like_one if not clause.spec.action and clause.arguments is None] == []


@pytest.mark.parametrize("name", MEMBERS)
def test_an_absurd_action_never_leaves_a_pass(name):
    whole = MEMBERS[name]
    single = {key: value for key, value in whole.items() if key != "member.kind"}
    single |= {"stainless.member": whole["member.kind"]} if name.startswith("stainless") else {}
    for given, find in ((whole, "member.utilisation"), (single, SINGLE_CHECKS[name])):
        tried = {
            action.name: absurd(action.type) for action in ACTIONS if name not in CANNOT_GOVERN.get(action.name, ())
        }
        found = dict(verdicts_with(given, find, tried | {"bolt.d": "20 mm"}))
        assert [action for action in found if found[action] == "pass"] == ["bolt.d"], find  # That one is no action.


@pytest.mark.parametrize("name", MEMBERS)
def test_a_member_that_passes_a_class_passes_every_lower_one(name):
    given = MEMBERS[name]
    load = next(key for key in ("loads.G_k", "loads.g_k", "floor.g_k") if key in given)
    number, unit = given[load].split()
    classes = CLASSES[1::2] if name == "embedded beam" else CLASSES  # Conduction is slow.
    loads = [f"{float(number) * 1.35**step:.4g} {unit}" for step in range(0, 14, 5 if name == "embedded beam" else 1)]
    columns = {load: [one for one in loads for _ in classes], "fire.duration": classes * len(loads)}
    verdicts = fireclause.batch(
        {"format": 1, "given": given, "find": ["member.utilisation"]}, columns, workers=1
    ).verdicts
    passes = (verdicts == "pass").reshape(len(loads), len(classes))
    assert passes.any() and not passes.all()
    assert (passes[:, :-1] >= passes[:, 1:]).all(), verdicts.reshape(passes.shape)


@pytest.mark.parametrize("name", MEMBERS)
def test_each_mode_has_one_state_and_each_check_is_a_mode(name):
    record = fireclause.run({"format": 1, "given": MEMBERS[name], "find": ["member.utilisation"]}).record
    titles = [mode.mode for mode in record.modes]
    checked = {mode.mode: mode.utilisation for mode in record.modes if mode.state == "checked"}
    assert len(titles) == len(set(titles)) > len(checked) > 0
    assert [check.title for check in record.checks] == list(checked)
    assert min(checked.values()) > 0
    assert max(checked.values()) == pytest.approx(record.results["member.utilisation"].value)
    assert all(mode.why for mode in record.modes if mode.state != "checked")
    assert [each.mode for each in record.not_checked] == [m.mode for m in record.modes if m.state == "not_checked"]
