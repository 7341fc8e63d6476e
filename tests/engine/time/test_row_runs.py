"""Skipping branches, sorting rows and reusing a run change no result."""

import numpy as np
import pytest

from fireclause.engine.time.arms import by_arm
from fireclause.engine.time.program import Program
from fireclause.engine.time.row_runs import reduce_rows
from fireclause.engine.time.signals import History, Signal, Time

TIMES = np.arange(41.0)


def tent(turn, rate):
    """Rises by exp(rate · t) a step until its turn, then falls by 6 / (t + 1)."""
    t = Time("t", 1.0, None)
    rise, fall = Signal("exp", (Signal("*", (rate, t), ""),), ""), Signal("/", (-6.0, Signal("+", (t, 1.0), "")), "")
    history = History("y", None, 0.0, None)
    history.change = Signal("select", (Signal("<", (t, turn), ""), rise, fall), "")
    return history


def by_sums(turn, rate):
    changes = np.where(TIMES[:-1, None] < turn, np.exp(rate * TIMES[:-1, None]), -6 / (TIMES[:-1, None] + 1))
    return np.vstack([np.zeros_like(turn), np.cumsum(changes, axis=0)])


def test_rows_get_their_own_results_whatever_ran_before():
    random = np.random.default_rng(2)
    turns, rates = random.uniform(0, 45, 300), random.uniform(-0.2, 0.05, 300)
    for taken in (np.arange(200), np.arange(50, 90), random.integers(0, 300, 500), np.array([7, 7, 299])):
        series, history = by_sums(turns[taken], rates[taken]), tent(turns[taken], rates[taken])
        below = Signal("<", (history, 9.0), "")
        for how, expected in (("peak", series.max(0)), ("at", series[-1]), ("lowest", series.min(0))):
            result, since = reduce_rows(Program([history, below, history], TIMES), how, [(1, 3)])
            assert result == pytest.approx(expected, abs=1e-11)
            assert np.array_equal(since, np.where(series >= 9, TIMES[:, None], np.inf).min(0))


def test_a_run_is_not_reused_for_other_times_or_other_shared_values():
    turns = np.linspace(1, 30, 40)
    for rate, times in ((-0.1, TIMES), (-0.2, TIMES), (-0.2, TIMES[:20])):
        (last,) = reduce_rows(Program([tent(turns, rate)], times), "at", [])
        assert last == pytest.approx(by_sums(turns, rate)[len(times) - 1], abs=1e-11)


def test_only_what_one_arm_alone_needs_is_skipped():
    operations = {
        "both": ("exp", ("x",)),
        "own": ("exp", ("both",)),
        "cheap": ("+", ("both", "x")),
        "chosen": ("select", ("test", "own", "cheap")),
    }
    assert by_arm(operations, ["chosen"]) == {None: ["both", "cheap", "chosen"], ("chosen", 1): ["own"]}
    assert by_arm(operations, ["chosen", "own"]) == {None: list(operations)}


def test_a_limit_that_is_met_exactly_stays_met():
    t, factors = Time("t", 1.0, None), np.linspace(1.1, 9.3, 64)
    x, y = (Signal("+", (Signal("*", (factors, t), ""), shift), "") for shift in (3.3, 0.7))
    one, other = Signal("/", (x, x), ""), Signal("/", (y, x), "")
    gap = Signal("-", (Signal("*", (x, y), ""), Signal("*", (y, x), "")), "")
    holds = Signal("and", (Signal(">=", (one, 1.0), ""), Signal("==", (gap, 0.0), "")), "")
    assert np.isinf(reduce_rows(Program([other, holds], TIMES), "peak", [(1, 2)])[1]).all()
