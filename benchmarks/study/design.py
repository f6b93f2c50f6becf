"""The cells in which the methods are compared: the paper's, and those that it lacks."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

from sigfss.engine import simulate
from sigfss.engine.simulation import DISTRIBUTIONS, SHIFTS
from sigfss.engine.support.arrays import Array

from .curves import TIMES, lagged, measured, plain, shifted, volatile, with_outliers
from .france import PARIS_REGION, france
from .runner import Cell, Record
from .scanning import compare, variants

# The paper takes each Δ at a quarter, a half, three quarters and all of this α.
LARGEST_INTENSITY = {"delta1": 1.0, "delta2": 4.0, "delta3": 2.0, "delta4": 0.5}
NO_CLUSTER = "α = 0"

Draw = Callable[[Array, np.random.Generator], Array]
ADDED: dict[str, Draw] = {
    "Level shift": lambda c, rng: shifted(plain(len(c), rng), c, 0.8),
    "Level shift, noise": lambda c, rng: measured(shifted(plain(len(c), rng), c, 0.8), rng),
    "Level shift, outliers": lambda c, rng: shifted(with_outliers(plain(len(c), rng), rng), c, 1),
    "Ramp, noise": lambda c, rng: measured(shifted(plain(len(c), rng), c, TIMES), rng),
    "Ramp, outliers": lambda c, rng: shifted(with_outliers(plain(len(c), rng), rng), c, TIMES / 2),
    "Brief peak, noise": lambda c, rng: measured(
        shifted(plain(len(c), rng), c, 2 * SHIFTS["delta3"](TIMES)), rng
    ),
    "Volatility only": partial(volatile, factor=1.4),
    "Level shift, two variables": lambda c, rng: shifted(plain(len(c), rng, 2), c, 0.7),
    "Lead and lag only": partial(lagged, lag=0.15),
}
# With measurement noise a threshold keeps most components, and HFSS takes half a minute a map.
NOISY = ("Level shift, noise", "Ramp, noise", "Brief peak, noise", "Volatility only")
TOO_SLOW = ("hfss 95%", "hfss 99%")


def cells(permutations: int, whole_grid: bool) -> list[Cell]:
    """List the cells with no cluster, the paper's other cells, and the added ones."""
    fractions = (0.25, 0.5, 0.75, 1.0) if whole_grid else (0.5,)
    correlations = (None, 0.2, 0.5, 0.8) if whole_grid else (None, 0.5)
    shifts = [
        (shift, most * part) for shift, most in LARGEST_INTENSITY.items() for part in fractions
    ]
    listed = []
    for rho, (shift, alpha), law in product(
        correlations, [("delta1", 0.0), *shifts], DISTRIBUTIONS
    ):
        what = f"Δ{shift[-1]}, α = {alpha:g}" if alpha else NO_CLUSTER
        name = f"{what}, {law}" + (f", ρ = {rho}" if rho else "")
        trial = partial(_paper_trial, shift, alpha, law, rho, permutations)
        listed.append(Cell(name, trial, 200 if whole_grid or not alpha else 100))
    return listed + [Cell(name, partial(_added_trial, name, permutations), 150) for name in ADDED]


def _paper_trial(
    shift: str,
    intensity: float,
    distribution: str,
    correlation: float | None,
    permutations: int,
    rng: np.random.Generator,
) -> Record:
    values = paper_curves(shift, intensity, distribution, correlation, rng)
    return compare(values, variants(values.shape[2]), permutations, rng)


def paper_curves(
    shift: str,
    intensity: float,
    distribution: str,
    correlation: float | None,
    rng: np.random.Generator,
) -> Array:
    """Draw a map of the paper's design."""
    return simulate(
        france().region(PARIS_REGION),
        shift=shift,
        intensity=intensity,
        distribution=distribution,
        variables=2 if correlation else 1,
        correlation=correlation or 0,
        seed=int(rng.integers(2**32)),
    )


def _added_trial(name: str, permutations: int, rng: np.random.Generator) -> Record:
    values = ADDED[name](france().region(PARIS_REGION), rng)
    keys = [key for key in variants(values.shape[2]) if name not in NOISY or key not in TOO_SLOW]
    return compare(values, keys, permutations, rng)
