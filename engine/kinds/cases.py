"""Branches. Only the one taken is evaluated, unless the condition varies with time."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from ...schema import clause as schema
from ...schema.notation import condition_text
from ..declarations.expression import Expression
from ..declarations.rule import Line, Rule
from ..errors import InputError, Problem
from ..evaluating.display import to_math
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Missing, Split, gather_all
from ..time.signals import Signal
from ..values.types import Value

if TYPE_CHECKING:
    from ..declarations.clause import Clause
    from ..evaluating.frame import Frame


class Branch(NamedTuple):
    spec: schema.Branch
    when: Expression | None
    then: Expression | None


class Cases(Rule):
    def __init__(self, clause: Clause) -> None:
        super().__init__(clause)
        specs = clause.spec.cases or []
        self.branches = [self._branch(at, spec, at == len(specs) - 1) for at, spec in enumerate(specs)]

    def _branch(self, at: int, spec: schema.Branch, is_last: bool) -> Branch:
        clause = self.clause
        outcomes = [key for key in ("then", "otherwise", "ask", "refuse") if getattr(spec, key) is not None]
        if len(outcomes) != 1 or (spec.when and spec.otherwise) or (not spec.when and not is_last):
            remedy = "Give each branch 'when' and one of 'then', 'ask' and 'refuse'. Only the last may lack 'when'."
            raise InputError(Problem("this branch is malformed", remedy, clause.name, clause.where("cases", at)))
        text = spec.then or spec.otherwise
        then = clause.formula(text, "cases", at, outcomes[0]) if text else None
        if then and spec.read_in is not None:
            then.read_in = spec.read_in
        if then and spec.result_in is not None:
            then.result_in = spec.result_in
        return Branch(spec, clause.condition(spec.when, "cases", at, "when") if spec.when else None, then)

    def expressions(self) -> Iterable[Expression]:
        return [expression for branch in self.branches for expression in (branch.when, branch.then) if expression]

    def lines(self) -> Iterable[Line]:
        for branch in self.branches:
            text = branch.spec.ask or (f"Refused. {branch.spec.refuse}" if branch.spec.refuse else branch.spec.note)
            yield "if" if branch.when else "otherwise", branch.when, branch.then, text

    def asks(self, frame: Frame) -> bool:
        if all(branch.spec.ask is None for branch in self.branches):
            return False
        aside = frame.aside()
        try:
            for branch in self.branches:
                if not branch.when or aside.decide(aside.weigh(branch.when).value):
                    return branch.spec.ask is not None and self._answered(branch, frame, aside)
        except (Missing, InputError, Split):
            return True
        return False

    def _answered(self, branch: Branch, frame: Frame, aside: Frame) -> bool:
        """The given value answers the branch that asks, so what chose that branch counts as used."""
        frame.keep(aside)
        return True

    def evaluate(self, frame: Frame) -> Value:
        return self._from(0, frame, ())

    def _from(self, first: int, frame: Frame, passed: tuple) -> Value:
        for at in range(first, len(self.branches)):
            branch = self.branches[at]
            if not branch.when:
                return self._take(branch, frame.but(when=frame.when + passed))
            try:
                done = frame.weigh(branch.when)
            except Missing as missing:
                raise Missing(missing.hints | self._needed_anyway(at, frame)) from None
            passed, varies = (*passed, (done, False)), isinstance(done.value, Signal)
            if varies or frame.decide(done.value):
                chosen = frame.but(when=(*frame.when, (done, True)))
                return self._switch(at, done.value, chosen, frame, passed) if varies else self._take(branch, chosen)
        return self._no_value(frame.but(when=passed), "none of its cases applies", "")

    def _switch(self, at: int, condition: Signal, chosen: Frame, frame: Frame, passed: tuple) -> Signal:
        name = self.clause.name
        if self.clause.type.form != "number":
            raise frame.refuse("a word cannot vary with time", "Mend the clause.")
        chosen.active = Signal("and", (frame.active, condition), name)
        other = frame.but(active=Signal("and", (frame.active, Signal("not", (condition,), name)), name))
        values = gather_all(lambda: self._take(self.branches[at], chosen), lambda: self._from(at + 1, other, passed))
        result = Signal("select", (condition, *values), name)
        # A comparison with a value that does not exist is false, which must not pass for a choice.
        for side in condition.operands:
            if isinstance(side, Signal) and side.operands and not side.has_history:
                result = Signal("select", (Signal("isnan", (side,), name), math.nan, result), name)
        return result

    def _take(self, branch: Branch, frame: Frame) -> Value:
        spec = branch.spec
        if spec.ask is not None:
            raise Missing({frame.entry.clause.name: spec.ask})
        if not branch.then:
            return self._no_value(frame, "no rule covers this case", str(spec.refuse))
        if spec.note and frame.clause is frame.entry.clause:
            frame.entry.notes += (spec.note,)
        if spec.ref:
            frame.ref = self.clause.cite(spec.ref)
        if spec.status == "U":
            frame.remark(
                "unconfirmed", "The rule for this case is unconfirmed; check it in the standard.", ref=frame.ref
            )
        return frame.work(branch.then)

    def _no_value(self, frame: Frame, cause: str, remedy: str) -> Value:
        if isinstance(frame.active, Signal):
            return Signal("select", (frame.active, math.nan, math.nan), self.clause.name, remedy or cause)
        met = [
            to_math(done, lambda value: value) for done, holds in frame.when if holds and frame.resolver.rows is None
        ]
        where = "".join(f", where {condition_text(condition)}" for condition in met)
        raise frame.refuse(cause + where, remedy or "Give the value itself.")

    def _needed_anyway(self, first: int, frame: Frame) -> dict[str, str]:
        """The inputs that are missing whichever of the remaining branches is taken."""
        common: dict[str, str] | None = None
        for branch in self.branches[first:]:
            if branch.spec.refuse is not None:
                continue
            try:
                if branch.then:
                    evaluate(branch.then, frame.aside())
                return {}
            except Missing as missing:
                common = {name: hint for name, hint in missing.hints.items() if common is None or name in common}
            except (InputError, Split):
                return {}
            if not common:
                break
        return common or {}
