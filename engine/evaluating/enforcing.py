"""Applies what stands around a clause's rule: its bounds, limits, warnings and check."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING, Literal

import numpy as np

from ...schema.notation import condition_text, value_text
from ...schema.record import Math
from ..declarations.limits import Limit
from ..time.signals import Signal
from ..time.watches import Watch
from ..values.types import Type, Value
from . import reductions
from .display import to_math
from .evaluator import Evaluated, evaluate
from .interrupts import Missing
from .trace import CITED

if TYPE_CHECKING:
    from .frame import Frame, Row


def before_rule(frame: Frame) -> None:
    for limit in frame.clause.limits:
        if limit.effect == "requires" and not limit.names_itself:
            _apply(frame, limit)


def after_rule(frame: Frame, value: Value) -> None:
    _check_bounds(frame, value)
    if frame.site:
        for subject in frame.clause.subjects:
            frame.value(subject)
    for limit in frame.clause.limits:
        if limit.effect != "requires" or limit.names_itself:
            _apply(frame, limit)
    apply_check(frame)


def around_stated(frame: Frame, value: Value) -> None:
    _check_bounds(frame, value)
    around_given(frame, override=frame.clause.kind != "input")


def around_given(frame: Frame, override: bool) -> None:
    """An input meets all its limits; an override, those that are about its own value."""
    clause = frame.clause
    for limit in clause.limits:
        if not override or (limit.effect in ("scope", "requires") and limit.names_itself):
            _apply(frame, limit)
    if clause.check and (not override or clause.name in clause.check.names):
        apply_check(frame)


def _check_bounds(frame: Frame, value: Value) -> None:
    kind = frame.site.target.type if frame.site else frame.clause.type
    if kind.form != "number" or isinstance(value, Signal):
        return
    usable = value == value if frame.clause.spec.if_infinite else abs(value) < math.inf
    if usable is not True:
        frame.require(usable, lambda _: "the result is not a finite number")
    for meets, demand in kind.demands:
        if (met := meets(value)) is not True:
            frame.require(met, partial(_out_of_bounds, kind, value, demand))


def _out_of_bounds(kind: Type, value: Value, demand: str, row: Row) -> str:
    return f"it comes to {kind.shown(row(value))}, but must be {demand}"


def apply_check(frame: Frame) -> None:
    clause = frame.clause
    if clause.check and (not clause.check_when or frame.decide(frame.weigh(clause.check_when).value)):
        done = frame.entry.check = evaluate(clause.check, frame)
        frame.entry.passed = reductions.throughout(frame, done.value)


def _apply(frame: Frame, limit: Limit) -> None:
    done = None
    holds: Value = False
    if limit.condition:
        aside = frame.aside()
        try:
            done = evaluate(limit.condition, aside)
        except Missing as missing:
            _not_checked(frame, limit, aside, missing)
            return
        if limit.effect == "warn" and not isinstance(done.value, Signal):
            _keep_only_inputs(aside)
        frame.keep(aside)
        holds = done.value if limit.effect in ("scope", "requires") else _opposite(done.value)
    if limit.unconfirmed and limit.effect == "scope":
        frame.remark("unconfirmed", f"This limit is unconfirmed; check it in the standard. {limit.text}", ref=limit.ref)
    if isinstance(frame.active, Signal):
        holds = Signal("or", (_opposite(frame.active), holds), frame.clause.name)
    if isinstance(holds, Signal):
        frame.entry.watches[Watch(holds, partial(_report, limit, done, _limited_name(frame, limit)))] = None
        return
    if done and (limit.effect == "scope" or frame.clause.kind == "limits" and limit.effect == "requires"):
        frame.entry.limits += ((done, holds is True or bool(np.all(holds)), limit.ref),)
    if holds is not True and not np.all(holds):
        _report(limit, done, _limited_name(frame, limit), frame, np.logical_not(holds), None)


def _keep_only_inputs(aside: Frame) -> None:
    """A warning's text stands alone; the working behind it would bury the calculation."""
    entry = aside.entry
    entry.noted, entry.workings, entry.horizon = dict.fromkeys(entry.noted, CITED), [], 0.0
    entry.watches.clear()


def _report(limit: Limit, done: Evaluated | None, name: str, frame: Frame, broken: Value, since: Value) -> None:
    def when(row: Row) -> str:
        return "" if since is None else f" From {value_text(float(row(since)) / 60, 'min')} on."

    if limit.effect == "requires":
        frame.require(np.logical_not(broken), lambda row: f"{_unmet(done, row)}.{when(row)}", limit.text)
        return
    text = limit.text + (when(lambda value: value) if frame.resolver.rows is None else "")
    if limit.effect == "warn":
        kind: Literal["scope", "caution"] = "scope" if limit.limited else "caution"
        frame.remark(kind, text, name, limit.ref, where=broken, leaves_unchecked=limit.leaves_unchecked)
        return
    frame.remark("scope", text, name, limit.ref, done if limit.effect == "scope" else None, broken)
    if limit.unconfirmed and limit.effect == "excluded":
        frame.remark("unconfirmed", "That the annex rules this out is unconfirmed; check it.", name, limit.ref)


def _opposite(condition: Value) -> Value:
    if type(condition) is bool:
        return not condition
    return Signal("not", (condition,), "") if isinstance(condition, Signal) else np.logical_not(condition)


def _not_checked(frame: Frame, limit: Limit, aside: Frame, missing: Missing) -> None:
    frame.entry.reach |= aside.entry.reach
    for name in missing.hints:
        frame.entry.reach |= frame.resolver.library.bit(name)
    if limit.effect != "warn" or limit.limited:
        text = f"A limit was not checked, for want of {', '.join(missing.hints)}. {limit.text}".strip()
        frame.remark("not_checked", text, _limited_name(frame, limit), limit.ref)


def _limited_name(frame: Frame, limit: Limit) -> str:
    clause = frame.clause
    if limit.limited:
        return clause.resolve_clause(limit.limited).name
    if limit.effect == "warn":
        return frame.entry.clause.name
    for name, target in limit.condition.compiled.targets.items() if limit.condition else ():
        if target.clause and target.clause.arguments is None:
            return target.clause.name
        if name in frame.bindings and frame.bindings[name].step:
            return frame.bindings[name].step
    return frame.entry.clause.name


def _unmet(done: Evaluated | None, row: Row) -> str:
    assert done
    condition = to_math(done, lambda value: None if isinstance(value, Signal) else row(value))
    return f"it needs {condition_text(condition)}{_sources(condition)}"


def _sources(condition: Math) -> str:
    def names(node: Math) -> list[str]:
        return [node.name] * (node.op == "name" and bool(node.name)) + [n for arg in node.args for n in names(arg)]

    listed = ", ".join(dict.fromkeys(names(condition)))
    return f"; see {listed}" if listed else ""
