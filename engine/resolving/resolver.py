"""Evaluates the names that are asked for, and only what they need on the branches taken."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..declarations.clause import Clause, Clauses
from ..evaluating.enforcing import after_rule, around_given, around_stated, before_rule
from ..evaluating.frame import Frame
from ..evaluating.interrupts import Missing, Split, gather, gather_all
from ..evaluating.trace import Entry
from ..evaluating.trace_graph import TraceGraph
from ..evaluating.work_limit import Budget, Chain
from ..time.signals import Signal
from ..values.types import Value


class Resolver:
    """The values of one case. Each is worked out when it is first needed, and then joins the graph."""

    rows: np.ndarray | None = None
    replaced_above = 0
    """A bit for each name that has been replaced on the way here."""

    def __init__(self, library: Clauses, givens: dict[str, Value]) -> None:
        self.library, self.givens = library, givens
        self.graph, self.budget, self.chain = TraceGraph(), Budget(0), Chain()
        self.entries: dict[Clause, Entry] = {}
        self.interrupted: dict[Clause, Missing | Split] = {}

    def entry(self, clause: Clause) -> Entry:
        if known := self._known(clause):
            return known
        if clause in self.interrupted:
            raise self.interrupted[clause].with_traceback(None)
        self.budget.spend(1, clause.name)
        self.chain.enter(self, clause)
        try:
            entry = self._evaluate(clause)
        except (Missing, Split) as interrupt:
            self.interrupted[clause] = interrupt
            raise
        finally:
            self.chain.pop()
        return self._store(entry)

    def _known(self, clause: Clause) -> Entry | None:
        return self.entries.get(clause)

    def _store(self, entry: Entry) -> Entry:
        self.entries[entry.clause] = self.graph.add(entry)
        return entry

    def _evaluate(self, clause: Clause) -> Entry:
        entry = Entry(clause, self, reach=self.library.bit(clause.name))
        self._fill(entry)
        return entry

    def _fill(self, entry: Entry) -> None:
        frame, clause = self.frame(entry), entry.clause
        if names := frame.given_as(clause):
            is_own = names[0] == clause.name
            entry.value = self.givens[clause.name] if is_own else frame.work(clause.largest_of(tuple(names)))
            entry.settled, entry.origin, entry.override = True, "given", not clause.rule.asks(frame)
            around_given(frame, entry.override)
        elif statement := frame.statement_of(clause):
            frame.consult()
            entry.notes += (statement.spec.note,)
            entry.value, entry.settled = frame.but(ref=clause.cite(statement.spec.ref)).work(statement.then), True
            around_stated(frame, entry.value)
        else:
            frame.consult()
            before_rule(frame)
            value = _with_subjects(frame) if clause.subjects else clause.rule.evaluate(frame)
            entry.value, entry.settled = value, True
            after_rule(frame, value)

    def forget(self) -> None:
        """Drops what it has found, which is found again if need be.

        An entry and its resolver hold each other. Left to the collector, they would cost a fifth of a search's time.
        """
        for entry in self.entries.values():
            if entry.variant and entry.owner is self:
                entry.variant.forget()
        self.entries.clear()
        self.interrupted.clear()

    def close(self) -> None:
        """For when nothing will read the calculation again."""
        self.forget()
        self.graph.clear()

    def frame(self, entry: Entry) -> Frame:
        return Frame(self, entry, entry.clause)

    def variant(self, values: dict[str, Value]) -> Variant:
        return Variant(self, self.givens | values, list(values))

    def repeated(self, times: int) -> Resolver:
        raise AssertionError("one case has no rows to repeat")

    def parts(self, split: Split) -> Sequence[Resolver]:
        raise AssertionError("one case has no rows to part")


class Variant(Resolver):
    """The same case with some names replaced. It shares with its parent every value that they do not bear on."""

    def __init__(self, parent: Resolver, givens: dict[str, Value], replaced: list[str]) -> None:
        self.parent, self.library, self.givens, self.rows = parent, parent.library, givens, parent.rows
        self.graph, self.budget, self.chain = parent.graph, parent.budget, parent.chain
        self.entries, self.interrupted = {}, {}
        self.replaced = sum(map(self.library.bit, replaced))
        self.replaced_above = parent.replaced_above | self.replaced

    def _known(self, clause: Clause) -> Entry | None:
        if entry := self.entries.get(clause):
            return entry
        if (entry := self.parent._known(clause)) and self._shares(entry):
            entry = self.entries[clause] = self._inherited(entry)
            return entry
        return None

    def _inherited(self, entry: Entry) -> Entry:
        return entry

    def _shares(self, entry: Entry) -> bool:
        # What a history depends on is not known until it is stepped through.
        if entry.reach & self.replaced:
            return False
        is_steady = not entry.watches and not isinstance(entry.value, Signal)
        return is_steady or not any(signal.has_history for signal in signals_in(entry))

    def _store(self, entry: Entry) -> Entry:
        """Hands the entry to the outermost resolver for which it holds. Others join the graph only if kept."""
        if self._shares(entry):
            entry.owner = self.parent
            entry = self.parent._store(entry)
        self.entries[entry.clause] = entry
        return entry


def _with_subjects(frame: Frame) -> Value:
    clause = frame.clause
    return gather_all(lambda: clause.rule.evaluate(frame), lambda: gather(frame.value, clause.subjects))[0]


def signals_in(entry: Entry) -> list[Signal]:
    return [entry.value] * isinstance(entry.value, Signal) + [watch.holds for watch in entry.watches]
