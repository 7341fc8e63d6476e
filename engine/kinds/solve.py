"""The first value of one name at which a condition is met."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..declarations.expression import Expression
from ..declarations.rule import Line, Rule
from ..errors import InputError, Unreadable
from ..evaluating import reductions
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Missing, Split, gather
from ..evaluating.trace import TRIED, Entry, Worked
from ..expressions.nodes import Comparison
from ..values.arithmetic import choose
from ..values.types import Value, plain_type
from .bracketing import POINTS_AT_ONCE, Found, Margins, first_among, first_met, first_met_in_fewer_trials

if TYPE_CHECKING:
    from ..declarations.clause import Clause
    from ..evaluating.frame import Frame, Scope

_FEW_ROWS, _FEW_HEATED = 4000, 300
"""Up to here a trial costs little more with several points for each row than with one. Stepping through time
costs far more for each row than a formula, and a field of temperatures more still."""
MOST_SUMS = 500


def sums_of(items: list[dict[str, Value]], terms: int) -> dict[float, tuple[float, ...]]:
    """Each sum from the least up, with the fewest terms that make it; of those, the most even."""
    values = sorted({value for item in items for key, value in item.items() if key != "label"})
    sums: dict[float, tuple[float, ...]] = {round(value, 12): (value,) for value in values}
    for _ in range(terms - 1):
        longer = {tuple(sorted((*parts, value), reverse=True)) for parts in sums.values() for value in values}
        for parts in sorted(longer, key=lambda parts: (len(parts), parts)):
            sums.setdefault(round(sum(parts), 12), parts)
        if len(sums) > MOST_SUMS:
            break
    return dict(sorted(sums.items()))


def _sides_in(trial: Entry) -> list[Value]:
    """Of its condition, if that compares two numbers."""
    done = trial.workings[-1].done
    sides = done.seen.get(done.compiled.tree, []) if done and isinstance(done.compiled.tree, Comparison) else []
    return sides if len(sides) == 2 and all(isinstance(side, float | np.ndarray) for side in sides) else []


class Solve(Rule):
    def __init__(self, clause: Clause) -> None:
        super().__init__(clause)
        assert clause.spec.solve
        self.spec = spec = clause.spec.solve
        self.varied = clause.resolve_clause(spec.vary, "solve", "vary")
        one, other = self.varied.type, clause.type
        alike = (one.form, one.unit.dimensions) == (other.form, other.unit.dimensions)
        if self.varied.arguments is not None or not alike or one.form not in ("number", "word"):
            raise Unreadable(f"{self.varied.name} is not a value of this clause's kind", "Give both the same unit.")
        if sum(map(bool, (spec.among, spec.sums, spec.start or spec.end))) != 1:
            raise Unreadable("it has no values to try", "State 'among', or for a number 'from' and 'to', or 'sums'.")
        if spec.sums:
            listed = clause.resolve_clause(spec.sums.of, "solve", "sums", "of").type
            if [kind.unit.dimensions for _, kind in listed.fields.values()] != [one.unit.dimensions]:
                raise Unreadable(f"{spec.sums.of} is not a list of such values", "Name a list with one field.")
            self.points = [
                clause.expression(spec.sums.of, listed, "solve", "sums", "of"),
                clause.expression(spec.sums.terms, plain_type(""), "solve", "sums", "terms"),
            ]
        elif spec.among:
            self.points = [clause.expression(text, one, "solve", "among", at) for at, text in enumerate(spec.among)]
        elif spec.start and spec.end and one.form == "number":
            ends = {"from": spec.start, "to": spec.end}
            self.points = [clause.expression(text, one, "solve", key) for key, text in ends.items()]
        else:
            raise Unreadable("it has no values to try", "State 'among', or for a number 'from' and 'to'.")
        self.until = clause.condition(spec.until, "solve", "until")

    def expressions(self) -> Iterable[Expression]:
        return [*self.points, self.until]

    def lines(self) -> Iterable[Line]:
        if self.spec.sums:
            yield f"Tries {self.varied.name} as each sum of", None, self.points[0], ""
            yield "with terms up to", None, self.points[1], ""
        elif self.spec.among:
            yield f"Tries {self.varied.name} as", None, None, ", ".join(self.spec.among)
        else:
            yield f"Varies {self.varied.name} from", None, self.points[0], ""
            yield "to", None, self.points[1], ""
        yield "until", self.until, None, ""

    def _trial(self, frame: Frame, value: Value) -> tuple[Frame, Value]:
        frame.spend(1)
        value = value if np.ndim(value) else np.asarray(value).item()
        trial = frame.aside(frame.resolver.variant({self.varied.name: value}))
        trial.reliance &= TRIED
        done = evaluate(self.until, trial)
        met = reductions.throughout(trial, done.value)
        trial.entry.workings.append(Worked("until", None, None, done))
        return trial, met

    def _first_met(
        self, frame: Frame, is_met: Callable[[Value], Value], low: Value, high: Value, margins: Margins
    ) -> Found:
        rows, at_start, geometric = frame.resolver.rows, is_met(low), self.spec.spacing == "geometric"
        kinds = frame.resolver.library.kinds_among(frame.entry.reach) if rows is not None else set()
        if rows is not None and len(rows) <= (
            0 if "solver" in kinds else _FEW_HEATED if "clock" in kinds else _FEW_ROWS
        ):
            # Whatever stops these trials is met again, and told, by the plain ones.
            with suppress(Split, Missing, InputError), closing(frame.resolver.repeated(POINTS_AT_ONCE)) as copies:
                are_met = partial(self._wide_trial, copies)
                at_start = np.broadcast_to(at_start, rows.shape)
                return first_met_in_fewer_trials(are_met, low, high, self.spec.steps, geometric, at_start)
        return first_met(is_met, low, high, self.spec.steps, geometric, at_start, margins)

    def _wide_trial(self, copies: Scope, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        trial, met = self._trial(copies.frame(Entry(self.clause, copies)), points.ravel())
        met, alive = (np.broadcast_to(marks, points.size).reshape(points.shape) for marks in (met, trial.alive()))
        trial.resolver.forget()
        return met, ~alive

    def evaluate(self, frame: Frame) -> Value:
        points = gather(lambda point: evaluate(point, frame).value, self.points)
        sums = sums_of(points[0], int(frame.uniform(points[1]))) if self.spec.sums else {}
        if len(sums) > MOST_SUMS:
            raise frame.refuse(f"there are more than the limit of {MOST_SUMS} sums to try", "List fewer values.")
        points = list(sums) or points
        low, high, is_listed = points[0], points[-1], bool(self.spec.among or self.spec.sums)
        margins: Margins = {}

        def is_met(value: Value) -> Value:
            trial, met = self._trial(frame, value)
            if not trial.entry.reach & frame.resolver.library.bit(self.varied.name):
                remedy = f"A given value stands between them. Remove it, or do not ask for {self.clause.name}."
                raise frame.refuse(f"the condition does not depend on {self.varied.name}", remedy)
            frame.adopt_faults(trial.entry)
            frame.entry.reach |= trial.entry.reach
            if frame.resolver.rows is None and not is_listed and (sides := _sides_in(trial.entry)):
                margins[float(value)] = float(sides[0] - sides[1])
            trial.resolver.forget()
            return met | np.logical_not(frame.alive())

        if is_listed:
            value, at_start, found = first_among(is_met, points)
        else:
            value, at_start, found = self._first_met(frame, is_met, low, high, margins)
        is_word = self.varied.type.form == "word"
        shown, name = str if is_word else self.varied.type.shown, self.varied.name
        if self.spec.if_at_start:
            frame.require(
                np.logical_not(at_start),
                lambda row: f"'{self.until.text}' holds already at {name} = {shown(row(low))}",
                self.spec.if_at_start,
            )
        if self.spec.if_never or is_word or not self.clause.spec.if_infinite:
            first, last = (low, high) if is_word else (np.minimum(low, high), np.maximum(low, high))
            frame.require(
                found,
                lambda row: f"'{self.until.text}' holds for no {name} from {shown(row(first))} to {shown(row(last))}",
                self.spec.if_never or "Check the inputs, or widen the range.",
            )
        if sums and frame.resolver.rows is None:
            terms = Counter(sums[float(value)]).items()
            frame.entry.made_of = " + ".join(f"{count} × {shown(term)}" for term, count in terms)
            frame.entry.notes += (f"It is made of {frame.entry.made_of}.",)
        solution, _ = self._trial(frame, value)
        frame.keep(solution)
        frame.entry.variant = solution.resolver
        self._mind_overrides(frame, solution.entry)
        if not is_listed:
            self._mind_jump(frame, solution.entry, found & np.logical_not(at_start))
        return solution.resolver.givens[name] if is_word else choose(found, value, np.inf)

    def _mind_jump(self, frame: Frame, solution: Entry, bracketed: Value) -> None:
        if sides := _sides_in(solution):
            apart = np.abs(sides[0] - sides[1]) > 0.005 * np.maximum(np.abs(sides[0]), np.abs(sides[1]))
            if np.any(jumps := bracketed & apart & (sides[1] != 0)):
                text = f"At this value '{self.until.text}' is met by a jump, not by equality."
                frame.remark("caution", text, where=jumps)

    def _mind_overrides(self, frame: Frame, solution: Entry) -> None:
        """A given value that would have followed the varied one stays fixed, which is easy to overlook."""
        givens = frame.resolver.givens
        graph = frame.resolver.graph
        for clause in (entry.clause for entry in graph.lineage(graph.add(solution)) if entry.override):
            if clause.name not in givens or clause is self.varied or clause.kind == "solve":
                continue
            if self._would_use_varied(clause, givens):
                text = f"It is given, so it stays fixed while {self.varied.name} varies to find {self.clause.name}."
                frame.remark("caution", text, clause.name)

    def _would_use_varied(self, clause: Clause, givens: dict[str, Value]) -> bool:
        seen, waiting = {clause}, [clause]
        while waiting:
            rule = waiting.pop().rule
            for name in (name for expression in (*rule.expressions(), *rule.lagged()) for name in expression.names):
                if name == self.varied.name:
                    return True
                used = clause.library.clause(name)
                if used not in seen and name not in givens and used.kind != "solve":
                    seen.add(used)
                    waiting.append(used)
        return False
