"""Curves that the paper's design lacks. All are built on its normal noise."""

from __future__ import annotations

import numpy as np

from sigfss.engine import simulate
from sigfss.engine.support.arrays import Array

TIMES = np.linspace(0, 1, 101)
MEASUREMENT_ERROR = 0.5
OUTLYING_AREAS = 4
OUTLYING_FACTOR = 8


def plain(sites: int, rng: np.random.Generator, variables: int = 1, times: int = 101) -> Array:
    """Draw the paper's curves with no cluster."""
    seed = int(rng.integers(2**32))
    return simulate(np.zeros(sites, dtype=bool), variables=variables, times=times, seed=seed)


def measured(values: Array, rng: np.random.Generator) -> Array:
    """Add an independent error to every value."""
    return values + rng.normal(0, MEASUREMENT_ERROR, values.shape)


def with_outliers(values: Array, rng: np.random.Generator) -> Array:
    """Move a few areas, anywhere on the map, many times as far from the mean curve."""
    areas = rng.choice(len(values), OUTLYING_AREAS, replace=False)
    result = values.copy()
    result[areas] += (OUTLYING_FACTOR - 1) * (values[areas] - values.mean(axis=0))
    return result


def shifted(values: Array, cluster: Array, shift: Array | float) -> Array:
    """Add a number, or a number for each time, to every variable in the cluster."""
    return values + cluster[:, None, None] * np.reshape(shift, (-1, 1))


def volatile(cluster: Array, rng: np.random.Generator, factor: float) -> Array:
    """Draw curves whose measurement error is `factor` times as large in the cluster."""
    errors = measured(np.zeros((len(cluster), len(TIMES), 1)), rng)
    return plain(len(cluster), rng) + errors * np.where(cluster, factor, 1)[:, None, None]


def lagged(cluster: Array, rng: np.random.Generator, lag: float) -> Array:
    """Add a cycle that the second variable follows by `lag` radians, but leads in the cluster.

    Each area has its own phase, so at any one time the cluster is distributed like the rest.
    """
    phases = 6 * np.pi * TIMES + rng.uniform(0, 2 * np.pi, (len(cluster), 1))
    second = phases + np.where(cluster, lag, -lag)[:, None]
    return plain(len(cluster), rng, 2) + np.sin(np.stack([phases, second], axis=2))
