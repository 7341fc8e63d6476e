"""A table: by key, or interpolated. It is never extrapolated."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...schema.notation import symbol_for, symbol_text, unit_text
from ...schema.record import Grid
from ..declarations.expression import Expression
from ..declarations.rule import Rule
from ..declarations.table_data import NUMBER, SOLE_COLUMN, Key, Row
from ..errors import InputError, quoted
from ..evaluating.interrupts import Missing, gather
from ..evaluating.trace import Worked
from ..time.signals import Signal
from ..values.arithmetic import OPERATIONS, SAME_WITHIN, snap
from ..values.types import Curve, Type, Value

if TYPE_CHECKING:
    from ..declarations.clause import Clause
    from ..evaluating.frame import Frame

NO_CELL = "none"


class Table(Rule):
    def __init__(self, clause: Clause) -> None:
        super().__init__(clause)
        self.data = clause.table_data
        self.cells: dict[tuple[Row, str], float | str | Expression | None] = {}

    def cell(self, row: Row, column: str) -> float | str | Expression | None:
        if not row.is_listed:
            # There is no end to such rows, so they are not kept.
            return self._read_cell(row, self.data.columns[column], row.cells[column].rstrip("*"))
        if (row, column) not in self.cells:
            self.cells[row, column] = self._read_cell(row, self.data.columns[column], row.cells[column].rstrip("*"))
        return self.cells[row, column]

    def _read_cell(self, row: Row, kind: Type, text: str) -> float | str | Expression | None:
        if kind.form == "word":
            return text
        if NUMBER.fullmatch(text):
            return float(text) * kind.unit.scale
        if text == NO_CELL:
            return None
        return replace(self.clause.formula(text), expected=kind, location=self.data.where(row.place))

    def expressions(self) -> Iterable[Expression]:
        cells = (self.cell(row, column) for row in self.data.rows.values() for column in self.data.columns)
        return [cell for cell in cells if isinstance(cell, Expression)]

    def look_up(self, frame: Frame, column: str) -> LookUp:
        return LookUp(self, frame, column)

    def evaluate(self, frame: Frame) -> Value:
        assert frame.site
        column = frame.site.target.column or SOLE_COLUMN
        look_up = self.look_up(frame, column)
        value = look_up.descend(look_up.table.data.tree, 0)
        amended = look_up.declare_sources()
        if frame.role == "formula" and (amended or (self.clause.spec.table and self.clause.spec.table.catalogue)):
            frame.entry.origin = "annex" if amended else "catalogue"
        shown = frame.site, look_up
        look_up.frame = frame.aside()  # Or the entry would hold itself through its own working.
        frame.entry.workings.append(
            Worked(frame.role, frame.left, value, None, frame.when, frame.active, frame.ref, shown)
        )
        return value


class LookUp:
    called = "the table"

    def __init__(self, table: Table, frame: Frame, column: str) -> None:
        self.table, self.frame, self.column = table, frame, column
        assert frame.site
        self.site, self.keys = frame.site, table.data.keys
        self.read: dict[Row, None] = {}
        self.interpolated = False

    def descend(self, node: Any, depth: int) -> Value:
        if isinstance(node, Row):
            return self.value_of(node)
        key = self.keys[depth]
        wanted = self.site.bindings[key.name].value
        if key.type.form == "word":
            word = self.frame.uniform(wanted)
            if word not in node and (made := self.table.data.row_named(word)):
                return self.value_of(made)
            if word not in node:
                raise self.frame.refuse(f"the table has no row for {quoted(word)}", f"It covers {', '.join(node)}.")
            return self.descend(node[word], depth + 1)
        if isinstance(wanted, Signal):
            return self.over_time(node, depth, wanted)
        if key.match == "linear" and np.ndim(wanted) and (curve := self.plain_curve(node)):
            self.check_range(key, list(node), wanted)
            return OPERATIONS["interpolate"](wanted, curve)
        return self.by_number(node, depth, wanted)

    def by_number(self, node: dict[float, Any], depth: int, wanted: Value) -> Value:
        key, points = self.keys[depth], list(node)
        self.check_range(key, points, wanted)
        slack = SAME_WITHIN * max(abs(points[0]), abs(points[-1]))
        above = np.minimum(np.searchsorted(points, wanted - slack), len(points) - 1)
        on_a_row = np.abs(np.take(points, above) - wanted) <= slack
        if key.match == "exact":
            listed = ", ".join(map(key.type.shown, points))
            remedy = f"It covers {listed}. {key.if_outside}".strip()
            self.frame.require(
                on_a_row, lambda row: f"{self.called} has no row for {self.named(key, row(wanted))}", remedy
            )
        if key.match == "down_to":
            above = np.maximum(np.searchsorted(points, wanted + slack, side="right") - 1, 0)
        at = int(self.frame.uniform(above))
        if key.match != "linear" or self.frame.decide(on_a_row):
            return self.descend(node[points[at]], depth + 1)
        self.interpolated = True
        low, high = gather(lambda point: self.descend(node[point], depth + 1), points[at - 1 : at + 1])
        return self.blend(low, high, (wanted - points[at - 1]) / (points[at] - points[at - 1]))

    def blend(self, low: Value, high: Value, share: Value) -> Value:
        return self.apply("+", low, self.apply("*", self.apply("-", high, low), share))

    def apply(self, operation: str, *operands: Value) -> Value:
        if any(isinstance(operand, Signal) for operand in operands):
            return Signal(operation, operands, self.table.clause.name)
        return OPERATIONS[operation](*operands)

    def named(self, key: Key, value: float) -> str:
        bound = self.site.bindings[key.name]
        return f"{bound.step or key.name} = {key.type.shown(value)}"

    def span(self, key: Key, points: list[float]) -> str:
        start = "" if key.match == "up_to" else f"from {key.type.shown(points[0])} "
        end = "" if key.match == "down_to" else f"to {key.type.shown(points[-1])} "
        return f"{self.called} runs {start}{end}and is never extrapolated"

    def check_range(self, key: Key, points: list[float], wanted: Value) -> None:
        if key.match != "exact":
            snapped = snap(wanted, points[0], points[-1])
            inside = (snapped <= points[-1]) | (key.match == "down_to") & (snapped > points[-1])
            inside = inside & ((snapped >= points[0]) | (key.match == "up_to"))
            remedy = key.if_outside or "Bring the value within the table, or give the result itself."
            self.frame.require(
                inside, lambda row: f"{self.named(key, row(wanted))}, but {self.span(key, points)}", remedy
            )

    def plain_curve(self, node: dict[float, Any]) -> Curve | None:
        """The last key and a column of plain, equally confirmed numbers: no need to part the rows of a batch."""
        rows = list(node.values())
        if len(rows) < 2 or not all(isinstance(row, Row) and NUMBER.fullmatch(row.cells[self.column]) for row in rows):
            return None
        if any(row.amendment is not rows[0].amendment for row in rows):
            return None
        self.interpolated = True
        return Curve(tuple(node), tuple(self.value_of(row) for row in rows))

    def over_time(self, node: dict[float, Any], depth: int, wanted: Signal) -> Value:
        key, points, name = self.keys[depth], list(node), self.table.clause.name
        if key.match != "linear" or len(points) < 2:
            raise self.frame.refuse(
                f"{key.name} varies with time, but the table is not interpolated", "Mend the clause."
            )
        self.interpolated = True
        values = gather(lambda point: self.descend(node[point], depth + 1), points)
        limit = self.span(key, points)
        if all(isinstance(value, float) for value in values):
            return Signal("interpolate", (wanted, Curve(tuple(points), tuple(values))), name, limit)
        total: Value = 0.0
        for at, value in enumerate(values):
            hat = Curve(tuple(points), tuple(float(other == at) for other in range(len(points))))
            total = self.apply("+", total, self.apply("*", value, Signal("interpolate", (wanted, hat), name, limit)))
        return total

    def address(self, row: Row) -> str:
        return ", ".join(row.keys)

    def value_of(self, row: Row) -> Value:
        self.read[row] = None
        cell = self.table.cell(row, self.column)
        if cell is None:
            assert self.table.clause.spec.table
            remedy = self.table.clause.spec.table.if_empty or "Use another method here."
            raise self.frame.refuse(f"{self.called} has no value for {self.address(row)}", remedy)
        if isinstance(cell, Expression):
            return self.frame.but(role="call", left=self.site, when=()).work(cell)
        return cell

    def in_column(self, column: str) -> Value:
        """What the same keys give in another column; None if nothing."""
        try:
            return LookUp(self.table, self.frame.aside(), column).descend(self.table.data.tree, 0)
        except (InputError, Missing):
            return None

    def declare_sources(self) -> bool:
        """Notes unconfirmed cells and national rows. Returns whether an annex supplied any."""
        clause, frame = self.table.clause, self.frame
        for row in self.read:
            if row.cells[self.column].endswith("*"):
                column = "" if self.column == SOLE_COLUMN else f"of {self.column} "
                frame.remark("unconfirmed", f"The value {column}for {', '.join(row.keys)} is unconfirmed; check it.")
        amendments = dict.fromkeys(row.amendment for row in self.read)
        for amendment in amendments:
            for kind, text in amendment.notices() if amendment else clause.fallback_notices():
                frame.remark(kind, text)
        return any(amendments)

    def grid(self, moment: Callable[[Value], Value]) -> Grid:
        rows = list(self.read)
        for depth, key in enumerate(self.keys):
            wanted = self.site.bindings[key.name].value
            if isinstance(wanted, Signal):
                now = moment(wanted)
                points = [float(row.keys[depth]) * key.type.unit.scale for row in rows]
                low = max((point for point in points if now is not None and point <= now), default=-math.inf)
                high = min((point for point in points if now is not None and point >= now), default=math.inf)
                rows = [row for row, point in zip(rows, points, strict=True) if low <= point <= high]
        header = [_heading(symbol_for(key.name), key.type) for key in self.keys]
        header.append(_heading(self.site.target.symbol, self.site.target.type))
        cells = [[*row.keys, row.cells[self.column]] for row in rows]
        return Grid(title=self.table.clause.spec.title, header=header, rows=cells, interpolated=self.interpolated)


def _heading(symbol: str, kind: Type) -> str:
    return symbol_text(symbol) + (f" [{unit_text(kind.unit.text)}]" if kind.unit.text else "")
