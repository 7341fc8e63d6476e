"""What the table itself holds against a member: a column that is not used, a sign or a point that may be misread."""

import re
from collections.abc import Iterator

import numpy as np

from ....schema.building import MemberRead
from ...errors import quoted
from ...reading.numbers import ROWS_AS_EVIDENCE
from ..batch.blocks import SAY_WHICH
from ..batch.columns import Column
from ..batch.headings import ANNEX, titles_named
from ..batch.labels import SITUATIONS, Suspect
from ..batch.mapping import spec_of
from ..batch.usual_headings import part_in_a_force_table
from ..exports import export as layout
from .combinations import Combinations
from .completeness import Checked, Doubt, gaps
from .envelopes import END_FORCES, Envelopes
from .table import Table, coded

_FEWEST_TIES = 5
"""So many members mostly in tension, with little compression beside them, are more likely columns."""
_GROUPED = "A point before three digits is read as a decimal point, but may group thousands."


def _is_machine_made(column: Column) -> bool:
    cells = [cell for cell in column.cells[:ROWS_AS_EVIDENCE] if cell]
    return column.point_shown and 2 * sum(cell[-4:-3] == "." for cell in cells) > len(cells)


def _points(table: Table, given: dict[str, Column]) -> Iterator[Doubt]:
    for name, column in given.items():
        if name != ANNEX and not _is_machine_made(column):
            rows = [row for _, rows in column.doubts(table.case.library.clause(name).type).values() for row in rows]
            text = _GROUPED if column.point_shown else f"{_GROUPED} {SAY_WHICH}"
            yield name, text, np.array(rows, int), not column.point_shown


def _sign_of_tension(table: Table, firsts: np.ndarray, sets: Envelopes) -> Iterator[Doubt]:
    """A frame stands on the ground, so most of its axial force is compression."""
    heading = next((h for h in table.columns if h.name == "forces.N" and h.mapped and not h.sign), None)
    if not heading or table.case.stated.get("member.kind") == "tie" or "forces.N" not in sets.values:
        return
    force, rows = np.nan_to_num(sets.values["forces.N"]), firsts[sets.combination]
    if force[force > 0].sum() > -2 * force[force < 0].sum():
        ties = rows[force > 0]
        text = (
            "Most of the table's axial force is read as tension. If the program gives compression as positive, "
            "map the column to -forces.N; if not, confirm the sign with +forces.N."
        )
        yield heading.text, text, ties, len(set(table.owner[ties].tolist())) >= _FEWEST_TIES


def _only_names(table: Table, suspect: Suspect, combinations: Combinations) -> bool:
    """The numbers of nodes and of combinations look like measures, but are whole."""
    cells = set(table.cells(suspect.heading))
    return suspect.heading in combinations.headings and not any(re.search(r"\d[.,]\d|^-\d", cell) for cell in cells)


def _of_groups(table: Table) -> Iterator[Doubt]:
    keys = dict.fromkeys(key for group in spec_of(table.case).groups if group.given for key in group.where)
    for heading in (list(table.columns)[at] for key in keys for at in titles_named(key, table.titles)):
        text = "Its cell is empty, so no group that goes by this column gives it a value."
        yield heading.text, text, np.flatnonzero([not cell for cell in table.cells(heading)]), False


def _storeys(table: Table) -> Iterator[Doubt]:
    for heading, title in zip(table.columns, table.titles, strict=True):
        if not heading.name and part_in_a_force_table(title.names[-1]) == "storey":
            pairs = coded(table.owner.tolist(), table.cells(heading))[1]
            several = np.bincount([member for member, _ in pairs]) > 1
            text = f"Its rows differ in {quoted(heading.text)}. If they are two members, list it under table.member."
            yield heading.text, text, np.flatnonzero(several[table.owner]), False


def _of_the_export(table: Table, accepted: bool) -> Iterator[Doubt]:
    for heading in (h for h in table.columns if h.text == layout.DOUBT and table.source.program):
        codes, texts = coded(table.cells(heading))
        for code, (text,) in enumerate(texts):
            if text:
                yield table.source.program, text, np.flatnonzero(codes == code), not accepted


def _doubts(checked: Checked, sets: Envelopes, given: dict[str, Column]) -> Iterator[Doubt]:
    table, combinations = checked.table, checked.combinations
    # A member's situation is judged from all its combinations together.
    for suspect in (suspect for suspect in table.suspects if suspect.flags != SITUATIONS):
        if suspect.heading not in combinations.understood and not _only_names(table, suspect, combinations):
            yield suspect.heading.title, suspect.message, suspect.rows_in(table.cells(suspect.heading)), True
    yield from _of_the_export(table, spec_of(table.case).labels.count(layout.DOUBT) > 1)
    yield from gaps(checked)
    for text, marked in sets.cautions.items():
        yield "Stations", text, checked.firsts[marked], text == END_FORCES
    yield from _sign_of_tension(table, checked.firsts, sets)
    yield from _of_groups(table)
    yield from _storeys(table)
    yield from _points(table, given)


def doubt_members(members: list[MemberRead], checked: Checked, sets: Envelopes, given: dict[str, Column]) -> None:
    owner, counts = checked.table.owner, np.zeros(len(checked.table.owner), bool)
    counts[checked.rows] = True
    for column, text, marked, blocks in _doubts(checked, sets, given):
        for at in np.unique(owner[marked[counts[marked]]]).tolist():
            said = members[at].doubts if blocks else members[at].cautions
            said[column] = f"{said.get(column, '')} {text}".strip()
