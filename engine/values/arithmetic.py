"""The operations of the language, on single numbers and on arrays alike."""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

SAME_WITHIN = 1e-9
"""Numbers this close, relatively, are equal, so that 3.85 cm meets a limit of 38.5 mm."""

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "^": np.power,
    "negate": operator.neg,
    "min": np.minimum,
    "max": np.maximum,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": lambda x: np.floor(x + SAME_WITHIN * np.abs(x)),
    "ceil": lambda x: np.ceil(x - SAME_WITHIN * np.abs(x)),
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "isnan": np.isnan,
    "select": np.where,
    "interpolate": lambda x, curve: np.interp(snap(x, curve.x[0], curve.x[-1]), curve.x, curve.y, np.nan, np.nan),
}


def is_words(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U")


def compare(sign: str, left: Any, right: Any) -> Any:
    if isinstance(left, float) and isinstance(right, float):
        left, right = float(left), float(right)  # numpy's own scalars are many times slower.
    elif type(left) is str or is_words(left) or is_words(right):
        return OPERATIONS[sign](left, right)
    # Measured against each side in turn, so that nothing is near infinity.
    gap = abs(left - right)
    is_apart = gap > SAME_WITHIN * abs(right)
    if is_apart is True or (is_apart is not False and np.count_nonzero(is_apart) == is_apart.size):
        return OPERATIONS[sign](left, right)
    equal = (left == right) | ((gap <= SAME_WITHIN * abs(left)) & (gap <= SAME_WITHIN * abs(right)))
    if sign in ("<=", ">=", "=="):
        return OPERATIONS[sign](left, right) | equal
    return OPERATIONS[sign](left, right) & (equal ^ True)


def snap(x: Any, low: float, high: float) -> Any:
    """Moves a number that misses a range only by rounding onto its end."""
    if isinstance(x, float) and low <= x <= high:
        return x
    inside = np.minimum(np.maximum(x, low), high)
    return np.where(np.abs(x - inside) <= SAME_WITHIN * max(abs(low), abs(high)), inside, x)


def choose(condition: Any, if_true: Any, if_false: Any) -> Any:
    """np.where, but a single number stays one."""
    return np.where(condition, if_true, if_false)[()]
