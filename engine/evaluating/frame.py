"""What a rule can do while it is evaluated: ask for values, branch, refuse, and leave a trace.

Rules are written as if for one case. The same code serves a batch, since RowFrame takes over the last few methods.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, Protocol

import numpy as np

from ...schema.record import NoticeKind
from ..declarations.clause import Clause, Clauses
from ..declarations.expression import Expression
from ..declarations.statements import Statement
from ..errors import InputError, Problem
from ..values.types import Value
from .enforcing import after_rule, before_rule
from .evaluator import Evaluated, evaluate
from .interrupts import Split
from .trace import DIRECT, STEERS, Bound, CallSite, Entry, Labelled, Remark, Worked
from .trace_graph import TraceGraph
from .work_limit import MOST_CALLS_IN_A_CLAUSE, Budget

Row = Callable[[Value], Any]
"""Picks out the value of the row that a message is about."""
CHECK_INPUTS = "Check the inputs it depends on: 'fireclause show NAME' lists them."


class Scope(Protocol):
    """The resolver, as a frame sees it."""

    givens: dict[str, Value]
    replaced_above: int
    budget: Budget
    graph: TraceGraph

    @property
    def library(self) -> Clauses: ...
    @property
    def rows(self) -> np.ndarray | None: ...
    def entry(self, clause: Clause) -> Entry: ...
    def frame(self, entry: Entry) -> Frame: ...
    def variant(self, values: dict[str, Value]) -> Scope: ...
    def repeated(self, times: int) -> Scope: ...
    def parts(self, split: Split) -> Sequence[Scope]: ...
    def forget(self) -> None: ...
    def close(self) -> None: ...


@dataclass(slots=True)
class Frame:
    resolver: Scope
    entry: Entry
    clause: Clause
    site: CallSite | None = None
    bindings: dict[str, Bound] = field(default_factory=dict)
    role: str = "formula"
    left: CallSite | Clause | Labelled | None = None
    when: tuple[tuple[Evaluated, bool], ...] = ()
    active: Value = True
    ref: str = ""
    reliance: int = DIRECT

    def but(self, **changes: Any) -> Frame:
        """A changed copy. dataclasses.replace would take a twentieth of a whole run."""
        copy = type(self)(*_FIELDS_OF(self))
        for name, value in changes.items():
            setattr(copy, name, value)
        return copy

    def value(self, clause: Clause) -> Value:
        entry = self.entry
        if clause is entry.clause and entry.settled and self.resolver is entry.owner:
            return entry.value
        child = self.resolver.entry(clause)
        self.attach(child)
        return child.value

    def attach(self, child: Entry) -> None:
        if child is not (entry := self.entry):
            entry.noted[child] = entry.noted.get(child, 0) | self.reliance
            entry.reach |= child.reach
            if child.watches:
                entry.watches |= child.watches
            if child.faults:
                self.adopt_faults(child)

    def spend(self, work: float) -> None:
        self.resolver.budget.spend(work, self.entry.clause.name)

    def is_given(self, clause: Clause) -> bool:
        return bool(self.given_as(clause) or self.statement_of(clause))

    def statement_of(self, clause: Clause) -> Statement | None:
        """The first way in which other givens amount to giving a clause."""
        for statement in clause.statements:
            for name in statement.names:
                self.entry.reach |= self.resolver.library.bit(name)
            is_made = statement.is_made(self.resolver.givens)
            if is_made and (not statement.when or self.decide(self.weigh(statement.when).value)):
                return statement
        return None

    def given_as(self, clause: Clause) -> list[str]:
        """The names under which the case gives a clause."""
        resolver, found = self.resolver, []
        for name in clause.names:
            self.entry.reach |= resolver.library.bit(name)
            if name in resolver.givens:
                found.append(name)
        return found

    def weigh(self, condition: Expression) -> Evaluated:
        """Evaluates what chooses a branch. An action that is only looked at here has not been taken into account."""
        return evaluate(condition, self.but(reliance=self.reliance & STEERS) if self.reliance & ~STEERS else self)

    def aside(self, resolver: Scope | None = None) -> Frame:
        """A frame whose trace is dropped unless it is passed to `keep`."""
        entry = self.entry
        scratch = Entry(entry.clause, entry.owner, entry.value, entry.settled, faults=entry.faults)
        return self.but(entry=scratch, resolver=resolver or self.resolver)

    def keep(self, aside: Frame) -> None:
        entry, scratch = self.entry, aside.entry
        for child, reliance in scratch.noted.items():
            entry.noted[child] = entry.noted.get(child, 0) | reliance
        entry.consulted.update(scratch.consulted)
        entry.reach |= scratch.reach
        entry.watches |= scratch.watches
        entry.workings += scratch.workings
        entry.remarks += scratch.remarks
        entry.limits += scratch.limits
        entry.worst_moment = entry.worst_moment or scratch.worst_moment
        entry.horizon = max(entry.horizon, scratch.horizon)
        self.adopt_faults(scratch)

    def work(self, expression: Expression) -> Value:
        """Evaluates an expression and writes it into the trace."""
        if expression.compiled.is_plain_call:
            return evaluate(expression, self, inline=True).value
        done = evaluate(expression, self)
        self.entry.workings.append(Worked(self.role, self.left, done.value, done, self.when, self.active, self.ref))
        return done.value

    def call(self, site: CallSite, inline: bool) -> Value:
        self.spend(1)
        if len(self.entry.workings) > MOST_CALLS_IN_A_CLAUSE:
            raise self.refuse(
                f"it makes more than the limit of {MOST_CALLS_IN_A_CLAUSE} calls", "Simplify its functions."
            )
        inner = self.but(clause=site.clause, site=site, bindings=site.bindings, ref=site.clause.ref)
        if not inline:
            inner.role, inner.left, inner.when = "call", site, ()
        inner.consult()
        before_rule(inner)
        value = site.clause.rule.evaluate(inner)
        after_rule(inner, value)
        return value

    def consult(self) -> None:
        self.entry.consulted[self.clause] = None
        for kind, text in self.clause.provenance:
            self.remark(kind, text)

    def remark(
        self,
        kind: NoticeKind,
        text: str,
        name: str = "",
        ref: str = "",
        condition: Evaluated | None = None,
        where: Value = True,
        leaves_unchecked: str = "",
    ) -> None:
        name, ref = name or self.clause.name, ref or self.clause.ref
        self.entry.remarks += (Remark(kind, name, text, ref, condition, self.rows_where(where), leaves_unchecked),)

    def problem(self, cause: str, remedy: str) -> Problem:
        inside = "" if self.clause is self.entry.clause else f"in {self.clause.name}, "
        name = self.entry.clause.name
        return Problem(f"{name} has no value: {inside}{cause}", remedy.replace("show NAME", f"show {name}"), name)

    def refuse(self, cause: str, remedy: str = CHECK_INPUTS) -> InputError:
        return InputError(self.problem(cause, remedy))

    def decide(self, condition: Value) -> bool:
        return condition if type(condition) is bool else bool(self.uniform(condition))

    def uniform(self, value: Value) -> Any:
        """The one value that all rows share."""
        return value.item() if isinstance(value, np.generic) else value

    def require(self, met: Value, cause: Callable[[Row], str], remedy: str = CHECK_INPUTS) -> None:
        if not met:
            raise self.refuse(cause(lambda value: value), remedy)

    def alive(self) -> Value:
        """The rows that have not been refused."""
        return True

    def rows_where(self, holds: Value) -> np.ndarray | None:
        return None

    def adopt_faults(self, other: Entry) -> None:
        """One case is refused outright, so only rows have faults."""


_FIELDS_OF = attrgetter(*(each.name for each in fields(Frame)))
