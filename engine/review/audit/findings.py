"""An audit: a finding for each claim, and whether the verdict survives."""

from contextlib import suppress
from dataclasses import dataclass
from typing import get_args

import numpy as np

from ....schema.audit import Audit, Finding, FindingStatus
from ....schema.base import Verdict
from ....schema.clause import Choice
from ...errors import InputError, Problem, Unreadable
from ...evaluating.interrupts import Missing
from ...evaluating.trace import Entry
from ...evaluating.work_limit import Budget
from ...judging.verdict import verdict_of
from ...reading.givens import read_value
from ...recording.recorder import Outcome, calculate
from ...resolving.case import Case, placed
from ...resolving.request import resolve
from ...resolving.resolver import Resolver
from ...time.signals import Signal
from ...values.types import Type
from .auditor import Auditor
from .claims import VERDICT, WIDEST_SHARE, Claim, read_claims

TOLERANCE = 0.005
_VERDICTS = Type(
    "word",
    choices={
        "pass": Choice(also=["passes", "passed", "ok"]),
        "fail": Choice(also=["fails", "failed", "not ok"]),
        "outside_scope": Choice(),
    },
)


def _passes(auditor: Auditor, check: Entry) -> bool:
    """What a check says when it is fed the claimed values."""
    try:
        return bool(auditor.submitted.entry(check.clause).passed)
    except (InputError, Missing):
        return bool(check.passed)


def _own_verdict(auditor: Auditor, exact: Outcome) -> Verdict:
    passed = [_passes(auditor, entry) for entry, _ in exact.judgement.counted]
    return verdict_of(False, bool(passed), not all(passed))


def _passes_where_it_looked(auditor: Auditor, exact: Outcome) -> bool:
    """On its own numbers, the calculation passes the checks that it claims and the one that truly governs."""
    checks = [entry for entry, _ in exact.judgement.counted]
    highest = max((entry.value for entry in checks if isinstance(entry.value, float)), default=None)

    def passes(check: Entry) -> bool:
        name = check.clause.name
        if name in auditor.claims or _passes(auditor, check):
            return _passes(auditor, check)
        if isinstance(check.value, float) and check.value != highest:
            return True
        with suppress(InputError, Missing):
            tried = (auditor.submitted.entry_if(name, {}, route) for route in auditor.routes(name))
            return any(entry.passed for entry in tried if entry)
        return False

    return all(map(passes, checks))


def _explained(auditor: Auditor, exact: Outcome, claimed: Verdict, local: Verdict) -> tuple[FindingStatus, str]:
    findings = auditor.findings.values()
    if claimed == exact.verdict:
        return "agrees", ""
    if exact.verdict == "outside_scope":
        return "error", "The calculation breaks a limit of validity; see the warnings."
    if claimed != local:
        return "error", "The calculation's own numbers give the other verdict."
    if any(finding.status == "error" for finding in findings):
        return "inherited", ""
    behind = {name for check, _ in exact.judgement.counted for name in _departures_behind(auditor, check.clause.name)}
    if claimed == "fail" and any(auditor.findings[name].safely_rounded for name in behind):
        return "agrees", "It fails only through a safe rounding; from the givens it passes."
    if read := sorted(name for name in behind if auditor.findings[name].tolerance):
        return "error", f"The reading of {', '.join(read)} is within its tolerance, but carries it across the limit."
    return "error", "Rounding alone carries it across the limit."


def _departures_behind(auditor: Auditor, name: str) -> list[str]:
    submitted = auditor.submitted
    with suppress(InputError, Missing):
        claims = [name, *(entry.clause.name for entry in submitted.window(name) if submitted.is_claim(entry))]
        return [source for claim in claims for source in auditor.departures.get(claim, ())]
    return []


