"""Runs a case, and gathers its trace into the record."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np

from ...schema.base import Verdict
from ...schema.notation import condition_text
from ...schema.record import AnnexUsed, Check, ClauseUsed, FailureMode, NotChecked, Notice, Record, Result, Step
from ..declarations.clause import Clause
from ..errors import InputError, Problem
from ..evaluating.display import in_unit
from ..evaluating.frame import Scope
from ..evaluating.trace import COUNTS, DECIDES, Entry, Remark
from ..judging.coverage import Covered
from ..judging.verdict import Judgement, verdict_of
from ..reading.givens import doubt_about
from ..resolving.case import Case, placed
from ..resolving.request import resolve
from ..resolving.resolver import Resolver
from ..time.moments import Timeline
from ..time.signals import Signal
from ..version import VERSION
from .checks import listed_checks
from .steps import limit_math, step_of


class Outcome:
    """A resolved case. Its verdict and results are at hand; the steps are written out only if the record is wanted."""

    def __init__(self, case: Case, request: Entry) -> None:
        self.case, self.request, self.root = case, request, request.owner
        self.judgement = Judgement(request)
        self.lineage = self.judgement.entries
        self.entries = self.lineage[:-1]
        self._timelines: dict[Scope, Timeline] = {}

    @cached_property
    def checks(self) -> list[Check]:
        return listed_checks(self.judgement)

    @cached_property
    def modes(self) -> list[FailureMode]:
        modes = [self._mode(covered) for covered in self.judgement.modes]
        return list({(mode.mode, mode.state, mode.why, mode.name): mode for mode in modes}.values())

    def _mode(self, covered: Covered) -> FailureMode:
        mode = FailureMode(mode=covered.mode, state=covered.state, why=covered.why)
        if by := covered.by:
            mode.name = by.clause.name
            if self.judgement.where(by, COUNTS | DECIDES) and isinstance(by.value, float):
                mode.utilisation = by.value
        return mode

    @cached_property
    def not_checked(self) -> list[NotChecked]:
        return [NotChecked(mode=mode.mode, why=mode.why) for mode in self.modes if mode.state == "not_checked"]

    @cached_property
    def warnings(self) -> list[Notice]:
        notices = _notices(self.case, self.judgement)
        return list({(notice.kind, notice.name, notice.message): notice for notice in notices}.values())

    @cached_property
    def verdict(self) -> Verdict:
        outside_scope = any(notice.kind == "scope" for notice in self.warnings)
        return verdict_of(outside_scope, self.judgement.checked, self.judgement.failed)

    @cached_property
    def results(self) -> dict[str, Result]:
        return {name: self._result(self.root.entry(self.case.library.clause(name))) for name in self.case.file.find}

    def _result(self, entry: Entry) -> Result:
        unit = entry.clause.type.unit
        if isinstance(entry.value, Signal):
            with np.errstate(all="ignore"):
                series = self._timeline(self.root, self.request.horizon).series(entry.value, unit, every_step=True)
            return Result(value=series.values, unit=unit.text, minutes=series.minutes)
        value = in_unit(entry.value, unit)
        return Result(value=value, unit=unit.text, text=(entry.clause.spec.if_infinite or "") if value is None else "")

    def _timeline(self, owner: Scope, horizon: float) -> Timeline:
        if owner not in self._timelines:
            entries = [entry for entry in self.entries if entry.owner is owner]
            horizon = max([horizon, *(entry.horizon for entry in entries)]) or max(e.horizon for e in self.lineage)
            worst_moment = next((entry.worst_moment for entry in entries if entry.worst_moment), 0.0)
            shortest = min((entry.horizon for entry in entries if entry.horizon), default=0.0)
            signals = [entry.value for entry in entries if isinstance(entry.value, Signal)]
            self._timelines[owner] = Timeline(signals, horizon, worst_moment, shortest)
        return self._timelines[owner]

    def _steps(self, owner: Scope, horizon: float) -> list[Step]:
        timeline = self._timeline(owner, horizon)
        return [
            step_of(entry, timeline, self._steps(entry.variant, entry.horizon) if entry.variant else [])
            for entry in self.entries
            if entry.owner is owner
        ]

    @cached_property
    def record(self) -> Record:
        with np.errstate(all="ignore"):
            steps = self._steps(self.root, self.request.horizon)
        used = {clause.name: clause for entry in self.entries for clause in (entry.clause, *entry.consulted)}
        applied = [clause for entry in self.entries for clause in entry.consulted if clause.kind != "input"]
        return Record(
            format=1,
            version=VERSION,
            verdict=self.verdict,
            results=self.results,
            checks=self.checks,
            modes=self.modes,
            not_checked=self.not_checked,
            warnings=self.warnings,
            annex=annex_used(self.case),
            editions=sorted({clause.document for clause in applied if clause.document}),
            case=self.case.whole,
            steps=steps,
            clauses={name: _clause_used(used[name]) for name in sorted(used)},
        )


def calculate(case: Case) -> Outcome:
    if not case.file.find:
        remedy = "List the names you want, as in 'find: [member.utilisation]'."
        raise InputError(Problem("the case asks for nothing", remedy, "find", case.source.where("find")))
    try:
        request = resolve(Resolver(case.library, case.values), case.file.find)
    except InputError as error:
        raise placed(case, error) from None
    return Outcome(case, request)


def annex_used(case: Case) -> AnnexUsed:
    if not case.library.overlays:
        return AnnexUsed(code="EN", title="Recommended values")
    overlay = case.library.overlays[-1]
    return AnnexUsed(code=overlay.file.annex, title=overlay.file.title, own=bool(overlay.own_file))


@lru_cache(maxsize=2048)
def _clause_used(clause: Clause) -> ClauseUsed:
    amendments = clause.amendments[-1:] or [amendment for amendment, _ in clause.national_rows]
    statuses = [amendment.status for amendment in amendments] or [clause.spec.status]
    return ClauseUsed(
        title=clause.spec.title,
        ref=clause.ref,
        hash=clause.content_hash,
        source="; ".join(amendment.source for amendment in amendments) or clause.spec.source,
        status="U" if "U" in statuses else statuses[-1],
        supplied_by=", ".join(amendment.title for amendment in amendments) or clause.definition.own_file,
        words=clause.spec.words,
    )


def _notice(remark: Remark, accepted: dict[str, str]) -> Notice:
    kind, message = remark.kind, remark.text
    if remark.condition:
        message = f"Needs {condition_text(limit_math(remark.condition), 'not met: ')}. {message}".strip()
    if kind == "scope" and remark.name in accepted:
        kind, message = "accepted", f"{message} Accepted: {accepted[remark.name]}"
    return Notice(kind=kind, name=remark.name, message=message, ref=remark.ref)


def _notices(case: Case, judgement: Judgement) -> Iterator[Notice]:
    remarks = [remark for remark, _ in judgement.remarks()]
    yield from (_notice(remark, case.file.accept) for remark in remarks)
    for column, text in case.file.table.doubts.items() if case.file.table else ():
        yield Notice(kind="scope" if judgement.verifying else "caution", name=column, message=text)
    yield from (Notice(kind="caution", name=file, message=text) for file, text in case.assumed_encodings.items())
    broken = {remark.name for remark in remarks if remark.kind == "scope"}
    superseded = {
        account.name: name for account in judgement.accounts for name, is_so in account.superseded_by.items() if is_so
    }
    for name in case.values:
        if name in judgement.used:
            if doubt := doubt_about(case.file.given.get(name), case.library.clause(name).type):
                yield Notice(kind="caution", name=name, message=doubt)
        elif superseded.get(name) in case.values:
            yield Notice(kind="unused", name=name, message=f"It is given, but {superseded[name]} supersedes it.")
        elif name not in broken and not case.library.clause(name).spec.text:
            yield Notice(kind="unused", name=name, message="It is given, but nothing that was asked for uses it.")
    for name in case.file.accept:
        if name not in broken:
            yield Notice(kind="unused", name=name, message="It is listed under accept, but no limit on it is broken.")
