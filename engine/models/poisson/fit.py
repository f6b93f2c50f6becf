"""The Poisson scan's expected cases, and its null maps."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...catalog.settings import Settings
from ...curves.affinities import WEEK
from ...curves.covariates import Design
from ...curves.expected import Cases, expected_cases, rematched
from ...data.counts import Counts
from ...support.arrays import Array
from ..kulldorff.fit import CaseFit, Draw


class PoissonFit(CaseFit):
    """The map's total of cases is taken as given, in each group of times."""

    @staticmethod
    def expect(counts: Counts, design: Design | None, settings: Settings) -> Cases:
        groups = _time_groups(counts.cases.shape[1], settings)
        return expected_cases(counts, design, groups)

    def on_their_own(self, cases: Cases) -> Cases:
        groups = _time_groups(cases.observed.shape[1], self.settings)
        return replace(cases, expected=rematched(cases.expected, cases.observed, groups))

    def null_maps(self, cases: Cases, expected: Array, first: int) -> Draw:
        return PoissonCases(expected, _time_groups(expected.shape[1], self.settings), first)


def _time_groups(times: int, settings: Settings) -> Array:
    if settings.time_stratified:
        return np.arange(times)
    return np.arange(times) % (WEEK if settings.day_of_week else 1)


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
