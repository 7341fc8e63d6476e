"""Resolves rows that give the same names, and says for each what the record of that case alone would."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from ...errors import InputError, Problem
from ...evaluating.interrupts import Split
from ...evaluating.trace import SHOWN, VERIFIED, Entry, Remark
from ...judging.reliance import Reliance, is_the_cases_own, without
from ...judging.verdict import Judgement
from ...kinds.solve import Solve
from ...recording.checks import utilisation_in
from ...resolving.request import resolve
from ...resolving.rows import RowResolver
from ...time.signals import Signal

REFUSED = "refused"
VERDICTS = np.array(["none", "pass", "fail", "outside_scope", REFUSED])
MODE = "mode_not_checked"
_IN_THE_ROW = {"scope": "Outside scope", "accepted": "Limit accepted", "caution": "Caution", MODE: "Not checked"}


@dataclass
class Outcomes:
    """One entry for each row. Numbers are in their declared units; a refused row has NaN."""

    values: dict[str, np.ndarray]
    checked: np.ndarray
    failed: np.ndarray
    """A check is not met, whether or not the row is within scope."""
    outside_scope: np.ndarray
    refused: np.ndarray
    verifying: np.ndarray
    """The row answers for an object, with a verdict or as a failure temperature does."""
    utilisation: np.ndarray
    """The highest of the row's checks that read x <= 1; NaN if it has none."""
    messages: dict[int, str] = field(default_factory=dict)
    notices: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    """How many rows have each kind, name and text."""
    used: set[str] = field(default_factory=set)
    superseded: dict[tuple[str, str], np.ndarray] = field(default_factory=dict)
    """Within one block: the rows in which the first name is an action that the second takes the place of."""
    resting_on: dict[str, np.ndarray] = field(default_factory=dict)
    """Within one block: the rows whose checks use a given name; for a row without any, whose results do."""
    doubts: dict[int, dict[str, str]] = field(default_factory=dict)
    """By row and column, what its case holds under table.doubts."""
    unchecked: dict[str, np.ndarray] = field(default_factory=dict)
    """The rows in which a mode of failure is not checked."""

    @classmethod
    def empty(cls, count: int, words: dict[str, bool]) -> Self:
        values = {
            name: np.full(count, "", object) if is_word else np.full(count, np.nan) for name, is_word in words.items()
        }
        checked, failed, outside_scope, refused, verifying = np.zeros((5, count), bool)
        return cls(values, checked, failed, outside_scope, refused, verifying, np.full(count, np.nan))

    @classmethod
    def joined(cls, blocks: list["Outcomes"]) -> "Outcomes":
        flags = ("checked", "failed", "outside_scope", "refused", "verifying", "utilisation")
        values = {name: np.concatenate([block.values[name] for block in blocks]) for name in blocks[0].values}
        joined: dict[str, Any] = {flag: np.concatenate([getattr(block, flag) for block in blocks]) for flag in flags}
        whole, start = cls(values, **joined), 0
        for block in blocks:
            whole.messages |= {start + row: message for row, message in block.messages.items()}
            whole.doubts |= {start + row: doubts for row, doubts in block.doubts.items()}
            for mode, rows in block.unchecked.items():
                whole.unchecked.setdefault(mode, np.zeros(len(whole.refused), bool))[start : start + len(rows)] = rows
            whole.notices += block.notices
            whole.used |= block.used
            start += len(block.refused)
        return whole

    @property
    def verdicts(self) -> np.ndarray:
        return VERDICTS[np.select([self.refused, self.outside_scope, self.failed, self.checked], [4, 3, 2, 1], 0)]

    def remark(self, kind: str, name: str, text: str, where: np.ndarray, in_the_row: bool = True) -> None:
        if count := int(where.sum()):
            self.notices[kind, name, text] += count
        if kind == "scope":
            self.outside_scope |= where
        if in_the_row and kind in _IN_THE_ROW:
            self._tell(np.flatnonzero(where).tolist(), kind, name, text)

    def _tell(self, rows: list[int], kind: str, name: str, text: str) -> None:
        """Rows that are told the same share one string, which then travels and is written once."""
        before = [self.messages.get(row, "") for row in rows]
        after = {told: f"{told} {_IN_THE_ROW[kind]}, {name}: {text}".strip() for told in set(before)}
        self.messages.update(zip(rows, map(after.__getitem__, before), strict=True))

    def doubt(self, column: str, text: str, rows: np.ndarray, in_the_summary: str = "", blocks: bool = True) -> None:
        """Keeps these rows from passing, as table.doubts does a case. One that verifies nothing gets a caution."""
        for row in rows[~self.refused[rows]].tolist():
            kind = "scope" if blocks and self.verifying[row] else "caution"
            self.notices[kind, column, in_the_summary or text] += 1
            self.outside_scope[row] |= kind == "scope"
            self._tell([row], kind, column, text)
            if blocks:
                self.doubts.setdefault(row, {}).setdefault(column, text)

    def judge(self, judgement: Judgement, accepted: dict[str, str]) -> None:
        _judge(judgement, accepted, self)

    def refuse(self, row: int, problem: Problem) -> None:
        """The first cause stands."""
        if not self.refused[row]:
            self.refused[row] = True
            self.messages[row] = one_line(problem)


