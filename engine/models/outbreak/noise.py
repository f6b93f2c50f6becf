"""How much more than Poisson's an area's counts have varied on the map's earlier mornings."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, quotient
from .scores import LEAST_VARIANCE

# The dispersion is that of so many mornings, and is looked for among these values.
DISPERSION_FROM = 91
GRID = np.hstack([0.0, np.geomspace(1e-4, 10, 11)])
# A squared residual counts for at most this much, so that an outbreak is not taken for noise.
MOST_SQUARED = 16.0


class Recent:
    """Adds up an array over the last mornings."""

    def __init__(self) -> None:
        self._mornings, self._count = np.empty(0), 0

    def total_with(self, today: Array) -> Array:
        """Take in a morning, and give the sum."""
        if not self._count:
            self._mornings = np.zeros((DISPERSION_FROM, *today.shape))
        self._mornings[self._count % DISPERSION_FROM] = today
        self._count += 1
        return np.asarray(self._mornings.sum(axis=0))


class Dispersion:
    """The negative binomial dispersion for each duration, by Pearson's equation."""

    def __init__(self) -> None:
        self._recent = Recent()

    def learn(self, observed: Array, expected: Array, error: Array) -> Array:
        """Take in a morning (sites, durations). `error` is the dispersion known beforehand."""
        deviations, expected, error = (
            x.T.astype(np.float32, order="C") for x in ((observed - expected) ** 2, expected, error)
        )
        ratios = 1 + expected * (error + GRID.astype(np.float32)[:, None, None])
        ratios = np.maximum(ratios, np.float32(LEAST_VARIANCE))
        weights, variances = expected / ratios, expected * ratios + np.float32(1e-12)
        # Two cases where hardly any is expected are no outlier yet.
        squares = np.minimum(deviations, MOST_SQUARED * variances + 4) / variances
        today = np.stack([(weights * squares).sum(axis=2), weights.sum(axis=2)])
        squared, total = self._recent.total_with(today)
        inverse = np.maximum.accumulate(quotient(total, squared, 1.0), axis=0)
        return np.array([np.interp(1.0, each, GRID) if each[0] < 1 else 0.0 for each in inverse.T])
