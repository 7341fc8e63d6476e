"""A column of a batch, read by the same reader as a case file."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from pydantic_core import from_json

from ...errors import InputError, Unreadable
from ...reading.documents import read_yaml
from ...reading.files import Files
from ...reading.givens import doubt_about, read_value
from ...reading.numbers import as_quantity
from ...values.quantities import StoredNumber
from ...values.types import Type, Value
from ...values.units import conversion, read_unit

_IN_PLAIN_NUMBERS = b"0123456789.eE+-\n"
_POINT_AND_THREE = re.compile(r"[.．]\d{3}(?!\d)")


def _with_three_decimals(cells: list[str], joined: str | None) -> list[str]:
    """Those that `_POINT_AND_THREE` finds, in one pass over the column's bytes where that is possible."""
    if joined is None or not joined.isascii():
        return list(filter(_POINT_AND_THREE.search, cells))
    padded = joined + "\n" * 4
    codes = np.frombuffer(padded.encode(), np.uint8)
    is_digit, points = codes - np.uint8(ord("0")) < 10, np.flatnonzero(codes == ord("."))
    points = points[~is_digit[points + 4]]
    places = points[is_digit[points + 1] & is_digit[points + 2] & is_digit[points + 3]].tolist()
    return [padded[padded.rfind("\n", 0, at) + 1 : padded.find("\n", at)] for at in places]


def takes_a_number(kind: Type) -> bool:
    return kind.form == "number" or (kind.form == "curve" and kind.or_constant)


@dataclass(frozen=True)
class Column:
    """Text as a table holds it, or numbers in the stated unit. An empty or masked cell means the base case."""

    cells: list[str] | np.ndarray
    unit: str = ""
    decimal_comma: bool = False
    """The case or the table's other cells show that a comma marks decimals, so 1,125 is not ambiguous."""
    declared: str | None = None
    """The case's table.decimal."""
    point_shown: bool = False
    """Other cells of the column show that its point is decimal."""

    @cached_property
    def joined(self) -> str | None:
        """The texts, one to a line, if none holds a line's end itself."""
        if isinstance(self.cells, np.ndarray):
            return None
        joined = "\n".join(self.cells)
        return joined if joined.count("\n") == len(self.cells) - 1 else None

    def __getstate__(self) -> dict[str, object]:
        """On the way to a worker, one long text is copied much faster than many short ones."""
        is_text = isinstance(self.cells, list) and set(map(type, self.cells)) == {str} and self.joined is not None
        return vars(self) | {"cells": None} if is_text else vars(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, cells=state["joined"].split("\n") if state["cells"] is None else state["cells"])

    def __getitem__(self, rows: slice) -> "Column":
        return replace(self, cells=self.cells[rows])

    def at(self, rows: np.ndarray) -> "Column":
        cells = self.cells
        return replace(self, cells=cells[rows] if isinstance(cells, np.ndarray) else [cells[n] for n in rows.tolist()])

    def text_at(self, row: int) -> str:
        cell = self.cells[row]
        return cell if isinstance(cell, str) else _number_text(cell)

    def written(self, cell: str, kind: Type) -> object:
        """The cell as a case file would state it."""
        if kind.form not in ("number", "word") and cell.startswith(("[", "{")):
            return read_yaml(f"cell: {cell}", "the cell").data["cell"]
        if not takes_a_number(kind):
            return cell
        return as_quantity(cell, self.unit, self.declared, self.decimal_comma)

    def doubts(self, kind: Type) -> dict[str, tuple[str, list[int]]]:
        """Each cell whose point may group thousands, with what a case would be told and the rows that hold it."""
        if isinstance(self.cells, np.ndarray) or self.declared or self.decimal_comma or kind.form != "number":
            return {}
        told = {
            cell: (doubt, list[int]())
            for cell in dict.fromkeys(_with_three_decimals(self.cells, self.joined))
            if (doubt := doubt_about(self.written(str(cell), kind), kind))
        }
        for row, cell in enumerate(self.cells) if told else ():
            if cell in told and not isinstance(cell, StoredNumber):
                told[cell][1].append(row)
        return told


