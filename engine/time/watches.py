"""Limits on values that vary with time. They are watched in whichever loop steps through those values."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..values.types import Value
from .signals import Signal


@dataclass(frozen=True, eq=False)
class Watch:
    holds: Signal
    on_broken: Callable[..., None]
    """Takes the frame that found it broken, whether it is, and since when."""


def _compared(condition: Value) -> list[Signal]:
    if not isinstance(condition, Signal):
        return []
    if condition.operation in ("and", "or", "not"):
        return [side for operand in condition.operands for side in _compared(operand)]
    return [side for side in condition.operands if isinstance(side, Signal)]


class Lookout:
    """Notes when each watch is first broken."""

    def __init__(self, watches: list[Watch]) -> None:
        self.watches = watches
        self.signals: list[Signal] = []
        self.places: list[tuple[int, int]] = []
        for watch in watches:
            first = len(self.signals) + 1
            self.signals += [watch.holds, *_compared(watch.holds)]
            self.places.append((first, len(self.signals) + 1))
        self.since: list[Value] = [np.inf] * len(watches)

    def passing(self, outputs: Iterable[tuple[Value, ...]], times: np.ndarray) -> Iterator[float]:
        """For one case. Passes on the first output of each step; the others are this lookout's signals."""
        waiting = list(enumerate(self.places))
        for at, values in enumerate(outputs):
            for watch, (first, end) in waiting:
                # A value that has ceased to exist breaks no limit: it is explained on its own.
                if not values[first] and not math.isnan(sum(values[first + 1 : end])):
                    self.since[watch] = times[at]
                    waiting = [other for other in waiting if other[0] != watch]
            yield values[0]

    def look_over(self, steps: np.ndarray, times: np.ndarray) -> np.ndarray:
        """The same, for all the steps at once."""
        for watch, (first, end) in enumerate(self.places):
            broken = (steps[:, first] == 0) & ~np.isnan(steps[:, first + 1 : end].sum(axis=1))
            self.since[watch] = times[np.argmax(broken)] if broken.any() else np.inf
        return steps[:, 0]

    def broken(self, until: Value) -> Iterator[tuple[Watch, Value, Value]]:
        for watch, since in zip(self.watches, self.since, strict=True):
            if np.any(broken := np.isfinite(since) & np.logical_not(since > until)):
                yield watch, broken, since
