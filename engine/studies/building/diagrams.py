"""The moment diagram that a combination's stations describe. This is statics, and no rule of a standard."""

from dataclasses import dataclass

import numpy as np

QUARTERS = (0.0, 0.25, 0.5, 0.75, 1.0)
SAME_WITHIN = 0.02
"""Of the largest moment: what an export's rounding may leave."""
NOTICEABLE = 500.0
"""A moment, in N m."""
MISSED_BY = 0.05
"""A peak that may lie so far above the stations is worth a word."""
_LEAST_CHANGE = 0.6
"""Of the change of moment that a steady shear force needs. Forces on fixed ends show a third to a half of it."""


class Runs:
    """Rows that lie side by side in runs with the same number."""

    def __init__(self, numbers: np.ndarray) -> None:
        self.starts = np.flatnonzero(np.diff(numbers, prepend=-1))
        self.ends = np.append(self.starts[1:], len(numbers)) - 1
        self.of_row = np.cumsum(np.diff(numbers, prepend=-1) != 0) - 1

    def most(self, values: np.ndarray) -> np.ndarray:
        """NaN only where the whole run is."""
        return np.fmax.reduceat(values, self.starts)

    def least(self, values: np.ndarray) -> np.ndarray:
        return np.fmin.reduceat(values, self.starts)

    def any(self, marks: np.ndarray) -> np.ndarray:
        return np.logical_or.reduceat(marks, self.starts)

    def largest(self, values: np.ndarray) -> np.ndarray:
        """In size, with its sign."""
        most, least = self.most(values), self.least(values)
        return np.where(most >= -least, most, least)


@dataclass
class Diagrams:
    """An entry for each combination."""

    highest: np.ndarray
    lowest: np.ndarray
    misses_peak: np.ndarray
    """The two are bounds, well beyond the moments at the stations."""
    contradicts: np.ndarray
    """The shear force should change the moment far more than it does."""
    quarters: np.ndarray
    """The moments at the ends and quarter points; NaN where the stations do not show them."""


