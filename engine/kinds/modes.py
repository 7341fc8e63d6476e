"""The ways in which one kind of member can fail. Its value is the highest utilisation of those that are checked."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ...schema import clause as schema
from ...schema.record import ModeState
from ..declarations.expression import Expression
from ..declarations.rule import Line, Rule
from ..errors import InputError, Problem
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import gather
from ..time.signals import Signal
from ..values.types import Value

if TYPE_CHECKING:
    from ..declarations.clause import Clause
    from ..evaluating.frame import Frame


class Reason(NamedTuple):
    state: ModeState
    when: Expression | None
    why: str


class Mode(NamedTuple):
    title: str
    reasons: list[Reason]
    checked_by: Clause | None
    check: Expression | None
    also_by: list[Clause]


class Modes(Rule):
    def __init__(self, clause: Clause) -> None:
        super().__init__(clause)
        self.modes = [self._mode(title, spec) for title, spec in (clause.spec.modes or {}).items()]

    def _mode(self, title: str, spec: schema.Mode) -> Mode:
        clause, trail = self.clause, ("modes", title)
        unchecked = [schema.Reason(why=spec.not_checked)] if isinstance(spec.not_checked, str) else spec.not_checked
        stated: dict[ModeState, list[schema.Reason]] = {"not_relevant": spec.not_relevant, "not_checked": unchecked}
        reasons = [
            Reason(state, clause.condition(reason.when, *trail, state, at) if reason.when else None, reason.why)
            for state, listed in stated.items()
            for at, reason in enumerate(listed)
        ]
        always = [at for at, reason in enumerate(reasons) if not reason.when]
        if always != ([] if spec.checked_by else [len(reasons) - 1]):
            remedy = "Give it 'checked_by', or end it with one reason that has no 'when'."
            raise InputError(Problem(f"the mode '{title}' is malformed", remedy, clause.name, clause.where(*trail)))
        checked_by = clause.resolve_clause(spec.checked_by, *trail) if spec.checked_by else None
        check = clause.condition(f"{checked_by.name} <= 1", *trail, "checked_by") if checked_by else None
        return Mode(title, reasons, checked_by, check, [clause.resolve_clause(name, *trail) for name in spec.also_by])

    def expressions(self) -> Iterable[Expression]:
        stated = (part for mode in self.modes for part in (*(reason.when for reason in mode.reasons), mode.check))
        return list(filter(None, stated))

    def lines(self) -> Iterable[Line]:
        for mode in self.modes:
            for reason in mode.reasons:
                state = reason.state.replace("_", " ")
                yield f"{mode.title}: {state}{' if' * bool(reason.when)}", reason.when, None, reason.why
            if mode.checked_by:
                yield f"{mode.title}: checked by", None, self.clause.largest_of((mode.checked_by.name,)), ""

    def evaluate(self, frame: Frame) -> Value:
        names = tuple(dict.fromkeys(filter(None, gather(partial(self._check, frame), self.modes))))
        if not names:
            raise frame.refuse("none of its modes of failure is checked", "Give the actions on the member.")
        return frame.work(self.clause.largest_of(names))

    def _check(self, frame: Frame, mode: Mode) -> str | None:
        """The name of the mode's utilisation, unless a reason rules the mode out."""
        for reason in mode.reasons:
            if not reason.when or frame.decide(self._steady(frame, mode, frame.weigh(reason.when).value)):
                return None
        assert mode.check and mode.checked_by
        done = evaluate(mode.check, frame)
        self._steady(frame, mode, done.value)
        frame.entry.mode_checks += ((mode.title, frame.resolver.entry(mode.checked_by), done),)
        return mode.checked_by.name

    def _steady(self, frame: Frame, mode: Mode, value: Value) -> Value:
        if isinstance(value, Signal):
            raise frame.refuse(f"the mode '{mode.title}' varies with time", "Take its worst value with peak().")
        return value
