"""The scanner that serves any model whose statistics add up over a window. It is plain NumPy."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..support.arrays import Array, chunks, quotient
from ..support.progress import Progress
from ..windows.orderings import Orderings, Windows
from .fit import Fit
from .scanner import Best, Contributions, Scanner, best_in_bands, projected

# The sums that are worked on at once, which should stay in the cache.
AT_ONCE = 2e5


class AdditiveFit(Fit):
    """A model states its statistics, their score and its null maps. The rest is done for it."""

    @abstractmethod
    def statistics(self) -> Array:
        """Give the numbers (sites, any) that a window adds up."""

    @abstractmethod
    def score(self, sums: Array, totals: Array) -> Array:
        """Score windows from their `sums` (…, any) and the whole map's, as (…, views).

        A score is a log likelihood ratio or the like: never negative, and larger for a cluster.
        """

    @abstractmethod
    def draw_null(self, statistics: Array, stream: np.random.RandomState) -> Array:
        """Give the statistics of a map without a cluster."""

    def span(self, view: int) -> tuple[int, int] | None:
        """Give the first and last time of a view, unless it takes in the whole series."""
        return None

    def scanner(
        self, windows: Windows, links: sparse.csr_matrix, compiled: bool, progress: Progress
    ) -> Scanner:
        return PlainScanner(self, windows)


class PlainScanner(Scanner):
    """Scores every window of every map exactly."""

    batch_size = 32

    def __init__(self, fit: AdditiveFit, windows: Windows) -> None:
        self._fit, self._real = fit, np.asarray(fit.statistics(), dtype=float)
        self.windows = windows.favouring(np.asarray)

    def rows_at_once(self, length: int) -> int:
        return max(1, int(AT_ONCE / (length * self._real.shape[1])))

    def _scores(self, statistics: Array, totals: Array, sites: Array, allowed: Array) -> Array:
        sums = statistics.take(sites, axis=0).cumsum(axis=1)[allowed]
        found = self._fit.score(sums, totals)
        if not np.isfinite(found).all():
            raise FloatingPointError(f"{type(self._fit).__name__}.score is not finite")
        scores = np.zeros((*allowed.shape, found.shape[1]))
        scores[allowed] = found
        return scores

    def _by_order(self, statistics: Array, progress: Progress) -> list[Array]:
        totals, found = statistics.sum(axis=0), []
        for each in self.windows.by_length:
            best = np.empty(len(each.orders))
            for rows in chunks(len(best), self.rows_at_once(each.orders.shape[1])):
                progress.check()
                scores = self._scores(statistics, totals, each.orders[rows], each.is_window[rows])
                best[rows] = scores.max(axis=(1, 2))
            found.append(best * each.penalties)
        return found

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        maps = (self._fit.draw_null(self._real, stream) for stream in progress.over(streams))
        return np.array([np.concatenate(self._by_order(each, progress)).max() for each in maps])

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        return [each * (1 + 1e-9) for each in self._by_order(self._real, progress)]

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        sites = orderings.orders[rows, : allowed.shape[1]]
        by_view = self._scores(self._real, self._real.sum(axis=0), sites, allowed)
        scores, sizes = best_in_bands(by_view.max(axis=2), allowed, bands)
        views = np.take_along_axis(by_view.argmax(axis=2), sizes - 1, axis=1)
        return Best(scores * orderings.penalties[rows, None], sizes, views)

    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        features = quotient(self._real, self._real.std(axis=0))[:, None]
        return projected(features, np.ones(len(features)), sites, ordinary)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        sums, totals = (self._real[each].sum(axis=0) for each in (sites, among))
        return float(self._fit.score(sums[None], totals)[0, view])

    def span(self, view: int) -> tuple[int, int] | None:
        return self._fit.span(view)
