"""Kulldorff's scans: windows in space, times periods, scored by a Poisson likelihood ratio.

On the null maps, a span of sizes is measured only in its middle, as an excess in standard
deviations. Only where that could reach a map's best score are the span's windows scored exactly.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ..curves.expected import Cases, expected_cases, permutation_strata, time_groups
from ..model.options import Options
from ..space.windows import Tier, Windows
from ..support.arrays import Array, chunks, quotient
from ..support.progress import Progress
from ..support.threads import run_jobs, thread_count
from .case_kernels import choose_case_kernel
from .null_cases import permuted_cases, poisson_cases
from .periods import Periods, likelihood_ratio, running
from .scanner import Best, Scanner, Signal, best_in_bands
from .spans import spans_of

# How far the skipped windows of a span may loosen its bound, in standard deviations.
SLACK = 0.7
LARGEST_BATCH = 256
BATCH_NUMBERS = 4e7
TILE_NUMBERS = 4e5
TILE_WINDOWS = 5e5
EXACT_NUMBERS = 1e5
# On the real map, every so many sizes are scored first, which rules out most of the others.
FIRST_SIZES = 12


class CaseScanner(Scanner):
    """The Poisson scan, or the space-time permutation scan."""

    def __init__(self, cases: Cases, options: Options, windows: Windows, compiled: bool) -> None:
        self._windows, self._compiled = windows, compiled
        self._whole = options.scanned_period == "whole"
        observed, expected = cases.observed[:, :, 0].round(), cases.expected[:, :, 0]
        groups = time_groups(observed.shape[1], options)
        # A sequential search has taken areas out, so the totals are matched again.
        if options.method == "poisson":
            real, fitted = (np.bincount(groups, each.sum(axis=0)) for each in (observed, expected))
            expected = expected * quotient(real, fitted)[groups]
        else:
            expected = expected_cases(cases.counts, options, None).expected[:, :, 0]
        if self._whole:
            observed, expected = (each.sum(axis=1, keepdims=True) for each in (observed, expected))
            groups = np.zeros(1, dtype=int)
        self._periods = Periods.of(observed.sum(axis=0), options)
        first = self._periods.first
        self._observed, self._expected = observed[:, first:], expected[:, first:]
        self._draw: Callable[[np.random.RandomState], Array]
        if options.method == "poisson":
            self._draw = partial(poisson_cases, expected, groups, first)
        else:
            known = np.where(cases.known[:, :, None], cases.counts.cases, 0)[..., 0]
            strata = permutation_strata(known.round().astype(np.int64), options)
            self._draw = partial(permuted_cases, strata.sum(axis=1).T, strata.sum(axis=0).T, first)
        shared = -(-options.permutations // thread_count(options.threads))
        self._batch = int(
            np.clip(min(shared, BATCH_NUMBERS / self._expected.size), 8, LARGEST_BATCH)
        )

    @property
    def windows(self) -> Windows:
        return self._windows

    @property
    def batch_size(self) -> int:
        return self._batch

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
        # Short integers add up twice as fast.
        kind = np.int16 if maps.sum(axis=1).max() < 2**15 else np.int32
        cases = np.empty((*maps.shape[1:], len(maps)), dtype=kind)
        lengths, periods = np.empty(len(cases)), self._periods
        at_once = TILE_NUMBERS / cases[0].size
        scales = quotient(1.0, np.sqrt(self._shares())).astype(np.float32)[:, None]
        either = Periods(periods.first, periods.count, periods.blocks, periods.by_time, False, 0)
        for rows in chunks(len(cases), at_once):
            progress.check()
            cases[rows] = maps[:, rows].transpose(1, 2, 0)
            own = self._expected[rows].astype(np.float32)
            moves = choose_case_kernel(self._compiled).measure(
                cases[rows], own, scales.repeat(len(own), axis=1), either
            )
            lengths[rows] = moves.max(axis=1) + 1e-5 * own.sum(axis=1) * scales.max()
        tiles = [
            (tier, rows)
            for tier in self.windows.tiers
            for rows in chunks(len(tier.orders), min(at_once, TILE_WINDOWS / len(tier.orders.T)))
        ]
        maxima = np.zeros(len(maps))
        for tile, part in zip(tiles, progress.split(*(t.orders[rows].size for t, rows in tiles))):
            self._screen(cases, lengths, *tile, maxima, part)
        return maxima

    def _shares(self) -> Array:
        """Give each period's share of the cases that are expected at the periods' times."""
        by_time = running(self._expected.sum(axis=0))
        return np.maximum(quotient(self._periods.within(by_time), by_time[-1]), 0)

    def _screen(
        self,
        cases: Array,
        lengths: Array,
        tier: Tier,
        rows: slice,
        maxima: Array,
        progress: Progress,
    ) -> None:
        """Raise `maxima` to the best windows of some orders.

        With z² twice a score, and σ² and b the binomial variance at e and its slope, that score
        needs an excess of at least zσ / √(1 + z²/C), less z²/2 times any b that points against it.
        """
        kernel, periods = choose_case_kernel(self._compiled), self._periods
        orders, closes = tier.orders[rows].astype(np.intp), tier.closes[rows]
        penalties = tier.penalties[rows, None]
        typical = np.sqrt(self._expected.sum() / len(cases) * np.arange(1, orders.shape[1] + 1))
        spans = spans_of(orders, lengths, SLACK * typical)
        is_open = np.logical_or.reduceat(closes, spans.starts, axis=1).T
        roots = np.sqrt(self._shares()).astype(np.float32)[:, None]
        totals = periods.totals.astype(np.float32)[:, None]
        smallest = periods.totals[roots[:, 0] > 0].min(initial=np.inf)
        by_time = running(self._expected.T).T.copy()
        sums, reached = np.zeros((len(orders), *cases.shape[1:]), cases.dtype), np.zeros(1)
        grown = 0
        for span in progress.over(np.flatnonzero(is_open.any(axis=1)).tolist()):
            start, middle, end = (int(each[span]) for each in spans[:3])
            kernel.grow(sums, cases, orders[:, grown : middle + 1])
            # Expected cases (sizes, orders, times), running over both sizes and times.
            added = by_time.take(orders[:, grown : end + 1].T, axis=0)
            added[0] += reached
            expected = added.cumsum(axis=0)[start - grown :]
            reached, grown = expected[middle - start], middle + 1
            least, most = (periods.within(expected[i].T).astype(np.float32) for i in (0, -1))
            variances = np.maximum(least * (1 - most / totals - 1e-6), 1e-12)
            scales = (roots > 0) / np.sqrt(variances)
            found = kernel.measure(sums, np.diff(reached).astype(np.float32), scales, periods)
            rounding = 1e-6 * periods.count**0.5 * reached[:, -1] * scales.max(axis=0)
            found += (spans.slacks[:, span] * (roots * scales).max(axis=0) + rounding)[:, None]
            against = np.maximum(2 * most / totals - 1, 0) if periods.sign > 0 else np.float32(1)
            skews = (against * scales).max(axis=0)

            def needed(row: Array | slice, lane: Array | slice, skews: Array = skews) -> Array:
                scores = maxima[lane] * (1 - 1e-4)
                return np.sqrt(2 * scores / (1 + 2 * scores / smallest)) - skews[row] * scores

            found[~is_open[span]] = -np.inf
            # Penalties only lower a score, so they can wait.
            hopeful = np.flatnonzero(found.max(axis=1) >= _least(needed, len(orders), maxima))
            row, lane = np.nonzero(found[hopeful] >= needed(hopeful[:, None], slice(None)))
            row = hopeful[row]
            likeliest = np.argsort(needed(row, lane) - found[row, lane])
            for part in chunks(len(row), EXACT_NUMBERS / expected[:, 0].size):
                progress.check()
                i, j = row[likeliest[part]], lane[likeliest[part]]
                still_open = found[i, j] >= needed(i, j)
                i, j = i[still_open], j[still_open]
                steps = cases[orders[i, start : end + 1].T, :, j].cumsum(axis=0)
                steps += sums[i, :, j] - steps[middle - start]
                size, k = np.nonzero(closes[i, start : end + 1].T)
                factors = penalties[i[k], 0]
                scores, _ = periods.best(
                    running(steps[size, k].T), expected[size, i[k]].T.copy(), maxima[j[k]] / factors
                )
                hit = scores > 0
                np.maximum.at(maxima, j[k[hit]], scores[hit] * factors[hit])

    def bounds(self, progress: Progress, threads: int | None) -> list[Array]:
        def score(job: tuple[Tier, slice], part: Progress) -> Array:
            tier, rows = job
            bands = [slice(0, tier.orders.shape[1])]
            each = np.arange(rows.start, rows.stop)
            return self.best(tier, each, tier.closes[rows], bands, part).scores[:, 0]

        tiers, found = self.windows.tiers, []
        for tier, part in zip(tiers, progress.split(*(tier.orders.size for tier in tiers))):
            parts = chunks(len(tier.orders), self.rows_at_once(tier.orders.shape[1]))
            found.append(np.concatenate(run_jobs(score, [(tier, p) for p in parts], part, threads)))
        return [np.maximum(each, 0) for each in found]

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
        floors = np.where(allowed, floors, 1e30)[which]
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


def _least(needed: Callable[[Array, Array], Array], orders: int, maxima: Array) -> Array:
    """Give the least that any map needs of each order. The need is concave in the map's score."""
    extremes = np.array([maxima.argmin(), maxima.argmax()])
    return needed(np.arange(orders)[:, None], extremes).min(axis=1)
