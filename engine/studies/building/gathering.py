"""Gathers the rows of a table into members."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ....schema.building import MemberRead
from ...errors import InputError, Problem, quoted
from ...values.quantities import StoredNumber
from ...values.types import Type
from ..batch.columns import Column, ReadColumn, read_column
from ..batch.headings import ANNEX, Heading
from ..batch.mapping import spec_of
from ..batch.outcomes import one_line
from ..batch.rows import given_columns
from ..batch.selection import Selection
from ..exports import export as layout
from . import envelopes as forces
from .combinations import combinations_in, fill_combinations
from .completeness import Checked
from .diagrams import Runs
from .doubts import doubt_members
from .members import NO_FORCES, Members, number_column, number_text
from .table import Table, coded

_OF_THE_FIRE = ("fire", "fire_load", "compartment", "parametric", "annex_AA")
_OF_THE_MEMBER = ("section", "steel", "member", "heating", "protection", *_OF_THE_FIRE, ANNEX)
_OF_THE_COMBINATION = ("forces", "loads", "beam_column", "ltb")


def _is_a_property(table: Table, heading: Heading) -> bool:
    """An export may state it in only one of a member's rows."""
    if heading.name in ("", ANNEX, "ltb.L"):
        return True
    action = table.case.library.clause(heading.name).spec.action
    return heading.name.partition(".")[0] not in _OF_THE_COMBINATION and action not in ("force", "load")


def _fill_properties(table: Table, headings: Iterable[Heading]) -> None:
    owner = table.owner.tolist()
    for cells in map(table.cells, headings):
        if "" in cells:
            stated: dict[int, str] = {}
            for member, cell in zip(owner, cells, strict=True):
                if cell and stated.setdefault(member, cell) != cell:
                    stated[member] = ""
            cells[:] = [cell or stated.get(member, "") for member, cell in zip(owner, cells, strict=True)]


