"""The best score of each map in Kulldorff's scans, with few windows scored exactly.

A range of sizes is measured only in its middle, as an excess in standard deviations. With z² twice
a score, and σ² and b the binomial variance at the expected cases and its slope, that score needs an
excess of at least zσ / √(1 + z²/C), less z²/2 times any b that points against it. Only in the
periods where a range could have that are its windows scored.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support import optional
from ...support.arrays import Array, chunks
from ...support.progress import Progress
from ...windows.orderings import Orderings
from ..size_ranges import size_ranges
from . import kernel
from .maps import CaseMaps, Tile
from .periods import Periods

# The running sums of a tile of centres: large enough that threads seldom wait for the GIL.
TILE_NUMBERS = 2e6
TILE_WINDOWS = 2e6
# Windows of up to so many sites go first. Their scores rule out most ranges of the larger ones.
SMALL = 24
# Counts of 16 bits add up twice as fast, and are all that the compiled kernel takes.
SHORT_COUNT = 32_000
# Of fewer cases than this, chance puts no window so far from its expected ones: that is 32 standard
# deviations. The sums of null maps may then wrap around in 16 bits.
WRAPPED_CASES = 4e6
KERNEL = f"{__package__}.numba_kernel"


class CaseScreen:
    """Scans `maps` (maps, sites, times) against the `expected` cases (sites, times)."""

    def __init__(
        self,
        maps: Array,
        expected: Array,
        periods: Periods,
        progress: Progress,
        *,
        compiled: bool,
        by_chance: bool,
    ) -> None:
        is_short = max(maps.sum(axis=2).max(), expected.sum(axis=1).max()) < SHORT_COUNT
        loaded = optional.load_meanwhile(KERNEL, progress) if compiled and is_short else None
        is_short &= loaded is not None or (by_chance and expected.sum() < WRAPPED_CASES)
        self._kernel: Any = loaded or kernel
        self._maps = CaseMaps(maps, expected, periods, np.int16 if is_short else np.int32, progress)
        self._maps.cases = self._kernel.arranged(self._maps.cases)

    def raise_maxima(
        self, by_map: Array, by_length: Sequence[Orderings], progress: Progress
    ) -> None:
        """Raise each map's best score to that of any of these windows."""
        maxima, tiles = by_map[None], []
        for sizes in (slice(0, SMALL), slice(SMALL, None)):
            for orderings in by_length:
                is_window = orderings.is_window[:, : sizes.stop].copy()
                is_window[:, : sizes.start] = False
                whole = Tile(
                    orderings.orders[:, : sizes.stop], is_window, orderings.penalties, maxima
                )
                parts = chunks(len(is_window), self.rows_at_once(is_window.shape[1]))
                tiles += [whole.part(rows) for rows in parts if is_window[rows].any()]
        for tile, part in zip(tiles, progress.split(*(tile.is_window.size for tile in tiles))):
            self._screen(tile, part)

    def by_order(self, orderings: Orderings, rows: slice, progress: Progress) -> Array:
        """Give each order's best score on the only map."""
        maxima = np.zeros((rows.stop - rows.start, 1))
        tile = Tile(
            orderings.orders[rows], orderings.is_window[rows], orderings.penalties[rows], maxima
        )
        self._screen(tile, progress)
        return maxima[:, 0] * (1 + 1e-9)

    def rows_at_once(self, length: int) -> int:
        """Say how many orders of this length go in a tile."""
        periods = self._maps.periods
        numbers = periods.count * (self._maps.count + 20) + len(periods.totals)
        return max(1, int(min(TILE_WINDOWS / length, TILE_NUMBERS / numbers)))

    def _screen(self, tile: Tile, progress: Progress) -> None:
        maps, sizes = self._maps, np.arange(1, tile.orders.shape[1] + 1)
        typical = np.sqrt(maps.expected[:, -1].mean() * sizes)
        ranges = size_ranges(tile.orders, maps.lengths, self._kernel.SLACK * typical)
        is_open = np.logical_or.reduceat(tile.is_window, ranges.starts, axis=1)
        ranges = ranges._replace(slacks=np.where(is_open, ranges.slacks, np.float32(-1)))
        self._kernel.screen(maps, tile, ranges, progress)
