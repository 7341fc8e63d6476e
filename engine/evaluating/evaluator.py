"""Works a tree out to a value: a number, an array over rows, or a signal over time.

Each tree is read once, into nested functions that every later evaluation only calls.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

import sympy

from ..declarations.checker import FUNCTIONS, OVER_LISTS, OVER_TIME
from ..declarations.expression import Compiled, Expression
from ..expressions.nodes import Call, Comparison, Logic, Node, Number, Word, divisor, negated
from ..time.signals import Signal
from ..values.types import Curve, Value
from ..values.units import read_unit
from . import reductions
from .interrupts import Missing, gather
from .operating import apply, folded, on_curve, related
from .trace import Bound, CallSite
from .work_limit import CHARACTERS_PER_CLAUSE

if TYPE_CHECKING:
    from .frame import Frame

_JOINED_BY = {"sum": "+", "product": "*", "largest": "max", "smallest": "min"}


@dataclass(eq=False, slots=True)
class Evaluated:
    """An expression with the values its names and calls had, from which the trace is printed."""

    compiled: Compiled
    bindings: dict[str, Bound]
    value: Value = None
    seen: dict[Node, Value] = field(default_factory=dict)
    terms: dict[Node, list[Evaluated]] = field(default_factory=dict)


Work = Callable[[Evaluated, "Frame"], Value]


def evaluate(expression: Expression, frame: Frame, inline: bool = False) -> Evaluated:
    """With `inline`, the call that makes up the expression is traced in the caller's place."""
    if len(expression.text) > 4 * CHARACTERS_PER_CLAUSE:
        frame.spend(len(expression.text) / CHARACTERS_PER_CLAUSE)
    compiled = expression.compiled
    work = compiled.plans.get(inline)
    if not work:
        planner = _Planner(compiled)
        work = compiled.plans[inline] = planner.call(compiled.tree, inline) if inline else planner.plan(compiled.tree)
    done = Evaluated(compiled, frame.bindings)
    value = work(done, frame)
    done.value = value if compiled.result_scale == 1 else apply(frame, "*", value, compiled.result_scale)
    return done


def _values(parts: list[Work], done: Evaluated, frame: Frame) -> list[Value]:
    """`gather`, without a call for each part."""
    values: list[Value] = []
    hints: dict[str, str] = {}
    for part in parts:
        try:
            values.append(part(done, frame))
        except Missing as missing:
            hints |= missing.hints
    if hints:
        raise Missing(hints)
    return values


def _constant(value: Value) -> Work:
    return lambda done, frame: value


def _applied(operation: str, operand: Work) -> Work:
    return lambda done, frame: apply(frame, operation, operand(done, frame))


def _noted(node: Node, work: Work) -> Work:
    def noting(done: Evaluated, frame: Frame) -> Value:
        value = done.seen[node] = work(done, frame)
        return value

    return noting


def _rank(part: tuple[str, Value]) -> int:
    return part[1].rank if isinstance(part[1], Signal) else 0


