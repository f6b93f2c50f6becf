"""How much more than Poisson's an area's counts have varied on the map's earlier mornings."""

from __future__ import annotations

from collections import deque

import numpy as np

from ...support.arrays import Array, quotient

# The dispersion is that of so many mornings, and is looked for among these values.
DISPERSION_FROM = 91
GRID = np.append(0.0, np.geomspace(1e-4, 10, 11))
# A squared residual counts for at most this much, so that an outbreak is not taken for noise.
MOST_SQUARED = 16.0


class Dispersion:
    """The negative binomial dispersion for each duration, by Pearson's equation."""

    def __init__(self) -> None:
        self._mornings: deque[Array] = deque(maxlen=DISPERSION_FROM)

    def learn(self, observed: Array, expected: Array, error: Array) -> Array:
        """Take in a morning (sites, durations). `error` is that of the sites' shares, squared."""
        ratios = 1 + expected * (error + GRID[:, None, None])
        weights, variances = expected / ratios, expected * ratios + 1e-12
        # Two cases where hardly any is expected are no outlier yet.
        squares = np.minimum((observed - expected) ** 2, MOST_SQUARED * variances + 4) / variances
        self._mornings.append(np.stack([(weights * squares).sum(axis=1), weights.sum(axis=1)]))
        squared, total = np.sum(self._mornings, axis=0)
        inverse = np.maximum.accumulate(quotient(total, squared, 1.0), axis=0)
        return np.array([np.interp(1.0, each, GRID) if each[0] < 1 else 0.0 for each in inverse.T])
