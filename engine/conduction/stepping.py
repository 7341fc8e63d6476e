"""Steps the field through time: second-order backward differences on the stored heat, so that energy is conserved."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpbsv

from ..errors import Unreadable
from .accuracy import Pace, step_error
from .materials import Lookup, Material
from .network import Network
from .surfaces import Cavity, Exposed

CONVERGED = 0.5
"""In kelvin. The error that is left is of second order, and the next step makes up for it."""
MOST_ITERATIONS = 12
MOST_HALVINGS = 8
FIRST_STEP = 1.0
GAS_OFF_LINE = 3.0
"""How far, in kelvin, the gas temperature may stray from a straight line within a step."""
FLUX_OFF_LINE = 0.005
"""The same for an incident flux, as a share of its peak."""
PAST_THE_GAS = 0.05
"""How far, in kelvin, a step may carry a temperature beyond all that drives it."""


def _is_straight(times: np.ndarray, course: np.ndarray, start: float, end: float) -> bool:
    ends = np.array((start, end))
    inside = slice(*times.searchsorted(ends).tolist())
    line = np.interp(times[inside], ends, np.interp(ends, times, course))
    return bool((np.abs(line - course[inside]) <= 1).all())


def step_ends(
    times: np.ndarray, gas: np.ndarray | None, incident: np.ndarray | None, longest: float, fineness: int
) -> np.ndarray:
    """Steps that start short, grow to the longest, and shorten again where the fire or the flux changes course."""
    courses = [] if gas is None else [gas / GAS_OFF_LINE]
    if incident is not None and incident.any():
        courses.append(incident / np.abs(incident).max() / FLUX_OFF_LINE)
    shortest = min(FIRST_STEP if incident is None else FIRST_STEP / 10, times[-1] / 50)
    ends, step = [0.0], shortest / 1.5
    while (start := ends[-1]) < times[-1] * (1 - 1e-12):
        step = min(step * 1.5, longest)
        left = times[-1] - start
        step = left if left <= step * 1.001 else min(step, left / 2)
        while step > shortest and not all(_is_straight(times, course, start, start + step) for course in courses):
            step /= 2
        ends.append(start + step)
    return np.interp(np.arange((len(ends) - 1) * fineness + 1) / fineness, np.arange(len(ends)), ends)


@dataclass(frozen=True)
class State:
    time: float
    temperatures: np.ndarray
    heat: np.ndarray
    """Stored at each node."""
    capacity: np.ndarray
    received: float
    """Through the surface, since the start."""


class Stepper:
    def __init__(
        self, network: Network, materials: list[Material], exposed: list[Exposed], cavities: list[Cavity]
    ) -> None:
        self.count, self.exposed, self.cavities = network.count, exposed, cavities
        self.stores, material = np.ascontiguousarray(network.volumes.keys.T)
        self.volumes, self.capacity = network.volumes.amounts, Lookup([m.capacity for m in materials], material)
        self.one, self.other, material = np.ascontiguousarray(network.links.keys.T)
        self.shapes, self.conductivity = network.links.amounts, Lookup([m.conductivity for m in materials], material)
        self.band = int((self.other - self.one).max()) + 1
        self.band_places = self.one * self.band + self.other - self.one

    def gathered(self, nodes: np.ndarray, amounts: np.ndarray) -> np.ndarray:
        return np.bincount(nodes, amounts, self.count)

    def heat_and_capacity(self, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        heat, capacity = self.capacity.integral_and_value(temperatures.take(self.stores))
        return self.gathered(self.stores, heat * self.volumes), self.gathered(self.stores, capacity * self.volumes)

    def run(self, start: float, ends: np.ndarray, pace: Pace, bounds: tuple[float, float]) -> Iterator[State]:
        """`bounds` are the temperatures that nothing can physically pass."""
        temperatures = np.full(self.count, start)
        recent = [State(0.0, temperatures, *self.heat_and_capacity(temperatures), 0.0)]
        yield recent[0]
        for end in ends[1:].tolist():
            converging, halvings = np.inf, 0
            while (last := recent[-1]).time < end:
                time = pace.next_time(last.time, end)
                time = time if last.time + converging > time - 1e-9 else last.time + converging
                if state := self._bounded_step(recent[-2:][0], last, time, bounds):
                    tried = [*recent, state]
                    error = step_error([s.time for s in tried], [s.heat for s in tried], state.capacity)
                    if pace.accepts(last.time, time - last.time, error):
                        recent = tried[-3:]
                        yield state
                elif (halvings := halvings + 1) > MOST_HALVINGS:
                    cause = f"the temperatures do not converge at {last.time / 60:.4g} min"
                    raise Unreadable(cause, "Shorten the time step, or smooth any jump in the material laws.")
                else:
                    converging = (time - last.time) / 2

    def _bounded_step(self, earlier: State, last: State, time: float, bounds: tuple[float, float]) -> State | None:
        """A step of second order can swing past the gas temperature; one of first order cannot."""
        state = self._step(earlier, last, time)
        low, high = bounds[0] - PAST_THE_GAS, bounds[1] + PAST_THE_GAS
        if state and (state.temperatures.min() < low or state.temperatures.max() > high):
            return self._step(last, last, time)
        return state

    def _step(self, earlier: State, last: State, time: float) -> State | None:
        step = time - last.time
        ratio = step / (last.time - earlier.time) if earlier is not last else 0.0
        carried, span = ratio**2 / (1 + 2 * ratio), step * (1 + ratio) / (1 + 2 * ratio)
        if ratio > 2.1:
            carried, span = 0.0, step  # After a far shorter step only the first-order scheme is stable.
        base = last.heat + carried * (last.heat - earlier.heat)
        temperatures = last.temperatures + min(ratio, 1.5) * (last.temperatures - earlier.temperatures)
        for iteration in range(MOST_ITERATIONS):
            heat, capacity = self.heat_and_capacity(temperatures)
            change, inflow = self._correction(time, temperatures, (base - heat) / span, capacity / span)
            largest = np.abs(change).max()
            if largest < CONVERGED:
                received = last.received + carried * (last.received - earlier.received) + span * inflow
                return State(time, temperatures + change, heat + capacity * change, capacity, received)
            if not np.isfinite(largest):
                break
            # Newton's method can swing to and fro across a peak in the specific heat.
            temperatures = temperatures + change * (1 if iteration < 4 else 0.6)
        return None

    def _correction(
        self, time: float, temperatures: np.ndarray, surplus: np.ndarray, diagonal: np.ndarray
    ) -> tuple[np.ndarray, float]:
        """The change of temperature that balances every node, and the heat that then flows in."""
        here, there = temperatures.take(self.one), temperatures.take(self.other)
        conductances = self.conductivity.value((here + there) / 2) * self.shapes
        flows = conductances * (there - here)
        surplus += self.gathered(self.one, flows) - self.gathered(self.other, flows)
        diagonal += self.gathered(self.one, conductances) + self.gathered(self.other, conductances)
        inflow, losses = 0.0, np.zeros(self.count)
        for faces in self.exposed:
            gain, loss = faces.inflow(time, temperatures)
            surplus += self.gathered(faces.nodes, gain)
            losses += self.gathered(faces.nodes, loss)
            inflow += gain.sum()
        if self.cavities:
            walls = np.array([self.gathered(c.nodes, c.conductances(temperatures)) for c in self.cavities])
            to_cavities = walls.sum(axis=0)
            diagonal += to_cavities
            surplus -= to_cavities * temperatures
        matrix = np.bincount(self.band_places, -conductances, self.count * self.band).reshape(self.count, self.band)
        matrix[:, 0] = diagonal + losses
        loads = np.vstack([surplus, walls]).T if self.cavities else surplus[:, None]
        _, solved, failed = dpbsv(matrix.T, loads, lower=1, overwrite_ab=1)
        change = solved[:, 0] if not failed else np.full(self.count, np.nan)
        if self.cavities and not failed:
            # The air of each cavity is one more unknown, eliminated here to keep the band narrow.
            per_kelvin = solved[:, 1:]
            air = np.linalg.solve(np.diag(walls.sum(axis=1)) - walls @ per_kelvin, walls @ (temperatures + change))
            for cavity, temperature in zip(self.cavities, air, strict=True):
                cavity.air = temperature
            change = change + per_kelvin @ air
        return change, inflow - losses @ change
