"""Log likelihood ratios of several layers of counts, each built of Kulldorff's for one.

Counts have the layers on their last axis. `period` says which row of the totals goes with each.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...curves.expected import binomial_tail
from ...support.arrays import Array, quotient
from ..case_scan.periods import FEWEST_CASES, Periods, likelihood_ratio
from ..case_scan.shares import share_ratio

# An excess under this share of the total is rounding.
ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Ratio(ABC):
    """A window's cases are part of the `totals` (periods, layers). `sign` is as in `Periods`."""

    totals: Array
    sign: int

    def over(self, periods: Periods) -> Ratio:
        """Turn the totals of each time into those of each period."""
        return replace(self, totals=periods.compared(self.totals))

    @abstractmethod
    def parts(self, observed: Array, expected: Array, period: Array) -> Array:
        """Give what each layer adds to the scores of some windows."""

    def score(self, observed: Array, expected: Array, period: Array) -> Array:
        """Score windows."""
        return np.asarray(self.parts(observed, expected, period).sum(axis=-1))

    def side(self, observed: Array, expected: Array, period: Array) -> int:
        """For grades, say whether one window leans to the higher (1) or the lower (-1)."""
        return 0

    def weights(self, expected: Array) -> Array:
        """Give w (…, periods, layers), such that no score exceeds Σ w · excess²."""
        return _steepest(expected, self.totals, 0)

    def squared(self, excess: Array) -> Array:
        """Square the layers' excesses; 0 for those that can add nothing to a score."""
        return np.square(excess)


@dataclass(frozen=True, eq=False)
class Streams(Ratio):
    """The sum over the layers that lean the same way. For shares, `others` are the non-cases."""

    others: Array | None = None

    def over(self, periods: Periods) -> Ratio:
        others = None if self.others is None else periods.compared(self.others)
        return Streams(periods.compared(self.totals), self.sign, others)

    def parts(self, observed: Array, expected: Array, period: Array) -> Array:
        totals = self.totals[period]
        if self.others is None:
            own = likelihood_ratio(observed, expected, totals)
        else:
            own = share_ratio(observed, expected, totals, self.others[period])
        more, fewer = (side * (observed - expected) > ROUNDING * totals for side in (1, -1))
        more &= (observed * more).sum(axis=-1, keepdims=True) >= FEWEST_CASES
        return _larger(own * (more & (self.sign >= 0)), own * (fewer & (self.sign <= 0)))

    def weights(self, expected: Array) -> Array:
        own = _steepest(expected, self.totals, self.sign)
        if self.others is None:
            return own
        usual = expected * quotient(self.others, self.totals)
        return own + _steepest(usual, self.others, -self.sign)

    def squared(self, excess: Array) -> Array:
        if not self.sign:
            return np.square(excess)
        sought = (np.maximum if self.sign > 0 else np.minimum)(excess, 0)
        return np.square(sought, out=sought)

    def mid_p_values(self, cases: Array, expected: Array) -> Array:
        """Give the chance of more cases and half that of as many, for all layers (…, periods)."""

        def at_least(count: Array) -> Array:
            if self.others is None:
                return np.where(count > 0, special.gammainc(np.maximum(count, 1), expected), 1.0)
            totals = self.totals.sum(axis=1)
            share = quotient(totals, totals + self.others.sum(axis=1))
            return binomial_tail(count - 1, quotient(expected, share).round(), share)

        return (at_least(cases) + at_least(cases + 1)) / 2


class Mix(Ratio):
    """The multinomial model's: any difference in how the people fall into the categories."""

    def parts(self, observed: Array, expected: Array, period: Array) -> Array:
        return _of_each(observed, expected, self.totals[period])


class Grades(Ratio):
    """The ordinal model's: categories are pooled until their ratios rise, or else fall."""

    def _towards(self, side: int, observed: Array, expected: Array, period: Array) -> Array:
        arrays = np.stack([observed, expected, self.totals[period]])
        return _of_each(*_pooled(arrays[..., ::side]))[..., ::side]

    def parts(self, observed: Array, expected: Array, period: Array) -> Array:
        if self.sign:
            return self._towards(self.sign, observed, expected, period)
        return _larger(*(self._towards(side, observed, expected, period) for side in (1, -1)))

    def side(self, observed: Array, expected: Array, period: Array) -> int:
        high, low = (self._towards(side, observed, expected, period).sum() for side in (1, -1))
        return self.sign or (1 if high >= low else -1)


def _steepest(expected: Array, totals: Array, sign: int) -> Array:
    """Give the most that Kulldorff's ratio can be for each squared excess, on one side or either.

    That quotient is convex, so it is largest with no excess, or with all or none of the cases.
    """
    share = np.clip(quotient(expected, totals), 1e-15, 1 - 1e-15)
    most = 1 / (2 * share * (1 - share))
    if sign >= 0:
        most = np.maximum(most, -np.log(share) / (1 - share) ** 2)
    if sign <= 0:
        most = np.maximum(most, -np.log1p(-share) / share**2)
    return quotient(most, totals)


def _larger(one: Array, other: Array) -> Array:
    return np.where((one - other).sum(axis=-1, keepdims=True) >= 0, one, other)


def _of_each(observed: Array, expected: Array, totals: Array) -> Array:
    differs = np.abs(observed - expected) > ROUNDING * totals
    return likelihood_ratio(observed, expected, totals) * differs


def _pooled(arrays: Array) -> Array:
    """Move each category's counts (3, windows, layers) on to the next where the ratio falls."""
    for last in range(1, arrays.shape[2]):
        for earlier in range(last - 1, -1, -1):
            one, other = arrays[..., earlier], arrays[..., last]
            # An emptied category has the ratio of any other, and so is no obstacle.
            falls = one[0] * other[1] >= other[0] * one[1]
            other += one * falls
            one *= ~falls
    return arrays
