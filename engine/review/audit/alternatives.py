"""Where the least or the greatest of several values governs, and the ways a calculation may have gone there."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import sympy

from ...declarations.expression import Compiled, Expression
from ...errors import InputError
from ...evaluating.evaluator import evaluate
from ...evaluating.frame import Scope
from ...evaluating.interrupts import Missing
from ...evaluating.trace import Entry
from ...expressions.nodes import Call, Comparison, Headed, Node
from ...kinds.cases import Branch, Cases
from ...values.types import Value

AS_GOOD = 0.005
"""Alternatives that lie this close both govern."""
SAME_REQUIREMENT = 0.03


@dataclass(eq=False)
class Fork:
    """One min or max in the formula of an entry."""

    entry: Entry
    compiled: Compiled
    node: Call

    @cached_property
    def values(self) -> dict[Node, float]:
        """Empty unless each alternative is one number."""
        parts = {part: replace(self.compiled, tree=part, result_scale=1.0) for part in self.node.operands}
        values = {part: _value_of(compiled, self.entry) for part, compiled in parts.items()}
        return values if all(isinstance(value, float) for value in values.values()) else {}

    def best(self, among: Iterable[Node]) -> Node:
        return (min if self.node.head == "min" else max)(among, key=self.values.__getitem__)

    @property
    def governing(self) -> list[Node]:
        best = self.values[self.best(self.values)] if self.values else math.nan
        return [part for part, value in self.values.items() if math.isclose(value, best, rel_tol=AS_GOOD)]

    def results_in(self, part: Node) -> list[Entry]:
        return _results_in(part, self.compiled, self.entry.owner)


def _results_in(part: Node, compiled: Compiled, scope: Scope) -> list[Entry]:
    """The computed values in an alternative. One that holds none is a bound, such as the 1 of min(χ, 1)."""
    names = (node.name for node in sympy.preorder_traversal(part) if isinstance(node, sympy.Symbol))
    targets = (compiled.targets.get(name) for name in dict.fromkeys(names))
    entries = (scope.entry(t.clause) for t in targets if t and t.clause and not t.only_asked_about)
    return [entry for entry in entries if entry.origin == "clause"]


def _value_of(compiled: Compiled, entry: Entry) -> Value:
    """An expression of an entry's clause, with the values around that entry."""
    scope, clause = entry.owner, entry.clause
    try:
        expression = _as(clause.expression(compiled.text, clause.type), compiled)
        return evaluate(expression, scope.frame(Entry(clause, scope))).value
    except (InputError, Missing):
        return None


Route = tuple[tuple[Fork, tuple[Node, ...]], ...]
"""For some forks, the only alternatives that are weighed."""


def _as(expression: Expression, compiled: Compiled) -> Expression:
    changed = copy(expression)
    changed.compiled = compiled
    return changed


def _pruned(node: Node, kept: dict[Node, tuple[Node, ...]]) -> Node:
    if isinstance(node, Headed):
        operands = [_pruned(part, kept) for part in kept.get(node, node.operands)]
        return operands[0] if node in kept and len(operands) == 1 else node.of(node.head, *operands)
    return node.func(*(_pruned(part, kept) for part in node.args), evaluate=False) if node.args else node


def along(route: Route, expression: Expression) -> Expression:
    """The expression without the alternatives that the route leaves aside."""
    compiled = expression.compiled
    kept = {fork.node: parts for fork, parts in route if fork.compiled is compiled}
    return _as(expression, replace(compiled, tree=_pruned(compiled.tree, kept))) if kept else expression


@lru_cache(maxsize=4096)
def _choosing(tree: Node) -> list[Call]:
    return [node for node in sympy.preorder_traversal(tree) if isinstance(node, Call) and node.head in ("min", "max")]


def forks_in(entries: Iterable[Entry]) -> Iterator[Fork]:
    for entry in entries:
        for worked in entry.workings if isinstance(entry.value, float) and not entry.variant else ():
            if worked.role == "formula" and worked.done and not worked.done.bindings:
                yield from (Fork(entry, worked.done.compiled, node) for node in _choosing(worked.done.compiled.tree))


def rightful_routes(own: list[Fork], exact: Iterable[Fork], is_claim: Callable[[Entry], bool]) -> list[Route]:
    """The ways of following what truly governs, while leaving aside what does not and was never claimed."""
    twins: dict[tuple[int, Node], list[Fork]] = {}
    for fork in exact:
        twins.setdefault((id(fork.compiled), fork.node), []).append(fork)
    options: list[list[tuple[Fork, tuple[Node, ...]]]] = []
    for fork in (fork for fork in own if fork.values):
        weighed = [part for part in fork.values if all(map(is_claim, fork.results_in(part)))]
        governing = [part for twin in twins.get((id(fork.compiled), fork.node), ()) for part in twin.governing]
        kept = dict.fromkeys(tuple(dict.fromkeys([part, *weighed])) for part in governing)
        if choices := [(fork, parts) for parts in kept if len(parts) < len(fork.values)]:
            options.append(choices)
    telling = [(f, parts) for choices in options for f, parts in choices if f.best(parts) != f.best(f.values)]
    if not telling:
        return []
    together = (tuple(choices[at % len(choices)] for choices in options) for at in range(max(map(len, options))))
    return list(dict.fromkeys([*((choice,) for choice in telling), *together]))


def on_rightful_branch(own: Entry, exact: Entry, is_claim: Callable[[Entry], bool]) -> Value:
    """For a min or max that is written as cases: the value on the branch that truly applies.

    None unless the other branch was taken through a comparison with a value that was never claimed.
    """
    taken, right = _branch_of(own), _branch_of(exact)
    if not taken or not right or taken[0] == right[0]:
        return None
    parting, formula = min(taken, right, key=lambda branch: branch[0])[1].when, right[1].then
    if not parting or not formula or not isinstance(tree := parting.compiled.tree, Comparison):
        return None
    try:
        results = [_results_in(side, parting.compiled, own.owner) for side in tree.operands]
    except (InputError, Missing):
        return None
    is_unseen = all(results) and not all(is_claim(entry) for side in results for entry in side)
    return _value_of(formula.compiled, own) if is_unseen else None


def _branch_of(entry: Entry) -> tuple[int, Branch] | None:
    if not isinstance(rule := entry.clause.rule, Cases) or not isinstance(entry.value, float):
        return None
    written = {worked.done.compiled.text for worked in entry.workings if worked.done and not worked.done.bindings}
    return next(((at, b) for at, b in enumerate(rule.branches) if b.then and b.then.text in written), None)


def _rounded_like(entry: Entry) -> object:
    """Tells a time that is required from one that is reached, and a board from a slab."""
    stated = entry.clause.spec.rounding
    return entry.clause.resolve_clause(stated, "rounding").spec.rounding if isinstance(stated, str) else stated


def stands_for(claimed: Entry, other: Entry) -> bool:
    """Whether a calculation may well use one symbol for both, as for two ways to a critical temperature."""
    one, two, unit = claimed.value, other.value, claimed.clause.type.unit
    if not isinstance(one, float) or not isinstance(two, float) or unit.dimensions != other.clause.type.unit.dimensions:
        return False
    if claimed.clause.spec.rounding and other.clause.spec.rounding:
        is_same_kind = _rounded_like(claimed) == _rounded_like(other)
        return is_same_kind and math.isclose(one, two, rel_tol=SAME_REQUIREMENT)
    return math.isclose(one, two, rel_tol=1e-12) and bool(unit.dimensions and one or not one.is_integer())
