"""What a record knows about the thing to be drawn."""

import math
import re
from typing import NamedTuple

from ...schema.notation import number_text, value_text
from ...schema.record import Record, Step
from ..document import printable

_MM = {"mm": 1.0, "cm": 10.0, "m": 1000.0}
_WRITTEN = re.compile(r"\s*(\d+(?:\.\d+)?)\s*(mm|cm|m)\s*")
_LONGEST_NAME = 28


def written_mm(written: object) -> float | None:
    """A length as a case wrote it, if it is a plain metric one."""
    match = _WRITTEN.fullmatch(str(written))
    return float(match[1]) * _MM[match[2]] if match else None


class Size(NamedTuple):
    """A dimension in mm, with its symbol and the unit that it is lettered in."""

    symbol: str
    mm: float
    unit: str = "mm"

    @property
    def label(self) -> str:
        return f"{self.symbol} = {number_text(self.mm)}" if self.unit == "mm" else self.words

    @property
    def words(self) -> str:
        return f"{self.symbol} = {value_text(self.mm / _MM[self.unit], self.unit)}"


class Known:
    """Values by name. Where several names are passed, the first that is known answers."""

    def __init__(self, record: Record) -> None:
        # Other nested steps hold a trial or a stand-in, such as one plate of the section, and not the member.
        solved = [inner for step in record.steps if step.name.startswith("solve.") for inner in step.nested]
        self._steps = {step.name: step for step in (*solved, *record.steps)}
        self._given = record.case.given
        self.groups = {name.partition(".")[0] for name in self._steps}

    def step(self, *names: str) -> Step | None:
        """The first that has a finite number."""
        steps = (self._steps.get(name) for name in names)
        return next((s for s in steps if s and isinstance(s.value, float) and math.isfinite(s.value)), None)

    def number(self, *names: str) -> float | None:
        step = self.step(*names)
        return step.value if step and isinstance(step.value, float) else None

    def word(self, name: str) -> str:
        step = self._steps.get(name)
        return step.value if step and isinstance(step.value, str) else ""

    def name(self, name: str) -> str:
        """A word that a user's own file may have chosen, made fit for a label."""
        text = printable(self.word(name)).replace("_{", "_ {")
        return text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"

    def size(self, symbol: str, *names: str, unit: str = "mm") -> Size | None:
        """A length above zero, from a step or else from a given that the calculation had no need of."""
        step = self.step(*names)
        if step and isinstance(step.value, float):
            mm = step.value * _MM.get(step.unit, 0.0)
        else:
            written = (_WRITTEN.fullmatch(str(self._given.get(name, ""))) for name in names)
            mm = next((float(match[1]) * _MM[match[2]] for match in written if match), 0.0)
        return Size(symbol, mm, unit) if 0 < mm < math.inf else None

    def listed(self, name: str) -> list[dict[str, object]]:
        """The items of a list, as the case wrote them."""
        items = self._given.get(name)
        return [item for item in items if isinstance(item, dict)] if isinstance(items, list) else []

    def label(self, symbol: str, *names: str) -> str:
        """Such as "N = 1560 kN"; empty for a value that is unknown or zero."""
        step = self.step(*names)
        return f"{symbol} = {value_text(step.value, printable(step.unit))}" if step and step.value else ""