def _verdict_finding(auditor: Auditor, exact: Outcome, claimed: Verdict) -> Finding:
    local = _own_verdict(auditor, exact)
    if (claimed, local, exact.verdict) == ("pass", "fail", "fail") and _passes_where_it_looked(auditor, exact):
        local = "pass"
    status, remark = _explained(auditor, exact, claimed, local)
    errors = [finding.name for finding in auditor.findings.values() if finding.status == "error"]
    return Finding(
        name=VERDICT,
        status=status,
        claimed=claimed,
        local=local,
        exact=exact.verdict,
        unit="",
        ref="; ".join(dict.fromkeys(check.ref for check in exact.checks)),
        title="Verdict",
        symbol="",
        written=exact.case.file.claimed.get(VERDICT) or f"{claimed} (implied)",
        errors_upstream=errors if status == "inherited" else [],
        remark=remark,
    )


def _claimed_verdict(case: Case) -> Verdict | None:
    written = case.file.claimed.get(VERDICT)
    try:
        return next(v for v in get_args(Verdict) if v == read_value(written, _VERDICTS)) if written else None
    except Unreadable as error:
        raise InputError(error.at(case.where("claimed", VERDICT), VERDICT)) from None


def _refuse_claims_that_cannot_be_judged(exact: Outcome, claims: dict[str, Claim], verdict: Verdict | None) -> None:
    case = exact.case
    for name in claims:
        if isinstance(exact.root.entry(case.library.clause(name)).value, Signal):
            remedy = "Claim a single value, such as its maximum. If the calculation assumes it constant, give it."
            raise InputError(Problem(f"{name} varies with time", remedy, name, case.where("claimed", name)))
    if verdict and exact.verdict == "none":
        cause, remedy = "a verdict is claimed, but no check", "Claim a utilisation too, or list one under find."
        raise InputError(Problem(cause, remedy, VERDICT, case.where("claimed", VERDICT)))


def _exact(case: Case, earlier: Outcome | None) -> Outcome:
    if not earlier:
        return calculate(case)
    assert isinstance(root := earlier.root, Resolver)
    root.budget = Budget(0)
    try:
        return Outcome(case, resolve(root, case.file.find))
    except InputError as error:
        raise placed(case, error) from None


@dataclass(frozen=True)
class Examined:
    """An audit before the calculation from the givens is written out."""

    findings: list[Finding]
    submitted_verdict: Verdict
    exact: Outcome


def examine(case: Case, tolerance: float = TOLERANCE, earlier: Outcome | None = None) -> Examined:
    """`earlier` is a calculation from the same givens, whose values need not be found again."""
    if not 0 <= tolerance <= WIDEST_SHARE:
        raise InputError(Problem(f"the tolerance is {100 * tolerance:g} %", "Give from 0 % to 50 %."))
    claims, claimed_verdict = read_claims(case, tolerance), _claimed_verdict(case)
    if not claims and not claimed_verdict:
        remedy = "List the values under 'claimed'; 'fireclause new --audit NAME' shows which can be claimed."
        raise InputError(Problem("nothing is claimed", remedy, "claimed", case.source.where("claimed")))
    case.trails |= {("find", name): case.trails["claimed", name] for name in claims if name not in case.file.find}
    case.file.find = list(dict.fromkeys([*case.file.find, *claims]))
    exact = _exact(case, earlier)
    _refuse_claims_that_cannot_be_judged(exact, claims, claimed_verdict)
    assert isinstance(exact.root, Resolver)
    with np.errstate(all="ignore"):
        auditor = Auditor(exact.root, claims)
        names = (entry.clause.name for entry in exact.entries if entry.owner is exact.root)
        findings = [auditor.finding(name) for name in names if name in claims]
        submitted = claimed_verdict or _own_verdict(auditor, exact)
        # With no error to show for it, a false pass would else go by as 'no error found'.
        is_unexplained = (submitted, exact.verdict) == ("pass", "fail") and all(f.status != "error" for f in findings)
        if claimed_verdict or is_unexplained:
            findings.append(_verdict_finding(auditor, exact, submitted))
        return Examined(findings, submitted, exact)


def audit(case: Case, tolerance: float = TOLERANCE, earlier: Outcome | None = None) -> Audit:
    examined = examine(case, tolerance, earlier)
    submitted, exact = examined.submitted_verdict, examined.exact
    return Audit(
        format=1,
        findings=examined.findings,
        verdict=exact.verdict,
        submitted_verdict=submitted,
        verdict_survives=None if submitted == "none" else submitted == exact.verdict,
        tolerance=tolerance,
        record=exact.record,
    )
