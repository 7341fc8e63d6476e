"""What the headings, titles and cells of a maker's loading table say."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from ..errors import Unreadable, quoted
from ..values.quantities import read_quantity
from ..values.units import read_unit

PERIOD, FACTOR, THETA, THICKNESS = QUANTITIES = ("period", "section_factor", "theta", "d_p")
CALLED = {PERIOD: "period", FACTOR: "section factor", THETA: "temperature", THICKNESS: "thickness"}
UNITS = {PERIOD: "min", FACTOR: "1/m", THETA: "degC", THICKNESS: "mm"}
_PLAUSIBLE = {PERIOD: (10, 360), FACTOR: (5, 2000), THETA: (100, 1000), THICKNESS: (0.02, 500)}
_NUMBER = r"\d+(?:[.,]\d+)?"
_UNIT_WORDS = {
    PERIOD: {"min": r"min(?:ute[sn]?|s)?", "h": r"h(?:ours?|rs?)?"},
    FACTOR: {"1/m": r"1/m|m\^?[-−⁻][1¹]"},
    THETA: {"degC": r"[°º] ?C|℃|deg ?C|C"},
    THICKNESS: {"mm": "mm", "um": r"[µμu]m|microns?"},
}
_NAMES = {
    FACTOR: r"section.?factor|\b(?:Hp ?/ ?A|A_?[mp]? ?/ ?V|U ?/ ?A)\b|massivet|profilfaktor|profielfactor",
    THICKNESS: r"thick|\bdft\b|dicke|paisseur|dikte|^d(?:_?p)?\b",
    THETA: r"temp[eé]r|^temp\b|theta|θ",
    PERIOD: r"period|duration|\btime\b|rating|resistance|class|dauer|durée|^R$",
}
_CLASS = r"\b(?:REI|R|F)[ -]?(15|20|30|45|60|75|90|105|120|150|180|210|240|360)\b"
_TITLED_PERIOD = r"\b(?:REI|R|F) ?\d|\bfire\b|[°º]|^\W*(?:for |R-)?[\d.,½]+ ?\w*(?: \d+(?: ?min\w*)?)?\W*$"
_SEVERAL = r"\d ?(?:°C)? ?(?:to|and|or|[-–/]) ?\d|\d ?h(?:ours?|rs?)? ?\d"
_OTHER = {PERIOD: THETA, THETA: PERIOD}
_EMPTY = re.compile(r"[-–—*x/]*|n/?a|n\.a\.|0+(?:[.,]0+)?", re.IGNORECASE)
_FOREIGN_UNIT = re.compile(r"°\s?F\b|\b(?:mils?|inch(?:es)?|ft|cm|k?g/m|W/D)(?![a-z])|[\[(]in[\])]", re.IGNORECASE)


@dataclass(frozen=True)
class Heading:
    """A column that lists a quantity, or with `value` one that holds for a single value of it."""

    quantity: str
    text: str
    value: float | None = None


def unit_in(text: str, quantity: str) -> str | None:
    """None if it names none, or several."""
    words = _UNIT_WORDS[quantity].items()
    found = [unit for unit, word in words if re.search(rf"(?<![^\W\d])(?:{word})(?![\w/])", text, re.IGNORECASE)]
    return found[0] if len(found) == 1 else None


def values_in(text: str, quantity: str) -> set[float]:
    """Every value of the quantity that a text states with its unit."""
    written = [f"{number} min" for number in re.findall(_CLASS, text)] if quantity == PERIOD else []
    for unit, word in _UNIT_WORDS[quantity].items():
        numbers = re.findall(rf"(?<![\d.,/])({_NUMBER}) ?[\[(]?(?:{word})(?!\w)", text, re.IGNORECASE)
        written += [f"{number.replace(',', '.')} {unit}" for number in numbers]
    return {read_quantity(one, read_unit(UNITS[quantity])).value for one in written}


def layers_summed(cell: str) -> str:
    """Boards are listed as 2 x 15 mm, or as 15 + 20 mm."""
    term = rf"{_NUMBER} ?(?:mm)?(?: ?[x×*] ?{_NUMBER} ?(?:mm)?)?"
    if not re.search(r"[x×*+]", cell) or not re.fullmatch(rf"{term}(?: ?\+ ?{term})*", cell):
        return cell
    terms = (re.findall(_NUMBER, one) for one in cell.split("+"))
    total = sum(math.prod(float(number.replace(",", ".")) for number in numbers) for numbers in terms)
    return f"{total:g}" + " mm" * ("mm" in cell)


def titled_values(title: str, quantity: str) -> set[float] | None:
    """What a title states of the period or temperature. None if it speaks of that, but not as one clear value."""
    values = values_in(title, quantity)
    is_named = bool(re.search(_NAMES[quantity], title, re.IGNORECASE))
    if quantity == PERIOD and not (is_named or re.search(_TITLED_PERIOD, title, re.IGNORECASE)):
        return set()  # Such as a drying time, or a product's name.
    if not values:
        return None if is_named and re.search(r"\d", title) and not values_in(title, _OTHER[quantity]) else values
    return values if len(values) == 1 and not re.search(_SEVERAL, title) else None


def is_empty(cell: str) -> bool:
    return bool(_EMPTY.fullmatch(cell))


def is_value(cell: str) -> bool:
    return bool(re.fullmatch(r"(?:R|REI|F|≤|<=)? ?\d[\d.,]* ?(?:[^\W\d]{0,7}|°C|1/m)", cell))


@lru_cache(maxsize=1024, typed=True)  # The page reads a table again after each entry.
def heading_of(cell: str) -> Heading | None:
    for quantity in (THETA, PERIOD, THICKNESS):
        if len(values := values_in(cell, quantity)) == 1:
            if quantity == THICKNESS and len(re.findall(_NUMBER, cell)) > 1:
                return None
            return Heading(quantity, cell, values.pop())
    if bare := re.fullmatch(r"([3-9]\d[05])(?: ?[\[(].*)?", cell):
        return Heading(THETA, cell, float(bare[1]))
    return next((Heading(name, cell) for name, word in _NAMES.items() if re.search(word, cell, re.IGNORECASE)), None)


def refuse_foreign_unit(text: str) -> None:
    if found := _FOREIGN_UNIT.search(text):
        raise Unreadable(f"the unit {quoted(found[0])} is not read", "Use min, 1/m, °C, and mm or µm.")


def read_cell(cell: str, quantity: str, unit: str | None) -> float:
    """`unit` serves if the cell has none. Only a thickness has no usual one."""
    declared = read_unit(UNITS[quantity])
    parts = re.fullmatch(r"(R|REI|F|≤|<=)? ?(\d[\d.,]*) ?(.*)", cell)
    is_class = bool(parts and parts[1] and parts[1].isalpha())
    has_more = bool(parts and parts[3] and not re.fullmatch("|".join(_UNIT_WORDS[quantity].values()), parts[3], re.I))
    if not parts or has_more or (is_class and quantity != PERIOD):
        raise Unreadable(f"{quoted(cell)} is not a {CALLED[quantity]}", "Write a number, or leave the cell empty.")
    unit = "min" if is_class else unit_in(parts[3], quantity) or unit
    if not unit and quantity == THICKNESS:
        raise Unreadable("the thickness has no unit", "Put [mm] or [µm] in its heading.")
    digits = parts[2]
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):  # No layer is 1.3 µm thick, nor 1300 mm.
        digits = re.sub("[.,]", "" if unit == "um" else ".", digits)
    value = read_quantity(f"{digits} {unit or declared.text}", declared).value
    low, high = _PLAUSIBLE[quantity]
    if not low <= round(value / declared.scale, 9) <= high:
        cause = f"{digits} {unit or declared.text} is not a plausible {CALLED[quantity]}"
        raise Unreadable(cause, f"Check the unit in its heading. From {low} to {high} {declared.text} is read.")
    return round(value, 12)
