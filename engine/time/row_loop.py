"""The loop over time for the rows of a batch, spelled for LLVM.

A few rows at a time go through the whole fire together, and only their results are stored.
"""

import math
from collections import Counter
from functools import lru_cache

from .arms import Arm, by_arm
from .program import Operation
from .shape import BY_ROW, NUMBER, Shape
from .vector_code import LANES, NUMBERS, TRUTHS, Writer, every_lane

_ONE = "one"


def _feeding_the_next_step(shape: Shape) -> set[str]:
    """Only here may speed cost the last bit. Elsewhere x / x must be 1, as a limit may stand exactly there."""
    feeding = {update for _, _, update in shape.states}
    for (_, operands), variable in reversed(shape.operations):
        feeding.update(operands if variable in feeding else ())
    return feeding


def _with_shared_reciprocals(shape: Shape, feeding: set[str]) -> dict[str, Operation]:
    """A division takes as long as ten products, so what divides several values is inverted once."""
    divisions = {variable: operands[1] for (name, operands), variable in shape.operations if name == "/"}
    counts = Counter(divisions.values())
    shared = {divisor for variable, divisor in divisions.items() if variable in feeding and counts[divisor] > 1}
    operations: dict[str, Operation] = {}
    for (name, operands), variable in shape.operations:
        if name == "/" and operands[1] in shared:
            operations.setdefault(reciprocal := f"1/{operands[1]}", ("/", (_ONE, operands[1])))
            name, operands = "*", (operands[0], reciprocal)
        operations[variable] = name, operands
    return operations