class _Planner:
    def __init__(self, compiled: Compiled) -> None:
        self.compiled, self.targets = compiled, compiled.targets

    def plan(self, node: Node) -> Work:
        return _BY_TYPE[type(node)](self, node)

    def plans(self, nodes: Any) -> list[Work]:
        return list(map(self.plan, nodes))

    def number(self, node: Number) -> Work:
        return _constant(float(node.text) * read_unit(node.unit).scale)

    def word(self, node: Word) -> Work:
        return _constant(node.text)

    def name(self, node: sympy.Symbol) -> Work:
        if node.name == "pi":
            return _constant(math.pi)
        clause, unit = self.targets[node.name].clause, self.compiled.read_in.get(node.name)

        def of_clause(done: Evaluated, frame: Frame) -> Value:
            value = done.seen[node] = frame.value(clause)  # type: ignore[arg-type]
            return value

        work = of_clause if clause else _noted(node, self.look_up(node.name))
        if not unit or unit.scale == 1:
            return work
        return lambda done, frame: apply(frame, "*", work(done, frame), 1 / unit.scale)

    def look_up(self, name: str) -> Work:
        if clause := self.targets[name].clause:
            return lambda done, frame: frame.value(clause)

        def bound(done: Evaluated, frame: Frame) -> Value:
            if name not in done.bindings:
                field_name = name.removeprefix("each.")
                raise frame.refuse(f"an item of the list lacks {field_name}", f"Add {field_name} to it.")
            return done.bindings[name].value

        return bound

    def add(self, node: sympy.Add) -> Work:
        return self.chain(node, negated, "+", "-", 0.0)

    def multiply(self, node: sympy.Mul) -> Work:
        inner = negated(node)
        return self.chain(node, divisor, "*", "/", 1.0) if inner is None else _applied("negate", self.plan(inner))

    def chain(self, node: Node, inverted: Callable[[Node], Any], forward: str, inverse: str, unity: float) -> Work:
        inner = [inverted(part) for part in node.args]
        parts = self.plans(part if bare is None else bare for part, bare in zip(node.args, inner, strict=True))
        operations = [forward if bare is None else inverse for bare in inner]

        def work(done: Evaluated, frame: Frame) -> Value:
            values = _values(parts, done, frame)
            terms: Iterator[tuple[str, Value]] = zip(operations, values, strict=False)
            for value in values:
                if isinstance(value, Signal):
                    # What is constant in time is combined first, so that it stays out of the loop over time.
                    terms = iter(sorted(terms, key=_rank))
                    break
            operation, total = next(terms)
            total = total if operation == forward else apply(frame, inverse, unity, total)
            for operation, value in terms:
                total = apply(frame, operation, total, value)
            return total

        return work

    def power(self, node: sympy.Pow) -> Work:
        parts = self.plans(node.args)
        return lambda done, frame: apply(frame, "^", *_values(parts, done, frame))

    def comparison(self, node: Comparison) -> Work:
        parts, signs = self.plans(node.operands), node.head.split()

        def work(done: Evaluated, frame: Frame) -> Value:
            sides = done.seen[node] = _values(parts, done, frame)
            if len(signs) == 1:
                return related(frame, signs[0], *sides)
            return folded(frame, "and", map(partial(related, frame), signs, sides, sides[1:]))

        return work

    def logic(self, node: Logic) -> Work:
        head, parts = node.head, self.plans(node.operands)
        settles = head == "or"

        def among(done: Evaluated, frame: Frame) -> Value:
            item, *options = _values(parts, done, frame)
            if type(item) is str and set(map(type, options)) == {str}:
                return item in options
            return folded(frame, "or", [related(frame, "==", item, option) for option in options])

        def joined(done: Evaluated, frame: Frame) -> Value:
            values = done.seen[node] = []
            for part in parts:
                values.append(value := part(done, frame))
                if len(values) < len(parts) and not isinstance(value, Signal) and frame.decide(value) == settles:
                    return settles
            return folded(frame, head, [*(value for value in values[:-1] if isinstance(value, Signal)), values[-1]])

        return _applied("not", parts[0]) if head == "not" else among if head == "in" else joined

    def call(self, node: Call, inline: bool = False) -> Work:
        head = node.head
        if head in ("min", "max"):
            parts = self.plans(node.operands)
            return lambda done, frame: folded(frame, head, _values(parts, done, frame))
        if head in FUNCTIONS:
            return _applied(head, self.plan(node.operands[0]))
        if head in OVER_LISTS:
            return self.over_list(node)
        if head in OVER_TIME:
            return _noted(node, self.over_time(node))
        if head in ("given", "count", "end_of"):
            return _noted(node, self.about_name(head, node.operands[0].name))
        if (kind := self.targets[head].type).form == "curve":
            both = [self.look_up(head), self.plan(node.operands[0])]
            return _noted(node, lambda done, frame: on_curve(frame, head, kind.x_unit, *_values(both, done, frame)))
        site = self.call_site(node)
        return _noted(node, lambda done, frame: frame.call(site(done, frame), inline))

    def about_name(self, question: str, name: str) -> Work:
        clause, look_up = self.targets[name].clause, self.look_up(name)
        if question == "given":
            return lambda done, frame: frame.is_given(clause) if clause else name in done.bindings
        if question == "count":
            return lambda done, frame: float(len(look_up(done, frame)))
        return lambda done, frame: whole.x[-1] if isinstance(whole := look_up(done, frame), Curve) else math.inf

    def call_site(self, node: Call) -> Work:
        target, parts = self.targets[node.head], self.plans(node.operands)
        called = target.clause
        assert called and called.arguments is not None
        written = [operand.name if isinstance(operand, sympy.Symbol) else "" for operand in node.operands]
        arguments = list(zip(called.arguments.items(), written, map(self.targets.get, written), strict=True))

        def work(done: Evaluated, frame: Frame) -> CallSite:
            bindings = {}
            for ((name, kind), text, passed), value in zip(arguments, _values(parts, done, frame), strict=False):
                if passed and passed.clause:
                    bindings[name] = Bound(value, kind, passed.symbol, passed.clause.name)
                elif passed:
                    bindings[name] = Bound(value, kind, done.bindings[text].symbol, done.bindings[text].step)
                else:
                    bindings[name] = Bound(value, kind, called.argument_symbols[name])
            return CallSite(target, bindings)

        return work

    def over_list(self, node: Call) -> Work:
        source, items = self.targets[node.operands[0].name], self.look_up(node.operands[0].name)
        term, fields, step = (
            self.plan(node.operands[1]),
            source.type.fields,
            source.clause.name if source.clause else "",
        )

        def work(done: Evaluated, frame: Frame) -> Value:
            terms = done.terms[node] = []
            for item in items(done, frame):
                bindings = {
                    name: Bound(item[key], fields[key][1], self.targets[name].symbol, step)
                    for key in item
                    if (name := f"each.{key}") in self.targets
                }
                frame.spend(1)
                each = Evaluated(done.compiled, done.bindings | bindings)
                each.value = term(each, frame)
                terms.append(each)
            return folded(frame, _JOINED_BY[node.head], [each.value for each in terms])

        return work

    def over_time(self, node: Call) -> Work:
        how, subject = node.head, node.operands[0]
        if how == "change":
            changing = self.plan(subject)
            return lambda done, frame: reductions.change(frame, changing(done, frame))
        is_crossing, until = how == "first_time", self.plan(node.operands[1])
        sides = self.plans(subject.operands[:: 1 if ">" in subject.head else -1] if is_crossing else [subject])

        def varying(done: Evaluated, frame: Frame) -> Value:
            return folded(frame, "-", gather(lambda side: reductions.prepared(frame, side(done, frame)), sides))

        return lambda done, frame: reductions.reduce_over_time(frame, how, *_values([varying, until], done, frame))


_BY_TYPE: dict[type, Callable[[_Planner, Any], Work]] = {
    Number: _Planner.number,
    Word: _Planner.word,
    sympy.Symbol: _Planner.name,
    sympy.Add: _Planner.add,
    sympy.Mul: _Planner.multiply,
    sympy.Pow: _Planner.power,
    Comparison: _Planner.comparison,
    Logic: _Planner.logic,
    Call: _Planner.call,
}
