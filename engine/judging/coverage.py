"""Which of a member's modes of failure a calculation has checked, and why it has left the others."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...schema.record import ModeState
from ..declarations.clause import Clause
from ..evaluating.frame import Scope
from ..evaluating.trace import COUNTS, DECIDES, VERIFIED, Entry
from ..kinds.modes import Mode, Modes
from .reliance import Reliance, Rows, in_any, without

NOT_ASKED = "The case does not ask for it in fire. member.utilisation covers the whole member."


class Covered(NamedTuple):
    mode: str
    state: ModeState
    rows: Rows
    why: str = ""
    by: Entry | None = None
    always: bool = False
    """It is so for every member of the kind."""


def modes_covered(reliance: Reliance, checked: Rows) -> Iterator[Covered]:
    """`checked` marks the rows that have a verdict. There, a mode counts only if it bears on that verdict."""
    done: dict[Clause, Rows] = {}
    evaluated: dict[Clause, list[Entry]] = {}
    for entry in sorted(reliance.entries[:-1], key=lambda entry: not in_any(reliance.where(entry, COUNTS))):
        evaluated.setdefault(entry.clause, []).append(entry)
    for entry in (entry for entries in evaluated.values() for entry in entries):
        whole = entry.clause.modes_of
        if whole and in_any(rows := without(reliance.where(entry, VERIFIED), done.get(whole, False))):
            done[whole] = done.get(whole, False) | rows
            assert isinstance(whole.rule, Modes)
            for mode in whole.rule.modes:
                covered = _states(reliance, mode, entry.owner, rows, evaluated, checked)
                yield from (one for one in covered if in_any(one.rows))


def _states(
    reliance: Reliance, mode: Mode, resolver: Scope, rows: Rows, evaluated: dict[Clause, list[Entry]], checked: Rows
) -> Iterator[Covered]:
    for reason in mode.reasons:
        holds = rows & reliance.holds(reason.when, resolver) if reason.when else rows
        yield Covered(mode.title, reason.state, holds, reason.why, always=len(mode.reasons) == 1 and not reason.when)
        if not in_any(rows := without(rows, holds)):
            return
    for clause in filter(None, (mode.checked_by, *mode.also_by)):
        for entry in evaluated.get(clause, ()):
            bears = reliance.where(entry, DECIDES) | without(reliance.where(entry, VERIFIED), checked)
            yield Covered(mode.title, "checked", rows & bears, by=entry)
            rows = without(rows, bears)
    yield Covered(mode.title, "not_checked", rows, NOT_ASKED)
