"""The form of a time step, apart from its numbers."""

import math
from typing import Any, NamedTuple

import numpy as np

from ..values.arithmetic import SAME_WITHIN
from ..values.types import Curve
from .program import Operation, Program

BY_ROW, NUMBER, NOT_A_NUMBER = "by row", "number", "not a number"


def _sort_of(constant: Any) -> str | int:
    """For a curve, how many numbers stand for it."""
    if isinstance(constant, Curve):
        return len(stored(constant))
    return BY_ROW if isinstance(constant, np.ndarray) else NOT_A_NUMBER if math.isnan(constant) else NUMBER


def stored(curve: Curve) -> list[float]:
    return [len(curve.x), SAME_WITHIN * max(abs(curve.x[0]), abs(curve.x[-1])), *curve.x, *curve.y]


class Shape(NamedTuple):
    """A program without its numbers. That is all that a loop's source depends on, so a search spells it only once."""

    now: str
    constants: tuple[tuple[str, str | int], ...]
    timed: tuple[str, ...]
    operations: tuple[tuple[Operation, str], ...]
    states: tuple[tuple[str, str, str], ...]
    """Each with its start and its update."""
    outputs: tuple[str, ...]

    @classmethod
    def of(cls, program: Program) -> "Shape":
        return cls(
            program.time("now"),
            tuple((name, _sort_of(value)) for name, value in program.constants.items()),
            tuple(program.timed),
            tuple(program.operations.items()),
            tuple((state, start, program.updates[state]) for state, start in program.starts.items()),
            tuple(program.outputs),
        )
