"""The loop over time for one case, spelled as Python on plain floats.

Its source holds nothing but the spellings below and numbered variables.
"""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np

from ..values.arithmetic import OPERATIONS
from ..values.types import Curve, Value
from .arms import Arm, by_arm
from .program import Program, step_ends
from .shape import Shape
from .signals import History, Sampler, Signal, in_order

_SPELLINGS = {sign: f"{{0}} {sign} {{1}}" for sign in ("+", "-", "*", "<", "<=", ">", ">=", "==", "!=", "and", "or")}
_SPELLINGS |= {
    "negate": "-{0}",
    "/": "{0} / {1} if {1} else nan",
    "min": "{0} if {0} <= {1} else {1} if {1} < {0} else nan",
    "max": "{0} if {0} >= {1} else {1} if {1} > {0} else nan",
    "exp": "exp({0}) if not {0} > 709 else inf",
    "not": "not {0}",
    "select": "{1} if {0} else {2}",
    "isnan": "{0} != {0}",
    "interpolate": "{1}({0})",
}
_WORTH_KEEPING = 100_000
_NUMBERED = {name: number for number, name in enumerate(OPERATIONS)}


def time_grid(step: float, until: float) -> np.ndarray:
    """From zero in even steps, the last shortened to land on `until`."""
    times = np.arange(math.ceil(until / step - 1e-9) + 1) * step
    times[-1] = until
    return times


@lru_cache(maxsize=256)
def _source(shape: Shape) -> str:
    operations = {variable: operation for operation, variable in shape.operations}
    arms = by_arm(operations, [*shape.outputs, *(update for _, _, update in shape.states)])

    def spelled(arm: Arm | None, indent: str) -> Iterator[str]:
        for variable in arms.get(arm, ()):
            name, operands = operations[variable]
            if (variable, 1) in arms or (variable, 2) in arms:
                for place, head in ((1, f"if {operands[0]}:"), (2, "else:")):
                    yield indent + head
                    yield from spelled((variable, place), indent + " ")
                    yield f"{indent} {variable} = {operands[place]}"
            elif name in _SPELLINGS:
                yield f"{indent}{variable} = {_SPELLINGS[name].format(*operands)}"
            else:
                yield f"{indent}{variable} = float(f{_NUMBERED[name]}({', '.join(operands)}))"

    lines = [f"def steps(timed, {', '.join(name for name, _ in shape.constants)}):"]
    lines += [f"  {state} = {start}" for state, start, _ in shape.states]
    lines += [f"  for {', '.join(shape.timed)}, in timed:", *spelled(None, "    ")]
    lines.append(f"    yield {', '.join(shape.outputs)},")
    if shape.states:
        states, _, updates = zip(*shape.states, strict=True)
        lines.append(f"    {', '.join(states)} = {', '.join(updates)}")
    return "\n".join(lines)


def _spelled(program: Program) -> tuple[str, bytes, tuple[Value, ...]]:
    """The source, the timed values and the constants: all that a run depends on."""
    source, timed = _source(Shape.of(program)), np.array(list(program.timed.values()), float)
    return source, timed.tobytes(), (len(timed), *program.constants.values())


def _steps(source: str, timed: bytes, constants: tuple[Value, ...]) -> Iterator[tuple[Value, ...]]:
    values = (value.reader() if isinstance(value, Curve) else value for value in constants[1:])
    return _compiled(source)(zip(*np.frombuffer(timed).reshape(constants[0], -1).tolist(), strict=True), *values)


def step_through(program: Program) -> Iterator[tuple[Value, ...]]:
    """The outputs at each of the times."""
    return _steps(*_spelled(program))


def _all_steps(source: str, timed: bytes, constants: tuple[Value, ...]) -> np.ndarray:
    count = len(timed) // 8 // constants[0]
    steps = np.fromiter(chain.from_iterable(_steps(source, timed, constants)), float).reshape(count, -1)
    steps.flags.writeable = False
    return steps


# A peak and a last value ask for the same heating; so do the cases of an audit, or of a page where only a load changes.
_recent_steps = lru_cache(maxsize=32)(_all_steps)


@lru_cache(maxsize=256)
def _compiled(source: str) -> Callable[..., Iterator[tuple[Value, ...]]]:
    namespace: dict[str, Any] = {f"f{number}": OPERATIONS[name] for name, number in _NUMBERED.items()}
    namespace |= {"nan": math.nan, "inf": math.inf, "exp": math.exp, "__builtins__": {"float": float}}
    exec(compile(source, "<time loop>", "exec"), namespace)
    return namespace["steps"]


def histories_in(signals: list[Signal]) -> list[History]:
    return [signal for signal in in_order(signals) if isinstance(signal, History) and signal.change is not None]


def run_and_keep(outputs: list[Signal], times: np.ndarray) -> np.ndarray:
    """Steps through a single case, and leaves each history holding its values. Gives a row for each time."""
    histories = histories_in(outputs)
    program = Program([*outputs, *histories], times)
    is_small = len(times) * (len(program.outputs) + len(program.timed)) <= _WORTH_KEEPING
    steps = (_recent_steps if is_small else _all_steps)(*_spelled(program))
    for at, history in enumerate(histories, len(outputs)):
        history.last_run = times, steps[:, at]
    return steps


def sample(signals: list[Signal], times: np.ndarray) -> Sampler:
    """All the values of a single case, for a report or to explain a failure."""
    histories = histories_in(signals)
    if not all(history.last_run and np.array_equal(history.last_run[0], times) for history in histories):
        run_and_keep([*histories], times)
    known: dict[Signal, Any] = {history: np.array(history.last_run[1]) for history in histories if history.last_run}
    return Sampler(times, step_ends(times), known)
