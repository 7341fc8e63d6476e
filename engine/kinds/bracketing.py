"""Where in a range a condition first holds: a scan, and then halvings of the interval in which it comes true."""

import math
from collections.abc import Callable

import numpy as np

from ..values.arithmetic import choose
from ..values.types import Value

HALVINGS = 20
_HALVINGS_AT_ONCE = 3
POINTS_AT_ONCE = 2**_HALVINGS_AT_ONCE - 1
_FREE_AIMS = 4
"""By so many trials a search may fall behind plain halving, as it does at a jump."""

Margins = dict[float, float]
"""For each value tried, by how much one side of the condition passes the other."""
Found = tuple[Value, Value, Value]
"""The value, on the side where the condition holds; whether it held from the start; and whether it held at all."""


def scan_point(low: Value, high: Value, share: float, geometric: bool) -> Value:
    return low * (high / low) ** share if geometric else low + (high - low) * share


def _after_halvings(before: float, after: float, place: int) -> float:
    """Of the points that halving can end on, the one with this number, to the last bit."""
    if place == 2**HALVINGS:
        return after
    for bit in reversed(range(HALVINGS)):
        middle = (before + after) / 2
        before, after = (middle, after) if place >> bit & 1 else (before, middle)
    return before


def _closed_in(is_met: Callable[[Value], Value], before: float, after: float, margins: Margins) -> float:
    """Ends on the same two neighbours as halving, but aims by the margins as long as that gains more."""
    tried = [(0, margins.get(before, math.nan)), (2**HALVINGS, margins.get(after, math.nan))]
    left, right = 0, 2**HALVINGS
    while right - left > 1:
        (one, at_one), (other, at_other) = tried[-2:]
        aim = other - at_other * (other - one) / (at_other - at_one) if at_other != at_one else math.nan
        is_slow = len(tried) - 2 > _FREE_AIMS + HALVINGS - math.log2(right - left)
        place = (
            min(max(round(aim), left + 1), right - 1) if left <= aim <= right and not is_slow else (left + right) // 2
        )
        met = is_met(point := _after_halvings(before, after, place))
        left, right = (left, place) if met else (place, right)
        tried.append((place, margins.get(point, math.nan)))
    return _after_halvings(before, after, right)


def first_met(
    is_met: Callable[[Value], Value],
    low: Value,
    high: Value,
    steps: int,
    geometric: bool,
    at_start: Value = None,
    margins: Margins | None = None,
) -> Found:
    """The scan makes no assumption that the condition stays true. For one case, `is_met` may fill in `margins`."""
    at_start = found = is_met(low) if at_start is None else at_start
    before = after = low
    for step in range(1, steps + 1):
        if np.all(found):
            break
        before = choose(found, before, after)
        after = choose(found, after, scan_point(low, high, step / steps, geometric))
        found = found | is_met(after)
    if np.any(bracketed := found & np.logical_not(at_start)):
        if margins:
            return np.float64(_closed_in(is_met, float(before), float(after), margins)), at_start, found
        before = choose(bracketed, before, after)
        for _ in range(HALVINGS):
            middle = (before + after) / 2
            met = is_met(middle)
            before, after = choose(met, before, middle), choose(met, middle, after)
    return after, at_start, found


def first_met_in_fewer_trials(
    are_met: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]],
    low: Value,
    high: Value,
    steps: int,
    geometric: bool,
    at_start: np.ndarray,
) -> Found:
    """Gives what `first_met` does, but each trial also takes the points that may be wanted next.

    `are_met` takes POINTS_AT_ONCE points for each row, and tells where the condition holds and where it has no answer.
    A row stops at the first point on its way that has none.
    """
    found, stuck, rows = at_start, np.zeros_like(at_start), np.arange(len(at_start))
    before = after = np.broadcast_to(low, at_start.shape)
    for first in range(1, steps + 1, POINTS_AT_ONCE):
        if found.all():
            break
        shares = [min(step / steps, 1.0) for step in range(first, first + POINTS_AT_ONCE)]
        points = np.array([np.where(found, after, scan_point(low, high, share, geometric)) for share in shares])
        for point, met, unanswered in zip(points, *are_met(points), strict=True):
            before, after = np.where(found, before, after), np.where(found, after, point)
            stuck, found = stuck | unanswered & ~found, found | met | unanswered
    before = np.where(found & ~at_start & ~stuck, before, after)
    for done in range(0, HALVINGS, _HALVINGS_AT_ONCE) if (before != after).any() else ():
        points = np.array([before, after])
        for _ in range(_HALVINGS_AT_ONCE):
            points = np.insert(points, range(1, len(points)), (points[:-1] + points[1:]) / 2, axis=0)
        met, unanswered = are_met(points[1:-1])
        left, right = np.zeros_like(rows), np.full_like(rows, POINTS_AT_ONCE + 1)
        for _ in range(min(_HALVINGS_AT_ONCE, HALVINGS - done)):
            middle = (left + right) // 2
            stops, holds = unanswered[middle - 1, rows], met[middle - 1, rows]
            left, right = np.where(holds & ~stops, left, middle), np.where(holds | stops, middle, right)
        before, after = points[left, rows], points[right, rows]
    return after, at_start, found


def first_among(is_met: Callable[[Value], Value], points: list[Value]) -> Found:
    value = points[0]
    at_start = found = is_met(value)
    for point in points[1:]:
        if np.all(found):
            break
        value = choose(found, value, point)
        found = found | is_met(value)
    return value, at_start, found
