"""Windows in space, times periods, scored on several layers of counts. It is plain NumPy."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support.arrays import Array, chunks, quotient
from ...support.progress import Progress
from ...windows.orderings import Orderings, Windows, in_steps
from ..case_scan.period_scanner import PeriodScanner
from ..case_scan.periods import BARRED, Periods, running
from ..scanner import Best, Contributions, Leaning, best_in_bands
from .ratios import Ratio, Streams

# The numbers that are worked on at once, which should stay in the cache; and those of a batch.
AT_ONCE, BATCH_NUMBERS, LARGEST_BATCH = 1.5e5, 1e7, 512
# With more cases than this, single precision could not tell a window's count from the next.
SINGLE_CASES = 1e7


def batch_size(cells: int) -> int:
    """Give the most null maps in a batch, for maps of so many counts."""
    return int(np.clip(BATCH_NUMBERS / cells, 1, LARGEST_BATCH))


def stacked(
    draws: Sequence[Callable[[np.random.RandomState], Array]], stream: np.random.RandomState
) -> Array:
    """Draw each layer by itself."""
    return np.stack([draw(stream) for draw in draws], axis=2)


@dataclass(eq=False)
class LayerScanner(PeriodScanner):
    """Scans cases (sites, the periods' times, layers). `draw` gives a null map of that shape."""

    windows: Windows
    observed: Array
    expected: Array
    periods: Periods
    by_time: Ratio
    draw: Callable[[np.random.RandomState], Array]
    timed: bool = False

    def __post_init__(self) -> None:
        self.ratio = self.by_time.over(self.periods)
        self.batch_size = batch_size(self.means.size)

    def by_period(self, counts: Array) -> Array:
        """Add up (sites, times, …) over each period."""
        return np.ascontiguousarray(
            self.periods.within(running(counts.swapaxes(0, 1))).swapaxes(0, 1)
        )

    @cached_property
    def means(self) -> Array:
        """The expected cases (sites, periods, layers)."""
        return self.by_period(self.expected)

    @cached_property
    def real(self) -> Array:
        """The observed cases, likewise."""
        return self.by_period(self.observed)

    def rows_at_once(self, length: int) -> int:
        return max(1, int(AT_ONCE / (self.means[0].size * length)))

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        drawing, scanning = progress.split(1, 8)
        kind = np.float32 if self.ratio.totals.max() < SINGLE_CASES else np.float64
        excess: Array = np.empty((*self.means.shape, len(streams)), kind)
        for lane in drawing.over(range(len(streams))):
            excess[..., lane] = self.by_period(self.draw(streams[lane]) - self.expected)
        return self.maxima(excess, scanning)

    def maxima(self, excess: Array, progress: Progress) -> Array:
        """Give the best score on each map, from its excess (sites, periods, layers, maps)."""
        maxima, at_once = np.zeros(excess.shape[3]), AT_ONCE / excess[0].size
        stepped = (in_steps(self.windows.by_length, each) for each in (excess, self.means))
        tiles = [
            (each, added, means, rows)
            for (each, added), (_, means) in zip(*stepped)
            for rows in chunks(len(each.orders), at_once)
        ]
        for orderings, added, means, rows in progress.over(tiles):
            orders, is_window = orderings.orders[rows], orderings.is_window[rows]
            sums, expected = np.zeros_like(added[orders[:, 0]]), 0 * means[orders[:, 0]]
            for step in range(1 + np.flatnonzero(is_window.any(axis=0)).max(initial=-1)):
                progress.check()
                sums += added[orders[:, step]]
                expected += means[orders[:, step]]
                if is_window[:, step].any():
                    factors = orderings.penalties[rows] * is_window[:, step]
                    self.raise_maxima(maxima, sums, expected, factors)
        return maxima

    def raise_maxima(self, maxima: Array, sums: Array, expected: Array, factors: Array) -> None:
        """Score windows from their excess, times their `factors`, where a bound allows."""
        weights = (self._weights(expected) * factors[:, None, None]).clip(0, 1e18)
        squares = self.ratio.squared(sums)
        bounds = np.einsum("wpkm,wpk->wpm", squares, (1.001 * weights).astype(sums.dtype))
        if not maxima.all():
            # Each map's likeliest window gives it a first score to beat.
            best = bounds.reshape(-1, len(maxima)).argmax(axis=0)
            self._score(
                maxima, best * len(maxima) + np.arange(len(maxima)), expected, factors, sums
            )
        flagged = np.flatnonzero(bounds > maxima.astype(sums.dtype))
        if len(flagged):
            self._score(maxima, flagged, expected, factors, sums)

    def _score(
        self, maxima: Array, flagged: Array, expected: Array, factors: Array, sums: Array
    ) -> None:
        window, period, lane = np.unravel_index(flagged, (*expected.shape[:2], len(maxima)))
        means = expected[window, period]
        observed = np.maximum(np.rint(sums[window, period, :, lane] + means), 0)
        scores = self._scores(observed, means, period) * factors[window]
        better = scores > maxima[lane]
        np.maximum.at(maxima, lane[better], scores[better])

    def _weights(self, expected: Array) -> Array:
        return self.ratio.weights(expected) * self.periods.factors[:, None]

    def _scores(self, observed: Array, expected: Array, period: Array) -> Array:
        return self.ratio.score(observed, expected, period) * self.periods.factors[period]

    def _sums(self, sites: Array) -> tuple[Array, Array]:
        return self.real[sites].cumsum(axis=1), self.means[sites].cumsum(axis=1)

    def _at_most(self, observed: Array, expected: Array) -> Array:
        squares = self.ratio.squared(observed - expected)
        return np.asarray((squares * self._weights(expected)).sum(axis=-1) * (1 + 1e-6))

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        return [self.bounds_of(each, progress) for each in self.windows.by_length]

    def bounds_of(self, orderings: Orderings, progress: Progress) -> Array:
        """Give the most that a window of each row can score on the real map."""
        best = np.empty(len(orderings.orders))
        for rows in chunks(len(best), self.rows_at_once(orderings.orders.shape[1])):
            progress.check()
            bounds = self._at_most(*self._sums(orderings.orders[rows])).max(axis=2)
            best[rows] = (bounds * orderings.is_window[rows]).max(axis=1)
        return np.asarray(best * orderings.penalties)

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        progress.check()
        observed, expected = self._sums(orderings.orders[rows, : allowed.shape[1]])
        bounds = self._at_most(observed, expected) * allowed[..., None]
        scores, floors = np.zeros(bounds.shape), np.full(allowed.shape, BARRED)

        def score(flags: Array) -> None:
            scores[flags] = self._scores(observed[flags], expected[flags], flags.nonzero()[2])

        score((bounds == bounds.max(axis=2, keepdims=True)) & (bounds > 0))
        for band in bands:
            floors[:, band] = scores[:, band].max(axis=(1, 2))[:, None]
        score((bounds > floors[..., None]) & (scores == 0))
        best, sizes = best_in_bands(scores.max(axis=2).round(10), allowed, bands)
        # Of equal ratios the shortest period counts, which comes first.
        views = np.take_along_axis(scores.round(9).argmax(axis=2), sizes - 1, axis=1)
        return Best(best * orderings.penalties[rows, None], sizes, views)

    def _totals(self, sites: Array, view: int) -> tuple[Array, Array]:
        return self.real[sites, view].sum(axis=0), self.means[sites, view].sum(axis=0)

    def leaning(self, sites: Array, view: int) -> Leaning:
        window = (*(each[None] for each in self._totals(sites, view)), np.array([view]))
        return Leaning(self.ratio.parts(*window)[0], self.ratio.side(*window))

    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        observed, expected = self._totals(sites, view)
        leaning = observed > expected
        if isinstance(self.ratio, Streams):
            leaning = self.leaning(sites, view).parts > 0
        real, means = (each[:, view][:, leaning].sum(axis=1) for each in (self.real, self.means))
        return Contributions(real, means, is_poisson=True)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        (observed, expected), (gone, due) = (self._totals(x, view) for x in (sites, ~among))
        totals = self.ratio.totals[view]
        matched = expected * quotient(totals - gone, totals - due)
        return float(self.ratio.score(observed[None], matched[None], np.array([view]))[0])
