"""Finds the values in clause and annex files that break bounds or are not among the choices, whatever the case."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..declarations.clause import Clause
from ..declarations.definitions import shelf_definition
from ..declarations.expression import Expression
from ..declarations.table_data import SOLE_COLUMN, columns_of
from ..errors import InputError, Problem, Unreadable, quoted, suggestion
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Missing
from ..evaluating.trace import Entry
from ..kinds.formula import Formula
from ..library.in_force import Library, shelf_library
from ..library.written_values import Written, is_fixed, values_of
from ..reading.givens import read_value
from ..resolving.resolver import Resolver
from ..values.types import Type

_SIDES = ("above", "at_least"), ("below", "at_most")


def _is_narrow(kind: Type) -> bool:
    return bool(kind.demands if kind.form == "number" else kind.form == "word" and kind.choices and not kind.naming)


def _types_of(clause: Clause) -> dict[str, Type]:
    """By column. A table's bounds hold for each column of its kind, and a replacement has those of the original."""
    kind = clause.type
    if clause.amendments and not _is_narrow(kind) and shelf_definition(clause.name):
        original = shelf_library(()).clause(clause.name).type
        kind = original if original.form == kind.form == "number" else kind
    if not (clause.spec.table and clause.spec.table.columns):
        return {SOLE_COLUMN: kind}
    return {
        name: replace(kind, unit=own.unit)
        if (own.form, own.unit.dimensions) == (kind.form, kind.unit.dimensions)
        else own
        for name, own in columns_of(clause).items()
    }


def _field_problems(clause: Clause, kind: Type, trail: tuple[str, ...] = ()) -> Iterator[Problem]:
    lows, highs = ([(key, kind.bounds[key]) for key in keys if key in kind.bounds] for keys in _SIDES)
    for low, high in ((low, high) for low in lows for high in highs):
        if low[1] > high[1] or (low[1] == high[1] and (low[0], high[0]) != ("at_least", "at_most")):
            cause = f"no value is {low[0]} {kind.shown(low[1])} and {high[0]} {kind.shown(high[1])}".replace(
                "at_", "at "
            )
            yield Problem(cause, "Mend the bounds.", clause.name, clause.where(*trail, high[0]))
    for key, (spec, field) in kind.fields.items():
        place = (*trail, "items" if kind.form == "list" else "fields", key)
        yield from _field_problems(clause, field, place)
        try:
            if spec.default is not None:
                read_value(spec.default, field)
        except Unreadable as error:
            cause = f"the default of {key}: {error.cause}"
            yield Problem(cause, error.remedy or "Mend it.", clause.name, clause.where(*place, "default"))


class _ValueLint:
    def __init__(self, library: Library, own: set[str]) -> None:
        self.resolver, self.own = Resolver(library, {}), own

    def problems(self, clause: Clause) -> Iterator[Problem]:
        is_own = clause.name in self.own
        if is_own:
            yield from _field_problems(clause, clause.type)
        for column, kind in _types_of(clause).items():
            for written in values_of(clause, column) if is_own or _is_narrow(kind) else ():
                if written.clause is not clause and not _is_narrow(kind):
                    break
                if written.clause.name in self.own:
                    yield from self._judged(written, kind, clause)
        if is_own and isinstance(clause.rule, Formula):
            for target, expression in clause.rule.replacements.items():
                if is_fixed(expression):
                    yield from self._judged(Written(clause, expression), target.type, target)

    def _judged(self, written: Written, kind: Type, user: Clause) -> Iterator[Problem]:
        value, name = written.value, written.clause.name
        if isinstance(value, Expression):
            try:
                value = evaluate(value, self.resolver.frame(Entry(written.clause, self.resolver))).value
            except Missing:
                return
            except InputError as error:
                own = (problem for problem in error.problems if problem.name == name)
                yield from (Problem(problem.cause, "Mend the expression.", name, written.place) for problem in own)
                return
        where = "" if user is written.clause else f" in {user.name}"
        if isinstance(value, str) and _is_narrow(kind) and value not in (kind.choices or ()):
            cause = f"{name}: {written.subject} is {quoted(value)}, which is not one of the choices{where}"
            yield Problem(cause, suggestion(value, kind.choices or ()), name, written.place)
        elif isinstance(value, float) and kind.form == "number":
            for demand in (demand for meets, demand in kind.demands if not meets(value)):
                cause = f"{name}: {written.subject} comes to {kind.shown(value)}, but must be {demand}{where}"
                yield Problem(cause, "Mend the value, or check its unit.", name, written.place)


def value_problems(library: Library, names: list[str], users: list[str] | None = None) -> list[Problem]:
    """Of the values written in these clauses, which have no cycle. `users` may pass them on, and bound them."""
    lint, found = _ValueLint(library, set(names)), dict[object, Problem]()
    for name in dict.fromkeys([*names, *(users or ())]):
        # A chain too long to follow is refused when it is run.
        with np.errstate(all="ignore"), suppress(RecursionError):
            try:
                for problem in lint.problems(library.clause(name)):
                    found.setdefault((problem.location, problem.cause.partition(", but")[0]), problem)
            except InputError as error:
                found |= {problem: problem for problem in error.problems}
    return list(found.values())
