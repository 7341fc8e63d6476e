"""From a value over time back to a number: its peak, its value at a time, a first crossing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ...schema.notation import value_text
from ..time.kernel import run_and_keep, sample, step_through, time_grid
from ..time.program import Program
from ..time.signals import History, Sampler, Signal, Time, clock_of, in_order, one_step_on
from ..time.watches import Lookout, Watch
from ..values.types import Value
from .interrupts import gather, gather_all
from .work_limit import OPERATIONS_PER_CLAUSE

if TYPE_CHECKING:
    from .frame import Frame

MOST_STEPS = 100_000
MOST_STEP_VALUES = 100_000_000
"""Steps times operations. A single case keeps each for its report, in 8 bytes."""
MOST_DURATIONS_APART = 8


def change(frame: Frame, signal: Value) -> Value:
    if not isinstance(signal, Signal):
        return 0.0
    if signal.has_history or any(part.operation == "next" for part in in_order([signal])):
        raise frame.refuse("change() is used on a history or on another change", "Use it on a function of time alone.")
    signal.ahead = signal.ahead or one_step_on(signal, {})
    return Signal("-", (signal.ahead, signal), frame.clause.name)


def prepared(frame: Frame, signal: Value) -> Value:
    """Finds the change of every history that the signal rests on."""
    if not isinstance(signal, Signal) or not signal.has_history:
        return signal
    met: set[History] = set()
    while new := [part for part in in_order([signal]) if isinstance(part, History) and part not in met]:
        met.update(new)
        gather(lambda history: _find_change(frame, history), new)
    return signal


def _find_change(frame: Frame, history: History) -> None:
    if history.busy:
        raise frame.refuse(f"the step of {history.clause} needs the whole of its own history", "Mend the loop.")
    if history.change is None:
        history.busy = True
        try:
            history.change = history.find_change()
        finally:
            history.busy = False
    frame.attach(history.entry)


def _clock(frame: Frame, signal: Signal) -> Time:
    clock = clock_of([signal])
    if not clock:
        raise frame.refuse("its history does not depend on time", "Make the change depend on the time step.")
    return clock


def whole_time(frame: Frame, signal: Signal) -> Value:
    """The end of the fire. The signal is prepared too, so that all missing inputs are named together."""
    clock = clock_of([signal])
    if clock:
        return gather_all(lambda: prepared(frame, signal), lambda: clock.until(frame))[1]
    return _clock(frame, prepared(frame, signal)).until(frame)


def throughout(frame: Frame, condition: Value) -> Value:
    """Whether a condition holds for the whole fire."""
    if not isinstance(condition, Signal):
        return condition
    as_number = Signal("select", (condition, 1.0, 0.0), frame.clause.name)
    return reduce_over_time(frame, "lowest", as_number, whole_time(frame, condition)) > 0


def grid_for(frame: Frame, signal: Signal, until: Value) -> np.ndarray:
    step, end = frame.uniform(_clock(frame, signal).step), frame.uniform(until)
    if not (step > 0 and 0 <= end / step <= MOST_STEPS):
        cause = f"{value_text(end / 60, 'min')} in steps of {value_text(step, 's')} is not 0 to {MOST_STEPS} steps"
        raise frame.refuse(cause, "Lengthen the time step, or shorten the fire.")
    return time_grid(float(step), float(end))


def reduce_over_time(frame: Frame, how: str, signal: Value, until: Value) -> Value:
    if isinstance(until, Signal):
        raise frame.refuse(f"the time given to {how} itself varies with time", "Mend the clause.")
    if not isinstance(signal, Signal):
        return np.where(signal >= 0, 0.0, np.inf)[()] if how == "first_time" else signal
    if how == "at" and not signal.has_history and not frame.entry.watches:
        following = until + _clock(frame, signal).step
        result, times = np.asarray(Sampler(until, following)(signal), float)[()], np.atleast_1d(until)
    else:
        # A few durations are stepped through one by one; many, together.
        by_row = np.ndim(until) and len(np.unique(until)) > MOST_DURATIONS_APART and np.all(until >= 0)
        times = grid_for(frame, signal, until.max() if by_row else until)
        result = _step_through(frame, how, signal, times, until if by_row else None)
    exists = ~np.isnan(result) if how == "first_time" else np.isfinite(result)
    frame.require(exists, lambda _: _explain(frame, signal, times))
    if frame.resolver.rows is None:
        reached = np.ceil(result / 60) * 60 if how == "first_time" else np.inf
        frame.entry.horizon = max(frame.entry.horizon, float(min(reached, times[-1])))
        if how == "lowest":
            frame.entry.worst_moment = float(times[np.argmin(sample([signal], times)(signal))])
    return result


def _step_through(frame: Frame, how: str, signal: Signal, times: np.ndarray, until: Value) -> Value:
    watches, met = frame.entry.watches, set[Watch]()
    while new := [watch for watch in watches if watch not in met]:
        met.update(new)
        gather(lambda watch: prepared(frame, watch.holds), new)
    lookout = Lookout(list(watches))
    watches.clear()
    outputs, is_single = [signal, *lookout.signals], frame.resolver.rows is None
    operations = len(times) * len(in_order(outputs))
    if operations > MOST_STEP_VALUES:
        cause = f"time steps times operations pass the limit of {MOST_STEP_VALUES / 1e6:g} million"
        raise frame.refuse(cause, "Lengthen the time step, or simplify the formulas.")
    frame.spend(operations / OPERATIONS_PER_CLAUSE)
    if is_single and how != "first_time":
        result = _reduced(how, lookout.look_over(run_and_keep(outputs, times), times), times)
    elif (program := Program(outputs, times, until)).rows:
        from ..time.row_runs import reduce_rows

        result, *lookout.since = reduce_rows(program, how, lookout.places)
    else:
        result = _reduced(how, lookout.passing(step_through(program), times), times)
    for watch, broken, since in lookout.broken(result if how == "first_time" else np.inf):
        watch.on_broken(frame, broken, since)
    return result


def _reduced(how: str, values: Iterable[float], times: np.ndarray) -> np.float64:
    if how == "first_time":
        return np.float64(_first_crossing(values, times))
    series = values if isinstance(values, np.ndarray) else np.fromiter(values, float)
    return series[-1] if how == "at" else series.max() if how == "peak" else series.min()


def settle(frame: Frame, value: Value) -> None:
    """Steps through whatever a request leaves varying with time, for the whole fire."""
    if isinstance(value, Signal):
        reduce_over_time(frame, "peak", value, whole_time(frame, value))
    elif frame.entry.watches:
        throughout(frame, next(iter(frame.entry.watches)).holds)


def _first_crossing(margins: Iterable[float], times: np.ndarray) -> float:
    """Not a number if the margin ceases to be one first."""
    before, then = -1.0, 0.0
    for now, margin in zip(times.tolist(), margins, strict=True):
        if not margin < 0:
            return then + (now - then) * (before / (before - margin))
        before, then = margin, now
    return np.inf


def _explain(frame: Frame, signal: Signal, times: np.ndarray) -> str:
    """Follows the first value that is not finite back to the operation where it arose."""
    if frame.resolver.rows is not None:
        return "it ceases to be a finite number at some time in the fire"
    sampler = sample([signal], times)

    def lost(value: Value, at: int) -> bool:
        return isinstance(value, Signal) and not np.isfinite(sampler(value)[at])

    at = int(np.argmin(np.isfinite(sampler(signal))))
    while True:
        sources = signal.operands
        if isinstance(signal, History):
            at, sources = max(at - 1, 0), (signal.change,) if at else ()
        elif signal.operation == "select" and not signal.limit:
            chosen = np.broadcast_to(sampler(sources[0]), times.shape)[at]
            sources = (*getattr(sources[0], "operands", ()), sources[1 if chosen else 2])
        source = next((source for source in sources if lost(source, at)), None)
        if source is None:
            why = signal.limit or "the formula divides by zero, overflows or has no root"
            return f"at {value_text(times[at] / 60, 'min')}, in {signal.clause}, {why}"
        signal = source
