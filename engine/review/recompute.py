"""Recomputes a record from the case it holds, and says what differs and why."""

import math
from collections.abc import Iterator
from typing import Any

from ...schema.base import digest_of
from ...schema.building import Schedule
from ...schema.notation import value_text
from ...schema.record import Record, Step
from ...schema.sample import SampleSummary
from ...schema.sweep import SweepRecord
from ...schema.verification import Discrepancy
from ..errors import InputError
from ..recording.recorder import calculate
from ..resolving.case import Case, read_case
from ..version import VERSION

SAME_WITHIN = 1e-6
"""Leaves room for another machine's arithmetic, and for the last step of a search."""
_ROUNDED = {"values": 0.0, "temperatures": 0.1}
"""Stored to six figures, or to this step."""


def same_number(one: float, other: float) -> bool:
    if isinstance(one, int) and isinstance(other, int):
        return one == other
    return math.isclose(one, other, rel_tol=SAME_WITHIN, abs_tol=1e-12)


def same(one: Any, other: Any) -> bool:
    if one == other:
        return True
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(
            _same_rounded(one[key], other[key], _ROUNDED[key]) if key in _ROUNDED else same(one[key], other[key])
            for key in one
        )
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return isinstance(one, int | float) and isinstance(other, int | float) and same_number(one, other)


def _same_rounded(one: Any, other: Any, step: float) -> bool:
    """Plotted values are stored rounded, and another machine may round one the other way."""
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(_same_rounded(a, b, step) for a, b in zip(one, other, strict=True))
    return (
        math.isclose(one, other, rel_tol=2e-5, abs_tol=1e-9) or math.isclose(abs(one - other), step)
        if isinstance(one, float) and isinstance(other, float)
        else same(one, other)
    )


def case_in(record: Record | Schedule | SweepRecord | SampleSummary, find: list[str] | None = None) -> Case:
    """No file is read: a record from a stranger must not reach into this machine."""
    return read_case(record.case.model_dump(by_alias=True, exclude_defaults=True), find=find, read_files=False)


def _by_path(steps: list[Step], prefix: str = "") -> dict[str, Step]:
    found = {}
    for step in steps:
        found[prefix + step.name] = step
        found |= _by_path(step.nested, f"{prefix}{step.name} > ")
    return found


def _paths(steps: list[Step]) -> list[Any]:
    return [(step.name, _paths(step.nested)) for step in steps]


def _left_unsaid(old: Record, new: Record) -> Iterator[tuple[str, str]]:
    """Another version may word these otherwise, but they bear on the verdict."""
    met = {check.name for check in old.checks if check.passed}
    for name in dict.fromkeys(check.name for check in new.checks if not check.passed):
        if name in met and all(check.passed for check in old.checks if check.name == name):
            yield name, "is recorded as met, but is not met when recomputed"
    for mode in sorted({item.mode for item in new.not_checked} - {item.mode for item in old.not_checked}):
        yield mode, "is not checked, and the record does not say so"
    for name in sorted({notice.name for notice in new.warnings} - {notice.name for notice in old.warnings}):
        yield name, "has a warning that the record lacks"


def _shown(step: Step) -> str:
    return step.value_text or value_text(step.value, step.unit, 7)


def _step_differences(old: Record, new: Record, in_full: bool) -> Iterator[tuple[str, str]]:
    before, now = _by_path(old.steps), _by_path(new.steps)
    for path in before | now:
        if path not in now or path not in before:
            yield (
                path,
                "is in the record but not in the recomputation" if path in before else "is missing from the record",
            )
        elif not same(before[path].value, now[path].value) or before[path].unit != now[path].unit:
            yield path, f"recorded {_shown(before[path])}, recomputed {_shown(now[path])}"
        elif in_full and not same(*(steps[path].model_dump(exclude={"nested"}) for steps in (before, now))):
            yield path, "has the recomputed value, but its working or its text differs"
    for name in old.results | new.results:
        results = [record.results.get(name) for record in (old, new)]
        if not same(*(result and result.model_dump() for result in results)):
            was, is_ = (
                value_text(r.value, r.unit, 7) if r and not isinstance(r.value, list) else "other" for r in results
            )
            yield name, f"is listed among the results as {was}, recomputed {is_}"
    if old.verdict != new.verdict:
        yield "verdict", f"recorded {old.verdict}, recomputed {new.verdict}"
    if not in_full:
        yield from _left_unsaid(old, new)
    elif before.keys() == now.keys() and _paths(old.steps) != _paths(new.steps):
        yield "steps", "stand twice, or not in the order of the calculation"
    for part in ("checks", "modes", "not_checked", "warnings", "annex", "editions", "clauses") if in_full else ():
        if not same(*(record.model_dump(include={part}) for record in (old, new))):
            yield part, "differ from the recomputed ones"


def discrepancies(data: dict[str, Any], record: Record) -> list[Discrepancy]:
    """`data` is the record as it was stored."""
    found = []
    edited = digest_of(data) != data.get("digest")
    if edited:
        message = "does not match its content: the record was edited after it was made"
        found.append(Discrepancy(name="digest", blame="record", message=message))
    try:
        case = case_in(record)
    except InputError as error:
        return [
            *found,
            Discrepancy(name="case", blame="record" if edited else "library", message=f"is refused: {error}"),
        ]
    for name, used in record.clauses.items():
        clause = case.library.find(name)
        if not clause or clause.content_hash != used.hash:
            message = "is not the clause that the record names: " + ("its content differs" if clause else "it is gone")
            found.append(Discrepancy(name=name, blame="record" if edited else "library", message=message))
    changed = record.version != VERSION or any(item.name != "digest" for item in found)
    blame: Any = "library" if changed and not edited else "record"
    try:
        differences = list(_step_differences(record, calculate(case).record, in_full=not changed))
    except InputError as error:
        differences = [("case", f"is refused: {error}")]
    return found + [Discrepancy(name=name, blame=blame, message=message) for name, message in differences]
