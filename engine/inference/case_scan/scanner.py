"""Windows in space, times periods, scored by a Poisson likelihood ratio."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...support.arrays import Array, chunks, quotient
from ...support.progress import Progress
from ...support.threads import run_jobs
from ...windows.orderings import Orderings, Windows, in_steps
from ..scanner import Best, Contributions, best_in_bands
from .period_scanner import PeriodScanner
from .periods import BARRED, Periods, likelihood_ratio, running
from .screen import CaseScreen

LARGEST_BATCH = 512
BATCH_NUMBERS = 4e7
EXACT_NUMBERS = 1e5
# On the real map, every so many sizes are scored first, which rules out most of the others.
FIRST_SIZES = 12


def batch_size(cells: int) -> int:
    """Give the most null maps in a batch, for maps of so many counts."""
    return int(np.clip(BATCH_NUMBERS / cells, 8, LARGEST_BATCH))


@dataclass(eq=False)
class CaseScanner(PeriodScanner):
    """Scans cases (sites, the periods' times) against those expected. `draw` gives a null map."""

    windows: Windows
    observed: Array
    expected: Array
    periods: Periods
    draw: Callable[[np.random.RandomState], Array]
    timed: bool = False
    compiled: bool = False

    def __post_init__(self) -> None:
        self.batch_size = batch_size(self.expected.size)

    def rows_at_once(self, length: int) -> int:
        return max(1, int(EXACT_NUMBERS / (self.periods.count * length)))

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        drawing, scanning = progress.split(1, 6)
        maps = np.empty((len(streams), *self.expected.shape), dtype=np.int32)
        for index in drawing.over(range(len(streams))):
            maps[index] = self.draw(streams[index])
        return self.maxima(maps, scanning)

    def maxima(self, maps: Array, progress: Progress) -> Array:
        """Give the best score on each of `maps` (maps, sites, the periods' times)."""
        maxima, by_length = np.zeros(len(maps)), self.windows.by_length
        plain = [each for each in by_length if each.blocks is None]
        blocked = [each for each in by_length if each.blocks is not None]
        of_sites, *parts = progress.split(
            sum(each.orders.size for each in plain), *(each.steps.orders.size for each in blocked)
        )
        self._screen(maps, self.expected, of_sites, by_chance=True).raise_maxima(
            maxima, plain, of_sites
        )
        sums = in_steps(blocked, maps.swapaxes(0, 1)), in_steps(blocked, self.expected)
        for (steps, cases), (_, expected), part in zip(*sums, parts):
            screen = self._screen(cases.swapaxes(0, 1), expected, part, by_chance=True)
            screen.raise_maxima(maxima, [steps], part)
        return maxima

    def _screen(
        self, maps: Array, expected: Array, progress: Progress, *, by_chance: bool
    ) -> CaseScreen:
        return CaseScreen(
            maps, expected, self.periods, progress, compiled=self.compiled, by_chance=by_chance
        )

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        by_length, found, screens = self.windows.by_length, [], {}
        for (orderings, cases), (_, expected), part in zip(
            in_steps(by_length, self.observed),
            in_steps(by_length, self.expected),
            progress.split(*(orderings.steps.orders.size for orderings in by_length)),
        ):
            if len(cases) not in screens:
                real = cases[None].astype(np.int32)
                screens[len(cases)] = self._screen(real, expected, part, by_chance=False)
            screen = screens[len(cases)]
            parts = chunks(len(orderings.orders), screen.rows_at_once(orderings.orders.shape[1]))
            found.append(run_jobs(partial(screen.by_order, orderings), parts, part, threads))
        return [np.concatenate(each) for each in found]

    def best(
        self,
        orderings: Orderings,
        rows: Array,
        allowed: Array,
        bands: Sequence[slice],
        progress: Progress,
    ) -> Best:
        progress.check()
        sites = orderings.orders[rows, : allowed.shape[1]]
        observed, expected = (
            running(each.T.take(sites, axis=1).cumsum(axis=2))
            for each in (self.observed, self.expected)
        )
        sampled = (slice(None), slice(None, None, FIRST_SIZES))
        floors = np.zeros(sites.shape)
        floors[sampled] = self._scored(observed, expected, floors, allowed, sampled)[0]
        for band in bands:
            floors[:, band] = floors[:, band].max(axis=1, keepdims=True) * (1 - 1e-9)
        scores, views = self._scored(observed, expected, floors, allowed, (slice(None),) * 2)
        scores, sizes = best_in_bands(scores, allowed, bands)
        views = np.take_along_axis(views, sizes - 1, axis=1)
        return Best(scores * orderings.penalties[rows, None], sizes, views)

    def _scored(
        self,
        observed: Array,
        expected: Array,
        floors: Array,
        allowed: Array,
        which: tuple[slice, ...],
    ) -> tuple[Array, Array]:
        sums = (each[(slice(None), *which)].reshape(len(each), -1) for each in (observed, expected))
        floors = np.where(allowed, floors, BARRED)[which]
        scores, views = self.periods.best(next(sums), next(sums), floors.ravel())
        return scores.reshape(floors.shape), views.reshape(floors.shape)

    def contributions(self, sites: Array, view: int, ordinary: Array) -> Contributions:
        period = slice(*self.periods.ends[:, view])
        observed, expected = (x[:, period].sum(axis=1) for x in (self.observed, self.expected))
        return Contributions(observed, expected, is_poisson=True)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        contributions, periods = self.contributions(sites, view, among), self.periods
        observed, expected = contributions.sums[sites].sum(), contributions.sizes[sites].sum()
        # The other sites' cases of this period leave the comparison.
        total = periods.totals[view] - contributions.sums[~among].sum()
        matched = expected * quotient(
            total, periods.totals[view] - contributions.sizes[~among].sum()
        )
        same_side = (observed - matched) * (observed - expected) > 0
        return float(likelihood_ratio(observed, matched, total) * same_side / periods.spread)
