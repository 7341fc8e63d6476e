"""Checks that the headings of a comparison stand over their own columns."""

import re
from collections.abc import Iterator, Sequence

from ..engine.declarations.annexes import annexes_on_file
from ..schema.building import BuildingComparison, BuildingRecord
from ..schema.comparison import Comparison
from ..schema.record import Record
from ..schema.verification import Discrepancy
from .verify_page import quoted


def misplaced_labels(subject: Comparison | BuildingComparison) -> Iterator[Discrepancy]:
    """A heading ends in its column's annex, or names its revision or its table. A case file's name is not stored."""
    columns: Sequence[Record | BuildingRecord] = (
        subject.records if isinstance(subject, Comparison) else subject.buildings
    )
    facts = [
        {column.annex.code, f"Rev. {column.case.project.revision}"}
        | ({column.source.file} if isinstance(column, BuildingRecord) else set())
        for column in columns
    ]
    if len(subject.labels) != len(columns):
        yield Discrepancy(name="labels", blame="record", message=f"are not one for each of {len(columns)} columns")
    known = {*annexes_on_file(), *(fact for own in facts for fact in own)}
    for label, own in zip(subject.labels, facts, strict=False):
        for part in sorted(set(re.sub(r" \(\d+\)$", "", label).split(", ")) & known - own):
            message = f"name {quoted(part)} over a column that was not calculated with it"
            yield Discrepancy(name="labels", blame="record", message=message)
