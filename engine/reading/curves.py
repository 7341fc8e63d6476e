"""A curve from a file: its name alone, or with the column, the units and the decimal mark."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

from ..errors import InputError, Unreadable, quoted, suggestion
from ..values.quantities import PLAIN_FORMS, read_quantity
from ..values.types import Type
from ..values.units import Unit, conversion, read_unit
from .bounded import read_number, within
from .cell_faults import refuse_faulty
from .curve_layouts import Layout, fits, layout_of, plain
from .documents import read_yaml
from .files import TABLE_ENDINGS, Files, names_a_file
from .numbers import as_quantity, decimal_shown, doubtful_mark
from .table_texts import table_text

_KEYS = ("file", "column", "units", "decimal")
_BY_A_PROGRAM = re.compile(r"-?\d[.,]\d+E[-+]\d+", re.IGNORECASE)
Points = tuple[list[float], list[float]]


def files_in(written: Any) -> list[str]:
    """The curve files and loading tables that a value names, as a case or a cell of a batch writes it."""
    if isinstance(written, str) and written.startswith(("{", "[")):
        with suppress(InputError):
            return _files_in(read_yaml(f"cell: {written}", "the cell").data["cell"])
    return _files_in(written)


def _files_in(written: Any) -> list[str]:
    if isinstance(written, dict):
        written = [part for key, part in written.items() if key not in ("column", "label")]
    if isinstance(written, list):
        return [name for part in written for name in _files_in(part)]
    return [written] if isinstance(written, str) and names_a_file(written) else []


@dataclass(frozen=True)
class _Request:
    file: str
    column: str
    units: list[str]
    decimal: str | None


def _request(written: str | dict[str, Any], kind: Type) -> _Request:
    keys = {"file": written} if isinstance(written, str) else written
    for key in keys:
        if key not in _KEYS:
            raise Unreadable(f"{quoted(key)} is not a key of a curve file", suggestion(key, _KEYS))
    file, column, units, decimal = (keys.get(key, "") for key in _KEYS)
    if not isinstance(file, str) or not names_a_file(file):
        raise Unreadable("expected the name of a curve file under 'file'", f"It may end in {', '.join(TABLE_ENDINGS)}.")
    if not isinstance(column, str):
        raise Unreadable("expected one column", "Give its heading or its number.")
    if units and not (isinstance(units, list) and len(units) == 2 and all(isinstance(unit, str) for unit in units)):
        raise Unreadable("expected two units", f"Write 'units: [{kind.x_unit.text}, {kind.unit.text or '-'}]'.")
    if decimal not in ("", "point", "comma"):
        raise Unreadable(f"{quoted(decimal)} is not a decimal mark", "Write 'decimal: point' or 'decimal: comma'.")
    return _Request(file, column.strip(), units or ["", ""], decimal or None)


def _unit(layout: Layout, place: int, given: str, wanted: Unit) -> str:
    own = layout.unit(place, wanted)
    with within(f"{layout.name}, column {place + 1}"):
        if len({conversion(read_unit(unit), wanted) for unit in (own, given) if unit}) > 1:
            raise Unreadable(f"the file says {quoted(own)}, but 'units' says {quoted(given)}", "Correct one of them.")
    return own or given


def _column(
    layout: Layout, place: int, unit: str, decimal: str | None, read: Callable[[str], float], ascends: bool
) -> list[float]:
    cells = [plain(row[place].translate(PLAIN_FORMS)) if place < len(row) else "" for _, row in layout.rows]
    marks = list(map(doubtful_mark, cells))

    def may_group(mark: str) -> bool:
        with suppress(Unreadable):
            values = [
                read(as_quantity(cell.replace(mark, "", 1) if found == mark else cell, unit, None, False))
                for cell, found in zip(cells, marks, strict=True)
            ]
            return not ascends or all(one <= other for one, other in pairwise(values))
        return False

    shown = {mark: decimal or decimal_shown(mark, cells, may_group) for mark in set(marks) - {""}}
    values = []
    for (line, _), cell, mark in zip(layout.rows, cells, marks, strict=True):
        with within(f"{layout.name}:{line}"):
            refuse_faulty(cell)
            if mark and not shown[mark]:
                whole, called = cell.replace(mark, "", 1), "point" if mark == "." else "comma"
                raise Unreadable(
                    f"{quoted(cell)} is ambiguous: the {called} may group thousands ({whole}) or mark decimals",
                    f"Say which mark is decimal: {{file: {layout.name}, decimal: comma}}, or 'decimal: point'.",
                )
            if not cell:
                raise Unreadable(f"column {place + 1} is empty", "Fill it in, or remove the row.")
            # A comma before three digits and an exponent groups nothing.
            cell = cell.replace(",", ".") if not decimal and _BY_A_PROGRAM.fullmatch(cell) else cell
            values.append(read(as_quantity(cell, unit, shown.get(mark, decimal), False, "'decimal'")))
    return values


def _refuse_cut_off(layout: Layout, place: int) -> None:
    """Of 9.0E+002, a program that was stopped may leave 9.0E+00."""
    *others, last = (row[place].lstrip("-") if place < len(row) else "" for _, row in layout.rows[-20:])
    if others and all(_BY_A_PROGRAM.fullmatch(cell) and len(cell) == len(others[0]) > len(last) for cell in others):
        raise Unreadable(f"{layout.name}:{layout.rows[-1][0]}: the last row is cut off", "Remove it.")


def _in_order(layout: Layout, xs: list[float], ys: list[float], over_time: bool) -> Points:
    """A fire model may print a time twice, and the higher value is kept. Typed twice, it is more likely a slip."""
    kept_xs, kept_ys = xs[:1], ys[:1]
    for (line, cells), x, y in zip(layout.rows[1:], xs[1:], ys[1:], strict=True):
        if x > kept_xs[-1]:
            kept_xs.append(x)
            kept_ys.append(y)
        elif x == kept_xs[-1] and (y == kept_ys[-1] or (over_time and _BY_A_PROGRAM.fullmatch(cells[0]))):
            kept_ys[-1] = max(kept_ys[-1], y)
        else:
            remedy = "Sort the points, and remove any that a restarted run wrote again."
            raise Unreadable(
                f"{layout.name}:{line}: {quoted(cells[0])} does not come after the point before",
                "For a step, put the second point a little later." if x == kept_xs[-1] else remedy,
            )
    return kept_xs, kept_ys


def _thinned(xs: list[float], ys: list[float], most: int) -> Points:
    """Of each short stretch of time: the first, the lowest, the highest and the last point."""
    stretch = (xs[-1] - xs[0]) / (most // 4 - 1)
    kept: list[int] = []
    for _, group in groupby(range(len(xs)), lambda at: int((xs[at] - xs[0]) / stretch)):
        places = list(group)
        kept += sorted({places[0], min(places, key=ys.__getitem__), max(places, key=ys.__getitem__), places[-1]})
    return [xs[at] for at in kept], [ys[at] for at in kept]


def points_in_file(written: str | dict[str, Any], kind: Type, files: Files, most: int) -> Points:
    request = _request(written, kind)
    name, over_time = request.file, fits("s", kind.x_unit)
    text = table_text(name, files)
    layout = layout_of(text, name, files.label(name), kind.x_unit)
    if len(layout.rows) < 2:
        cause = f"{name} has {len(layout.rows) or 'no'} row of numbers, and a curve needs from 2 to {most} points"
        raise Unreadable(cause, "Start each row with a number. Part the cells by commas, semicolons, tabs or blanks.")
    if over_time:
        layout.refuse_time_elsewhere(kind.x_unit)
    place = layout.place_of(request.column, kind.unit)
    x_unit, y_unit = _unit(layout, 0, request.units[0], kind.x_unit), _unit(layout, place, request.units[1], kind.unit)
    line, first = layout.rows[0]
    for at, unit, wanted in ((0, x_unit, kind.x_unit), (place, y_unit, kind.unit)):
        if wanted.text and not unit and re.fullmatch(r".*\d\.?", "".join(first[at : at + 1])):
            x_text, y_text = "s" if over_time else kind.x_unit.text, kind.unit.text or "-"
            remedy = f"State them, as in {{file: {name}, units: [{x_text}, {y_text}]}}, "
            remedy += f"or start the file with a header like 'x [{x_text}], y [{y_text}]'."
            raise Unreadable(f"{name}:{line}: the numbers have no unit", remedy)
    if not text.endswith("\n"):
        _refuse_cut_off(layout, place)
    xs = _column(layout, 0, x_unit, request.decimal, lambda cell: read_quantity(cell, kind.x_unit).value, True)
    ys = _column(layout, place, y_unit, request.decimal, lambda cell: read_number(cell, kind), False)
    xs, ys = _in_order(layout, xs, ys, over_time)
    return _thinned(xs, ys, most) if over_time and len(xs) > most else (xs, ys)
