"""Kulldorff's scans: windows in space, times periods, scored by a Poisson likelihood ratio."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ..curves.expected import Cases, on_their_own, permutation_strata, time_groups
from ..model.options import Options
from ..space.windows import Tier, Windows
from ..support.arrays import Array, chunks, quotient
from ..support.progress import Progress
from ..support.threads import run_jobs
from .case_screen import CaseScreen
from .null_cases import PoissonCases, permuted_cases
from .periods import BARRED, Periods, likelihood_ratio, running
from .scanner import Best, Scanner, Signal, best_in_bands

LARGEST_BATCH = 512
BATCH_NUMBERS = 4e7
EXACT_NUMBERS = 1e5
# On the real map, every so many sizes are scored first, which rules out most of the others.
FIRST_SIZES = 12


def batch_size(cells: int) -> int:
    """Give the most null maps in a batch, for maps of so many counts."""
    return int(np.clip(BATCH_NUMBERS / cells, 8, LARGEST_BATCH))


class CaseScanner(Scanner):
    """The Poisson scan, or the space-time permutation scan."""

    def __init__(self, cases: Cases, options: Options, windows: Windows, compiled: bool) -> None:
        self._windows, self._compiled = windows, compiled
        self._whole = options.scanned_period == "whole"
        # A sequential search has taken areas out.
        cases = on_their_own(cases, options)
        observed, expected = cases.observed[:, :, 0].round(), cases.expected[:, :, 0]
        groups = time_groups(observed.shape[1], options)
        if self._whole:
            observed, expected = (each.sum(axis=1, keepdims=True) for each in (observed, expected))
            groups = np.zeros(1, dtype=int)
        self._periods = Periods.of(observed.sum(axis=0), options)
        first = self._periods.first
        self._observed, self._expected = observed[:, first:], expected[:, first:]
        self._draw: Callable[[np.random.RandomState], Array]
        if options.method == "poisson":
            self._draw = PoissonCases(expected, groups, first)
        else:
            known = np.where(cases.known[:, :, None], cases.counts.cases, 0)[..., 0]
            strata = permutation_strata(known.round().astype(np.int64), options)
            self._draw = partial(permuted_cases, strata.sum(axis=1).T, strata.sum(axis=0).T, first)

    @property
    def windows(self) -> Windows:
        return self._windows

    @property
    def batch_size(self) -> int:
        return batch_size(self._expected.size)

    def rows_at_once(self, length: int) -> int:
        return max(1, int(EXACT_NUMBERS / (self._periods.count * length)))

    def null_maxima(self, streams: Sequence[np.random.RandomState], progress: Progress) -> Array:
        drawing, scanning = progress.split(1, 6)
        maps = np.empty((len(streams), *self._expected.shape), dtype=np.int32)
        for index in drawing.over(range(len(streams))):
            maps[index] = self._draw(streams[index])
        return self.maxima(maps, scanning)

    def maxima(self, maps: Array, progress: Progress) -> Array:
        """Give the best score on each of `maps` (maps, sites, the periods' times)."""
        screen = CaseScreen(
            maps, self._expected, self._periods, progress, compiled=self._compiled, by_chance=True
        )
        return screen.maxima(self.windows.tiers, progress)

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        real = self._observed[None].astype(np.int32)
        screen = CaseScreen(
            real, self._expected, self._periods, progress, compiled=self._compiled, by_chance=False
        )

        tiers, found = self.windows.tiers, []
        for tier, part in zip(tiers, progress.split(*(tier.orders.size for tier in tiers))):
            parts = chunks(len(tier.orders), screen.rows_at_once(tier.orders.shape[1]))
            found.append(run_jobs(partial(screen.by_order, tier), parts, part, threads))
        return [np.concatenate(each) for each in found]

    def best(
        self, tier: Tier, rows: Array, allowed: Array, bands: Sequence[slice], progress: Progress
    ) -> Best:
        progress.check()
        sites = tier.orders[rows, : allowed.shape[1]]
        observed, expected = (
            running(each.T.take(sites, axis=1).cumsum(axis=2))
            for each in (self._observed, self._expected)
        )
        sampled = (slice(None), slice(None, None, FIRST_SIZES))
        floors = np.zeros(sites.shape)
        floors[sampled] = self._scored(observed, expected, floors, allowed, sampled)[0]
        for band in bands:
            floors[:, band] = floors[:, band].max(axis=1, keepdims=True) * (1 - 1e-9)
        scores, views = self._scored(observed, expected, floors, allowed, (slice(None),) * 2)
        scores, sizes = best_in_bands(scores, allowed, bands)
        views = np.take_along_axis(views, sizes - 1, axis=1)
        return Best(scores * tier.penalties[rows, None], sizes, views)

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
        scores, views = self._periods.best(next(sums), next(sums), floors.ravel())
        return scores.reshape(floors.shape), views.reshape(floors.shape)

    def evidence(self, scores: Array) -> Array:
        return scores

    def signal(self, sites: Array, view: int, ordinary: Array) -> Signal:
        period = slice(*self._periods.ends[:, view])
        observed, expected = (x[:, period].sum(axis=1) for x in (self._observed, self._expected))
        return Signal(observed, expected, is_poisson=True)

    def score_among(self, sites: Array, view: int, among: Array) -> float:
        signal, periods = self.signal(sites, view, among), self._periods
        observed, expected = signal.sums[sites].sum(), signal.sizes[sites].sum()
        # The other sites' cases of this period leave the comparison.
        total = periods.totals[view] - signal.sums[~among].sum()
        matched = expected * quotient(total, periods.totals[view] - signal.sizes[~among].sum())
        same_side = (observed - matched) * (observed - expected) > 0
        return float(likelihood_ratio(observed, matched, total) * same_side)

    def components(self, view: int) -> None:
        return None

    def span(self, view: int) -> tuple[int, int] | None:
        first, after = (self._periods.first + self._periods.ends[:, view]).tolist()
        return None if self._whole else (first, after - 1)
