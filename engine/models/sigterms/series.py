"""One variable as the terms see it: each area's values beside those that the map would give it."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...support.arrays import Array, quotient
from ...support.threads import inverses_alone


@dataclass(frozen=True, eq=False)
class Series:
    """`values` and `sizes` are (sites, times). A size is 0 where the value is missing.

    For counts the sizes are the expected cases, and the values observed over expected cases times
    the `centre`. For other values the sizes are the people behind them, or 1.

    Attributes
    ----------
    centre : the whole map's curve.
    years : the middle of each time in years, if the times are on the calendar.
    per : where the cases are part of a total, the value that stands for all of it; otherwise 0.
    """

    values: Array
    sizes: Array
    centre: Array
    times: Array
    years: Array | None
    is_poisson: bool
    per: float = 0.0

    def subset(self, kept: Array) -> Series:
        """Take these sites, in this order, as if they were the whole map."""
        values, sizes = self.values[kept], self.sizes[kept]
        if not self.is_poisson:
            centre = quotient((sizes * values).sum(axis=0), sizes.sum(axis=0))
            known = sizes.any(axis=0)
            centre = np.interp(self.times, self.times[known], centre[known])
            return replace(self, values=values, sizes=sizes, centre=centre)
        factors = quotient(self.observed[kept].sum(axis=0), sizes.sum(axis=0))
        return replace(self, values=values, sizes=sizes * factors, centre=self.centre * factors)

    @cached_property
    def observed(self) -> Array:
        """The cases."""
        return (self.sizes * quotient(self.values, self.centre)).round(6)

    @cached_property
    def totals(self) -> Array:
        """Each area's size over all times."""
        totals = self.sizes.sum(axis=1)
        return np.maximum(totals, 1e-9 * totals.mean())

    @cached_property
    def levels(self) -> Array:
        """Each area's observed over expected cases, or its mean difference from the map."""
        if self.is_poisson:
            return self.observed.sum(axis=1) / self.totals
        return (self.sizes * (self.values - self.centre)).sum(axis=1) / self.totals

    @cached_property
    def weights(self) -> Array:
        """The precision of each of the `residuals`: for counts, the cases at the area's level."""
        return self.sizes * self.levels[:, None] if self.is_poisson else self.sizes

    @cached_property
    def residuals(self) -> Array:
        """Each area's course against the map's, with its own level taken out."""
        if self.is_poisson:
            return quotient(self.observed, self.weights, 1.0) - 1
        residuals = (self.values - self.centre - self.levels[:, None]) * (self.sizes > 0)
        return residuals * (np.abs(residuals) > 1e-12 * np.abs(self.values).max())

    @cached_property
    def trials(self) -> Array:
        """For a share, the totals that would give the expected cases at the map's share."""
        return self.per * quotient(self.sizes, self.centre)

    @cached_property
    def usual_noise(self) -> float:
        """The variance of a count over its mean: under 1 for a share, whose noise is binomial."""
        if not self.per:
            return 1.0
        return max(
            1e-9, 1 - float(quotient((self.sizes * self.centre).sum(), self.per * self.sizes.sum()))
        )

    @cached_property
    def noise(self) -> Array:
        """The same at each area's own level, as (sites, 1)."""
        if not self.per:
            return np.ones((len(self.sizes), 1))
        trials = self.trials.sum(axis=1, keepdims=True)
        others = np.maximum(trials - self.observed.sum(axis=1, keepdims=True), 0)
        return (others + 1) / (trials + 1 / self.usual_noise)

    def as_means(self) -> Series:
        """Give a share as plain values, whose differences are points rather than ratios."""
        return replace(self, sizes=self.trials / self.per, is_poisson=False, per=0.0)

    def draws(self, purpose: int, columns: int) -> Array:
        """Give uniform numbers for each site. They follow from the cases, and from nothing else."""
        seed = zlib.crc32((self.observed + 0.25).astype("<i8").tobytes()) if self.is_poisson else 0
        stream = np.random.RandomState([seed, purpose])
        return stream.uniform(1e-9, 1 - 1e-9, (len(self.sizes), columns))

    def pooled(self, sites: Array) -> Series:
        """Give these sites as one."""
        sizes = self.sizes[sites].sum(axis=0, keepdims=True)
        sums = (self.sizes[sites] * self.values[sites]).sum(axis=0, keepdims=True)
        return replace(self, values=quotient(sums, sizes), sizes=sizes)

    def against(self, sites: Array) -> Series:
        """Give these sites as one, with all the others as the map."""
        own = self.pooled(sites)
        sizes = np.maximum(self._sums[0] - own.sizes[0], 0)
        sums = self._sums[1] - (own.sizes * own.values)[0]
        known = sizes > 1e-9 * self._sums[0]
        centre = np.where(known, quotient(sums, sizes), self.centre)
        if not self.is_poisson:
            return replace(own, centre=centre)
        # Where all the cases of a time are inside, the others' rate would expect none.
        centre = np.where(centre > 1e-9 * self.centre, centre, self.centre)
        return replace(own, sizes=own.sizes * quotient(centre, self.centre), centre=centre)

    @cached_property
    def _sums(self) -> tuple[Array, Array]:
        return self.sizes.sum(axis=0), (self.sizes * self.values).sum(axis=0)

    def along(self, directions: Array) -> tuple[Array, Array]:
        """Fit a constant and the `directions` (times, k) to each area's residuals.

        Gives the k coefficients, and their variances by chance; as (sites, k).
        """
        basis = np.column_stack([np.ones(len(directions)), directions])
        scales = np.sqrt((basis**2).mean(axis=0))
        basis, count = quotient(basis, scales), basis.shape[1]
        products = (basis[:, :, None] * basis[:, None]).reshape(len(basis), -1)
        grams = (self.weights @ products).reshape(-1, count, count)
        ridge = 1e-9 * (grams[:, 0, 0] + 1e-3 * self.totals)
        inverses = inverses_alone(grams + ridge[:, None, None] * np.eye(count))
        slopes = np.einsum("skl,sl->sk", inverses, (self.weights * self.residuals) @ basis)
        noise = np.einsum("skk->sk", inverses) * self.noise
        return quotient(slopes, scales)[:, 1:], quotient(noise, scales**2, 1.0)[:, 1:]

    def left_by(self, directions: Array) -> Array:
        """Give the residuals that a constant and the `directions` leave."""
        left = self.residuals - self.along(directions)[0] @ directions.T
        means = quotient((self.weights * left).sum(axis=1), self.weights.sum(axis=1))
        return (left - means[:, None]) * (self.weights > 0)
