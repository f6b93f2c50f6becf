"""Maps on which the cases fall at random, in proportion to those expected."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, quotient


class PoissonCases:
    """Deals each group of times its total in proportion to `expected`, from the time `first` on."""

    def __init__(self, expected: Array, groups: Array, first: int) -> None:
        self._shape, self._deals = (len(expected), len(groups) - first), []
        totals = np.bincount(groups, expected.sum(axis=0))
        for group in np.unique(groups[first:]):
            if totals[group] > 0.5:
                times = np.flatnonzero(groups[first:] == group)
                shares = expected[:, first + times].ravel() / totals[group] * (1 - 1e-13)
                # The last share stands for the times before `first`.
                self._deals.append((times, round(float(totals[group])), np.hstack([shares, 0.0])))

    def __call__(self, stream: np.random.RandomState) -> Array:
        result = np.zeros(self._shape, dtype=np.int64)
        for times, total, shares in self._deals:
            result[:, times] = stream.multinomial(total, shares)[:-1].reshape(len(result), -1)
        return result


class ByHalves:
    """Shares all the times' cases between two halves of the sites, and so on down to each site.

    The law is that of `PoissonCases` with a group for each time, in far fewer calls.
    """

    def __init__(self, expected: Array) -> None:
        self._shares: list[Array] = []
        while len(expected) > 1:
            pairs = len(expected) // 2
            both = expected[:pairs] + expected[-pairs:]
            self._shares.insert(0, quotient(expected[-pairs:], both))
            expected = np.concatenate([both, expected[pairs:-pairs]])
        self._totals = expected.round().astype(np.int64)

    def __call__(self, stream: np.random.RandomState) -> Array:
        cases = self._totals
        for shares in self._shares:
            # It takes C's long, which on Windows has 32 bits.
            moved = stream.binomial(cases[: len(shares)].astype("l"), shares)
            cases = np.concatenate([cases, moved])
            cases[: len(shares)] -= moved
        return cases
