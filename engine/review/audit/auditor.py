"""Judges each claim: does it follow from the calculation's own numbers, and is it right?"""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ....schema.audit import Finding, FindingStatus
from ....schema.record import Scalar, Step
from ...evaluating.display import in_unit
from ...recording.steps import step_of
from ...resolving.resolver import Resolver
from ...time.moments import Timeline
from ...time.signals import Signal
from ...values.types import Value
from .alternatives import Route, forks_in, on_rightful_branch, rightful_routes, stands_for
from .causes import label_of, likely_causes
from .claims import Claim
from .rounding import SafeSide
from .submitted import Submitted


class _Account(NamedTuple):
    """One way in which a value may follow from the claims before it."""

    value: Value
    low: Value
    high: Value
    remark: str = ""
    borrowed: tuple[str, ...] = ()
    """Claims that it takes in place of values that are the same thing."""


class _Weighed(NamedTuple):
    account: _Account
    is_right: bool = False
    follows: bool = False
    is_rounded: bool = False
    remark: str = ""


class Auditor:
    def __init__(self, exact: Resolver, claims: dict[str, Claim]) -> None:
        self.exact, self.claims = exact, claims
        self.submitted = Submitted(exact, {name: claim.value for name, claim in claims.items()})
        self.findings: dict[str, Finding] = {}
        self._under_way: set[str] = set()
        self.departures: dict[str, list[str]] = {}
        """For each claim, the safe roundings and loose readings that it is or that it follows from."""

    def finding(self, name: str) -> Finding:
        if name not in self.findings:
            self._under_way.add(name)
            self.findings[name] = self._judge(name)
            self._under_way.discard(name)
        return self.findings[name]

    def routes(self, name: str) -> list[Route]:
        exact = self.exact.graph.lineage(self.exact.entry(self.exact.library.clause(name)))
        own = list(forks_in(self.submitted.unclaimed(name)))
        return rightful_routes(own, forks_in(exact), self.submitted.is_claim) if own else []

    def _upstream(self, name: str) -> list[str]:
        if name not in self.submitted.refused:
            return [entry.clause.name for entry in self.submitted.window(name) if self.submitted.is_claim(entry)]
        lineage = self.exact.graph.lineage(self.exact.entry(self.exact.library.clause(name)))
        names = [entry.clause.name for entry in lineage if entry.owner is self.exact]
        return [other for other in names if other in self.claims and other != name]

    def _with_spread(self, name: str, value: Value, route: Route = (), remark: str = "") -> _Account:
        """The range of a value as each claim upstream moves within its digits. A tolerance widens nothing here."""
        low = high = value
        is_open = isinstance(value, float) and math.isfinite(value) and not self.claims[name].matches(value)
        for other in self._upstream(name) if is_open else ():
            claim, computed = self.claims[other], self.submitted.local[other].value
            # A claim that equals its clause, such as a factor of 1.0, was not rounded; a chosen 15 mm is 15 mm.
            is_sharp = isinstance(computed, float) and math.isclose(claim.value, computed)
            is_chosen = self.findings[other].safely_rounded and not claim.matches(computed)
            if claim.half_width and not is_sharp and not is_chosen:
                changes = ({other: claim.value + side * claim.half_width} for side in (-1, 1))
                ends = [self.submitted.local_if(name, change, route) for change in changes]
                moves = [0.0, *(end - value for end in ends if isinstance(end, float) and math.isfinite(end))]
                low, high = low + min(moves), high + max(moves)
        return _Account(value, low, high, remark)

    def _accounts(self, name: str) -> Iterator[_Account]:
        """The clause as it stands, and then what a calculation may rightly have done in its place."""
        submitted = self.submitted
        yield self._with_spread(name, submitted.local[name].value)
        if name in submitted.refused:
            return
        for route in self.routes(name):
            if (value := submitted.local_if(name, {}, route)) is not None:
                taken = [(f, f.best(parts)) for f, parts in route if f.best(parts) != f.best(f.values)]
                labels = " and ".join(dict.fromkeys(label_of(fork, part) for fork, part in taken))
                yield self._with_spread(name, value, route, f"It rightly follows only {labels}, which governs.")
        for entry in filter(submitted.is_outermost, list(submitted.unclaimed(name))):
            exact = self.exact.entries.get(entry.clause)
            if exact and (branch := on_rightful_branch(entry, exact, submitted.is_claim)) is not None:
                changed = entry.clause.name
                if (value := branch if changed == name else submitted.local_if(name, {changed: branch})) is not None:
                    yield _Account(value, value, value, f"It rightly follows only the case of {changed} that applies.")
        rounded = [other for other in self._upstream(name) if self.findings[other].safely_rounded]
        if rounded and (value := submitted.local_if(name, {o: submitted.local[o].value for o in rounded})) is not None:
            yield _Account(value, value, value, f"It follows from {', '.join(rounded)} before rounding.")
        yield from self._with_stand_ins(name)

    def _with_stand_ins(self, name: str) -> Iterator[_Account]:
        submitted, library = self.submitted, self.exact.library
        steps = [entry for entry in submitted.unclaimed(name) if submitted.is_outermost(entry)][1:]
        for other, claim in self.claims.items():
            claimed = self.exact.entry(library.clause(other))
            same = [
                entry.clause.name
                for entry in steps
                if entry.origin == "clause"
                and entry.value != claim.value
                and stands_for(claimed, self.exact.entries.get(entry.clause, entry))
                and not any(used.clause is claimed.clause for used in submitted.window(entry.clause.name))
            ]
            if not same or any(entry.clause.name in self._under_way for entry in self.exact.graph.lineage(claimed)):
                continue
            if (value := submitted.local_if(name, dict.fromkeys(same, claim.value))) is not None:
                yield _Account(value, value, value, f"It takes {other} for {same[0]}.", (other,))

    def _errors_of(self, name: str) -> list[str]:
        finding = self.finding(name)
        return [name] if finding.status == "error" else finding.errors_upstream

    def _errors_behind(self, name: str, is_right: bool) -> list[str]:
        submitted, sources = self.submitted, {other: self._errors_of(other) for other in self._upstream(name)}
        mended = {n: self.exact.entry(submitted.library.clause(n)).value for n, errors in sources.items() if errors}
        # An error in an alternative that governs neither way is not passed on.
        may_stop = (
            mended and not is_right and name not in submitted.refused and any(forks_in(submitted.unclaimed(name)))
        )
        if may_stop and submitted.local_if(name, mended) == submitted.local[name].value:
            return []
        return list(dict.fromkeys(error for errors in sources.values() for error in errors))

    def _side(self, name: str) -> SafeSide | None:
        clause = self.exact.library.clause(name)
        return SafeSide(clause) if clause.spec.rounding and isinstance(self.claims[name].value, float) else None

    def _weigh(self, name: str, exact: Value) -> _Weighed:
        claim, local = self.claims[name], self.submitted.local[name].value
        side = self._side(name)
        matches = partial(side.admits, claim) if side else claim.matches
        is_right, accounts = matches(exact), []
        for account in [_Account(local, local, local)] if is_right else self._accounts(name):
            if is_right or matches(account.low, account.high):
                said = side.within_digits(claim, exact if is_right else account.value) if side else (False, "")
                return _Weighed(account, is_right, True, *said)
            accounts.append(account)
        if not side:
            return _Weighed(accounts[0])
        is_right = side.rounds(exact, claim)
        rounded = next((a for a in accounts if side.rounds(a.low, claim) or side.rounds(a.high, claim)), None)
        account = rounded or accounts[0]
        if not is_right and not rounded:
            return _Weighed(account, remark=side.unrounded(claim, account.value))
        if objection := side.objection(self.submitted, claim.value):
            return _Weighed(account, remark=f"Rounding {side.way} is not safe here. {objection}")
        return _Weighed(account, is_right, True, True, side.said(claim, account.value if rounded else exact))

    def _judge(self, name: str) -> Finding:
        clause, claim, submitted = self.exact.library.clause(name), self.claims[name], self.submitted
        submitted.entry(clause)
        exact = self.exact.entry(clause).value
        errors = self._errors_behind(name, claim.matches(exact))
        account, is_right, follows, is_rounded, remark = self._weigh(name, exact)
        errors = list(dict.fromkeys([*errors, *(e for other in account.borrowed for e in self._errors_of(other))]))
        status: FindingStatus = "agrees" if is_right or follows and not errors else "inherited" if follows else "error"
        if status == "error" and name in submitted.refused and errors:
            status = "inherited"
        departed = self._note_departures(name, account, status == "agrees" and not is_right, is_rounded)
        side, shortfall = self._side(name), ""
        if side and status == "agrees" and side.is_short(claim, exact):
            shortfall = side.shortfall(claim, exact)
        remarks = [submitted.refused.get(name), account.remark, remark, departed, "" if is_right else shortfall]
        finding = Finding(
            name=name,
            status=status,
            claimed=self._shown(name, claim.value),
            local=self._shown(name, account.value),
            exact=self._shown(name, exact),
            unit=claim.unit.text,
            ref=clause.ref,
            title=clause.spec.title,
            symbol=clause.symbol,
            written=claim.written,
            tolerance=claim.tolerance.text,
            safely_rounded=is_rounded,
            on_unsafe_side=bool(shortfall),
            errors_upstream=errors,
            remark=" ".join(filter(None, remarks)),
        )
        if account.low != account.high:
            low, high = (float(f"{end / claim.unit.scale:.6g}") for end in (account.low, account.high))
            finding.local_range = low, high
        if status == "error" and name not in submitted.refused:
            finding.step, finding.causes = self._step(name), likely_causes(submitted, name, claim)
            finding.ref = finding.step.ref
        return finding

    def _note_departures(self, name: str, account: _Account, only_follows: bool, is_rounded: bool) -> str:
        sources = [*self._upstream(name), *account.borrowed]
        earlier = list(dict.fromkeys(n for other in sources for n in self.departures[other]))
        self.departures[name] = earlier + [name] * (is_rounded or bool(self.claims[name].tolerance.text))
        written = " and ".join(f"{self.claims[other].written} for {other}" for other in earlier)
        return f"It follows from taking {written}." if only_follows and earlier else ""

    def _shown(self, name: str, value: Value) -> Scalar:
        if value == math.inf:
            return self.exact.library.clause(name).spec.if_infinite
        return in_unit(value, self.claims[name].unit)

    def _step(self, name: str) -> Step:
        entry = self.submitted.local[name]
        signals = [used.value for used, _ in self.submitted.graph.uses(entry) if isinstance(used.value, Signal)]
        return step_of(entry, Timeline(signals, entry.horizon), [])
