"""The factor n / (W (n - W)) that turns a window's squared sum into q.

W is the window's number of sites or, where they have loads, the sum of their squares.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..space.windows import Tier
from ..support.arrays import Array, chunks
from ..support.progress import Progress


def exact_weights(sites: Array, loads: Array | None, n: int) -> Array:
    """Give the weight of each prefix of some orders."""
    sizes = (
        np.arange(1.0, sites.shape[1] + 1) if loads is None else (loads**2)[sites].cumsum(axis=1)
    )
    return n / (sizes * np.maximum(n - sizes, 1e-9))


@dataclass(frozen=True, eq=False)
class ScreenWeights:
    """A tier's weights in single precision, and how its sums gather rounding.

    In units of one rounding, √q is off by at most `growth` times the order's largest √q, plus
    `drift` times the longest feature.
    """

    # For each size if there are no loads; otherwise for each window, and 0 where none closes.
    weights: Array
    growth: float
    drift: float

    def of(self, tier: Tier, rows: slice) -> Array:
        """Give the weights of some rows, with 0 where a prefix is no window."""
        return self.weights[rows] if self.weights.ndim == 2 else tier.closes[rows] * self.weights


def screen_weights(tier: Tier, loads: Array | None, n: int, progress: Progress) -> ScreenWeights:
    """Weigh a tier's windows.

    Each of a window's m additions is off by a rounding of the sum so far. That sum is bounded by
    the last window that closed, and by the sites that entered since.
    """
    length = tier.orders.shape[1]
    sizes, growth, leverage, gap = np.arange(1, length + 1), 0.0, 0.0, 0
    kept = np.empty(tier.orders.shape if loads is not None else length, dtype=np.float32)
    for rows in progress.over(chunks(len(tier.orders), 2e5 / length)):
        closes, weights = tier.closes[rows], exact_weights(tier.orders[rows], loads, n)
        if loads is None:
            kept[:], counted = weights, closes.any(axis=0)
        else:
            kept[rows], counted = weights * closes, closes
        reach = sizes * np.sqrt(weights) * counted
        leverage = max(leverage, reach.max())
        growth = max(growth, (reach / np.sqrt(np.minimum.accumulate(weights, axis=-1))).max())
        if (closes[:, 1:] > closes[:, :-1]).any():
            closed = np.maximum.accumulate(closes * sizes, axis=1)
            gap = max(gap, np.diff(closed, axis=1, prepend=0).max())
    return ScreenWeights(kept, growth, leverage * (gap + 6))
