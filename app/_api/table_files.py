"""The results of a batch as columns, and the file that they are written to."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import accumulate
from pathlib import Path

import numpy as np

from ..engine.errors import InputError
from ..engine.reading.files import refuse_file
from ..engine.resolving.case import Case
from ..engine.studies.batch.outcomes import Outcomes
from ..reports.printers.spreadsheet import (
    MOST_XLSX_ROWS,
    ROW_LIMIT,
    TABLE_ENDINGS,
    Cells,
    TableWriter,
    TooLarge,
    number_cells,
    table_writer,
)
from .output import ending_of, written_whole


def heading_for(case: Case, name: str) -> str:
    unit = case.library.clause(name).type.unit.text
    return f"{name} [{unit}]" if unit else name


def result_header(case: Case) -> list[str]:
    return [*(heading_for(case, name) for name in case.file.find), "verdict", "message"]


def result_columns(case: Case, outcomes: Outcomes) -> list[Cells]:
    columns: list[Cells] = []
    for name, values in outcomes.values.items():
        if values.dtype.kind == "f" and np.isinf(values).any():
            unbounded = case.library.clause(name).spec.if_infinite or ""
            columns.append([unbounded if cell == "inf" else cell for cell in number_cells(values)])
        else:
            columns.append(values if values.dtype.kind == "f" else values.tolist())
    messages = [""] * len(outcomes.refused)
    for row, message in outcomes.messages.items():
        messages[row] = message
    return [*columns, outcomes.verdicts.tolist(), messages]


def _too_large(path: Path, limit: object) -> InputError:
    return refuse_file(path, f"a workbook cannot hold more than {limit}", "Write a .csv file.")


def check_room(path: Path, at_most: int, counts: Iterable[int]) -> None:
    """Refuses too many rows before they are calculated. They are counted, block by block, only if need be."""
    may_overflow = path.suffix.lower() == ".xlsx" and at_most >= MOST_XLSX_ROWS
    if may_overflow and any(total >= MOST_XLSX_ROWS for total in accumulate(counts)):
        raise _too_large(path, ROW_LIMIT)


@contextmanager
def writing_table(
    path: Path, header: list[str], inputs: list[Path], labels: frozenset[int] = frozenset()
) -> Iterator[TableWriter]:
    ending = ending_of(path, TABLE_ENDINGS)
    try:
        with written_whole(path, inputs) as file, table_writer(file, ending, header, labels) as writer:
            yield writer
    except TooLarge as limit:
        raise _too_large(path, limit) from None