@dataclass
class ReadColumn:
    values: Value
    """An array of numbers or words; or for lists and curves, an index into `objects`."""
    present: np.ndarray
    faults: dict[int, Unreadable] = field(default_factory=dict)
    objects: list[Value] | None = None


def _number_text(number: float | None) -> str:
    return "" if number is None or number is np.ma.masked else StoredNumber(repr(float(number)).removesuffix(".0"))


def with_sign_turned(cell: str) -> str:
    digits = cell.removeprefix("'").lstrip("+-−–")
    is_negative = cell.removeprefix("'").startswith(("-", "−", "–"))
    if not cell or len(digits) < len(cell.removeprefix("'")) - 1 or not digits.strip():
        return cell
    return type(cell)(digits if is_negative else f"-{digits}")


def _numbers(column: Column) -> tuple[np.ndarray, np.ndarray] | None:
    """The numbers of the cells that are filled, and which those are."""
    cells = column.cells
    if isinstance(cells, np.ndarray):
        present = ~np.ma.getmaskarray(cells)
        return np.asarray(cells)[present], present
    joined, present = column.joined, np.ones(len(cells), bool)
    if joined is None or not joined.isascii() or (column.decimal_comma and "." in joined):
        return None
    if not all(cells):
        present, cells = np.array(list(map(bool, cells))), list(filter(None, cells))
        joined = "\n".join(cells)
    joined = joined.replace(",", ".") if column.decimal_comma else joined
    if not cells or joined.encode().translate(None, _IN_PLAIN_NUMBERS):
        return None
    with suppress(ValueError, OverflowError):  # Four times as fast, but it takes no "+1" or ".5".
        return np.fromiter(from_json("[" + joined.replace("\n", ",") + "]"), float, len(cells)), present
    try:
        return np.array(joined.split("\n") if column.decimal_comma else cells, float), present
    except ValueError:
        return None


def _read_numbers(column: Column, kind: Type) -> ReadColumn | None:
    """The quick way, for a column of plain numbers that are all within bounds."""
    found = _numbers(column)
    if found is None or (not column.unit and (kind.unit.dimensions or kind.unit.scale != 1)):
        return None
    (numbers, present), (factor, offset) = found, conversion(read_unit(column.unit), kind.unit)
    filled, values = numbers * factor + offset, np.full(len(present), np.nan)
    if not np.all(np.abs(filled) < 1e100) or not all(np.all(meets(filled)) for meets, _ in kind.demands):
        return None
    values[present] = filled
    return ReadColumn(values, present)


def read_column(column: Column, kind: Type, files: Files) -> ReadColumn:
    if kind.form == "number" and (numbers := _read_numbers(column, kind)):
        return numbers
    cells = list(map(_number_text, column.cells.tolist())) if isinstance(column.cells, np.ndarray) else column.cells
    if column.decimal_comma and takes_a_number(kind):
        # Equal texts are read once, so a stored number must not look like a typed one that means something else.
        cells = [cell.replace(".", ",") if isinstance(cell, StoredNumber) else cell for cell in cells]
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    index = np.fromiter(map(codes.__getitem__, cells), int, len(cells))
    read: list[Value] = ["" if kind.form == "word" else np.nan] * len(codes)
    faults: dict[int, Unreadable] = {}
    for cell, code in codes.items():
        try:
            read[code] = read_value(column.written(cell, kind), kind, files) if cell else read[code]
        except Unreadable as error:
            faults[code] = error
        except InputError as error:
            faults[code] = Unreadable(error.problems[0].cause, error.problems[0].remedy)
    by_row = {row: faults[index[row]] for row in np.flatnonzero(np.isin(index, list(faults))).tolist()}
    present = index != codes.get("", -1)
    if kind.form in ("number", "word"):
        return ReadColumn(np.array(read)[index], present, by_row)
    return ReadColumn(index, present, by_row, read)
