"""The null maps of Kulldorff's scans: the same cases, dealt out again by chance."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

# With more cases than this for each cell, drawing counts is quicker than shuffling the cases.
SHUFFLED_CASES = 12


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
                self._deals.append((times, round(float(totals[group])), np.append(shares, 0.0)))

    def __call__(self, stream: np.random.RandomState) -> Array:
        result = np.zeros(self._shape, dtype=np.int64)
        for times, total, shares in self._deals:
            result[:, times] = stream.multinomial(total, shares)[:-1].reshape(len(result), -1)
        return result


def permuted_cases(
    by_site: Array, by_time: Array, first: int, stream: np.random.RandomState
) -> Array:
    """Keep each stratum's totals by site and by time, and pair the two at random.

    The totals are (strata, sites) and (strata, times). Times before `first` are not given.
    """
    (strata, sites), by_time = by_site.shape, by_time[:, first:]
    count = by_time.shape[1]
    left = _drawn_from(by_site, by_time.sum(axis=1), stream) if first else by_site
    if by_time.sum() > SHUFFLED_CASES * strata * sites * count:
        columns = []
        for wanted in by_time.T:
            drawn = _drawn_from(left, wanted, stream)
            left = left - drawn
            columns.append(drawn.sum(axis=0))
        return np.column_stack(columns)
    cells = [
        np.repeat(np.arange(sites) * count, places)
        + stream.permutation(np.repeat(np.arange(count), times))
        for places, times in zip(left, by_time)
    ]
    return np.bincount(np.concatenate(cells), minlength=sites * count).reshape(sites, count)


def _drawn_from(urns: Array, wanted: Array, stream: np.random.RandomState) -> Array:
    """Draw `wanted` cases from each row of `urns` without replacement, by halving the sites."""
    strata, sites = urns.shape
    halves = [np.pad(urns, ((0, 0), (0, 2 ** (sites - 1).bit_length() - sites)))]
    while halves[-1].shape[1] > 2:
        halves.append(halves[-1][:, ::2] + halves[-1][:, 1::2])
    drawn = wanted[:, None]
    for held in reversed(halves):
        some, first = drawn > 0, np.zeros_like(drawn)
        first[some] = stream.hypergeometric(held[:, ::2][some], held[:, 1::2][some], drawn[some])
        drawn = np.stack([first, drawn - first], axis=2).reshape(strata, -1)
    return drawn[:, :sites]
