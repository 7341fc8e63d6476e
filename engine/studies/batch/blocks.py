"""A block of rows: the unit of work that goes to a core or to a cluster. It needs nothing but what it holds."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from ...declarations.annexes import is_annex_path
from ...declarations.clause import Clause
from ...errors import InputError, Problem, Unreadable
from ...reading.curves import files_in
from ...reading.files import Files, refuse_file
from ...reading.givens import doubt_about
from ...reading.table_texts import table_text
from ...resolving.case import Case, read_case
from ...resolving.case_library import open_library
from ...resolving.rows import RowResolver, groups_of
from ...resolving.spellings import spelled_out
from ...values.types import Value
from .columns import Column, ReadColumn, read_column
from .headings import ANNEX
from .outcomes import Outcomes, resolve_rows
from .overrides import doubt_overridden

SAY_WHICH = "If the table's points are decimal, add 'table: {decimal: point}' to the case; if not, 'decimal: comma'."


@dataclass(frozen=True)
class Block:
    case: str
    """The base case as JSON, whole."""
    count: int
    columns: dict[str, Column]
    files: dict[str, str] = field(default_factory=dict)
    """The text of files that its cells name."""
    refused: dict[int, Problem] = field(default_factory=dict)
    """Rows whose cells could not be told apart."""


class _CarriedFiles(Files):
    def read(self, name: str) -> str:
        if name not in self.texts:
            raise refuse_file(name, f"{name} cannot be read", "Check the path; it starts at the base case's folder.")
        return self.texts[name]


def packed(case: Case) -> str:
    if not case.file.find:
        remedy = "List the names you want, as in 'find: [column.utilisation]'."
        raise InputError(Problem("the case asks for nothing", remedy, "find", case.source.where("find")))
    return json.dumps(case.whole.model_dump(by_alias=True, exclude_defaults=True))


def files_named(case: Case, columns: dict[str, Column]) -> dict[str, str]:
    texts: dict[str, str] = {}
    for name, column in columns.items():
        if name == ANNEX or case.library.clause(name).type.form not in ("number", "word"):
            for cell in (cell for cell in set(column.cells) if isinstance(cell, str)):
                for file in [cell] * is_annex_path(cell) if name == ANNEX else files_in(cell):
                    # A file that cannot be read is refused in the rows that name it.
                    with suppress(InputError):
                        texts[file] = table_text(file, case.files)
    return texts


@lru_cache(maxsize=4)
def _unpacked(text: str) -> Case:
    return read_case(json.loads(text), read_files=False)


def _groups(columns: dict[str, ReadColumn], annexes: Sequence[str], living: np.ndarray) -> list[np.ndarray]:
    """Rows go through the resolver together if they give the same names, lists and annex."""
    marks = [column.values if column.objects else column.present for column in columns.values()]
    marks += [np.array(annexes)] if annexes else []
    labels = np.zeros(len(living), np.intp)
    for mark in (mark[living] for mark in marks):
        if (mark != mark[0]).any():
            codes = np.unique(mark, return_inverse=True)[1]
            labels = np.unique(labels * (codes.max() + 1) + codes, return_inverse=True)[1]
    return [living[taken] for taken in groups_of(labels)]


def _given(column: ReadColumn, rows: np.ndarray) -> Value:
    values = column.values[rows]
    if column.objects:
        return column.objects[values[0]]
    # A column that does not vary costs nothing as a single value.
    return values[0].item() if (values == values[0]).all() else values


def _doubt_points(clause: Clause, column: Column, outcomes: Outcomes) -> None:
    # An action counts even unused: read as a thousandth, it may be taken for harmless.
    matters = outcomes.resting_on.get(clause.name, np.zeros(len(column.cells), bool)) | bool(clause.spec.action)
    blocks, remedy = not column.point_shown, "" if column.point_shown else f" {SAY_WHICH}"
    for doubt, rows in column.doubts(clause.type).values():
        in_general = f"A point before three digits is read as a decimal point, but may group thousands.{remedy}"
        outcomes.doubt(clause.name, doubt + remedy, np.array(rows, int)[matters[rows]], in_general, blocks)


def opened(block: Block) -> tuple[Case, Files, dict[str, ReadColumn]]:
    """The base case, the files that travel with it, and the columns as the table has them."""
    case = _unpacked(block.case)
    files = _CarriedFiles(None, case.files.texts | block.files)
    columns = {
        name: read_column(column, case.library.clause(name).type, files)
        for name, column in block.columns.items()
        if name != ANNEX
    }
    return case, files, columns


def over_the_base(case: Case, columns: dict[str, ReadColumn]) -> dict[str, ReadColumn]:
    """With the base case's values in the empty cells, so that fewer rows part ways."""
    return {
        name: ReadColumn(np.where(column.present, column.values, case.stated[name]), np.ones_like(column.present))
        if name in case.stated and not column.objects and not column.present.all()
        else column
        for name, column in columns.items()
    }


def resolvers(
    case: Case,
    files: Files,
    columns: dict[str, ReadColumn],
    annexes: Sequence[str],
    living: np.ndarray,
    refuse: Callable[[int, Problem], None],
) -> Iterator[RowResolver]:
    for rows in _groups(columns, annexes, living) if len(living) else ():
        givens = case.stated | {
            name: _given(column, rows) for name, column in columns.items() if column.present[rows[0]]
        }
        annex = annexes[rows[0]] if annexes else ""
        try:
            in_force = open_library(annex, case.file.clauses, files) if annex else case.library
            for name in (*givens, *case.file.find):
                in_force.clause(name)
            givens = spelled_out(in_force, givens)
        except (Unreadable, InputError) as error:
            for row in rows.tolist():
                refuse(row, error.at(None, ANNEX) if isinstance(error, Unreadable) else error.problems[0])
            continue
        yield RowResolver(in_force, givens, rows)


def annexes_in(block: Block) -> list[str]:
    return list(block.columns[ANNEX].cells) if ANNEX in block.columns else []


def run_block(block: Block) -> Outcomes:
    case, files, columns = opened(block)
    library = case.library
    outcomes = Outcomes.empty(block.count, {name: library.clause(name).type.form == "word" for name in case.file.find})
    for row, problem in block.refused.items():
        outcomes.refuse(row, problem)
    for name, column in columns.items():
        for row, fault in column.faults.items():
            outcomes.refuse(row, fault.at(None, name))
    living = np.flatnonzero(~outcomes.refused)
    for resolver in resolvers(case, files, over_the_base(case, columns), annexes_in(block), living, outcomes.refuse):
        with np.errstate(all="ignore"), closing(resolver):
            resolve_rows(resolver, case.file.find, case.file.accept, outcomes)
    for name, text in case.file.table.doubts.items() if case.file.table else ():
        outcomes.doubt(name, text, np.arange(block.count))
    for name, text in case.assumed_encodings.items():
        outcomes.notices["caution", name, text] += block.count
    doubt_overridden(case, columns, outcomes)
    for name in columns:
        _doubt_points(library.clause(name), block.columns[name], outcomes)
    for name in case.stated:
        doubt = doubt_about(case.file.given[name], library.clause(name).type)
        if doubt and name in outcomes.used and name not in columns:
            outcomes.notices["caution", name, doubt] += int((~outcomes.refused).sum())
    return outcomes
