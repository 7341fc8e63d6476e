"""Claimed values as they are written: their digits, their unit, and perhaps a tolerance of their own."""

import math
import re
from dataclasses import dataclass, replace

from ....schema.notation import value_text
from ...declarations.clause import Clause
from ...errors import InputError, Problem, Unreadable, quoted
from ...reading.givens import read_value
from ...resolving.case import Case, valued_clause
from ...values.quantities import read_quantity, split_quantity
from ...values.types import Value
from ...values.units import Unit, conversion, read_unit

VERDICT = "verdict"
WIDEST_SHARE = 0.5
_PLUS_MINUS = re.compile(r"±|\+/?[-−]")


@dataclass(frozen=True)
class Tolerance:
    share: float = 0.0
    amount: float = 0.0
    text: str = ""
    """Empty for the one that the whole audit has."""


@dataclass(frozen=True)
class Claim:
    value: Value
    written: str
    unit: Unit
    tolerance: Tolerance
    half_width: float = 0.0
    """0.86 stands for 0.855 to 0.865."""

    def matches(self, low: Value, high: Value = None) -> bool:
        """Whether it is this value, or in this range, within its digits or its tolerance."""
        if not isinstance(low, float) or not math.isfinite(low) or not math.isfinite(self.value):
            return bool(self.value == low)
        high = low if high is None else high
        slack = max(self.half_width, self.tolerance.amount, self.tolerance.share * max(abs(low), abs(high)))
        return bool(low - slack * (1 + 1e-9) <= self.value <= high + slack * (1 + 1e-9))


def _half_width(value: float, resolution: float, unit: Unit, clause: Clause) -> float:
    if clause.type.integer or clause.type.one_of:
        return 0.0
    digits = round(abs(value) / resolution)
    if resolution == unit.scale and digits < 10 and not unit.dimensions:
        return resolution / 20  # A factor of 1 means 1.0, not anything from 0.5 to 1.5.
    while resolution >= unit.scale and digits >= 1000 and digits % 10 == 0:
        digits, resolution = digits // 10, resolution * 10  # 14900 may be good to three figures only.
    return resolution / 2


def _read_figure(written: str, clause: Clause, tolerance: Tolerance) -> Claim:
    kind = clause.type
    if kind.form == "word":
        word = read_value(written, kind)
        return Claim(kind.fuller_spellings.get(word, (word,))[0], written, kind.unit, tolerance)
    if written.casefold() == (clause.spec.if_infinite or "\0").casefold():
        return Claim(math.inf, written, kind.unit, tolerance)
    reading = read_quantity(written, kind.unit)
    unit = kind.unit if kind.unit.is_temperature or reading.unit.is_temperature else reading.unit
    return Claim(reading.value, written, unit, tolerance, _half_width(reading.value, reading.resolution, unit, clause))


def _read_tolerance(written: str, claim: Claim, declared: Unit) -> Tolerance:
    example = f"10 {'K' if declared.is_temperature else claim.unit.text}" if declared.dimensions else "0.02"
    remedy = f"Write it like '± {example}' or '± 2 %'."
    try:
        number, unit_written = split_quantity(written)
    except Unreadable as error:
        raise Unreadable(f"in the tolerance, {error.cause}", error.remedy or remedy) from None
    size, unit = float(number), read_unit(unit_written)
    if unit.text == "%" and claim.unit.text == "%":
        raise Unreadable("a percentage of a percentage is ambiguous", "Write plain numbers, as in '0.65 ± 0.02'.")
    if unit.text == "%":
        tolerance = Tolerance(share=size / 100, text=f"{size:g} %")
    elif not unit.text and (declared.dimensions or claim.unit.text):
        raise Unreadable(f"the tolerance {quoted(written)} has no unit", remedy)
    else:
        amount = size * conversion(unit, declared)[0]
        shown = "K" if declared.is_temperature else claim.unit.text
        tolerance = Tolerance(amount=amount, text=value_text(amount / claim.unit.scale, shown))
    if size < 0 or tolerance.share > WIDEST_SHARE or tolerance.amount > WIDEST_SHARE * abs(claim.value):
        raise Unreadable(f"the tolerance is {quoted(written)}", "Give from nothing to half of the value.")
    return tolerance


def read_claim(written: object, clause: Clause, tolerance: Tolerance) -> Claim:
    kind = clause.type
    if kind.form not in ("number", "word") or not isinstance(written, str):
        remedy = "Move lists and curves to given. A tolerance follows its value, as in '575 °C ± 10 K'."
        raise Unreadable("only a single number or word can be claimed", remedy)
    figure, *own = (part.strip() for part in _PLUS_MINUS.split(written, maxsplit=1))
    if not own:
        return _read_figure(written, clause, tolerance)
    if kind.form == "word" or kind.integer or kind.one_of or figure == clause.spec.if_infinite:
        raise Unreadable("a word, a class or a count takes no tolerance", "Remove the tolerance.")
    # In '575 ± 10 °C', one unit serves both.
    if kind.unit.dimensions and own[0] and not split_quantity(figure)[1] and not own[0].endswith("%"):
        figure = f"{figure} {split_quantity(own[0])[1]}".strip()
        if kind.unit.is_temperature and figure.endswith(" K"):
            raise Unreadable(f"{quoted(written)} could be in °C or in K", "Write both units, as in '575 °C ± 10 K'.")
    claim = _read_figure(figure, clause, tolerance)
    return replace(claim, tolerance=_read_tolerance(own[0], claim, kind.unit))


def read_claims(case: Case, share: float) -> dict[str, Claim]:
    claims: dict[str, Claim] = {}
    problems: list[Problem] = []
    for name, written in case.file.claimed.items():
        try:
            if name != VERDICT and written != "":
                claims[name] = read_claim(written, valued_clause(case.library, name), Tolerance(share))
        except Unreadable as error:
            problems.append(error.at(case.where("claimed", name), name))
    if problems:
        raise InputError(*problems[:30])
    return claims
