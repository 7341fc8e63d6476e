"""A resolver in which claimed values take the place of the computed ones, and trials of how they might have arisen."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...declarations.clause import Clause
from ...declarations.expression import Expression
from ...errors import InputError
from ...evaluating.enforcing import apply_check
from ...evaluating.frame import Frame
from ...evaluating.interrupts import Missing
from ...evaluating.trace import Entry
from ...evaluating.work_limit import Budget
from ...resolving.resolver import Resolver, Variant, signals_in
from ...time.signals import Signal
from ...values.types import Value
from .alternatives import Route, along


def _same(claimed: Value, exact: Value) -> bool:
    if isinstance(claimed, float) and isinstance(exact, float):
        return math.isclose(claimed, exact, rel_tol=1e-12)
    return isinstance(exact, str) and claimed == exact


class Submitted(Resolver):
    """The calculation as submitted: each claimed clause is evaluated, then its claim is passed on instead.

    A claim keeps the reach of its clause, so a search that varies something upstream of it computes it afresh.
    What no differing claim reaches is taken from the exact calculation.
    """

    def __init__(self, exact: Resolver, claims: dict[str, Value]) -> None:
        super().__init__(exact.library, exact.givens)
        self.exact, self.graph, self.claims = exact, exact.graph, claims
        found = {entry.clause.name: entry.value for entry in exact.entries.values()}
        self.altered = sum(self.library.bit(name) for name in claims if not _same(claims[name], found.get(name)))
        self.local: dict[str, Entry] = {}
        self.refused: dict[str, str] = {}
        self.guessing: Budget | None = None
        """While it is set, all trials share it."""
        self._windows: dict[str, list[Entry]] = {}

    def entry(self, clause: Clause) -> Entry:
        try:
            return super().entry(clause)
        except (InputError, Missing) as error:
            if clause.name not in self.claims:
                raise
            refusal = error.refusal(self.library) if isinstance(error, Missing) else error
            self.refused[clause.name] = refusal.problems[0].cause
            return self._store(Entry(clause, self, settled=True, reach=-1))

    def _known(self, clause: Clause) -> Entry | None:
        if known := self.entries.get(clause):
            return known
        exact = self.exact.entries.get(clause)
        if exact and not exact.reach & self.altered & ~self.library.bit(clause.name) and not signals_in(exact):
            return self._store(exact)
        return None

    def _store(self, entry: Entry) -> Entry:
        name = entry.clause.name
        if name in self.claims and not isinstance(entry.value, Signal):
            local, entry = entry, replace(entry, owner=self, value=self.claims[name], noted=dict(entry.noted))
            self.local[name] = self.graph.add(local)
            if entry.check or (name in self.refused and entry.clause.check):
                try:
                    apply_check(self.frame(entry))
                except (InputError, Missing):
                    entry.check = None
        return super()._store(entry)

    def window(self, name: str) -> list[Entry]:
        """What a value rests on, nearest first, as far back as the claims."""
        if name not in self._windows:
            entry = self.local.get(name) or self.entry(self.library.clause(name))
            self._windows[name] = list(self.graph.nearest(entry, self.is_claim))
        return self._windows[name]

    def unclaimed(self, name: str) -> Iterator[Entry]:
        """The steps from the nearest claims to a value, that value first."""
        yield self.local.get(name) or self.entry(self.library.clause(name))
        yield from (entry for entry in self.window(name) if not self.is_claim(entry))

    def is_claim(self, entry: Entry) -> bool:
        return entry.clause.name in self.claims and self.is_outermost(entry)

    def is_outermost(self, entry: Entry) -> bool:
        """It lies in no search, and has no value replaced."""
        return entry.owner is self or entry.owner is self.exact

    def entry_if(self, name: str, changes: dict[str, Value], route: Route = ()) -> Entry | None:
        """One value with some names changed and the other claims held; None if it has none then."""
        trial = _Held(self, changes, route, name)
        try:
            entry = trial.entry(self.library.clause(name))
        except (InputError, Missing):
            return None
        finally:
            trial.forget()
        return self.local.get(name, entry) if self.is_outermost(entry) else entry

    def local_if(self, name: str, changes: dict[str, Value], route: Route = ()) -> Value:
        entry = self.entry_if(name, changes, route)
        return entry.value if entry else None


class _RouteFrame(Frame):
    __slots__ = ()

    def work(self, expression: Expression) -> Value:
        assert isinstance(self.resolver, _OnRoute)
        return super().work(along(self.resolver.route, expression))


class _OnRoute(Variant):
    """Of some alternatives it weighs only those on the route, within searches too."""

    def __init__(self, parent: Resolver, values: dict[str, Value], route: Route, afresh: list[str]) -> None:
        super().__init__(parent, parent.givens | values, list({*values, *afresh}))
        self.route = route

    def frame(self, entry: Entry) -> Frame:
        return _RouteFrame(self, entry, entry.clause) if self.route else super().frame(entry)

    def variant(self, values: dict[str, Value]) -> Variant:
        return _OnRoute(self, values, self.route, []) if self.route else super().variant(values)


class _Held(_OnRoute):
    """Keeps every claim but the one that is sought and those that are changed."""

    def __init__(self, submitted: Submitted, changes: dict[str, Value], route: Route, sought: str) -> None:
        super().__init__(submitted, changes, route, [fork.entry.clause.name for fork, _ in route])
        self.budget = submitted.guessing or Budget(0)
        self.held = submitted.claims.keys() - changes.keys() - {sought}

    def _known(self, clause: Clause) -> Entry | None:
        if clause.name in self.held and (claim := self.parent.entries.get(clause)):
            return claim
        return super()._known(clause)
