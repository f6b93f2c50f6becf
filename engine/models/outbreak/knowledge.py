"""What was known on each morning: the cases that had arrived, and the faults in reporting."""

from __future__ import annotations

import numpy as np

from ...curves.affinities import Weekdays
from ...curves.expected import known_cases
from ...curves.reporting import Reporting, first_population
from ...data.counts import Counts
from ...support.arrays import Array
from .delays import LONGEST, Arrivals
from .expectation import BASELINE, OLDER
from .outlook import LOOKING_BACK, Outlook

# The durations, in times. Beyond them, each is twice as long.
DURATIONS = (1, 2, 4, 7)
# With a reporting delay, the first cases of an outbreak are only a part of a time's worth.
PARTS = (0.125, 0.25, 0.5, 1.5)


class Knowledge:
    """Gives the mornings in rising order. A period holds at most `longest` times' cases."""

    def __init__(self, counts: Counts, longest: int, daily: bool) -> None:
        self._known, self._strata = (each[..., 0] for each in known_cases(counts))
        self._cases = self._strata.sum(axis=2)
        self._totals = None
        if counts.is_share:
            self._totals = np.nansum(np.asarray(counts.exposure), axis=2) * self._known
        self._arrivals = counts.reports and Arrivals(counts.reports, self._strata.shape)
        people = first_population(counts)
        sizes = np.ones(len(self._cases)) if people is None else people
        self._sizes, worths = sizes / sizes.sum(), [*PARTS * bool(self._arrivals), *DURATIONS]
        sent = self._arrivals.by_arrival if self._arrivals else self._cases
        self._reporting = Reporting(sent, self._known, people, daily)
        self._weekdays, self._whole = self._reporting.weekdays, self._known.astype(float)
        if self._arrivals:
            self._weekdays = Weekdays(self._arrivals.totals, daily)
        while worths[-1] < longest:
            worths.append(2 * worths[-1])
        self._worths = np.unique(np.minimum(worths, longest))

    def busy(self, cases: float) -> Array:
        """Give the times whose longest period may hold so many cases."""
        span = int(self._worths[-1]) + LONGEST * bool(self._arrivals)
        gathered = np.append(np.zeros(span), self._cases.sum(axis=0).cumsum())
        return np.flatnonzero(gathered[span:] - gathered[:-span] >= cases)

    def on(self, time: int) -> Outlook:
        """Give the map as the morning after a time knows it."""
        reporting, arrivals = self._reporting, self._arrivals
        # A share's own total tells how much an area has sent, so no fault need be guessed at.
        if self._totals is None:
            reporting.advance(time)
        complete = arrivals.completeness(time) if arrivals else np.ones(1)
        # Where the latest times are incomplete, a period takes more of them. Half is the baseline.
        held = np.append(complete, np.ones(int(self._worths[-1]))).cumsum()
        durations = np.minimum(
            np.searchsorted(held, np.maximum(0.9 * self._worths, self._worths - 0.5)) + 1,
            (time + 1) // 2,
        )
        first = time + 1 - int(durations[-1])
        kept = slice(max(0, first - BASELINE - OLDER - LOOKING_BACK), time + 1)
        strata, speeds = self._strata[:, kept], None
        if self._totals is not None:
            own, known = self._cases[:, kept], (self._sizes, self._weekdays, None, complete, ())
            totals = self._totals[:, kept]
            return Outlook(time, durations, own, self._whole[:, kept], own, None, *known, totals)
        raw, coverage = self._cases[:, kept], reporting.coverage[:, kept]
        cases = raw
        if arrivals:
            arrivals.advance(time)
            strata, speeds = arrivals.cases[:, kept], arrivals.speeds(time, first, complete)
            raw = arrivals.totals[:, kept]
            cases, coverage = self._by_date_of_case(raw, kept, first)
        return Outlook(
            time,
            durations,
            cases,
            coverage,
            raw,
            strata if strata.shape[2] > 1 else None,
            self._sizes,
            self._weekdays,
            speeds,
            complete,
            tuple(reporting.artefacts(first)),
        )

    def _by_date_of_case(self, raw: Array, kept: slice, first: int) -> tuple[Array, Array]:
        """Give the cases and the coverage by their own dates; the reporting is followed by arrival.

        A backlog then lies on its right dates, and a silent site lacks cases of any recent date.
        """
        sites, coverage = np.flatnonzero(self._reporting.faulty), self._whole[:, kept]
        silent, waiting = self._reporting.silent[sites], self._reporting.coverage[sites, kept] == 0
        lacking = np.logical_and.accumulate(waiting, axis=1) | (waiting & silent[:, None])
        lacking[silent, first - kept.start :] = True
        if lacking.any():
            raw, coverage = raw.copy(), coverage.copy()
            raw[sites] *= ~lacking
            coverage[sites] *= ~lacking
        return raw, coverage
