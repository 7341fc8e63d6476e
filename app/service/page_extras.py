"""What the page shows beyond what a case asks for. Each is a calculation of its own, so no verdict depends on it."""

import json
import math
from contextlib import suppress

from ..engine.browsing.plain import in_plain_words
from ..engine.errors import InputError
from ..engine.library.in_force import Library
from ..engine.recording.recorder import calculate
from ..reports.outlines.context import Context
from ..reports.outlines.histories import plots
from ..schema.record import Record
from .jobs import case_of, parsed
from .page_answer import CRITICAL, key_figures
from .page_parts import Data, filled, kept_plot_svg

WHOLE_FIRE = "fire.theta_g"
_STEEL_KINDS = ("tie", "beam", "column")
_NATURAL_FIRES = ("parametric", "annex_AA", "localised")
_FIRE_GROUPS = {"fire", *_NATURAL_FIRES}


def in_own_group(key: str, find: list[str], library: Library) -> str | None:
    """The clause of this key in the group of a result: column.theta_fail for a case that asks for a column's check."""
    names = (f"{name.partition('.')[0]}.{key}" for name in find)
    return next((name for name in names if library.find(name)), None)


def extra_for(record: Record, library: Library) -> str | None:
    """The name of what an engineer would miss in this record."""
    values, find = {step.name: step.value for step in record.steps}, list(record.results)
    if {name.partition(".")[0] for name in find} <= _FIRE_GROUPS:
        # A parametric fire may peak after the duration, where the record's own plot ends.
        return None if plots(record.steps) and "parametric.t_max" not in values else WHOLE_FIRE
    is_steel = "heating.theta_a_max" in values and values.get("member.kind", "beam") in _STEEL_KINDS
    return in_own_group("theta_fail", find, library) if is_steel and CRITICAL not in key_figures(record) else None


def _critical(data: Data, name: str) -> Data:
    case = case_of(data | {"find": [name]})
    try:
        record = calculate(case).record
    except InputError as error:
        return {"label": CRITICAL, "shown": "not found", "why": in_plain_words(error.problems[0].cause, case.library)}
    step = next(step for step in record.steps if step.name == name)
    why = "outside scope" if record.verdict == "outside_scope" else ""
    return {"label": CRITICAL, "shown": Context.of(record).value(step), "why": why, "name": name}


def _burnt_out(data: Data) -> list[str]:
    """The end of a parametric fire; and six hours, for one that outlasts any duration that can be given."""
    with suppress(InputError):
        if case_of(data).values.get("fire.curve") == "parametric":
            end = calculate(case_of(data | {"find": ["parametric.t_end"]})).record.results["parametric.t_end"].value
            return [f"{math.ceil(end)} min", "360 min"] if isinstance(end, float) else []
    return []


def _curve(data: Data) -> Data:
    groups = {name.partition(".")[0] for name in data["find"]}
    natural = next((group for group in _NATURAL_FIRES if group in groups), None)
    # Without a duration, the curve is drawn for four hours.
    given = {"fire.duration": "240 min"} | ({"fire.curve": natural} if natural else {}) | data["given"]
    for duration in (*_burnt_out(data | {"given": given}), given["fire.duration"]):
        with suppress(InputError):
            whole = {"given": given | {"fire.duration": duration}, "find": [WHOLE_FIRE]}
            record = calculate(case_of(data | whole)).record
            return {"plots_html": [kept_plot_svg(plot, f"extra-{at}-") for at, plot in enumerate(plots(record.steps))]}
    return {}


def extra(body: bytes, name: str) -> str:
    data: Data = {"given": {}, "find": []} | filled(parsed(body)) | {"claimed": {}}
    case_of(data)
    return json.dumps(_curve(data) if name == WHOLE_FIRE else _critical(data, name))
