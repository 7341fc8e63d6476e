"""The resolver for a batch. Its values are arrays over rows, and where the rows part ways each part goes on alone."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..declarations.clause import Clause, Clauses
from ..errors import InputError
from ..evaluating.interrupts import Missing, Split
from ..evaluating.row_frame import RowFrame, varies_by_row
from ..evaluating.trace import DIRECT, Entry, Fault
from ..evaluating.work_limit import Budget
from ..values.types import Value
from .resolver import Resolver, Variant, signals_in


class RowResolver(Resolver):
    rows: np.ndarray

    def __init__(self, library: Clauses, givens: dict[str, Value], rows: np.ndarray) -> None:
        super().__init__(library, givens)
        self.rows, self.budget = rows, Budget(len(rows))

    @cached_property
    def partitions(self) -> dict[bytes, tuple[Split, list[Part]]]:
        return {}

    def forget(self) -> None:
        for _, parts in self.partitions.values():
            for part in parts:
                part.forget()
        self.partitions.clear()
        super().forget()

    def frame(self, entry: Entry) -> RowFrame:
        return RowFrame(self, entry, entry.clause)

    def variant(self, values: dict[str, Value]) -> RowVariant:
        return RowVariant(self, self.givens | values, list(values))

    def repeated(self, times: int) -> RowResolver:
        """A resolver that shares nothing with this one, and holds all its rows so many times over."""
        givens = {name: np.tile(value, times) if varies_by_row(value) else value for name, value in self.givens.items()}
        copies = RowResolver(self.library, givens, np.arange(times * len(self.rows)))
        copies.budget = self.budget
        return copies

    def parts(self, split: Split) -> list[Part]:
        """Rows that part in the same way again find their earlier values."""
        key = split.labels.tobytes()
        if key not in self.partitions:
            self.partitions[key] = split, self._parted(split)
        return self.partitions[key][1]

    def _parted(self, split: Split) -> list[Part]:
        return [Part(self, taken) for taken in groups_of(split.labels)]

    def _evaluate(self, clause: Clause) -> Entry:
        for split, parts in self.partitions.values():
            if all(clause in part.entries and _can_be_joined(part.entries[clause]) for part in parts):
                return self._joined(clause, split)
        try:
            return super()._evaluate(clause)
        except Split as split:
            return self._joined(clause, split)

    def _fill(self, entry: Entry) -> None:
        try:
            super()._fill(entry)
        except InputError as error:
            # Rows refused earlier keep their own, more telling, cause.
            if not entry.faults:
                raise
            entry.faults += (_fault(self.rows, error),)
            entry.value = np.full(len(self.rows), "" if entry.clause.type.form == "word" else np.nan)
            entry.settled = True

    def _joined(self, clause: Clause, split: Split) -> Entry:
        whole = Entry(clause, self, settled=True, reach=self.library.bit(clause.name))
        is_word, count = clause.type.form == "word", len(split.labels)
        values = np.full(count, "", object) if is_word else np.full(count, np.nan)
        for part in self.parts(split):
            try:
                entry = part.entry(clause)
            except Split:
                raise split from None
            except (Missing, InputError) as error:
                refusal = error.refusal(self.library) if isinstance(error, Missing) else error
                whole.faults += (_fault(part.rows, refusal),)
                continue
            if not _can_be_joined(entry):
                raise split
            values[part.taken] = entry.value
            self.frame(whole).attach(entry)
        whole.value = values.astype(str) if is_word else values
        return whole


class RowVariant(Variant, RowResolver):
    parent: RowResolver

    def _parted(self, split: Split) -> list[Part]:
        return [Part(self, twin.taken, twin, self.replaced) for twin in self.parent.parts(split)]


class Part(RowVariant):
    """Some of the rows. It reuses what is known of them all, and keeps to itself what it finds.

    Within a search, its twin is the same rows outside it. The twin keeps what the next trial would find again.
    """

    def __init__(self, parent: RowResolver, taken: np.ndarray, twin: Part | None = None, varied: int = 0) -> None:
        givens = {name: value[taken] if varies_by_row(value) else value for name, value in parent.givens.items()}
        super().__init__(parent, givens, [])
        self.rows, self.taken, self.twin, self.varied = parent.rows[taken], taken, twin, varied

    def _parted(self, split: Split) -> list[Part]:
        if not self.twin:
            return RowResolver._parted(self, split)
        return [Part(self, twin.taken, twin, self.varied) for twin in self.twin.parts(split)]

    def _known(self, clause: Clause) -> Entry | None:
        if entry := self.entries.get(clause):
            return entry
        if self.twin and (entry := self.twin._known(clause)) and self._holds_for_twin(entry):
            self.entries[clause] = entry
            return entry
        return super()._known(clause)

    def _holds_for_twin(self, entry: Entry) -> bool:
        return not entry.reach & self.varied and not signals_in(entry)

    def _shares(self, entry: Entry) -> bool:
        return not signals_in(entry)  # A signal holds whole arrays.

    def _inherited(self, entry: Entry) -> Entry:
        if not varies_by_row(entry.value):
            return entry
        value = entry.value[self.taken]
        return Entry(entry.clause, self, value, True, reach=entry.reach, noted={entry: DIRECT}, faults=entry.faults)

    def _store(self, entry: Entry) -> Entry:
        if self.twin and self._holds_for_twin(entry):
            entry.owner = self.twin
            self.twin._store(entry)
        self.entries[entry.clause] = entry
        return entry


def _can_be_joined(entry: Entry) -> bool:
    return entry.clause.type.form in ("number", "word", "nothing") and not signals_in(entry)


def groups_of(labels: np.ndarray) -> list[np.ndarray]:
    """The positions of each distinct label."""
    order = np.argsort(labels, kind="stable")
    ordered = labels[order]
    return np.split(order, np.flatnonzero(ordered[1:] != ordered[:-1]) + 1)


def _fault(rows: np.ndarray, error: InputError) -> Fault:
    return Fault(rows, lambda _: error.problems[0])
