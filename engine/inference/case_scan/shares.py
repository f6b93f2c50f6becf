"""Bernoulli's likelihood ratio, for the screen that serves Poisson's.

It is Kulldorff's ratio of the cases plus that of the others. Where a window's share is q, the
second is at most q / (1 - q) times the first, so the screen need only look a little further.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support.arrays import Array, quotient
from .periods import BARRED, FEWEST_CASES, Periods, likelihood_ratio


def share_ratio(observed: Array, expected: Array, total: Array, others: Array) -> Array:
    """Give the ratio of a window whose total gives its expected cases at the map's share."""
    usual = expected * quotient(others, total)
    own = np.clip(usual - (observed - expected), 0, others)
    return likelihood_ratio(observed, expected, total) + likelihood_ratio(own, usual, others)


@dataclass(frozen=True, eq=False)
class SharePeriods(Periods):
    """`people` are the totals of each time. If `flipped`, the counts are those of the non-cases."""

    people: Array
    flipped: bool

    @cached_property
    def others(self) -> Array:
        """What each of the `totals` lacks to be all the people."""
        return np.maximum(self.compared(self.people) - self.totals, 0.0)

    @cached_property
    def _shares(self) -> Array:
        return np.minimum(self.totals / (self.totals + self.others), 1 - 1e-6)

    @property
    def spread(self) -> float:
        return float(1 - self._shares.max())

    def widening(self, least: Array, most: Array, score: float) -> Array | float:
        shares, totals = self._shares[:, None], self.totals[:, None]
        people = np.maximum(np.minimum(least, totals - most), 0) / shares
        # By Pinsker's inequality, a share that lies further off would score more than this.
        reach = np.minimum(shares + np.sqrt(quotient(score, 2 * people, 1.0)), 1 - 1e-12)
        farthest = 1 + (1 - shares) / (shares - 1 - np.log(shares))
        return (np.sqrt(np.minimum(1 / (1 - reach), farthest)) * (1 + 1e-4)).astype(np.float32)

    def _ratios(
        self, observed: Array, expected: Array, period: Array, floors: Array
    ) -> tuple[tuple[Array, ...], Array]:
        totals, excess, shares = self.totals[period], observed - expected, self._shares[period]
        sizes = expected / shares
        # As for Poisson's, the variance is least at the expected cases or at the observed ones.
        others = sizes - observed
        cells = observed, totals - observed, others, totals / shares - totals - others
        bends = sum(1 / np.maximum(cell, 1e-100) for cell in cells)
        usual = totals / np.maximum(expected * (totals - expected) * (1 - shares), 1e-100)
        open_ = excess**2 * np.maximum(bends, usual) >= 2 * (1 - 1e-5) * floors
        more, cases = (excess < 0, others) if self.flipped else (excess > 0, observed)
        open_ &= (~more | (cases >= FEWEST_CASES - 1e-6)) & (floors < BARRED / 2)
        places = np.nonzero(open_ & (self.towards(excess) > 1e-9 * totals))
        own = period[places[-1]]
        return places, share_ratio(
            observed[places], expected[places], self.totals[own], self.others[own]
        )
