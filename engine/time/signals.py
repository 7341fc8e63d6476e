"""A value that varies with time is kept as the operations that make it, to be stepped through later."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ..values.arithmetic import OPERATIONS
from ..values.types import Value


class Signal:
    __slots__ = ("operation", "operands", "sources", "clause", "limit", "has_history", "by_row", "ahead", "clock")

    def __init__(self, operation: str, operands: tuple[Value, ...], clause: str, limit: str = "") -> None:
        """`limit` says why the value may cease to exist."""
        self.operation, self.operands, self.clause, self.limit = operation, operands, clause, limit
        self.ahead: Signal | None = None
        """The same signal at the end of the step, once that has been asked for."""
        self.sources: list[Signal] = []
        """Those of the operands that vary with time."""
        self.has_history = self.by_row = False
        self.clock: Time | None = None
        """The first that it uses outside any history."""
        for part in operands:
            if isinstance(part, Signal):
                self.sources.append(part)
                self.has_history |= part.has_history
                self.by_row |= part.by_row
                self.clock = self.clock or (part if isinstance(part, Time) else part.clock)
            elif isinstance(part, np.ndarray) and part.ndim:
                self.by_row = True

    @property
    def rank(self) -> int:
        """How costly it is to have in a loop: the same for all rows, differing by row, or fed by a history."""
        return 3 if self.has_history else 1 + self.by_row


class Time(Signal):
    """The time at the start of the step, or at its end."""

    __slots__ = ("step", "until")

    def __init__(self, clause: str, step: Value, until: Callable[..., Value], operation: str = "now") -> None:
        """`until` gives the end of the fire to whoever asks for it."""
        super().__init__(operation, (), clause)
        self.step, self.until = step, until


class History(Signal):
    """A start value, to which a change is added at each step. The change is found late: it depends on the history."""

    __slots__ = ("start", "change", "find_change", "entry", "busy", "last_run")

    def __init__(self, clause: str, entry: Any, start: Value, find_change: Callable[[], Value]) -> None:
        """`entry` is its place in the trace, which is only carried along here."""
        super().__init__("history", (), clause)
        self.has_history = True
        self.entry, self.start, self.find_change = entry, start, find_change
        self.change: Value = None
        self.busy = False
        self.last_run: tuple[np.ndarray, Any] | None = None
        """The times and values of a single case, kept for its report."""


def combined(operation: str, operands: tuple[Value, ...], clause: str) -> Signal:
    """Factors that are constant in time are multiplied out here, once, instead of at every step."""
    if operation in ("*", "/"):
        fixed, inner = operands
        if operation == "/" and not isinstance(inner, Signal) and np.all(inner):
            operation, fixed, inner = "*", 1 / inner, fixed
        is_scaled = isinstance(inner, Signal) and inner.operation in ("*", "/")
        if is_scaled and not isinstance(inner.operands[0], Signal):
            factor, rest = inner.operands
            if not isinstance(fixed, Signal) and "*" in (operation, inner.operation):
                merged = "*" if operation == inner.operation else "/"
                return Signal(merged, (OPERATIONS[operation](fixed, factor), rest), clause)
            if (operation, inner.operation) == ("/", "*") and np.all(factor):
                # The bare divisor is likely to be shared with other formulas.
                return Signal("/", (combined("/", (fixed, factor), clause), rest), clause)
        operands = fixed, inner
    return Signal(operation, operands, clause)


def _visit(signal: Signal, ordered: dict[Signal, None], waiting: list[Value]) -> None:
    for source in signal.sources:
        if source not in ordered:
            _visit(source, ordered, waiting)
    ordered[signal] = None
    if type(signal) is History:
        waiting.append(signal.change)


def in_order(signals: Iterable[Value]) -> list[Signal]:
    """Every signal these are made from, each after its operands. A history's change is followed once it is known."""
    ordered: dict[Signal, None] = {}
    waiting = list(signals)
    while waiting:
        if isinstance(signal := waiting.pop(), Signal) and signal not in ordered:
            _visit(signal, ordered, waiting)
    return list(ordered)


def clock_of(signals: list[Signal]) -> Time | None:
    if signals and signals[-1].clock:
        return signals[-1].clock
    return next((part for part in in_order(signals) if isinstance(part, Time)), None)


def one_step_on(signal: Value, moved: dict[Signal, Signal]) -> Value:
    """The same signal, read at the end of the step."""
    if not isinstance(signal, Signal):
        return signal
    if signal not in moved:
        if isinstance(signal, Time):
            moved[signal] = Time(signal.clause, signal.step, signal.until, "next")
        else:
            operands = tuple(one_step_on(operand, moved) for operand in signal.operands)
            moved[signal] = Signal(signal.operation, operands, signal.clause, signal.limit)
    return moved[signal]


class Sampler:
    """Works out signals at given times, from the values that the histories had then."""

    def __init__(self, now: Value, following: Value, histories: dict[Signal, Any] | None = None) -> None:
        self.times = {"now": now, "next": following}
        self.known: dict[Signal, Any] = dict(histories or {})

    def __call__(self, signal: Value) -> Any:
        if not isinstance(signal, Signal):
            return signal
        if signal not in self.known:
            if isinstance(signal, Time):
                return self.times[signal.operation]
            if isinstance(signal, History):
                return self.times["now"] * np.nan
            self.known[signal] = OPERATIONS[signal.operation](*map(self, signal.operands))
        return self.known[signal]
