"""Heat that crosses the surface: from a gas or an incident flux, through a coating, or round a cavity.

The exchange itself is a clause: a net flux as a function of the gas temperature and of the surface temperature.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .materials import Law, Lookup

Flux = Callable[[np.ndarray | float, np.ndarray], np.ndarray]
NUDGE = 0.01
_NOW_AND_WARMER = np.array([[0.0], [NUDGE]])


def flux_and_loss(flux: Flux, gas: np.ndarray | float, surface: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The flux, and by how much it falls for each kelvin that the surface warms."""
    both, shape = flux(gas, surface + _NOW_AND_WARMER), (2, len(surface))
    now, warmer = both if np.shape(both) == shape else np.broadcast_to(both, shape)
    return now, np.maximum((now - warmer) / NUDGE, 0)


@dataclass(frozen=True)
class Coating:
    """A layer too thin to store heat."""

    thickness: float
    conductivity: Law
    materials: frozenset[int]


class Exposed:
    """Faces that meet a gas of known temperature. For a known incident flux, that flux stands in for the gas."""

    def __init__(self, nodes: np.ndarray, lengths: np.ndarray, flux: Flux, gas: Callable[[float], float]) -> None:
        self.nodes, self.lengths, self.flux, self.gas = nodes, lengths, flux, gas

    def inflow(self, time: float, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        flux, loss = flux_and_loss(self.flux, self.gas(time), temperatures[self.nodes])
        return flux * self.lengths, loss * self.lengths


class Coated(Exposed):
    """The same, through a coating. Its conductivity is integrated from the inner to the outer face."""

    def __init__(self, bare: Exposed, coating: Coating, start: float) -> None:
        super().__init__(bare.nodes, bare.lengths, bare.flux, bare.gas)
        self.coating, self.lookup = coating, Lookup([coating.conductivity], np.zeros(1, np.intp))
        self.outer = np.full(len(self.nodes), start)

    def inflow(self, time: float, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        gas, inner, thickness = self.gas(time), temperatures[self.nodes], self.coating.thickness
        inner_integral, inner_conductivity = self.lookup.integral_and_value(inner)
        low, high = np.minimum(inner, gas), np.maximum(inner, gas)
        outer = np.clip(self.outer, low, high)
        for _ in range(40):
            flux, loss = flux_and_loss(self.flux, gas, outer)
            integral, conductivity = self.lookup.integral_and_value(outer)
            surplus, stiffness = flux - (integral - inner_integral) / thickness, loss + conductivity / thickness
            step = surplus / stiffness
            if np.abs(step).max() < 0.05:
                break
            # Newton's step, or where that leaves the bracket, its middle.
            low, high = np.where(surplus > 0, outer, low), np.where(surplus > 0, high, outer)
            outer = np.where((outer + step >= low) & (outer + step <= high), outer + step, (low + high) / 2)
        self.outer = outer + step
        return (flux - loss * step) * self.lengths, loss * inner_conductivity / thickness / stiffness * self.lengths


class Cavity:
    """Enclosed air that stores no heat, so that what one wall gives off the others take up."""

    def __init__(self, nodes: np.ndarray, lengths: np.ndarray, flux: Flux, start: float) -> None:
        self.nodes, self.lengths, self.flux, self.air = nodes, lengths, flux, start

    def conductances(self, temperatures: np.ndarray) -> np.ndarray:
        walls = temperatures[self.nodes]
        walls = np.where(np.abs(self.air - walls) < NUDGE, self.air - NUDGE, walls)
        return self.flux(self.air, walls) / (self.air - walls) * self.lengths + 1e-12
