"""Aiming by the margins ends where halving does, and sooner."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fireclause.engine.kinds.bracketing import first_met

SHAPES = {
    "smooth": (lambda x, root: math.exp(x / 9) - math.exp(root / 9), 9),
    "kink": (lambda x, root: max(x - root, (x - root) / 50), 26),
    "jump": (lambda x, root: 1.0 if x >= root else -1e-3, 26),
    "unbounded": (lambda x, root: math.inf if x >= root else x - root, 26),
}


@pytest.mark.parametrize("shape", SHAPES)
@given(root=st.floats(0.01, 23.99))
def test_the_same_bits_in_few_trials(shape, root):
    (margin, most), margins = SHAPES[shape], {}

    def is_met(x):
        margins[float(x)] = margin(float(x), root)
        return margins[float(x)] >= 0

    aimed = first_met(is_met, 0.0, 24.0, 24, False, margins=margins)[0]
    assert len(margins) - math.ceil(root) - 1 <= most
    assert aimed == first_met(is_met, 0.0, 24.0, 24, False)[0] == pytest.approx(root, abs=1e-6)
