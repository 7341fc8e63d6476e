"""Whether a required quantity is rounded to its safe side. Its clause says which side that is."""

import math
from dataclasses import replace

from ....schema.clause import Rounding
from ....schema.notation import value_text
from ...declarations.clause import Clause
from ...errors import InputError, Problem
from ...evaluating import reductions
from ...evaluating.evaluator import evaluate
from ...evaluating.interrupts import Missing
from ...evaluating.trace import Entry
from ...kinds.solve import Solve
from ...values.types import Value
from .claims import Claim
from .submitted import Submitted

FARTHEST_RATIO = 2
"""A figure that is doubled or halved was not rounded."""
_UNNOTICED = 0.005
_EXACTLY = 1e-4
_TWO_FIGURES = 0.05
"""What rounding to two figures can lose. Coarser digits, as in 1 cm for 14 mm, excuse no more than that."""


def rounding_problems(clause: Clause) -> list[Problem]:
    """What would otherwise come to light only in an audit."""
    try:
        for condition, _ in SafeSide(clause).limits if clause.spec.rounding else ():
            _ = condition.compiled
    except InputError as error:
        return error.problems
    return []


def _text(claim: Claim, value: float) -> str:
    return value_text(value / claim.unit.scale, claim.unit.text)


class SafeSide:
    def __init__(self, clause: Clause) -> None:
        stated = clause.spec.rounding
        self.model = clause.resolve_clause(stated, "rounding") if isinstance(stated, str) else clause
        spec, unit = self.model.spec.rounding, self.model.type.unit
        if not isinstance(spec, Rounding) or unit.dimensions != clause.type.unit.dimensions:
            cause, remedy = f"{stated} states no rounding for such a value", "Name a clause that does, or state it."
            raise InputError(Problem(cause, remedy, clause.name, clause.where("rounding")))
        self.name, self.way, self.sign = clause.name, spec.safe, 1 if spec.safe == "up" else -1
        self.steps, self.series = ([size * unit.scale for size in sizes] for sizes in (spec.steps, spec.series))
        self.limits = [
            (self.model.condition(limit.holds, "rounding", "only_if", at, "holds"), limit.text)
            for at, limit in enumerate(spec.only_if)
        ]

    def margin(self, claim: Claim, needed: Value) -> float:
        """How far the claim lies on the safe side. Not a number if there is no saying."""
        is_finite = isinstance(needed, float) and math.isfinite(needed) and math.isfinite(claim.value)
        return self.sign * (claim.value - needed) if is_finite else math.nan

    def is_short(self, claim: Claim, needed: Value) -> bool:
        """It lies noticeably on the unsafe side, or names a class or a board that is just missed."""
        share = _EXACTLY if any(math.isclose(claim.value, figure) for figure in self.series) else _UNNOTICED
        return isinstance(needed, float) and self.margin(claim, needed) < -share * abs(needed)

    def admits(self, claim: Claim, low: Value, high: Value = None) -> bool:
        """It matches, and not merely because it is written too coarsely to show how unsafe it is."""
        if self.margin(claim, low) < 0 and self.margin(claim, low if high is None else high) < 0:
            claim = replace(claim, half_width=min(claim.half_width, _TWO_FIGURES * abs(claim.value)))
        return claim.matches(low, high)

    def shortfall(self, claim: Claim, needed: float) -> str:
        return f"It lies on the unsafe side of {_text(claim, needed)}, which the givens lead to."

    def rounds(self, needed: Value, claim: Claim) -> bool:
        """The claim is the next round figure on the safe side, or the next in its own last digit."""
        margin = self.margin(claim, needed)
        if not (margin > 0 and needed / FARTHEST_RATIO < claim.value < needed * FARTHEST_RATIO):
            return False
        steps = [step for step in self.steps if math.isclose(claim.value / step, round(claim.value / step))]
        beyond = [figure for figure in self.series if self.sign * (figure - needed) > 0]
        is_next = beyond and math.isclose(claim.value, min(beyond, key=lambda figure: self.sign * figure))
        return bool(is_next) or margin < max([2 * claim.half_width, *steps])

    def said(self, claim: Claim, needed: float) -> str:
        return f"A safe rounding: {_text(claim, needed)} is rounded {self.way} to {claim.written}."

    def within_digits(self, claim: Claim, needed: Value) -> tuple[bool, str]:
        """Of a claim that matches: whether it is a safe rounding all the same, and what to say of it."""
        margin = self.margin(claim, needed)
        if self.is_short(claim, needed):
            within = "the digits printed" if -margin <= claim.half_width else "its tolerance"
            return False, f"It lies on the unsafe side of {_text(claim, needed)}, though within {within}."
        if math.isnan(margin) or abs(margin) <= max(claim.tolerance.share, _UNNOTICED) * abs(needed):
            return False, ""
        return (True, self.said(claim, needed)) if margin <= claim.half_width else (False, "")

    def unrounded(self, claim: Claim, needed: Value) -> str:
        if (margin := self.margin(claim, needed)) > 0:
            return "It lies on the safe side, but it is not the next round figure."
        return f"It lies on the unsafe side: it may only be rounded {self.way}." if margin < 0 else ""

    def objection(self, submitted: Submitted, value: float) -> str:
        """Why more is not safer here, if it is not."""
        frame = submitted.frame(Entry(self.model, submitted, value, settled=True))
        try:
            for condition, text in self.limits:
                if not evaluate(condition, frame).value:
                    return text
            needed = submitted.local[self.name].value
            for entry in submitted.unclaimed(self.name):
                # A search stops at the first value that works, and promises nothing beyond it.
                if isinstance(search := entry.clause.rule, Solve) and entry.value == needed and value > needed:
                    trial = entry.owner.variant({search.varied.name: value})
                    frame = trial.frame(Entry(entry.clause, trial))
                    if not reductions.throughout(frame, evaluate(search.until, frame).value):
                        return f"With it, '{search.until.text}' no longer holds."
        except (InputError, Missing) as error:
            refusal = error.refusal(submitted.library) if isinstance(error, Missing) else error
            return f"With it, {refusal.problems[0].cause}."
        return ""