class _Gatherer:
    def __init__(self, table: Table) -> None:
        self.table, self.case = table, table.case
        self.each = [MemberRead(mark=mark) for mark in table.marks]
        self.lengths = np.full(len(self.each), np.nan)
        named_by = fill_combinations(table)
        has_forces = any(heading.name in forces.FORCES for heading in table.columns)
        self.combinations = combinations_in(table, named_by, has_forces)
        self.shared = [heading for heading in table.columns if heading not in self.combinations.headings]
        _fill_properties(table, (heading for heading in self.shared if _is_a_property(table, heading)))
        selection = Selection(self.case, table.titles, list(table.columns))
        self.taken, self.groups = selection.rows_in(list(map(table.cells, table.columns)))
        selection.refuse_unmatched()
        self.given = given_columns(table.columns, self.groups)
        if spec_of(self.case).length_from_stations:
            self._take_lengths()
        self.read = {name: self._read(name, column) for name, column in self.given.items()}

    def _take_lengths(self) -> None:
        if not (stations := self.combinations.stations):
            place = self.case.source.where("table", "length_from_stations")
            raise InputError(Problem("the table has no stations", "Name table.station.", "length_from_stations", place))
        last = np.zeros(len(self.each))
        np.fmax.at(last, self.table.owner, stations.values)
        own, found = self.given.get("member.L") or Column([""] * len(self.taken)), last[self.table.owner].tolist()
        cells = [cell or StoredNumber(f"{length:.9g} m") for cell, length in zip(own.cells, found, strict=True)]
        self.given["member.L"] = replace(own, cells=cells)

    def _is_given(self, name: str) -> bool:
        return name in self.read or name in self.case.stated

    def _kind(self, name: str) -> Type:
        return self.case.library.clause(name).type

    def _read(self, name: str, column: Column) -> ReadColumn:
        if name == ANNEX:
            return ReadColumn(np.array(column.cells), np.array(column.cells) != "")
        return read_column(column, self._kind(name), self.case.files)

    def refuse(self, row: int, problem: Problem) -> None:
        member, line = self.each[self.table.owner[row]], self.table.lines[row]
        text = one_line(problem)
        member.refused = member.refused or (f"Line {line}: {text}" if line else text[:1].upper() + text[1:])

    def _leave_out(self) -> None:
        """A group that leaves out only some rows of a member leaves the others to be checked."""
        table, reasons = self.table, dict[int, str]()
        for group, rows in self.groups:
            if group.leave_out:
                self.taken &= ~rows
                reasons |= dict.fromkeys(table.owner[rows].tolist(), group.leave_out)
        for at in reasons.keys() & set(table.owner[self.taken].tolist()):
            self.each[at].cautions["Rows left out"] = f"Some of its rows are not checked: {reasons[at]}"
        for at in np.flatnonzero(np.bincount(table.owner[self.taken], minlength=len(self.each)) == 0).tolist():
            self.each[at].left_out = reasons.get(at, "")
            self.each[at].refused = "" if at in reasons else "None of its rows is among those that table.only takes."

    def _refuse_faults(self) -> None:
        table, stations = self.table, self.combinations.stations
        for heading in (
            heading for heading in table.columns if heading.text == layout.REFUSAL and table.source.program
        ):
            for member, reason in zip(table.owner.tolist(), table.cells(heading), strict=True):
                if reason and not self.each[member].left_out:
                    self.each[member].refused = reason
        faults = dict(table.faults)
        for name, column in (*self.read.items(), *([("the station", stations)] if stations else [])):
            faults = {row: fault.at(None, name) for row, fault in column.faults.items() if self.taken[row]} | faults
        for row in sorted(faults):
            if not self.each[table.owner[row]].left_out:
                self.refuse(row, faults[row])

    def _living(self) -> np.ndarray:
        return np.array([not (member.refused or member.left_out) for member in self.each])[self.table.owner]

    def _text(self, name: str, row: int) -> str:
        column, cell = self.read[name], self.given[name].text_at(row)
        if not column.present[row] or row in column.faults:
            return cell
        if column.objects:
            written = self.given[name].written(cell, self._kind(name))
            return written if isinstance(written, str) else cell
        unit = self._kind(name).unit if column.values.dtype.kind == "f" else None
        return number_text(column.values[row] / unit.scale, unit.text) if unit else str(column.values[row])

    def _differing(self, name: str, rows: np.ndarray, firsts: np.ndarray) -> np.ndarray:
        """The places in `rows` that differ from the same places in `firsts`."""
        column = self.read[name]
        values, present = column.values, column.present
        if name in self.case.stated and not column.objects:
            values, present = np.where(present, values, self.case.stated[name]), np.ones_like(present)
        same = (
            np.isclose(values[rows], values[firsts], 1e-3, 0)
            if values.dtype.kind == "f"
            else values[rows] == values[firsts]
        )
        return np.flatnonzero((present[rows] != present[firsts]) | (present[rows] & ~same))

    def _refuse_differing(self, name: str, rows: np.ndarray, firsts: np.ndarray, remedy: str) -> None:
        for at in self._differing(name, rows, firsts).tolist():
            one, other = (quoted(self._text(name, row) or "nothing") for row in (firsts[at], rows[at]))
            cause = f"{name} is {other} here, and {one} in line {self.table.lines[firsts[at]]}"
            self.refuse(rows[at], Problem(cause, remedy))

    def _share(self) -> None:
        owner, everything = self.table.owner, np.arange(len(self.table.owner))
        # Its first row that counts, if it has one.
        order = np.lexsort((everything, ~self.taken, owner))
        first, rows = order[Runs(owner[order]).starts], np.flatnonzero(self.taken & self._living())
        for name in filter(self._is_given, ("beam.L", "column.L", "member.L")):
            self.lengths = (
                self._with_base(name)[first] if name in self.read else np.full(len(first), self.case.stated[name])
            )
        for name in [name for name in self.read if name.partition(".")[0] in _OF_THE_MEMBER]:
            remedy = "If these are two members, list the columns that tell them apart under table.member."
            self._refuse_differing(name, rows, first[owner[rows]], remedy)
            for member, row in zip(self.each, first.tolist(), strict=True):
                if text := self._text(name, row):
                    member.given[name] = text
            del self.read[name]
        own = (layout.REFUSAL, layout.DOUBT) if self.table.source.program else ()
        for heading in (h for h in self.shared if not h.name and h not in self.table.keys and h.text not in own):
            cells = self.table.cells(heading)
            codes = coded(cells)[0]
            if (codes == codes[first[owner]]).all() and cells[: len(self.each)] != self.table.marks:
                for member, row in zip(self.each, first.tolist(), strict=True):
                    member.labels |= {heading.title: cells[row]} if cells[row] else {}

    def _rows_in_order(self) -> tuple[np.ndarray, np.ndarray | None]:
        """By member, combination and station. A row with no force only describes its member."""
        rows, stations, owner = self.taken & self._living(), self.combinations.stations, self.table.owner
        in_table = [h.name for h in self.table.columns if h.name in forces.FORCES]
        if in_table:
            loaded = np.any([column.present for name, column in self.read.items() if name in in_table], axis=0)
            loaded |= np.any(
                [self.read[name].present for name in self.read if self._is_a_load(name)] or [loaded], axis=0
            )
            has_loads = np.bincount(owner[rows & loaded], minlength=len(self.each)) > 0
            for at in np.flatnonzero(~has_loads).tolist():
                if not (self.each[at].left_out or self.each[at].refused):
                    self.each[at].cautions["Forces"] = NO_FORCES
            rows &= loaded | ~has_loads[owner] | (stations.present if stations else False)
            for row in np.flatnonzero(rows & loaded & ~stations.present).tolist() if stations else ():
                self.refuse(row, Problem("the row has forces but no station", "Fill it in, or remove the row."))
            rows &= self._living()
        x = np.nan_to_num(stations.values) if stations else np.zeros(len(owner))
        kept = np.flatnonzero(rows)
        kept = kept[np.lexsort((x[kept], self.combinations.of_row[kept], owner[kept]))]
        return kept, x[kept] if stations else None

    def _is_a_load(self, name: str) -> bool:
        return name not in forces.FORCES and self.case.library.clause(name).spec.action in ("force", "load")

    def _name(self, row: int, first: int, last: int) -> str:
        lines = f"lines {first}–{last}" if last > first else f"line {first}" * bool(first)
        return ", ".join(filter(None, (self.combinations.names[row], lines)))

    def members(self) -> Members:
        self._leave_out()
        self._refuse_faults()
        self._share()
        rows, x = self._rows_in_order()
        if not len(rows):
            return Members(self.each, rows, [], {})
        runs = Runs(self.combinations.of_row[rows])
        firsts = rows[runs.starts]
        for name in self.read.keys() - forces.FORCES:
            remedy = "These rows act together, so give them one value, or part them with table.combination."
            self._refuse_differing(name, rows, firsts[runs.of_row], remedy)
        stated = {name: self._with_base(name)[rows] for name in forces.FORCES if name in self.read}
        for name, values in stated.items():
            for row in rows[np.isnan(values) & runs.any(~np.isnan(values))[runs.of_row]].tolist():
                self.refuse(row, Problem(f"{name} is empty, but not in the rows that act with it", "Fill it in."))
        with np.errstate(all="ignore"):
            sets = forces.envelopes(runs, stated, x, self.combinations.extremes[rows])
            checked = Checked(
                self.table, self.combinations, rows, runs, x, stated, self.lengths, self._is_ambient()[rows]
            )
            doubt_members(self.each, checked, sets, self.given)
        if self._gives_axial_force_alone():
            sets.values |= dict.fromkeys(
                ("forces.M_y", "forces.V_z"), np.where(sets.values["forces.N"] == 0, 0, np.nan)
            )
        lines = self.table.lines[rows]
        spans = zip(firsts.tolist(), runs.least(lines).tolist(), runs.most(lines).tolist(), strict=True)
        names = [self._name(*span) for span in spans]
        kept = np.flatnonzero(self._living()[firsts[sets.combination]])
        of_set = firsts[sets.combination[kept]]
        columns = {name: self._column(name, of_set) for name in self.read if name not in forces.FORCES}
        for name, values in sets.values.items():
            unit = self._kind(name).unit
            if not np.isnan(values[kept]).all() and name not in columns:
                columns[name] = number_column(np.round(values[kept] / unit.scale, 6) + 0.0, unit.text)
        named = [
            names[at] + sets.senses[place]
            for place, at in zip(kept.tolist(), sets.combination[kept].tolist(), strict=True)
        ]
        return Members(self.each, self.table.owner[of_set], named, columns)

    def _is_ambient(self) -> np.ndarray:
        base, column = self.case.stated.get("forces.situation") == "ambient", self.read.get("forces.situation")
        return np.where(column.present, column.values == "ambient", base) if column else np.full(len(self.taken), base)

    def _gives_axial_force_alone(self) -> bool:
        """A bar with no force is then unloaded. It is no beam whose moment is missing."""
        loads = [name for name in (*self.read, *self.case.stated) if name in forces.FORCES or self._is_a_load(name)]
        return "forces.N" in self.read and set(loads) == {"forces.N"}

    def _with_base(self, name: str) -> np.ndarray:
        column, base = self.read[name], float(self.case.stated.get(name, np.nan))
        return np.where(column.present, np.asarray(column.values), base)

    def _column(self, name: str, rows: np.ndarray) -> Column:
        kind = self._kind(name)
        if kind.form == "number":
            return number_column(self.read[name].values[rows] / kind.unit.scale, kind.unit.text)
        return Column([self._text(name, row) for row in rows.tolist()], declared="point")


def gathered(table: Table) -> Members:
    gatherer = _Gatherer(table)
    members = gatherer.members()
    spec, taken = spec_of(table.case), int(gatherer.taken.sum())
    table.source.remarks += filter(None, [gatherer.combinations.remark])
    if any(name in members.columns for name in forces.FORCES):
        table.source.remarks.append(
            "A member is taken as held at its own ends. Where the model cuts it into pieces, give its buckling lengths."
        )
    if spec.only:
        table.source.remarks.append(f"table.only takes {taken} of its {table.source.rows} rows.")
    return members
