"""Runs a building's members in blocks, and gathers what they come to."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ....schema.building import BuildingRecord, LikeMembers, Member, Schedule, Source
from ...errors import InputError, Problem
from ...recording.recorder import Outcome, annex_used, calculate
from ...resolving.case import Case, flattened, read_case
from ...version import VERSION
from ..batch.blocks import Block, files_named, packed
from ..batch.headings import ANNEX
from ..batch.mapping import spec_of
from ..batch.rows import one_row
from ..batch.runners import BLOCK_ROWS, Runner, block_rows
from .assessing import Assessed, assess
from .composite import PLATE_TEMPERATURES
from .critical import COLDEST, TEMPERATURE
from .envelopes import DIAGRAM
from .lines import Lines, totals_of
from .members import Members, number_text
from .sizing import THICKNESS
from .trials import KIND, is_of_protection

_SETS_IN_A_BLOCK = 4 * BLOCK_ROWS
_WORTH_PARTING = 400
"""From so many members on, two cores are quicker than one."""
_UNUSED = "It is given, but no member uses it."
_SEVERITY = ("none", "pass", "fail", "outside_scope")


def _blocks(case: Case, members: Members) -> Iterator[tuple[tuple[Block, np.ndarray], np.ndarray]]:
    """Members of one section share a block where they can, since rows that take the same branches cost least."""
    base, counts = packed(case), np.bincount(members.owner, minlength=len(members.each))
    living = sorted(np.flatnonzero(counts).tolist(), key=lambda at: members.each[at].given.get("section.name", ""))
    size = _SETS_IN_A_BLOCK if block_rows(case) == BLOCK_ROWS else block_rows(case)
    parts = max(-(-len(members.owner) // size), 1 + (len(living) >= _WORTH_PARTING))
    part_of = np.full(len(counts), -1)
    part_of[living] = (np.cumsum(counts[living]) - counts[living]) * parts // max(len(members.owner), 1)
    for part in np.unique(part_of[living]).tolist():
        sets = np.flatnonzero(part_of[members.owner] == part)
        columns = members.inputs(sets)
        yield (Block(base, len(sets), columns, files_named(case, columns)), members.owner[sets]), sets


class Result:
    def __init__(
        self, case: Case, members: Members, source: Source, runner: Runner, progress: Callable[[int], object]
    ) -> None:
        self.case, self.members, self.source = case, members, source
        self.assessed: dict[int, Assessed] = {}
        self.used: set[str] = set()
        self.editions: set[str] = set()
        for (assessed, used, editions), sets in runner.each(assess, _blocks(case, members)):
            for one in assessed:
                one.governing = int(sets[one.governing])
                self.assessed[int(members.owner[one.governing])] = one
            self.used |= used
            self.editions |= editions
            progress(len(assessed))
        self.schedule = self._schedule()

    def _schedule(self) -> Schedule:
        case, lines, members = self.case, Lines(self.case), []
        for at, read in enumerate(self.members.each):
            one = self.assessed.get(at)
            members.append(lines.line(read, one, self.members.names[one.governing] if one else ""))
        in_groups = [name for group in spec_of(case).groups for name, _, _ in flattened(group.given, ())]
        in_table = [*(name for read in self.members.each for name in read.given), *self.members.columns]
        given = [name for name in dict.fromkeys([*case.stated, *in_groups, *in_table]) if name != ANNEX]
        is_verified = any(member.verdict != "refused" and member.results for member in members)
        for name in given if is_verified else ():
            if name not in self.used and name not in DIAGRAM and not any(self._is_shown(name, m) for m in members):
                lines.note(("unused", name, _UNUSED), members=0)
        assumed = (f"{file}: {text}" for file, text in case.assumed_encodings.items())
        self.source.remarks += [remark for remark in assumed if remark not in self.source.remarks]
        return Schedule(
            format=1,
            version=VERSION,
            case=case.whole,
            annex=annex_used(case),
            source=self.source,
            verdicts=dict(sorted(Counter(member.verdict for member in members).items())),
            units={name: case.library.clause(name).type.unit.text for name in case.file.find},
            titles={name: case.library.clause(name).spec.title for name in [*case.file.find, *given]},
            members=members,
            totals=totals_of(members),
            notes=lines.numbered_notes(members),
        )

    def _is_shown(self, name: str, member: Member) -> bool:
        return bool(
            {"protection.product": True, "protection.solids": member.paint, "member.L": member.length}.get(name)
        )

    def calculation(self, at: int) -> Outcome:
        """The member alone, under its governing forces and with the protection that it gets."""
        read, one, case = self.members.each[at], self.assessed.get(at), self.case
        if not one or one.problem:
            raise InputError(Problem(f"{read.mark} is not calculated", self.schedule.members[at].message))
        row = one_row(case, self.members.inputs(np.array([one.governing])), 0, read.mark, {})
        given = case.file.given | row.values
        if one.thickness == 0 or one.fails_cold:
            given = {name: value for name, value in given.items() if not is_of_protection(name)}
            cold = number_text(COLDEST, "degC")
            if one.fails_cold and one.is_steel:
                given[TEMPERATURE] = cold
            else:
                given |= {KIND: "none", **dict.fromkeys(PLATE_TEMPERATURES * one.fails_cold, cold)}
        elif one.thickness > 0:
            given[THICKNESS] = number_text(one.thickness * 1000, "mm")
        doubts = read.doubts | {name: text for kind, name, text in one.said if kind == "doubt"}
        data: dict[str, Any] = case.whole.model_dump(by_alias=True, exclude_defaults=True)
        data |= {"given": given, "find": one.find, "table": {"doubts": doubts}, "annex": row.annex or case.file.annex}
        data |= {"title": ", ".join(filter(None, (read.mark, self.members.names[one.governing]))), "notes": ""}
        return self._without_unused(data)

    def _without_unused(self, data: dict[str, Any]) -> Outcome:
        """A base case holds values for every kind of member. The building's notes name those that none uses."""
        outcome = calculate(read_case(data, read_files=False))
        library = outcome.case.library
        unused = {notice.name for notice in outcome.warnings if notice.kind == "unused"}
        idle = {name for name in unused if not library.clause(name).spec.action or not outcome.case.values.get(name)}
        lean = data | {
            key: {n: v for n, v in data.get(key, {}).items() if n not in idle} for key in ("given", "accept")
        }
        try:
            again = calculate(read_case(lean, read_files=False))
        except InputError:
            again = outcome
        # That a value is given can choose a branch, even if the value itself plays no part.
        is_same = (again.verdict, again.results, again.modes) == (outcome.verdict, outcome.results, outcome.modes)
        chosen = again if is_same else outcome
        chosen.case.files.paths += self.case.files.paths
        return chosen

    def _sheets(self) -> Iterator[LikeMembers]:
        members, alike = self.schedule.members, dict[str, list[int]]()
        for at, member in enumerate(members):
            if member.verdict in _SEVERITY:
                alike.setdefault(_title_of(member), []).append(at)
        for title, places in sorted(alike.items()):
            at = max(places, key=lambda at: _claim_to_govern(members[at]))
            marks = [members[at].mark for at in places]
            yield LikeMembers(title=title, marks=marks, governing=members[at].mark, record=self.calculation(at).record)

    def record(self, with_sheets: bool = True) -> BuildingRecord:
        return BuildingRecord(
            **dict(self.schedule), read=self.members.stored(), sheets=self.sheets if with_sheets else []
        )

    @cached_property
    def sheets(self) -> list[LikeMembers]:
        return list(self._sheets())


def _title_of(member: Member) -> str:
    sides = f"{member.sides} sides" if member.sides else ""
    protection = "unprotected" if member.protection == "none" else member.protection
    protection += f" {member.thickness:g} mm" if member.layers else ""
    parts = (f"{member.kind or 'member'}s".capitalize(), member.section, member.grade, sides, member.fire, protection)
    return ", ".join(filter(None, parts))


def _claim_to_govern(member: Member) -> tuple[float, ...]:
    """The worst verdict; of those that pass, the thickest protection; then the highest utilisation."""
    thickness = (member.thickness or 0) * (member.verdict == "pass")
    return _SEVERITY.index(member.verdict), thickness, member.utilisation or 0, -(member.critical_temperature or 0)