class _Loop(Writer):
    """The function takes the number of rows and of times, then: constants, curves, rows, timed values, results.

    The results are those of `how`, the first output's last value, and when each watch is first broken.
    """

    def __init__(self, shape: Shape, how: str, watched: tuple[tuple[int, int], ...]) -> None:
        super().__init__()
        self.shape, self.values, now = shape, {_ONE: every_lane(1)}, shape.now
        self.loaded = Counter[str]()
        self.carried: dict[str, tuple[str, str]] = {}
        self.feeding = _feeding_the_next_step(shape)
        self.operations = _with_shared_reciprocals(shape, self.feeding)
        self.arms = by_arm(self.operations, [*shape.outputs, *(update for _, _, update in shape.states), now])
        self.lines += ["start:", "  br label %chunk", "chunk:", "  %row = phi i64 [0, %start], [%next_row, %store]"]
        for name, sort in shape.constants:
            self.values[name] = self._load(sort)
        self.lines += ["  br label %step", "step:", "  %i = phi i64 [0, %chunk], [%next_i, %stepped]"]
        self.block, phis = "step", len(self.lines)
        self._step()
        outputs = [self.values[name] for name in shape.outputs]
        result, done = self._reduce(how, outputs[0], self.values[now])
        watches = [self._watch(outputs[first:end], self.values[now]) for first, end in watched]
        self._finish([result, self.number(outputs[0]), *watches], done)
        self.lines[phis:phis] = [
            f"  {name} = phi {TRUTHS if name in self.truths else NUMBERS} [{a}, %chunk], [{b}, %stepped]"
            for name, (a, b) in self.carried.items()
        ]

    def _at(self, base: str, index: object) -> str:
        return self.emit(f"getelementptr double, ptr {base}, i64 {index}")

    def _row_of(self, base: str, line: int) -> str:
        return self._at(base, self.emit(f"add i64 {self.emit(f'mul i64 %rows, {line}')}, %row"))

    def _load(self, sort: str | int) -> str:
        base = "%curves" if isinstance(sort, int) else "%arrays" if sort == BY_ROW else "%numbers"
        place = self.loaded[base]
        self.loaded[base] += sort if isinstance(sort, int) else 1
        if isinstance(sort, int):
            return self._at(base, place)
        if sort == BY_ROW:
            return self.emit(f"load {NUMBERS}, ptr {self._row_of(base, place)}, align 8")
        register = self.spread(self._at(base, place))
        self.never_nan |= {register} if sort == NUMBER else set()
        return register

    def _step(self) -> None:
        shape, values = self.shape, self.values
        line = self._at("%timed", self.emit(f"mul i64 %i, {len(shape.timed)}"))
        values |= {name: self.spread(self._at(line, at)) for at, name in enumerate(shape.timed)}
        values |= {state: f"%{state}" for state, _, _ in shape.states}
        self._work_out(None)
        for state, start, update in shape.states:
            self.carried[f"%{state}"] = values[start], self.number(values[update])

    def _work_out(self, arm: Arm | None) -> None:
        for variable in self.arms.get(arm, ()):
            name, operands = self.operations[variable]
            values = [self._operand(variable, at) for at in range(len(operands))]
            self.values[variable] = (self.fused if variable in self.feeding else self.apply)(name, *values)

    def _operand(self, variable: str, place: int) -> str:
        operands = self.operations[variable][1]
        if (variable, place) not in self.arms:
            return self.values[operands[place]]

        def arm() -> list[str]:
            self._work_out((variable, place))
            return [self.number(self.values[operands[place]])]

        test = self.truth(self.values[operands[0]])
        return self.if_any(test if place == 1 else self.apply("not", test), arm, [every_lane(0)])[0]

    def _carry(self, name: str, start: float, following: str) -> str:
        self.carried[name] = every_lane(start), following
        return following

    def _reduce(self, how: str, value: str, now: str) -> tuple[str, str]:
        """The result so far, and whether every lane has its answer."""
        apply = self.apply
        if how != "first_time":
            extreme = apply("max" if how == "peak" else "min", "%extreme", value)
            return self._carry("%extreme", -math.inf if how == "peak" else math.inf, extreme), "false"
        # Starting from -1 at time zero makes a crossing in the first line come out as zero.
        self._carry("%before", -1, value)
        self._carry("%then", 0, now)
        searching = apply("==", "%found", every_lane(math.inf))
        ends = apply("and", searching, apply("not", apply("<", value, every_lane(0))))

        def crossed() -> list[str]:
            share = apply("/", "%before", apply("-", "%before", value))
            crossing = apply("+", "%then", apply("*", apply("-", now, "%then"), share))
            found = apply("select", ends, crossing, "%found")
            return [found, apply("==", found, every_lane(math.inf))]

        found, searching = self.if_any(ends, crossed, ["%found", searching])
        return self._carry("%found", math.inf, found), self.emit(f"xor i1 {self.any_of(searching)}, true")

    def _watch(self, values: list[str], now: str) -> str:
        since, waiting = f"%since{len(self.carried)}", f"%waiting{len(self.carried)}"
        self.truths.add(waiting)
        suspect = self.apply("and", waiting, self.apply("not", values[0]))

        def noted() -> list[str]:
            broken = suspect
            for side in values[1:]:
                broken = self.apply("and", broken, self.apply("==", side, side))
            return [self.apply("select", broken, now, since), self.apply("and", waiting, self.apply("not", broken))]

        time, still = self.if_any(suspect, noted, [since, waiting])
        self.carried[waiting] = self.ALL_TRUE, still
        return self._carry(since, math.inf, time)

    def _finish(self, results: list[str], done: str) -> None:
        self.lines += ["  br label %stepped", "stepped:", "  %next_i = add i64 %i, 1"]
        self.lines += ["  %last = icmp eq i64 %next_i, %length", f"  %stop = or i1 %last, {done}"]
        self.lines += ["  br i1 %stop, label %store, label %step", "store:"]
        for line, result in enumerate(results):
            pointer = self._row_of("%results", line)
            self.lines.append(f"  store {NUMBERS} {result}, ptr {pointer}, align 8")
        self.lines += [f"  %next_row = add i64 %row, {LANES}", "  %more = icmp ult i64 %next_row, %rows"]
        self.lines += ["  br i1 %more, label %chunk, label %end", "end:", "  ret void"]

    @property
    def source(self) -> str:
        pointers = ", ".join(f"ptr %{name}" for name in ("numbers", "curves", "arrays", "timed", "results"))
        return "\n".join([*self.helpers, f"define void @run(i64 %rows, i64 %length, {pointers}) {{", *self.lines, "}"])


@lru_cache(maxsize=128)
def source_of(shape: Shape, how: str, watched: tuple[tuple[int, int], ...]) -> str:
    return _Loop(shape, how, watched).source
