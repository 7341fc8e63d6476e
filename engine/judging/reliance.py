"""How each entry of a trace bears on what was asked: for one case, or row by row for a batch."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..declarations.clause import Clause
from ..declarations.expression import Expression
from ..errors import InputError
from ..evaluating.evaluator import evaluate
from ..evaluating.frame import Scope
from ..evaluating.interrupts import Missing, Split
from ..evaluating.trace import COUNTS, DECIDES, SHOWN, USED, VERIFIED, Entry
from ..time.signals import Signal
from ..values.types import Value

Rows = Value
"""Which rows something holds for: one truth value for a single case, an array of them for a block of a batch."""


class Reliance:
    """Follows each entry down to the rows that really rest on it: a search also evaluates what it then leaves."""

    def __init__(self, request: Entry, living: Rows = True) -> None:
        self.request, self.root, self.living = request, request.owner, living
        self.entries = self.root.graph.lineage(request)
        self._owned: dict[Scope, Rows] = {}
        self._bits: dict[Entry, Value] = {}
        waiting = {request: living * np.uint8(SHOWN | USED | COUNTS) if np.ndim(living) else SHOWN | USED | COUNTS}
        for entry in reversed(self.entries):
            bits = waiting.pop(entry) * self.rows_of(entry.owner)
            if entry is not request and (entry.check or entry.clause.modes_of):
                bits |= (bits & USED) // USED * VERIFIED
            if entry.check:
                bits |= (bits & COUNTS) // COUNTS * DECIDES
            self._bits[entry] = bits
            for child, passed_on in self.root.graph.uses(entry):
                waiting[child] = waiting.get(child, 0) | bits & passed_on

    def where(self, entry: Entry, bits: int) -> Rows:
        """The rows for which the entry has all of these bits."""
        return self._bits.get(entry, 0) & bits == bits

    def rows_of(self, resolver: Scope) -> Rows:
        if resolver not in self._owned:
            self._owned[resolver] = self.marked(resolver.rows)
        return self._owned[resolver]

    def marked(self, rows: np.ndarray | None) -> Rows:
        return True if rows is None else self.spread(rows, True)

    def spread(self, rows: np.ndarray | None, truths: Value) -> Rows:
        """Truth values that go with some rows, as a mark on each row of the block."""
        if rows is None:
            return bool(truths)
        marks = np.zeros(len(self.living), bool)
        marks[rows] = truths
        return marks

    def holds(self, condition: Expression, resolver: Scope) -> Rows:
        """Where a condition is known to hold. It leaves no trace, and a missing input shows nothing to hold."""
        clause = condition.clause
        try:
            with np.errstate(all="ignore"):
                frame = resolver.frame(Entry(clause, resolver))
                value = evaluate(condition, frame).value
        except Split as split:
            return np.any([self.holds(condition, part) for part in resolver.parts(split)], axis=0)
        except (Missing, InputError):
            return self.spread(resolver.rows, False)
        return self.spread(resolver.rows, not isinstance(value, Signal) and value & frame.alive())

    def givens(self, bits: int) -> Iterator[tuple[Entry, Rows]]:
        return ((entry, self.where(entry, bits)) for entry in self.entries if entry.origin == "given")

    def verifications(self) -> Iterator[tuple[Clause, Entry, Rows]]:
        """Each clause that answers for an object, whether in the open or within a search."""
        for entry in self.entries[:-1]:
            if entry.check or entry.clause.modes_of:
                yield entry.clause, entry, self.where(entry, USED)


def in_any(rows: Rows) -> bool:
    return rows if type(rows) is bool else bool(np.count_nonzero(rows))


def without(rows: Rows, others: Rows) -> Rows:
    return rows & (others ^ True)


def is_the_cases_own(entry: Entry) -> bool:
    """False for a value that a search or a 'with' has put in the place of the case's."""
    return not entry.reach & entry.owner.replaced_above
