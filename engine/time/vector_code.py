"""The operations of the language, spelled as LLVM instructions on vectors of rows."""

import math
import struct
from collections.abc import Callable
from functools import reduce

from numpy.polynomial import Chebyshev, Polynomial

from ..values.arithmetic import SAME_WITHIN

LANES = 32
"""Rows that go through time together: several registers' worth, so that the processor has work while it waits."""
NUMBERS, TRUTHS, WHOLE = (f"<{LANES} x {kind}>" for kind in ("double", "i1", "i64"))

_ARITHMETIC = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv"}
_RELATIONS = {"<": "olt", "<=": "ole", ">": "ogt", ">=": "oge", "==": "oeq", "!=": "une"}
_INTRINSICS = {"abs": "fabs", "sqrt": "sqrt", "floor": "floor", "ceil": "ceil"}
_FROM_LIBM = {"^": "pow", "ln": "log", "log10": "log10", "sin": "sin", "cos": "cos", "tan": "tan", "atan": "atan"}
_LN2_HIGH, _LN2_LOW = 6.93147180369123816490e-01, 1.90821492927058770002e-10
_ROUNDER = 1.5 * 2**52
_TAYLOR = Polynomial([1 / math.factorial(k) for k in range(1, 16)]).convert(kind=Chebyshev, domain=(-0.35, 0.35))
_EXP_SERIES = [1.0, *_TAYLOR.truncate(10).convert(kind=Polynomial).coef]
"""Economised by Chebyshev's polynomials to degree 10. The first term is exact, so that e^0 is 1."""

# A curve is stored as its number of points, its slack, its x and its y. Outside its range it gives NaN.
_INTERPOLATE = """
define internal double @interpolate(double %x, ptr %curve) {
start:
  %size = load double, ptr %curve
  %n = fptosi double %size to i64
  %last = sub i64 %n, 1
  %at_slack = getelementptr double, ptr %curve, i64 1
  %slack = load double, ptr %at_slack
  %xs = getelementptr double, ptr %curve, i64 2
  %ys = getelementptr double, ptr %xs, i64 %n
  %least = load double, ptr %xs
  %at_most = getelementptr double, ptr %xs, i64 %last
  %most = load double, ptr %at_most
  %is_low = fcmp olt double %x, %least
  %raised = select i1 %is_low, double %least, double %x
  %is_high = fcmp ogt double %raised, %most
  %inside = select i1 %is_high, double %most, double %raised
  br label %search
search:
  %low = phi i64 [0, %start], [%new_low, %halve]
  %high = phi i64 [%last, %start], [%new_high, %halve]
  %sum = add i64 %low, %high
  %middle = lshr i64 %sum, 1
  %found = icmp eq i64 %middle, %low
  br i1 %found, label %blend, label %halve
halve:
  %at_middle = getelementptr double, ptr %xs, i64 %middle
  %there = load double, ptr %at_middle
  %beyond = fcmp oge double %inside, %there
  %new_low = select i1 %beyond, i64 %middle, i64 %low
  %new_high = select i1 %beyond, i64 %high, i64 %middle
  br label %search
blend:
  %at_x0 = getelementptr double, ptr %xs, i64 %low
  %at_x1 = getelementptr double, ptr %xs, i64 %high
  %at_y0 = getelementptr double, ptr %ys, i64 %low
  %at_y1 = getelementptr double, ptr %ys, i64 %high
  %x0 = load double, ptr %at_x0
  %x1 = load double, ptr %at_x1
  %y0 = load double, ptr %at_y0
  %y1 = load double, ptr %at_y1
  %rise = fsub double %y1, %y0
  %run = fsub double %x1, %x0
  %slope = fdiv double %rise, %run
  %along = fsub double %inside, %x0
  %gain = fmul double %slope, %along
  %y = fadd double %gain, %y0
  %off = fsub double %x, %inside
  %gap = call double @llvm.fabs.f64(double %off)
  %near = fcmp ole double %gap, %slack
  %result = select i1 %near, double %y, double 0x7FF8000000000000
  ret double %result
}
declare double @llvm.fabs.f64(double)
"""


