"""Evaluates a conduction clause to plain numbers and laws, and hands them to the solver."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ...schema.record import Grid, Picture
from ..conduction import exhibits, problem
from ..conduction.accuracy import doubts_about
from ..conduction.field import Field
from ..conduction.layout import AIR, CAVITY, EMPTY, FIRE, HEAT_FLUX, SAME_LINE, SURROUNDINGS, Layout, Rectangle, lay_out
from ..conduction.materials import Law, Material
from ..conduction.recent import solved
from ..conduction.surfaces import Coating, Flux
from ..declarations.expression import Expression
from ..errors import Unreadable, suggestion
from ..evaluating import reductions
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Missing, gather, gather_all
from ..time.signals import Sampler, Signal, Time
from ..values.arithmetic import OPERATIONS
from ..values.types import Curve, Value
from .field_reading import WORKED_AT
from .laws import function_of, one_row_at_a_time, sampling_times, show_at

if TYPE_CHECKING:
    from ..evaluating.frame import Frame
    from .conduction import Conduction

NOT_SOLID = SURROUNDINGS | {"void": EMPTY}
LAWS = {"rho": ("ρ", "kg/m^3"), "c": ("c", "J/(kg K)"), "conductivity": ("λ", "W/(m K)")}
_FLUXES = {FIRE: "fire", AIR: "air", CAVITY: "cavity", HEAT_FLUX: "heat_flux"}
_WORKED_FLUX = {"fire": (800.0, WORKED_AT), "air": (20.0, 100.0), "cavity": (WORKED_AT, 300.0)}


@dataclass(frozen=True, eq=False)
class SolvedField:
    field: Field
    clock: Time
    posed: problem.Conduction

    def exhibits(self, until: float) -> tuple[list[Grid], Picture]:
        return exhibits.tables(self.posed, self.field), exhibits.picture(self.field, until)


class Posing:
    def __init__(self, rule: Conduction, frame: Frame) -> None:
        self.rule, self.frame = rule, frame
        self.materials: list[Material] = []
        self.regions: dict[Any, int] = dict(NOT_SOLID)
        self.forms_of_fluxes: dict[int, object] = {}

    def fixed(self, expression: Expression) -> Any:
        value = evaluate(expression, self.frame).value
        if isinstance(value, Signal):
            raise Unreadable(f"'{expression.text}' varies with time", "Give it one value.")
        return self.frame.uniform(value)

    def solve(self) -> SolvedField:
        rule, frame = self.rule, self.frame
        (rectangles, faces, layout, drivers), values, clock = gather_all(
            self.section, lambda: gather(self.fixed, rule.settings.values()), lambda: evaluate(rule.clock, frame).value
        )
        gas, air, incident, coating = drivers
        settings = dict(zip(rule.settings, values, strict=True))
        if not isinstance(clock, Time) or any(isinstance(part, Signal) and part.has_history for part in drivers):
            raise Unreadable("it needs the clock, and a gas and a flux that depend on time alone", "Mend the clause.")
        if not all(settings[key] > 0 for key in ("until", "element", "step")) or settings["fineness"] not in range(
            1, 9
        ):
            raise Unreadable("its time, element or step is not positive, or its fineness not 1 to 8", "Mend them.")
        times = sampling_times(reductions.grid_for(frame, clock, settings["until"]), [gas, incident])
        gas, incident = self.course(gas, times), self.course(incident, times)
        kinds = [kind for kind in _FLUXES if kind in layout.met]
        fluxes = gather(lambda kind: self.flux(kind, air, incident), kinds)
        posed = problem.Conduction(
            rectangles,
            self.materials,
            faces,
            layout,
            settings["start"],
            times,
            gas,
            air,
            incident,
            dict(zip(kinds, fluxes, strict=True)),
            settings["element"],
            settings["step"],
            int(settings["fineness"]),
            coating,
        )
        field = solved(posed, self.forms_of_fluxes)
        for doubt in doubts_about(field):
            frame.remark("caution", doubt)
        return SolvedField(field, clock, posed)

    def faces(self) -> dict[str, int]:
        words = gather(self.fixed, self.rule.faces.values())
        return {side: SURROUNDINGS[word] for side, word in zip(self.rule.faces, words, strict=True)}

    def section(self) -> tuple[list[Rectangle], dict[str, int], Layout, list[Any]]:
        try:
            rectangles, faces = gather_all(self.rectangles, self.faces)
        except Missing:
            # The sides already tell what else will be needed, so that is named in the same breath.
            gather_all(self.rectangles, lambda: self.drivers(set(self.faces().values())))
            raise
        layout = lay_out(rectangles, faces)
        return rectangles, faces, layout, self.drivers(layout.met)

    def drivers(self, met: set[int]) -> list[Any]:
        """The gas, the air, the incident flux and the coating. What no face meets is not evaluated."""
        rule, frame = self.rule, self.frame
        if HEAT_FLUX in met and not rule.incident:
            raise Unreadable("a face meets a heat flux, but none is stated", "Add it under incident.")
        return gather_all(
            lambda: evaluate(rule.gas, frame).value if FIRE in met else None,
            lambda: self.fixed(rule.air) if met & {AIR, HEAT_FLUX} else None,
            lambda: evaluate(rule.incident, frame).value if rule.incident and HEAT_FLUX in met else None,
            lambda: self.coating() if FIRE in met else None,
        )

    def course(self, driver: Value, times: np.ndarray) -> np.ndarray | None:
        if not isinstance(driver, Signal):
            return None if driver is None else np.full(len(times), self.frame.uniform(driver))
        one_row_at_a_time(self.frame, [driver])
        # Stepping through it checks the fire's own limits, and that it lasts long enough.
        reductions.reduce_over_time(self.frame, "peak", driver, times[-1])
        self.frame.decide(self.frame.alive())
        self.frame.entry.horizon = 0.0
        return Sampler(times, times)(driver)

    def flux(self, kind: int, air: float, incident: np.ndarray | None) -> Flux:
        key = _FLUXES[kind]
        if key not in self.rule.fluxes:
            raise Unreadable(f"a face meets {key}, but no flux is stated for it", "Add it under flux.")
        expression = self.rule.fluxes[key]
        function = function_of(expression, self.frame)
        self.forms_of_fluxes[kind] = function.form
        if kind == HEAT_FLUX and incident is not None:
            show_at(expression, self.frame, "ḣ_{flux}", air, 100.0, float(incident.max()))
            return lambda falling, surface: function(air, surface, falling)
        show_at(expression, self.frame, f"ḣ_{{{key}}}", *_WORKED_FLUX[key])
        return function

    def rectangles(self) -> list[Rectangle]:
        def declared(part: tuple[str, Expression | None, list[Expression]]) -> list[Rectangle]:
            material, when, ends = part
            if when and not self.fixed(when):
                return []
            (x0, x1, y0, y1), region = gather_all(lambda: gather(self.fixed, ends), lambda: self.region(material))
            return [Rectangle((x0, x1), (y0, y1), region)] * (min(x1 - x0, y1 - y0) > SAME_LINE)

        def given(item: dict[str, Value]) -> list[Rectangle]:
            if min(item["x"][1] - item["x"][0], item["y"][1] - item["y"][0]) <= 10 * SAME_LINE:
                raise Unreadable(f"a part in {self.rule.spec.parts_from} has no size", "Write x and y as [from, to].")
            return [Rectangle(item["x"], item["y"], self.region(item["material"], item.get("label", "")))]

        groups = gather(declared, self.rule.parts)
        groups += gather(given, self.fixed(self.rule.listed)) if self.rule.listed else []
        if not any(groups):
            raise Unreadable("the section has no parts", "Give its dimensions.")
        return [rectangle for group in groups for rectangle in group]

    def region(self, material: str | dict[str, Value], label: str = "") -> int:
        """Parts of the same material share a region, so that symmetry is seen."""
        key = material if isinstance(material, str) else tuple(material.items())
        if key not in self.regions:
            if isinstance(material, dict):
                name = label or f"material {len(self.materials) + 1}"
                functions = [partial(_given_law, material[law]) for law in ("rho", "c", "lambda")]
            elif material in self.rule.laws:
                name, functions = (
                    material,
                    gather(lambda law: function_of(law, self.frame), self.rule.laws[material].values()),
                )
            else:
                raise Unreadable(f"{material} is not a material here", suggestion(material, self.rule.laws))
            rho, c, conductivity = functions
            made = Material(name, _law(lambda theta: rho(theta) * c(theta), name), _law(conductivity, name))
            for law, expression in self.rule.laws[material].items() if isinstance(material, str) else ():
                at = float(np.clip(WORKED_AT, *made.known))
                show_at(expression, self.frame, f"{LAWS[law][0]}_{{{name}}}({at:g} °C)", at)
            self.regions[key] = len(self.materials)
            self.materials.append(made)
        return self.regions[key]

    def coating(self) -> Coating | None:
        if not self.rule.coating or not self.fixed(self.rule.coating[0]):
            return None
        _, thickness, conductivity = self.rule.coating
        assert self.rule.spec.coating
        depth, function = gather_all(lambda: self.fixed(thickness), lambda: function_of(conductivity, self.frame))
        covers = self.rule.spec.coating.covers
        covered = frozenset(at for at, material in enumerate(self.materials) if not covers or material.name in covers)
        return Coating(depth, _law(function, "the coating"), covered) if depth > 0 else None


def _given_law(law: Curve | float, theta: np.ndarray) -> np.ndarray:
    return OPERATIONS["interpolate"](theta, law) if isinstance(law, Curve) else np.full_like(theta, law)


def _law(function: Callable[[np.ndarray], np.ndarray], name: str) -> Law:
    law = Law.of(function)
    if not law or law.means.min() <= 0:
        raise Unreadable(f"a property of {name} is not positive over one range of temperature", "Mend its law.")
    return law
