"""Numbers with their units, as engineers type them."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from ..errors import Unreadable, quoted
from .units import Unit, conversion, read_unit

_SPACERS = " '’_"
_QUANTITY = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:\d|[.,]\d|[{_SPACERS}]\d{{3}}(?!\d))*)\.?(?![\d.,])"
    r"(?:[eE](?P<exponent>[-+]?\d{1,3})| ?[x×*·] ?10(?:\^|\*\*)\(?(?P<power>[-+]?\d{1,3})\)?)?(?!\d) ?(?P<unit>.*)",
    re.ASCII,
)
_FIRE_CLASS = re.compile(r"(?:R|RE|REI|EI|I|F)[ -]?(\d+)", re.ASCII | re.IGNORECASE)
_RAISED_TEN = re.compile(r"(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
PLAIN_FORMS = {ord("−"): "-", ord("–"): "-"} | {
    code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)
}  # Full-width forms.
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class StoredNumber(str):
    """The text of what a workbook or a program holds as a number. Its point is decimal beyond doubt."""

    __slots__ = ()


class Reading(NamedTuple):
    value: float
    """In the engine's units."""
    resolution: float
    """The size of one in the last digit written."""
    unit: Unit


def _plain_digits(digits: str) -> str:
    """Drops grouping marks and makes the decimal mark a point."""
    bare = re.sub(f"[{_SPACERS}]", "", digits)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = bare.replace(",", ""), bare.replace(",", ".")
        cause = f"{quoted(digits)} is ambiguous: the comma may group thousands ({whole}) or mark decimals ({decimal})"
        raise Unreadable(cause, f"Write {whole} or {decimal.rstrip('0').rstrip('.')}.")
    if bare.count(",") + bare.count(".") <= 1:
        return bare.replace(",", ".")
    for group, mark in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{group}]\d{{3}})+([{mark}]\d+)?", bare):
            return bare.replace(group, "").replace(mark, ".")
    raise Unreadable(f"{quoted(digits)} is not a number", "Use one decimal mark, as in 1200.5.")


def split_quantity(written: str) -> tuple[Decimal, str]:
    text = " ".join(written.translate(PLAIN_FORMS).split())
    text = _RAISED_TEN.sub(lambda raised: "^" + raised[0].translate(_LOWERED), text)
    parts = _QUANTITY.fullmatch(text) if len(text) < 200 else None
    if not parts:
        raise Unreadable(f"{quoted(written)} is not a number" if text else "no value is written")
    exponent = parts["exponent"] or parts["power"] or 0
    return Decimal(f"{parts['sign']}{_plain_digits(parts['digits'])}e{exponent}"), parts["unit"]


def without_grouping_point(written: str, declared: Unit) -> str | None:
    """'1200 kN' for '1.200 kN': what is meant where a point groups thousands. None if that is unlikely."""
    is_force_or_moment = "[mass]" in declared.dimensions and declared.dimensions.get("[length]") in (1, 2)
    grouped = r"[1-9]\d{0,2}\.\d\d0" + (r"|[1-9]\.\d{3}" if is_force_or_moment else "")
    parts = re.fullmatch(rf"([-+]?(?:{grouped}))( ?[^\d.,eE×x*·].*)", written.translate(PLAIN_FORMS).strip())
    return parts[1].replace(".", "") + parts[2] if parts and declared.dimensions else None


def read_quantity(written: str, declared: Unit) -> Reading:
    if (fire_class := _FIRE_CLASS.fullmatch(written.strip())) and declared.dimensions == {"[time]": 1}:
        written = f"{fire_class[1]} min"
    try:
        number, unit_written = split_quantity(written)
    except Unreadable as error:
        remedy = error.remedy or f"Write it like '{f'12.5 {declared.text}'.strip()}'."
        raise Unreadable(error.cause, remedy) from None
    if not unit_written and (declared.dimensions or declared.scale != 1):
        raise Unreadable(f"{quoted(written)} has no unit", f"Write the unit, as in '{written} {declared.text}'.")
    unit = read_unit(unit_written)
    factor, offset = conversion(unit, declared)
    value = float(number) * factor + offset
    if not math.isfinite(value) or abs(value) > 1e100:
        raise Unreadable(f"{quoted(written)} is too large", "Check the exponent.")
    return Reading(value, float(Decimal(1).scaleb(int(number.as_tuple().exponent))) * factor, unit)
