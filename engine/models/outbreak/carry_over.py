"""An area that lay high just before a period tends to lie high in it. That much is no news."""

from __future__ import annotations

from collections import deque

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from .noise import DISPERSION_FROM
from .outlook import Expected

# So many times before a period tell of it, in a site and among its neighbours.
BEFORE = 3
# A count further out than so many standard deviations may be the start of an outbreak.
MOST_DEVIATIONS = 2.5
# The regression is used once it explains this much, in units of χ².
CLEAR = 30.0


class CarryOver:
    """A regression of each period's excess on that of the times before, over earlier mornings."""

    def __init__(self, neighbours: sparse.csr_matrix) -> None:
        self._neighbours = neighbours
        self._mornings: deque[Array] = deque(maxlen=DISPERSION_FROM)

    def learn(self, expected: Expected, durations: Array) -> Array:
        """Take in a morning, and give the factors (sites, durations) on its expected cases."""
        noise, now = expected.error + expected.dispersion, expected.over(durations)
        longer = expected.over(np.minimum(durations + BEFORE, expected.observed.shape[1]))
        excess, weights = _weighed(longer[0] - now[0], longer[1] - now[1], noise)
        own = excess * noise
        around = (self._neighbours @ excess) / (self._neighbours @ weights + 1 / noise.mean())
        excess, weights = _weighed(*now, noise)
        known = np.stack([own, around], axis=2)
        both = np.concatenate([known * weights[..., None], excess[..., None]], axis=2)
        self._mornings.append(known.transpose(1, 2, 0) @ both.transpose(1, 0, 2))
        sums = np.sum(self._mornings, axis=0)
        slopes = np.linalg.solve(sums[..., :2] + 1e-9 * np.eye(2), sums[..., 2:])[..., 0]
        # A case counts on as many mornings as its period is long.
        clear = (slopes * sums[..., 2]).sum(axis=1) / durations > CLEAR
        return np.exp((known * np.maximum(slopes, 0) * clear[:, None]).sum(axis=2))


def _weighed(observed: Array, expected: Array, dispersion: Array) -> tuple[Array, Array]:
    """Give the excess and the expected cases, each times the mean over the variance."""
    expected = np.maximum(expected, 0.0)
    ratios = 1 + expected * dispersion
    most = MOST_DEVIATIONS * np.sqrt(expected * ratios) + 1
    return np.clip(observed - expected, -most, most) / ratios, expected / ratios
