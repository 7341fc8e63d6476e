"""Proposes how to read a table: its sheet, the mapping of its columns, and what the case must add."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ....schema.case import Properties, TableSpec
from ....schema.proposal import OpenInput, Proposal, ProposedColumn, ProposedSheet
from ...errors import quoted
from ...reading.files import refuse_file
from ...reading.spreadsheets import Book
from ...resolving.case import Case, read_case
from ..exports import export as layout
from ..exports.recognition import recognised
from . import proposed_roles as roles
from .glance import Seen, glance
from .headings import titles_named
from .mapping import naming_keys
from .proposed_forces import force_in, forces
from .usual_headings import SECTION, meaning_of

_ROWS_SKIMMED, _ROWS_READ = 50, 200_000
_CHOICES_LISTED = 15
_PROPERTIES = (SECTION, "member.L", "steel.grade")
_ASKED = {
    "member.kind": (),
    "forces.situation": (),
    "loads.eta_fi": (),
    "loads.category": ("loads.psi_fi", "loads.eta_fi"),
    SECTION: ("section.shape",),
    "steel.grade": ("steel.f_y",),
    "member.L": ("beam.L", "column.L"),
    "fire.curve": (),
    "fire.duration": (),
    "heating.sides": (),
    "beam.restraint": (),
    "column.sway": (),
    "protection.kind": ("protection.table",),
    "protection.material": ("protection.table", "protection.lambda_p", "protection.lambda_p_curve"),
    "protection.thicknesses": ("protection.table", "protection.d_p"),
}
"""Each with the inputs that take its place. Sides, restraint and sway are asked in spite of their defaults."""


@dataclass
class _Read:
    name: str
    columns: list[Seen]

    @property
    def inputs(self) -> set[str]:
        return {column.input for column in self.columns if column.role == "input"}

    def keys(self, role: str) -> list[str]:
        return [column.key for column in self.columns if column.role == role]

    def proposed(self, case: Case) -> list[ProposedColumn]:
        clauses = (case.library.find(column.input) if column.input else None for column in self.columns)
        return [c.proposed(self.name, k.spec.title if k else "") for c, k in zip(self.columns, clauses, strict=True)]


def _force_count(columns: list[Seen]) -> int:
    """Reactions have forces too, but name no member."""
    names = {force_in(c) or c.title.names[-1] * c.title.names[-1].startswith("forces.") for c in columns} - {""}
    return len(names) * bool(roles.member_candidates(columns))


def _merit(name: str, columns: list[Seen]) -> tuple[int, bool, bool, int]:
    is_at_joints = any(word in name.casefold() for word in ("joint", "reaction", "pier", "spandrel"))
    has_stations = any(column.part == "station" for column in columns)
    return min(_force_count(columns), 1), not is_at_joints, has_stations, _force_count(columns) * 100 + len(columns)


def _marks(keys: list[Seen]) -> list[tuple[str, ...]]:
    return list(zip(*(key.filled_down for key in keys), strict=True))


def _joined(first: _Read, second: _Read, case: Case) -> list[Seen]:
    """The first sheet's columns by which the second gives each member something that the first lacks."""
    titles = [column.title for column in second.columns]
    roles.own_names(second.columns, case)
    for mark in roles.member_candidates(first.columns):
        keys = roles.with_storey(mark, first.columns)
        places = [titles_named(key.key, titles) for key in keys]
        if any(len(found) != 1 for found in places):
            continue
        twins = [second.columns[found[0]] for found in places]
        theirs, ours = _marks(twins), set(_marks(keys))
        if len(set(theirs)) == len(theirs) and 2 * len(ours.intersection(theirs)) >= len(ours):
            roles.take_members(twins)
            roles.properties(second.columns, case, first.inputs)
            mapped_twice = any(titles_named(key, titles) for key in first.keys("input"))
            return keys if second.inputs.intersection(_PROPERTIES) and not mapped_twice else []
    return []


