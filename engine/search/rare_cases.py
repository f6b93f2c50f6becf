"""The scans of curves where cases are few.

A rate made of one or two cases cannot change places with a city's. So the omnibus scores windows by
their Poisson likelihood ratio, and its null maps deal the cases out again. Unlike Kulldorff's,
these maps allow for areas that differ from their neighbours, and for cases that come in groups.
"""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import sparse, special

from ..curves.expected import Cases, rematched
from ..space.windows import Windows
from ..support.arrays import Array, quotient
from ..support.progress import Progress
from .case_scanner import CaseScanner
from .count_screen import count_maxima
from .periods import FEWEST_CASES, Periods, running

# The series is cut at these shares of its times, and every run of the parts is a period.
CUTS = (0.0, 0.33, 0.65, 0.84)
# Cases come in groups if chance seldom puts so many pairs of them at one place and time.
GROUPED = 0.05


class RareScanner(CaseScanner):
    """The omnibus on a rare disease."""

    def __init__(self, cases: Cases, links: sparse.csr_matrix, windows: Windows) -> None:
        self._windows, self._compiled, self._whole = windows, False, True
        observed = cases.observed[:, :, 0]
        expected = rematched(cases.expected, cases.observed)[:, :, 0]
        starts = np.unique(np.floor(np.array(CUTS) * observed.shape[1]).astype(int))
        self._observed = np.add.reduceat(observed, starts, axis=1).round()
        by_time = self._observed.sum(axis=0)
        self._expected = np.add.reduceat(expected, starts, axis=1)
        self._expected *= quotient(by_time, self._expected.sum(axis=0))
        blocks = tuple((slice(d, None), slice(None, -d)) for d in range(1, len(starts) + 1))
        self._periods = Periods(0, len(starts), blocks, by_time, stratified=True, sign=0)
        grouping = _grouping(observed.round(), expected)
        variation = _variation(self._observed.sum(1), self._expected.sum(1), links, grouping)
        self._draw = partial(_dealt, self._expected, variation, grouping)

    def maxima(self, maps: Array, progress: Progress) -> Array:
        return count_maxima(maps, self._expected, self._periods, self.windows.tiers, progress)


def _grouping(observed: Array, expected: Array) -> float:
    """Give the variance of an area's counts over time, over Poisson's, less 1; 0 if not clear."""
    totals = observed.sum(axis=1)
    together = (quotient(expected, expected.sum(axis=1, keepdims=True)) ** 2).sum(axis=1)
    pairs = (observed * (observed - 1)).sum() / 2
    by_chance = totals * (totals - 1) @ together / 2
    if pairs <= by_chance or special.pdtrc(pairs - 1, by_chance) > GROUPED:
        return 0.0
    return round(float(quotient(2 * (pairs - by_chance), totals @ (1 - together))), 6)


def _variation(
    observed: Array, expected: Array, links: sparse.csr_matrix, grouping: float
) -> float:
    """Give the variance of the areas' own risks, from how neighbours share their cases.

    Inside a cluster neighbours are alike, so that a cluster is hardly taken for such variation.
    """
    one, other = sparse.triu(links).nonzero()
    both = observed[one] + observed[other]
    share = quotient(expected[one], expected[one] + expected[other])
    spread = share * (1 - share)
    excess = (observed[one] - both * share) ** 2 - (1 + grouping) * both * spread
    variation = 0.0
    for _ in range(3):
        weights = 1 / (1 + grouping + 2 * variation * both * spread) ** 2
        unit = 2 * both * np.maximum(both - 1, 0) * spread**2
        variation = float(np.clip(quotient(weights @ excess, weights @ unit), 0, 4))
    return round(variation, 6)


def _dealt(
    expected: Array, variation: float, grouping: float, stream: np.random.RandomState
) -> Array:
    """Deal each part's cases to areas whose risks are drawn anew."""
    means = expected
    if variation:
        means = means * stream.gamma(1 / variation, variation, (len(means), 1))
    if grouping:
        # What is added keeps a part from having no place for its cases.
        means = stream.gamma(means / grouping) + 1e-12 * expected
    shares = quotient(means, means.sum(axis=0)) * (1 - 1e-13)
    totals = expected.sum(axis=0).round().astype(int)
    return np.column_stack(list(map(stream.multinomial, totals, shares.T)))


def chance_of_counts(cases: Cases, rows: Array) -> float:
    """Give the p-value of some areas' most unusual period, taken by itself.

    Where most counts are 0, curves are largely made of random draws. No cluster can be rarer than
    its own cases are, and one case is no cluster.
    """
    expected = rematched(cases.expected, cases.observed)
    observed, expected, totals = (
        running(each)
        for each in (
            cases.observed[rows].sum(axis=0),
            expected[rows].sum(axis=0),
            cases.observed.sum(axis=0),
        )
    )
    times, least = len(totals) - 1, 1.0
    for length in np.unique(np.geomspace(1, times, 12).round().astype(int)):
        own, mean, total = (x[length:] - x[:-length] for x in (observed, expected, totals))
        share = np.clip(quotient(mean, total), 0, 1)
        own, total = own.round().astype(int), total.round().astype(int)
        more = np.where(own >= FEWEST_CASES, special.bdtrc(np.maximum(own - 1, 0), total, share), 1)
        fewer = np.where(total - own >= FEWEST_CASES, special.bdtr(own, total, share), 1)
        least = min(least, 2 * float(np.minimum(more, fewer).min()))
    return least