def one_line(problem: Problem) -> str:
    if problem.missing:
        return f"Missing: {', '.join(problem.missing)}."
    cause = problem.cause if problem.name in problem.cause else f"{problem.name}: {problem.cause}"
    return " ".join(f"{cause.rstrip('.')}. {problem.remedy}".split())


def resolve_rows(resolver: RowResolver, names: list[str], accepted: dict[str, str], outcomes: Outcomes) -> None:
    try:
        request = resolve(resolver, names)
        entries = [resolver.entry(resolver.library.clause(name)) for name in names]
        if varying := [entry.clause.name for entry in entries if isinstance(entry.value, Signal)]:
            remedy = "Ask for a single value, such as its maximum."
            raise InputError(Problem(f"{varying[0]} varies with time, so it fits no cell", remedy))
    except Split as split:
        for part in resolver.parts(split):
            resolve_rows(part, names, accepted, outcomes)
        return
    except InputError as error:
        for row in resolver.rows.tolist():
            outcomes.refuse(row, error.problems[0])
        return
    if parting := _idle_in_a_search(request, len(outcomes.refused)):
        for part in resolver.parts(parting):
            # Afresh, or each part would find the search already done.
            resolve_rows(RowResolver(part.library, part.givens, part.rows), names, accepted, outcomes)
        return
    for fault in request.faults:
        for at in np.flatnonzero(~outcomes.refused[fault.rows]).tolist():
            outcomes.refuse(int(fault.rows[at]), fault.explain(at))
    alive = ~outcomes.refused[resolver.rows]
    for name, entry in zip(names, entries, strict=True):
        value = entry.value if entry.clause.type.form != "number" else entry.value / entry.clause.type.unit.scale
        if value is not None:
            outcomes.values[name][resolver.rows[alive]] = np.broadcast_to(value, alive.shape)[alive]
    living = np.zeros(len(outcomes.refused), bool)
    living[resolver.rows[alive]] = True
    outcomes.judge(Judgement(request, living), accepted)


def _idle_in_a_search(request: Entry, count: int) -> Split | None:
    """A search refuses a case that its varied name does not reach, but can tell so only of all its rows together."""
    searches = [(entry, entry.clause.rule) for entry in request.owner.graph.lineage(request) if entry.variant]
    varied = [(entry, rule.varied) for entry, rule in searches if isinstance(rule, Solve)]
    if not varied:
        return None
    reliance = Reliance(request, np.ones(count, bool))
    for search, clause in varied:
        idle = reliance.where(search, SHOWN)
        for entry, rows in reliance.givens(SHOWN):
            if entry.clause is clause and not is_the_cases_own(entry):
                idle = without(idle, rows)
        if (idle := idle[request.owner.rows]).any() and not idle.all():
            return Split(idle.astype(np.intp))
    return None


def _judge(judgement: Judgement, accepted: dict[str, str], outcomes: Outcomes) -> None:
    outcomes.checked |= judgement.checked
    outcomes.failed |= judgement.failed
    outcomes.verifying |= judgement.verifying
    outcomes.used |= judgement.used
    for entry, counted in judgement.counted:
        assert entry.check
        utilisation, rows = utilisation_in(entry.check), entry.owner.rows
        if utilisation is not None and not isinstance(utilisation, Signal):
            own = np.where(counted[rows], utilisation, np.nan)
            outcomes.utilisation[rows] = np.fmax(outcomes.utilisation[rows], own)
    for account in judgement.accounts:
        for name, where in account.superseded_by.items():
            outcomes.superseded[account.name, name] = outcomes.superseded.get((account.name, name), False) | where
    for entry, shown in judgement.givens(SHOWN):
        if is_the_cases_own(entry):
            rows = judgement.where(entry, VERIFIED) | without(shown, judgement.verifying)
            outcomes.resting_on[entry.clause.name] = outcomes.resting_on.get(entry.clause.name, False) | rows
    remarked: dict[tuple[str, str, str], np.ndarray] = {}
    for remark, where in judgement.remarks():
        key = _key(remark, accepted)
        remarked[key] = remarked.get(key, False) | where
    for key, where in sorted(remarked.items(), key=lambda item: item[0][0] != "scope"):
        outcomes.remark(*key, where)
    unchecked: dict[tuple[str, str, bool], np.ndarray] = {}
    for mode in judgement.modes:
        if mode.state == "not_checked":
            unchecked[mode.mode, mode.why, mode.always] = (
                unchecked.get((mode.mode, mode.why, mode.always), False) | mode.rows
            )
    for (title, why, always), where in unchecked.items():
        outcomes.unchecked[title] = outcomes.unchecked.get(title, False) | where
        # What no row of its kind is checked for is said once, in the summary.
        outcomes.remark(MODE, title, why, where, in_the_row=not always)


def _key(remark: Remark, accepted: dict[str, str]) -> tuple[str, str, str]:
    kind = "accepted" if remark.kind == "scope" and remark.name in accepted else remark.kind
    text = remark.text or (f"Needs {remark.condition.compiled.text}." if remark.condition else "")
    return kind, remark.name, text