class Stations:
    """Rows sorted by combination and distance. Rows at one distance are the two sides of a load, or an envelope."""

    def __init__(self, combination: np.ndarray, x: np.ndarray) -> None:
        moves = (np.diff(combination, prepend=-1) != 0) | (np.diff(x, prepend=0) > 1e-4)
        self.rows = Runs(np.cumsum(moves))
        self.x, self.combinations = x[self.rows.starts], Runs(combination[self.rows.starts])
        self.length = self.x[self.combinations.ends] - self.x[self.combinations.starts]
        # Each station starts a stretch, except the last of its combination.
        self.following = np.minimum(np.arange(len(self.x)) + 1, self.combinations.ends[self.combinations.of_row])
        self.stretch = self.x[self.following] - self.x

    def _sense(self, moment: np.ndarray, shear: np.ndarray) -> float:
        """Programs differ in the sign of the shear force: 1 if it is the slope of the moment, 0 if nothing tells."""
        work = (moment[self.following] - moment) * (shear[self.following] + shear)
        agreed = np.nansum(work) / max(np.nansum(np.abs(work)), 1e-300)
        return float(np.sign(agreed)) if abs(agreed) > 0.8 and np.nansum(np.abs(work)) > NOTICEABLE else 0.0

    def _peak(self, moment: np.ndarray, most: np.ndarray, least: np.ndarray) -> np.ndarray:
        """No loads in one direction lift the moment above the tangents at the two ends of a stretch."""
        after = self.following
        rising, falling = most, least[after]
        drop = np.maximum(most - most[after], least - least[after])
        meet = np.clip((moment[after] - moment - falling * self.stretch) / (rising - falling), 0, self.stretch)
        tangents = np.minimum(moment + rising * meet, moment[after] - falling * (self.stretch - meet))
        bound = np.minimum(tangents, np.maximum(moment, moment[after]) + drop * self.stretch / 4)
        return np.where((rising > 0) & (falling < 0) & (drop > 0), np.fmax(np.round(bound), moment), moment)

    def _quarters(self, moment: np.ndarray, drop: np.ndarray) -> np.ndarray:
        """Between stations: the chord, and the parabola of a uniform load that explains the drop in shear."""
        runs = self.combinations
        start, length = self.x[runs.starts], np.maximum(self.length, 1e-9)
        along = 2 * runs.of_row + (self.x - start[runs.of_row]) / length[runs.of_row]
        wanted = 2 * np.arange(len(length))[:, None] + np.array(QUARTERS)
        before = np.minimum(np.searchsorted(along, wanted + 1e-9) - 1, runs.ends[:, None])
        stretch = self.stretch[before]
        share = np.where(stretch > 0, (wanted - along[before]) * length[:, None] / stretch, 0)
        chord = moment[before] + share * (moment[self.following[before]] - moment[before])
        return np.round(chord + drop[before] * stretch / 2 * share * (1 - share), 2)

    def _is_loaded_both_ways(self, moment: np.ndarray, size: np.ndarray) -> np.ndarray:
        """Five values do not describe such a diagram. Each kink is measured by how far it lies off its neighbours."""
        runs, after = self.combinations, self.following
        before = np.maximum(np.arange(len(moment)) - 1, runs.starts[runs.of_row])
        share = (self.x - self.x[before]) / (self.x[after] - self.x[before])
        off = np.nan_to_num(moment - moment[before] - share * (moment[after] - moment[before]))
        up, down = (np.add.reduceat(np.maximum(sign * off, 0), runs.starts) for sign in (1, -1))
        return np.minimum(up, down) > SAME_WITHIN * size

    def _contradicts(
        self, high: np.ndarray, low: np.ndarray, most: np.ndarray, least: np.ndarray, size: np.ndarray
    ) -> np.ndarray:
        after = self.following
        steady = np.maximum(np.minimum(least, least[after]), -np.maximum(most, most[after])) * self.stretch
        change = np.maximum(high[after] - low, high - low[after])
        hidden = np.where(change < _LEAST_CHANGE * steady, steady / 4, 0)
        return self.combinations.most(hidden) > np.maximum(size / 2, NOTICEABLE)

    def diagrams(self, moments: np.ndarray, shears: np.ndarray) -> Diagrams:
        runs, after = self.combinations, self.following
        high, low = self.rows.most(moments), self.rows.least(moments)
        most, least = self.rows.most(shears), self.rows.least(shears)
        sense, size = self._sense((high + low) / 2, (most + least) / 2), runs.most(np.fmax(high, -low))
        highest, lowest = runs.most(high), runs.least(low)
        for up, down in [(most, least)] * (sense >= 0) + [(-least, -most)] * (sense <= 0):
            highest = np.fmax(highest, runs.most(self._peak(high, up, down)))
            lowest = np.fmin(lowest, -runs.most(self._peak(-low, -down, -up)))
        beyond = np.maximum(highest - np.maximum(runs.most(high), 0), np.minimum(runs.least(low), 0) - lowest)
        misses_peak = beyond > MISSED_BY * size
        drops = np.stack([least - most[after], most - least[after]])
        drop = np.where(np.abs(drops[0]) < np.abs(drops[1]), *drops) * (self.stretch > 0)
        quarters = self._quarters((high + low) / 2, np.nan_to_num(drop) * sense)
        # A point load at a station looks like a line load on the next stretch.
        quarters = np.clip(quarters, lowest[:, None], highest[:, None])
        bulge = runs.most(np.abs(drop) * self.stretch / 8)
        is_coarse = runs.most(self.stretch) > 0.26 * self.length
        is_vague = np.where(
            np.isnan(bulge), is_coarse & ~is_straight(quarters), (sense == 0) & (bulge > SAME_WITHIN * size)
        )
        # A change of moment with no shear force to explain it is more likely a change of sign convention.
        lacks_shear = (
            np.abs(high[after] - high) - 2 * np.fmax(np.fmax(most, -least), np.fmax(most, -least)[after]) * self.stretch
        )
        is_vague |= (runs.most(lacks_shear) > size / 4) | (np.fmax(highest, -lowest) > (1 + MISSED_BY) * size)
        unknown = (self.length == 0) | is_vague | (runs.most(high - low) > SAME_WITHIN * size)
        unknown |= self._is_loaded_both_ways((high + low) / 2, size)
        return Diagrams(
            highest,
            lowest,
            misses_peak,
            self._contradicts(high, low, most, least, size),
            np.where(unknown[:, None], np.nan, quarters),
        )


def is_straight(quarters: np.ndarray) -> np.ndarray:
    line = quarters[:, :1] + (quarters[:, -1:] - quarters[:, :1]) * np.array(QUARTERS)
    return np.abs(quarters - line).max(axis=1) <= SAME_WITHIN * np.abs(quarters).max(axis=1)


def end_ratio(quarters: np.ndarray) -> np.ndarray:
    """The smaller end moment over the larger; NaN unless the diagram is a straight line."""
    start, end = quarters[:, 0], quarters[:, -1]
    return np.where(is_straight(quarters), start * end / np.maximum(start**2, end**2), np.nan)
