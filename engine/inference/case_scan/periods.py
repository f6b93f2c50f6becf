"""The periods that Kulldorff's scans try, and the likelihood ratio of a window in the best one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import xlog1py

from ...catalog.settings import Settings
from ...support.arrays import Array
from .period_grids import (
    Blocks,
    Thinning,
    every_period,
    longest_period,
    periods_around,
    thinned_periods,
)

# One case is no cluster.
FEWEST_CASES = 2
# The floor of a set of sites that is no window.
BARRED = 1e30
SIGNS = {"high": 1, "low": -1, "both": 0}


@dataclass(frozen=True, eq=False)
class Periods:
    """Periods among the times from `first` on, as differences of sums that run over time.

    Each of `blocks` is two slices of such sums, the later and the earlier, for several periods.
    `totals` are the cases that each period's window is a part of. `sign` is 1 for an excess, -1
    for a shortfall and 0 for either. With a `thinning`, some periods are left out.
    """

    first: int
    count: int
    blocks: Blocks
    by_time: Array
    stratified: bool
    sign: int
    thinning: Thinning | None

    @classmethod
    def of(cls, by_time: Array, settings: Settings, thin: bool = False) -> Periods:
        """List the periods for a map with these totals. A single time is the whole series."""
        times, sign = len(by_time), SIGNS[settings.direction]
        longest = longest_period(times, settings)
        stratified = settings.uses("TIME_STRATIFIED")
        if settings.scanned_period == "any":
            listed = thinned_periods(times, longest) if thin else (every_period(longest), None)
            return cls(0, times, listed[0], by_time, stratified, sign, listed[1])
        latest = (slice(longest, None), slice(longest - 1, None, -1))
        return cls(times - longest, longest, (latest,), by_time, stratified, sign, None)

    def around(self, period: int) -> Periods:
        """List the periods near this one more closely, if any were left out."""
        if self.thinning is None:
            return self
        block = next(index for index, part in enumerate(self.parts) if period < part.stop)
        first, after = self.ends[:, period].tolist()
        blocks, thinning = periods_around(
            first, after, 2 * self.thinning.steps[block], self.count, self.thinning.longest
        )
        return replace(self, blocks=blocks, thinning=thinning)

    @cached_property
    def factors(self) -> Array:
        """The factor on each period's scores, which makes up for the periods left out."""
        counts = [part.stop - part.start for part in self.parts]
        return np.repeat(self.thinning.factors if self.thinning else np.ones(len(counts)), counts)

    @cached_property
    def ends(self) -> Array:
        """(2, periods): each one's first time and the time after its last, from `first` on."""
        edges = np.arange(self.count + 1)
        pairs = [np.broadcast_arrays(edges[early], edges[late]) for late, early in self.blocks]
        return np.concatenate(pairs, axis=1)

    @cached_property
    def parts(self) -> list[slice]:
        """Where each block lies among all the periods."""
        edges = np.arange(self.count + 1)
        stops = np.cumsum([0, *(len(edges[early]) for _, early in self.blocks)]).tolist()
        return [slice(*pair) for pair in zip(stops, stops[1:])]

    @cached_property
    def totals(self) -> Array:
        """The C of each period's likelihood ratio."""
        return np.maximum(self.compared(self.by_time), 1.0)

    def compared(self, by_time: Array) -> Array:
        """Add up the whole map's counts (times, …) over what each period is compared with."""
        own = self.within(running(by_time[self.first :]))
        return own if self.stratified else np.broadcast_to(by_time.sum(axis=0), own.shape)

    @property
    def spread(self) -> float:
        """The least variance of a count, over Poisson's."""
        return 1.0

    def widening(self, least: Array, most: Array, score: float) -> Array | float:
        """Bound the root of a ratio up to `score` over Poisson's, between these expected cases."""
        return 1.0

    def span(self, period: int) -> tuple[int, int]:
        """Give a period's first and last time."""
        first, after = (self.first + self.ends[:, period]).tolist()
        return first, after - 1

    def within(self, sums: Array) -> Array:
        """Turn sums that run over time, on the first axis, into the sum of each period."""
        return sums.take(self.ends[1], axis=0) - sums.take(self.ends[0], axis=0)

    def towards(self, excess: Array) -> Array:
        """Turn an excess, in place, so that it is above zero in a direction that is sought."""
        if self.sign > 0:
            return excess
        return (np.negative if self.sign else np.abs)(excess, out=excess)

    def ratios(
        self, observed: Array, expected: Array, period: Array, floors: Array
    ) -> tuple[tuple[Array, ...], Array]:
        """Give the places and the scores of the windows that may reach their floors.

        `period` goes with the last axis.
        """
        if self.thinning is None:
            return self._ratios(observed, expected, period, floors)
        factors = self.factors[period]
        places, ratios = self._ratios(observed, expected, period, floors / factors)
        return places, ratios * factors[places[-1]]

    def _ratios(
        self, observed: Array, expected: Array, period: Array, floors: Array
    ) -> tuple[tuple[Array, ...], Array]:
        """The ratio is at most (c - e)² over twice the lesser binomial variance of c and e."""
        totals, excess = self.totals[period], observed - expected
        variance = np.minimum(expected * (totals - expected), observed * (totals - observed))
        open_ = excess**2 * totals >= 2 * (1 - 1e-9) * floors * variance
        open_ &= (excess < 0) | (observed >= FEWEST_CASES)
        # With none or all of the cases the variance is 0, and no floor would bar them.
        open_ &= floors < BARRED / 2
        places = np.nonzero(open_ & (self.towards(excess) > 1e-9 * totals))
        return places, likelihood_ratio(observed[places], expected[places], totals[places[-1]])

    def best(self, observed: Array, expected: Array, floors: Array) -> tuple[Array, Array]:
        """Give each window's best log likelihood ratio and its period, or 0 if under its floor.

        The sums run over time, on the first axis.
        """
        scores, chosen = np.zeros(len(floors)), np.zeros(len(floors), dtype=int)
        excesses, doubled = observed - expected, 2 * floors * (1 - 1e-9)
        leanest = np.maximum(np.diff(expected, axis=0).min(axis=0), 0)
        for (late, early), part in zip(self.blocks, self.parts):
            sizes, totals = self.towards(excesses[late] - excesses[early]), self.totals[part]
            # Cheaper tests come first: the ratio is at most Pearson's χ².
            needed = doubled * np.maximum(1 - expected[-1] / totals.min(), 0) * self.spread / 2
            needed /= self.factors[part.start]
            shortest = self.ends[1, part.start] - self.ends[0, part.start]
            hopeful = np.flatnonzero(sizes.max(axis=0) > np.sqrt(needed * leanest * shortest))
            if len(hopeful) == 0:
                continue
            some = expected.take(hopeful, axis=1)
            e, sizes = some[late] - some[early], sizes.take(hopeful, axis=1)
            flagged = np.flatnonzero(sizes * np.abs(sizes) > e * needed[hopeful])
            period, window = np.divmod(flagged, len(hopeful))
            e, window = e[period, window], hopeful[window]
            period += part.start
            c = np.diff(observed[self.ends[:, period], window], axis=0)[0]
            (open_,), ratios = self.ratios(c, e, period, doubled[window] / 2)
            period, window = period[open_], window[open_]
            # Of equal ratios the shortest period counts. Assigned last, the greatest one stays.
            order = np.argsort(-ratios.round(9), kind="stable")[::-1]
            order = order[ratios[order] > scores[window[order]] * (1 + 1e-10)]
            scores[window[order]], chosen[window[order]] = ratios[order], period[order]
            np.maximum(doubled, 2 * scores * (1 - 1e-9), out=doubled)
        return scores, chosen


def running(values: Array) -> Array:
    """Give the sums up to each time of the first axis, from that of no time on."""
    sums = np.zeros((len(values) + 1, *values.shape[1:]))
    # NumPy's own is slow along a short first axis.
    if len(values) > sums[0].size:
        np.cumsum(values, axis=0, dtype=float, out=sums[1:])
        return sums
    for time, each in enumerate(values):
        sums[time + 1] = sums[time] + each
    return sums


def likelihood_ratio(observed: Array, expected: Array, total: Array) -> Array:
    """Give Kulldorff's c ln(c / e) + (C - c) ln((C - c) / (C - e))."""
    others, excess = np.maximum(total - observed, 0), observed - expected
    # Through the excess, so that millions of cases cost no digits.
    inside = xlog1py(observed, excess / np.maximum(expected, 1e-200))
    outside = xlog1py(others, np.maximum(-excess / np.maximum(total - expected, 1e-200), -1))
    return np.maximum(inside + outside, 0.0)
