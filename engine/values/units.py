"""Units as textbooks print them. Inside the engine every number is in SI units, and temperatures are in °C.

The registry holds only the units of the field, without prefixes, so that W/mK cannot mean millikelvin.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

import pint
from pint.util import UnitsContainer

from ..errors import Unreadable, quoted

_DEFINITIONS = """
m = [length]; kg = [mass]; s = [time]; K = [temperature]
mm = 1e-3 m; cm = 1e-2 m; dm = 0.1 m; km = 1e3 m; um = 1e-6 m; inch = 0.0254 m; ft = 0.3048 m
g = 1e-3 kg; t = 1e3 kg; lb = 0.45359237 kg; min = 60 s; h = 3600 s
N = kg * m / s**2; daN = 10 N; kN = 1e3 N; MN = 1e6 N; lbf = 4.4482216152605 N; kip = 1e3 lbf
kgf = 9.80665 N; tf = 1e3 kgf
Pa = N / m**2; kPa = 1e3 Pa; MPa = 1e6 Pa; GPa = 1e9 Pa; psi = lbf / inch**2; ksi = 1e3 psi
J = N * m; kJ = 1e3 J; MJ = 1e6 J; GJ = 1e9 J; kWh = 3.6e6 J; W = J / s; kW = 1e3 W; MW = 1e6 W
litre = 1e-3 m**3
rad = []; deg = 0.017453292519943295 rad; percent = 0.01 rad
"""
_LINES = [line.strip() for line in re.split("[;\n]", _DEFINITIONS) if line.strip()]
_SPELLINGS = {line.split()[0]: line.split()[0] for line in _LINES} | {
    spelling: symbol
    for symbol, spellings in {
        "degC": "degC °C °c ºC ˚C ℃ oC C celsius Celsius",
        "degF": "degF °F",
        "K": "k °K kelvin Δ°C",
        "deg": "° º degree degrees",
        "percent": "%",
        "um": "µm μm",
        "inch": "in",
        "m": "meter metre meters metres",
        "litre": "litres liter liters",
        "min": "mins minute minutes Min MIN",
        "h": "hr hrs hour hours",
        "s": "sec second seconds",
        "kN": "KN Kn kn",
        "kip": "Kip KIP kips Kips",
        "kgf": "Kgf",
        "tf": "tonf Tonf",
        "kg": "Kg KG",
        "kJ": "KJ kj",
        "kW": "KW kw",
        "W": "w",
        "J": "j",
        "kPa": "KPa kpa",
        "MPa": "Mpa MPA mpa",
        "GPa": "Gpa GPA gpa",
    }.items()
    for spelling in spellings.split()
}
_SYMBOL = "|".join(map(re.escape, sorted(_SPELLINGS, key=len, reverse=True)))
_EXPONENT = r"[-+]?\d{1,2}(?:[.,]\d+)?"
_TOKEN = re.compile(
    rf"[\s*·⋅.×-]*(?:(?P<symbol>{_SYMBOL})|(?P<sign>[/()]|1(?=\s*/)))"
    rf"(?:\s*\^\s*(?:\((?P<top>{_EXPONENT})(?:/(?P<bottom>[1-9]))?\)|(?P<raised>{_EXPONENT}))"
    rf"|(?<![/(])(?P<glued>{_EXPONENT}))?"
)
_PLAIN = str.maketrans({**dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–{}", "0123456789---()", strict=True)), "½": "0.5"})


@dataclass(frozen=True)
class Unit:
    text: str
    """A spelling that plain pint reads the same way."""
    scale: float
    dimensions: UnitsContainer
    is_temperature: bool = False
    """A point on the temperature scale, not a difference."""


@cache
def _registry() -> pint.UnitRegistry:
    registry: pint.UnitRegistry = pint.UnitRegistry(None)
    registry.define("\n".join(_LINES))
    return registry


def _factors(written: str) -> list[tuple[str, float]]:
    """Each symbol with its exponent. All that follows a slash is below the line, as in W/mK."""
    text = written.translate(_PLAIN).replace("**", "^")
    text = re.sub(r"(°|º|deg\.?)\s+(?=[CF]\b)", "°", text).rstrip(". ")
    groups: list[list[tuple[str, float]]] = [[]]
    signs, at = [1], 0
    while at < len(text) and len(text) < 60 and (token := _TOKEN.match(text, at)):
        at = token.end()
        power = float((token["top"] or token["raised"] or token["glued"] or "1").replace(",", "."))
        power /= int(token["bottom"] or 1)
        if token["symbol"]:
            groups[-1].append((_SPELLINGS[token["symbol"]], power * signs[-1]))
        elif token["sign"] == "/":
            signs[-1] = -1
        elif token["sign"] == "(":
            groups.append([])
            signs.append(1)
        elif token["sign"] == ")":
            if len(groups) == 1:
                at = -1
                break
            signs.pop()
            inner = groups.pop()
            groups[-1] += [(symbol, exponent * power * signs[-1]) for symbol, exponent in inner]
    if at != len(text) or len(groups) > 1 or not groups[0] or not 0 < sum(abs(n) for _, n in groups[0]) < 20:
        raise Unreadable(f"{quoted(written)} is not a known unit", "Write units like kN, kN*m, mm^2 or W/(m K).")
    return groups[0]


def _spell(factors: list[tuple[str, float]]) -> str:
    above, below = (
        [symbol if abs(n) == 1 else f"{symbol}^{abs(n):g}" for symbol, n in factors if n * side > 0] for side in (1, -1)
    )
    divisor = f"/({'*'.join(below)})" if len(below) > 1 else "".join(f"/{symbol}" for symbol in below)
    return (("*".join(above) or "1") + divisor).replace("percent", "%")


@lru_cache(maxsize=2048)
def read_unit(written: str) -> Unit:
    if written.strip() in ("", "-"):
        return Unit("", 1.0, UnitsContainer())
    factors = _factors(written.strip())
    if factors in ([("degC", 1)], [("degF", 1)]):
        return Unit(factors[0][0], 1.0, UnitsContainer({"[temperature]": 1}), is_temperature=True)
    if any(symbol == "degF" for symbol, _ in factors):
        raise Unreadable(f"{quoted(written)} holds °F inside a unit", "Use K.")
    factors = [("K" if symbol == "degC" else symbol, power) for symbol, power in factors]
    product = UnitsContainer()
    for symbol, power in factors:
        product *= UnitsContainer({symbol: power}) if power else UnitsContainer()
    scale, _ = _registry().get_root_units(product)
    return Unit(_spell(factors), float(f"{scale:.15g}"), _registry().get_dimensionality(product))


def same_dimensions(one: UnitsContainer, other: UnitsContainer) -> bool:
    return one == other or all(abs(exponent) < 1e-9 for exponent in (one / other).values())


def dimension_text(dimensions: UnitsContainer) -> str:
    for example in ("", "m", "m^2", "m^3", "m^4", "1/m", "s", "K", "kN", "kN/m", "kN*m", "MPa", "W", "kg"):
        if same_dimensions(read_unit(example).dimensions, dimensions):
            return f"a quantity like {example}" if example else "a plain number"
    return f"a quantity like {si_unit(dimensions).text}"


def si_unit(dimensions: UnitsContainer) -> Unit:
    base = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K"}
    factors = sorted((base[name], float(str(power))) for name, power in dimensions.items())
    return Unit(_spell(factors) if factors else "", 1.0, dimensions)


def conversion(written: Unit, declared: Unit) -> tuple[float, float]:
    """Factor and offset that take a number in the written unit to the engine's, for a value of the declared unit."""
    if not same_dimensions(written.dimensions, declared.dimensions):
        wanted = f"a unit like {declared.text}" if declared.text else "a plain number"
        raise Unreadable(f"{written.text or 'a plain number'} is the wrong kind of unit", f"This needs {wanted}.")
    if written.text == "degF":
        return 5 / 9, -32 * 5 / 9 * declared.is_temperature
    return written.scale, -273.15 if declared.is_temperature and not written.is_temperature else 0.0