def _second_sheet(book: Book, first: _Read, others: list[str], case: Case) -> tuple[_Read | None, list[Seen]]:
    if first.inputs.issuperset(_PROPERTIES):
        return None, []
    sheets = [_Read(name, glance(book.sheet(name), _ROWS_READ)) for name in others]
    joined = [(second, keys) for second in sheets if (keys := _joined(first, second, case))]
    return max(joined, key=lambda pair: (SECTION in pair[0].inputs, len(pair[0].inputs)), default=(None, []))


def _needs(case: Case, inputs: set[str], has_forces: bool) -> list[OpenInput]:
    known = {*inputs, *case.values} | ({"member.kind"} if has_forces else {"forces.situation", "loads.eta_fi"})
    if case.values.get("protection.kind") == "none":
        known |= {"protection.material", "protection.thicknesses"}
    known |= {"loads.category"} if inputs.isdisjoint(("loads.Q_k", "loads.q_k")) else set()
    situation = case.values.get("forces.situation")
    known |= {"loads.eta_fi"} if situation == "fire" else set()
    clauses = [case.library.clause(name) for name, others in _ASKED.items() if known.isdisjoint((name, *others))]
    return [
        OpenInput(
            name=clause.name,
            title=clause.spec.title,
            expects=clause.expects,
            choices=choices if len(choices := list(clause.type.choices or ())) <= _CHOICES_LISTED else [],
            help=clause.spec.input or "",
            required=clause.name != "loads.eta_fi" or situation == "ambient",
        )
        for clause in clauses
    ]


def _find(case: Case, inputs: set[str]) -> list[str]:
    is_settled = case.values.get("protection.kind") == "none" or "protection.d_p" in {*inputs, *case.values}
    return case.file.find or ["member.utilisation" if is_settled else "member.d_p_chosen"]


def _of_export(book: Book, sheet: str, export: layout.Export, case: Case) -> Proposal:
    read = _Read("", glance(export.sheet, _ROWS_READ))
    read.columns = [column for column in read.columns if column.title.text not in (layout.REFUSAL, layout.DOUBT)]
    roles.own_names(read.columns, case)
    for column in (column for column in read.columns if column.role != "input"):
        text = column.title.text
        column.take("member" if text == layout.MEMBER else "combination" if text == layout.COMBINATION else "label")
        column.role = "station" if text == layout.STATION else column.role
    inputs = {column.input for column in read.columns if column.values}
    return Proposal(
        file=Path(book.file).name,
        worksheets=[ProposedSheet(name=n, holds="forces" if n in export.sheets_read else "other") for n in book.names],
        sheet=sheet,
        program=export.program,
        table=TableSpec(sheet=sheet),
        columns=read.proposed(case),
        needs=_needs(case, inputs, has_forces=True),
        find=_find(case, inputs),
        remarks=[*export.remarks, *filter(None, [book.assumed])],
    )


def _spec(first: _Read, second: _Read | None, keys: list[Seen]) -> TableSpec:
    columns = [*first.columns, *(second.columns if second else ())]
    mapped = [column for column in columns if column.role == "input" and column.key != column.input]
    # A key counts for both sheets, so a label in one must not hide an undecided column in the other.
    others = {column.key.casefold() for column in columns if column.role != "label"}
    labels = [column.key for column in columns if column.role == "label" and column.key.casefold() not in others]
    return TableSpec(
        sheet=first.name,
        member=[key.key for key in keys],
        combination=first.keys("combination"),
        station=next(iter(first.keys("station")), "") * bool(keys),
        columns={column.key: "-" * column.turned + column.input for column in mapped},
        properties=Properties(sheet=second.name) if second else None,
        labels=list(dict.fromkeys(labels)),
    )


def _is_alike(columns: list[Seen], first: _Read, spec: TableSpec) -> bool:
    """A sheet that has every column by which the first is read."""
    keys = [*first.keys("input"), *(key for key, _ in naming_keys(spec))]
    return all(len(titles_named(key, [column.title for column in columns])) == 1 for key in keys)


