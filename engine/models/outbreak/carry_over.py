"""An area that lay high just before a period tends to lie high in it. That much is no news."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from .noise import Recent
from .outlook import Expected

# So many times before a period tell of it, in a site and among its neighbours.
BEFORE = 3
# A count further out than so many standard deviations may be the start of an outbreak.
MOST_DEVIATIONS = 2.5
# The regression is used once it explains this much, in units of χ².
CLEAR = 30.0
# One outbreak among few cases could make it as steep as it likes. This bounds its effect too.
STEEPEST = 2.0


class CarryOver:
    """A regression of each period's excess on that of the times before, over earlier mornings."""

    def __init__(self, neighbours: sparse.csr_matrix) -> None:
        self._neighbours, self._recent = neighbours, Recent()

    def learn(self, expected: Expected, durations: Array) -> Array:
        """Take in a morning, and give the factors (sites, durations) on its expected cases."""
        noise, now = expected.error + expected.dispersion, expected.over(durations)
        longer = expected.over(np.minimum(durations + BEFORE, expected.observed.shape[1]))
        excess, weights = _weighed(longer[0] - now[0], longer[1] - now[1], noise)
        own = excess * noise
        around = (self._neighbours @ excess) / (self._neighbours @ weights + 1 / noise.mean())
        excess, weights = _weighed(*now, noise)
        known, both = np.array([own, around]), np.array([own * weights, around * weights, excess])
        sums = self._recent.total_with(np.einsum("isd,jsd->dij", known, both))
        slopes = np.linalg.solve(sums[..., :2] + 1e-9 * np.eye(2), sums[..., 2:])[..., 0]
        # A case counts on as many mornings as its period is long.
        clear = (slopes * sums[..., 2]).sum(axis=1) / durations > CLEAR
        on_own, on_around = np.clip(slopes, 0, STEEPEST).T * clear
        return np.asarray(np.exp(np.clip(own * on_own + around * on_around, -STEEPEST, STEEPEST)))


def _weighed(observed: Array, expected: Array, dispersion: Array) -> tuple[Array, Array]:
    """Give the excess and the expected cases, each times the mean over the variance."""
    expected = np.maximum(expected, 0.0)
    ratios = 1 + expected * dispersion
    most = MOST_DEVIATIONS * np.sqrt(expected * ratios) + 1
    return np.clip(observed - expected, -most, most) / ratios, expected / ratios
