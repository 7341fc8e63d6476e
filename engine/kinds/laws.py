"""An expression as a plain function of arrays, for a solver to call many times."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ...schema.notation import symbol_for
from ..declarations.expression import Expression
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Split
from ..evaluating.trace import Bound, Labelled
from ..time.signals import Signal, Time, in_order
from ..values.arithmetic import OPERATIONS
from ..values.types import Curve, Value

if TYPE_CHECKING:
    from ..evaluating.frame import Frame

FEWEST_SAMPLES = 50


def _bound(frame: Frame, expression: Expression, values: list) -> Frame:
    arguments = zip(expression.arguments.items(), values, strict=True)
    return frame.but(bindings={name: Bound(value, kind, symbol_for(name)) for (name, kind), value in arguments})


def one_row_at_a_time(frame: Frame, signals: list[Signal]) -> None:
    rows = frame.resolver.rows
    if rows is not None and len(rows) > 1 and any(signal.by_row for signal in signals):
        raise Split(np.arange(len(rows)))


def sampling_times(clock: np.ndarray, courses: list[Value]) -> np.ndarray:
    """The clock's times, more if they are few, and the points of any curve over time, so that no pulse is missed."""
    times = [clock if len(clock) > FEWEST_SAMPLES else np.linspace(0, clock[-1], FEWEST_SAMPLES + 1)]
    for signal in in_order([course for course in courses if isinstance(course, Signal)]):
        if signal.operation == "interpolate" and isinstance(signal.operands[0], Time):
            times += [np.array(curve.x) for curve in signal.operands if isinstance(curve, Curve)]
    return np.unique(np.clip(np.concatenate(times), 0, clock[-1]))


class Function:
    """`form` is the same for two functions only if they do the same operations on the same numbers."""

    def __init__(self, unknowns: list[Signal], value: Value, limits: list[Signal]) -> None:
        self.unknowns, self.value, self.limits = unknowns, value, limits
        self.steps = [signal for signal in in_order(self.results) if signal not in unknowns]

    def __call__(self, *arguments: Value) -> np.ndarray:
        known = dict(zip(self.unknowns, arguments, strict=True))
        for signal in self.steps:
            operands = [known[part] if isinstance(part, Signal) else part for part in signal.operands]
            known[signal] = OPERATIONS[signal.operation](*operands)
        result, *limits = [known[part] if isinstance(part, Signal) else part for part in self.results]
        for holds in limits:
            result = np.where(holds, result, np.nan)
        return result

    @property
    def form(self) -> object:
        places = {signal: at for at, signal in enumerate(dict.fromkeys([*self.unknowns, *in_order(self.results)]))}

        def named(values: Iterable[Value]) -> list[object]:
            return [[places[value]] if isinstance(value, Signal) else np.asarray(value).tolist() for value in values]

        return [(signal.operation, named(signal.operands)) for signal in places], named(self.results)

    @property
    def results(self) -> list[Value]:
        return [self.value, *self.limits]


def function_of(expression: Expression, frame: Frame) -> Function:
    """Not a number wherever a table ends or a limit on a called function is broken."""
    unknowns = [Signal("unknown", (), frame.clause.name) for _ in expression.arguments]
    aside = _bound(frame.aside(), expression, unknowns)
    value = evaluate(expression, aside).value
    limits = [watch.holds for watch in aside.entry.watches]
    aside.entry.workings.clear()
    aside.entry.watches.clear()
    frame.keep(aside)
    if not isinstance(value, Signal):
        return Function(unknowns, np.float64(frame.uniform(value)), [])
    if value.has_history or any(isinstance(part, Time) for part in in_order([value, *limits])):
        raise frame.refuse(f"'{expression.text}' varies with time", "Make it a function of its arguments alone.")
    one_row_at_a_time(frame, [value, *limits])
    return Function(unknowns, value, limits)


def show_at(expression: Expression, frame: Frame, symbol: str, *values: float) -> None:
    """Writes the expression into the trace, worked for one set of arguments."""
    if frame.resolver.rows is None:
        aside = _bound(frame.aside(), expression, list(values)).but(role="call")
        aside.left = Labelled(symbol, expression.expected)
        aside.work(expression)
        frame.entry.workings += aside.entry.workings
