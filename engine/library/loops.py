"""Loops that only look lawful: through the step of a history, a function's own limits, or a statement."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import networkx as nx
import sympy

from ..declarations.checker import OVER_TIME
from ..declarations.clause import Clause, Clauses
from ..declarations.expression import Expression
from ..declarations.statements import Statement
from ..errors import Problem
from ..expressions.nodes import Call
from ..kinds.formula import Formula
from ..kinds.history import Clock
from ..kinds.solve import Solve
from .dependencies import conditions_of, loop_problem, without

_FEEDBACK = (
    "A step may use only the present value of its history. Take the value out of the loop, or from another history."
)


class _WholeUse(NamedTuple):
    """A use that needs the whole course of a name over time before it has a value itself."""

    name: str
    through: str
    replaced: frozenset[str] = frozenset()


def _taken_whole(expression: Expression) -> Iterator[tuple[str, str]]:
    """The names as written, arguments too, that stand within a peak or its like, here or in a function."""
    compiled = expression.compiled
    for call in compiled.tree.atoms(Call):
        called = compiled.targets[call.head].clause if call.head in compiled.targets else None
        if call.head in OVER_TIME:
            operands = list(call.operands[:1])
        elif called and called.arguments and not called.spec.table:
            inner = {name for part in called.rule.expressions() for name, _ in _taken_whole(part)}
            operands = [node for name, node in zip(called.arguments, call.operands, strict=True) if name in inner]
        else:
            continue
        for operand in operands:
            written = [symbol.name for symbol in operand.atoms(sympy.Symbol)] + [c.head for c in operand.atoms(Call)]
            yield from ((name, f"{call.head}()") for name in written if name in compiled.targets)


def _whole_uses(clause: Clause) -> Iterator[_WholeUse]:
    rule = clause.rule
    for expression in (*rule.expressions(), *rule.lagged(), *conditions_of(clause)):
        for written, through in sorted(_taken_whole(expression)):
            if used := expression.compiled.targets[written].clause:
                yield _WholeUse(used.name, through)
    if clause.check:
        yield from (_WholeUse(name, "the check") for name in clause.check.names)
    if isinstance(rule, Solve):
        yield from (_WholeUse(name, "the search", frozenset([rule.varied.name])) for name in rule.until.names)
    elif isinstance(rule, Formula) and rule.replacements:
        replaced = frozenset(target.name for target in rule.replacements)
        yield from (_WholeUse(name, "the 'with'", replaced) for name in rule.formula.names)
    elif clause.kind == "solver":
        yield from (_WholeUse(name, "the solver") for part in rule.expressions() for name in part.names)


def _way_back(graph: nx.DiGraph, user: str, use: _WholeUse) -> list[str]:
    """From the name used, by values to a history, and from its step on to the user. Empty if there is no such way."""
    ways = {} if use.name in use.replaced else {(use.name, False): [use.name]}
    waiting = list(ways)
    for name, stepped in waiting:
        for used, _, how in graph.in_edges(name, "how"):
            state = used, stepped or how == "lagged"
            if state in ways or used in use.replaced or (how == "limit" and not stepped):
                continue
            ways[state] = [*ways[name, stepped], used]
            waiting.append(state)
    return ways.get((user, True), [])


def _through_histories(library: Clauses, graph: nx.DiGraph) -> Iterator[Problem]:
    stepping = nx.DiGraph(without(graph, "stated"))
    for name in graph:
        # The end of the fire is asked for only once the steps are known.
        if isinstance(rule := library.clause(name).rule, Clock):
            stepping.remove_edges_from((end, name) for end in rule.until.names if end not in rule.step.names)
    for tangle in nx.strongly_connected_components(stepping):
        loops = stepping.subgraph(tangle)
        for user in sorted(tangle) if len(tangle) > 1 or loops.number_of_edges() else ():
            for use in (use for use in _whole_uses(library.clause(user)) if use.name in tangle):
                # A history's check may look at it: it is settled by then for its own step, but for no other clause.
                is_own_check = use == (user, "the check", frozenset())
                if way := _way_back(nx.restricted_view(loops, [], [(user, user)] * is_own_check), user, use):
                    loop = way[:-1] if use.name == user else [user, *way[:-1]]
                    why = f"{use.through} in {user} needs the whole course of {use.name}"
                    yield loop_problem(library, loop, "a cycle through a history", f"Here {why}. {_FEEDBACK}")
                    break


def _through_own_limits(clause: Clause) -> Iterator[Problem]:
    if clause.arguments is not None and any(clause.name in part.names for part in conditions_of(clause)):
        remedy = "State the limit on its arguments, or in the clause that calls it."
        yield loop_problem(clause.library, [clause.name], "a cycle through a limit of the function", remedy)


def _through_statement(clause: Clause, statement: Statement) -> Iterator[Problem]:
    givens = {*statement.spec.all_of, *statement.spec.any_of}

    @cache
    def uses(name: str) -> list[str]:
        other = clause.library.clause(name)
        made = statement if other is clause else next((one for one in other.statements if one.is_made(givens)), None)
        parts = made.expressions if made else list(other.rule.expressions())
        # What asks whether something is given may well take another way here.
        is_open = other is not clause and (made and made.when or any("given(" in part.text for part in parts))
        return [] if is_open or givens & {*other.names} else [used for part in parts for used in part.names]

    ways = {name: [clause.name] for name in uses(clause.name)}
    waiting = list(ways)
    for name in waiting:
        if name == clause.name:
            remedy = "Under stated_by, use only what is given, or what does not rest on this clause."
            yield loop_problem(
                clause.library, ways[name], f"a cycle once {' and '.join(sorted(givens))} is given", remedy
            )
            return
        for used in (used for used in uses(name) if used not in ways):
            ways[used] = [*ways[name], name]
            waiting.append(used)


def hidden_cycles(library: Clauses, graph: nx.DiGraph) -> Iterator[Problem]:
    """For a graph that has no plain cycle."""
    yield from _through_histories(library, graph)
    for clause in map(library.clause, graph):
        yield from _through_own_limits(clause)
        for statement in clause.statements:
            yield from _through_statement(clause, statement)
