"""Which operations of a time step serve one arm of a choice alone, and can be skipped while no row takes that arm."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import takewhile

from .program import Operation

Arm = tuple[str, int]
"""A choice, and the place of the arm among its operands."""
_COSTS = {"/": 8, "sqrt": 8, "exp": 20} | dict.fromkeys(("^", "ln", "log10", "sin", "cos", "tan", "atan"), 100)
_COSTS["interpolate"] = 100
_WORTH_A_JUMP = 8
_DEEPEST = 12


def _shared(one: tuple[Arm, ...], other: tuple[Arm, ...]) -> tuple[Arm, ...]:
    return tuple(arm for arm, _ in takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False)))


def by_arm(operations: dict[str, Operation], always_needed: Iterable[str]) -> dict[Arm | None, list[str]]:
    """The variables of each arm that is worth skipping, in order. Under None stand those that are never skipped."""
    within: dict[str, tuple[Arm, ...]] = dict.fromkeys(always_needed, ())
    costs: dict[Arm, int] = defaultdict(int)
    for variable, (name, operands) in reversed(operations.items()):
        if variable not in within:
            continue
        for arm in within[variable]:
            costs[arm] += _COSTS.get(name, 1)
        for place, operand in enumerate(operands):
            is_arm = name == "select" and place > 0 and len(within[variable]) < _DEEPEST
            arms = within[variable] + ((variable, place),) * is_arm
            within[operand] = _shared(within.get(operand, arms), arms)
    grouped: dict[Arm | None, list[str]] = defaultdict(list)
    for variable in filter(within.__contains__, operations):
        innermost = next((arm for arm in reversed(within[variable]) if costs[arm] >= _WORTH_A_JUMP), None)
        grouped[innermost].append(variable)
    return dict(grouped)
