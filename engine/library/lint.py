"""Finds what is wrong in clause and annex files before any case meets it."""

from collections.abc import Callable, Iterator

from ..declarations.annexes import Overlay
from ..declarations.checker import BUILT_IN
from ..declarations.clause import Clause
from ..errors import InputError, Problem, Unreadable, quoted, suggestion
from ..kinds.table import Table
from ..values.naming import Naming
from .dependencies import conditions_of, cycles, dependency_graph
from .in_force import Library, shelf_library


def caught(action: Callable[[], object]) -> list[Problem]:
    try:
        action()
    except InputError as error:
        return error.problems
    return []


def _omissions(clause: Clause) -> Iterator[tuple[str, str]]:
    spec = clause.spec
    if not spec.ref and clause.kind != "input":
        yield "it has no ref", "Name the clause, equation or table it comes from."
    if clause.kind in ("table", "parameter") and not (spec.source and spec.status):
        yield "it lacks a source or a status", "Say where the values were read, and how well they are confirmed."
    if clause.key in (*BUILT_IN, "pi", "each") and (clause.arguments is not None or clause.key in ("pi", "each")):
        yield f"{clause.key} is a built-in name", "Rename the clause."
    if clause.arguments is not None and (
        clause.kind not in ("formula", "cases", "table") or spec.check or spec.replacing
    ):
        yield (
            "only a formula, cases or a table can take arguments, and none with a check or 'with'",
            "Split the clause.",
        )
    if (spec.default or spec.default_when or spec.default_note) and clause.kind != "input":
        yield "only an input has a default", "Remove it, or use cases."
    if spec.check_when and not spec.check or spec.harmless_if and not spec.action:
        yield "check_when needs a check, and harmless_if an action", "Add that, or remove the condition."
    if spec.weight == "bookkeeping" and clause.type.form == "number":
        yield "a number cannot be bookkeeping, since a report lists every one", "Make it supporting."
    if unknown := [word for word in spec.words if word not in (clause.type.choices or ())]:
        yield f"{quoted(unknown[0])} under words is not one of its choices", "Mend the word."
    for statement in clause.statements:
        if not (statement.spec.all_of or statement.spec.any_of) or clause.arguments is not None:
            yield "stated_by needs all_of or any_of, and a clause without arguments", "Mend it."
        if strange := [name for name in statement.names if not clause.library.find(name)]:
            yield f"{quoted(strange[0])} under stated_by is not a known name", "Write it in full, with its group."
    if spec.naming:
        is_named = clause.spec.table and [key.type.form for key in clause.table_data.keys] == ["word"]
        try:
            Naming(spec.naming).check(len(clause.table_data.columns) if is_named else None)
        except Unreadable as error:
            yield error.cause, error.remedy
        if not is_named and (spec.table or not spec.choices):
            yield "naming needs choices, or a table whose only key is a word", "Move it there."
    if spec.replacing and clause.kind != "formula":
        yield "'with' goes only with a formula", "Move it to a clause of its own."


def clause_problems(library: Library, name: str) -> list[Problem]:
    try:
        clause = library.clause(name)
        expressions = [*clause.rule.expressions(), *clause.rule.lagged(), *conditions_of(clause)]
        expressions += filter(None, [clause.harmless_if, *(clause.largest_of((name,)) for name in clause.names[1:])])
        expressions += [one for statement in clause.statements for one in statement.expressions]
        problems = [Problem(cause, remedy, name, clause.where()) for cause, remedy in _omissions(clause)]
        _ = (
            clause.type,
            clause.subjects,
            clause.modes_of,
            [clause.resolve_clause(limit.limited) for limit in clause.limits if limit.limited],
        )
    except InputError as error:
        return error.problems
    for expression in expressions:
        problems += caught(lambda: expression.compiled)  # noqa: B023
    return problems


def rule_problems(library: Library, names: list[str]) -> list[Problem]:
    problems = [problem for name in names for problem in clause_problems(library, name)]
    if not problems:
        try:
            problems += cycles(library, dependency_graph(library, names))
        except InputError as error:
            problems += error.problems
    return list(dict.fromkeys(problems))


def overlay_problems(library: Library, overlay: Overlay) -> list[Problem]:
    names, problems = [], []
    for section in ("parameters", "tables", "clauses", "excludes"):
        for name in getattr(overlay.file, section):
            try:
                names.append(library.clause(name).name)
            except Unreadable as error:
                problems.append(error.at(overlay.source.where(section, name), name))
            except InputError as error:
                problems += error.problems
    if overlay.file.clauses and not problems:
        problems += _changed_types(library, overlay)
    problems = problems or rule_problems(library, names)
    return problems or list(_unknown_rows(library, overlay))


def _unknown_rows(library: Library, overlay: Overlay) -> Iterator[Problem]:
    """A misspelt key would add a row and leave the one that was meant as it is."""
    for name, change in overlay.file.tables.items():
        table = library.clause(name).rule
        if change.departure or name in overlay.file.clauses or not isinstance(table, Table):
            continue
        before = Library(library.overlays[:-1], library.additions.values()).clause(name).rule
        assert isinstance(before, Table)
        for at, key in enumerate(table.data.keys):
            known = dict.fromkeys(row.keys[at] for row in before.data.rows.values())
            for row in table.data.rows.values():
                if key.type.form == "word" and row.keys[at] not in known:
                    remedy = f"{suggestion(row.keys[at], known)} To add a row, say why under 'departure'."
                    cause = f"the table has no row for {quoted(row.keys[at])}"
                    yield Problem(cause, remedy, name, table.data.where(row.place))


def _changed_types(library: Library, overlay: Overlay) -> Iterator[Problem]:
    for name in overlay.file.clauses:
        new, old = library.clause(name), shelf_library(()).find(name)
        if old and _signature(old) != _signature(new):
            remedy = f"Keep the unit and arguments that 'fireclause show {name}' prints."
            yield Problem("the replacement is of another kind than the clause it replaces", remedy, name, new.where())


def _signature(clause: Clause) -> list[object]:
    kinds = [clause.type, *(clause.arguments or {}).values()]
    return [(kind.form, kind.unit.dimensions, kind.unit.is_temperature) for kind in kinds]
