"""The best score of each null map in Kulldorff's scans, with few windows scored exactly.

A span of sizes is measured only in its middle, as an excess in standard deviations. With z² twice
a score, and σ² and b the binomial variance at the expected cases and its slope, that score needs an
excess of at least zσ / √(1 + z²/C), less z²/2 times any b that points against it. Only where a
span could have that are its windows scored.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..space.windows import Tier
from ..support import optional
from ..support.arrays import Array, chunks, quotient
from ..support.progress import Progress
from .periods import Periods, running
from .spans import Spans, spans_of

# How far the skipped windows of a span may loosen its bound, in standard deviations.
SLACK = 1.0
TILE_NUMBERS = 4e5
TILE_WINDOWS = 2e6
EXACT_NUMBERS = 1e5
# Windows of up to so many sites go first. Their scores rule out most spans of the larger ones.
SMALL = 24
# The work of one call of the compiled kernel: little enough that it hears Cancel at once.
COMPILED_NUMBERS = 5e8
KERNEL = f"{__package__}.numba_case_kernel"


class CaseScreen:
    """Scans `maps` (maps, sites, times) against the `expected` cases (sites, times)."""

    def __init__(
        self, maps: Array, expected: Array, periods: Periods, compiled: bool, progress: Progress
    ) -> None:
        self._periods = periods
        self._kernel: Any = None
        if compiled and maps.max() < 2**15:
            self._kernel = optional.load_meanwhile(KERNEL, progress)
        self._expected = running(expected.T).T.copy()
        by_time = self._expected.sum(axis=0)
        shares = np.maximum(quotient(periods.within(by_time), by_time[-1]), 0)
        self._roots = np.sqrt(shares).astype(np.float32)[:, None]
        self._totals = periods.totals.astype(np.float32)[:, None]
        self._smallest = periods.totals[shares > 0].min(initial=np.inf)
        self._maxima = np.zeros(len(maps))

        # Short integers add up twice as fast.
        kind = np.int16 if self._kernel or maps.sum(axis=1).max() < 2**15 else np.int32
        self._cases = np.empty((*maps.shape[1:], len(maps)), dtype=kind)
        # How far each site moves any period's excess on each map, over the root of its share.
        self._moves = np.empty((len(expected), len(maps)), dtype=np.float32)
        scales, either = quotient(1.0, self._roots).astype(np.float32), replace(periods, sign=0)
        for rows in chunks(len(expected), TILE_NUMBERS / self._cases[0].size):
            progress.check()
            self._cases[rows], own = (
                maps[:, rows].transpose(1, 2, 0),
                expected[rows].astype(np.float32),
            )
            moves = _measure(self._cases[rows], own, scales.repeat(len(own), 1), either)
            self._moves[rows] = moves + 1e-5 * own.sum(axis=1, keepdims=True) * scales.max()
        self._lengths = self._moves.max(axis=1).astype(float)

    def maxima(self, tiers: Sequence[Tier], progress: Progress) -> Array:
        """Give the best score of any window on each map."""
        jobs = []
        for sizes in (slice(0, SMALL), slice(SMALL, None)):
            for tier in tiers:
                closes = tier.closes[:, : sizes.stop].copy()
                closes[:, : sizes.start] = False
                at_once = min(TILE_NUMBERS / self._cases[0].size, TILE_WINDOWS / closes.shape[1])
                parts = (rows for rows in chunks(len(closes), at_once) if closes[rows].any())
                jobs += [(tier.orders[rows], closes[rows], tier.penalties[rows]) for rows in parts]
        for job, part in zip(jobs, progress.split(*(closes.size for _, closes, _ in jobs))):
            if self._kernel is None:
                self._screen(*job, part)
            else:
                self._screen_compiled(*job, self._maxima[None], part)
        return self._maxima

    def by_order(self, tier: Tier, rows: slice, progress: Progress) -> Array | None:
        """Give each order's best score on the only map; None without the compiled kernel."""
        if self._kernel is None:
            return None
        maxima = np.zeros((rows.stop - rows.start, 1))
        job = tier.orders[rows], tier.closes[rows], tier.penalties[rows]
        self._screen_compiled(*job, maxima, progress)
        return maxima[:, 0] * (1 + 1e-9)

    def _spans(self, orders: Array) -> Spans:
        typical = np.sqrt(self._expected[:, -1].mean() * np.arange(1, orders.shape[1] + 1))
        return spans_of(orders, self._lengths, SLACK * typical)

    def _screen_compiled(
        self, orders: Array, closes: Array, penalties: Array, maxima: Array, progress: Progress
    ) -> None:
        periods, orders = self._periods, np.ascontiguousarray(orders[:, : closes.shape[1]])
        spans = self._spans(orders)
        slacks = np.broadcast_to(spans.slacks, (len(orders), len(spans.starts))).copy()
        work = orders.shape[1] * (self._cases.shape[2] + 16) * (periods.count + len(periods.totals))
        for rows in progress.over(chunks(len(orders), COMPILED_NUMBERS / work)):
            self._kernel.screen(
                *(self._cases, self._moves, self._expected),
                *(orders[rows], closes[rows], penalties[rows].astype(float)),
                *(np.array(spans[:3], np.int64), slacks[rows], periods.ends.astype(np.int64, "C")),
                *(periods.totals, self._roots[:, 0], periods.sign, self._smallest),
                maxima if len(maxima) == 1 else maxima[rows],
            )

    def _needed(self, lanes: Array | slice, skews: Array | float, factor: float) -> Array:
        scores = self._maxima[lanes] * ((1 - 1e-4) / factor)
        return np.sqrt(2 * scores / (1 + 2 * scores / self._smallest)) - skews * scores

    def _screen(self, orders: Array, closes: Array, penalties: Array, progress: Progress) -> None:
        periods, factor = self._periods, float(penalties.max())
        orders = orders[:, : closes.shape[1]].astype(np.intp)
        spans = self._spans(orders)
        is_open = np.logical_or.reduceat(closes, spans.starts, axis=1).T
        sums = np.zeros((len(orders), *self._cases.shape[1:]), self._cases.dtype)
        grown, counted, last = 0, 0, np.zeros(1)
        for span in progress.over(np.flatnonzero(is_open.any(axis=1)).tolist()):
            start, middle, end = (int(each[span]) for each in spans[:3])
            _grow(sums, self._cases, orders[:, grown : middle + 1])
            # Expected cases, running over the times, at the span's first, middle and last size.
            added = self._expected.take(orders[:, counted : end + 1].T, axis=0)
            added[start - counted] += last + added[: start - counted].sum(axis=0)
            added, grown, counted = added[start - counted :], middle + 1, end + 1
            central = added[: middle - start + 1].sum(axis=0)
            last = central + added[middle - start + 1 :].sum(axis=0)
            least, most = (periods.within(each.T).astype(np.float32) for each in (added[0], last))
            variances = np.maximum(least * (1 - most / self._totals - 1e-6), 1e-12)
            scales = (self._roots > 0) / np.sqrt(variances)
            found = _measure(sums, np.diff(central).astype(np.float32), scales, periods)

            reach = (self._roots * scales).max(axis=0)
            against = np.maximum(2 * most / self._totals - 1, 0) if periods.sign > 0 else 1
            skews = (against * scales).max(axis=0)
            rounding = 1e-6 * periods.count**0.5 * last[:, -1] * scales.max(axis=0)
            rounding = np.where(is_open[span], rounding, -np.inf)
            slack = spans.slacks[:, span] * reach + rounding + skews * self._maxima.max() / factor
            needed = self._needed(slice(None), 0.0, factor).astype(np.float32)
            flagged = np.flatnonzero(found + slack.astype(np.float32)[:, None] >= needed)
            if len(flagged) == 0:
                continue
            # Each map's own moves give a closer bound than the largest of any map.
            row, lane = np.divmod(flagged, len(needed))
            moves = self._moves[orders[row, start + 1 : end + 1], lane[:, None]]
            moved = np.maximum(*(each.sum(axis=1) for each in np.split(moves, 2, axis=1)))
            bounds = found[row, lane] + moved * reach[row] * (1 + 1e-5) + rounding[row]
            shortfalls = self._needed(lane, skews[row], factor) - bounds
            hopeful = np.flatnonzero(shortfalls <= 0)
            hopeful = hopeful[np.argsort(shortfalls[hopeful])]
            for part in chunks(len(hopeful), EXACT_NUMBERS / added[:, 0].size):
                progress.check()
                k = hopeful[part]
                k = k[bounds[k] >= self._needed(lane[k], skews[row[k]], factor)]
                i, j = row[k], lane[k]
                observed = self._cases[orders[i, start : end + 1].T, :, j].cumsum(axis=0)
                observed += sums[i, :, j] - observed[middle - start]
                allowed = closes[i, start : end + 1].T
                self._score(observed, added[:, i].cumsum(axis=0), allowed, j, penalties[i])

    def _score(
        self, observed: Array, expected: Array, allowed: Array, lanes: Array, penalties: Array
    ) -> None:
        """Raise the maxima by windows given as (sizes, spans, times)."""
        sums = running(np.moveaxis(observed, 2, 0)), np.moveaxis(expected, 2, 0)
        floors = np.where(allowed, self._maxima[lanes] / penalties, 1e30)
        observed, expected = (each.reshape(len(each), floors.size) for each in sums)
        scores, _ = self._periods.best(observed, np.ascontiguousarray(expected), floors.ravel())
        np.maximum.at(self._maxima, lanes, scores.reshape(floors.shape).max(axis=0) * penalties)


def _grow(sums: Array, cases: Array, sites: Array) -> None:
    """Add to each order's `sums` (orders, times, maps) the `cases` of its next `sites`."""
    entering = np.empty_like(sums)
    for column in sites.T:
        cases.take(column, axis=0, out=entering, mode="clip")
        sums += entering


def _measure(sums: Array, expected: Array, scales: Array, periods: Periods) -> Array:
    """Give the largest excess of any period times its scale, for each order and map.

    `expected` is (orders, times) and `scales` (periods, orders), in single precision.
    """
    orders, times, maps = sums.shape
    excess = np.zeros((times + 1, orders, maps), dtype=np.float32)
    excess[1:] = sums.transpose(1, 0, 2)
    excess[1:] -= expected.T[:, :, None]
    for time in range(2, times + 1):
        excess[time] += excess[time - 1]
    largest = np.full((orders, maps), -np.inf, dtype=np.float32)
    for (late, early), part in zip(periods.blocks, periods.parts):
        scaled = excess[late] - excess[early]
        scaled *= (periods.sign or 1) * scales[part, :, None]
        if not periods.sign:
            np.abs(scaled, out=scaled)
        np.maximum(largest, scaled.max(axis=0), out=largest)
    return largest
