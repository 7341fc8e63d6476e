"""What the audit forgives must not let an unsafe figure by unsaid. The tie needs 14.1 mm for 60 min."""

import pytest
from auditing import BOARDED_TIE, findings

import fireclause
from fireclause.reports.outlines.audit import audit_verdict


@pytest.mark.parametrize(
    ("claimed", "changes"), [({"tie.d_p_required": "1 cm"}, {}), ({"tie.t_fi": "1 h"}, {"protection.d_p": "8 mm"})]
)
def test_coarse_digits_do_not_excuse_an_unsafe_figure(claimed, changes):
    (finding,) = findings(BOARDED_TIE, claimed, changes).values()
    assert finding.status == "error"


@pytest.mark.parametrize("utilisation", ["0.98 ± 10 %", "1.0"])
def test_a_false_pass_is_an_error_though_no_verdict_is_claimed(utilisation):
    found = findings(BOARDED_TIE, {"tie.utilisation": utilisation}, {"protection.d_p": "13.9 mm"})
    assert (found["verdict"].status, found["verdict"].written) == ("error", "pass (implied)")


def test_a_thickness_that_a_loose_reading_makes_too_thin_is_in_the_headline():
    claimed = {"tie.theta_fail": "700 °C ± 60 K", "tie.d_p_required": "12.5 mm"}
    audit = fireclause.audit({"format": 1, "given": BOARDED_TIE, "claimed": claimed}).record
    assert "unsafe side of 14.1" in audit.findings[-1].remark
    assert "2 on the UNSAFE side" in str(audit_verdict(audit)) and audit_verdict(audit).tone == "caution"


def test_a_class_that_is_just_missed_is_marked():
    assert findings(BOARDED_TIE, {"tie.t_fi": "60 min"}, {"protection.d_p": "14.05 mm"})["tie.t_fi"].on_unsafe_side


def test_a_clause_that_an_annex_replaces_keeps_its_rounding():
    rule = "{formula: 512 degC, unit: degC, title: t, ref: r, source: s, status: R, departure: d}"
    files = {"x.yaml": f"annex: X\ntitle: t\nclauses:\n  member.theta_fail: {rule}\n"}
    claimed = {"member.theta_fail": "500 °C", "tie.theta_a_cr": "600 °C"}
    assert all(f.safely_rounded for f in findings(BOARDED_TIE, claimed, annex="x.yaml", files=files).values())
