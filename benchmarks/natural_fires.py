"""Studies in natural fires: members each in a parametric fire of its own against hand-written NumPy, and a sample."""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import fireclause

EXAMPLES = Path(__file__).parent.parent / "examples"
CASE = """\
format: 1
given:
  fire: {curve: parametric, duration: 180 min}
  compartment: {A_f: 135 m^2, A_t: 474 m^2, h_eq: 1.8 m, H: 4 m, growth: medium}
  protection: {kind: box}
find: [heating.theta_a_max]
"""
RANGES = {
    "fire_load.q_f_d [MJ/m^2]": (280, 900),
    "compartment.A_v [m^2]": (10, 40),
    "compartment.b [J/(m^2 s^0.5 K)]": (800, 2000),
    "heating.section_factor [1/m]": (50, 300),
    "protection.d_p [m]": (0.01, 0.05),
    "protection.lambda_p [W/(m K)]": (0.1, 0.2),
    "protection.rho_p [kg/m^3]": (300, 900),
    "protection.c_p [J/(kg K)]": (1000, 1700),
}
HOURS = np.arange(1, 2161) * 5 / 3600


def members(count: int) -> np.ndarray:
    low, high = np.array(list(RANGES.values())).T
    return np.random.default_rng(1).uniform(low, high, (count, len(RANGES))).round(5)


def heating_curve(t_star: np.ndarray) -> np.ndarray:
    return 1345 - 429.3 * np.exp(-0.2 * t_star) - 270.3 * np.exp(-1.7 * t_star) - 625.4 * np.exp(-19 * t_star)


def by_hand(table: np.ndarray) -> np.ndarray:
    """Annex A and eq. 4.27 on whole arrays: constants hoisted, no history kept, no heating curve once all fires cool.

    The fire loads are above 75 MJ/m² of enclosure, so the factor k is 1.
    """
    load, openings, b, factor, thickness, conductivity, density, heat = np.ascontiguousarray(table.T)
    opening_factor, q_t_d, t_lim = openings * 1.8**0.5 / 474, load * 135 / 474, 1 / 3
    gamma, t_vent = (opening_factor / b * 29_000) ** 2, 0.2e-3 * q_t_d / opening_factor
    t_max = np.maximum(t_vent, t_lim)
    gamma_heating = np.where(t_vent > t_lim, gamma, (0.1e-3 * q_t_d / t_lim / b * 29_000) ** 2)
    rate = np.clip(250 * (3 - t_vent * gamma), 250, 625) * gamma
    intercept, last_heating = heating_curve(gamma_heating * t_max) + rate * t_max, t_max.max()
    conduction, capacity = conductivity * factor / thickness / 7850 * 5, heat * density * thickness * factor / 7850
    gas, steel, peak = (np.full(len(table), 20.0) for _ in range(3))
    with np.errstate(divide="ignore"):
        for hour in HOURS:
            following = np.maximum(intercept - rate * hour, 20)
            if hour <= last_heating:
                following = np.where(hour <= t_max, heating_curve(gamma_heating * hour), following)
            cool = 425 + steel * (0.773 + steel * (-1.69e-3 + steel * 2.22e-6))
            hot = np.where(
                steel < 735, 666 + 13002 / (738 - steel), np.where(steel < 900, 545 + 17820 / (steel - 731), 650)
            )
            c_a, rise = np.where(steel < 600, cool, hot), following - gas
            phi = capacity / c_a
            change = conduction / c_a * (gas - steel) / (1 + phi / 3) - (np.exp(phi / 10) - 1) * rise
            steel += np.maximum(change, 0, out=change, where=rise > 0)
            np.maximum(peak, steel, out=peak)
            gas = following
    return peak


def seconds_of(*arguments: object, folder: str | None = None) -> float:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-m", "fireclause", *map(str, arguments)], cwd=folder, capture_output=True)
    if done.returncode not in (0, 1, 3):
        sys.exit(done.stderr.decode())
    return time.perf_counter() - start


def own_fires(count: int) -> None:
    table = members(count)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "case.yaml").write_text(CASE)
        np.savetxt(Path(folder, "in.csv"), table, "%.10g", ",", header=",".join(RANGES), comments="")
        ours = statistics.median(
            seconds_of("batch", "case.yaml", "in.csv", "-o", "out.csv", folder=folder) for _ in range(3)
        )
        results = np.loadtxt(Path(folder, "out.csv"), delimiter=",", skiprows=1, usecols=len(RANGES))
        run_batch = fireclause.batch  # Loads the engine.
        start = time.perf_counter()
        batch = run_batch(Path(folder, "case.yaml"), dict(zip(RANGES, table.T, strict=True)))
        from_arrays = time.perf_counter() - start
    start = time.perf_counter()
    expected = by_hand(table)
    theirs = time.perf_counter() - start
    gap = max(np.abs(found - expected).max() for found in (results, batch["heating.theta_a_max"].m))
    print(f"{count} fires in hand-written NumPy: {theirs:.1f} s; largest difference {gap:.1e} K")
    print(f"  fireclause, from arrays to arrays as well: {from_arrays:.1f} s, ratio {from_arrays / theirs:.2f}")
    print(f"  the whole command, from start-up to the written CSV: {ours:.1f} s, ratio {ours / theirs:.2f}", flush=True)


def sampled(count: int) -> None:
    pairs = [
        (
            seconds_of("sample", EXAMPLES / "studies" / "office_fire_load.yaml", "-n", count),
            seconds_of("run", EXAMPLES / "column.yaml"),
        )
        for _ in range(3)
    ]
    ours, column = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"{count} samples: {ours:.1f} s against {column:.2f} s for one column, ratio {ours / column:.1f} (limit 6)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=200_000)
    parser.add_argument("--samples", type=int, default=100_000)
    options = parser.parse_args()
    if options.rows:
        own_fires(options.rows)
    if options.samples:
        sampled(options.samples)


if __name__ == "__main__":
    main()
