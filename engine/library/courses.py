"""What varies with time whatever the case, and the places where that is not allowed."""

from collections.abc import Iterator
from contextlib import suppress
from enum import IntEnum

import sympy

from ..declarations.checker import OVER_TIME
from ..declarations.clause import Clause, Clauses
from ..declarations.expression import Compiled, Expression
from ..errors import Problem
from ..expressions.nodes import Call, Node
from ..kinds.cases import Cases
from ..kinds.formula import Formula
from ..kinds.history import Clock, History
from .dependencies import conditions_of

_TO_ONE_VALUE = {*OVER_TIME, "given", "count", "end_of"} - {"change"}


class _Course(IntEnum):
    FIXED = 0
    OF_TIME = 1
    STEPPED = 2
    """A history or a change, or what follows from one."""


class _Courses:
    """The least that a value varies, on any of its branches."""

    def __init__(self) -> None:
        self._known: dict[str, _Course] = {}

    def of(self, expression: Expression) -> _Course:
        return self.of_node(expression.compiled.tree, expression.compiled, {})

    def of_node(self, node: Node, compiled: Compiled, arguments: dict[str, _Course]) -> _Course:
        if isinstance(node, sympy.Symbol):
            target = compiled.targets.get(node.name)
            if node.name in arguments or not target or not target.clause:
                return arguments.get(node.name, _Course.FIXED)
            if target.clause.name not in self._known:
                self._known[target.clause.name] = self._of_clause(target.clause, {})
            return self._known[target.clause.name]
        if isinstance(node, Call) and node.head in _TO_ONE_VALUE:
            return _Course.FIXED
        parts = [self.of_node(part, compiled, arguments) for part in getattr(node, "operands", node.args)]
        if isinstance(node, Call) and node.head == "change" and any(parts):
            return _Course.STEPPED
        called = (
            compiled.targets[node.head].clause if isinstance(node, Call) and node.head in compiled.targets else None
        )
        if called and called.arguments and not called.spec.table:
            return self._of_clause(called, dict(zip(called.arguments, parts, strict=True)))
        return max(parts, default=_Course.FIXED)

    def _of_clause(self, clause: Clause, arguments: dict[str, _Course]) -> _Course:
        rule, results = clause.rule, []
        if isinstance(rule, Clock | History):
            return _Course.OF_TIME if isinstance(rule, Clock) else _Course.STEPPED
        if isinstance(rule, Formula) and not rule.replacements:
            results = [rule.formula.compiled]
        elif isinstance(rule, Cases):
            results = [branch.then.compiled for branch in rule.branches if branch.then]
        return min((self.of_node(one.tree, one, arguments) for one in results), default=_Course.FIXED)


def _problems(clause: Clause, courses: _Courses) -> Iterator[Problem]:
    rule = clause.rule
    if isinstance(rule, History) and courses.of(rule.start):
        yield Problem("its start value varies with time", "Use at(x, 0 min).", clause.name, clause.where("history"))
    for expression in (*rule.expressions(), *rule.lagged(), *conditions_of(clause)):
        compiled = expression.compiled
        changed = (call.operands[0] for call in compiled.tree.atoms(Call) if call.head == "change")
        if any(courses.of_node(node, compiled, {}) == _Course.STEPPED for node in changed):
            cause, remedy = "change() is used on a history or on another change", "Use it on a function of time alone."
            yield Problem(cause, remedy, clause.name, clause.where())


def time_problems(library: Clauses, names: list[str]) -> list[Problem]:
    """Of clauses that have no cycle."""
    courses, found = _Courses(), list[Problem]()
    for name in names:
        with suppress(RecursionError):  # A chain too long to follow is refused when it is run.
            found += _problems(library.clause(name), courses)
    return found