def every_lane(value: float) -> str:
    bits = struct.unpack("<Q", struct.pack("<d", value))[0]
    return f"<{', '.join([f'double 0x{bits:016X}'] * LANES)}>"


def _lane_by_lane(function: str, second: str) -> str:
    """A function of one number, called for each lane. `second` is the type of its second argument, if it has one."""
    passed = {NUMBERS: ", double %b_k", "ptr": ", ptr %b", "": ""}[second]
    return f"""
define internal {NUMBERS} @each_{function}({NUMBERS} %a{f", {second} %b" if second else ""}) noinline {{
start:
  br label %lane
lane:
  %k = phi i32 [0, %start], [%next, %lane]
  %before = phi {NUMBERS} [%a, %start], [%after, %lane]
  %a_k = extractelement {NUMBERS} %a, i32 %k
  {f"%b_k = extractelement {NUMBERS} %b, i32 %k" if second == NUMBERS else ""}
  %value = call double @{function}(double %a_k{passed})
  %after = insertelement {NUMBERS} %before, double %value, i32 %k
  %next = add i32 %k, 1
  %more = icmp ult i32 %next, {LANES}
  br i1 %more, label %lane, label %end
end:
  ret {NUMBERS} %after
}}"""


class Writer:
    """Collects instructions. A value is the name of a register or a constant; `truths` are those that hold i1."""

    ALL_TRUE = f"<{', '.join(['i1 true'] * LANES)}>"

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.helpers: dict[str, None] = {}
        self.truths: set[str] = set()
        self.never_nan: set[str] = set()
        self.block = ""

    def emit(self, instruction: str, is_truth: bool = False) -> str:
        register = f"%r{len(self.lines)}"
        self.lines.append(f"  {register} = {instruction}")
        self.truths |= {register} if is_truth else set()
        return register

    def number(self, value: str) -> str:
        return self.emit(f"uitofp {TRUTHS} {value} to {NUMBERS}") if value in self.truths else value

    def truth(self, value: str) -> str:
        return value if value in self.truths else self.apply("!=", value, every_lane(0))

    def spread(self, pointer: str) -> str:
        first = self.emit(f"insertelement {NUMBERS} poison, double {self.emit(f'load double, ptr {pointer}')}, i32 0")
        return self.emit(f"shufflevector {NUMBERS} {first}, {NUMBERS} poison, <{LANES} x i32> zeroinitializer")

    def any_of(self, truths: str) -> str:
        return self.emit(f"icmp ne i{LANES} {self.emit(f'bitcast {TRUTHS} {truths} to i{LANES}')}, 0")

    def if_any(self, truths: str, work: Callable[[], list[str]], otherwise: list[str]) -> list[str]:
        """Jumps over the work unless some lane needs it."""
        test, before = self.any_of(truths), self.block
        self.block, after = f"needed{len(self.lines)}", f"after{len(self.lines)}"
        self.lines += [f"  br i1 {test}, label %{self.block}, label %{after}", f"{self.block}:"]
        worked = work()
        self.lines += [f"  br label %{after}", f"{after}:"]
        joined = [
            self.emit(
                f"phi {TRUTHS if value in self.truths else NUMBERS} [{value}, %{self.block}], [{other}, %{before}]",
                is_truth=value in self.truths,
            )
            for value, other in zip(worked, otherwise, strict=True)
        ]
        self.block = after
        return joined

    def fused(self, name: str, *operands: str) -> str:
        """The same as `apply`, but a product and a sum may become one instruction, which rounds once."""
        if name not in ("+", "-", "*"):
            return self.apply(name, *operands)
        return self.emit(f"{_ARITHMETIC[name]} contract {NUMBERS} {', '.join(map(self.number, operands))}")

    def apply(self, name: str, *operands: str) -> str:
        if name in ("and", "or", "not"):
            a, *others = map(self.truth, operands)
            b = others[0] if others else self.ALL_TRUE
            return self.emit(f"{'xor' if name == 'not' else name} {TRUTHS} {a}, {b}", is_truth=True)
        if name == "select":
            test, a, b = self.truth(operands[0]), self.number(operands[1]), self.number(operands[2])
            return self.emit(f"select {TRUTHS} {test}, {NUMBERS} {a}, {NUMBERS} {b}")
        a, b = self.number(operands[0]), self.number(operands[-1])
        if name in _ARITHMETIC:
            return self.emit(f"{_ARITHMETIC[name]} {NUMBERS} {a}, {b}")
        if name in _RELATIONS or name == "isnan":
            return self.emit(f"fcmp {_RELATIONS.get(name, 'uno')} {NUMBERS} {a}, {b}", is_truth=True)
        if name in ("min", "max") and b in self.never_nan:
            return self.apply("select", self.apply("<" if name == "min" else ">", b, a), b, a)
        if name in ("min", "max"):
            keeps_a = self.apply("or", self.apply("<" if name == "min" else ">", a, b), self.apply("isnan", a))
            return self.apply("select", keeps_a, a, b)
        if name == "negate":
            return self.emit(f"fneg {NUMBERS} {a}")
        return self._exp(a) if name == "exp" else self._call(name, a, b)

    def _call(self, name: str, a: str, b: str) -> str:
        if name in ("floor", "ceil"):
            slack = every_lane(SAME_WITHIN if name == "floor" else -SAME_WITHIN)
            a = self.apply("+", a, self.apply("*", self.apply("abs", a), slack))
        if name in _INTRINSICS:
            function = f"@llvm.{_INTRINSICS[name]}.v{LANES}f64"
            self.helpers[f"declare {NUMBERS} {function}({NUMBERS})"] = None
            return self.emit(f"call {NUMBERS} {function}({NUMBERS} {a})")
        function, second = _FROM_LIBM.get(name, name), {"^": NUMBERS, "interpolate": "ptr"}.get(name, "")
        declared = f"declare double @{function}(double{', double' * bool(second)})"
        self.helpers |= dict.fromkeys(
            [declared if name in _FROM_LIBM else _INTERPOLATE, _lane_by_lane(function, second)]
        )
        return self.emit(f"call {NUMBERS} @each_{function}({NUMBERS} {a}{f', {second} {b}' if second else ''})")

    def _exp(self, x: str) -> str:
        """2^n · e^r with |r| < 0.35, by a series that is good to the last bits. The C library's has no vector form."""
        apply, constant = self.fused, every_lane
        # At these two ends the exponent's bits spell zero and infinity.
        self.never_nan |= {low := constant(-709.1), high := constant(709.9)}
        x = apply("min", apply("max", x, low), high)
        shifted = apply("+", apply("*", x, constant(1 / math.log(2))), constant(_ROUNDER))
        n = apply("-", shifted, constant(_ROUNDER))
        r = apply("-", apply("-", x, apply("*", n, constant(_LN2_HIGH))), apply("*", n, constant(_LN2_LOW)))
        terms, square = list(map(constant, _EXP_SERIES)), apply("*", r, r)
        even, odd = (  # Two chains, which do not wait for one another.
            reduce(lambda higher, term: apply("+", term, apply("*", higher, square)), terms[first::2][::-1])
            for first in (0, 1)
        )
        series = apply("+", even, apply("*", odd, r))
        biased = self.emit(f"bitcast {NUMBERS} {apply('+', shifted, constant(1023))} to {WHOLE}")
        exponent = self.emit(f"shl {WHOLE} {biased}, <{', '.join(['i64 52'] * LANES)}>")
        return apply("*", series, self.emit(f"bitcast {WHOLE} {exponent} to {NUMBERS}"))
