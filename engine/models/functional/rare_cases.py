"""The scans of curves where cases are few.

A rate made of one or two cases cannot change places with a city's. So the omnibus scores windows by
their Poisson likelihood ratio, and its null maps deal the cases out again. Unlike Kulldorff's,
these maps allow for areas that differ from their neighbours, and for cases that come in groups.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse, special

from ...curves.expected import Cases, rematched
from ...inference.case_scan.count_screen import count_maxima
from ...inference.case_scan.period_grids import every_period
from ...inference.case_scan.periods import FEWEST_CASES, Periods, running
from ...inference.case_scan.scanner import CaseScanner
from ...inference.layer_scan.flexible import FlexibleScanner
from ...inference.layer_scan.ratios import Streams
from ...inference.layer_scan.scanner import stacked
from ...inference.scanner import Scanner
from ...support.arrays import Array, quotient
from ...support.progress import Progress
from ...windows.orderings import Windows

# The series is cut at these shares of its times, and every run of the parts is a period.
CUTS = (0.0, 0.33, 0.65, 0.84)
# Cases come in groups if chance seldom puts so many pairs of them at one place and time.
GROUPED = 0.05
# An area may join a flexible window if its own mid-p-value is under this.
RESTRICTED = 0.2


class RareScanner(CaseScanner):
    """The omnibus on a rare disease."""

    def maxima(self, maps: Array, progress: Progress) -> Array:
        return count_maxima(maps, self.expected, self.periods, self.windows.by_length, progress)


def rare_scanner(cases: Cases, links: sparse.csr_matrix, windows: Windows) -> Scanner:
    """Cut the series into parts, and fit the null maps' variation."""
    cells = cases.observed[:, :, 0], rematched(cases.expected, cases.observed)[:, :, 0]
    starts = np.unique(np.floor(np.array(CUTS) * cells[0].shape[1]).astype(int))
    observed, expected = (np.add.reduceat(each, starts, axis=1) for each in cells)
    observed = observed.round()
    by_time = observed.sum(axis=0)
    expected *= quotient(by_time, expected.sum(axis=0))
    blocks = every_period(len(starts))
    periods = Periods(0, len(starts), blocks, by_time, stratified=True, sign=0, thinning=None)
    grouping = _grouping(cells[0].round(), cells[1])
    variation = _variation(observed.sum(axis=1), expected.sum(axis=1), links, grouping)
    draw = partial(_dealt, expected, variation, grouping)
    windows = windows.favouring(np.asarray)
    if windows.searched is None:
        return RareScanner(windows, observed, expected, periods, draw)
    # Every set of so many could not be listed, where all of them stand out.
    windows = replace(windows, searched=windows.searched.nearest(windows.searched.most))
    layers = windows, observed[..., None], expected[..., None], periods
    ratio, maps = Streams(periods.totals[:, None], periods.sign), partial(stacked, [draw])
    return FlexibleScanner(*layers, ratio, maps, restriction=RESTRICTED)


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
    observed, expected, totals = (
        running(each)
        for each in (
            cases.observed[rows].sum(axis=0),
            cases.expected[rows].sum(axis=0),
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
