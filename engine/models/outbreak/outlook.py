"""The map as one morning knows it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...curves.affinities import WEEK, Weekdays, affinities
from ...curves.reporting import Artefact
from ...support.arrays import Array, quotient
from .expectation import BASELINE, OLDER, at_the_maps_level, past_shares

# The baseline can be moved back by so many times, to before a signal that began earlier.
LOOKING_BACK = 56
# A time counts as complete from this share of its cases.
COMPLETE = 0.9
# The rarer outcome is never expected of more than this share of a total.
MOST_SHARE = 0.95


class Expected(NamedTuple):
    """Observed and expected cases (sites, times), and each site's share with its squared error.

    `dispersion` told which counts were too far out to go into the baseline and the map's level.
    `totals` are what the cases are part of, if they are a share.
    """

    observed: Array
    expected: Array
    shares: Array
    error: Array
    dispersion: float
    totals: Array | None = None

    def noise(self, durations: Array) -> Array:
        """Give the dispersion (sites, durations) that is known beforehand; see `terms_of`."""
        if self.totals is None:
            return np.broadcast_to(self.error, (len(self.error), len(durations)))
        return self.error - quotient(1.0, self.totals[:, ::-1].cumsum(axis=1)[:, durations - 1])

    def over(self, durations: Array) -> tuple[Array, Array]:
        """Add up the cases over periods that end at the last time, as (sites, durations)."""
        observed, expected = (each[:, ::-1].cumsum(axis=1)[:, durations - 1] for each in self[:2])
        return observed, expected


@dataclass(frozen=True, eq=False)
class Outlook:
    """The last times up to a morning. Its arrays may change once the next morning is read.

    Attributes
    ----------
    time, durations : the last time, and the periods that are tried.
    cases, coverage : (sites, times), as in `Reporting`. The cases are 0 where the coverage is.
    raw : the cases as they were sent, and `strata` the same by stratum, if there are several.
    sizes : the sites' shares of the population, or equal ones.
    speeds : (sites, delays), each site's completeness over the map's, if they differ.
    complete : the share of the cases that is known after each delay.
    artefacts : the faults in reporting that touch the periods.
    totals : (sites, times), what the cases are part of, if they are a share.
    """

    time: int
    durations: Array
    cases: Array
    coverage: Array
    raw: Array
    strata: Array | None
    sizes: Array
    weekdays: Weekdays
    speeds: Array | None
    complete: Array
    artefacts: tuple[Artefact, ...]
    totals: Array | None = None

    @property
    def span(self) -> int:
        """The longest period."""
        return int(self.durations[-1])

    @property
    def latest_cases(self) -> float:
        """The cases of the longest period."""
        return float(self.cases[:, -self.span :].sum())

    @property
    def incomplete(self) -> int:
        """How many of the last times still lack cases."""
        return int((self.complete < COMPLETE).sum())

    def expect(self, span: int, dispersion: float, shown: int = 0) -> Expected:
        """Compare the last `span` times with those before. Give them, or the last `shown`."""
        times = self.cases.shape[1]
        stop, wanted = times - span, slice(-max(span, shown), None)
        start = max(0, stop - BASELINE)
        older = slice(max(0, start - OLDER), start)
        if self.totals is not None:
            return self._of_a_share(self.totals, older, slice(start, stop), wanted, dispersion)
        # Over the many older times the leanings even out.
        weights = self._weights(min(start, times - shown), stop)
        shares, cases = past_shares(
            (self.cases[:, start:stop], weights[:, start - times : -span]),
            (self.cases[:, older], self.coverage[:, older]),
            self.sizes,
            dispersion,
        )
        observed, error = self.cases[:, wanted], 1 / cases
        expected = at_the_maps_level(observed, shares * weights[:, wanted], dispersion + error)
        return Expected(observed, expected, shares[:, 0], error, dispersion)

    def _of_a_share(
        self, totals: Array, older: slice, baseline: slice, wanted: slice, dispersion: float
    ) -> Expected:
        """Expect each site's own past share of its present totals, moved as the map's has moved.

        That is worked out on the rarer of the two outcomes, which cannot pass its total so easily.
        """
        past = slice(baseline.stop)
        flipped = 2 * self.cases[:, past].sum() > totals[:, past].sum()
        rarer = totals - self.cases if flipped else self.cases
        usual = totals[:, past].mean(axis=1) + 1e-3 * (totals[:, past].mean() or 1)
        loads = totals / usual[:, None]
        shares, cases = past_shares(
            (rarer[:, baseline], loads[:, baseline]),
            (rarer[:, older], loads[:, older]),
            usual / usual.sum(),
            dispersion,
        )
        own, error = totals[:, wanted], 1 / cases
        expected = at_the_maps_level(
            rarer[:, wanted], shares * loads[:, wanted], dispersion + error
        )
        expected = np.minimum(expected, MOST_SHARE * own)
        share = quotient(expected.sum(axis=1), own.sum(axis=1))[:, None]
        error = error * (1 - share)
        if flipped:
            expected, error = own - expected, error * (share / (1 - share)) ** 2
        return Expected(self.cases[:, wanted], expected, usual, error, dispersion, own)

    def _weights(self, first: int, stop: int) -> Array:
        """Give the coverage from `first` on, times the sites' own weekdays, strata and delays.

        These are learnt from the times before `stop`.
        """
        times = self.cases.shape[1]
        ages, weekdays = (
            np.arange(times - first)[::-1],
            self.weekdays.before(self.time + 1 - times + stop),
        )
        weights = self.coverage[:, first:] * weekdays[:, (self.time - ages) % WEEK]
        if self.strata is not None:
            earlier = self.strata[:, :stop][:, -BASELINE - OLDER :]
            own = affinities(np.stack([earlier[:, half::2].sum(axis=1) for half in (0, 1)]))
            mix = self.strata[:, first:].sum(axis=0)
            weights *= own @ quotient(mix, mix.sum(axis=1, keepdims=True)).T
        if self.speeds is not None:
            weights *= self.speeds[:, np.minimum(ages, self.speeds.shape[1] - 1)]
        return np.asarray(weights)
