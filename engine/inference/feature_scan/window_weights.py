"""The factor n / (W (n - W)) that turns a window's squared sum into q.

W is the window's number of sites or, where they have loads, the sum of their squares.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...windows.orderings import Orderings, in_steps

# The most roundings that a site's feature goes through on its way into a block.
MERGINGS = 20


def exact_weights(sites: Array, loads: Array | None, n: int) -> Array:
    """Give the weight of each prefix of some orders."""
    sizes = (
        np.arange(1.0, sites.shape[1] + 1) if loads is None else (loads**2)[sites].cumsum(axis=1)
    )
    return n / (sizes * np.maximum(n - sizes, 1e-9))


@dataclass(frozen=True, eq=False)
class ScreenWeights:
    """Some orderings' weights in single precision, and how their sums gather rounding.

    In units of one rounding, √q is off by at most `growth` times the order's largest √q, plus
    `drift` times the longest feature.
    """

    # For each size if there are no loads; otherwise for each window, and 0 where none is_window.
    weights: Array
    growth: float
    drift: float

    def of(self, orderings: Orderings, rows: slice) -> Array:
        """Give the weights of some rows, with 0 where a prefix is no window."""
        return (
            self.weights[rows]
            if self.weights.ndim == 2
            else orderings.is_window[rows] * self.weights
        )


def screen_weights(
    by_length: Sequence[Orderings], loads: Array | None, n: int, progress: Progress
) -> Iterator[ScreenWeights]:
    """Weigh the windows of each one's `steps`."""
    for steps, squares in in_steps(by_length, np.ones(n) if loads is None else loads**2):
        if steps.blocks is None:
            yield _weighed(steps, loads, n, 0, progress)
        else:
            own = _weighed(steps, np.sqrt(squares), n, MERGINGS, progress)
            yield replace(own, drift=own.drift * steps.blocks.most)


def _weighed(
    orderings: Orderings, loads: Array | None, n: int, roundings: int, progress: Progress
) -> ScreenWeights:
    """Weigh some orderings' windows, whose features come with so many more `roundings`.

    Each of a window's m additions is off by a rounding of the sum so far. That sum is bounded by
    the last window that closed, and by the sites that entered since.
    """
    length = orderings.orders.shape[1]
    sizes, growth, leverage, gap = np.arange(1, length + 1), 0.0, 0.0, 0
    kept = np.empty(orderings.orders.shape if loads is not None else length, dtype=np.float32)
    for rows in progress.over(chunks(len(orderings.orders), 2e5 / length)):
        is_window, weights = (
            orderings.is_window[rows],
            exact_weights(orderings.orders[rows], loads, n),
        )
        if loads is None:
            kept[:], counted = weights, is_window.any(axis=0)
        else:
            kept[rows], counted = weights * is_window, is_window
        reach = sizes * np.sqrt(weights) * counted
        leverage = max(leverage, reach.max())
        growth = max(growth, (reach / np.sqrt(np.minimum.accumulate(weights, axis=-1))).max())
        if (is_window[:, 1:] > is_window[:, :-1]).any():
            closed = np.maximum.accumulate(is_window * sizes, axis=1)
            gap = max(gap, np.diff(closed, axis=1, prepend=0).max())
    return ScreenWeights(kept, growth, leverage * (gap + 6 + roundings))
