"""A frame for the rows of a batch: it parts them where they disagree, and retires those that fail."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..errors import Problem
from ..values.types import Value
from .frame import CHECK_INPUTS, Frame, Row
from .interrupts import Split
from .trace import Entry, Fault


def varies_by_row(value: Value) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0


class RowFrame(Frame):
    __slots__ = ()

    def uniform(self, value: Value) -> Any:
        if not varies_by_row(value):
            return super().uniform(value)
        living = value[self.alive()] if self.entry.faults else value
        if not len(living):
            raise self.refuse("no row is left")
        if not np.count_nonzero(living != living[0]):
            return living[0].item()
        raise Split(np.where(self.alive(), value, living[0]))

    def require(self, met: Value, cause: Callable[[Row], str], remedy: str = CHECK_INPUTS) -> None:
        if not varies_by_row(met):
            if not met:
                raise self.refuse(cause(lambda value: value[0] if varies_by_row(value) else value), remedy)
            return
        if np.count_nonzero(met) == met.size:  # Quicker than all(), for few rows.
            return
        failing = np.flatnonzero(~met & self.alive())

        def explain(at: int) -> Problem:
            return self.problem(cause(lambda value: value[failing[at]] if varies_by_row(value) else value), remedy)

        if len(failing):
            self.entry.faults += (Fault(self.rows_where(failing), explain),)

    def alive(self) -> Value:
        if not self.entry.faults:
            return True
        return ~np.isin(self.rows_where(True), np.concatenate([fault.rows for fault in self.entry.faults]))

    def rows_where(self, holds: Value) -> np.ndarray:
        assert self.resolver.rows is not None
        return self.resolver.rows[holds] if varies_by_row(holds) else self.resolver.rows

    def adopt_faults(self, other: Entry) -> None:
        if other.faults:
            self.entry.faults += tuple(fault for fault in other.faults if fault not in self.entry.faults)
