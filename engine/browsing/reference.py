"""Reads the library for people: pages, searches, and look-ups by clause number."""

import re
from collections.abc import Iterator

from ...schema.record import Grid, Math
from ...schema.reference import ClausePage, RuleLine
from ..declarations.clause import Clause
from ..declarations.expression import Expression
from ..evaluating.display import to_math
from ..evaluating.evaluator import Evaluated
from ..kinds.table import Table
from ..library.dependencies import whole_graph
from ..library.in_force import Library
from .searching import names_meant

_LIMIT_LABELS = {"scope": "In scope if", "requires": "Refused unless", "warn": "Warns if", "excluded": "Out of scope"}


def in_symbols(expression: Expression | None) -> Math | None:
    if not expression:
        return None
    return to_math(Evaluated(expression.compiled, {}), lambda value: None)


def _rule_lines(clause: Clause) -> Iterator[RuleLine]:
    for statement in clause.statements:
        when, then = in_symbols(statement.when), in_symbols(statement.then)
        yield RuleLine(label=statement.label, condition=when, expression=then, text=statement.spec.note)
    for label, condition, expression, text in clause.rule.lines():
        if expression and expression.compiled.read_in:
            units = ", ".join(f"{name} in {unit.text}" for name, unit in expression.compiled.read_in.items())
            text = f"with {units}. {text}" if text else f"with {units}"
        yield RuleLine(label=label, condition=in_symbols(condition), expression=in_symbols(expression), text=text)


def _limit_lines(clause: Clause) -> Iterator[RuleLine]:
    if clause.check:
        yield RuleLine(label="Passes if", condition=in_symbols(clause.check))
    for limit in clause.limits:
        label = "Out of scope if" if limit.effect == "warn" and limit.limited else _LIMIT_LABELS[limit.effect]
        yield RuleLine(label=label, condition=in_symbols(limit.condition), text=limit.text)


def _table(clause: Clause) -> Grid | None:
    if not isinstance(clause.rule, Table):
        return None
    data = clause.rule.data
    kinds = [(key.name, key.type) for key in data.keys] + list(data.columns.items())
    return Grid(
        header=[f"{name} [{kind.unit.text}]" if kind.unit.text else name for name, kind in kinds],
        rows=[[*row.keys, *row.cells.values()] for row in data.rows.values()],
        interpolated=any(key.match == "linear" for key in data.keys),
    )


def choices_of(clause: Clause) -> dict[str, str]:
    return {word: choice.means for word, choice in (clause.type.choices or {}).items()}


def describe(clause: Clause) -> ClausePage:
    graph, spec = whole_graph(clause.library), clause.spec
    amendments = [*clause.amendments, *(amendment for amendment, _ in clause.national_rows)]
    return ClausePage(
        name=clause.name,
        kind=clause.kind,
        title=spec.title,
        symbol=clause.symbol,
        ref=clause.ref,
        expects="" if spec.table or clause.kind == "limits" else clause.expects,
        arguments=list(clause.argument_symbols.values()),
        help=spec.input or "",
        note=spec.note + " Internal: this name may change between releases." * spec.internal,
        source=spec.source,
        status=spec.status,
        changed_by=[f"{a.title}: {a.source} ({a.status})" for a in amendments],
        rule=list(_rule_lines(clause)),
        table=_table(clause),
        choices=choices_of(clause),
        bounds=[demand for _, demand in clause.type.demands],
        limits=list(_limit_lines(clause)),
        uses=list(graph.predecessors(clause.name)),
        used_by=sorted(graph.successors(clause.name)),
    )


def cited_as(library: Library, number: str) -> list[Clause]:
    """The clauses whose reference holds this number: 4.2.3 finds 4.2.3.2, but 4.2 does not find 4.25."""
    pattern = re.compile(rf"(?<![\w.]){re.escape(number.strip())}(?![\w])", re.IGNORECASE)
    clauses = map(library.clause, library.names()) if re.search(r"\d", number) else ()
    return [clause for clause in clauses if pattern.search(_references(clause))]


def _references(clause: Clause) -> str:
    return " ".join([clause.ref, *(branch.ref for branch in clause.spec.cases or [])])


def search(library: Library, words: list[str]) -> list[Clause]:
    """First what engineers mean by the words, then the clauses that hold them."""
    clauses = [clause for clause in map(library.clause, library.names()) if not clause.spec.internal]
    texts = {clause: f"{clause.name} {clause.spec.title} {_references(clause)}".casefold() for clause in clauses}
    found = [clause for clause, text in texts.items() if all(word.casefold() in text for word in words)]
    meant = map(library.clause, names_meant(words))
    return list(dict.fromkeys([*meant, *sorted(found, key=lambda clause: clause.group)]))
