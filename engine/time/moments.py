"""Picks the moment that a report works through, and thins histories for printing."""

import math

import numpy as np

from ...schema.record import Series
from ..values.types import Value
from ..values.units import Unit
from .kernel import sample, time_grid
from .signals import Signal, clock_of

MOST_POINTS = 360


class Timeline:
    """Called with a value, gives it at the worked moment."""

    def __init__(self, signals: list[Signal], horizon: float, worst_moment: float = 0.0, span: float = 0.0) -> None:
        """The worked moment is the worst one, or else halfway through `span`, the part that the case is about."""
        clock = clock_of(signals)
        self.times = time_grid(float(clock.step), horizon) if clock else np.zeros(1)
        self.sampler = sample(signals, self.times)
        span = span or horizon
        halfway = math.floor(span / 120) * 60 if span >= 120 else span / 2
        self.worked = min(
            int(np.searchsorted(self.times, (worst_moment or halfway) - 1e-9)), max(len(self.times) - 2, 0)
        )
        self.minutes = float(f"{self.times[self.worked] / 60:.12g}")

    def __call__(self, value: Value) -> Value:
        return self.sampler(value)[self.worked] if isinstance(value, Signal) else value

    def series(self, signal: Signal, unit: Unit, every_step: bool = False) -> Series:
        values = self.sampler(signal) / unit.scale
        kept = np.arange(len(self.times))
        if not every_step and len(kept) > MOST_POINTS:
            end = self.times[-1]
            interval = next((s for s in (15, 30, 60, 120, 300, 600) if end / s <= MOST_POINTS / 2), 900)
            marks = np.searchsorted(self.times, np.arange(0, end, interval) - 1e-9)
            extremes = (int(np.argmax(np.nan_to_num(sign * values, nan=-np.inf))) for sign in (1, -1))
            kept = np.array(sorted({*marks.tolist(), len(kept) - 1, *extremes}))
        figures = 12 if every_step else 6
        return Series(
            minutes=[float(f"{time / 60:.{figures}g}") for time in self.times[kept].tolist()],
            values=[float(f"{value:.{figures}g}") if math.isfinite(value) else None for value in values[kept].tolist()],
        )
