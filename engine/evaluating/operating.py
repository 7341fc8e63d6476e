"""One operation on values of any form: numbers, arrays over rows, or signals over time."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ...schema.notation import value_text
from ..time.signals import Signal, combined
from ..values.arithmetic import OPERATIONS, compare
from ..values.types import Curve, Value
from ..values.units import Unit

if TYPE_CHECKING:
    from .frame import Frame

_UNDEFINED = {"sqrt": "the square root of", "ln": "the logarithm of", "log10": "the logarithm of", "^": "a power of"}
_ON_FLOATS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def apply(frame: Frame, operation: str, *operands: Value) -> Value:
    first, last = operands[0], operands[-1]
    if type(first) is float and type(last) is float and operation in _ON_FLOATS and (last or operation != "/"):
        return _ON_FLOATS[operation](first, last)
    if isinstance(first, Signal) or isinstance(last, Signal):
        return combined(operation, operands, frame.clause.name)
    result = OPERATIONS[operation](*operands)
    if operation == "/":
        frame.require(last != 0, lambda _: "division by zero")
    elif operation in _UNDEFINED:
        frame.require(np.isfinite(result), lambda row: f"{_UNDEFINED[operation]} {row(first):.4g} does not exist")
    return float(result) if type(result) is np.float64 else result


def folded(frame: Frame, operation: str, values: Iterable[Value]) -> Value:
    total, *others = values
    for value in others:
        total = apply(frame, operation, total, value)
    return total


def related(frame: Frame, sign: str, left: Value, right: Value) -> Value:
    varies = isinstance(left, Signal) or isinstance(right, Signal)
    return apply(frame, sign, left, right) if varies else compare(sign, left, right)


def on_curve(frame: Frame, name: str, unit: Unit, curve: Curve | float, x: Value) -> Value:
    if not isinstance(curve, Curve):
        return curve
    low, high = (value_text(end / unit.scale, unit.text) for end in (curve.x[0], curve.x[-1]))
    limit = f"{name} runs only from {low} to {high}, and is never extrapolated"
    if isinstance(x, Signal):
        return Signal("interpolate", (x, curve), frame.clause.name, limit)
    result = OPERATIONS["interpolate"](x, curve)
    frame.require(np.isfinite(result), lambda _: limit, "Extend the curve.")
    return result
