"""Runs a sweep or a sample again from its record, within the limits of the command that made it."""

import json
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..engine.errors import InputError
from ..engine.review.recompute import case_in, same_number
from ..engine.studies.batch.runners import Runner
from ..engine.version import VERSION
from ..schema.sample import SampleSummary
from ..schema.sweep import SweepRecord
from ..schema.verification import Discrepancy
from .verify_page import quoted
from .verify_reading import Study

_NAMED = 12
_WORDING = {"title", "message", "messages", "distribution", "notices", "unverified", "unused", "not_checked"}
_LAST_DIGIT = {"correlation": 1.1e-4}
"""Stored rounded, and another machine may round the other way."""
_IN_WORDS = {"failure_probability": "failure probability", "least_values": "least value", "cumulative": "plotted curve"}

Path = tuple[str | int, ...]


def not_drawn_again(study: Study) -> list[str]:
    """A distribution that was passed as a Python object is in the record only by its description."""
    if isinstance(study, SweepRecord):
        return []
    return [drawn.name for drawn in study.inputs if drawn.name not in study.case.distributions]


def _sweep_again(record: SweepRecord) -> SweepRecord:
    from ..engine.studies.sweep.plan import plan_sweep
    from .sweep import Sweep

    case = case_in(record, [result.name for result in record.results])
    vary = {axis.name: [f"{value} {axis.unit}".strip() for value in axis.values] for axis in record.varied}
    return Sweep(plan_sweep(case, vary, record.least.name if record.least else None, {}), Runner(1)).record


def _sample_again(record: SampleSummary) -> SampleSummary:
    from ..engine.studies.sample.drawing import draw
    from .sample import Sample

    case = case_in(record)
    return Sample(case, draw(case, {}, (), record.samples, record.seed), record.seed, Runner(1)).record


def _differences(was: Any, now: Any, path: Path, skipped: set[str]) -> Iterator[tuple[Path, Any, Any]]:
    if isinstance(was, dict) and isinstance(now, dict):
        for key in was | now:
            if key not in skipped:
                yield from _differences(was.get(key), now.get(key), (*path, key), skipped)
    elif isinstance(was, list) and isinstance(now, list) and len(was) == len(now):
        for at, (one, other) in enumerate(zip(was, now, strict=True)):
            yield from _differences(one, other, (*path, at), skipped)
    elif isinstance(was, float) and isinstance(now, float):
        if not same_number(was, now) and not abs(was - now) < _LAST_DIGIT.get(str(path[-1]), 0):
            yield path, was, now
    elif was != now:
        yield path, was, now


def _comparable(study: Study) -> dict[str, Any]:
    data = study.model_dump(mode="json", exclude={"case", "version"})
    # Notices are counted block by block, so their order may follow the number of workers.
    data.get("summary", data)["notices"].sort(key=json.dumps)
    return data


def _combination(record: SweepRecord, row: int) -> str:
    places = np.unravel_index(row, [len(axis.values) for axis in record.varied])
    pairs = zip(record.varied, places, strict=True)
    return ", ".join(f"{axis.name} = {_shown(axis.values[at])} {axis.unit}".strip() for axis, at in pairs)


def _named(path: Path, fresh: Study) -> tuple[str, str]:
    """The name of what differs, and where in it."""
    match path:
        case ("results", int(at), "values", int(row)) if isinstance(fresh, SweepRecord):
            return fresh.results[at].name, f"at {_combination(fresh, row)}"
        case ("verdicts" | "messages" | "least_values" as part, int(row)) if isinstance(fresh, SweepRecord):
            return _IN_WORDS.get(part, part[:-1]), f"at {_combination(fresh, row)}"
        case ("results", int(at), "percentiles", percent):
            return fresh.results[at].name, f"at {percent} %"
        case ("results", int(at), *rest):
            name = fresh.results[at].name
        case _:
            name, rest = _IN_WORDS.get(str(path[0]), str(path[0])), list(path[1:])
    words = [str(part + 1) if isinstance(part, int) else _IN_WORDS.get(part, part) for part in rest]
    return name, f"({' '.join(words)})" * bool(words)


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"{len(value)} entries"
    if isinstance(value, dict):
        return "a value"
    is_long = isinstance(value, str) and (len(value) > 30 or not value)
    return (
        f"{value:.7g}" if isinstance(value, float) else quoted(value) if is_long else str(value).replace("None", "none")
    )


def _own_sums(record: SampleSummary) -> Iterator[tuple[Path, Any, Any]]:
    """What follows from the record's own counts, without drawing anything."""
    from ..engine.studies.sample.statistics import failure_probability

    counted = sum(record.verdicts.values())
    if counted != record.samples or min(record.verdicts.values(), default=-1) < 0 or not 0 < counted < 2**53:
        yield ("samples",), record.samples, counted
    elif record.failure_probability:
        pair = record.failure_probability, failure_probability(record.verdicts)
        was, now = (item.model_dump(mode="json") for item in pair)
        yield from _differences(was, now, ("failure_probability",), set())


def _left_unsaid(study: Study, fresh: Study) -> Iterator[Discrepancy]:
    """Another version may word a warning otherwise, but must not lack it."""
    old, new = (item.summary if isinstance(item, SweepRecord) else item for item in (study, fresh))
    for name in sorted({notice.name for notice in new.notices} - {notice.name for notice in old.notices}):
        yield Discrepancy(name=name, blame="library", message="has a warning that the record lacks")


def size_of(study: Study) -> str:
    if isinstance(study, SampleSummary):
        return f"{study.samples} samples"
    count = math.prod(len(axis.values) for axis in study.varied)
    return f"{count} combination{'s' * (count != 1)}"


def study_discrepancies(study: Study) -> list[Discrepancy]:
    is_current = study.version == VERSION
    blame: Any = "record" if is_current else "library"
    fresh = study
    if isinstance(study, SampleSummary) and not_drawn_again(study):
        blame, differences = "record", list(_own_sums(study))
    else:
        try:
            fresh = _sweep_again(study) if isinstance(study, SweepRecord) else _sample_again(study)
        except InputError as error:
            return [Discrepancy(name="case", blame=blame, message=f"is refused: {error}")]
        differences = list(_differences(_comparable(study), _comparable(fresh), (), set() if is_current else _WORDING))
    found = [] if is_current else list(_left_unsaid(study, fresh))
    for path, was, now in differences[:_NAMED]:
        name, where = _named(path, fresh)
        message = f"{where} recorded {_shown(was)}, recomputed {_shown(now)}".strip()
        found.append(Discrepancy(name=name, blame=blame, message=message))
    if len(differences) > _NAMED:
        found.append(
            Discrepancy(name="study", blame=blame, message=f"differs in {len(differences) - _NAMED} more places")
        )
    return found
