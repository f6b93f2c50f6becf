"""What both kernels of Kulldorff's scans work on: a batch of maps, and a tile of orders."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, chunks, quotient
from ...support.progress import Progress
from .excess import Excess
from .periods import Periods, running

AT_ONCE = 1e6


class Tile(NamedTuple):
    """Some orders, and the best scores that they must beat: one row for all, or one for each."""

    orders: Array
    is_window: Array
    penalties: Array
    maxima: Array

    def part(self, rows: slice) -> Tile:
        """Give some of the orders."""
        maxima = self.maxima if len(self.maxima) == 1 else self.maxima[rows]
        return Tile(self.orders[rows], self.is_window[rows], self.penalties[rows], maxima)


class CaseMaps:
    """Some `maps` (maps, sites, times) and their `expected` cases (sites, times), laid out anew."""

    def __init__(
        self, maps: Array, expected: Array, periods: Periods, kind: type, progress: Progress
    ) -> None:
        self.periods, self.count = periods, len(maps)
        # Up to each time, from no time on.
        self.expected = running(expected.T).T.copy()
        by_time = self.expected.sum(axis=0)
        shares = np.maximum(quotient(periods.within(by_time), by_time[-1]), 0)
        self.roots = np.sqrt(shares).astype(np.float32)[:, None]
        self.smallest_total = periods.totals[shares > 0].min(initial=np.inf)
        # Each site's cases up to each time, as (sites, times, maps).
        self.cases: Array = np.empty((*expected.shape, len(maps)), kind)
        # How far each site moves any period's excess on each map, over the root of its share.
        self.moves = np.empty((len(expected), len(maps)), dtype=np.float32)
        scales, either = quotient(1.0, self.roots).astype(np.float32), replace(periods, sign=0)
        for rows in chunks(len(expected), AT_ONCE / self.cases[0].size):
            progress.check()
            self.cases[rows] = maps[:, rows].cumsum(axis=2).transpose(1, 2, 0)
            own = self.expected[rows]
            moves = Excess(self.cases[rows], own).largest(scales, either)
            self.moves[rows] = moves + 1e-5 * own[:, -1:] * scales.max()
        self.lengths = self.moves.max(axis=1).astype(float)
