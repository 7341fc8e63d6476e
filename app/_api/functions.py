"""The public functions."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..engine.errors import InputError, Problem, Unreadable
from ..engine.recording.recorder import calculate
from ..engine.resolving.case import CaseSource, read_case
from .output import require_extra
from .results import Audit, Calculation, Comparison

if TYPE_CHECKING:
    from ..engine.studies.batch.runners import Runner
    from ..schema.proposal import Proposal
    from ..schema.verification import Verification
    from .batch import Batch
    from .building import BuildingComparison


def names_in(find: str | Sequence[str] | None) -> list[str]:
    return [find] if isinstance(find, str) else list(find or ())


def run(
    case: CaseSource,
    *,
    annex: str | Path | None = None,
    given: Mapping[str, Any] | None = None,
    find: str | Sequence[str] | None = None,
) -> Calculation:
    """Derives what a case asks for, or raises InputError.

    `case` is the path of a case file, or the same content as a dict, where values may be pint quantities.
    `annex` and `find` take the place of the case's own; `given` adds to its values or changes them.
    """
    read = read_case(case, None if annex is None else str(annex), given, names_in(find))
    return Calculation(calculate(read))


def solve(
    case: CaseSource,
    vary: str,
    target: str,
    value: Any,
    *,
    between: tuple[Any, Any] | None = None,
    annex: str | Path | None = None,
    given: Mapping[str, Any] | None = None,
) -> Calculation:
    """Finds the value of `vary` at which `target` comes to `value`. It is the one result, named solve.KEY.

    The search spreads out from the case's own value of `vary`, or runs through `between` from its first end.
    """
    from ..engine.studies.goal_seek import aim

    read = read_case(case, None if annex is None else str(annex), given, [target])
    aim(read, vary, target, value, between or ())
    return Calculation(calculate(read))


def audit(
    case: CaseSource,
    *,
    annex: str | Path | None = None,
    given: Mapping[str, Any] | None = None,
    tolerance: float | str = 0.005,
) -> Audit:
    """Checks the values under the case's `claimed`. Nothing under the tolerance, a share or "2 %", is an error."""
    from ..engine.review.audit.findings import audit
    from ..engine.values.quantities import read_quantity
    from ..engine.values.types import RATIO

    try:
        share = read_quantity(str(tolerance), RATIO).value
    except Unreadable as error:
        raise InputError(error.at(None, "tolerance")) from None
    read = read_case(case, None if annex is None else str(annex), given)
    return Audit(audit(read, share), read.files.paths)


def compare(
    *cases: CaseSource,
    annexes: Sequence[str | Path] = (),
    given: Mapping[str, Any] | None = None,
    find: str | Sequence[str] | None = None,
) -> Comparison:
    """Sets revisions of a case, or annexes, side by side. A single annex is compared with the case's own."""
    from ..engine.review.compare import compare_cases

    record, read = compare_cases(cases, [str(annex) for annex in annexes], given, names_in(find))
    return Comparison(record, [path for case in read for path in case.files.paths])


def compare_buildings(
    *cases: CaseSource,
    tables: Sequence[Mapping[str, Any] | str | Path] | str | Path,
    annexes: Sequence[str | Path] = (),
    given: Mapping[str, Any] | None = None,
    find: str | Sequence[str] | None = None,
    workers: int | None = None,
) -> BuildingComparison:
    """Lists the members whose verdict or protection changes between annexes, tables or base cases."""
    from .building import compared

    listed = [tables] if isinstance(tables, str | Path) else tables
    return compared(cases, listed, list(map(str, annexes)), runner_for(workers, None), given, names_in(find))


def runner_for(workers: int | None, scheduler: str | None) -> Runner:
    from ..engine.studies.batch.runners import Runner

    if workers is not None and workers < 1:
        raise InputError(Problem(f"workers is {workers}", "Give 1 or more, or leave it out for all cores."))
    if scheduler:
        require_extra("distributed", "cluster", "Runs on a scheduler")
    return Runner(workers, scheduler)


def batch(
    case: CaseSource,
    table: Mapping[str, Any] | str | Path,
    *,
    annex: str | Path | None = None,
    given: Mapping[str, Any] | None = None,
    find: str | Sequence[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> Batch:
    """Runs a base case for each row of a table: a CSV or xlsx file, or columns by heading, as in a dict or a DataFrame.

    A column is a list of texts, a pint array, or an array of numbers under a heading such as "column.L [m]".
    With `table.member` in the case, or for an RFEM or SAF export, the result is a Building, whose rows are members.
    """
    from .batch import run_batch

    read = read_case(case, None if annex is None else str(annex), given, names_in(find))
    return run_batch(read, table, runner_for(workers, scheduler))


def propose_table(table: str | Path, *, sheet: str = "") -> Proposal:
    """Guesses how to read a table file. Its `table` is for a case, once the engineer has confirmed each column."""
    from ..engine.reading.spreadsheets import open_book
    from ..engine.studies.batch.proposal import propose

    return propose(open_book(Path(table)), sheet)


def verify(report: str | Path) -> Verification:
    """Recomputes the record in a .json, .html or .pdf file, and names each value or clause that differs."""
    from ..engine.reading.files import read_bytes
    from .verify import LARGEST_REPORT, verify_content

    return verify_content(read_bytes(Path(report), LARGEST_REPORT), str(report))


def check(folder: str | Path | None = None) -> None:
    """Validates a folder of clause and annex files, or the library, and runs the examples. Raises InputError."""
    from ..engine.review.clause_files import check_folder, check_shelf

    findings = check_shelf() if folder is None else check_folder(Path(folder))
    for file, text in findings.assumed_encodings.items():
        warnings.warn(f"{file}: {text}", UnicodeWarning, stacklevel=2)
    if findings.problems:
        raise InputError(*findings.problems)
