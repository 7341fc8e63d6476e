"""Every operation gives in compiled code what it gives on one number."""

import numpy as np
import pytest

from fireclause.engine.time.kernel import step_through
from fireclause.engine.time.program import Program
from fireclause.engine.time.row_runs import reduce_rows
from fireclause.engine.time.signals import Signal, Time
from fireclause.engine.values.arithmetic import OPERATIONS
from fireclause.engine.values.types import Curve

SPECIAL = [0.0, 1.0, -1.0, 2.0, 0.5, 3 - 1e-12, 700.0, -700.0, 720.0, -760.0, 1e-300, np.nan, 9.0, 9 + 1e-10, -3.0]
VALUES = np.concatenate([SPECIAL, np.random.default_rng(1).normal(0, 6, 60)])
CURVE = Curve((-3.0, 0.0, 1.0, 4.0, 9.0), (1.0, 5.0, -2.0, 0.0, 7.0))
OF_TWO = {"+", "-", "*", "/", "^", "min", "max", "<", "<=", ">", ">=", "==", "!=", "and", "or"}


def program(name, a, b):
    a = Signal("+", (a, Time("t", 1.0, None)), "")
    truths = Signal(">", (a, 0.0), ""), b > 0
    operands = {"and": truths, "or": truths, "not": truths[:1], "select": (truths[0], a, b), "interpolate": (a, CURVE)}
    signal = Signal(name, operands.get(name, (a, b) if name in OF_TWO else (a,)), "")
    # Marked so, since otherwise one row would be worked out beforehand by numpy and not in the loop.
    signal.by_row = True
    return Program([Signal("*", (signal, 1.0), "")], np.zeros(1))


@pytest.mark.parametrize("name", OPERATIONS)
def test_an_operation(name):
    others = np.roll(VALUES, 2)
    with np.errstate(all="ignore"):
        (together,) = reduce_rows(program(name, VALUES, others), "at", [])
        alone = np.array(
            [next(step_through(program(name, a, b)))[0] for a, b in zip(VALUES.tolist(), others.tolist(), strict=True)]
        )
    finite = np.isfinite(alone)
    assert np.array_equal(np.isfinite(together), finite)
    assert together[finite] == pytest.approx(alone[finite], rel=1e-14, abs=1e-305)
