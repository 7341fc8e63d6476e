"""Some of a block's sets of forces, put through the resolver with some values changed."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...declarations.clause import Clause
from ...errors import InputError, Problem
from ...evaluating.interrupts import Missing, Split
from ...judging.verdict import Judgement
from ...resolving.rows import RowResolver
from ...values.types import Value
from ..batch.blocks import Block, annexes_in, opened, over_the_base, resolvers
from ..batch.columns import ReadColumn
from ..batch.outcomes import Outcomes, resolve_rows
from ..batch.overrides import doubt_overridden

KIND = "protection.kind"
Said = tuple[str, str, str]
"""The kind of a warning, the name that it is about, and its text."""


@dataclass
class Findings(Outcomes):
    """Outcomes that keep which rows each warning concerns, and write no messages."""

    problems: dict[int, Problem] = field(default_factory=dict)
    said: dict[Said, np.ndarray] = field(default_factory=dict)
    modes: dict[str, np.ndarray] = field(default_factory=dict)
    """The utilisation in each mode of failure that is checked."""
    editions: set[str] = field(default_factory=set)

    def remark(self, kind: str, name: str, text: str, where: np.ndarray, in_the_row: bool = True) -> None:
        if where.any():
            self.said[kind, name, text] = self.said.get((kind, name, text), False) | where
            self.outside_scope |= where & (kind == "scope")

    def doubt(self, column: str, text: str, rows: np.ndarray, in_the_summary: str = "", blocks: bool = True) -> None:
        where = np.isin(np.arange(len(self.refused)), rows) & ~self.refused
        self.remark("doubt", column, text, where)

    def refuse(self, row: int, problem: Problem) -> None:
        self.refused[row] = True
        self.problems.setdefault(row, problem)

    def judge(self, judgement: Judgement, accepted: dict[str, str]) -> None:
        super().judge(judgement, accepted)
        applied = {clause for entry in judgement.entries for clause in entry.consulted if clause.kind != "input"}
        self.editions |= {clause.document for clause in applied if clause.document}
        for mode in judgement.modes:
            if mode.by and np.asarray(mode.by.value).dtype.kind == "f":
                known, rows = self.modes.setdefault(mode.mode, np.full(len(self.refused), np.nan)), mode.by.owner.rows
                known[rows] = np.fmax(known[rows], np.where(mode.rows[rows], mode.by.value, np.nan))


class Sets:
    """The sets of forces of a block, as its table gives them."""

    def __init__(self, block: Block) -> None:
        self.case, self.files, self.as_given = opened(block)
        self.count, self.annexes = block.count, annexes_in(block)
        self.columns = over_the_base(self.case, self.as_given)
        if (ratio := self.columns.get("forces.psi_z")) and not self.is_given("beam_column.psi_z").any():
            self.columns["forces.psi_z"] = ReadColumn(np.nan_to_num(ratio.values, nan=1), np.ones(self.count, bool))

    def is_given(self, name: str) -> np.ndarray:
        in_table = self.columns[name].present if name in self.columns else np.zeros(self.count, bool)
        return in_table | (name in self.case.stated)

    def value(self, name: str, row: int) -> Value:
        column = self.columns.get(name)
        if not column or not column.present[row]:
            return self.case.stated.get(name)
        return column.objects[column.values[row]] if column.objects else column.values[row].item()

    def is_among(self, name: str, words: Sequence[Value]) -> np.ndarray:
        if name in self.columns:
            return np.isin(self.columns[name].values, words)
        return np.full(self.count, self.case.stated.get(name) in words)


def _values(resolver: RowResolver, clause: Clause) -> Iterator[tuple[np.ndarray, Any]]:
    try:
        entry = resolver.entry(clause)
    except Split as split:
        for part in resolver.parts(split):
            yield from _values(part, clause)
    except (Missing, InputError):
        return
    else:
        if isinstance(entry.value, float | str | np.ndarray):
            sound = ~np.isin(resolver.rows, np.concatenate([[-1], *(fault.rows for fault in entry.faults)]))
            yield resolver.rows[sound], np.broadcast_to(entry.value, sound.shape)[sound]


class Trial:
    """Its results are arrays over the whole block. What it has worked out serves every later question."""

    def __init__(
        self,
        sets: Sets,
        rows: np.ndarray,
        changes: dict[str, np.ndarray] | None = None,
        bare: np.ndarray | None = None,
        without: Callable[[str], bool] = lambda _: False,
    ) -> None:
        """`changes` hold NaN where they change nothing, and the sets marked `bare` lose their protection.

        Names that play no part are best left out, by `without`: sets that give different names cannot go together.
        """
        self.sets, self.rows, self.problems = sets, rows, dict[int, Problem]()
        columns = sets.columns | {name: _changed(sets, name, values) for name, values in (changes or {}).items()}
        if bare is not None and bare.any():
            kind = columns.get(KIND) or ReadColumn(sets.case.stated.get(KIND, ""), sets.is_given(KIND))
            columns[KIND] = ReadColumn(np.where(bare, "none", kind.values), kind.present | bare)
        columns = {name: column for name, column in columns.items() if not without(name)}
        case = replace(sets.case, stated={name: v for name, v in sets.case.stated.items() if not without(name)})
        self.resolvers = list(resolvers(case, sets.files, columns, sets.annexes, rows, self.problems.__setitem__))

    def __del__(self) -> None:
        for resolver in getattr(self, "resolvers", ()):
            resolver.close()

    def ask(self, names: Sequence[str], findings: Findings | None = None) -> Findings:
        case = self.sets.case
        findings = findings or no_findings(self.sets, names)
        for row, problem in self.problems.items():
            findings.refuse(row, problem)
        with np.errstate(all="ignore"):
            for resolver in self.resolvers:
                resolve_rows(resolver, list(names), case.file.accept, findings)
        doubt_overridden(case, self.sets.as_given, findings)
        return findings

    def look_up(self, name: str, into: np.ndarray, at: dict[str, np.ndarray] | None = None) -> np.ndarray:
        """Fills in a value wherever it can be had, in the engine's units. It bears on no verdict."""
        with np.errstate(all="ignore"):
            for resolver in self.resolvers:
                changes = {key: value[resolver.rows] for key, value in (at or {}).items()}
                for rows, values in _values(
                    resolver.variant(changes) if at else resolver, resolver.library.clause(name)
                ):
                    into[rows] = values
        return into


def no_findings(sets: Sets, names: Sequence[str]) -> Findings:
    return Findings.empty(sets.count, {name: sets.case.library.clause(name).type.form == "word" for name in names})


def is_of_protection(name: str) -> bool:
    """What a bare member does not have. That includes the long time step that protection allows."""
    return name.startswith("protection.") and name != KIND or name == "heating.dt"


def _changed(sets: Sets, name: str, values: np.ndarray) -> ReadColumn:
    if column := sets.columns.get(name):
        values = np.where(np.isnan(values), column.values, values)
    return ReadColumn(values, ~np.isnan(values))
