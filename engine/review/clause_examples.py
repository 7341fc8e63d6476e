"""Runs the examples that stand inside a clause."""

from collections.abc import Iterator

import numpy as np

from ...schema.clause import Example
from ..declarations.annexes import overlays_for
from ..declarations.clause import Clause
from ..errors import InputError, Problem, Unreadable
from ..evaluating import reductions
from ..evaluating.interrupts import Missing
from ..evaluating.trace import Bound, CallSite, Entry
from ..judging.verdict import Judgement, verdict_of
from ..library.in_force import Library
from ..reading.files import Files
from ..reading.givens import read_value
from ..resolving.case_library import open_library
from ..resolving.resolver import Resolver
from ..resolving.spellings import spelled_out
from ..time.signals import Signal
from ..values.quantities import read_quantity
from ..values.types import Type, Value
from ..values.units import read_unit


def example_problems(clause: Clause) -> Iterator[Problem]:
    for number, (example, place) in enumerate(clause.definition.examples, 1):
        try:
            fault = _fault(clause, example)
        except Unreadable as error:
            fault = f"{error.cause}. {error.remedy}"
        if fault:
            yield Problem(f"example {number} fails: {fault}", "", clause.name, place)


def run_example(clause: Clause, example: Example) -> tuple[Value, Type, Entry]:
    """The value, its type, and the request that holds the trace."""
    library = clause.library
    if example.annex:
        overlays, additions = overlays_for(example.annex, Files(None)), library.additions.values()
        library = Library(overlays, additions) if additions else open_library(example.annex)
        clause = library.clause(clause.name)
    givens, bindings, arguments = {}, {}, clause.arguments or {}
    for name, written in example.given.items():
        try:
            if name in arguments:
                bindings[name] = Bound(read_value(written, arguments[name]), arguments[name], name)
            else:
                target = clause.resolve_clause(name)
                givens[target.name] = read_value(written, target.type)
        except Unreadable as error:
            raise Unreadable(f"{name}: {error.cause}", error.remedy) from None
    if lacking := arguments.keys() - bindings.keys():
        raise Unreadable(f"it lacks the arguments {', '.join(sorted(lacking))}")
    resolver = Resolver(library, spelled_out(library, givens))
    request = Entry(clause, resolver)
    frame, kind = resolver.frame(request), clause.type
    try:
        with np.errstate(all="ignore"):
            if clause.arguments is None:
                value = frame.value(clause)
            else:
                called = clause.resolve(f"{clause.name}.{example.column}" if example.column else clause.name)
                value, kind = (
                    frame.call(CallSite(called, {name: bindings[name] for name in arguments}), False),
                    called.type,
                )
            if isinstance(value, Signal) and example.at:
                time = read_quantity(example.at, read_unit("s")).value
                value = reductions.reduce_over_time(frame, "at", reductions.prepared(frame, value), time)
            else:
                reductions.settle(frame, value)
    except Missing as missing:
        raise missing.refusal(resolver.library) from None
    return value, kind, resolver.graph.add(request)


def _fault(clause: Clause, example: Example) -> str:
    if not (example.expect or example.verdict or example.refused or example.warned or example.not_checked):
        return "it expects nothing"
    try:
        value, kind, request = run_example(clause, example)
    except InputError as error:
        return "" if example.refused and example.refused.lower() in str(error).lower() else f"it is refused: {error}"
    if example.refused:
        return "it is not refused"
    judgement = Judgement(request)
    remarks = [remark for remark, _ in judgement.remarks()]
    verdict = verdict_of(any(remark.kind == "scope" for remark in remarks), judgement.checked, judgement.failed)
    if example.verdict and verdict != example.verdict:
        return f"the verdict is {verdict}" + "".join(f"; {r.name}: {r.text}" for r in remarks if r.kind == "scope")
    if example.warned and not any(example.warned.lower() in f"{r.name} {r.text} {r.ref}".lower() for r in remarks):
        return f"no warning holds '{example.warned}'"
    if example.not_checked:
        left = " ".join(f"{mode.mode} {mode.why}" for mode in judgement.modes if mode.state == "not_checked")
        if example.not_checked.lower() not in left.lower():
            return f"no mode that is not checked holds '{example.not_checked}'"
    return _mismatch(clause, example, value, kind) if example.expect else ""


def _mismatch(clause: Clause, example: Example, value: Value, kind: Type) -> str:
    expect = str(example.expect)
    if kind.form != "number":
        return "" if value == expect else f"it gives {value}, not {expect}"
    if isinstance(value, Signal):
        return "the value varies with time, so the example needs 'at'"
    if expect == clause.spec.if_infinite:
        return "" if np.isinf(value) else f"it gives {kind.shown(value)}"
    expected = read_quantity(expect, kind.unit).value
    if example.within.endswith("%"):
        within = abs(expected) * read_quantity(example.within, read_unit("%")).value + 1e-15
    else:
        within = read_quantity(example.within, read_unit("K") if kind.unit.is_temperature else kind.unit).value
    return "" if abs(value - expected) <= within else f"it gives {kind.shown(value)}, not {expect}"
