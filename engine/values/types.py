"""The types a value can have, and their physical bounds."""

from __future__ import annotations

import math
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, Literal

import numpy as np

from ...schema.clause import Choice, ItemField, ValueType
from ...schema.notation import value_text
from .arithmetic import SAME_WITHIN, compare
from .naming import Naming
from .quantities import read_quantity
from .units import Unit, read_unit

Value = Any
"""A float or a word, or an array of either for the rows of a batch; a Signal; a Curve; or a list of items."""

Form = Literal["number", "word", "truth", "curve", "list", "item", "pair", "table", "field", "nothing"]
RATIO = read_unit("")
_BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}


@dataclass(frozen=True)
class Curve:
    x: tuple[float, ...]
    y: tuple[float, ...]

    def reader(self) -> Callable[[float], float]:
        """The "interpolate" operation for plain floats, where numpy is slow."""
        xs, ys, first, last, pieces = self.x, self.y, self.x[0], self.x[-1], len(self.x) - 1
        slopes = [(ys[at + 1] - ys[at]) / (xs[at + 1] - xs[at]) for at in range(pieces)]

        def read(x: float) -> float:
            if first <= x <= last:
                below = bisect_right(xs, x, 0, pieces) - 1
                return slopes[below] * (x - xs[below]) + ys[below]
            end = first if x < first else last
            return read(end) if abs(x - end) <= SAME_WITHIN * max(abs(first), abs(last)) else math.nan

        return read


def spelling_key(word: str) -> str:
    """What the spellings of a choice share: its letters, then its numbers. HE 300 B and heb300 agree."""
    text = re.sub(r"(?<=\d)\s*[x×*]\s*(?=\d)", " ", unicodedata.normalize("NFKC", word).casefold().replace(",", "."))
    numbers = [number.removesuffix(".0") for number in re.findall(r"\d+(?:\.\d+)?", text)]
    return " ".join(["".join(re.findall(r"[^\W\d_]", text)), *numbers])


@dataclass(eq=False)
class Type:
    form: Form
    unit: Unit = RATIO
    choices: dict[str, Choice] | None = None
    bounds: dict[str, float] = field(default_factory=dict)
    one_of: list[float] | None = None
    integer: bool = False
    x_unit: Unit = RATIO
    or_constant: bool = False
    fields: dict[str, tuple[ItemField, Type]] = field(default_factory=dict)
    naming: Naming | None = None

    def word_for(self, written: str) -> str | None:
        """The choice, or the name made by a pattern, that a spelling stands for."""
        if written in (self.choices or ()):
            return written
        return self._listed(written) or (self.naming.read(written, self._listed) if self.naming else None)

    def _listed(self, written: str) -> str | None:
        return self.spellings.get(spelling_key(written))

    @cached_property
    def spellings(self) -> dict[str, str]:
        """What each spelling is read as. One that says more than its choice is kept, until it is spelled out."""
        choices = self.choices or {}
        plain = {spelling_key(other): word for word, choice in choices.items() for other in (*choice.also, word)}
        return plain | {spelling_key(other): other for other in self.fuller_spellings}

    @cached_property
    def fuller_spellings(self) -> dict[str, tuple[str, dict[str, str]]]:
        """For each, its choice and the words that it gives to other inputs."""
        found: dict[str, tuple[str, dict[str, str]]] = {}
        for word, choice in (self.choices or {}).items():
            for name, by_word in choice.gives.items():
                for given, spellings in by_word.items():
                    for other in spellings:
                        found.setdefault(other, (word, {}))[1][name] = given
        return found

    def shown(self, value: float) -> str:
        return value_text(value / self.unit.scale, self.unit.text, 6)

    @cached_property
    def demands(self) -> list[tuple[Callable[[Value], Value], str]]:
        """A test for each bound, and what it asks."""
        demands: list[tuple[Callable[[Value], Value], str]] = [
            (partial(compare, _BOUNDS[key], right=bound), f"{key.replace('_', ' ')} {self.shown(bound)}")
            for key, bound in self.bounds.items()
        ]
        if allowed := self.one_of:
            listed = f"one of {', '.join(map(self.shown, allowed))}"
            demands.append((lambda value: np.any([compare("==", value, one) for one in allowed], axis=0), listed))
        if self.integer:
            demands.append((lambda value: value == np.round(value), "a whole number"))
        return demands


def plain_type(unit: str) -> Type:
    """The type of an argument, key or column: a unit, or 'word'."""
    return Type("word") if unit == "word" else Type("number", read_unit(unit))


def declared_type(spec: ValueType, listed: Any) -> Type:
    """`listed(table)` gives the words in the first key of a table, and its naming."""
    own = Naming(spec.naming) if spec.naming else None
    words, naming = listed(spec.choices_from) if spec.choices_from else (spec.choices, own)
    choices = dict.fromkeys(words, Choice()) if isinstance(words, list) else None
    if isinstance(words, dict):
        choices = {word: Choice(means=text) if isinstance(text, str) else text for word, text in words.items()}
    if spec.layout:
        return Type("table")
    if fields := spec.items or spec.fields:
        typed = {key: (item, declared_type(item, listed)) for key, item in fields.items()}
        return Type("list" if spec.items else "item", choices=choices, fields=typed, naming=naming)
    if choices is not None or spec.text:
        return Type("word", choices=choices, naming=naming)
    unit = read_unit(spec.unit)
    return Type(
        "curve" if spec.curve is not None else "pair" if spec.pair else "number",
        unit,
        bounds={key: read_quantity(text, unit).value for key in _BOUNDS if (text := getattr(spec, key))},
        one_of=[read_quantity(text, unit).value for text in spec.one_of] if spec.one_of else None,
        integer=spec.integer,
        or_constant=spec.or_constant,
        x_unit=read_unit(spec.curve or ""),
    )
