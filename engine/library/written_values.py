"""The values that stand written in clause files, and the clauses whose bounds or choices they must meet."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import sympy

from ..declarations.clause import Clause
from ..declarations.definitions import shelf_files, shelf_paths
from ..declarations.expression import Expression
from ..declarations.table_data import SOLE_COLUMN, Row
from ..errors import Location
from ..expressions.nodes import Call
from ..kinds.cases import Cases
from ..kinds.formula import Formula, Parameter
from ..kinds.history import History
from ..kinds.input import Input
from ..kinds.table import Table


class Written(NamedTuple):
    clause: Clause
    value: float | str | Expression
    row: Row | None = None
    column: str = SOLE_COLUMN

    @property
    def place(self) -> Location | None:
        if isinstance(self.value, Expression):
            return self.value.location or self.clause.where(*self.value.trail)
        return self.clause.table_data.where(self.row and self.row.place)

    @property
    def subject(self) -> str:
        if not self.row:
            return "its default" if self.clause.kind == "input" else "it"
        return f"{'the value' if self.column == SOLE_COLUMN else self.column} for {', '.join(self.row.keys)}"


class _Source(NamedTuple):
    clause: Clause
    column: str
    conditions: frozenset[str]


def is_fixed(expression: Expression, known: dict[Clause, bool] | None = None) -> bool:
    """Whether it needs nothing from a case."""
    known = {} if known is None else known
    for target in expression.compiled.targets.values():
        clause = target.clause
        if not clause or target.only_asked_about or clause.kind not in ("formula", "parameter"):
            return False
        if clause not in known:
            known[clause] = all(is_fixed(part, known) for part in clause.rule.expressions())
        if not known[clause]:
            return False
    return True


def _passed_on(written: Written, conditions: frozenset[str]) -> Iterator[Written | _Source]:
    """`conditions` holds the names on which it depends whether the expression is reached."""
    assert isinstance(written.value, Expression)
    tree, targets = written.value.compiled.tree, written.value.compiled.targets
    is_call = isinstance(tree, Call) and all(isinstance(operand, sympy.Symbol) for operand in tree.operands)
    target = targets.get(tree.head if is_call else tree.name if isinstance(tree, sympy.Symbol) else "")
    if not targets:
        yield written
    elif conditions & _names_in(written.value):
        return
    elif target and target.clause and target.clause.kind != "input" and not written.value.read_in:
        yield _Source(target.clause, target.column or SOLE_COLUMN, conditions)
    elif not conditions and is_fixed(written.value):
        yield written


def _names_in(expression: Expression) -> frozenset[str]:
    return frozenset(t.clause.name if t.clause else name for name, t in expression.compiled.targets.items())


def values_of(clause: Clause, column: str) -> Iterator[Written]:
    """The numbers, words and fixed expressions that can become its value unchanged, through other clauses too."""
    waiting, met = [_Source(clause, column, frozenset())], {(clause, column)}
    for source in waiting:
        for found in _outcomes(*source):
            if isinstance(found, Written):
                yield found
            elif (found.clause, found.column) not in met:
                met.add((found.clause, found.column))
                waiting.append(found)


def _outcomes(clause: Clause, column: str, outer: frozenset[str]) -> Iterator[Written | _Source]:
    rule, conditions = clause.rule, outer
    if isinstance(rule, Table):
        for row in rule.data.rows.values():
            if isinstance(cell := rule.cell(row, column), Expression):
                yield from _passed_on(Written(clause, cell, row, column), outer)
            elif cell is not None:
                yield Written(clause, cell, row, column)
    elif isinstance(rule, Cases):
        for branch in rule.branches:
            names = _names_in(branch.when) if branch.when else frozenset()
            if names & outer:
                return
            conditions |= names
            if branch.then:
                yield from _passed_on(Written(clause, branch.then), conditions)
    elif isinstance(rule, Input) and rule.default:
        conditions |= _names_in(rule.default_when) if rule.default_when else frozenset()
        yield from _passed_on(Written(clause, rule.default), conditions)
    elif isinstance(rule, History | Parameter) or (isinstance(rule, Formula) and not rule.replacements):
        for expression in rule.expressions():
            yield from _passed_on(Written(clause, expression), outer)
    for statement in clause.statements:
        if not statement.then.compiled.targets:
            yield Written(clause, statement.then)


def passing_on(names: list[str]) -> list[str]:
    """The library's clauses that may take one of these as their value. From the text, as parsing all takes seconds."""
    keys = "|".join(re.escape(name.partition(".")[2]) for name in names)
    bare = re.compile(
        rf"(?m)(?:formula|then|otherwise|default): \"?(?:\w+\.)?(?:{keys})(?:\.\w+)?(?:\([\w., ]*\))?\"? *(?:[,}}#]|$)"
    )
    return [
        f"{group}.{key}"
        for group in (shelf_paths() if names else ())
        for file in shelf_files(group)
        if bare.search(file.text)
        for key, span in file.spans.items()
        if bare.search(file.text, *span)
    ]