def _remarks(first: _Read, keys: list[Seen], unread: list[str], needs: list[OpenInput]) -> list[str]:
    remarks = []
    if unread:
        names = ", ".join(map(quoted, unread))
        remarks.append(f"Forces also stand in {names}. Add them to table.sheet if they name members in the same way.")
    if not keys:
        remarks.append("No column seems to name the member, so each row is checked alone.")
    elif "forces.M_y" in first.inputs and not first.keys("station"):
        remarks.append("No column gives the distance along the member, so the rows must hold its largest moment.")
    if lacking := [need.name for need in needs if need.name in (SECTION, "member.L")]:
        remarks.append(
            f"The table lacks {' and '.join(lacking)}. A value under 'given' holds for every member; "
            "to tell them apart, use groups or table.properties."
        )
    return remarks


def propose(book: Book, sheet: str = "", case: Case | None = None) -> Proposal:
    """What `case` gives is not asked for again. Its own `table` plays no part."""
    case = case or read_case({"format": 1})
    if export := recognised(book, sheet):
        return _of_export(book, sheet, export, case)
    skimmed = {name: glance(book.sheet(name), _ROWS_SKIMMED) for name in book.names}
    opened = book.sheet(sheet or max(skimmed, key=lambda name: _merit(name, skimmed[name]), default=""))
    first = _Read(opened.name, glance(opened, _ROWS_READ))
    if not first.columns:
        remedy = "Head the columns like 'Member', 'Section', 'N [kN]', with a row of values under them."
        raise refuse_file(book.file, "no row looks like the headings of a table of members", remedy)
    roles.own_names(first.columns, case)
    obstacles = roles.joined_names(first.columns)
    roles.combinations_and_station(first.columns)
    marks = roles.member_candidates(first.columns)
    keys = roles.with_storey(marks[0], first.columns) if marks else []
    for key in keys:
        key.take("member")
    resembles, faults = forces(first.columns, is_blocked=bool(obstacles))
    roles.properties(first.columns, case, set())
    with_forces = [name for name, columns in skimmed.items() if _force_count(columns) and name != first.name]
    others = [n for n, seen in skimmed.items() if n not in (first.name, *with_forces) and roles.member_candidates(seen)]
    second, shared = _second_sheet(book, first, others, case)
    for key in keys:
        key.take("label")
    roles.take_members(keys := shared or keys)
    both = [first, *([second] if second else [])]
    for read in both:
        roles.labels(read.columns)
    inputs = {name for read in both for name in read.inputs}
    needs = _needs(case, inputs, any(column.input.startswith("forces.") for column in first.columns))
    holds: dict[str, Literal["forces", "properties"]] = dict.fromkeys([first.name, *with_forces], "forces")
    holds |= {second.name: "properties"} if second else {}
    unread = [name for name in with_forces if _merit(name, skimmed[name])[1]]
    spec = _spec(first, second, keys)
    if alike := [name for name in unread if keys and _is_alike(skimmed[name], first, spec)]:
        spec.sheet, unread = [first.name, *alike], [name for name in unread if name not in alike]
        known = {column.key for column in first.columns}
        others = [c.key for name in alike for c in skimmed[name] if c.key not in known and not c.title.unit]
        spec.labels += [key for key in dict.fromkeys(others) if key and meaning_of(key, "").role != "input"]
    return Proposal(
        file=Path(book.file).name,
        worksheets=[ProposedSheet(name=name, holds=holds.get(name, "other")) for name in book.names],
        sheet=first.name,
        resembles=resembles,
        table=spec,
        columns=[column for read in both for column in read.proposed(case)],
        needs=needs,
        find=_find(case, inputs),
        obstacles=[*obstacles, *faults],
        remarks=[*_remarks(first, keys, unread, needs), *filter(None, [book.assumed])],
    )
