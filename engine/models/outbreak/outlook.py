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


class Expected(NamedTuple):
    """Observed and expected cases (sites, times), and each site's share with its squared error.

    `dispersion` told which counts were too far out to go into the baseline and the map's level.
    """

    observed: Array
    expected: Array
    shares: Array
    error: Array
    dispersion: float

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
        # Over the many older times the leanings even out.
        weights = self._weights(min(start, times - shown), stop)
        older = slice(max(0, start - OLDER), start)
        shares, cases = past_shares(
            (self.cases[:, start:stop], weights[:, start - times : -span]),
            (self.cases[:, older], self.coverage[:, older]),
            self.sizes,
            dispersion,
        )
        observed, error = self.cases[:, wanted], 1 / cases
        expected = at_the_maps_level(observed, shares * weights[:, wanted], dispersion + error)
        return Expected(observed, expected, shares[:, 0], error, dispersion)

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
